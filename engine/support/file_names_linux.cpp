#include "engine/support/file_names.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/encoding.hpp"

#include <algorithm>

namespace rastrum {

std::string readablePath(const Path& path) {
    const std::string bytes = path.string();
    std::string text;
    for (std::string_view rest = bytes; !rest.empty();) {
        const std::string_view part = rest.substr(0, rest.find('/', 1));
        text += toUtf8(part, likeliestEncodingOfShortText(part));
        rest.remove_prefix(part.size());
    }
    return text;
}

Path spelledAsOnDisk(const Path& whole) { return spelledAsOnDisk(whole.root_path(), whole.relative_path()); }

Path wholePath(const Path& path) {
    std::error_code ignored;
    return absolute(path, ignored).lexically_normal();
}

bool staysInside(const Path& name) {
    return name.is_relative() && std::find(name.begin(), name.end(), Path("..")) == name.end();
}

const char* ruleForStayingInside() { return tr("a name may not be absolute or hold '..'"); }

Path spelledAsOnDisk(Path folder, const Path& name) {
    std::error_code ignored;
    for (const Path& part : name) {
        if (exists(folder / part, ignored)) {
            folder /= part;
            continue;
        }
        const Path inGbk = folder / fromUtf8(part.string(), TextEncoding::Gb18030);
        folder = exists(inGbk, ignored) ? inGbk : folder / part;
    }
    return folder;
}

} // namespace rastrum
