#pragma once

#include <utility>
#include <variant>

namespace rastrum {

template <class... Cases> struct Overloaded : Cases... {
    using Cases::operator()...;
    /// Fits better than a case that needs a conversion, so no alternative can pass for another.
    template <class Unmatched> void operator()(const Unmatched&) const = delete;
};

/// Like `std::visit`, which calls through a table once a variant has more than 11 alternatives. These tests become one
/// jump, leave the cases free to be inlined, and compile faster.
template <std::size_t Index = 0, class Visitor, class Variant>
decltype(auto) visitInline(Visitor&& visitor, Variant&& variant) {
    if constexpr (Index + 1 < std::variant_size_v<std::remove_cvref_t<Variant>>) {
        if (variant.index() != Index) return visitInline<Index + 1>(visitor, std::forward<Variant>(variant));
    }
    return visitor(std::get<Index>(std::forward<Variant>(variant)));
}

/// Calls the case that takes the variant's alternative. A missing case is a compile error.
template <class Variant, class... Cases> decltype(auto) match(Variant&& variant, Cases... cases) {
    Overloaded<Cases...> visitor{std::move(cases)...};
    return visitInline(visitor, std::forward<Variant>(variant));
}

} // namespace rastrum
