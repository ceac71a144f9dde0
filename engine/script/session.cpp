#include "engine/script/session.hpp"

#include "engine/language/translate.hpp"
#include "engine/script/commands.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/progress.hpp"
#include "engine/support/text.hpp"

namespace rastrum {
namespace {

/// More than these help nobody. A file with so many errors is not a script, and is given up.
constexpr std::size_t mostReported = 1000;
constexpr std::size_t mostErrors = 100'000;

/// The second word of the next line, if that is plainly written. It is only a guess.
std::string_view likelyNextId(std::string_view unread) {
    constexpr std::size_t furthest = 48;
    const std::string_view near = unread.substr(0, furthest);
    const std::size_t start = near.find(' ') + 1;
    return near.substr(start, near.find(' ', start) - start);
}

CommandError unknownCommand(std::string_view word) {
    if (parseNumber(word)) return {word, tr("expected a command, not the number {}", inQuotes(word))};
    Words names;
    for (const Command& command : commands()) names.push_back(command.name);
    const std::optional<std::string_view> nearest = nearestWord(word, names);
    return {word, tr("unknown command {}", inQuotes(word)), nearest ? tr("did you mean '{}'?", *nearest) : ""};
}

/// These do the same whether or not each group's shapes have been brought together yet.
bool ignoresOrder(std::string_view command) {
    constexpr std::array<std::string_view, 6> others{"group", "translate", "rotate", "scale", "shear", "transform"};
    return command.starts_with("draw") || (command.starts_with("set") && command != "setGroup") ||
           std::ranges::find(others, command) != others.end();
}

} // namespace

void Session::run(std::string_view text, std::size_t start) {
    text_ = text;
    unread_ = text.substr(start);
    detected_.reset();
    const Steps steps(text.size());
    while (!unread_.empty() && !summary.ended) {
        steps.reach(text.size() - unread_.size());
        words_.clear();
        const std::string_view line = takeLine(unread_);
        splitWords(line, words_);
        ++linesRead_;
        if (words_.empty()) continue;
        scene.prefetch(likelyNextId(unread_));
        step.line = linesRead_;
        try {
            runCommand(line);
        } catch (const std::bad_alloc&) {
            throw ScriptOutOfMemory(step.line, scene.size());
        }
        if (hooks.stepped && !hooks.stepped(step, scene)) summary.ended = true;
        atFirstCommand = false;
        step.command = {};
        step.key.reset();
        step.pivot.reset();
        step.clip.reset();
        step.savedAs.clear();
    }
    gatherScattered(editor(), scattering_);
}

void Session::runCommand(std::string_view line) {
    const Command* const command = findCommand(words_[0]);
    if (command == nullptr)
        return report(Severity::Error, summary.errors < mostReported ? unknownCommand(words_[0]) : CommandError{});
    if (!scattering_.empty() && !ignoresOrder(command->name)) gatherScattered(editor(), scattering_);
    try {
        if (command->takesQuotes) splitWithQuotes(*command, line, words_);
        const bool acrossLines = command->takesPointList && gatherCountedPoints();
        Arguments arguments(words_, acrossLines);
        command->run(arguments, *this);
        step.command = command->name;
    } catch (CommandError& error) {
        if (error.wrongForm) error.hint = tr("expected: {} {}", command->name, command->arguments);
        report(Severity::Error, std::move(error));
    }
}

/// Takes the lines of numbers that follow a counted command, even a faulty one: they are not commands of their own.
bool Session::gatherCountedPoints() {
    if (!isCountedForm(words_)) return false;
    const std::size_t onFirstLine = words_.size();
    while (numbersAwaited(words_) > 0 && !unread_.empty()) {
        std::string_view after = unread_;
        const std::size_t before = words_.size();
        splitWords(takeLine(after), words_);
        if (words_.size() > before && !parseNumber(words_[before])) {
            words_.resize(before);
            break;
        }
        unread_ = after;
        ++linesRead_;
    }
    return words_.size() > onFirstLine;
}

void Session::report(Severity severity, CommandError error) {
    const std::size_t count = ++(severity == Severity::Error ? summary.errors : summary.warnings);
    if (summary.errors == mostErrors) {
        summary.ended = true;
        error = {words_[0], tr("giving up after 100,000 errors")};
    } else if (count > mostReported) {
        return;
    } else if (count == mostReported) {
        error.hint =
            severity == Severity::Error ? tr("further errors are not shown") : tr("further warnings are not shown");
    }
    if (!hooks.report) return;

    const auto offset = static_cast<std::size_t>(error.word.data() - text_.data());
    const std::size_t lineStart = offset == 0 ? 0 : text_.rfind('\n', offset - 1) + 1;
    std::string_view fromLine = text_.substr(lineStart);
    const auto linesDown = static_cast<int>(std::count(words_[0].data(), error.word.data(), '\n'));
    Diagnostic diagnostic{severity, step.line + linesDown, 1, std::move(error.message), std::move(error.hint)};
    pointAt(diagnostic, takeLine(fromLine), error.word);
    hooks.report(diagnostic);
}

void Session::warn(std::string_view word, std::string message, std::string hint) {
    report(Severity::Warning, {word, std::move(message), std::move(hint)});
}

void Session::apply(Edit edit) {
    Result<Change> change = scene.apply(std::move(edit));
    if (!change) throw CommandError{subject(), change.failure().message};
    if (hooks.changed) hooks.changed(std::move(*change));
}

void Session::set(Key key, std::optional<Primitive> primitive) {
    apply(SetPrimitive{key, std::move(primitive)});
    step.key = key;
}

void Session::put(Primitive&& primitive, std::string_view idWord) {
    if (!hooks.changed && scene.tryAppend(primitive)) {
        step.key = scene.nextKey() - 1;
        return;
    }
    const std::optional<Key> old = scene.keyOf(primitive.id);
    set(old.value_or(scene.nextKey()), std::move(primitive));
    if (old) warn(idWord, tr("the id {} is in use: this replaces that primitive", inQuotes(idWord)));
}

Key Session::group(std::string id, std::vector<Key> members) {
    const bool watched = hooks.changed || hooks.stepped;
    if (!watched && std::ranges::none_of(members, [this](Key key) { return scene.groupOf(key).has_value(); }))
        return valueOrThrow(makeScatteredGroup(editor(), std::move(id), std::move(members), scattering_), subject());
    gatherScattered(editor(), scattering_);
    return valueOrThrow(makeGroup(editor(), std::move(id), std::move(members)), subject());
}

Path Session::fileToRead(std::string_view name, std::string_view word, std::string_view what) const {
    if (!options.folder) throw CommandError{word, tr("this script has no folder to read {} from", tr(what))};
    Path path = spelledAsOnDisk(*options.folder, Path(name).lexically_normal());
    if (name.find('\0') != std::string_view::npos || !staysInside(name) || !liesUnder(path, *options.folder))
        throw CommandError{word, tr("{} is not in or under the script's folder", inQuotes(name))};
    return path;
}

Dialect Session::ellipseDialect() {
    if (summary.isDocument) return Dialect::Year2020;
    if (options.dialect != Dialect::Auto) return options.dialect;
    if (!detected_) detected_ = detectDialect(text_);
    if (*detected_ != Dialect::Auto) return *detected_;
    if (!std::exchange(warnedOfDialect_, true)) {
        warn(words_[0], tr("nothing shows this script's dialect, so ellipses are read as two corners (2020)"),
             tr("if these are a centre and radii, use --dialect 2019"));
    }
    return Dialect::Year2020;
}

bool awaitsMorePoints(std::string_view text) {
    Words words;
    while (!text.empty()) {
        const std::size_t before = words.size();
        splitWords(takeLine(text), words);
        if (before > 0 && words.size() > before && !parseNumber(words[before])) return false;
    }
    const Command* const command = words.empty() ? nullptr : findCommand(words[0]);
    return command != nullptr && command->takesPointList && words.size() > 3 && isCountedForm(words) &&
           numbersAwaited(words) > 0;
}

} // namespace rastrum
