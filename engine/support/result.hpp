#pragma once

#include <optional>
#include <string>
#include <utility>
#include <variant>

namespace rastrum {

/// Why something could not be done, in words fit to show a user.
struct Failure {
    std::string message;
};

/// The outcome of an operation that has no value: empty when all went well.
using MaybeFailure = std::optional<Failure>;

/// A value, or the reason that there is none.
template <class T> class [[nodiscard]] Result {
public:
    Result(T value) : outcome_(std::move(value)) {}
    Result(Failure failure) : outcome_(std::move(failure)) {}

    explicit operator bool() const { return outcome_.index() == 0; }
    T& operator*() { return std::get<0>(outcome_); }
    const T& operator*() const { return std::get<0>(outcome_); }
    T* operator->() { return &std::get<0>(outcome_); }
    const T* operator->() const { return &std::get<0>(outcome_); }
    const Failure& failure() const { return std::get<1>(outcome_); }

private:
    std::variant<T, Failure> outcome_;
};

} // namespace rastrum
