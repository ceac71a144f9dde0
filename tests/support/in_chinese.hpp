#pragma once

#include "engine/language/language.hpp"

#include <algorithm>

namespace rastrum::test {

struct InChinese {
    InChinese() { setLanguage("zh_CN"); }
    InChinese(const InChinese&) = delete;
    InChinese& operator=(const InChinese&) = delete;
    ~InChinese() { setLanguage("en"); }
};

inline bool hasChinese(std::string_view text) {
    return std::ranges::any_of(text, [](char lead) { return lead >= '\xE4' && lead <= '\xE9'; });
}

} // namespace rastrum::test
