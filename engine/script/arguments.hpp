#pragma once

#include "engine/geometry/point.hpp"
#include "engine/image/color.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/words.hpp"

#include <span>

namespace rastrum {

/// Thrown to abandon a command. The interpreter turns it into a diagnostic; it never leaves the engine.
struct CommandError {
    /// A view into the script.
    std::string_view word;
    std::string message;
    std::string hint = {};
    /// Whether the hint should be the command's expected form.
    bool wrongForm = false;
};

template <class Value> struct Keyword {
    std::string_view name;
    Value value;
};

/// Reads a command's words from left to right. `what` is a `phrase` that names the argument in messages.
class Arguments {
public:
    /// `words` begins with the command's name.
    Arguments(std::span<const std::string_view> words, bool countedAcrossLines)
        : words_(words), countedAcrossLines_(countedAcrossLines) {}

    /// Whether the command gave a count of points, and they came on the lines after it.
    bool countedAcrossLines() const { return countedAcrossLines_; }

    std::size_t left() const { return words_.size() - next_; }
    std::string_view peek(std::size_t ahead = 0) const { return words_[next_ + ahead]; }
    std::string_view last() const { return words_[next_ - 1]; }
    bool numberIsNext() const { return left() > 0 && parseNumber(peek()).has_value(); }

    std::string_view word(std::string_view what);
    std::string id(std::string_view what = phrase("an id"));
    /// The rest of the line as it was typed, without a comment.
    std::string_view rest(std::string_view what);

    /// Any finite number.
    double number(std::string_view what);
    double numberIn(double least, double most, std::string_view what);
    int wholeIn(int least, int most, std::string_view what);
    double coordinate(std::string_view what, double limitFactor = 1);
    Point point();
    Color color();

    template <class Value, std::size_t Count>
    Value keyword(const std::array<Keyword<Value>, Count>& choices, std::string_view what) {
        const std::string_view given = word(what);
        for (const Keyword<Value>& choice : choices) {
            if (given == choice.name) return choice.value;
        }
        Words names;
        for (const Keyword<Value>& choice : choices) {
            if (sameKeyword(given, choice.name)) return choice.value;
            names.push_back(choice.name);
        }
        throw unknownKeyword(given, names, what);
    }

    /// The first choice if the command has ended. Nothing may follow.
    template <class Value, std::size_t Count>
    Value finalKeyword(const std::array<Keyword<Value>, Count>& choices, std::string_view what) {
        const Value value = left() > 0 ? keyword(choices, what) : choices[0].value;
        finish();
        return value;
    }

    /// Refuses any words that are left.
    void finish() const;

    /// An error placed just after the last word.
    CommandError missing(std::string_view what) const;

private:
    static CommandError unknownKeyword(std::string_view given, const Words& names, std::string_view what);

    std::span<const std::string_view> words_;
    bool countedAcrossLines_;
    std::size_t next_ = 1;
};

} // namespace rastrum
