#pragma once

#include <toml++/toml.h>

#include <string>
#include <string_view>

namespace ellcheck {

/// Throws InputError with `file`, the line and the cause.
[[nodiscard]] toml::table parse_toml(std::string_view text, const std::string& file);

}  // namespace ellcheck
