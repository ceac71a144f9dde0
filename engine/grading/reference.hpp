#pragma once

#include "engine/grading/ink.hpp"
#include "engine/scene/scene.hpp"

namespace rastrum {

/// The pixels of the picture that show one primitive.
struct OwnedPixels {
    Key key = 0;
    std::vector<Pixel> pixels;
};

/// What a scene should look like, and which primitive each pixel belongs to.
struct Reference {
    Scene scene;
    InkedImage picture;
    /// From the bottom up. Primitives that do not show are left out.
    std::vector<OwnedPixels> owners;
};

Reference referenceFor(Scene scene);

/// A primitive needs this share of its pixels matched, and a picture may have this share of its ink astray.
constexpr double leastMatched = 0.9;
constexpr double mostStray = 0.01;

struct Judgement {
    bool passes = false;
    /// The share of ink that the other picture matches, taken both ways round: the lower figure.
    double agreement = 0;
    /// The share of the submitted ink that has no match.
    double stray = 0;
    /// The share of each owner's pixels that is matched, in the order of `Reference::owners`.
    std::vector<double> matched;
};

Judgement judge(const Reference& reference, const InkedImage& submitted, int tolerance);

double matchedShare(const Reference& reference, const OwnedPixels& owner, const InkedImage& submitted, int tolerance);

} // namespace rastrum
