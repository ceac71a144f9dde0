#include "engine/reshaping/axis_fit.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <tuple>

namespace rastrum {
namespace {

/// Files round their numbers, so edges this near are one.
constexpr double sameEdge = 0.03;
constexpr double thinStem = 2.5;

/// The edges at one place.
struct Anchor : GridEdge {
    /// Stems tie anchors into rigid blocks. This is its block, and where it is to be from the block's origin.
    std::size_t block = 0;
    double offset = 0;
    std::optional<double> fitted = std::nullopt;
};

struct AxisProblem {
    std::vector<Anchor> anchors;
    std::vector<Stem> stems;
    std::vector<std::vector<std::size_t>> blocks;
    /// Where the middle is and is to be, if the anchors are symmetric about it.
    std::optional<double> centre;
    double fittedCentre = 0;

    double widthOf(const Stem& stem) const { return anchors[stem.to].at - anchors[stem.from].at; }
    bool isCentred(const Stem& stem) const { return centre && stem.from + stem.to + 1 == anchors.size(); }

    /// A width a little under a half goes up too, so that equal ones are not parted by their last digits.
    double fittedWidthOf(const Stem& stem) const {
        const double half = std::abs(anchors[stem.to].phase - anchors[stem.from].phase);
        return std::max(1 - half, std::floor(widthOf(stem) - half + 0.5 + sameEdge) + half);
    }
};

AxisProblem problemOf(const std::vector<GridEdge>& edges, const std::vector<Stem>& stems) {
    std::vector<std::size_t> order(edges.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t i) { return std::tuple{edges[i].at, edges[i].phase, i}; });
    AxisProblem problem;
    std::vector<Anchor>& anchors = problem.anchors;
    std::vector<std::size_t> anchorOf(edges.size());
    double first = 0;
    double heaviest = 0;
    for (const std::size_t i : order) {
        const GridEdge& edge = edges[i];
        if (anchors.empty() || edge.at - first > sameEdge) {
            first = edge.at;
            heaviest = 0;
            problem.blocks.push_back({anchors.size()});
            anchors.push_back({{edge.at, edge.phase, 0}, anchors.size()});
        }
        Anchor& anchor = anchors.back();
        if (edge.weight > heaviest) anchor = {{edge.at, edge.phase, anchor.weight}, anchor.block};
        heaviest = std::max(heaviest, edge.weight);
        anchor.weight += edge.weight;
        anchorOf[i] = anchors.size() - 1;
    }
    for (const Stem& stem : stems) {
        const auto [from, to] = std::minmax(anchorOf[stem.from], anchorOf[stem.to]);
        // A sliver is no stem, and must not grow to a pixel.
        if (anchors[to].at - anchors[from].at > 0.3) problem.stems.push_back({from, to, stem.kind});
    }
    // A pixel more or less shows most in steps and in thin stems. Extents follow, so that a square stays square.
    std::ranges::stable_sort(problem.stems, {}, [&](const Stem& stem) {
        const double width = problem.widthOf(stem);
        if (stem.kind == Stem::Kind::Step) return std::pair{0, width};
        if (width < thinStem) return std::pair{1, width};
        return stem.kind == Stem::Kind::Extent ? std::pair{2, -width} : std::pair{3, width};
    });
    return problem;
}

double nearestWithPhase(double at, double phase) { return std::floor(at - phase + 0.5 - 1e-6) + phase; }

/// How far the anchors of a symmetric problem have to move, if its middle is to have this phase.
double strainFor(const AxisProblem& problem, double phase) {
    const double shift = nearestWithPhase(*problem.centre, phase) - *problem.centre;
    double strain = 0;
    for (const Anchor& anchor : problem.anchors)
        strain += anchor.weight * std::pow(nearestWithPhase(anchor.at + shift, anchor.phase) - anchor.at, 2);
    return strain;
}

void findCentre(AxisProblem& problem) {
    const std::vector<Anchor>& anchors = problem.anchors;
    const double centre = (anchors.front().at + anchors.back().at) / 2;
    const bool isSymmetric =
        std::equal(anchors.begin(), anchors.end(), anchors.rbegin(), [&](const Anchor& a, const Anchor& b) {
            return std::abs(a.at + b.at - 2 * centre) <= 2 * sameEdge && a.phase == b.phase;
        });
    if (!isSymmetric) return;
    problem.centre = centre;
    // A stem across the middle decides whether that is a pixel's centre or its border, if it is thin or has a like.
    const auto across = std::ranges::find_if(problem.stems, [&](const Stem& stem) { return problem.isCentred(stem); });
    const auto isAsWide = [&](const Stem& stem) {
        return !problem.isCentred(stem) && std::abs(problem.widthOf(stem) - problem.widthOf(*across)) <= 2 * sameEdge;
    };
    const bool decides = across != problem.stems.end() &&
                         (problem.widthOf(*across) < thinStem || std::ranges::any_of(problem.stems, isAsWide));
    const Anchor& middle = anchors[anchors.size() / 2];
    const double phase = anchors.size() % 2 == 1 ? middle.phase
                         : decides               ? anchors[across->from].phase + problem.fittedWidthOf(*across) / 2
                         : strainFor(problem, 0) <= strainFor(problem, 0.5) ? 0
                                                                            : 0.5;
    problem.fittedCentre = nearestWithPhase(centre, phase);
}

/// It is odd or even as the middle requires.
double centredWidthOf(const AxisProblem& problem, const Stem& stem) {
    const double end =
        nearestWithPhase(problem.fittedCentre + problem.widthOf(stem) / 2, problem.anchors[stem.to].phase);
    return 2 * (end - problem.fittedCentre);
}

/// A stem is passed over if its ends are tied already, or if it would pull a block too far out of shape.
void tieStems(AxisProblem& problem) {
    constexpr double mostStrain = 1.01;
    std::vector<Anchor>& anchors = problem.anchors;
    for (const Stem& stem : problem.stems) {
        const Anchor from = anchors[stem.from];
        const Anchor to = anchors[stem.to];
        if (from.block == to.block) continue;
        std::vector<std::size_t>& kept = problem.blocks[from.block];
        std::vector<std::size_t>& moved = problem.blocks[to.block];
        constexpr std::size_t largestBlock = 64;
        if (kept.size() + moved.size() > largestBlock) continue;
        const double width = problem.isCentred(stem) ? centredWidthOf(problem, stem) : problem.fittedWidthOf(stem);
        const double shift = from.offset + width - to.offset;
        std::vector<double> strains;
        strains.reserve(kept.size());
        for (const std::size_t i : kept) strains.push_back(anchors[i].offset - anchors[i].at);
        for (const std::size_t i : moved) strains.push_back(anchors[i].offset + shift - anchors[i].at);
        if (std::ranges::max(strains) - std::ranges::min(strains) > mostStrain) continue;
        for (const std::size_t i : moved) {
            anchors[i].block = from.block;
            anchors[i].offset += shift;
            kept.push_back(i);
        }
        moved.clear();
    }
}

/// What it would cost to put the anchor there: little for the move, and much for closing a gap or passing a neighbour.
double costOf(const AxisProblem& problem, std::size_t index, double fitted) {
    const Anchor& anchor = problem.anchors[index];
    const double move = fitted - anchor.at - (problem.centre ? problem.fittedCentre - *problem.centre : 0);
    double cost = anchor.weight * move * move;
    const auto keepFrom = [&](double at, double fittedAt, double weight) {
        const double gap = anchor.at - at;
        const double left = gap > 0 ? fitted - fittedAt : fittedAt - fitted;
        if (left < 0 || (left == 0 && std::abs(gap) > 0.55))
            cost += std::min(anchor.weight, weight) * (left < 0 ? 4 : 2);
    };
    constexpr std::size_t reach = 4;
    for (std::size_t i = index - std::min(index, reach); i < std::min(problem.anchors.size(), index + reach + 1); ++i) {
        const Anchor& other = problem.anchors[i];
        if (other.fitted) keepFrom(other.at, *other.fitted, other.weight);
    }
    if (problem.centre && 2 * index + 1 != problem.anchors.size())
        keepFrom(2 * *problem.centre - anchor.at, 2 * problem.fittedCentre - fitted, anchor.weight);
    return cost;
}

void placeBlock(AxisProblem& problem, const std::vector<std::size_t>& block) {
    std::vector<Anchor>& anchors = problem.anchors;
    const Anchor& first = anchors[block.front()];
    const double nearest = std::round(first.at - first.phase) + first.phase - first.offset;
    std::pair<double, double> best{HUGE_VAL, 0};
    for (const double origin : {nearest - 1, nearest, nearest + 1}) {
        double cost = 0;
        for (const std::size_t i : block) cost += costOf(problem, i, origin + anchors[i].offset);
        best = std::min(best, {cost, origin});
    }
    // A twin of another block may have settled its place already.
    for (const std::size_t i : block)
        best.second = anchors[i].fitted ? *anchors[i].fitted - anchors[i].offset : best.second;
    for (const std::size_t i : block) {
        if (anchors[i].fitted) continue;
        anchors[i].fitted = best.second + anchors[i].offset;
        if (!problem.centre) continue;
        Anchor& twin = anchors[anchors.size() - 1 - i];
        twin.fitted = &twin == &anchors[i] ? problem.fittedCentre : 2 * problem.fittedCentre - *anchors[i].fitted;
    }
}

} // namespace

AxisFit::AxisFit(const std::vector<GridEdge>& edges, const std::vector<Stem>& stems) {
    if (edges.empty()) return;
    AxisProblem problem = problemOf(edges, stems);
    findCentre(problem);
    tieStems(problem);
    std::erase_if(problem.blocks, [](const std::vector<std::size_t>& block) { return block.empty(); });
    std::ranges::stable_sort(problem.blocks, std::greater(), [&](const std::vector<std::size_t>& block) {
        return std::accumulate(block.begin(), block.end(), 0.0,
                               [&](double sum, std::size_t i) { return sum + problem.anchors[i].weight; });
    });
    for (const std::vector<std::size_t>& block : problem.blocks) placeBlock(problem, block);
    for (const Anchor& anchor : problem.anchors) {
        before_.push_back(anchor.at);
        after_.push_back(*anchor.fitted);
    }
    // Sorting undoes any passing, and treats both sides alike.
    std::ranges::sort(after_);
}

double AxisFit::operator()(double at) const {
    if (before_.empty()) return at;
    const auto next = static_cast<std::size_t>(std::ranges::lower_bound(before_, at) - before_.begin());
    if (next < before_.size() && before_[next] - at <= sameEdge) return after_[next];
    if (next > 0 && at - before_[next - 1] <= sameEdge) return after_[next - 1];
    if (next == 0) return at + after_.front() - before_.front();
    if (next == before_.size()) return at + after_.back() - before_.back();
    return std::lerp(after_[next - 1], after_[next], (at - before_[next - 1]) / (before_[next] - before_[next - 1]));
}

} // namespace rastrum
