#include "engine/groups/tree.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/command_functions.hpp"
#include "engine/support/text.hpp"
#include "engine/support/word_characters.hpp"

namespace rastrum::command {
namespace {

/// A primitive may itself be called "none". The keyword is then written in another case.
std::optional<Key> readTargetOrNone(Arguments& arguments, const Session& session) {
    if (arguments.left() == 0 || session.scene.keyOf(arguments.peek()) || !sameKeyword(arguments.peek(), "none"))
        return readTarget(arguments, session);
    arguments.word("none");
    return std::nullopt;
}

void refuseUnlessGroup(const Session& session, Key key, std::string_view word) {
    if (!session.scene.isGroup(key)) throw CommandError{word, tr("{} is not a group", inQuotes(word))};
}

} // namespace

void group(Arguments& arguments, Session& session) {
    const Scene& scene = session.scene;
    std::string id = arguments.id(phrase("the group's id"));
    const std::optional<Key> namesake = scene.keyOf(id);
    std::vector<Key> members;
    do {
        const std::string member = arguments.left() > 0 ? withPlainDigits(arguments.peek()) : "";
        if (member == id || (namesake && scene.keyOf(member) && isWithin(scene, *namesake, *scene.keyOf(member))))
            throw CommandError{arguments.peek(), tr("the group {} would contain itself", inQuotes(id))};
        if (arguments.left() == 0) throw arguments.missing(phrase("a member's id"));
        members.push_back(readTarget(arguments, session));
    } while (arguments.left() > 0);
    session.step.key = session.group(std::move(id), std::move(members));
}

void ungroup(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    arguments.finish();
    refuseUnlessGroup(session, key, session.subject());
    if (session.scene.maskOf(key) && std::ranges::any_of(session.scene.membersOf(key), [&](Key member) {
            return session.scene.maskOf(member) && member != session.scene.maskOf(key);
        }))
        session.warn(session.subject(), tr("members that have their own masks lose the group's"));
    dissolveGroup(session.editor(), key);
    session.step.key = key;
}

void setGroup(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    const std::optional<Key> group = readTargetOrNone(arguments, session);
    arguments.finish();
    if (group) refuseUnlessGroup(session, *group, arguments.last());
    const std::vector<Key> level = levelOf(session.scene, group);
    const std::optional<Key> top = level.empty() ? std::nullopt : std::optional(level.back());
    if (const MaybeFailure failure = moveInTree(session.editor(), key, group, top))
        throw CommandError{arguments.last(), failure->message};
    session.step.key = key;
}

void setOpacity(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    Primitive primitive = session.scene.at(key);
    primitive.opacity = static_cast<float>(arguments.numberIn(0, 1, phrase("the opacity")));
    arguments.finish();
    session.set(key, std::move(primitive));
}

void setMask(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    const std::optional<Key> mask = readTargetOrNone(arguments, session);
    arguments.finish();
    if (const MaybeFailure failure = mask ? checkMask(session.scene, key, *mask) : std::nullopt)
        throw CommandError{arguments.last(), failure->message};
    session.apply(SetMask{key, mask});
    session.step.key = key;
}

} // namespace rastrum::command
