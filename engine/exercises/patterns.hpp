#pragma once

#include "engine/exercises/traits.hpp"

namespace rastrum {

struct Attempt {
    const Traits* traits = nullptr;
    bool wentWrong = false;
};

struct Pattern {
    std::string subject;
    /// Two at most. With none, the subject always goes wrong.
    std::vector<std::string> conditions;
    /// The places of the attempts that it holds for, all of which went wrong.
    std::vector<std::size_t> attempts = {};
};

/// What the attempts that went wrong have in common, the widest first. A pattern has no exception, and is one that
/// chance is unlikely to make among so many that could be looked for.
std::vector<Pattern> findPatterns(const std::vector<Attempt>& attempts);

} // namespace rastrum
