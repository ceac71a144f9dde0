#pragma once

// For programs that include it by this name.
#include "engine/raster/kernels/bit_row.hpp"
