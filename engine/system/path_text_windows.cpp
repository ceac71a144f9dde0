#include "engine/system/wide_text.hpp"

#include <cwchar>
#include <utility>

// GCC 12 gives a path's text out as UTF-8, but takes it in through `mbrtowc`, which in Windows' C library cannot read
// UTF-8. Nothing else calls that, so the linker is told to send the calls here.

/// A character beyond U+FFFF takes two calls, and `state` holds its second half between them.
extern "C" std::size_t __wrap_mbrtowc(wchar_t* out, const char* bytes, std::size_t size, std::mbstate_t* state) {
    if (*state != 0) {
        *out = static_cast<wchar_t>(std::exchange(*state, 0));
        return 1;
    }
    const auto lead = static_cast<unsigned char>(*bytes);
    *out = lead;
    if (lead < 0x80) return 1;
    const std::string_view sequence = std::string_view(bytes, size).substr(0, lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2);
    const std::wstring wide = rastrum::toWide(sequence);
    *out = wide[0];
    if (rastrum::fromWide(wide) != sequence) return 1;
    if (wide.size() == 1) return sequence.size();
    *state = wide[1];
    return sequence.size() - 1;
}
