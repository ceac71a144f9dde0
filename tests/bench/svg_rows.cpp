#include "engine/rastrum.hpp"
#include "engine/render/live_picture.hpp"
#include "engine/scene/picking.hpp"
#include "tests/bench/measure.hpp"
#include "tests/bench/program.hpp"
#include "tests/support/likeness.hpp"
#include "tests/support/random.hpp"

#include <fmt/core.h>

namespace rastrum::bench {
namespace {

const char* const clipArt = "/usr/share/openclipart/svg";
const char* const icons = "/usr/share/bootstrap-icons/svg";

struct Art {
    Path file;
    Canvas canvas;

    int heightAt(int width) const {
        return std::clamp(nearestWhole(1.0 * width * canvas.height / canvas.width), 1, 4 * width);
    }
};

std::vector<Path> svgFilesIn(const Path& folder) {
    std::vector<Path> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
        if (isSvgName(entry.path()) && !entry.is_symlink()) files.push_back(entry.path());
    }
    std::ranges::sort(files);
    return files;
}

ImportedSvg opened(const Path& file, std::optional<Pixel> size = std::nullopt) {
    return importSvg(*readFile(file, limits::svgBytes), {file.parent_path(), size});
}

/// It gives whether librsvg could draw it.
bool convert(const Art& art, int width) {
    try {
        runCommand({"rsvg-convert", "-w", std::to_string(width), "-h", std::to_string(art.heightAt(width)), art.file,
                    "-o", scratchFolder() / "theirs.png"});
        return true;
    } catch (const std::runtime_error&) {
        return false;
    }
}

void exportArt(const Art& art, int width) {
    runCommand({RASTRUM_PROGRAM, "export", art.file, scratchFolder() / "ours.png", "--size",
                fmt::format("{}x{}", width, art.heightAt(width))});
}

/// Of each collection, files that open without a warning and that librsvg can read.
const std::vector<Art>& sample() {
    static const std::vector<Art> chosen = [] {
        const std::size_t fromEach = secondsForRow < 10 ? 40 : 200;
        std::vector<Art> arts;
        for (const char* folder : {clipArt, icons}) {
            test::Random random(16);
            std::vector<Path> files = svgFilesIn(folder);
            for (const std::size_t enough = arts.size() + fromEach; arts.size() < enough;) {
                const auto file = files.begin() + static_cast<std::ptrdiff_t>(random.index(files.size()));
                const ImportedSvg imported = opened(*file);
                if (imported.diagnostics.empty() && convert({*file, imported.scene->canvas()}, 8))
                    arts.push_back({*file, imported.scene->canvas()});
                files.erase(file);
            }
        }
        return arts;
    }();
    return chosen;
}

Cells agreementRow() {
    std::size_t agreeing = 0;
    for (const Art& art : sample()) {
        exportArt(art, 512);
        convert(art, 512);
        const double off =
            test::shareOff(*loadImage(scratchFolder() / "ours.png"), *loadImage(scratchFolder() / "theirs.png"));
        if (off <= 0.005) ++agreeing;
        else fmt::print(stderr, "{:.1f}% off: {}\n", 100 * off, art.file.string());
    }
    return judged(fmt::format("{} of {}", agreeing, sample().size()), "98%", 100 * agreeing >= 98 * sample().size());
}

Cells speedRow(int width) {
    double ours = 0, theirs = 0;
    std::vector<double> ratios;
    for (const Art& art : sample()) {
        const std::vector<double> t = bestTimes({[&] { exportArt(art, width); }, [&] { convert(art, width); }}, 2);
        ours += t[0];
        theirs += t[1];
        ratios.push_back(t[1] / t[0]);
    }
    std::ranges::sort(ratios);
    return judged(fmt::format("{:.1f} ms a file, {:.1f}× rsvg-convert; the median file {:.1f}×, the worst {:.1f}×",
                              ours / static_cast<double>(ratios.size()), theirs / ours, ratios[ratios.size() / 2],
                              ratios[0]),
                  "3×", theirs / ours >= 3);
}

Cells fittingRow() {
    const std::vector<Path> files = svgFilesIn(icons);
    double before = 0, after = 0;
    for (const Path& file : files) {
        const Scene scene = opened(file, Pixel{21, 21}).scene.value();
        before += test::shareHalfCovered(render(scene));
        after += test::shareHalfCovered(render(*preparedForExport(scene, {.fit = true})));
    }
    const auto count = static_cast<double>(files.size());
    return {
        fmt::format("{:.1f}% before, {:.1f}% after, over {} icons", 100 * before / count, 100 * after / count, count),
        ""};
}

std::string manyPaths(int count) {
    test::Random random(50);
    std::string text = "<svg xmlns='http://www.w3.org/2000/svg' width='1920' height='1080'>\n";
    for (int i = 0; i < count; ++i) {
        text += fmt::format("<path fill='#{:06x}' stroke='#222' d='M{:.2f} {:.2f}c", random.index(1 << 24),
                            random.real(0, 1920), random.real(0, 1080));
        for (int k = 0; k < 18; ++k) text += fmt::format(" {:.2f}", random.real(-12, 12));
        text += "z'/>\n";
    }
    return text + "</svg>\n";
}

Cells editingRow() {
    const std::string text = manyPaths(50'000);
    Scene scene;
    LivePicture picture;
    int steps = 0;
    const auto drag = [&] {
        const Point step{++steps % 2 == 0 ? 3.0 : -3.0, 0};
        picture.update(
            scene,
            scene.apply(SetPrimitive{25'000, transformedPrimitive(scene.at(25'000), translation(step))})->damage);
    };
    const double reading = bestTimes({[&] { scene = *importSvg(text).scene; }}, 3)[0];
    const double drawing = bestTimes({[&] { picture.update(scene, damageToEverything); }}, 3)[0];
    const std::vector<double> t = bestTimes({drag, [&] { pick(scene, {}, {900, 500}, 5); }}, 50);
    return judged(fmt::format("{:.0f} ms to read, {:.0f} to draw, {:.1f} for a step of a drag, {:.2f} to pick", reading,
                              drawing, t[0], t[1]),
                  "a drag at 1/50 of a drawing", drawing / t[0] >= 50);
}

} // namespace

std::vector<Row> svgRows() {
    return {{"SVG art that agrees with rsvg-convert at 512 px", agreementRow},
            {"SVG to PNG at 512 px, whole process", [] { return speedRow(512); }},
            {"SVG to PNG at 2048 px, whole process", [] { return speedRow(2048); }},
            {"an SVG file of 50,000 filled and stroked paths", editingRow},
            {"half-covered pixels of SVG icons at 21 px, with Fit to Pixels", fittingRow}};
}

} // namespace rastrum::bench
