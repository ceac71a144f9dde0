#pragma once

#include "engine/scene/keys/id_index.hpp"
