#pragma once

#include "engine/support/memory.hpp"

#include <vector>

namespace rastrum {

/// A vector that grows a chunk at a time, so that a long one is never moved and never needs twice its memory.
template <class T> class ChunkedVector {
public:
    std::size_t size() const { return size_; }
    T& operator[](std::size_t i) { return chunks_[i / chunkSize][i % chunkSize]; }
    const T& operator[](std::size_t i) const { return chunks_[i / chunkSize][i % chunkSize]; }

    void grow() { push({}); }

    void push(T&& item) {
        if (size_ / chunkSize == chunks_.size()) {
            std::vector<T>& chunk = chunks_.emplace_back();
            chunk.reserve(size_ > 0 ? chunkSize : 1);
            mapAhead(chunk.data(), chunk.capacity() * sizeof(T));
        }
        chunks_[size_ / chunkSize].push_back(std::move(item));
        ++size_;
    }

    void shrink() { chunks_[--size_ / chunkSize].pop_back(); }

private:
    static constexpr std::size_t chunkSize = 4096;

    std::vector<std::vector<T>> chunks_;
    std::size_t size_ = 0;
};

} // namespace rastrum
