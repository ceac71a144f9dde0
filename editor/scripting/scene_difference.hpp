#pragma once

#include "engine/script/script.hpp"

namespace rastrum::editor {

/// The commands that repeat what was done to `before` to make `edited`. They are to follow a script that leaves
/// `target`, which may have gone its own way since `before`. Primitives are told apart by id.
std::string commandsRepeating(const Scene& before, const Scene& edited, const ScriptResult& target, Dialect dialect);

} // namespace rastrum::editor
