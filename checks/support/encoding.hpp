#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

/// Text is UTF-8, or UTF-16 after a byte-order mark. iconv does all the decoding.
namespace ellcheck {

/// Gives a stream of bytes as UTF-8. Bytes that are not UTF-16 pass as they are, since every output
/// escapes what is invalid in them.
class Decoder {
 public:
  /// `start` has the first two bytes, if there are so many.
  explicit Decoder(std::string_view start);
  ~Decoder();
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;

  /// Takes the text off `bytes`. An incomplete or invalid character stays, with all after it.
  [[nodiscard]] std::string take_text(std::string& bytes);

 private:
  void* utf16_ = nullptr;
};

struct Utf8Character {
  char32_t code = 0;
  std::size_t length = 0;  ///< In bytes.
};

/// Nothing unless `text` starts with a valid one.
[[nodiscard]] std::optional<Utf8Character> first_character(std::string_view text);

}  // namespace ellcheck
