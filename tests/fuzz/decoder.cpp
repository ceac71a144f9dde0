#include "engine/script/decode.hpp"
#include "engine/script/script.hpp"
#include "engine/support/text.hpp"

#include <cstdlib>

/// Any bytes decode to UTF-8 without carriage returns, and no diagnostic about them holds a control character.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace rastrum;
    const std::string text = decodeScript({data, size});
    if (!isUtf8(text) || text.find('\r') != std::string::npos) std::abort();
    for (const Diagnostic& diagnostic : runScript(text).diagnostics) {
        const std::string said = diagnostic.message + diagnostic.hint + diagnostic.excerpt;
        if (printable(said) != said) std::abort();
    }
    return 0;
}
