#pragma once

// Compiled once and put before every file of the editor, which still include what they use.

#include "editor/app/actions.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>
#include <imgui.h>

#include <numeric>
