#include "engine/scene/shape_queries.hpp"
#include "engine/text/typesetting.hpp"
#include "tests/bench/workload.hpp"
#include "tests/support/random.hpp"

#include <fmt/core.h>

namespace rastrum::bench {
namespace {

Scene blankScene() {
    Scene scene;
    static_cast<void>(*scene.apply(SetCanvas{{canvasWidth, canvasHeight}}));
    return scene;
}

} // namespace

Scene gradientScene(int count, double size, bool radial) {
    test::Random random(2024);
    Scene scene = blankScene();
    for (int i = 0; i < count; ++i) {
        const Point low{random.real(0, canvasWidth - size), random.real(0, canvasHeight - size)};
        const Box box{low, low + random.point(size / 4, size)};
        Gradient gradient{Segment{box.low, box.high},
                          {{0, random.opaqueColor()}, {0.4, random.opaqueColor()}, {1, random.opaqueColor()}}};
        if (radial) gradient.course = circleAt(box.centre(), length(box.size()) / 2);
        Primitive primitive{std::to_string(i), Rectangle{box.low, box.high}, {.antialias = true, .width = 0}};
        if (i % 2 == 1) primitive.shape = ellipseIn(box);
        setFillGradient(primitive.style, std::move(gradient));
        static_cast<void>(*scene.add(std::move(primitive)));
    }
    return scene;
}

Scene labelScene(int count, double size, bool chinese, bool antialias) {
    constexpr std::array english{"midpoint", "circle", "decision", "scanline", "polygon", "window", "Bezier", "edge"};
    constexpr std::array terms{"图元", "裁剪", "决策参数", "中点画圆", "活性边表", "扫描线", "多边形", "窗口"};
    test::Random random(2024);
    Scene scene = blankScene();
    for (int i = 0; i < count; ++i) {
        const auto word = [&] { return (chinese ? terms : english)[random.index(english.size())]; };
        std::string words = word();
        words += chinese ? word() : fmt::format(" {}", word());
        const Point at{std::floor(random.real(0, canvasWidth - 8 * size)), std::floor(random.real(size, canvasHeight))};
        const TextShape text{typeset(words, {"sans", size})->lettering, uprightPlacement(at, false)};
        static_cast<void>(
            *scene.add({std::to_string(i), text, {.color = random.opaqueColor(), .antialias = antialias}}));
    }
    return scene;
}

} // namespace rastrum::bench
