#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "checks/formula/language/syntax.hpp"

namespace ellcheck::audit {

/// A text without its comments, and with its mathematical characters spelt out: "2π·sn²" becomes "2
/// pi*sn^2".
struct SpeltOut {
  std::string text;
  std::vector<std::size_t> origins;  ///< The source's offset for each byte, and for the end.
};

/// In the dialect's own names: Mathematica's π and \[Pi] are Pi.
[[nodiscard]] SpeltOut spelt_out(std::string_view source, Dialect dialect);

/// The length of a character such as \[Phi] at the start of `text`, or 0.
[[nodiscard]] std::size_t named_character_length(std::string_view text);

/// The name of a letter such as "ω", or the ASCII for a sign such as "≤", at the start of `text`.
struct Character {
  std::string_view glyph;
  std::string_view spelling;
};
[[nodiscard]] const Character* character_at(std::string_view text);

}  // namespace ellcheck::audit
