#pragma once

#include <deque>
#include <span>
#include <string>
#include <vector>

#include "checks/input/forms/tokens.hpp"

namespace ellcheck {

/// The tokens, with each constant expression of source code as one number: "0.5" for SC_(0.5),
/// "300 / 1024" for T(300) / 1024, and "pi / 3" for M_PI/3. `texts` keeps those alive.
[[nodiscard]] std::vector<Token> with_constants_joined(std::span<const Token> tokens,
                                                       std::deque<std::string>& texts);

}  // namespace ellcheck
