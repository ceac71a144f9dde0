#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rastrum {

/// Between UTF-8 and an encoding such as "GBK" or "UTF-16LE", either way. Each `unit` of bytes that cannot be converted
/// becomes `substitute`. Nothing if the system does not know the name.
std::optional<std::string> convertByName(std::string_view bytes, const std::string& from, const std::string& to,
                                         std::size_t unit, std::string_view substitute);

} // namespace rastrum
