#pragma once

#include "engine/grading/causes.hpp"
#include "engine/script/script.hpp"

#include <array>
#include <mutex>

namespace rastrum {

enum class Verdict : std::uint8_t { Pass, Fail, Missing };

std::string_view verdictName(Verdict verdict);

constexpr int defaultTolerance = 2;
constexpr int largestTolerance = 50;

/// A primitive at fault.
struct Fault {
    std::string id;
    /// "polygon, Bresenham".
    std::string description;
    double matched = 0;
    /// The script lines that made and changed it.
    std::vector<int> lines = {};
};

struct PictureResult {
    Verdict verdict = Verdict::Missing;
    /// False if there is no file, or it is not a picture.
    bool wasRead = false;
    double agreement = 0;
    std::vector<Fault> faults = {};
    std::vector<Finding> findings = {};
    std::vector<std::string> notes = {};

    /// Each kind once, in the order of `Cause`.
    std::vector<Cause> causes() const;
};

/// The scene as it would be if its script were misread.
using Rereader = std::function<Scene(bool reverseTurns, bool ignoreClips)>;

/// One expected picture, against which any number of threads may check submissions.
class Comparison {
public:
    explicit Comparison(Scene scene, Rereader reread = {})
        : truth_(referenceFor(std::move(scene))), reread_(std::move(reread)) {}

    const Reference& reference() const { return truth_; }
    InkedImage prepare(Image submitted) const { return inked(std::move(submitted), truth_.scene.canvas().background); }
    PictureResult check(const InkedImage& submitted, int tolerance) const;

private:
    const Scene& misread(bool reverseTurns, bool ignoreClips) const;
    std::vector<Reading> readingsFor(const Region& size) const;
    void diagnose(const InkedImage& submitted, int tolerance, PictureResult& result) const;

    Reference truth_;
    Rereader reread_;
    /// Made when the first picture fails: with turns reversed, with clips ignored, and with both.
    mutable std::once_flag misreadingsMade_;
    mutable std::array<Scene, 3> misreadings_;
    /// Made when the first picture of the right size fails.
    mutable std::once_flag readingsMade_;
    mutable std::vector<Reading> readings_;
};

/// Rereads `text`, which must outlive the result, as far as `lastLine`.
Rereader rereaderFor(std::string_view text, const ScriptOptions& options, int lastLine);

} // namespace rastrum
