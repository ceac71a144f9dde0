#pragma once

#include "engine/scene/keys/id_index.hpp"

#include <limits>

namespace rastrum {

/// Which group each primitive is in, and which shape masks it. A scene that has neither pays nothing for them.
/// A deleted primitive keeps its links, as it keeps its place, so undoing the deletion brings them back.
class Links {
public:
    bool empty() const { return nodes_.empty(); }
    bool isLinked(Key key) const { return !(node(key) == Node()); }

    std::optional<Key> groupOf(Key key) const { return asOptional(node(key).group); }
    std::optional<Key> maskOf(Key key) const { return asOptional(node(key).mask); }
    /// These count only the primitives that exist.
    int memberCount(Key group) const { return node(group).members; }
    bool isMask(Key key) const { return node(key).masked > 0; }

    /// The members, deleted ones too, come in no particular order.
    std::optional<Key> firstMember(Key group) const { return asOptional(node(group).firstMember); }
    std::optional<Key> nextMember(Key member) const { return asOptional(node(member).next); }

    /// After this, linking keys below `count` needs no memory.
    void makeRoom(std::size_t count);
    /// These are for a key that exists.
    void setGroup(Key key, std::optional<Key> group);
    void setMask(Key key, std::optional<Key> mask);
    /// To be told when a primitive is deleted or restored.
    void noteExistence(Key key, bool exists);

private:
    static constexpr Key none = std::numeric_limits<Key>::max();
    struct Node {
        Key group = none;
        Key next = none;
        Key previous = none;
        Key firstMember = none;
        Key mask = none;
        int members = 0;
        int masked = 0;
        /// Counts deleted primitives too.
        int everMasked = 0;
        bool operator==(const Node&) const = default;
    };

    static std::optional<Key> asOptional(Key key) { return key != none ? std::optional(key) : std::nullopt; }
    Node node(Key key) const { return key < nodes_.size() ? nodes_[key] : Node(); }

    std::vector<Node> nodes_;
};

} // namespace rastrum
