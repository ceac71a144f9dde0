// The outline is cut into passes through the window. Their ends are sorted round the border, and paired so that the
// border between two partners is filled. A piece then follows a pass, the border, a pass… until it is back.

#include "engine/geometry/path/weiler_atherton.hpp"

#include <utility>

namespace rastrum {
namespace {

using Parts = std::vector<CutTrack>;
using StepKind = WeilerAthertonStep::Kind;

/// Positions on a window's border, measured round it in the order of `cornersOf`.
struct WindowBorder {
    Box window;
    Point size = window.size();
    double perimeter = 2 * (size.x + size.y);

    double positionOf(Point point) const {
        const Point p = window.clamp(point) - window.low;
        const std::array gaps{p.y, size.x - p.x, size.y - p.y, p.x};
        const std::array positions{p.x, size.x + p.y, 2 * size.x + size.y - p.x, perimeter - p.y};
        return positions[static_cast<std::size_t>(std::ranges::min_element(gaps) - gaps.begin())];
    }

    /// The lines from one point onwards to another, which may be a lap on.
    Parts between(Point from, Point to, bool passesStart) const {
        const double first = positionOf(from);
        const double last = positionOf(to) + (passesStart ? perimeter : 0);
        Parts lines;
        for (const double lap : {0.0, perimeter}) {
            for (const Point corner : cornersOf(window)) {
                const double position = positionOf(corner) + lap;
                if (position <= first || position >= last) continue;
                lines.push_back({{{from, corner}}});
                from = corner;
            }
        }
        if (from != to) lines.push_back({{{from, to}}});
        return lines;
    }
};

Parts backwards(Parts parts) {
    std::reverse(parts.begin(), parts.end());
    for (CutTrack& part : parts) part.track = reversed(std::move(part.track));
    return parts;
}

struct BorderCrossing {
    Point point;
    double position = 0;
    std::size_t pass = 0;
    bool enters = false;
    /// The crossing at the other end of its stretch of border, and whether that lies onwards from here.
    std::size_t partner = 0;
    bool leadsOnwards = false;

    /// What it does to the winding number along the border.
    int change() const { return enters ? -1 : 1; }
};

class AreaClipper {
public:
    AreaClipper(FillRule rule, const Box& window, const WeilerAthertonObserver& observe, std::vector<Contour>& pieces)
        : rule_(rule), border_{window}, observe_(observe), pieces_(pieces) {}

    void add(const Contour& contour) {
        Parts parts = cutByWindow(contour, border_.window);
        if (!contour.closed && contour.end() != contour.start) {
            for (CutTrack& part : cutByWindow({contour.end(), {{contour.start}}}, border_.window))
                parts.push_back({std::move(part.track), part.place, true});
        }
        bool whole = true;
        for (const CutTrack& part : parts) {
            if (part.place == CutTrack::Place::Inside) continue;
            whole = false;
            const double moved = border_.positionOf(part.track.to()) - border_.positionOf(part.track.from());
            travelOutside_ += std::remainder(moved, border_.perimeter);
        }
        if (whole && !parts.empty()) {
            tell({.kind = StepKind::WholeContour, .added = parts});
            pieces_.push_back(contour);
            return;
        }
        for (Parts& pass : runsWithin(std::move(parts), CutTrack::Place::Inside, true)) {
            for (const bool enters : {true, false}) {
                const Point point = enters ? pass.front().track.from() : pass.back().track.to();
                crossings_.push_back({point, border_.positionOf(point), passes_.size(), enters});
            }
            passes_.push_back(std::move(pass));
        }
    }

    void finish() {
        std::ranges::stable_sort(crossings_, {}, &BorderCrossing::position);
        std::vector<std::array<std::size_t, 2>> exitAndEntry(passes_.size());
        for (std::size_t i = 0; i < crossings_.size(); ++i) {
            exitAndEntry[crossings_[i].pass][crossings_[i].enters ? 1 : 0] = i;
            tell({crossings_[i].enters ? StepKind::Entry : StepKind::Exit, i, i, crossings_[i].point});
        }
        addWindows(pairCrossings());
        for (const auto& [exit, entry] : exitAndEntry) {
            Parts loop;
            for (std::size_t at = entry; !passes_[crossings_[at].pass].empty();) {
                const std::size_t out = exitAndEntry[crossings_[at].pass][crossings_[at].enters ? 0 : 1];
                Parts pass = std::exchange(passes_[crossings_[at].pass], {});
                if (!crossings_[at].enters) pass = backwards(std::move(pass));
                extend(loop, StepKind::AlongOutline, at, out, pass);
                at = crossings_[out].partner;
                extend(loop, StepKind::AlongBorder, out, at, borderFrom(out));
            }
            if (!loop.empty()) addPiece(std::move(loop));
        }
    }

private:
    void tell(WeilerAthertonStep step) const {
        step.piece = pieces_.size();
        if (observe_) observe_(step);
    }

    void extend(Parts& loop, StepKind kind, std::size_t from, std::size_t to, const Parts& added) const {
        const bool closes = kind == StepKind::AlongBorder && passes_[crossings_[to].pass].empty();
        tell({kind, from, to, crossings_[from].point, added, closes});
        loop.insert(loop.end(), added.begin(), added.end());
    }

    /// Pressed onto the border, the outside parts cover each stretch of it as often as its winding number says. That
    /// finds the number with no test of a point, which could fall on the outline.
    int windingAtStart() const {
        double travel = travelOutside_;
        for (const BorderCrossing& c : crossings_) travel -= c.change() * (border_.perimeter - c.position);
        return static_cast<int>(std::lround(travel / border_.perimeter));
    }

    /// How many pieces run along a stretch of border with this winding number.
    int layers(int winding) const { return std::abs(rule_ == FillRule::EvenOdd ? winding % 2 : winding); }

    /// Pairs them like brackets, from where the layers are fewest. Gives the winding number there.
    int pairCrossings() {
        std::vector<int> before{windingAtStart()};
        for (const BorderCrossing& c : crossings_) before.push_back(before.back() + c.change());
        const auto fewest = std::ranges::min_element(before, {}, [&](int winding) { return layers(winding); });
        std::vector<std::size_t> open;
        for (std::size_t step = 0; step < crossings_.size(); ++step) {
            const std::size_t i = (static_cast<std::size_t>(fewest - before.begin()) + step) % crossings_.size();
            crossings_[i].leadsOnwards = layers(before[i + 1]) > layers(before[i]);
            if (crossings_[i].leadsOnwards) {
                open.push_back(i);
                continue;
            }
            crossings_[i].partner = open.back();
            crossings_[open.back()].partner = i;
            open.pop_back();
        }
        return *fewest;
    }

    Parts borderFrom(std::size_t from) const {
        const bool onwards = crossings_[from].leadsOnwards;
        const std::size_t first = onwards ? from : crossings_[from].partner;
        const std::size_t last = crossings_[first].partner;
        const Parts lines = border_.between(crossings_[first].point, crossings_[last].point, last < first);
        return onwards ? lines : backwards(lines);
    }

    void addWindows(int winding) {
        Parts ring = border_.between(border_.window.low, border_.window.low, true);
        if (winding < 0) ring = backwards(ring);
        for (int i = 0; i < layers(winding); ++i) {
            tell({.kind = StepKind::WholeWindow, .added = ring});
            addPiece(ring);
        }
    }

    /// A piece that holds an implied line starts after it, and stays open.
    void addPiece(Parts loop) {
        const auto implied = std::ranges::find(loop, true, &CutTrack::implied);
        const bool closed = implied == loop.end();
        if (!closed) {
            std::rotate(loop.begin(), implied + 1, loop.end());
            loop.pop_back();
        }
        std::vector<Track> tracks;
        for (CutTrack& part : loop) tracks.push_back(std::move(part.track));
        if (!tracks.empty()) pieces_.push_back(contourOf(tracks, closed));
    }

    FillRule rule_;
    WindowBorder border_;
    const WeilerAthertonObserver& observe_;
    std::vector<Contour>& pieces_;
    /// Each is emptied when a piece takes it.
    std::vector<Parts> passes_;
    std::vector<BorderCrossing> crossings_;
    double travelOutside_ = 0;
};

} // namespace

std::vector<Contour> weilerAtherton(std::span<const Contour> contours, FillRule rule, const Box& window,
                                    const WeilerAthertonObserver& observe) {
    constexpr double thinnestWindow = 1e-6;
    std::vector<Contour> pieces;
    if (std::min(window.size().x, window.size().y) < thinnestWindow) return pieces;
    AreaClipper closedOnes(rule, window, observe, pieces);
    for (const Contour& contour : contours) {
        if (contour.closed) {
            closedOnes.add(contour);
            continue;
        }
        // A piece can leave out only one line, so open contours share none.
        AreaClipper alone(rule, window, observe, pieces);
        alone.add(contour);
        alone.finish();
    }
    closedOnes.finish();
    return pieces;
}

} // namespace rastrum
