#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "checks/catalogue/conventions/convention.hpp"

namespace ellcheck {

inline constexpr std::size_t longest_convention_file = 1 << 16;  ///< In bytes.

/// `path` is for messages, and names the convention if the text does not. Throws InputError, with
/// the line and the case.
[[nodiscard]] Convention read_convention(std::string_view text, const std::filesystem::path& path);

/// A file with its name, source, evidence and rules.
[[nodiscard]] std::string convention_file_text(const Convention& convention);

/// As it can stand in the id of a cell: any blank or sign but - _ and . becomes a hyphen.
[[nodiscard]] std::string convention_name_from(std::string_view text);

}  // namespace ellcheck
