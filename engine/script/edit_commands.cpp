#include "engine/groups/tree.hpp"
#include "engine/language/translate.hpp"
#include "engine/reshaping/grid_fitting.hpp"
#include "engine/reshaping/path_conversion.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/scene/validation.hpp"
#include "engine/script/command_functions.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::command {
namespace {

constexpr std::array<Keyword<ClipAlgorithm>, 5> clipAlgorithms{{
    {"Liang-Barsky", ClipAlgorithm::LiangBarsky},
    {"Cohen-Sutherland", ClipAlgorithm::CohenSutherland},
    {"Sutherland-Hodgman", ClipAlgorithm::SutherlandHodgman},
    {"Sutherland-Hodgeman", ClipAlgorithm::SutherlandHodgman},
    {"Weiler-Atherton", ClipAlgorithm::WeilerAtherton},
}};

template <class Modify> void modify(const Arguments& arguments, Session& session, Key key, Modify&& change) {
    arguments.finish();
    Primitive primitive = session.scene.at(key);
    change(primitive);
    session.set(key, std::move(primitive));
}

/// Changes the primitive, or each shape within it if it is a group. If one of them cannot be changed, none is.
void modifyShapes(const Arguments& arguments, Session& session, Key key,
                  const std::function<void(Primitive&)>& change) {
    if (!session.scene.isGroup(key)) return modify(arguments, session, key, change);
    arguments.finish();
    std::vector<SetPrimitive> edits;
    for (const Key shape : shapesWithin(session.scene, std::array{key})) {
        Primitive& primitive = *edits.emplace_back(SetPrimitive{shape, session.scene.at(shape)}).primitive;
        change(primitive);
        if (const MaybeFailure failure = validate(primitive))
            throw CommandError{session.subject(), fmt::format("{}: {}", inQuotes(primitive.id), failure->message)};
    }
    for (SetPrimitive& edit : edits) session.apply(std::move(edit));
    session.step.key = key;
}

void applyMap(const Arguments& arguments, Session& session, Key key, const Affine& map) {
    modifyShapes(arguments, session, key, [&](Primitive& p) { p = transformedPrimitive(std::move(p), map); });
}

/// Lines take the algorithm only if it is one of theirs.
void clipMembers(const Arguments& arguments, Session& session, Key group, const Clip& request) {
    std::vector<std::string> leftWhole;
    modifyShapes(arguments, session, group, [&](Primitive& p) {
        if (std::holds_alternative<Empty>(p.shape) || session.scene.isMask(*session.scene.keyOf(p.id))) return;
        const bool unfit =
            std::holds_alternative<Line>(p.shape) && request.algorithm >= ClipAlgorithm::SutherlandHodgman;
        if (canBeClipped(p.shape)) p = *clippedPrimitive(p, unfit ? Clip{request.window} : request);
        else leftWhole.push_back(tr("the {} {} cannot be clipped", tr(kindName(p.shape)), inQuotes(p.id)));
    });
    for (std::string& warning : leftWhole)
        session.warn(session.subject(), std::move(warning), tr("a mask would hide what is outside"));
}

/// Members' copies are named after the group's: `a` becomes `NEWID.a`.
void copyLinked(Session& session, Key key, const Primitive& copy, std::string_view idWord) {
    const Scene& scene = session.scene;
    if (scene.keyOf(copy.id)) throw CommandError{idWord, tr("the id {} is in use", inQuotes(idWord))};
    if (const MaybeFailure failure = validate(copy)) throw CommandError{idWord, failure->message};
    const auto rename = [&](Key original) {
        std::string id = original == key ? copy.id : copy.id + '.' + scene.at(original).id;
        while (scene.keyOf(id)) id += '_';
        return id;
    };
    session.step.key = valueOrThrow(copyWhole(session.editor(), scene, std::array{key}, rename), idWord).front();
}

/// Among the members of its group, or among all that are in none.
void reorderInTree(Arguments& arguments, Session& session, Key key) {
    const std::optional<Key> group = session.scene.groupOf(key);
    std::vector<Key> others = levelOf(session.scene, group);
    const auto rank =
        static_cast<std::size_t>(arguments.wholeIn(1, static_cast<int>(others.size()), phrase("the place"))) - 1;
    arguments.finish();
    std::erase(others, key);
    moveInTree(session.editor(), key, group, rank > 0 ? std::optional(others[rank - 1]) : std::nullopt);
    session.step.key = key;
}

void changeWhole(Arguments& arguments, Session& session, MaybeFailure (*change)(const SceneEditor&, Key)) {
    const Key key = readTarget(arguments, session);
    arguments.finish();
    if (const MaybeFailure failure = change(session.editor(), key))
        throw CommandError{session.subject(), failure->message};
    session.step.key = key;
}

bool joinedByBareComma(std::string_view before, std::string_view after) {
    return after.data() == before.data() + before.size() + 1 && *(after.data() - 1) == ',';
}

} // namespace

Key readTarget(Arguments& arguments, const Session& session) {
    const std::string id = arguments.id();
    if (const std::optional<Key> key = session.scene.keyOf(id)) return *key;
    CommandError error{arguments.last(), tr("no primitive has the id {}", inQuotes(id))};
    constexpr std::size_t mostSearched = 200;
    if (session.scene.order().size() <= mostSearched) {
        Words ids;
        for (const Key key : session.scene.keys()) ids.push_back(session.scene.at(key).id);
        if (const auto nearest = nearestWord(id, ids)) error.hint = tr("did you mean {}?", inQuotes(*nearest));
    }
    throw std::move(error);
}

void translate(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    // A move may cross the whole range of coordinates.
    const Point offset{arguments.coordinate("dx", 2), arguments.coordinate("dy", 2)};
    applyMap(arguments, session, key, translation(offset));
}

void rotate(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    const Point pivot = arguments.point();
    const double degrees = arguments.number(phrase("the angle")) * (session.options.rotateAnticlockwise ? -1 : 1);
    applyMap(arguments, session, key, rotation(pivot, session.scene.canvas().clockwise(degrees)));
    session.step.pivot = pivot;
}

void scale(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    const Point pivot = arguments.point();
    const std::string_view pivotWord = arguments.last();
    const double xFactor = arguments.number(phrase("the factor"));
    const std::string_view xWord = arguments.last();
    const bool uneven = arguments.left() > 0;
    const double yFactor = uneven ? arguments.number(phrase("the y factor")) : xFactor;
    applyMap(arguments, session, key, scaling(pivot, xFactor, yFactor));
    session.step.pivot = pivot;
    if (uneven && joinedByBareComma(xWord, arguments.last()) && !joinedByBareComma(pivotWord, xWord)) {
        session.warn(xWord, tr("the comma makes two factors, for x and y"),
                     tr("a fraction is written with a point, as in 0.5"));
    }
}

void shear(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    const Point pivot = arguments.point();
    const Point factors{arguments.number(phrase("the x factor")), arguments.number(phrase("the y factor"))};
    applyMap(arguments, session, key, shearing(pivot, factors.x, factors.y));
    session.step.pivot = pivot;
}

void transform(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    const auto entry = [&](std::string_view name) { return arguments.number(tr("the matrix's {}", name)); };
    const Affine map{{entry("a"), entry("b")}, {entry("c"), entry("d")}, {entry("e"), entry("f")}};
    applyMap(arguments, session, key, map);
}

void clip(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    const Segment diagonal{arguments.point(), arguments.point()};
    const Clip request{boxOf(diagonal.from, diagonal.to),
                       arguments.finalKeyword(clipAlgorithms, phrase("a clipping algorithm"))};
    if (session.options.ignoreClips) return;
    if (session.scene.isGroup(key)) return clipMembers(arguments, session, key, request);
    modify(arguments, session, key, [&](Primitive& p) {
        Primitive kept = valueOrThrow(clippedPrimitive(p, request), session.subject());
        const Clip done = clipFor(p, request);
        session.step.clip = ClipStep{std::exchange(p, std::move(kept)).shape, done};
    });
}

void fitToPixels(Arguments& arguments, Session& session) {
    std::vector<Key> keys;
    while (arguments.left() > 0) keys.push_back(readTarget(arguments, session));
    fitToGrid(session.editor(), keys.empty() ? levelOf(session.scene, std::nullopt) : keys);
}

void toPath(Arguments& arguments, Session& session) { changeWhole(arguments, session, convertToPath); }

void combine(Arguments& arguments, Session& session) {
    const Scene& scene = session.scene;
    std::vector<Key> keys;
    while (arguments.left() > 0 || keys.empty() || (keys.size() == 1 && !scene.isGroup(keys[0]))) {
        keys.push_back(readTarget(arguments, session));
        // So that the error is at the word to blame.
        for (const Key key : shapesWithin(scene, std::array{keys.back()}))
            valueOrThrow(asPath(scene.at(key)), arguments.last());
    }
    session.step.key = valueOrThrow(combinePaths(session.editor(), keys), session.subject());
}

void breakApart(Arguments& arguments, Session& session) { changeWhole(arguments, session, breakPathApart); }

void restyle(Arguments& arguments, Session& session) {
    modifyShapes(arguments, session, readTarget(arguments, session), [&](Primitive& p) { p.style = session.pen; });
}

void copy(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    Primitive primitive = session.scene.at(key);
    primitive.id = arguments.id(phrase("the new id"));
    arguments.finish();
    if (session.scene.isGroup(key) || session.scene.maskOf(key))
        return copyLinked(session, key, primitive, arguments.last());
    session.put(std::move(primitive), arguments.last());
}

void renameTo(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    const std::string id = arguments.id(phrase("the new id"));
    modify(arguments, session, key, [&](Primitive& p) { p.id = id; });
}

void reorder(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    const Scene& scene = session.scene;
    if (!scene.isFlat()) return reorderInTree(arguments, session, key);
    const auto rank =
        static_cast<std::size_t>(arguments.wholeIn(1, static_cast<int>(scene.size()), phrase("the place"))) - 1;
    arguments.finish();
    session.apply(Reorder{key, scene.size() == scene.order().size() ? rank : scene.placeOf(scene.keys()[rank])});
    session.step.key = key;
}

void setVisible(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    const bool on = arguments.keyword(onOrOff, phrase("on or off"));
    modify(arguments, session, key, [&](Primitive& p) { p.visible = on; });
}

void setLocked(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    const bool on = arguments.keyword(onOrOff, phrase("on or off"));
    modify(arguments, session, key, [&](Primitive& p) { p.locked = on; });
}

void deletePrimitive(Arguments& arguments, Session& session) {
    const Key key = readTarget(arguments, session);
    arguments.finish();
    if (session.scene.isFlat()) return session.set(key, std::nullopt);
    deleteWhole(session.editor(), key);
    session.step.key = key;
}

} // namespace rastrum::command
