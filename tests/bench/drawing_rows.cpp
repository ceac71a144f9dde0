#include "engine/formats/writers/script_writer.hpp"
#include "engine/grading/ink.hpp"
#include "engine/image/encode.hpp"
#include "engine/render/render.hpp"
#include "tests/bench/measure.hpp"
#include "tests/bench/program.hpp"
#include "tests/bench/workload.hpp"

#include <fmt/core.h>
#include <stb_image_write.h>

namespace rastrum::bench {
namespace {

std::string ratio(double measured, double goal) {
    return fmt::format("{:.1f}× ({}×){}", measured, goal, measured < goal ? " short" : "");
}

std::vector<Contender> peersFor(const Workload& workload) {
    std::vector<Contender> peers;
    for (const auto make : {aggContenders, openCvContenders, cairoContenders})
        std::ranges::move(make(workload), std::back_inserter(peers));
    return peers;
}

double shareNearInk(const Image& image, const Image& other) {
    const InkedImage picture = inked(image, white);
    double near = 0;
    forEachInkPixel(picture, [&](Pixel p, Rgba) {
        near += findNear(other, p, 2, [](Rgba c) { return c != pack(white); }) ? 1 : 0;
    });
    return near / static_cast<double>(picture.inkCount);
}

void checkSamePicture(const Image& ours, const Contender& peer) {
    peer.draw();
    const double agreement = std::min(shareNearInk(ours, peer.picture()), shareNearInk(peer.picture(), ours));
    if (!(agreement >= 0.97))
        throw std::runtime_error(fmt::format("{} drew another picture: the agreement is {:.3f}", peer.name, agreement));
}

/// A full workload covers the canvas many times over, so the pictures are compared on its first few shapes.
constexpr int shapesCompared = 30;

void checkSamePictures(Workload sample) {
    sample.colors.resize(std::min<std::size_t>(sample.colors.size(), shapesCompared));
    const Image ours = render(sceneOf(sample));
    for (const Contender& peer : peersFor(sample)) checkSamePicture(ours, peer);
}

/// A peer that is far behind on a tenth of the work is not given the whole of it.
std::vector<Contender> frontRunners(const Workload& workload) {
    Workload tenth = workload;
    tenth.colors.resize((workload.colors.size() + 9) / 10);
    std::vector<double> times;
    for (const Contender& peer : peersFor(tenth)) times.push_back(bestTimes({peer.draw}, 2)[0]);
    std::vector<Contender> all = peersFor(workload);
    std::vector<Contender> front;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (times[i] < 1.3 * std::ranges::min(times)) front.push_back(std::move(all[i]));
    }
    return front;
}

/// Ours come first in the times, and the peers follow.
std::vector<std::string> standings(const std::vector<Contender>& peers, const std::vector<double>& times,
                                   std::span<const double> goals) {
    const std::span<const double> theirs = std::span(times).last(peers.size());
    const auto fastest = std::ranges::min_element(theirs);
    return {fmt::format("{} {:.1f} ms", peers[static_cast<std::size_t>(fastest - theirs.begin())].name, *fastest),
            fmt::format("{:.1f} ms", times[0]), ratio(*fastest / times[0], goals[0]),
            goals.size() > 1 ? ratio(*fastest / times[1], goals[1]) : "", ""};
}

std::vector<double> race(std::vector<std::function<void()>> ours, const std::vector<Contender>& peers) {
    for (const Contender& peer : peers) ours.push_back(peer.draw);
    return bestTimes(ours, 6, secondsForRow);
}

/// The `raster_ms` of a new process that draws the document on one thread.
double freshMilliseconds(const Path& document) {
    return statOf(
        runCommand({RASTRUM_PROGRAM, "export", document, scratchFolder() / "scene.bmp", "--threads", "1", "--stats"}),
        "raster");
}

std::vector<std::string> sceneCells(const Scene& scene, const std::vector<Contender>& peers,
                                    std::array<double, 2> goals) {
    const Path document = scratchFolder() / "scene.rastrum";
    writeFile(document, documentText(scene));
    Image image = render(scene);
    double fresh = 1e300;
    const std::vector<double> times =
        race({[&] { renderInto(image, scene, {1}); }, [&] { renderInto(image, scene, {2}); },
              [&] { fresh = std::min(fresh, freshMilliseconds(document)); }},
             peers);
    std::vector<std::string> cells = standings(peers, times, goals);
    cells.back() = fmt::format("{:.2f}{}", fresh / times[0], fresh / times[0] > 1.15 ? " short" : "");
    return cells;
}

Row shapesRow(std::string name, std::array<double, 2> goals, const std::function<Workload()>& make) {
    return {std::move(name), [=] {
                const Workload workload = make();
                checkSamePictures(workload);
                return sceneCells(sceneOf(workload), frontRunners(workload), goals);
            }};
}

Row figureRow(std::string name, int count, const std::function<Scene(int)>& make) {
    return {std::move(name), [=] {
                const Scene sample = make(shapesCompared);
                checkSamePicture(render(sample), cairoFigures(sample));
                const Scene scene = make(count);
                return sceneCells(scene, {cairoFigures(scene)}, {2, 2});
            }};
}

Row wholeRow(std::string name, std::array<double, 2> goals, Kind kind, int count, int reach, double width = 1,
             bool antialias = false) {
    return shapesRow(std::move(name), goals, [=] { return makeWorkload(kind, count, reach, width, antialias); });
}

Row smoothRow(const std::string& name, double goal, const std::function<Workload()>& make) {
    constexpr double gainFromTwoThreads = 1.7;
    return shapesRow("smooth: " + name, {goal, std::round(10 * gainFromTwoThreads * goal) / 10}, make);
}

/// Only the fill is timed, on a picture that is already drawn, as it is for OpenCV.
Row floodRow(std::string name, double goal, bool maze) {
    return {std::move(name), [=] {
                constexpr int side = 4096;
                Scene scene;
                static_cast<void>(*scene.apply(SetCanvas{{side, side}}));
                for (int x = 3; maze && x < side; x += 4) {
                    const int gap = x / 4 % 2 * 3;
                    static_cast<void>(
                        *scene.add({std::to_string(x), Line{centreOf({x, gap}), centreOf({x, side - 4 + gap})}}));
                }
                static_cast<void>(*scene.add({"base", Empty{}}));
                Image image = render(scene);
                const std::vector<Contender> peers = openCvFloods(image);
                const std::size_t first = scene.size();
                for (const Color color : {Color{255, 0, 0}, white})
                    static_cast<void>(*scene.add({freshId(scene, "flood"), FloodFill{{1, 1}}, {color}}));
                const auto flood = [&] {
                    const std::size_t place = first + (image.at(1, 1) == white ? 0 : 1);
                    renderPlaces(image, scene, {place, place + 1}, image.region(), {1});
                };
                flood();
                for (const Contender& peer : peers) {
                    peer.draw();
                    if (peer.picture() != image) throw std::runtime_error("OpenCV flooded other pixels");
                }
                return standings(peers, race({flood}, peers), std::array{goal});
            }};
}

std::vector<std::string> pngRow() {
    const Image image = render(sceneOf(makeWorkload(Kind::Lines, 2000, 0)));
    std::vector<std::uint8_t> rgb;
    for (const Rgba pixel : image.pixels) rgb.insert(rgb.end(), {unpack(pixel).r, unpack(pixel).g, unpack(pixel).b});
    std::size_t ours = 0;
    int theirs = 0;
    const auto stock = [&] {
        stbi_write_png_to_func([](void* size, void*, int bytes) { *static_cast<int*>(size) = bytes; }, &theirs,
                               image.width, image.height, 3, rgb.data(), 0);
    };
    const std::vector<Contender> peers{{"stb_image_write", stock, {}}};
    const auto encode = [&] { ours = encodeImage(image, ImageFormat::Png)->size(); };
    std::vector<std::string> cells = standings(peers, race({encode}, peers), std::array{5.0});
    cells[2] += fmt::format(", {:.0f}% of its size (60%)", 100.0 * static_cast<double>(ours) / theirs);
    return cells;
}

} // namespace

std::vector<Row> drawingRows() {
    return {
        wholeRow("100,000 lines, ends anywhere", {2, 3}, Kind::Lines, 100'000, 0),
        wholeRow("1,000,000 lines up to 32 px", {1.5, 2}, Kind::Lines, 1'000'000, 32),
        wholeRow("20,000 ellipses, radii 4–300", {1.8, 2.3}, Kind::Ellipses, 20'000, 0),
        wholeRow("20,000 cubic Béziers", {1.5, 2.5}, Kind::Beziers, 20'000, 0),
        wholeRow("10,000 filled polygons", {4, 6}, Kind::Polygons, 10'000, 255, 0),
        wholeRow("10,000 filled polygons, anti-aliased", {2.2, 4}, Kind::Polygons, 10'000, 255, 0, true),
        wholeRow("20,000 lines 8 px wide", {4, 6}, Kind::Lines, 20'000, 0, 8),
        wholeRow("20,000 lines 8 px wide, anti-aliased", {4, 7}, Kind::Lines, 20'000, 0, 8, true),
        wholeRow("100,000 anti-aliased 1 px lines", {3, 5}, Kind::Lines, 100'000, 0, 1, true),
        smoothRow("5,000 cubic Béziers in a 500 px box, 1 px", 4.5,
                  [] { return scatteredPoints(Kind::Beziers, 5000, 4, 500, 1); }),
        smoothRow("the same Béziers, 6 px", 4, [] { return scatteredPoints(Kind::Beziers, 5000, 4, 500, 6); }),
        smoothRow("5,000 ellipses, radii 4–300, 2 px", 4.5, [] { return ellipseOutlines(5000, 2); }),
        smoothRow("50,000 filled circles, radii 2–8", 4, [] { return smallDiscs(50'000); }),
        smoothRow("3,000 outlines of ten points in a 255 px box, 2 px", 7,
                  [] { return scatteredPoints(Kind::Polygons, 3000, 10, 255, 2); }),
        smoothRow("2,000 brush strokes of 200 points, 12 px", 3, [] { return brushStrokes(2000); }),
        smoothRow("a chart line of 100,000 points, 1.5 px", 3, [] { return chartLine(100'000); }),
        smoothRow("a filled scribble of 2,000 points", 10,
                  [] { return scatteredPoints(Kind::Polygons, 1, 2000, 1000, 0); }),
        figureRow("text: 20,000 labels at 14 px", 20'000, [](int n) { return labelScene(n, 14, false, true); }),
        figureRow("text: the same, crisp", 20'000, [](int n) { return labelScene(n, 14, false, false); }),
        figureRow("text: 20,000 Chinese labels at 16 px", 20'000, [](int n) { return labelScene(n, 16, true, true); }),
        figureRow("text: 2,000 headings at 72 px", 2000, [](int n) { return labelScene(n, 72, false, true); }),
        figureRow("text: 300 headings at 200 px", 300, [](int n) { return labelScene(n, 200, false, true); }),
        figureRow("gradients: 1,000 linear, up to 400 px", 1000, [](int n) { return gradientScene(n, 400, false); }),
        figureRow("gradients: 1,000 radial, up to 400 px", 1000, [](int n) { return gradientScene(n, 400, true); }),
        figureRow("gradients: 20,000 linear, up to 24 px", 20'000, [](int n) { return gradientScene(n, 24, false); }),
        floodRow("flood fill of 4096², empty", 3, false),
        floodRow("flood fill of 4096², 3 px maze", 1.3, true),
        {"PNG of 2,000 lines", pngRow},
    };
}

} // namespace rastrum::bench
