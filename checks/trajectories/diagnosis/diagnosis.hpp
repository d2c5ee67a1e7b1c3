#pragma once

#include "checks/trajectories/scales.hpp"

namespace ellcheck::trajectory {

/// A run whose errors want a cause.
struct Patient {
  const Layout* layout = nullptr;
  MotionValues given;
  const ExactMotion* exact = nullptr;
  std::vector<Row> rows;  ///< Its excerpt.
  double step = 0;
};

struct Finding {
  std::string name;  ///< Stable: JSON and CSV give it.
  std::string explanation;
  MotionValues fitted;
  bool is_usual = false;  ///< It is just what some engine does by default.
};

struct Diagnosis {
  std::vector<Finding> findings;  ///< None, one, or two that were made together.
  double error_left = NAN;        ///< Once they are allowed for, if that is known.
  /// If there are none: what would explain the run, though the method's own error could mimic it.
  std::string guess;

  [[nodiscard]] std::string text() const;
};

/// Names what takes away nearly all of the error, once it is allowed for. Any number in that is
/// fitted to the earlier rows, and must serve for the later ones too.
[[nodiscard]] Diagnosis diagnose(const Patient& patient);

}  // namespace ellcheck::trajectory
