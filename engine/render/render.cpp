#include "engine/render/render.hpp"

#include "engine/render/kernels/short_lines.hpp"
#include "engine/render/layers.hpp"
#include "engine/render/paint_fill.hpp"
#include "engine/render/paint_gradient.hpp"
#include "engine/render/paint_stroke.hpp"
#include "engine/scene/reach_scan.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/parallel.hpp"
#include "engine/support/progress.hpp"

namespace rastrum {
namespace {

/// How many times as long the primitive takes as a thin line across it would, roughly.
std::int64_t effortOf(const Primitive& primitive) {
    const std::vector<Point>* const points = pointsOf(primitive.shape);
    return (primitive.style.antialias ? 8 : 1) * (points != nullptr ? std::ssize(*points) / 8 + 1 : 1);
}

/// Whether there is enough to paint for a thread to earn its start, judged by the rows and columns that are crossed.
bool worthThreads(const Scene& scene, Places places, const Region& region) {
    constexpr int enough = 200'000;
    constexpr std::size_t mostSampled = 512;
    const std::size_t stride = (places.end - places.first) / mostSampled + 1;
    std::int64_t work = places.first == 0 ? region.width() * region.height() / 16 : 0;
    for (std::size_t place = places.first; place < places.end && work <= enough; place += stride) {
        const Region part = intersect(scene.reaches()[place].unpacked(), region);
        if (part.empty()) continue;
        work += (part.width() + part.height()) * effortOf(scene.at(scene.order()[place])) *
                static_cast<std::int64_t>(stride);
    }
    return work > enough;
}

/// Adds the primitive to the list if it is a thin opaque line that is short and wholly in the band.
bool setAside(const Primitive& primitive, const Surface& surface, const Region& band, ShortLines& lines) {
    const Line* const line = std::get_if<Line>(&primitive.shape);
    if (line == nullptr || !isPlainStroke(primitive.style)) return false;
    const Pixel a = nearestPixel(line->from);
    const Pixel b = nearestPixel(line->to);
    if (!isShortLine(a, b) || !band.contains(a) || !band.contains(b)) return false;
    addShortLine(surface, lines, a, b, line->algorithm, pack(primitive.style.color));
    return true;
}

/// In a scene of small shapes, most of the time would go in waiting for the next one to come from memory.
/// GCC drops a call to a function that only prefetches, unless it is inlined first.
[[gnu::always_inline]] inline void prefetchAhead(const Scene& scene, std::span<const Key> coming) {
    constexpr std::size_t ahead = 12;
    if (coming.size() <= ahead) return;
    __builtin_prefetch(&scene.at(coming[ahead]).shape);
    __builtin_prefetch(&scene.at(coming[ahead]).style);
    if (const auto* curve = std::get_if<Curve>(&scene.at(coming[ahead / 3]).shape))
        for (const Point* point : {&curve->points.front(), &curve->points.back()}) __builtin_prefetch(point);
}

/// What to do about the flood fills that have a gradient, an opacity or a mask, or are in a group that has.
struct LayeredFloods {
    /// While the areas are being found, these are painted as if they were plain.
    std::set<Key> unlayered = {};
    /// Once they are known, flood fills are painted like any shape.
    FloodAreas areas = {};
};

void paintLayered(Painter& painter, const Scene& scene, Places places, const Region& strip,
                  const LayeredFloods& floods) {
    Layers layers(painter, scene, strip, floods.unlayered);
    ShortLines waiting;
    const Steps steps(scene.order().size());
    const auto reaches = scene.reaches().subspan(places.first, places.end - places.first);
    const auto keys = scene.order().subspan(places.first);
    forEachPlaceTouching(reaches, strip, [&](std::size_t i) {
        steps.reach(places.first + i);
        prefetchAhead(scene, keys.subspan(i));
        if (!layers.fits(keys[i])) {
            if (waiting.count > 0) storeShortLines(painter.surface, waiting);
            layers.enter(keys[i]);
        }
        const Primitive& primitive = scene.at(keys[i]);
        painter.region = intersect(reaches[i].unpacked(), strip);
        layers.notePainted(painter.region);
        if (setAside(primitive, painter.surface, strip, waiting)) return;
        if (waiting.count > 0) storeShortLines(painter.surface, waiting);
        const auto area = floods.areas.find(keys[i]);
        if (area != floods.areas.end()) paintFloodArea(painter, area->second, primitive.style);
        else paint(painter, primitive);
    });
    storeShortLines(painter.surface, waiting);
    layers.finish();
}

void paintBand(const Surface& surface, const Scene& scene, Places places, const Region& band,
               const LayeredFloods& floods) {
    if (places.first == 0) {
        for (int y = band.top; y < band.bottom; ++y)
            fillRow(surface.at(band.left, y), band.width(), scene.canvas().background);
    }
    Painter painter{surface};
    if (!scene.isFlat() || !floods.areas.empty()) {
        constexpr int mostPixelsInLayer = 1 << 22;
        return forEachStrip(band, mostPixelsInLayer,
                            [&](const Region& strip) { paintLayered(painter, scene, places, strip, floods); });
    }
    ShortLines waiting;
    const Steps steps(scene.order().size());
    const auto reaches = scene.reaches().subspan(places.first, places.end - places.first);
    const auto keys = scene.order().subspan(places.first);
    forEachPlaceTouching(reaches, band, [&](std::size_t i) {
        steps.reach(places.first + i);
        prefetchAhead(scene, keys.subspan(i));
        const Primitive& primitive = scene.at(keys[i]);
        if (setAside(primitive, surface, band, waiting)) return;
        if (waiting.count > 0) storeShortLines(surface, waiting);
        painter.region = intersect(reaches[i].unpacked(), band);
        paint(painter, primitive);
    });
    storeShortLines(surface, waiting);
}

/// Each thread takes a band of rows and paints all the primitives in it, so no pixel has two writers.
void paintInBands(const Surface& surface, const Scene& scene, Places places, const Region& region, int threads,
                  const LayeredFloods& floods) {
    constexpr int fewestRows = 8;
    int bands = 1;
    if (threads != 1 && worthThreads(scene, places, region)) {
        bands = std::clamp(region.height() / fewestRows, 1, threads > 0 ? threads : coreCount());
    }
    const auto boundary = [&](std::size_t band) {
        return region.top + region.height() * static_cast<int>(band) / bands;
    };
    runInParallel(static_cast<std::size_t>(bands), bands, [&](std::size_t band) {
        paintBand(surface, scene, places, {region.left, boundary(band), region.right, boundary(band + 1)}, floods);
    });
}

std::set<Key> layeredWithFloods(const Scene& scene, std::span<const std::size_t> places) {
    std::set<Key> keys;
    for (const std::size_t place : places) {
        const Key flood = scene.order()[place];
        if (scene.at(flood).style.details->gradient) keys.insert(flood);
        for (std::optional<Key> key = flood; key; key = scene.groupOf(*key)) {
            if (needsLayer(scene, *key)) keys.insert(*key);
        }
    }
    return keys;
}

} // namespace

bool hasLayeredFloods(const Scene& scene) { return !layeredWithFloods(scene, floodPlaces(scene)).empty(); }

std::vector<std::size_t> floodPlaces(const Scene& scene) {
    std::vector<std::size_t> places;
    if (!scene.hasFloodFills()) return places;
    // Few other primitives reach the far corner of the largest canvas.
    const Pixel farCorner{limits::canvasSide - 1, limits::canvasSide - 1};
    forEachPlaceTouching(scene.reaches(), regionOf(farCorner, farCorner), [&](std::size_t place) {
        if (std::holds_alternative<FloodFill>(scene.at(scene.order()[place]).shape)) places.push_back(place);
    });
    return places;
}

void renderPlaces(Image& image, const Scene& scene, Places places, const Region& region, const RenderOptions& options) {
    if (region.empty()) return;
    const Surface surface = surfaceOf(image, scene.canvas());
    const std::vector<std::size_t> floods = floodPlaces(scene);
    const LayeredFloods finding{layeredWithFloods(scene, floods)};
    const bool twice = !finding.unlayered.empty() && places.first == 0 && places.end == scene.order().size();
    LayeredFloods found;
    FloodAreas* const areas = twice ? &found.areas : options.floodAreas;
    for (const std::size_t place : floods) {
        if (place < places.first || place >= places.end) continue;
        stopIfCancelled();
        paintInBands(surface, scene, {places.first, place}, region, options.threads, finding);
        const Key key = scene.order()[place];
        const Primitive& flood = scene.at(key);
        paintFlood(surface, scene.canvas(), std::get<FloodFill>(flood.shape), flood.style.color,
                   areas != nullptr ? &(*areas)[key] : nullptr);
        places.first = place + 1;
    }
    if (!twice) return paintInBands(surface, scene, places, region, options.threads, finding);
    paintInBands(surface, scene, {0, places.end}, region, options.threads, found);
    if (options.floodAreas != nullptr) *options.floodAreas = std::move(found.areas);
}

void renderInto(Image& image, const Scene& scene, const RenderOptions& options) {
    const Canvas& canvas = scene.canvas();
    if (image.region() != canvas.region()) {
        image = {};
        image = filledImage(canvas.width, canvas.height, canvas.background);
    }
    if (options.floodAreas != nullptr) options.floodAreas->clear();
    renderPlaces(image, scene, {0, scene.order().size()}, canvas.region(), options);
}

Image render(const Scene& scene, const RenderOptions& options) {
    Image image;
    renderInto(image, scene, options);
    return image;
}

} // namespace rastrum
