#include "engine/script/arguments.hpp"

#include "engine/geometry/pixel.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/limits.hpp"
#include "engine/support/text.hpp"
#include "engine/support/word_characters.hpp"

namespace rastrum {

CommandError Arguments::missing(std::string_view what) const {
    return {words_.back().substr(words_.back().size()), tr("{} is missing", tr(what)), {}, true};
}

std::string_view Arguments::word(std::string_view what) {
    if (left() == 0) throw missing(what);
    return words_[next_++];
}

std::string Arguments::id(std::string_view what) { return withPlainDigits(word(what)); }

std::string_view Arguments::rest(std::string_view what) {
    const char* const start = word(what).data();
    next_ = words_.size();
    return {start, last().data() + last().size()};
}

double Arguments::number(std::string_view what) {
    const std::optional<double> value = parseNumber(word(what));
    if (!value)
        throw CommandError{last(), tr("expected a number for {}, not {}", tr(what), inQuotes(last())), {}, true};
    if (!std::isfinite(*value))
        throw CommandError{last(), tr("{} must be a finite number, not NaN or infinity", tr(what))};
    return *value;
}

double Arguments::numberIn(double least, double most, std::string_view what) {
    const double value = number(what);
    if (value < least || value > most) {
        const auto grouped = [](double v) { return groupedDigits(static_cast<unsigned>(v)); };
        throw CommandError{last(), tr("{} must be within the limit of {} to {}, not {}", tr(what), grouped(least),
                                      grouped(most), inQuotes(last()))};
    }
    return value;
}

int Arguments::wholeIn(int least, int most, std::string_view what) { return nearestWhole(numberIn(least, most, what)); }

double Arguments::coordinate(std::string_view what, double limitFactor) {
    const double value = number(what);
    if (std::abs(value) > limits::coordinate * limitFactor) {
        throw CommandError{last(), tr("{} is beyond the coordinate limit of ±100,000,000", inQuotes(last()))};
    }
    return value;
}

Point Arguments::point() {
    if (left() >= 2) {
        const Pixel plain{shortWholeNumber(peek(0)), shortWholeNumber(peek(1))};
        if (std::min(plain.x, plain.y) >= 0 && std::max(plain.x, plain.y) <= limits::coordinate) {
            next_ += 2;
            return centreOf(plain);
        }
    }
    return {coordinate(phrase("an x coordinate")), coordinate(phrase("a y coordinate"))};
}

Color Arguments::color() {
    const auto channel = [this](std::string_view what) { return static_cast<std::uint8_t>(wholeIn(0, 255, what)); };
    return {channel(phrase("red")), channel(phrase("green")), channel(phrase("blue")),
            numberIsNext() ? channel(phrase("alpha")) : std::uint8_t{255}};
}

void Arguments::finish() const {
    if (left() > 0)
        throw CommandError{peek(), tr("unexpected {} after the end of the command", inQuotes(peek())), {}, true};
}

CommandError Arguments::unknownKeyword(std::string_view given, const Words& names, std::string_view what) {
    CommandError error{given, tr("{} is not {}", inQuotes(given), tr(what)), {}, parseNumber(given).has_value()};
    const std::optional<std::string_view> nearest = nearestWord(given, names);
    error.hint = nearest
                     ? tr("did you mean '{}'?", *nearest)
                     : tr("expected one of: {}", joined(std::vector<std::string>(names.begin(), names.end()), ", "));
    return error;
}

} // namespace rastrum
