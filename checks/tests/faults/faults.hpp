#pragma once

#include <complex>
#include <functional>
#include <string>
#include <vector>

#include "checks/catalogue/function.hpp"

namespace ellcheck::testing {

/// One call, with its right answer.
struct LibraryCall {
  const Function* function;
  Point point;
  std::complex<double> value;

  [[nodiscard]] double x(std::size_t index = 0) const { return point.arguments.at(index); }
  [[nodiscard]] double m() const;
  /// Another function's value at the same point.
  [[nodiscard]] double of(std::string_view id) const;
  /// The value with one argument replaced.
  [[nodiscard]] std::complex<double> with(std::size_t index, double argument) const;
  /// The value with the parameter given as this m.
  [[nodiscard]] std::complex<double> with_m(double m) const;
  /// The value with its larger part moved by so many doubles.
  [[nodiscard]] std::complex<double> off_by(int doubles) const;
};

/// A slip that an implementation of one function might make.
struct Fault {
  std::string function_id;
  std::string description;
  std::function<bool(const LibraryCall&)> strikes;
  std::function<std::complex<double>(const LibraryCall&)> wrong_value;
  bool complex = false;
  bool complex_throughout = false;  ///< It strikes at the points where every argument is complex.
};

/// What the faults are planted in: our library, or the rounded truth where that has no value.
[[nodiscard]] std::complex<double> sound_value(const Function& function, const Point& point);

[[nodiscard]] std::vector<Fault> jacobi_faults();
[[nodiscard]] std::vector<Fault> integral_faults();
[[nodiscard]] std::vector<Fault> weierstrass_faults();
[[nodiscard]] std::vector<Fault> relative_faults();
[[nodiscard]] std::vector<Fault> theta_faults();
[[nodiscard]] std::vector<Fault> complex_faults();

}  // namespace ellcheck::testing
