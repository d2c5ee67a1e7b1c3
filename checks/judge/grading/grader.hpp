#pragma once

#include <optional>
#include <reference/value.hpp>

#include "checks/judge/error.hpp"
#include "checks/judge/grading/neighbourhood.hpp"
#include "checks/model/grade.hpp"

namespace ellcheck {

struct Graded {
  Grade grade = Grade::rounded;
  /// The error over the greatest that a stable value may have, 16 (1 + condition) to first order.
  /// It is at most 1 exactly if the value is sound, and then only an upper bound. Infinite where
  /// the value or the truth is no number.
  double instability = 0;
};

/// Grades values at one input (docs/grades.md). It calls the reference only for an error above 16
/// ulps, and several functions or candidates at the input share those calls.
class Grader {
 public:
  /// The functions have the same arguments.
  Grader(Functions functions, GivenInput input, NumberType type = {});
  Grader(Functions functions, const Point& point);

  /// The grade of a value of the function with this index; nothing if the truth is undecided. NaN
  /// stands for no value. A printed value may be off by its `rounding` as well.
  [[nodiscard]] std::optional<Graded> grade(std::size_t function, const reference::Complex& value,
                                            const reference::Value& truth,
                                            const reference::Real& rounding = {});

  /// The same for a reply, whose `error` is from error_of_reply.
  [[nodiscard]] Graded grade(const Function& function, const Reply& reply,
                             const reference::Value& truth, Ulps error);

  /// The greatest error of a stable value to first order, in ulps. Nothing if the truth is not a
  /// finite number.
  [[nodiscard]] std::optional<double> allowed_error(std::size_t function,
                                                    const reference::Value& truth);

  /// From now on, a sound reply's instability is measured and not merely bounded. That costs two
  /// calls of the reference for each argument.
  void measure_sound_replies() { measures_sound_ = true; }

 private:
  [[nodiscard]] Neighbourhood& neighbourhood();
  [[nodiscard]] Graded grade_number(std::size_t function, const reference::Complex& value,
                                    const reference::Value& truth, Ulps error,
                                    const reference::Real& rounding);

  Functions functions_;
  std::optional<Point> point_;  ///< Its exact arguments are made only if they are needed.
  GivenInput input_;
  NumberType type_;
  bool measures_sound_ = false;
  std::optional<Neighbourhood> neighbourhood_;
};

/// The grade of one reply; nothing if it or the truth is undecided.
[[nodiscard]] std::optional<Graded> grade_reply(const Function& function, const Point& point,
                                                const Reply& reply);

/// The error that conditioning allows at a point, in ulps: 16 (1 + condition).
[[nodiscard]] std::optional<double> allowed_error(const Function& function, const Point& point);

}  // namespace ellcheck
