#pragma once

#include <string_view>

#include "reference/lattice.hpp"

namespace ellcheck {

/// Reads a sum of whole or half multiples of W and iH, after plain_rule_text: "(-3w-ih)/2" or
/// "w/2+0.5*i*h". Throws InputError.
[[nodiscard]] reference::Halves read_halves(std::string_view text);

}  // namespace ellcheck
