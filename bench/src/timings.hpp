#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>

#include <benchmark/benchmark.h>

namespace ellcheck::bench {

struct Nanoseconds {
  double value = 0;
};

/// "6.21 ns", "1.30 µs"; "-" for a time that was not measured.
[[nodiscard]] std::string to_text(Nanoseconds time);

/// Three significant digits; "-" for NaN.
[[nodiscard]] std::string three_digits(double value);

/// Work to time, and then its times. Google Benchmark interleaves short repetitions of all the
/// work, and the least CPU time counts, so that a busy machine distorts the ratios little.
class Timings {
 public:
  /// With `once`, each piece of work runs a single time on few inputs.
  explicit Timings(bool once) : once_{once} {}

  /// How many inputs to draw, given the number for a full run.
  [[nodiscard]] std::size_t inputs(std::size_t full) const { return once_ ? full / 32 + 1 : full; }

  /// One pass computes `values` values.
  void add(const std::string& name, std::size_t values, std::function<void()> pass);

  /// Times `call` on each of the inputs.
  template <class Inputs, class Call>
  void add_each(const std::string& name, const Inputs& inputs, Call call) {
    add(name, inputs.size(), [inputs, call = std::move(call)] {
      for (const auto& input : inputs) benchmark::DoNotOptimize(call(input));
    });
  }

  void run();

  /// The time per value, which is NaN if a filter left the work out.
  [[nodiscard]] Nanoseconds operator[](const std::string& name) const;

  /// The processor, and the compiler of this program.
  [[nodiscard]] static std::string machine();

 private:
  bool once_;
  std::map<std::string, std::size_t> values_per_pass_;
  std::map<std::string, double> least_per_pass_;
};

}  // namespace ellcheck::bench
