#pragma once

// The path that this header was released under.
#include "engine/grading/reference.hpp"
