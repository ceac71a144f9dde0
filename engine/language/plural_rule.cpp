#include "engine/language/plural_rule.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <functional>

namespace rastrum {
namespace {

struct RuleOperator {
    std::string_view sign;
    int binding = 0;
    std::size_t (*apply)(std::size_t, std::size_t) = nullptr;
};

template <class Operation> std::size_t operate(std::size_t a, std::size_t b) { return Operation()(a, b) ? 1 : 0; }

constexpr std::array<RuleOperator, 9> ruleOperators{{
    {"||", 1, operate<std::logical_or<>>},
    {"&&", 2, operate<std::logical_and<>>},
    {"==", 3, operate<std::equal_to<>>},
    {"!=", 3, operate<std::not_equal_to<>>},
    {"<=", 4, operate<std::less_equal<>>},
    {">=", 4, operate<std::greater_equal<>>},
    {"<", 4, operate<std::less<>>},
    {">", 4, operate<std::greater<>>},
    {"%", 5, [](std::size_t a, std::size_t b) { return b == 0 ? 0 : a % b; }},
}};

struct RuleReader {
    std::string_view rest;
    std::size_t count = 0;

    bool take(std::string_view sign) {
        rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of(' ')));
        if (!rest.starts_with(sign)) return false;
        rest.remove_prefix(sign.size());
        return true;
    }

    std::size_t operand() {
        if (take("n")) return count;
        if (take("!")) return operand() == 0 ? 1 : 0;
        std::size_t value = 0;
        if (take("(")) {
            value = choice();
            take(")");
        } else {
            rest = {std::from_chars(rest.data(), rest.data() + rest.size(), value).ptr, rest.data() + rest.size()};
        }
        return value;
    }

    std::size_t operation(int weakest) {
        for (std::size_t value = operand();;) {
            const auto* const next = std::ranges::find_if(
                ruleOperators, [&](const RuleOperator& each) { return each.binding >= weakest && take(each.sign); });
            if (next == ruleOperators.end()) return value;
            value = next->apply(value, operation(next->binding + 1));
        }
    }

    std::size_t choice() {
        const std::size_t condition = operation(1);
        if (!take("?")) return condition;
        const std::size_t ifSo = choice();
        take(":");
        const std::size_t ifNot = choice();
        return condition != 0 ? ifSo : ifNot;
    }
};

} // namespace

std::size_t pluralForm(std::string_view rule, std::size_t count) { return RuleReader{rule, count}.choice(); }

} // namespace rastrum
