#include "engine/geometry/path/measure.hpp"

namespace rastrum {

Ruler::Ruler(const Track& track) : track_(track) {
    if (track.isStraight()) {
        marks_.back() = distance(track.from(), track.to());
        return;
    }
    for (std::size_t i = 0; i < intervals; ++i) {
        const auto step = static_cast<double>(i);
        marks_[i + 1] = marks_[i] + lengthBetween(step / intervals, (step + 1) / intervals);
    }
}

double Ruler::lengthBetween(double from, double to) const {
    const double middle = (from + to) / 2;
    const double aside = (to - from) / 2 * std::sqrt(0.6);
    const auto speed = [&](double t) { return length(velocityAt(track_, t)); };
    return (to - from) * (5 * speed(middle - aside) + 8 * speed(middle) + 5 * speed(middle + aside)) / 18;
}

double Ruler::lengthAt(double t) const {
    if (t >= 1 || track_.isStraight()) return total() * t;
    const auto mark = static_cast<std::size_t>(t * intervals);
    return marks_[mark] + lengthBetween(static_cast<double>(mark) / intervals, t);
}

double Ruler::parameterAt(double length) const {
    if (length <= 0 || length >= total()) return length <= 0 ? 0 : 1;
    if (track_.isStraight()) return length / total();
    double low = 0;
    double high = 1;
    while ((high - low) * total() > 1e-6 && high - low > 1e-15) {
        const double middle = (low + high) / 2;
        (lengthAt(middle) < length ? low : high) = middle;
    }
    return high;
}

double lengthOf(const Contour& contour) {
    double total = 0;
    for (const Track& track : tracksOf(contour)) total += Ruler(track).total();
    return total;
}

Contour partOf(const Contour& contour, double from, double to) {
    std::vector<Track> kept;
    double passed = 0;
    for (const Track& track : tracksOf(contour)) {
        if (passed >= to) break;
        const Ruler ruler(track);
        const double first = ruler.parameterAt(from - passed);
        const double last = passed + ruler.total() <= to ? 1 : ruler.parameterAt(to - passed);
        passed += ruler.total();
        if (first < last && passed > from) kept.push_back(partOf(track, first, last));
    }
    return kept.empty() ? Contour{contour.start} : contourOf(kept, false);
}

} // namespace rastrum
