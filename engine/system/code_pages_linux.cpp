#include "engine/system/code_pages.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

namespace rastrum {

std::optional<std::string> convertByName(std::string_view bytes, const std::string& from, const std::string& to,
                                         std::size_t unit, std::string_view substitute) {
    iconv_t opened = iconv_open(to.c_str(), from.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
    const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, iconv_close);
    std::string converted;
    std::array<char, 1 << 14> block{};
    // iconv only reads its input, though it is not declared so.
    char* in = const_cast<char*>(bytes.data());
    for (std::size_t inLeft = bytes.size(); inLeft > 0;) {
        char* out = block.data();
        std::size_t outLeft = block.size();
        const bool invalid =
            iconv(opened, &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1) && errno != E2BIG;
        converted.append(block.data(), out);
        if (invalid) {
            const std::size_t skipped = std::min(inLeft, unit);
            converted += substitute;
            in += skipped;
            inLeft -= skipped;
        }
    }
    return converted;
}

} // namespace rastrum
