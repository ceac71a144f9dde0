#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// The language of messages. It is English until the program sets another.

namespace rastrum {

struct Language {
    /// "en", "zh_CN".
    std::string code;
    /// In itself.
    std::string name;
    /// Other locales that it serves.
    std::vector<std::string> aliases = {};
};

/// English first.
std::span<const Language> languages();

/// The first one that LANGUAGE lists, or else that of LC_ALL, LC_MESSAGES or LANG, or else the system's. No locale
/// needs to be installed.
const Language& preferredLanguage();

/// For all threads. Takes a code or a locale's name, such as "zh_CN.UTF-8"; one that is not known gives English.
void setLanguage(std::string_view locale);

/// The calling thread's.
const Language& currentLanguage();

/// While this lives, the calling thread's messages are English: for what other programs read.
class InEnglish {
public:
    explicit InEnglish(bool wanted = true);
    InEnglish(const InEnglish&) = delete;
    InEnglish& operator=(const InEnglish&) = delete;
    ~InEnglish();

    static bool holds();

private:
    bool before_;
};

} // namespace rastrum
