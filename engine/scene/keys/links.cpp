#include "engine/scene/keys/links.hpp"

#include <utility>

namespace rastrum {

void Links::makeRoom(std::size_t count) {
    if (nodes_.size() < count) nodes_.resize(count);
}

void Links::setGroup(Key key, std::optional<Key> group) {
    Node& member = nodes_[key];
    if (member.group != none) {
        (member.previous != none ? nodes_[member.previous].next : nodes_[member.group].firstMember) = member.next;
        if (member.next != none) nodes_[member.next].previous = member.previous;
        --nodes_[member.group].members;
    }
    member.group = group.value_or(none);
    member.previous = member.next = none;
    if (!group) return;
    member.next = std::exchange(nodes_[*group].firstMember, key);
    if (member.next != none) nodes_[member.next].previous = key;
    ++nodes_[*group].members;
}

void Links::setMask(Key key, std::optional<Key> mask) {
    const auto count = [this](Key shape, int change) {
        if (shape == none) return;
        nodes_[shape].masked += change;
        nodes_[shape].everMasked += change;
    };
    count(std::exchange(nodes_[key].mask, mask.value_or(none)), -1);
    count(nodes_[key].mask, 1);
}

void Links::noteExistence(Key key, bool exists) {
    const Node links = node(key);
    if (links.group != none) nodes_[links.group].members += exists ? 1 : -1;
    if (links.mask != none) nodes_[links.mask].masked += exists ? 1 : -1;
}

} // namespace rastrum
