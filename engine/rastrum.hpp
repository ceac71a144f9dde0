#pragma once

// Rastrum's engine, for other programs. What this header brings in is the stable interface.

#include "engine/formats/export.hpp"
#include "engine/formats/import_svg.hpp"
#include "engine/grading/grading.hpp"
#include "engine/groups/grouping.hpp"
#include "engine/groups/tree.hpp"
#include "engine/language/language.hpp"
#include "engine/render/render.hpp"
#include "engine/reshaping/grid_fitting.hpp"
#include "engine/scene/history.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/upright_picture.hpp"
#include "engine/script/decode.hpp"
#include "engine/script/script.hpp"
#include "engine/text/typesetting.hpp"
#include "engine/tracing/trace.hpp"
