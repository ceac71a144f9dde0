#include "engine/exercises/traits.hpp"

#include "engine/geometry/cohen_sutherland.hpp"
#include "engine/geometry/liang_barsky.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/words.hpp"

#include <bit>

namespace rastrum {
namespace {

/// A command of the plain language: its name, an id, numbers, and perhaps an algorithm.
struct PlainCommand {
    std::string_view name;
    std::string_view id;
    std::vector<double> numbers = {};
    std::string_view algorithm = {};

    std::vector<Point> points() const {
        std::vector<Point> pairs;
        for (std::size_t i = 1; i < numbers.size(); i += 2) pairs.push_back({numbers[i - 1], numbers[i]});
        return pairs;
    }
};

PlainCommand plainCommand(const Words& words) {
    PlainCommand command{words[0], words[1]};
    for (const std::string_view word : std::span(words).subspan(2)) {
        if (const std::optional<double> number = parseNumber(word)) command.numbers.push_back(*number);
        else command.algorithm = word;
    }
    return command;
}

struct TraitFinder {
    Traits traits;

    void note(bool holds, std::string condition) {
        if (holds && std::ranges::count(traits.conditions, condition) == 0)
            traits.conditions.push_back(std::move(condition));
    }

    void tries(const PlainCommand& command) {
        for (const std::string_view subject : {command.algorithm, command.name}) {
            if (!subject.empty()) traits.subjects.emplace_back(subject);
        }
    }

    void line(Point d) {
        const Point size{std::abs(d.x), std::abs(d.y)};
        const double sign = d.x * d.y;
        note(d == Point(), tr("both ends are the same point"));
        note(d.x == 0 && d.y != 0, tr("the line is upright"));
        note(d.y == 0 && d.x != 0, tr("the line is level"));
        note(d.x == 0, tr("both ends have the same x"));
        note(d.y == 0, tr("both ends have the same y"));
        note(sign == 0 && d != Point(), tr("the line is upright or level"));
        note(sign != 0, tr("the line slants"));
        note(sign > 0, tr("the slope is positive"));
        note(sign < 0, tr("the slope is negative"));
        note(sign > 0 && size.y > size.x, tr("the slope is steeper than 1"));
        note(sign < 0 && size.y > size.x, tr("the slope is steeper than −1"));
        note(sign > 0 && size.y >= size.x, tr("the slope is 1 or steeper"));
        note(sign < 0 && size.y >= size.x, tr("the slope is −1 or steeper"));
        note(sign > 0 && size.y < size.x, tr("the slope is between 0 and 1"));
        note(sign < 0 && size.y < size.x, tr("the slope is between −1 and 0"));
        note(sign > 0 && size.y == size.x, tr("the slope is exactly 1"));
        note(sign < 0 && size.y == size.x, tr("the slope is exactly −1"));
        note(sign != 0 && size.y == size.x, tr("the slope is exactly 1 or −1"));
        note(size.y > size.x, tr("the line is steep (|dy| > |dx|)"));
        note(size.y >= size.x && d != Point(), tr("the line is steep or diagonal (|dy| ≥ |dx|)"));
        note(size.y < size.x, tr("the line is shallow (|dy| < |dx|)"));
        note(size.y <= size.x && d != Point(), tr("the line is shallow or diagonal (|dy| ≤ |dx|)"));
        note(d.x < 0, tr("the line runs from right to left (x0 > x1)"));
        note(d.x > 0, tr("the line runs from left to right (x0 < x1)"));
        note(d.y < 0, tr("y decreases along the line (y0 > y1)"));
        note(d.y > 0, tr("y increases along the line (y0 < y1)"));
        note(d != Point(), tr("the line is more than a point"));
    }

    void polygon(const std::vector<Point>& points) {
        double area = 0;
        std::vector<Point> edges;
        forEachEdge(points, true, [&](Point from, Point to) {
            const Point d = to - from;
            area += cross(from, to);
            if (d != Point()) edges.push_back(d);
            note(d == Point(), tr("a vertex is repeated"));
            note(d.x == 0 && d.y != 0, tr("an edge is upright"));
            note(d.y == 0 && d.x != 0, tr("an edge is level"));
            note(d.x * d.y > 0 && std::abs(d.y) > std::abs(d.x), tr("an edge is steeper than 1"));
            note(d.x * d.y < 0 && std::abs(d.y) > std::abs(d.x), tr("an edge is steeper than −1"));
        });
        double turned = 0;
        forEachEdge(edges, true, [&](Point before, Point after) {
            turned += std::atan2(cross(before, after), dot(before, after));
            note(cross(before, after) * area < 0, tr("the polygon is concave"));
        });
        note(std::abs(turned) > 7, tr("the polygon crosses itself"));
        note(area < 0, tr("the vertices go anticlockwise"));
        note(points.size() == 3, tr("the polygon is a triangle"));
        note(points.size() > 3, tr("the polygon has more than 3 vertices"));
    }

    void corners(Point d) {
        note(d.x < 0, tr("the right corner comes first (x0 > x1)"));
        note(d.y < 0, tr("the corner with the larger y comes first (y0 > y1)"));
        note(d.x < 0 || d.y < 0, tr("the corners are not given as smallest, then largest"));
    }

    void ellipse(Point d) {
        const Point size{std::abs(d.x), std::abs(d.y)};
        const double longer = std::max(size.x, size.y);
        const double shorter = std::min(size.x, size.y);
        corners(d);
        note(size.x == size.y, tr("it is a circle"));
        note(size.x != size.y, tr("it is not a circle"));
        note(size.x > size.y, tr("it is wider than it is tall"));
        note(size.x < size.y, tr("it is taller than it is wide"));
        note(longer >= 10 * shorter, tr("it is very flat or narrow"));
        note(longer >= 10 * shorter && shorter <= 2, tr("it is all but a line"));
        note(longer <= 8, tr("it is tiny"));
        note(longer > 8, tr("it is not tiny"));
        note(shorter > 2 && longer > 8, tr("it is neither tiny nor all but a line"));
        note(longer >= 500, tr("it is large"));
        note(std::fmod(size.x, 2) != 0 || std::fmod(size.y, 2) != 0, tr("its centre lies between two pixels"));
    }

    void curve(const std::vector<Point>& points) {
        for (const std::size_t count : {2U, 3U, 4U, 5U, 8U, 13U, 21U}) {
            note(points.size() == count, tr("there are exactly {} control points", count));
            note(points.size() > count, tr("there are more than {} control points", count));
        }
        note(points.size() < 4, tr("there are fewer than 4 control points"));
        note(points.size() != 4, tr("there are not exactly 4 control points"));
        note(std::adjacent_find(points.begin(), points.end()) != points.end(), tr("a control point is repeated"));
        note(points.front() == points.back(), tr("the first and last control points are the same"));
    }

    void clip(const Segment& whole, Point first, Point second) {
        const Box window = boxOf(first, second);
        const unsigned fromCode = outcode(whole.from, window);
        const unsigned toCode = outcode(whole.to, window);
        const std::optional<Segment> kept = liangBarsky(whole, window);
        const bool isCut = kept && (fromCode | toCode) != 0;
        note((fromCode | toCode) == 0, tr("the line lies wholly inside the window"));
        note(!kept, tr("the line lies wholly outside the window"));
        note(kept.has_value(), tr("some of the line lies in the window"));
        note((fromCode & toCode) != 0, tr("both ends lie beyond the same edge"));
        note(!kept && (fromCode & toCode) == 0, tr("the line misses the window though its outcodes share no bit"));
        note(isCut, tr("the line has to be cut"));
        note(kept && fromCode != 0, tr("the first end has to be cut off"));
        note(kept && toCode != 0, tr("the second end has to be cut off"));
        note(kept && fromCode != 0 && toCode != 0, tr("both ends have to be cut off"));
        note(kept && (std::popcount(fromCode) == 2 || std::popcount(toCode) == 2),
             tr("an end that is cut off lies in a corner region"));
        constexpr std::array edgeNames{"x min", "x max", "y min", "y max"};
        for (const WindowEdge edge : kept ? std::span<const WindowEdge>(windowEdges) : std::span<const WindowEdge>()) {
            const auto cutsAt = [&](Point end, Point cut) {
                return depthInside(end, edge, window) < 0 && depthInside(cut, edge, window) == 0;
            };
            const char* const name = edgeNames[static_cast<std::size_t>(edge)];
            note(cutsAt(whole.from, kept->from) || cutsAt(whole.to, kept->to),
                 tr("the line crosses the window's {} edge", name));
            note(depthInside(whole.from, edge, window) == 0 && depthInside(whole.to, edge, window) == 0,
                 tr("the line runs along an edge of the window"));
        }
        corners(second - first);
        line(whole.to - whole.from);
    }

    void transform(const PlainCommand& change) {
        tries(change);
        const double amount = change.numbers.back();
        if (change.name == "translate") note(std::min(change.numbers[0], amount) < 0, tr("an offset is negative"));
        if (change.name == "rotate") {
            note(amount < 0, tr("the angle is negative"));
            note(std::abs(amount) > 180, tr("the angle is over 180°"));
            note(std::fmod(amount, 180) != 0, tr("the angle is not a multiple of 180°"));
            note(std::fmod(amount, 90) != 0, tr("the angle is not a multiple of 90°"));
        }
        if (change.name != "scale") return;
        note(amount < 1, tr("the factor is less than 1"));
        note(amount > 1, tr("the factor is more than 1"));
        note(amount != std::floor(amount), tr("the factor is not a whole number"));
    }

    void transforms(std::string_view draw, std::span<const PlainCommand> changes) {
        for (const PlainCommand& change : changes) transform(change);
        note(draw == "drawLine", tr("the shape is a line"));
        note(draw == "drawPolygon", tr("the shape is a polygon"));
        note(draw == "drawEllipse", tr("the shape is an ellipse"));
        note(draw == "drawCurve", tr("the shape is a curve"));
        note(changes.size() > 1, tr("transforms follow one another"));
    }

    /// The first command draws the shape, and all have at least two numbers.
    void find(std::span<const PlainCommand> commands) {
        const PlainCommand& draw = commands[0];
        const std::vector<Point> points = draw.points();
        if (commands.size() == 2 && commands[1].name == "clip") {
            tries(commands[1]);
            return clip({points.front(), points.back()}, commands[1].points().front(), commands[1].points().back());
        }
        if (commands.size() > 1) return transforms(draw.name, commands.subspan(1));
        tries(draw);
        if (draw.name == "drawLine") line(points.back() - points.front());
        if (draw.name == "drawPolygon") polygon(points);
        if (draw.name == "drawEllipse") ellipse(points.back() - points.front());
        if (draw.name == "drawCurve") curve(points);
    }
};

bool isExercise(std::span<const PlainCommand> commands, std::string_view name) {
    return !commands.empty() && std::ranges::all_of(commands, [&](const PlainCommand& command) {
        return command.id == name && command.numbers.size() >= 2 &&
               command.name.starts_with("draw") == (&command == commands.data());
    });
}

} // namespace

std::map<std::string, Traits> exercisesIn(std::string_view script) {
    constexpr std::size_t mostCommands = 20;
    std::map<std::string, Traits> exercises;
    std::vector<PlainCommand> commands;
    bool isSquare = true;
    bool isBlack = true;
    for (Words words; !script.empty(); words.clear()) {
        splitWords(takeLine(script), words);
        if (words.size() < 2) continue;
        if (words[0] == "setColor") {
            isBlack = std::ranges::count(words, "0") == 3;
        } else if (words[0] == "resetCanvas") {
            commands.clear();
            isSquare = words[1] == words.back();
        } else if (words[0] != "saveCanvas") {
            if (commands.size() < mostCommands) commands.push_back(plainCommand(words));
        } else if (commands.size() < mostCommands && isExercise(commands, words[1])) {
            TraitFinder finder;
            finder.find(commands);
            finder.note(!isBlack, tr("the pen is not black"));
            finder.note(!isSquare, tr("the canvas is not square"));
            exercises[std::string(words[1])] = std::move(finder.traits);
        }
    }
    return exercises;
}

} // namespace rastrum
