#pragma once

#include <array>
#include <complex>
#include <optional>
#include <string_view>

#include "checks/catalogue/number_type.hpp"

namespace ellcheck {

/// How the last argument of a Jacobi function or a Legendre integral is given.
enum class ParameterForm { m, k, m1 };

inline constexpr std::array parameter_forms{ParameterForm::m, ParameterForm::k, ParameterForm::m1};

/// "m", "k" or "m1".
[[nodiscard]] std::string_view name_of(ParameterForm form);

/// The parameter m in another form, rounded. NaN if there is none: no real k gives m < 0.
[[nodiscard]] double parameter_in_form(double m, ParameterForm form);

/// The parameter m, rounded, from its value in some form.
[[nodiscard]] double approximate_m(double value, ParameterForm form);

/// The exact doubles at which a function is evaluated.
struct Point {
  std::array<double, 4> arguments{};  ///< In the order of Function::arguments.
  std::optional<double> imaginary;    ///< Of the first argument, if that is complex.
  ParameterForm form = ParameterForm::m;
  /// Of the other arguments. If one of them is complex, so is the first.
  std::array<std::optional<double>, 3> later_imaginary{};
  NumberType type{};  ///< The candidate's, which defines the ulp of the value.

  [[nodiscard]] bool is_complex() const { return imaginary.has_value(); }
  [[nodiscard]] std::complex<double> first() const { return {arguments[0], imaginary.value_or(0)}; }

  [[nodiscard]] bool is_complex(std::size_t index) const;
  [[nodiscard]] std::complex<double> at(std::size_t index) const;
  /// Makes an argument complex.
  void set(std::size_t index, std::complex<double> value);
};

}  // namespace ellcheck
