#pragma once

#include <vector>

#include "checks/catalogue/truth.hpp"
#include "checks/input/table/input_value.hpp"

namespace ellcheck {

/// A function, and which of the inputs are its arguments.
struct Call {
  const Function* function = nullptr;
  std::vector<std::size_t> arguments;
  ParameterForm form = ParameterForm::m;
  bool modular_angle = false;  ///< The last argument is alpha, with m = sin^2 alpha.
  bool gives_degrees = false;  ///< The value is an amplitude, and wanted in degrees.
  NumberType type{};
  bool assumed_complete = false;  ///< An integral, only because no amplitude was found.
  bool complex = false;           ///< Whether any argument is; see Inputs::with_kind.

  /// The nearest doubles. A point that does not fit is complex throughout. A modular
  /// angle becomes the smaller of m and m1, which loses least in rounding.
  [[nodiscard]] Point point(const InputRow& row) const;
  /// Whether all arguments beyond Function::complex_arguments() are real.
  [[nodiscard]] bool fits_point(const InputRow& row) const;
  /// Whether point() rounds nothing.
  [[nodiscard]] bool takes_doubles(const InputRow& row) const;
  /// Whether argument `i` reaches the reference without rounding.
  [[nodiscard]] bool is_exact(std::size_t i, const InputRow& row) const;

  /// The arguments in radians and with the parameter in its given form; see InputValue::exact.
  [[nodiscard]] std::vector<reference::Exact> given(const InputRow& row,
                                                    reference::Bits bits) const;
  /// Those as the reference takes them, with the parameter as m. From a modular angle, both m and
  /// 1 - m are right to `bits` bits.
  [[nodiscard]] std::vector<reference::Exact> with_m(std::vector<reference::Exact> values,
                                                     reference::Bits bits) const;
  /// The same for truths_at, which takes k and m1 as they are.
  [[nodiscard]] GivenInput as_input(std::vector<reference::Exact> values,
                                    reference::Bits bits) const;
};

}  // namespace ellcheck
