#pragma once

#include <complex>
#include <functional>
#include <memory>
#include <reference/exact.hpp>
#include <string>
#include <vector>

#include "checks/catalogue/number.hpp"

namespace ellcheck {

/// A value such as pi/2, which no digits give exactly.
struct TypedFormula {
  std::string text;
  /// Right to so many bits of its size. Several threads may call it at once.
  std::function<reference::Complex(reference::Bits)> value;

  /// Whether it has a unit of its own, as 30deg does.
  [[nodiscard]] bool names_degrees() const;
};

/// An input as somebody wrote it.
struct WrittenInput {
  WrittenNumber number;  ///< Of a formula, the first digits.
  std::shared_ptr<const TypedFormula> formula;
};

/// One for each of Inputs::all().
using WrittenRow = std::vector<WrittenInput>;

/// A real input, once it is decided whether its digits stand for a double or for themselves.
struct InputPart {
  double value = 0;    ///< The nearest double.
  std::string digits;  ///< The exact value, or empty if that is `value`.

  [[nodiscard]] std::string text() const;
};

struct InputValue {
  InputPart re;
  InputPart im;
  std::shared_ptr<const TypedFormula> formula;  ///< If there is one, the parts only approach it.
  bool degrees = false;                         ///< The unit of the parts.

  /// Whether exact() is exact at any precision.
  [[nodiscard]] bool is_exact() const { return !formula && !degrees; }
  [[nodiscard]] bool is_double() const {
    return is_exact() && re.digits.empty() && im.digits.empty();
  }
  /// The nearest doubles. This and the next give an angle in radians.
  [[nodiscard]] std::complex<double> value() const;
  /// Right to `bits` bits of its size, unless is_exact().
  [[nodiscard]] reference::Exact exact(reference::Bits bits) const;
};

/// One value for each of Inputs::all().
using InputRow = std::vector<InputValue>;

/// pi / 180
[[nodiscard]] reference::Real radians_per_degree(reference::Bits bits);

}  // namespace ellcheck
