// A convention's file.

#include "checks/catalogue/conventions/convention_file.hpp"
#include "fuzzing/fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace ellcheck;
  return fuzz::feed(data, size,
                    [](std::string_view text) { return read_convention(text, "c.toml"); });
}
