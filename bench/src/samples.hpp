#pragma once

#include <array>
#include <cmath>
#include <vector>

#include "checks/support/random.hpp"

namespace ellcheck::bench {

/// Ordinary arguments for every function.
struct Sample {
  double u;           ///< In [-8, 8]; also an amplitude, and the real part of z.
  double v;           ///< In [-8, 8]: the imaginary part.
  double k;           ///< Of 26 bits, so that every library is given exactly the same m.
  double m;           ///< k^2, uniform in (0, 1).
  double n;           ///< In (-1, 1); also the argument of an inverse.
  double x, y, z, p;  ///< In [0.01, 10].
};

/// Too many for a branch predictor to learn.
inline constexpr std::size_t sample_count = 4096;

/// g2 and g3, with each sign of g3 and of Delta.
inline constexpr std::array<std::array<double, 2>, 4> ordinary_lattices{
    {{3, -0.5}, {4, 1}, {1, 2}, {-2, -1}}};

inline std::vector<Sample> ordinary_samples(std::size_t count) {
  Random random{1, "benchmarks"};
  const auto size = [&] { return random.uniform(0.01, 10); };
  std::vector<Sample> samples(count);
  for (Sample& sample : samples) {
    const double k = std::floor(std::sqrt(random.uniform(1e-9, 1 - 1e-9)) * 0x1p26) * 0x1p-26;
    sample = {random.uniform(-8, 8),
              random.uniform(-8, 8),
              k,
              k * k,
              random.uniform(-1, 1),
              size(),
              size(),
              size(),
              size()};
  }
  return samples;
}

}  // namespace ellcheck::bench
