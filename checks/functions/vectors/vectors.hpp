#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "checks/functions/vectors/allowed_range.hpp"

namespace ellcheck {

struct TestVector {
  Point point;
  AllowedRange allowed;
};

/// Inputs of one function, all in one form of the parameter, and all real or all complex.
struct TestVectors {
  const Function* function = nullptr;
  std::vector<TestVector> rows;
};

/// Which of a function's hard inputs are wanted.
struct VectorChoice {
  ParameterForm form = ParameterForm::m;
  bool complex = false;
  NumberType type;
  Grade grade = Grade::stable;
  std::size_t count = 0;
  std::uint64_t seed = 0;
};

/// Up to so many different inputs with a finite value, dealt evenly from the gate's regions.
[[nodiscard]] TestVectors hard_vectors(const Function& function, const VectorChoice& choice);

/// The vectors at these points, as far as one range holds the allowed values.
[[nodiscard]] TestVectors vectors_at(const Function& function, std::span<const Point> points,
                                     Grade grade);

}  // namespace ellcheck
