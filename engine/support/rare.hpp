#pragma once

#include <atomic>
#include <cstddef>
#include <utility>

namespace rastrum {

/// A value that is nearly always `T{}`, in the space of one pointer. Copies share any other value. It is not a
/// std::shared_ptr because a struct that holds one could no longer be `constexpr`.
template <class T> class Rare {
public:
    constexpr Rare() = default;
    Rare(T value) : shared_(value == usual ? nullptr : new Shared{std::move(value)}) {}
    constexpr Rare(const Rare& other) : shared_(other.shared_) {
        if (shared_ != nullptr) ++shared_->owners;
    }
    constexpr Rare(Rare&& other) noexcept : shared_(std::exchange(other.shared_, nullptr)) {}
    constexpr Rare& operator=(Rare other) noexcept {
        std::swap(shared_, other.shared_);
        return *this;
    }
    constexpr ~Rare() {
        if (shared_ != nullptr) release(shared_);
    }

    constexpr bool isUsual() const { return shared_ == nullptr; }
    const T& operator*() const { return isUsual() ? usual : shared_->value; }
    const T* operator->() const { return &**this; }

    /// Changes one member, for this copy alone.
    template <class Member, class Value> void set(Member T::*member, Value&& value) {
        T changed = **this;
        changed.*member = std::forward<Value>(value);
        *this = std::move(changed);
    }

    constexpr bool operator==(const Rare& other) const { return shared_ == other.shared_ || **this == *other; }

private:
    struct Shared {
        const T value;
        std::atomic<std::size_t> owners = 1;
    };

    [[gnu::noinline]] static void release(Shared* shared) {
        if (--shared->owners == 0) delete shared;
    }

    static inline const T usual{};
    Shared* shared_ = nullptr;
};

} // namespace rastrum
