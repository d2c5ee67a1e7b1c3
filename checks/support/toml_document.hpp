#pragma once

#include <toml++/toml.h>

#include <string>
#include <string_view>
#include <vector>

namespace ellcheck {

/// Throws InputError with `file`, the line and the cause.
[[nodiscard]] toml::table parse_toml(std::string_view text, const std::string& file);

/// "key = "text"" and a line break, or nothing for an empty text.
[[nodiscard]] std::string toml_line(std::string_view key, const std::string& text);
[[nodiscard]] std::string toml_list(std::string_view key, std::vector<std::string> texts);

}  // namespace ellcheck
