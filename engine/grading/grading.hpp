#pragma once

#include "engine/grading/compare.hpp"

namespace rastrum {

/// A picture that the script saves.
struct ExpectedPicture {
    /// As `saveCanvas` names it, without an extension.
    std::string name;
    std::string fileName;
    int line = 0;
};

struct Submission {
    Path folder;
    /// In the order of `Grades::pictures`.
    std::vector<PictureResult> results;
};

struct Grades {
    std::vector<ExpectedPicture> pictures;
    std::vector<Submission> submissions;
    int tolerance = defaultTolerance;
};

/// One picture of one folder, while its pixels are still at hand.
struct Checked {
    std::size_t submission = 0;
    std::size_t picture = 0;
    std::size_t total = 0;
    const PictureResult& result;
    const InkedImage& expected;
    /// Null if there is no file or it could not be read.
    const InkedImage* submitted = nullptr;
};

struct GradingOptions {
    ScriptOptions script;
    int tolerance = defaultTolerance;
    /// 0 means one for each core.
    int threads = 0;
    /// Called from several threads at once.
    std::function<void(const Checked&)> checked = {};
};

/// Checks each folder's pictures against those that the script saves. Only the pictures being checked are in memory.
Grades grade(std::string_view script, std::span<const Path> folders, const GradingOptions& options);

/// What is wrong with a picture, a sentence a line. Safe for a terminal, but not yet for HTML.
std::vector<std::string> describe(const PictureResult& result);

/// "flipped, anticlockwise"; empty if there is none.
std::string causeList(const PictureResult& result, std::string_view separator = ", ");

std::size_t passCount(const Submission& submission);

/// The folders that pass every picture.
std::size_t perfectCount(const Grades& grades);

} // namespace rastrum
