// A settings file, and the file of kept cases that it may name.

#include "checks/candidates/settings/settings.hpp"

#include "checks/candidates/settings/cases.hpp"
#include "fuzzing/fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace ellcheck;
  fuzz::feed(data, size, [](std::string_view text) { return parse_cases(text, "cases"); });
  return fuzz::feed(data, size,
                    [](std::string_view text) { return parse_settings(text, "s.toml"); });
}
