#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "checks/formula/equations/equations.hpp"

namespace ellcheck {

/// A system in TOML (docs/systems.md). Each throws InputError, with the file and the line.
[[nodiscard]] SystemText parse_system(std::string_view text, const std::string& file);
[[nodiscard]] std::shared_ptr<const Equations> read_system(const std::string& file);

}  // namespace ellcheck
