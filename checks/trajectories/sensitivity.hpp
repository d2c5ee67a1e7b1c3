#pragma once

#include "checks/trajectories/meter.hpp"

namespace ellcheck::trajectory {

/// How the exact motion answers a change of its start, over the times of a run.
struct Sensitivity {
  double magnification = 1;  ///< The greatest error that a small change makes, over that change.
  /// For each sample, the greatest error so far that the rounding of the start alone can make.
  std::vector<double> from_rounding;
  /// The least change of the start that could make errors as large as the run's.
  double backward_error = 0;
};

/// Each value of the start is rounded to a double, or by `printed_rounding` if the first row gave
/// it.
[[nodiscard]] Sensitivity sensitivity_of(const Layout& layout, const ExactMotion& exact,
                                         std::span<const Sample> samples, double printed_rounding);

}  // namespace ellcheck::trajectory
