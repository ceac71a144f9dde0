#include "engine/grading/grading.hpp"
#include "engine/groups/grouping.hpp"
#include "engine/render/live_picture.hpp"
#include "engine/scene/history.hpp"
#include "engine/scene/picking.hpp"
#include "engine/script/decode.hpp"
#include "engine/support/dispatch.hpp"
#include "tests/bench/measure.hpp"
#include "tests/bench/program.hpp"
#include "tests/bench/workload.hpp"

#include <fmt/core.h>

#include <charconv>

namespace rastrum::bench {
namespace {

const char* const course = SOURCE_DIR "/../shared/course";

/// One frame of a drag as the editor does it: roll the last move back, apply the next, and redraw.
struct Drag {
    enum class Setting : std::uint8_t { Plain, BeneathFlood, InGroup, InFaintGroup };

    explicit Drag(Setting setting) : scene(sceneOf(makeWorkload(Kind::Lines, 100'000, 32))) {
        if (setting == Setting::BeneathFlood) static_cast<void>(*scene.add({"flood", FloodFill{{900, 500}}}));
        if (setting >= Setting::InGroup) {
            const Key group = *makeGroup({scene}, "all", scene.keys());
            const Primitive whole{.id = "all", .shape = Group{}, .opacity = setting == Setting::InGroup ? 1 : 0.5F};
            static_cast<void>(*scene.apply(SetPrimitive{group, whole}));
        }
        picture.update(scene, damageToEverything, 1);
    }

    void step() {
        const Damage undone = history.rollBack(scene);
        Primitive moved = scene.at(50'000);
        moved.shape = transformed(moved.shape, translation({static_cast<double>(++steps % 16), 3}));
        Change change = std::move(*scene.apply(SetPrimitive{50'000, std::move(moved)}));
        history.record(std::move(change.inverse));
        picture.update(scene, unite(undone, change.damage), 1);
    }

    /// The times of a step and of a full redraw.
    std::vector<double> times() {
        Image whole = picture.image();
        return bestTimes({[&] { step(); }, [&] { renderInto(whole, scene, {1}); }}, 60, secondsForRow / 4);
    }

    Scene scene;
    History history;
    LivePicture picture;
    int steps = 0;
};

Cells dragRow(Drag::Setting setting) {
    const std::vector<double> t = Drag(setting).times();
    return judged(fmt::format("{:.3f} ms, 1/{:.0f} of a full redraw", t[0], t[1] / t[0]), "1/50", t[1] / t[0] >= 50);
}

Cells floodDragRow() {
    const std::vector<double> t = Drag(Drag::Setting::BeneathFlood).times();
    return judged(fmt::format("{:.2f} full redraws", t[0] / t[1]), "1", std::round(100 * t[0] / t[1]) <= 100);
}

Cells pickRow() {
    const Drag drag(Drag::Setting::Plain);
    return {fmt::format("{:.3f} ms", bestTimes({[&] { pick(drag.scene, {}, {900, 500}, 5); }}, 50)[0]), "not felt"};
}

std::string linesScript(int count, bool withDeletes) {
    const Workload lines = makeWorkload(Kind::Lines, count, 32);
    std::string text = "resetCanvas 1920 1080\n";
    for (std::size_t i = 0; i < lines.colors.size(); ++i) {
        const Pixel* const p = lines.wholeShape(i);
        text += fmt::format("drawLine line{} {} {} {} {} Bresenham\n", i, p[0].x, p[0].y, p[1].x, p[1].y);
        if (withDeletes && i % 4 == 3) text += fmt::format("delete line{}\n", i / 2);
    }
    return text + "saveCanvas lines\n";
}

double sumOfNumbers(std::string_view text) {
    double sum = 0;
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); at < end; ++at) {
        double value = 0;
        if (*at >= '0' && *at <= '9') at = std::from_chars(at, end, value).ptr;
        while (at != end && *at > ' ') ++at;
        sum += value;
    }
    return sum;
}

Cells parseRow() {
    std::string text = linesScript(1'000'000, false);
    volatile double sum = 0;
    const std::vector<double> t =
        bestTimes({[&] { runScript(text = decodeScript(std::move(text))); }, [&] { sum = sumOfNumbers(text); }}, 6,
                  secondsForRow);
    return judged(fmt::format("{:.0f} ms, 1/{:.1f} of the speed of from_chars", t[0], t[0] / t[1]), "1/5",
                  t[0] / t[1] <= 5);
}

struct Usage {
    double milliseconds = 0;
    double megabytes = 0;
    std::string stats;
};

/// GNU time gives the peak memory; measured from here, it would include that of this process.
Usage runRastrum(const Path& script) {
    const Path folder = scratchFolder();
    std::string stats;
    const auto run = [&] {
        stats = runCommand(
            {"/usr/bin/time", "-f", "%M", "-o", folder / "peak", RASTRUM_PROGRAM, script, folder, "--stats"});
    };
    const double milliseconds = bestTimes({run}, 5)[0];
    return {milliseconds, std::stod(*readFile(folder / "peak", 1024)) * 1024 / 1e6, stats};
}

/// Groups of two lines, in groups of ten of those. Every other one has an opacity.
std::string groupsScript(int count, bool membersFarApart) {
    std::string text = linesScript(2 * count, false);
    text.erase(text.rfind("saveCanvas"));
    for (int i = 0; i < count; ++i) {
        text += fmt::format("group g{} line{} line{}\n", i, membersFarApart ? i : 2 * i,
                            membersFarApart ? count + i : 2 * i + 1);
        if (i % 2 == 0) text += fmt::format("setOpacity g{} 0.5\n", i);
        if (i % 10 < 9) continue;
        text += fmt::format("group outer{}", i);
        for (int k = i - 9; k <= i; ++k) text += fmt::format(" g{}", k);
        text += fmt::format("\ntranslate outer{} 1 1\n", i);
    }
    return text + "saveCanvas groups\n";
}

Cells groupGrowthRow(int count, bool membersFarApart) {
    const auto timeFor = [&](int groups) {
        writeFile(scratchFolder() / "groups.txt", groupsScript(groups, membersFarApart));
        return runRastrum(scratchFolder() / "groups.txt").milliseconds;
    };
    const double few = timeFor(count);
    const double many = timeFor(10 * count);
    return judged(fmt::format("{:.0f} ms, {:.1f}× the time", many, many / few), "12×", many / few <= 12);
}

Usage runLines(int count, bool withDeletes) {
    writeFile(scratchFolder() / "lines.txt", linesScript(count, withDeletes));
    return runRastrum(scratchFolder() / "lines.txt");
}

Cells growthRow() {
    const Usage small = runLines(100'000, true);
    const Usage large = runLines(1'000'000, true);
    const double time = large.milliseconds / small.milliseconds;
    const double memory = large.megabytes / small.megabytes;
    return judged(fmt::format("{:.1f}× the time, {:.1f}× the memory", time, memory), "12×",
                  std::max(time, memory) <= 12);
}

Cells memoryRow() {
    const double megabytes = runLines(1'000'000, false).megabytes;
    return judged(fmt::format("{:.0f} MB", megabytes), "300 MB", megabytes <= 300);
}

Cells officialRow() {
    const Usage usage = runRastrum(Path(course) / "scripts/official/2021.txt");
    const auto stat = [&](const char* key) { return statOf(usage.stats, key); };
    return judged(
        fmt::format("{:.1f} ms parsing, {:.1f} drawing, {:.1f} writing", stat("parse"), stat("raster"), stat("encode")),
        "mostly writing", stat("encode") > stat("parse") + stat("raster"));
}

/// Each run writes into a new folder, since replacing a file costs more than making one.
Cells wholeProcessRow() {
    const Path script = Path(course) / "scripts/official/2021.txt";
    const Path pictures = scratchFolder() / "pictures";
    const Path copies = scratchFolder() / "copies";
    std::array<double, 2> best{1e300, 1e300};
    for (const Stopwatch whole; whole.milliseconds() < 250 * secondsForRow;) {
        for (const Path& folder : {pictures, copies}) std::filesystem::remove_all(folder);
        best[0] = std::min(best[0], millisecondsFor([&] { runCommand({RASTRUM_PROGRAM, script, pictures}); }));
        best[1] = std::min(best[1], millisecondsFor([&] { runCommand({"cp", "-r", pictures, copies}); }));
    }
    return judged(fmt::format("{:.1f} ms, {:.1f}× `cp -r` of its pictures", best[0], best[0] / best[1]), "2.5×",
                  best[0] / best[1] <= 2.5);
}

/// `make(points)` gives one anti-aliased shape.
template <class Make> Cells pointGrowthRow(std::size_t points, Make&& make) {
    const Scene few = sceneOf(make(points));
    const Scene many = sceneOf(make(10 * points));
    Image image = render(few);
    const std::vector<double> t =
        bestTimes({[&] { renderInto(image, few, {1}); }, [&] { renderInto(image, many, {1}); }}, 5, secondsForRow / 4);
    return judged(fmt::format("{:.0f} ms, {:.1f}× the time", t[1], t[1] / t[0]), "12×", t[1] / t[0] <= 12);
}

Cells scribbleGrowthRow(double width) {
    return pointGrowthRow(2000, [=](std::size_t n) { return scatteredPoints(Kind::Polygons, 1, n, 1000, width); });
}

/// `change` makes the scene one that takes a slower way.
Cells variantRow(const Workload& workload, void (*change)(Canvas&, Style&)) {
    const Scene usual = sceneOf(workload);
    Scene changed = usual;
    Canvas canvas = usual.canvas();
    for (const Key key : usual.keys()) {
        Primitive primitive = usual.at(key);
        change(canvas, primitive.style);
        static_cast<void>(*changed.apply(SetPrimitive{key, std::move(primitive)}));
    }
    static_cast<void>(*changed.apply(SetCanvas{canvas}));
    Image image = render(usual);
    const std::vector<double> t = bestTimes(
        {[&] { renderInto(image, usual, {1}); }, [&] { renderInto(image, changed, {1}); }}, 5, secondsForRow / 4);
    return {fmt::format("{:.1f}× the time", t[1] / t[0]), ""};
}

Workload wideBeziers(int count) { return scatteredPoints(Kind::Beziers, count, 4, 500, 6); }

Cells crispBeziersRow() {
    return variantRow(wideBeziers(2000), [](Canvas&, Style& style) { style.antialias = false; });
}

Cells transparentRow() {
    return variantRow(wideBeziers(200), [](Canvas& canvas, Style&) { canvas.background.a = 0; });
}

Cells miterRow() {
    return variantRow(brushStrokes(500), [](Canvas&, Style& style) { style.join = Join::Miter; });
}

Cells instructionSetsRow() {
    const Scene scene = sceneOf(wideBeziers(1000));
    Image image = render(scene);
    std::vector<std::function<void()>> works;
    for (int set = 0; set <= static_cast<int>(bestInstructionSet()); ++set) {
        works.emplace_back([&, set] {
            instructionSetInUse = static_cast<InstructionSet>(set);
            renderInto(image, scene, {1});
        });
    }
    const std::vector<double> t = bestTimes(works, 5, secondsForRow / 4);
    constexpr std::array names{"the baseline", "SSE4", "AVX2"};
    std::string figure;
    for (std::size_t i = t.size() - 1; i-- > 0;)
        figure += fmt::format("{}{:.1f}× with {}", figure.empty() ? "" : ", ", t[i] / t.back(), names[i]);
    return {figure, ""};
}

Cells compareRow() {
    const std::string script = *readScript(Path(course) / "scripts/official/2021.txt");
    const std::vector<Path> folders(std::filesystem::directory_iterator(Path(course) / "submissions"), {});
    const auto decodeAll = [&] {
        for (const Path& folder : folders) {
            for (const Path& file : std::filesystem::directory_iterator(folder)) static_cast<void>(loadImage(file));
        }
    };
    const std::vector<double> t = bestTimes({[&] { grade(script, folders, {{}, defaultTolerance, 1}); }, decodeAll}, 3);
    return judged(fmt::format("{:.0f} ms on one thread, {:.1f}× the decoding", t[0], t[0] / t[1]), "3×",
                  t[0] / t[1] <= 3);
}

} // namespace

std::vector<Row> otherRows() {
    std::vector<Row> rows{
        {"dragging one of 100,000 short lines", [] { return dragRow(Drag::Setting::Plain); }},
        {"dragging it in a group of them all", [] { return dragRow(Drag::Setting::InGroup); }},
        {"dragging it in such a group with an opacity", [] { return dragRow(Drag::Setting::InFaintGroup); }},
        {"dragging it beneath a flood fill", floodDragRow},
        {"picking among them", pickRow},
        {"reading a script of 1,000,000 lines into a scene", parseRow},
        {"ten times the script, with deletes", growthRow},
        {"ten times the groups, 100,000 in all", [] { return groupGrowthRow(10'000, false); }},
        {"ten times the groups of members that lie far apart, 20,000", [] { return groupGrowthRow(2000, true); }},
        {"ten times the points of the chart line", [] { return pointGrowthRow(100'000, chartLine); }},
        {"ten times the points of the filled scribble", [] { return scribbleGrowthRow(0); }},
        {"ten times the points of that scribble as a 2 px outline", [] { return scribbleGrowthRow(2); }},
        {"the 6 px Béziers without anti-aliasing", crispBeziersRow},
        {"the 6 px Béziers on a transparent canvas", transparentRow},
        {"the 6 px Béziers' time on older processors", instructionSetsRow},
        {"the brush strokes with miter joins", miterRow},
        {"memory for 1,000,000 lines", memoryRow},
    };
    if (std::filesystem::exists(course))
        rows.insert(rows.end(), {{"the course's five-picture script", officialRow},
                                 {"that script's whole process", wholeProcessRow},
                                 {"comparing the course's 63 folders", compareRow}});
    return rows;
}

} // namespace rastrum::bench
