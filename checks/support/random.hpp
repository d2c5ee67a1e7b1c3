#pragma once

#include <cstdint>
#include <random>
#include <string_view>

namespace ellcheck {

/// Seeded sampling that gives the same doubles on every platform. The standard fixes the output
/// of std::mt19937_64 but not that of its distributions, nor the last bits of exp and log.
/// Draw once a statement, or inside braces: the order of a call's arguments is not fixed either.
class Random {
 public:
  /// Streams with different names are independent, so a new region moves no other's points.
  Random(std::uint64_t seed, std::string_view stream);

  [[nodiscard]] double uniform(double low, double high);
  /// Uniform in the bit pattern, which is close to uniform in the logarithm. 0 < low <= high.
  [[nodiscard]] double log_uniform(double low, double high);
  /// Both ends are included.
  [[nodiscard]] std::int64_t integer(std::int64_t low, std::int64_t high);
  /// `magnitude` or its negative.
  [[nodiscard]] double either_sign(double magnitude);

 private:
  std::mt19937_64 engine_;
};

/// A hash that is the same on every platform (FNV-1a).
[[nodiscard]] std::uint64_t digest(std::string_view text);

/// The double that lies `steps` doubles above `value`, or below it for negative steps.
[[nodiscard]] double step(double value, std::int64_t steps);

}  // namespace ellcheck
