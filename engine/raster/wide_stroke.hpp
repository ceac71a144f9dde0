#pragma once

// For programs that include it by this name.
#include "engine/raster/stroke/wide_stroke.hpp"
