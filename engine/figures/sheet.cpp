#include "engine/figures/sheet.hpp"

#include "engine/groups/grouping.hpp"
#include "engine/support/text.hpp"
#include "engine/text/typesetting.hpp"

namespace rastrum {

std::string Sheet::idFor(const char* name) {
    const int use = ++uses_[name];
    return use == 1 ? name : name + std::to_string(use);
}

void Sheet::add(const char* name, Shape shape, Style style) {
    style.antialias = true;
    const Result<Change> change = scene_.add({idFor(name), std::move(shape), std::move(style)});
    if (change) loose_.push_back(scene_.nextKey() - 1);
    else failure_ = change.failure();
}

void Sheet::stroke(const char* name, Shape shape, const FigurePen& pen) {
    Style style{.color = pen.color, .width = pen.width};
    if (pen.dashed) style.details.set(&StyleDetails::dashes, std::vector{4.0, 3 + pen.width});
    add(name, std::move(shape), std::move(style));
}

void Sheet::fill(const char* name, Shape shape, Color color) {
    Style style{.color = color, .fill = color, .width = 0};
    style.details.set(&StyleDetails::fillRule, FillRule::NonZero);
    add(name, std::move(shape), std::move(style));
}

void Sheet::dot(const char* name, Point at, double radius, Color color) { fill(name, circleAt(at, radius), color); }

void Sheet::write(const char* name, Point at, const std::string& words, const FigureType& type) {
    constexpr double halfDigitHeight = 0.36;
    const Result<Typeset> set = typeset(words, {"sans", type.size, type.align});
    if (!set) {
        failure_ = set.failure();
        return;
    }
    const Point baseline = centreOf(nearestPixel(at + Point{0, halfDigitHeight * type.size + 0.5}));
    add(name, TextShape{set->lettering, uprightPlacement(baseline, false)}, {.color = type.color});
}

void Sheet::group(const char* name, const std::function<void()>& draw) {
    std::vector<Key> outer = std::exchange(loose_, {});
    draw();
    std::vector<Key> members = std::exchange(loose_, std::move(outer));
    if (members.empty()) return;
    if (const Result<Key> key = makeGroup({scene_}, idFor(name), std::move(members))) loose_.push_back(*key);
}

double Sheet::widthOf(const std::string& words, double size) {
    const Result<Typeset> set = typeset(words, {"sans", size});
    if (!set) failure_ = set.failure();
    return set && !set->stops.empty() ? set->stops.back().at.x : 0;
}

std::vector<std::string> Sheet::wrapped(std::string_view words, double size, double width) {
    return brokenIntoLines(words, [&](std::string_view line) { return widthOf(std::string(line), size) <= width; });
}

Result<Scene> Sheet::finish(Pixel size) {
    if (failure_) return *failure_;
    if (const Result<Change> change = scene_.apply(SetCanvas{{size.x, size.y}}); !change) return change.failure();
    return std::move(scene_);
}

} // namespace rastrum
