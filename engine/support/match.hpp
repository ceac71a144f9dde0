#pragma once

#include <utility>
#include <variant>

namespace rastrum {

template <class... Cases> struct Overloaded : Cases... {
    using Cases::operator()...;
    /// Fits better than a case that needs a conversion, so no alternative can pass for another.
    template <class Unmatched> void operator()(const Unmatched&) const = delete;
};

/// Calls the case that takes the variant's alternative. A missing case is a compile error.
template <class Variant, class... Cases> decltype(auto) match(Variant&& variant, Cases... cases) {
    return std::visit(Overloaded<Cases...>{std::move(cases)...}, std::forward<Variant>(variant));
}

} // namespace rastrum
