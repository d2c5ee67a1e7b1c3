// The encoding forms of the Unicode Standard, section 3.9.

#include "checks/support/encoding.hpp"

namespace ellcheck {

std::optional<WideEncoding> WideEncoding::of(std::string_view start) {
  using namespace std::string_view_literals;
  if (start.size() < 2) return std::nullopt;
  if (start.starts_with("\xff\xfe\0\0"sv)) return WideEncoding{4, false};
  if (start.starts_with("\0\0\xfe\xff"sv)) return WideEncoding{4, true};
  if (start.starts_with("\xff\xfe") || (start[0] != 0 && start[1] == 0)) {
    return WideEncoding{2, false};
  }
  if (start.starts_with("\xfe\xff") || (start[0] == 0 && start[1] != 0)) {
    return WideEncoding{2, true};
  }
  return std::nullopt;
}

std::size_t WideEncoding::decode(std::string_view bytes, std::string& text) const {
  // UTF-16 writes a character beyond 0xffff as a high and a low surrogate, of ten bits each.
  constexpr char32_t high_surrogates = 0xd800;
  constexpr char32_t low_surrogates = 0xdc00;
  constexpr char32_t last_character = 0x10ffff;
  const auto is_among = [](char32_t unit, char32_t first) { return unit - first < 0x400; };
  const auto unit_at = [&](std::size_t at) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < unit_bytes; ++i) {
      unit =
          unit << 8 | static_cast<unsigned char>(bytes[at + (big_endian ? i : unit_bytes - 1 - i)]);
    }
    return unit;
  };
  std::size_t used = 0;
  for (; used + unit_bytes <= bytes.size(); used += unit_bytes) {
    char32_t code = unit_at(used);
    if (unit_bytes == 2 && is_among(code, high_surrogates) && used + 4 <= bytes.size() &&
        is_among(unit_at(used + 2), low_surrogates)) {
      used += 2;
      code = 0x10000 + ((code - high_surrogates) << 10) + (unit_at(used) - low_surrogates);
    }
    if (is_among(code, high_surrogates) || is_among(code, low_surrogates) ||
        code > last_character) {
      break;
    }
    append_utf8(code, text);
  }
  return used;
}

void append_utf8(char32_t code, std::string& text) {
  // The first byte starts with as many ones as there are bytes, and each later one holds six bits.
  const int later = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const char32_t mark = later == 0 ? 0 : 0xff80U >> later;
  text += static_cast<char>((mark | code >> 6 * later) & 0xff);
  for (int i = later - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3f));
}

}  // namespace ellcheck
