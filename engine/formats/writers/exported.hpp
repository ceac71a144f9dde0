#pragma once

#include <atomic>
#include <string>
#include <vector>

namespace rastrum {

struct ExportOptions {
    /// Each pixel becomes this many by this many. For SVG it multiplies the size shown.
    int scale = 1;
    int threads = 0;
    /// If another thread sets this while the file's contents are being made, no file is written.
    const std::atomic<bool>* cancelled = nullptr;
};

struct Exported {
    std::string bytes;
    /// What the format could not keep.
    std::vector<std::string> warnings = {};
    double rasterMilliseconds = 0;
};

} // namespace rastrum
