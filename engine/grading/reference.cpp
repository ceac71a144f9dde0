#include "engine/grading/reference.hpp"

#include "engine/render/painter.hpp"
#include "engine/render/render.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/progress.hpp"

namespace rastrum {
namespace {

/// Paints each primitive in an opaque colour that spells its place in `keys`, from 1.
Image ownerMap(const Scene& scene, const std::vector<Key>& keys, const FloodAreas& floods) {
    const Canvas& canvas = scene.canvas();
    Image map = filledImage(canvas.width, canvas.height, black);
    Painter painter{surfaceOf(map, canvas)};
    const Steps steps(keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        steps.reach(i);
        const Color label = unpack(pack(black) | static_cast<Rgba>(i + 1));
        Primitive stand = scene.at(keys[i]);
        painter.region = intersect(scene.reaches()[scene.placeOf(keys[i])].unpacked(), canvas.region());
        if (painter.region.empty()) continue;
        if (const auto flood = floods.find(keys[i]); flood != floods.end()) {
            for (const Span& span : flood->second) paintSpan(painter.surface, span, label);
        }
        if (std::holds_alternative<Picture>(stand.shape))
            stand = {stand.id, Polygon{outlineOf(stand.shape, {}).points}, {label, label, Join::Round, false, 0}};
        setPlainColor(stand.style, label);
        stand.style.antialias = false;
        if (stand.style.fill) setPlainFill(stand.style, label);
        paint(painter, stand);
    }
    return map;
}

double share(std::size_t part, std::size_t whole) {
    return whole == 0 ? 1 : static_cast<double>(part) / static_cast<double>(whole);
}

double shareMatchedIn(const InkedImage& picture, const Image& other, int tolerance) {
    std::size_t matched = 0;
    forEachInkPixel(picture,
                    [&](Pixel p, Rgba color) { matched += findColorNear(other, p, tolerance, color) ? 1U : 0U; });
    return share(matched, picture.inkCount);
}

} // namespace

Reference referenceFor(Scene scene) {
    FloodAreas floods;
    InkedImage picture = inked(render(scene, {1, &floods}), scene.canvas().background);
    const std::vector<Key> keys = scene.keys();
    std::vector<OwnedPixels> owners;
    owners.reserve(keys.size());
    for (const Key key : keys) owners.push_back({key, {}});
    forEachInkPixel(inked(ownerMap(scene, keys, floods), black),
                    [&](Pixel p, Rgba label) { owners[(label & ~pack(black)) - 1].pixels.push_back(p); });
    std::erase_if(owners, [](const OwnedPixels& owner) { return owner.pixels.empty(); });
    return {std::move(scene), std::move(picture), std::move(owners)};
}

double matchedShare(const Reference& reference, const OwnedPixels& owner, const InkedImage& submitted, int tolerance) {
    const auto isMatched = [&](Pixel p) {
        return findColorNear(submitted.image, p, tolerance, reference.picture.image.row(p.y)[p.x]).has_value();
    };
    return share(static_cast<std::size_t>(std::ranges::count_if(owner.pixels, isMatched)), owner.pixels.size());
}

Judgement judge(const Reference& reference, const InkedImage& submitted, int tolerance) {
    Judgement judgement;
    const double submittedMatched = shareMatchedIn(submitted, reference.picture.image, tolerance);
    judgement.stray = 1 - submittedMatched;
    judgement.agreement = std::min(submittedMatched, shareMatchedIn(reference.picture, submitted.image, tolerance));
    judgement.passes = submittedMatched >= 1 - mostStray && submitted.background == reference.picture.background &&
                       submitted.image.region() == reference.picture.image.region();
    const Steps steps(reference.owners.size());
    for (const OwnedPixels& owner : reference.owners) {
        steps.reach(judgement.matched.size());
        judgement.matched.push_back(matchedShare(reference, owner, submitted, tolerance));
        judgement.passes = judgement.passes && judgement.matched.back() >= leastMatched;
    }
    return judgement;
}

} // namespace rastrum
