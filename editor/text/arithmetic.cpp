#include "editor/text/arithmetic.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

#include <charconv>
#include <cmath>

namespace rastrum::editor {
namespace {

/// With the signs and digits of a Chinese input method, or of a word processor, as ASCII.
std::string plainForms(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const char32_t c = takeCharacter(text);
        const std::size_t sign = std::u32string_view(U"×÷−–。\u3000\u00A0\t").find(c);
        appendCharacter(plain, sign != std::u32string_view::npos ? U"*/--.   "[sign]
                               : c >= 0xFF01 && c <= 0xFF5E      ? c - 0xFF01 + '!'
                                                                 : c);
    }
    return plain;
}

/// Recursive descent. What cannot be read is left in `rest`, or else sets `failed`.
struct Reader {
    std::string_view rest;
    bool failed = false;
    int depth = 0;

    void skipSpaces() { rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of(' '))); }

    bool take(char sign) {
        skipSpaces();
        if (!rest.starts_with(sign)) return false;
        rest.remove_prefix(1);
        return true;
    }

    double number() {
        double value = 0;
        const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value);
        failed = failed || error != std::errc();
        rest.remove_prefix(static_cast<std::size_t>(end - rest.data()));
        return value;
    }

    double factor() {
        constexpr int deepest = 50;
        const double sign = take('-') ? -1 : 1;
        take('+');
        if (depth == deepest || !take('(')) return sign * number();
        ++depth;
        const double inside = sum();
        --depth;
        failed = !take(')') || failed;
        return sign * inside;
    }

    double product() {
        for (double value = factor();;) {
            if (take('*')) value *= factor();
            else if (take('/')) value /= factor();
            else return value;
        }
    }

    double sum() {
        for (double value = product();;) {
            if (take('+')) value += product();
            else if (take('-')) value -= product();
            else return value;
        }
    }
};

} // namespace

Result<double> evaluate(std::string_view typed, std::string_view unit) {
    std::string text = plainForms(typed);
    text.erase(text.find_last_not_of(' ') + 1);
    if (const std::string suffix = plainForms(unit); text.ends_with(suffix)) text.resize(text.size() - suffix.size());
    Reader reader{text};
    const double value = reader.sum();
    reader.skipSpaces();
    if (reader.failed || !reader.rest.empty())
        return Failure{tr("{} is not a number or a sum such as 10+5", inQuotes(typed))};
    if (!std::isfinite(value)) return Failure{tr("{} has no value", inQuotes(typed))};
    return value + 0.0;
}

} // namespace rastrum::editor
