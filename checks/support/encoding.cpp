#include "checks/support/encoding.hpp"

#include <iconv.h>

#include <array>
#include <bit>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>

#include "checks/support/errors.hpp"

namespace ellcheck {
namespace {

iconv_t open_conversion(const char* to, const char* from) {
  iconv_t conversion = iconv_open(to, from);
  if (std::bit_cast<std::intptr_t>(conversion) == -1) {
    throw RunError{std::string{"iconv cannot convert "} + from + " to " + to};
  }
  return conversion;
}

/// As much as is valid and fits. Gives the counts of bytes read and written.
std::pair<std::size_t, std::size_t> convert(iconv_t conversion, std::span<char> from,
                                            std::span<char> to) {
  char* in = from.data();
  char* out = to.data();
  std::size_t in_left = from.size();
  std::size_t out_left = to.size();
  iconv(conversion, &in, &in_left, &out, &out_left);
  return {from.size() - in_left, to.size() - out_left};
}

}  // namespace

Decoder::Decoder(std::string_view start) {
  if (start.starts_with("\xff\xfe") || start.starts_with("\xfe\xff")) {
    utf16_ = open_conversion("UTF-8", "UTF-16");
  }
}

Decoder::~Decoder() {
  if (utf16_ != nullptr) iconv_close(utf16_);
}

std::string Decoder::take_text(std::string& bytes) {
  if (utf16_ == nullptr) return std::exchange(bytes, {});
  std::string text(2 * bytes.size(), '\0');
  const auto [read, written] = convert(utf16_, bytes, text);
  bytes.erase(0, read);
  text.resize(written);
  return text;
}

std::optional<Utf8Character> first_character(std::string_view text) {
  constexpr bool is_little = std::endian::native == std::endian::little;
  thread_local const std::unique_ptr<void, int (*)(iconv_t)> conversion{
      open_conversion(is_little ? "UTF-32LE" : "UTF-32BE", "UTF-8"), iconv_close};
  std::string bytes{text.substr(0, sizeof(char32_t))};
  std::array<char, sizeof(char32_t)> code{};
  const auto [read, written] = convert(conversion.get(), bytes, code);
  if (written == 0) return std::nullopt;
  return Utf8Character{std::bit_cast<char32_t>(code), read};
}

}  // namespace ellcheck
