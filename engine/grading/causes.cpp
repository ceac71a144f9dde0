#include "engine/grading/causes.hpp"

#include "engine/grading/displacement.hpp"
#include "engine/render/render.hpp"
#include "engine/scene/shape_changes.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/progress.hpp"

#include <fmt/core.h>

#include <map>

namespace rastrum {
namespace {

/// Beyond this many primitives at fault, only causes that they all share are looked for.
constexpr std::size_t mostSearchedOneByOne = 64;

std::string colorWords(Color c) { return fmt::format("({}, {}, {})", c.r, c.g, c.b); }

Finding shiftOf(const std::string& id, Pixel shift) {
    if (id.empty())
        return {Cause::Shifted, tr("everything is shifted by ({}, {}) in the picture", shift.x, shift.y), id,
                tr("everything, by ({}, {}) in the picture", shift.x, shift.y)};
    return {Cause::Shifted, tr("shifted by ({}, {}) in the picture", shift.x, shift.y), id,
            tr("by ({}, {}) in the picture", shift.x, shift.y)};
}

/// Changes a copy of a reading's scene, one guess at a time, towards the submitted picture.
class Repair {
public:
    Repair(const Reading& reading, const InkedImage& submitted, int tolerance)
        : reading_(reading), submitted_(submitted), tolerance_(tolerance), scene_(reading.reference.scene),
          findings_(reading.assumptions) {}

    /// The guesses, if the scene redrawn with them passes.
    std::optional<std::vector<Finding>> attempt() {
        takeBackground();
        takeCommonShift();
        takeUnclipped();
        const Reference& now = current();
        const Judgement judgement = judge(now, submitted_, tolerance_);
        if (judgement.passes) return findings_;

        const auto atFault = static_cast<std::size_t>(
            std::ranges::count_if(judgement.matched, [](double m) { return m < leastMatched; }));
        const std::vector<Pixel> stray = strayPixels(now, submitted_, tolerance_);
        for (std::size_t i = 0; i < now.owners.size(); ++i) {
            stopIfCancelled();
            if (judgement.matched[i] < leastMatched)
                guessAt(now, now.owners[i], judgement.matched[i],
                        atFault <= mostSearchedOneByOne ? stray : std::span<const Pixel>());
        }
        if (changed_ && judge(current(), submitted_, tolerance_).passes) return findings_;
        return std::nullopt;
    }

private:
    const Reference& current() {
        if (std::exchange(changed_, false)) redrawn_ = referenceFor(scene_);
        return redrawn_ ? *redrawn_ : reading_.reference;
    }

    void edit(Edit change) {
        if (scene_.apply(std::move(change))) changed_ = true;
    }

    Shape shifted(const Shape& shape, Pixel shift) const {
        return transformed(shape, translation(centreOf({shift.x, scene_.canvas().yUp() ? -shift.y : shift.y})));
    }

    void takeBackground() {
        if (submitted_.background == reading_.reference.picture.background) return;
        Canvas canvas = scene_.canvas();
        canvas.background = unpack(submitted_.background);
        edit(SetCanvas{canvas});
        findings_.push_back({Cause::Color, tr("the background is {}", colorWords(canvas.background))});
    }

    void takeCommonShift() {
        const Reference& reference = reading_.reference;
        if (reference.owners.size() < 2) return;
        std::vector<Pixel> all;
        for (const OwnedPixels& owner : reference.owners)
            all.insert(all.end(), owner.pixels.begin(), owner.pixels.end());
        const std::optional<Pixel> shift =
            findShift(all, submitted_, strayPixels(reference, submitted_, tolerance_), tolerance_);
        // One large primitive that has moved must not pass for all of them.
        if (!shift || !std::ranges::all_of(reference.owners, [&](const OwnedPixels& o) {
                return fitsAt(o.pixels, *shift, submitted_, tolerance_);
            }))
            return;
        commonShift_ = *shift;
        for (const Key key : scene_.keys()) {
            Primitive primitive = scene_.at(key);
            primitive.shape = shifted(primitive.shape, *shift);
            edit(SetPrimitive{key, std::move(primitive)});
        }
        findings_.push_back(shiftOf("", *shift));
    }

    void takeUnclipped() {
        if (!reading_.unclipped) return;
        const Reference& whole = *reading_.unclipped;
        for (const OwnedPixels& owner : whole.owners) {
            Primitive primitive = whole.scene.at(owner.key);
            const std::optional<Key> key = scene_.keyOf(primitive.id);
            if (!key || reading_.reference.scene.at(*key).shape == primitive.shape) continue;
            // Only the pixels that clipping would have removed can tell.
            std::vector<Pixel> cut;
            for (const Pixel p : owner.pixels) {
                if (!findColorNear(reading_.reference.picture.image, p, tolerance_, whole.picture.image.row(p.y)[p.x]))
                    cut.push_back(p);
            }
            if (cut.empty() || !fitsAt(cut, commonShift_, submitted_, tolerance_)) continue;
            findings_.push_back({Cause::Unclipped, tr("drawn whole, as if it had not been clipped"), primitive.id});
            primitive.shape = shifted(primitive.shape, commonShift_);
            edit(SetPrimitive{*key, std::move(primitive)});
        }
    }

    /// The colour that is found near nearly all of the pixels, once they are shifted.
    std::optional<Color> colorAlong(std::span<const Pixel> pixels, Pixel shift) const {
        std::map<Rgba, std::size_t> votes;
        for (const Pixel p : pixels) {
            const auto found = findNear(submitted_.image, {p.x + shift.x, p.y + shift.y}, tolerance_,
                                        [&](Rgba c) { return c != submitted_.background; });
            if (found) ++votes[submitted_.image.row(found->y)[found->x]];
        }
        const auto best = std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; });
        if (best == votes.end() || best->second * 2 < pixels.size()) return std::nullopt;
        return unpack(best->first);
    }

    /// Whether the colour is just that of what the primitive would have covered.
    bool showsWhatIsBeneath(const OwnedPixels& owner, Color color) const {
        const Pixel middle = owner.pixels[owner.pixels.size() / 2];
        const Canvas& canvas = scene_.canvas();
        Image beneath = filledImage(canvas.width, canvas.height, canvas.background);
        const Region region = scene_.hasFloodFills() ? canvas.region() : canvas.pictureRegion(regionOf(middle, middle));
        renderPlaces(beneath, scene_, {0, scene_.placeOf(owner.key)}, region, {1});
        return over(beneath.at(middle.x, middle.y), white) == color;
    }

    void guessAt(const Reference& now, const OwnedPixels& owner, double matched, std::span<const Pixel> stray) {
        Primitive primitive = scene_.at(owner.key);
        const auto colorAt = [&](Pixel p) { return now.picture.image.at(p.x, p.y); };
        const Color expected = colorAt(owner.pixels[owner.pixels.size() / 2]);
        const std::optional<Color> inPlace =
            fitsAt(owner.pixels, {}, submitted_, tolerance_) ? colorAlong(owner.pixels, {}) : std::nullopt;
        const bool recolored = inPlace && inPlace != expected && !showsWhatIsBeneath(owner, *inPlace);
        const std::optional<Pixel> shift = recolored ? Pixel{} : findShift(owner.pixels, submitted_, stray, tolerance_);
        if (!shift) {
            if (matched >= 0.5) return;
            findings_.push_back({Cause::Absent, tr("not drawn"), primitive.id});
            return edit(SetPrimitive{owner.key, std::nullopt});
        }
        if (*shift != Pixel{}) {
            findings_.push_back(shiftOf(primitive.id, *shift));
            primitive.shape = shifted(primitive.shape, *shift);
        }
        if (const std::optional<Color> color = colorAlong(owner.pixels, *shift); color && color != expected) {
            findings_.push_back({Cause::Color,
                                 tr("drawn in {} instead of {}", colorWords(*color), colorWords(expected)),
                                 primitive.id});
            (primitive.style.fill == expected ? *primitive.style.fill : primitive.style.color) = *color;
        }
        edit(SetPrimitive{owner.key, std::move(primitive)});
    }

    const Reading& reading_;
    const InkedImage& submitted_;
    int tolerance_;
    Scene scene_;
    std::vector<Finding> findings_;
    Pixel commonShift_;
    bool changed_ = false;
    std::optional<Reference> redrawn_;
};

/// Fewer findings make the better explanation. A symmetric shape that is flipped also looks shifted, and a shift, which
/// can be fitted to anything, is the weaker claim.
std::pair<std::size_t, std::ptrdiff_t> cost(const std::vector<Finding>& findings) {
    return {findings.size(), std::ranges::count(findings, Cause::Shifted, &Finding::cause)};
}

} // namespace

std::string_view causeName(Cause cause) {
    constexpr std::array names{"flipped", "anticlockwise", "color", "size", "shifted", "absent", "unclipped"};
    return names[static_cast<std::size_t>(cause)];
}

Explanation explain(std::span<const Reading> readings, const InkedImage& submitted, int tolerance) {
    constexpr double clearlyNearer = 0.2;
    Explanation best;
    double toBeat = 0;
    for (const Reading& reading : readings) {
        const Judgement judgement = judge(reading.reference, submitted, tolerance);
        if (judgement.passes) return {reading.assumptions};
        if (&reading == readings.data()) {
            toBeat = judgement.agreement + clearlyNearer;
        } else if (judgement.agreement > toBeat) {
            toBeat = judgement.agreement;
            best.nearest = &reading;
        }
    }
    for (const Reading& reading : readings) {
        std::optional<std::vector<Finding>> findings = Repair(reading, submitted, tolerance).attempt();
        if (findings && (best.findings.empty() || cost(*findings) < cost(best.findings))) best = {std::move(*findings)};
    }
    return best;
}

} // namespace rastrum
