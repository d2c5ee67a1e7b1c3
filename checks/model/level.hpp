#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ellcheck {

/// `exhaustive` is `deep`, and every float for the functions of one argument.
enum class Level { quick, standard, deep, exhaustive };

inline constexpr std::uint64_t default_seed = 7114064;  // the paper's arXiv number

/// "quick", "standard", "deep" and "exhaustive", in the order of Level.
[[nodiscard]] const std::vector<std::string>& level_names();

/// Throws InputError for any other name.
[[nodiscard]] Level level_named(std::string_view name);

}  // namespace ellcheck
