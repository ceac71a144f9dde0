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
    /// For exercises: what its failures have in common, a sentence each.
    std::vector<std::string> patterns = {};
};

struct Grades {
    std::vector<ExpectedPicture> pictures;
    std::vector<Submission> submissions;
    int tolerance = defaultTolerance;
    /// Whether every picture is an exercise, as `rastrum exercises` writes them.
    bool areExercises = false;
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
    /// If given, the grades name each folder by its way from this one.
    Path namesFrom = {};
};

/// In the order in which they are saved. A name that is saved twice stands for its last picture.
std::vector<ExpectedPicture> picturesOf(std::string_view script, const ScriptOptions& options);

/// The folder's file for the picture that `saveCanvas` would write as `fileName`, with any picture's extension.
std::optional<Path> findPicture(const Path& folder, const std::string& fileName);

/// A submitted picture that is larger than this is refused before it is decoded.
int largestSideFor(const Canvas& canvas);

/// Checks each folder's pictures against those that the script saves. Only the pictures being checked are in memory.
Grades grade(std::string_view script, std::span<const Path> folders, const GradingOptions& options);

/// What is wrong with a picture, a sentence a line. Safe for a terminal, but not yet for HTML.
std::vector<std::string> describe(const PictureResult& result);

/// "fail, agreement 0.051".
std::string verdictInWords(const PictureResult& result);

/// "flipped, anticlockwise"; empty if there is none.
std::string causeList(const PictureResult& result, std::string_view separator = ", ");

std::size_t passCount(const Submission& submission);

/// The folders that pass every picture.
std::size_t perfectCount(const Grades& grades);

} // namespace rastrum
