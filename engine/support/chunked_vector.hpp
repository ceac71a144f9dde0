#pragma once

#include "engine/support/memory.hpp"

#include <memory>
#include <vector>

namespace rastrum {

/// A vector that grows a chunk at a time, so that a long one is never moved and never needs twice its memory.
/// Copies share each chunk until one of them changes it, so a copy is quick, and may go to another thread.
template <class T> class ChunkedVector {
public:
    std::size_t size() const { return size_; }
    T& operator[](std::size_t i) { return own(i / chunkSize)[i % chunkSize]; }
    const T& operator[](std::size_t i) const { return (*chunks_[i / chunkSize])[i % chunkSize]; }

    void push(T&& item) {
        if (size_ / chunkSize == chunks_.size()) chunks_.push_back(std::make_shared<Chunk>());
        Chunk& chunk = own(size_ / chunkSize);
        if (size_ >= chunkSize && chunk.capacity() < chunkSize) {
            chunk.reserve(chunkSize);
            mapAhead(chunk.data(), chunkSize * sizeof(T));
        }
        chunk.push_back(std::move(item));
        ++size_;
    }

    void shrink() {
        own((size_ - 1) / chunkSize).pop_back();
        --size_;
    }

private:
    using Chunk = std::vector<T>;
    static constexpr std::size_t chunkSize = 4096;

    Chunk& own(std::size_t index) {
        std::shared_ptr<Chunk>& chunk = chunks_[index];
        if (chunk.use_count() > 1) chunk = std::make_shared<Chunk>(*chunk);
        // Unlike `use_count`, a passing copy waits for the reads of a thread that has just let go.
        static_cast<void>(std::shared_ptr<Chunk>(chunk));
        return *chunk;
    }

    std::vector<std::shared_ptr<Chunk>> chunks_;
    std::size_t size_ = 0;
};

} // namespace rastrum
