#pragma once

#include "engine/formats/writers/exported.hpp"
#include "engine/scene/scene.hpp"

namespace rastrum {

/// The scene in the course's plain 2020 language, in whole numbers and with no comments, as a student's program expects
/// it. There is a warning for each thing that had to be dropped, rounded or rebuilt from other shapes.
Exported courseScriptOf(const Scene& scene);

} // namespace rastrum
