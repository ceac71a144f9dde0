#include "engine/scene/keys/id_index.hpp"

#include "engine/support/memory.hpp"

#include <algorithm>
#include <utility>

namespace rastrum {

void IdIndex::place(Entry entry) {
    std::size_t at = home(entry.hash);
    while (entries_[at].hash != vacant) at = home(at + 1);
    entries_[at] = entry;
}

void IdIndex::makeRoom() {
    if (8 * (size_ + 1) <= 5 * entries_.size()) return;
    const std::size_t size = std::max<std::size_t>(16, 2 * entries_.size());
    std::vector<Entry> larger;
    larger.reserve(size);
    preferHugePages(larger.data(), size * sizeof(Entry));
    larger.resize(size);
    for (const Entry entry : std::exchange(entries_, std::move(larger))) {
        if (entry.hash != vacant) place(entry);
    }
}

void IdIndex::insert(std::string_view id, Key key) {
    makeRoom();
    place({hashOf(id), key});
    ++size_;
}

void IdIndex::erase(std::string_view id, Key key) {
    std::size_t at = home(hashOf(id));
    while (entries_[at].key != key) at = home(at + 1);
    entries_[at] = {};
    --size_;
    // The entries after the hole may have been probed past it.
    for (at = home(at + 1); entries_[at].hash != vacant; at = home(at + 1)) place(std::exchange(entries_[at], {}));
}

} // namespace rastrum
