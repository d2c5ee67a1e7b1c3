#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace ellcheck::audit {

/// A text with its mathematical characters spelt out: "2π·sn²" becomes "2 pi*sn^2".
struct SpeltOut {
  std::string text;
  std::vector<std::size_t> origins;  ///< The source's offset for each byte, and for the end.
};

[[nodiscard]] SpeltOut spelt_out(std::string_view source);

/// The name of a letter such as "ω", or the ASCII for a sign such as "≤", at the start of `text`.
struct Character {
  std::string_view glyph;
  std::string_view spelling;
};
[[nodiscard]] const Character* character_at(std::string_view text);

}  // namespace ellcheck::audit
