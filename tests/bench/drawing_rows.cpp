#include "engine/grading/ink.hpp"
#include "engine/image/encode.hpp"
#include "engine/render/render.hpp"
#include "tests/bench/measure.hpp"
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

/// A full workload covers the canvas many times over, so the pictures are compared on its first few shapes.
void checkSamePictures(Workload sample) {
    sample.colors.resize(30);
    const Image ours = render(sceneOf(sample));
    for (const Contender& peer : peersFor(sample)) {
        peer.draw();
        const double agreement = std::min(shareNearInk(ours, peer.picture()), shareNearInk(peer.picture(), ours));
        if (!(agreement >= 0.97))
            throw std::runtime_error(
                fmt::format("{} drew another picture: the agreement is {:.3f}", peer.name, agreement));
    }
}

/// A peer that is far behind on a tenth of the work is not given the whole of it.
std::vector<Contender> frontRunners(const Workload& workload) {
    Workload tenth = workload;
    tenth.colors.resize(workload.colors.size() / 10);
    std::vector<double> times;
    for (const Contender& peer : peersFor(tenth)) times.push_back(bestTimes({peer.draw}, 2)[0]);
    std::vector<Contender> all = peersFor(workload);
    std::vector<Contender> front;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (times[i] < 1.3 * std::ranges::min(times)) front.push_back(std::move(all[i]));
    }
    return front;
}

std::vector<std::string> race(const std::vector<Contender>& peers, std::vector<std::function<void()>> ours,
                              std::span<const double> goals) {
    const std::size_t own = ours.size();
    for (const Contender& peer : peers) ours.push_back(peer.draw);
    const std::vector<double> times = bestTimes(ours, 6, secondsForRow);
    const auto fastest = static_cast<std::size_t>(
        std::min_element(times.begin() + static_cast<std::ptrdiff_t>(own), times.end()) - times.begin());
    return {fmt::format("{} {:.1f} ms", peers[fastest - own].name, times[fastest]), fmt::format("{:.1f} ms", times[0]),
            ratio(times[fastest] / times[0], goals[0]), own > 1 ? ratio(times[fastest] / times[1], goals[1]) : ""};
}

Row shapesRow(std::string name, std::array<double, 2> goals, Kind kind, int count, int reach, int width = 1,
              bool antialias = false) {
    return {std::move(name), [=] {
                const Workload workload = makeWorkload(kind, count, reach, width, antialias);
                checkSamePictures(workload);
                const Scene scene = sceneOf(workload);
                Image image = render(scene);
                return race(frontRunners(workload),
                            {[&] { renderInto(image, scene, {1}); }, [&] { renderInto(image, scene, {2}); }}, goals);
            }};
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
                return race(peers, {flood}, std::array{goal});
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
    std::vector<std::string> cells =
        race({{"stb_image_write", stock, {}}}, {[&] { ours = encodeImage(image, ImageFormat::Png)->size(); }},
             std::array{5.0});
    cells[2] += fmt::format(", {:.0f}% of its size (60%)", 100.0 * static_cast<double>(ours) / theirs);
    return cells;
}

} // namespace

std::vector<Row> drawingRows() {
    return {
        shapesRow("100,000 lines, ends anywhere", {2, 3}, Kind::Lines, 100'000, 0),
        shapesRow("1,000,000 lines up to 32 px", {1.5, 2}, Kind::Lines, 1'000'000, 32),
        shapesRow("20,000 ellipses, radii 4–300", {1.8, 2.3}, Kind::Ellipses, 20'000, 0),
        shapesRow("20,000 cubic Béziers", {1.5, 2.5}, Kind::Beziers, 20'000, 0),
        shapesRow("10,000 filled polygons", {4, 6}, Kind::FilledPolygons, 10'000, 255),
        shapesRow("10,000 filled polygons, anti-aliased", {2.2, 4}, Kind::FilledPolygons, 10'000, 255, 1, true),
        shapesRow("20,000 lines 8 px wide", {4, 6}, Kind::Lines, 20'000, 0, 8),
        shapesRow("20,000 lines 8 px wide, anti-aliased", {4, 7}, Kind::Lines, 20'000, 0, 8, true),
        shapesRow("100,000 anti-aliased 1 px lines", {3, 5}, Kind::Lines, 100'000, 0, 1, true),
        floodRow("flood fill of 4096², empty", 3, false),
        floodRow("flood fill of 4096², 3 px maze", 1.3, true),
        {"PNG of 2,000 lines", pngRow},
    };
}

} // namespace rastrum::bench
