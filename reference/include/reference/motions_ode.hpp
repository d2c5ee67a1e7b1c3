#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "reference/real.hpp"

/// Initial-value problems in any precision, by our own Taylor-series method.
namespace ellcheck::reference::ode {

/// A real expression in constants and variables. It is recorded, not evaluated, so that each run
/// can evaluate it at its own precision. A Term that is used twice is evaluated once.
class Term {
 public:
  struct Node;

  Term(double constant = 0);
  Term(const Real& constant);
  explicit Term(std::shared_ptr<const Node> node) : node_{std::move(node)} {}
  [[nodiscard]] static Term variable(std::size_t index);

  [[nodiscard]] const Node& node() const { return *node_; }

 private:
  std::shared_ptr<const Node> node_;
};

[[nodiscard]] Term operator+(const Term& a, const Term& b);
[[nodiscard]] Term operator-(const Term& a, const Term& b);
[[nodiscard]] Term operator*(const Term& a, const Term& b);
[[nodiscard]] Term operator/(const Term& a, const Term& b);
[[nodiscard]] Term operator-(const Term& a);
[[nodiscard]] Term sin(const Term& a);
[[nodiscard]] Term cos(const Term& a);
[[nodiscard]] Term atan2(const Term& y, const Term& x);
/// The base may be negative if the exponent is a whole constant.
[[nodiscard]] Term pow(const Term& base, const Term& exponent);

/// The real functions of one argument that a Term may have: "exp", "atan", "abs".
[[nodiscard]] std::span<const std::string_view> function_names();
/// Throws std::invalid_argument for any other name.
[[nodiscard]] Term call(std::string_view function, const Term& argument);

/// The continuous angle through which the point (variable x, variable y) has turned about the
/// origin since the start. A point that starts at the origin starts along the x axis.
struct Winding {
  std::size_t x = 0;
  std::size_t y = 0;
  /// The point may pass through the origin. Its radius then changes sign, and its angle is smooth.
  bool through_origin = false;
};

/// y' = rates(y), y(0) = start. For a complex path, write out the real and imaginary parts.
struct Problem {
  std::vector<Term> start;  ///< Constants. Component i of the state is Term::variable(i).
  std::vector<Term> rates;
  std::vector<Term> outputs;
  std::vector<Winding> windings;  ///< Outputs see them as further variables, after the state.
  /// Nobody has studied these equations. So each step must suit every part of them, must cross no
  /// kink, and must be confirmed by Odeint.
  bool is_foreign = false;
};

/// The outputs at one time.
struct Sample {
  std::vector<Real> values;
  /// The greatest difference from the run before, which had a looser tolerance and fewer bits,
  /// relative to max(1, |value|). It overstates the error of `values` by several digits.
  double error = 0;
};

/// One sample for each time, in the order given; times may be negative. Tolerance and precision
/// are tightened until two runs agree to `digits` digits. A time is undecided (empty) if they
/// never do, if it lies beyond a singularity, or if it takes more than `step_limit` steps.
[[nodiscard]] std::vector<std::optional<Sample>> solve(const Problem& problem,
                                                       std::span<const Real> times, int digits,
                                                       std::size_t step_limit = 1'000'000);

/// Whether `solve` would run out of steps or of precision before `time`, foreseen from its first
/// few thousand steps. If so, about how far it would get.
[[nodiscard]] std::optional<double> falls_short_at(const Problem& problem, double time,
                                                   std::size_t step_limit);

}  // namespace ellcheck::reference::ode
