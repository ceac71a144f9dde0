#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

namespace rastrum {

/// Names a primitive within its scene, through renaming, reordering, deleting and undoing.
using Key = std::uint32_t;

/// From ids to keys, by open addressing. The ids stay in the scene, so an entry is eight bytes: a map of strings
/// would double the memory and the loading time of a large script.
class IdIndex {
public:
    /// `idOf(key)` gives the id that a key stands for.
    template <class IdOf> std::optional<Key> find(std::string_view id, IdOf&& idOf) const {
        if (entries_.empty()) return std::nullopt;
        const Entry& entry = entries_[search(id, hashOf(id), idOf)];
        return entry.hash != vacant ? std::optional(entry.key) : std::nullopt;
    }

    /// Unless the id is there already, calls `makeKey()` and inserts what it gives. Says whether it did.
    template <class IdOf, class MakeKey> bool insertNew(std::string_view id, IdOf&& idOf, MakeKey&& makeKey) {
        makeRoom();
        const std::uint32_t hash = hashOf(id);
        Entry& entry = entries_[search(id, hash, idOf)];
        if (entry.hash != vacant) return false;
        entry = {hash, makeKey()};
        ++size_;
        return true;
    }

    /// Starts fetching the id's entry. In a large table that takes longer than reading the rest of a command.
    void prefetch(std::string_view id) const {
        if (!entries_.empty()) __builtin_prefetch(&entries_[home(hashOf(id))]);
    }

    /// After this, the next `insert` needs no memory.
    void makeRoom();
    void insert(std::string_view id, Key key);
    void erase(std::string_view id, Key key);
    std::size_t size() const { return size_; }

private:
    static constexpr std::uint32_t vacant = 0;
    struct Entry {
        std::uint32_t hash = vacant;
        Key key = 0;
    };

    static std::uint32_t hashOf(std::string_view id) {
        return static_cast<std::uint32_t>(std::hash<std::string_view>{}(id)) | 1U << 31;
    }
    std::size_t home(std::size_t hash) const { return hash & (entries_.size() - 1); }
    /// Where the id's entry is, or else the vacant one where it would go.
    template <class IdOf> std::size_t search(std::string_view id, std::uint32_t hash, IdOf&& idOf) const {
        std::size_t at = home(hash);
        while (entries_[at].hash != vacant && (entries_[at].hash != hash || idOf(entries_[at].key) != id))
            at = home(at + 1);
        return at;
    }
    void place(Entry entry);

    std::vector<Entry> entries_;
    std::size_t size_ = 0;
};

} // namespace rastrum
