#include "checks/gate/baselines/baseline.hpp"

#include "fuzzing/fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace ellcheck;
  return fuzz::feed(data, size, [](std::string_view text) {
    const std::string written = format_baseline(parse_baseline(text, "baseline"));
    try {
      fuzz::require(format_baseline(parse_baseline(written, "baseline")) == written,
                    "what was written reads back the same");
    } catch (const InputError& error) {
      fuzz::require(false, error.what());
    }
  });
}
