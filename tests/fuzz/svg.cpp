#include "engine/formats/writers/script_writer.hpp"
#include "engine/geometry/path/path_data.hpp"
#include "engine/rastrum.hpp"

#include <cstdlib>

/// Any bytes are read as path data and as SVG. What opens can be saved and opened again, fitted, drawn and exported.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace rastrum;
    const std::string_view text(data, size);
    if (const ParsedPath path = parsePathData(text); path.error && path.error->offset > size) std::abort();
    const ImportedSvg imported = importSvg(std::string(text), {.size = Pixel{24, 20}});
    if (!imported.scene && imported.diagnostics.empty()) std::abort();
    if (!imported.scene) return 0;
    if (runScript(documentText(*imported.scene)).scene != *imported.scene) std::abort();
    render(*imported.scene, {1});
    if (!exportScene(*imported.scene, FileFormat::Svg) ||
        !exportScene(*imported.scene, FileFormat::Xbm, {.threads = 1, .fit = true}))
        std::abort();
    return 0;
}
