#pragma once

#include <optional>
#include <reference/value.hpp>

#include "checks/judge/error.hpp"
#include "checks/judge/grading/neighbourhood.hpp"
#include "checks/model/grade.hpp"

namespace ellcheck {

/// Grades values at one input (docs/grades.md). It calls the reference only for an error above 16
/// ulps, and several functions or candidates at the input share those calls.
class Grader {
 public:
  /// The functions have the same arguments.
  Grader(Functions functions, GivenInput input, NumberType type = {});
  Grader(Functions functions, const Point& point);

  /// A value of the function with this index. NaN stands for no value.
  [[nodiscard]] Observation observe(std::size_t function, const reference::Complex& value,
                                    const reference::Value& truth);
  /// The same for a reply. The grader must have been made for a point.
  [[nodiscard]] Observation observe(const Function& function, const Reply& reply,
                                    const reference::Value& truth);

  /// The greatest error of a stable value to first order, in ulps. Nothing if the truth is not a
  /// finite number.
  [[nodiscard]] std::optional<double> allowed_error(std::size_t function,
                                                    const reference::Value& truth);

  /// From now on, a sound reply's instability is measured and not merely bounded. That costs two
  /// calls of the reference for each argument.
  void measure_sound_replies() { measures_sound_ = true; }

 private:
  [[nodiscard]] Neighbourhood& neighbourhood();
  [[nodiscard]] Observation graded(std::size_t function, const reference::Complex& value,
                                   const reference::Value& truth, double error);
  [[nodiscard]] std::optional<Grade> grade_of_close_value(std::size_t function,
                                                          const reference::Complex& value,
                                                          reference::Value truth);

  Functions functions_;
  std::optional<Point> point_;  ///< Its exact arguments are made only if they are needed.
  GivenInput input_;
  NumberType type_;
  bool measures_sound_ = false;
  std::optional<Neighbourhood> neighbourhood_;
};

/// The error that conditioning allows at a point, in ulps: 16 (1 + condition).
[[nodiscard]] std::optional<double> allowed_error(const Function& function, const Point& point);

}  // namespace ellcheck
