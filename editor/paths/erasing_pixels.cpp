#include "editor/paths/erasing_pixels.hpp"

#include "engine/geometry/path/dash.hpp"
#include "engine/render/crisp_path.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

using PixelRow = std::vector<Pixel>;

bool areNeighbours(Pixel a, Pixel b) { return std::abs(a.x - b.x) <= 1 && std::abs(a.y - b.y) <= 1; }

bool liesIn(std::span<const Region> regions, Pixel pixel) {
    return std::ranges::any_of(regions, [&](const Region& region) { return region.contains(pixel); });
}

bool mayReach(std::span<const Region> regions, const Box& hull) {
    return std::ranges::any_of(regions, [&](const Region& region) { return boxOf(region).grown(2).touches(hull); });
}

/// In order along the outline, without those in a dash's gap.
PixelRow pixelsAlong(const Shape& shape, const StyleDetails& details = {}) {
    std::optional<DashPattern> pattern;
    if (!details.dashes.empty()) pattern.emplace(details.dashes, details.dashOffset);
    std::vector<WalkedPixel> walked;
    PixelWalk walk(nearestRegion(controlBox(shape).grown(3)), true, [&](const WalkedPixel& each) {
        if (!pattern || pattern->isOn(static_cast<double>(each.place))) walked.push_back(each);
    });
    walkOutline(shape, walk);
    std::ranges::stable_sort(walked, {}, [](const WalkedPixel& each) { return std::pair(each.contour, each.place); });
    PixelRow pixels;
    for (const WalkedPixel& each : walked) {
        if (pixels.empty() || pixels.back() != each.pixel) pixels.push_back(each.pixel);
    }
    return pixels;
}

bool anyIn(std::span<const Region> regions, const PixelRow& pixels) {
    return std::ranges::any_of(pixels, [&](Pixel pixel) { return liesIn(regions, pixel); });
}

/// The unbroken rows that are left.
std::vector<PixelRow> rowsOutside(const PixelRow& pixels, std::span<const Region> regions) {
    std::vector<PixelRow> rows;
    bool broken = true;
    for (const Pixel pixel : pixels) {
        const bool gone = liesIn(regions, pixel);
        if (!gone && (broken || !areNeighbours(rows.back().back(), pixel))) rows.emplace_back();
        if (!gone) rows.back().push_back(pixel);
        broken = gone;
    }
    return rows;
}

/// Whether the line between its ends takes just these pixels.
bool isOneLine(std::span<const Pixel> row, LineAlgorithm algorithm) {
    const LineWalk walk = lineWalk(row.front(), row.back(), algorithm);
    if (walk.major != std::ssize(row) - 1) return false;
    for (std::int64_t step = 1; step < walk.major; ++step) {
        const std::int64_t index = walk.start == row.front() ? step : walk.major - step;
        if (row[static_cast<std::size_t>(index)] != walk.pixel(step, walk.sidewaysAt(step))) return false;
    }
    return true;
}

/// Each line is as long as it can be. A single pixel gives no segment.
Contour linesThrough(std::span<const Pixel> row, LineAlgorithm algorithm) {
    constexpr std::size_t longest = 4096;
    Contour contour{centreOf(row.front())};
    while (row.size() > 1) {
        std::size_t count = std::min(row.size(), longest);
        while (!isOneLine(row.first(count), algorithm)) --count;
        row = row.subspan(count - 1);
        contour.segments.push_back({centreOf(row.front())});
    }
    return contour;
}

void append(Contour& contour, const Contour& more) {
    contour.segments.insert(contour.segments.end(), more.segments.begin(), more.segments.end());
}

/// Each straight segment, and each row of curves: the parts whose pixels do not depend on the rest.
std::vector<Contour> independentParts(Contour contour) {
    const std::vector<Track> tracks = tracksOf(contour);
    if (tracks.size() > contour.segments.size()) contour.segments.push_back({contour.start});
    std::vector<Contour> parts;
    for (std::size_t i = 0; i < tracks.size(); ++i) {
        if (i == 0 || tracks[i].isStraight() || tracks[i - 1].isStraight()) parts.push_back({tracks[i].from()});
        parts.back().segments.push_back(contour.segments[i]);
    }
    return parts;
}

/// Its ends stay where they were within their pixels, since a curve may go on from there.
std::vector<Contour> piecesOfPart(const Contour& part, const PixelRow& pixels, std::span<const Region> regions,
                                  LineAlgorithm algorithm) {
    std::vector<Contour> pieces;
    for (const PixelRow& row : rowsOutside(pixels, regions)) pieces.push_back(linesThrough(row, algorithm));
    if (!liesIn(regions, pixels.front())) pieces.front().start = part.start;
    if (!liesIn(regions, pixels.back()))
        (pieces.back().segments.empty() ? pieces.back().start : pieces.back().segments.back().to) = part.end();
    return pieces;
}

/// Two curves that were drawn apart might lose a pixel where they met.
bool canGoOn(const Contour& before, const Contour& after) {
    return before.end() == after.start && (before.segments.empty() || after.segments.empty() ||
                                           before.segments.back().isStraight() || after.segments[0].isStraight());
}

void joinEndsOfRing(std::vector<Contour>& pieces) {
    if (pieces.size() < 2 || !canGoOn(pieces.back(), pieces.front())) return;
    append(pieces.back(), pieces.front());
    pieces.erase(pieces.begin());
}

/// The parts that the regions miss stay as they are. Nothing if they miss them all.
std::optional<std::vector<Contour>> piecesOfContour(const Contour& contour, std::span<const Region> regions,
                                                    LineAlgorithm algorithm) {
    if (!mayReach(regions, hullOf(contour))) return std::nullopt;
    std::vector<Contour> pieces;
    bool cut = false;
    for (const Contour& part : independentParts(contour)) {
        const PixelRow pixels =
            mayReach(regions, hullOf(part)) ? pixelsAlong(PathShape{{part}, algorithm}) : PixelRow();
        const bool touched = anyIn(regions, pixels);
        cut = cut || touched;
        for (Contour& piece : touched ? piecesOfPart(part, pixels, regions, algorithm) : std::vector{part}) {
            if (!pieces.empty() && canGoOn(pieces.back(), piece)) append(pieces.back(), piece);
            else pieces.push_back(std::move(piece));
        }
    }
    if (contour.closed) joinEndsOfRing(pieces);
    return cut ? std::optional(std::move(pieces)) : std::nullopt;
}

std::optional<std::vector<Contour>> piecesOfPath(const Shape& shape, std::span<const Region> regions,
                                                 LineAlgorithm algorithm) {
    std::vector<Contour> left;
    bool cut = false;
    for (Contour& contour : pathOf(shape)) {
        std::optional<std::vector<Contour>> pieces = piecesOfContour(contour, regions, algorithm);
        cut = cut || pieces;
        if (pieces) std::ranges::move(*pieces, std::back_inserter(left));
        else if (!contour.segments.empty() || contour.closed) left.push_back(std::move(contour));
    }
    return cut ? std::optional(std::move(left)) : std::nullopt;
}

/// For dashes, and for the shapes that have an algorithm of their own.
std::optional<std::vector<Contour>> piecesOfWhole(const Primitive& primitive, std::span<const Region> regions,
                                                  LineAlgorithm algorithm) {
    const PixelRow pixels = pixelsAlong(primitive.shape, *primitive.style.details);
    if (!anyIn(regions, pixels)) return std::nullopt;
    std::vector<PixelRow> rows = rowsOutside(pixels, regions);
    if (rows.size() > 1 && areNeighbours(rows.back().back(), rows.front().front())) {
        if (rows.back().back() == rows.front().front()) rows.back().pop_back();
        rows.back().insert(rows.back().end(), rows.front().begin(), rows.front().end());
        rows.erase(rows.begin());
    }
    std::vector<Contour> pieces(rows.size());
    std::ranges::transform(rows, pieces.begin(), [&](const PixelRow& row) { return linesThrough(row, algorithm); });
    return pieces;
}

} // namespace

std::optional<std::vector<Contour>> pixelsOutside(const Primitive& primitive, std::span<const Region> regions) {
    const LineAlgorithm* const own = lineAlgorithmOf(primitive.shape);
    std::optional<std::vector<Contour>> pieces =
        own != nullptr && primitive.style.details->dashes.empty()
            ? piecesOfPath(primitive.shape, regions, *own)
            : piecesOfWhole(primitive, regions, own != nullptr ? *own : LineAlgorithm::Bresenham);
    if (!pieces) return std::nullopt;
    for (Contour& piece : *pieces) {
        if (piece.segments.empty()) piece.segments.push_back({piece.start});
    }
    return pieces;
}

} // namespace rastrum::editor
