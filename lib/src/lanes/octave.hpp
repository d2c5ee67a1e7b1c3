#pragma once

#include <array>

#include "arithmetic/constants.hpp"
#include "arithmetic/double_double.hpp"
#include "lanes/one.hpp"

namespace elliptic::detail {

inline constexpr int steps_per_octave = 128;

/// 2^(i / steps_per_octave).
extern const std::array<DoubleDouble, steps_per_octave> octave;

#include "lanes/octave-inl.hpp"

}  // namespace elliptic::detail
