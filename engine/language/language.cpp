#include "engine/language/language.hpp"

#include "engine/language/catalogue.hpp"
#include "engine/language/plural_rule.hpp"
#include "engine/language/translate.hpp"
#include "engine/system/environment.hpp"

#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>
#include <utility>

namespace rastrum {
namespace {

struct Translation {
    const Language* language = nullptr;
    Catalogue catalogue;
    std::string pluralRule;
};

/// Null for English.
std::atomic<const Translation*> chosenTranslation = nullptr;
thread_local bool heldToEnglish = false;

const Translation* translationInUse() { return heldToEnglish ? nullptr : chosenTranslation.load(); }

std::vector<std::string> partsBetween(std::string_view list, char separator) {
    std::vector<std::string> parts;
    while (!list.empty()) {
        parts.emplace_back(list.substr(0, list.find(separator)));
        list.remove_prefix(std::min(list.size(), parts.back().size() + 1));
    }
    return parts;
}

/// "zh_CN.UTF-8" and "zh-Hans-CN" are names, and a name may be more exact than a language's code.
const Language* languageOf(std::string_view locale) {
    std::string name(locale.substr(0, locale.find_first_of(".@")));
    std::ranges::replace(name, '-', '_');
    for (const Language& language : languages()) {
        if (name == language.code || name.starts_with(language.code + '_') ||
            std::ranges::count(language.aliases, name) > 0)
            return &language;
    }
    return nullptr;
}

/// A catalogue is read when it is first wanted, and kept, as its texts are handed out by address.
const Translation* translationInto(const Language& language) {
    if (&language == languages().data()) return nullptr;
    static std::mutex mutex;
    static auto* const read = new std::map<const Language*, Translation>();
    const std::scoped_lock lock(mutex);
    if (!read->contains(&language)) {
        const std::string_view text =
            catalogueFiles()[static_cast<std::size_t>(&language - languages().data()) - 1].text;
        const std::string forms = headerField(text, "Plural-Forms");
        (*read)[&language] = {&language, readCatalogue(text), forms.substr(forms.find("plural=") + 7)};
    }
    return &read->at(&language);
}

const std::string* translationOf(std::string_view key, std::size_t count = 1) {
    const Translation* const translation = translationInUse();
    if (translation == nullptr || key.empty()) return nullptr;
    const auto entry = translation->catalogue.find(key);
    if (entry == translation->catalogue.end()) return nullptr;
    const std::vector<std::string>& forms = entry->second;
    const std::string& form =
        forms[forms.size() == 1 ? 0 : std::min(pluralForm(translation->pluralRule, count), forms.size() - 1)];
    return form.empty() ? nullptr : &form;
}

} // namespace

std::span<const Language> languages() {
    static const std::vector<Language> all = [] {
        std::vector<Language> found{{"en", "English", {"C", "POSIX"}}};
        for (const CatalogueFile& file : catalogueFiles()) {
            found.push_back({headerField(file.text, "Language"), headerField(file.text, "X-Language-Name"),
                             partsBetween(headerField(file.text, "X-Also-For"), ' ')});
        }
        return found;
    }();
    return all;
}

const Language& preferredLanguage() {
    std::vector<std::string> wanted = partsBetween(environmentVariable("LANGUAGE"), ':');
    const std::string locale = localeFor("LC_MESSAGES");
    const std::vector<std::string> otherwise = locale.empty() ? systemLanguages() : std::vector{locale};
    wanted.insert(wanted.end(), otherwise.begin(), otherwise.end());
    for (const std::string& name : wanted) {
        if (const Language* language = languageOf(name)) return *language;
    }
    return languages().front();
}

void setLanguage(std::string_view locale) {
    const Language* const language = languageOf(locale);
    chosenTranslation = language != nullptr ? translationInto(*language) : nullptr;
}

const Language& currentLanguage() {
    const Translation* const translation = translationInUse();
    return translation != nullptr ? *translation->language : languages().front();
}

InEnglish::InEnglish(bool wanted) : before_(std::exchange(heldToEnglish, heldToEnglish || wanted)) {}
InEnglish::~InEnglish() { heldToEnglish = before_; }
bool InEnglish::holds() { return heldToEnglish; }

const char* tr(const char* english) {
    const std::string* const found = translationOf(english);
    return found != nullptr ? found->c_str() : english;
}

std::string_view tr(std::string_view english) {
    const std::string* const found = translationOf(english);
    return found != nullptr ? *found : english;
}

const char* trIn(std::string_view context, const char* english) {
    const std::string* const found = translationOf(std::string(context) + contextEnd + english);
    return found != nullptr ? found->c_str() : english;
}

std::string formatTranslated(std::string_view english, fmt::format_args arguments) {
    return fmt::vformat(tr(english), arguments);
}

std::string formatCounted(std::size_t count, const char* one, const char* many, fmt::format_args arguments) {
    const std::string* const found = translationOf(one, count);
    return fmt::vformat(found != nullptr ? found->c_str() : count == 1 ? one : many, arguments);
}

std::vector<std::string_view> inEveryLanguage(std::string_view english) {
    std::vector texts{english};
    for (const Language& language : languages().subspan(1)) {
        const Catalogue& catalogue = translationInto(language)->catalogue;
        if (const auto entry = catalogue.find(english); entry != catalogue.end() && !english.empty())
            texts.emplace_back(entry->second[0]);
    }
    return texts;
}

std::string allTranslations() {
    std::string text;
    if (const Translation* const translation = translationInUse()) {
        for (const auto& entry : translation->catalogue) {
            for (const std::string& form : entry.second) text += form;
        }
    }
    return text;
}

} // namespace rastrum
