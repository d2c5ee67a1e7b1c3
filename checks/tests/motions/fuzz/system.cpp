// The file of a user's own system.

#include "checks/systems/declared/system_file.hpp"
#include "fuzzing/fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace ellcheck;
  return fuzz::feed(data, size, [](std::string_view text) {
    return Equations{parse_system(text, "s.toml")}.columns().size();
  });
}
