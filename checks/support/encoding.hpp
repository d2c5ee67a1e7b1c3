#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace ellcheck {

/// UTF-16 or UTF-32, as Windows programs save text.
struct WideEncoding {
  std::size_t unit_bytes = 2;
  bool big_endian = false;

  /// By the byte-order mark, or else by the zero half of a first character in ASCII. Nothing for
  /// text of single bytes. `start` has the first four bytes, if there are so many.
  [[nodiscard]] static std::optional<WideEncoding> of(std::string_view start);

  /// Appends `bytes` to `text` as UTF-8, up to the first character that is incomplete or invalid.
  /// Returns the count of bytes that it used.
  std::size_t decode(std::string_view bytes, std::string& text) const;
};

/// Appends one Unicode character.
void append_utf8(char32_t code, std::string& text);

}  // namespace ellcheck
