#pragma once

#include <string_view>

#include "checks/catalogue/function.hpp"

namespace ellcheck {

/// The point that `describe` gave this text for. Throws InputError if there is none.
[[nodiscard]] Point parse_point(const Function& function, std::string_view text);

}  // namespace ellcheck
