#pragma once

#include <string_view>
#include <vector>

namespace ellcheck {

inline constexpr std::size_t most_instants = 2'000'000;

/// Reads a list, "0.5,1,2", or "start:stop:count" with both ends included. Throws an InputError
/// that starts with `name`.
[[nodiscard]] std::vector<double> read_times(std::string_view name, std::string_view text);

}  // namespace ellcheck
