#include "engine/grading/compare.hpp"

#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <set>

namespace rastrum {
namespace {

Fault faultOf(const Primitive& primitive, double matched) {
    const std::string_view algorithm = algorithmName(primitive.shape);
    const std::string_view kind =
        std::holds_alternative<Curve>(primitive.shape) ? tr("curve") : tr(kindName(primitive.shape));
    return {primitive.id, algorithm.empty() ? std::string(kind) : tr("{}, {}", kind, algorithm), matched};
}

/// How many pieces of `picture` the owner's pixels lie on or near.
std::size_t piecesAlong(const Reference& reference, const OwnedPixels& owner, const InkedImage& picture,
                        InkPieces& pieces, int tolerance) {
    std::set<std::size_t> found;
    for (const Pixel p : owner.pixels) {
        const Rgba color = reference.picture.image.row(p.y)[p.x];
        if (color == picture.background) continue;
        if (const std::optional<Pixel> near = findColorNear(picture.image, p, tolerance, color))
            found.insert(pieces.pieceAt(*near));
    }
    return found.size();
}

void noteGaps(const Reference& reference, const Judgement& judgement, const InkedImage& submitted, int tolerance,
              PictureResult& result) {
    InkPieces expectedPieces(reference.picture);
    InkPieces submittedPieces(submitted);
    for (std::size_t i = 0; i < reference.owners.size(); ++i) {
        const OwnedPixels& owner = reference.owners[i];
        const Primitive& primitive = reference.scene.at(owner.key);
        if (judgement.matched[i] < leastMatched || !hasOutline(primitive.shape)) continue;
        const std::size_t pieces = piecesAlong(reference, owner, submitted, submittedPieces, tolerance);
        if (pieces > 1 && pieces > piecesAlong(reference, owner, reference.picture, expectedPieces, 0)) {
            result.notes.push_back(tr("{} has gaps: its outline falls into {} pieces", inQuotes(primitive.id), pieces));
        }
    }
}

Scene onCanvas(Scene scene, const Region& size, Origin origin) {
    static_cast<void>(scene.apply(SetCanvas{{size.width(), size.height(), scene.canvas().background, origin}}));
    return scene;
}

Origin opposite(Origin origin) { return origin == Origin::TopLeft ? Origin::BottomLeft : Origin::TopLeft; }

} // namespace

std::string_view verdictName(Verdict verdict) {
    return verdict == Verdict::Pass ? "pass" : verdict == Verdict::Fail ? "fail" : "missing";
}

std::vector<Cause> PictureResult::causes() const {
    std::set<Cause> kinds;
    for (const Finding& finding : findings) kinds.insert(finding.cause);
    return {kinds.begin(), kinds.end()};
}

const Scene& Comparison::misread(bool reverseTurns, bool ignoreClips) const {
    if (!reread_ || !(reverseTurns || ignoreClips)) return truth_.scene;
    std::call_once(misreadingsMade_, [this] {
        misreadings_ = {reread_(true, false), reread_(false, true), reread_(true, true)};
    });
    return misreadings_[!ignoreClips ? 0 : !reverseTurns ? 1 : 2];
}

std::vector<Reading> Comparison::readingsFor(const Region& size) const {
    const Origin trueOrigin = truth_.scene.canvas().origin;
    std::vector<Reading> readings;
    for (const bool anticlockwise : {false, true}) {
        for (const bool flipped : {false, true}) {
            const Origin origin = flipped ? opposite(trueOrigin) : trueOrigin;
            const auto reread = [&](bool unclipped) {
                // Mirroring the picture reverses every turn, so to look clockwise again they are reversed in the scene.
                return onCanvas(misread(anticlockwise != flipped, unclipped), size, origin);
            };
            Scene scene = reread(false);
            if (std::ranges::any_of(readings, [&](const Reading& r) { return r.reference.scene == scene; })) continue;
            Reading reading{{}, referenceFor(std::move(scene)), std::nullopt};
            if (Scene whole = reread(true); whole != reading.reference.scene)
                reading.unclipped = referenceFor(std::move(whole));
            if (flipped)
                reading.assumptions.push_back({Cause::Flipped, origin == Origin::BottomLeft
                                                                   ? tr("the origin is at the bottom")
                                                                   : tr("the origin is at the top")});
            if (anticlockwise)
                reading.assumptions.push_back(
                    {Cause::Anticlockwise, tr("rotate turns anticlockwise"), "", tr("rotate turns the other way")});
            readings.push_back(std::move(reading));
        }
    }
    return readings;
}

void Comparison::diagnose(const InkedImage& submitted, int tolerance, PictureResult& result) const {
    const Image& expected = truth_.picture.image;
    std::vector<Reading> resized;
    if (submitted.image.region() != expected.region()) {
        result.findings.push_back({Cause::Size, tr("the picture is {}×{} instead of {}×{}", submitted.image.width,
                                                   submitted.image.height, expected.width, expected.height)});
        resized = readingsFor(submitted.image.region());
    } else {
        std::call_once(readingsMade_, [&] { readings_ = readingsFor(expected.region()); });
    }
    const Color paper = dominantColor(submitted.image);
    const std::optional<InkedImage> onOtherPaper =
        pack(paper) != submitted.background && paper != dominantColor(expected)
            ? std::optional(inked(submitted.image, paper))
            : std::nullopt;
    const Explanation explanation =
        explain(resized.empty() ? readings_ : resized, onOtherPaper ? *onOtherPaper : submitted, tolerance);
    result.findings.insert(result.findings.end(), explanation.findings.begin(), explanation.findings.end());
    if (explanation.nearest != nullptr) {
        std::string assumed;
        for (const Finding& finding : explanation.nearest->assumptions)
            assumed = assumed.empty() ? finding.detail : tr("{} and {}", assumed, finding.detail);
        result.notes.push_back(tr("it agrees better if {}, but that does not explain all of it", assumed));
    }
}

PictureResult Comparison::check(const InkedImage& submitted, int tolerance) const {
    const Judgement judgement = judge(truth_, submitted, tolerance);
    PictureResult result{judgement.passes ? Verdict::Pass : Verdict::Fail, true, judgement.agreement};
    noteGaps(truth_, judgement, submitted, tolerance, result);
    if (judgement.passes) return result;

    diagnose(submitted, tolerance, result);
    if (result.findings.empty() && judgement.stray > mostStray)
        result.notes.push_back(tr("{}% of the submitted ink is stray", roundedNumber(100 * judgement.stray, 1)));
    std::set<std::string> named;
    for (std::size_t i = 0; i < truth_.owners.size(); ++i) {
        if (judgement.matched[i] >= leastMatched) continue;
        result.faults.push_back(faultOf(truth_.scene.at(truth_.owners[i].key), judgement.matched[i]));
        named.insert(result.faults.back().id);
    }
    // A line that was not clipped has all its pixels, and is at fault for the ones that it should not have.
    for (const Finding& finding : result.findings) {
        const std::optional<Key> key = truth_.scene.keyOf(finding.id);
        if (key && named.insert(finding.id).second) result.faults.push_back(faultOf(truth_.scene.at(*key), 1));
    }
    return result;
}

Rereader rereaderFor(std::string_view text, const ScriptOptions& options, int lastLine) {
    return [=](bool reverseTurns, bool ignoreClips) {
        ScriptOptions misread = options;
        misread.rotateAnticlockwise = reverseTurns;
        misread.ignoreClips = ignoreClips;
        return sceneAtLine(text, misread, lastLine);
    };
}

} // namespace rastrum
