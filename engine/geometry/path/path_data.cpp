#include "engine/geometry/path/path_data.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/limits.hpp"

#include <fmt/core.h>

#include <charconv>

namespace rastrum {
namespace {

std::size_t pointsIn(const PathSegment& segment) { return segment.arc ? 3 : segment.controls.size() + 1; }

/// Throws `PathDataError`.
class PathReader {
public:
    PathReader(std::string_view data, std::vector<Contour>& contours) : data_(data), contours_(contours) {}

    void read() {
        while (skipSeparators()) {
            const char typed = data_[at_];
            const char previous = letter_;
            if (!numberIsNext()) {
                relative_ = typed >= 'a';
                letter_ = relative_ ? static_cast<char>(typed - 'a' + 'A') : typed;
                if (std::string_view("MLHVCSQTAZB").find(letter_) == std::string_view::npos)
                    fail(tr("expected a path command: M, L, H, V, C, S, Q, T, A or Z"));
            } else if (letter_ == 'Z') {
                fail(tr("Z takes no numbers"));
            } else if (letter_ == 'M') {
                letter_ = 'L';
            }
            if (contours_.empty() && letter_ != 'M') fail(tr("a path starts with M"));
            if (!numberIsNext()) ++at_;
            readCommand(previous);
        }
    }

private:
    [[noreturn]] void fail(std::string message, std::size_t size = 1) const {
        throw PathDataError{at_, std::min(size, data_.size() - at_), std::move(message)};
    }

    /// Whether anything is left.
    bool skipSeparators() {
        at_ = std::min(data_.size(), data_.find_first_not_of(" ,\t\r\n\f", at_));
        return at_ < data_.size();
    }

    bool numberIsNext() {
        return skipSeparators() && std::string_view("0123456789+-.").find(data_[at_]) != std::string_view::npos;
    }

    double number(std::string_view what, double origin = 0) {
        if (!numberIsNext()) fail(tr("the path's {} command needs {} here", letter_, tr(what)));
        const std::string_view rest = data_.substr(at_);
        const std::size_t sign = rest[0] == '+' || rest[0] == '-' ? 1 : 0;
        double value = 0;
        const auto [end, error] = std::from_chars(rest.data() + sign, rest.data() + rest.size(), value);
        const std::string_view typed(rest.data(), end);
        if (error == std::errc::invalid_argument || rest[sign] == '-') fail(tr("this is not a number"));
        const bool tiny = typed.find('-', 1) != std::string_view::npos;
        value = origin + (rest[0] == '-' ? -value : value);
        if ((error == std::errc::result_out_of_range && !tiny) || !(std::abs(value) <= limits::coordinate))
            fail(tr("this is beyond the coordinate limit of ±100,000,000"), typed.size());
        at_ += typed.size();
        return value;
    }

    /// One digit, which needs no separator after it.
    bool flag() {
        if (!skipSeparators() || (data_[at_] != '0' && data_[at_] != '1'))
            fail(tr("the path's A command needs a flag here: 0 or 1"));
        return data_[at_++] == '1';
    }

    double x() { return number(phrase("an x coordinate"), relative_ ? pen_.x : 0); }
    double y() { return number(phrase("a y coordinate"), relative_ ? pen_.y : 0); }
    Point point() { return {x(), y()}; }

    /// The first control point of a curve that goes on smoothly from one of its own kind.
    Point mirroredControl(bool sameKind) const {
        return sameKind ? pen_ * 2 - contours_.back().segments.back().controls.back() : pen_;
    }

    void count(std::size_t points) {
        points_ += points;
        if (points_ > limits::points) fail(tr("the shape is over the limit of 1,000,000 points"), 0);
    }

    void add(PathSegment segment) {
        if (contours_.back().closed) moveTo(pen_);
        count(pointsIn(segment));
        pen_ = segment.to;
        contours_.back().segments.push_back(std::move(segment));
    }

    void addCurve(std::vector<Point> points) {
        const Point to = points.back();
        points.pop_back();
        add({to, std::move(points)});
    }

    void moveTo(Point start) {
        count(1);
        contours_.push_back({pen_ = start});
    }

    void readArc() {
        const ArcForm form{{std::abs(number(phrase("a radius"))), std::abs(number(phrase("a radius")))},
                           number(phrase("an angle")),
                           flag(),
                           flag()};
        add({point(), {}, form});
    }

    void readAnyDegree() {
        std::vector<Point> points{point()};
        while (numberIsNext()) {
            if (points.size() + 1 == limits::bezierPoints)
                fail(tr("the Bézier curve is over the limit of 1,000 control points"));
            points.push_back(point());
        }
        addCurve(std::move(points));
    }

    void readCommand(char previous) {
        switch (letter_) {
        case 'M': return moveTo(point());
        case 'L': return add({point()});
        case 'H': return add({{x(), pen_.y}});
        case 'V': return add({{pen_.x, y()}});
        case 'C': return addCurve({point(), point(), point()});
        case 'S': return addCurve({mirroredControl(previous == 'C' || previous == 'S'), point(), point()});
        case 'Q': return addCurve({point(), point()});
        case 'T': return addCurve({mirroredControl(previous == 'Q' || previous == 'T'), point()});
        case 'A': return readArc();
        case 'B': return readAnyDegree();
        default:
            count(1);
            contours_.back().closed = true;
            pen_ = contours_.back().start;
        }
    }

    std::string_view data_;
    std::vector<Contour>& contours_;
    std::size_t at_ = 0;
    /// The command in hand, as a capital. More numbers repeat it.
    char letter_ = 0;
    bool relative_ = false;
    Point pen_;
    std::size_t points_ = 0;
};

} // namespace

ParsedPath parsePathData(std::string_view data) {
    ParsedPath parsed;
    try {
        PathReader(data, parsed.contours).read();
    } catch (PathDataError& error) {
        parsed.error = std::move(error);
    }
    return parsed;
}

std::string pathData(std::span<const Contour> contours, std::string (*spell)(double)) {
    std::string data;
    const auto write = [&](Point p) { data += fmt::format(" {} {}", spell(p.x), spell(p.y)); };
    for (const Contour& contour : contours) {
        data += data.empty() ? "M" : " M";
        write(contour.start);
        for (const PathSegment& segment : contour.segments) {
            (data += ' ') += segment.arc ? 'A' : "LQCB"[std::min<std::size_t>(segment.controls.size(), 3)];
            if (const std::optional<ArcForm>& arc = segment.arc) {
                write(arc->radii);
                data += fmt::format(" {} {:d} {:d}", spell(arc->degrees), arc->large, arc->positive);
            }
            for (const Point control : segment.controls) write(control);
            write(segment.to);
        }
        if (contour.closed) data += " Z";
    }
    return data;
}

std::size_t pointsCounted(std::span<const Contour> contours) {
    std::size_t points = 0;
    for (const Contour& contour : contours) {
        points += contour.closed ? 2 : 1;
        for (const PathSegment& segment : contour.segments) points += pointsIn(segment);
    }
    return points;
}

} // namespace rastrum
