#pragma once

#include <cmath>
#include <optional>

#include "checks/model/grade.hpp"

namespace ellcheck {

/// What a source saw at one point. Functions, tables and trajectories all yield these, and decide
/// nothing: a `Tally` does that.
struct Observation {
  enum class Outcome {
    measured,   ///< A value, with its error.
    declined,   ///< No value, where none is owed. It is no fault, and shows no accuracy either.
    failed,     ///< No number where there is one, a number where there is none, or a crash.
    undecided,  ///< The truth is not known well enough to tell.
  };

  Outcome outcome = Outcome::undecided;
  /// In the cell's unit. It is infinite for a failure, and for a measured value that only a nearby
  /// input explains, such as an infinity beside a pole.
  double error = 0;
  std::optional<Grade> grade;  ///< Of a measured value of a function.
  /// The error over the greatest that a stable value may have, 16 (1 + condition) to first order.
  /// It is at most 1 exactly if the value is sound, and then only an upper bound.
  double instability = 0;
  /// The tolerance at this point, where that varies, as it does with a number's printed digits.
  std::optional<double> limit;

  [[nodiscard]] static Observation declined() { return {Outcome::declined}; }
  [[nodiscard]] static Observation undecided() { return {}; }
  [[nodiscard]] static Observation failed() { return {Outcome::failed, INFINITY, {}, INFINITY}; }
  /// Measured, or failed if the error is infinite or NaN.
  [[nodiscard]] static Observation of_error(double error) {
    return std::isfinite(error) ? Observation{Outcome::measured, error} : failed();
  }

  /// Whether it is measured or failed, and so bears on the grade of its function.
  [[nodiscard]] bool counts() const {
    return outcome == Outcome::measured || outcome == Outcome::failed;
  }
  /// What it makes of its function's grade.
  [[nodiscard]] std::optional<Grade> counted_grade() const {
    return outcome == Outcome::failed ? Grade::wrong : grade;
  }
};

}  // namespace ellcheck
