#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "checks/support/errors.hpp"

namespace ellcheck::fuzz {

inline void require(bool condition, const char* promise) {
  if (condition) return;
  std::fprintf(stderr, "broken promise: %s\n", promise);
  std::abort();
}

/// A reader may accept its input or refuse it in one line. Anything else is a find.
template <class Read>
int feed(const std::uint8_t* data, std::size_t size, Read read) {
  try {
    read(std::string_view{reinterpret_cast<const char*>(data), size});
  } catch (const InputError& error) {
    const std::string_view message = error.what();
    require(!message.empty() && message.find_first_of("\n\r\x1b") == std::string_view::npos,
            "a refusal is one plain line");
  }
  return 0;
}

}  // namespace ellcheck::fuzz
