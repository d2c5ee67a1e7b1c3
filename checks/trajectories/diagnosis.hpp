#pragma once

#include "checks/trajectories/meter.hpp"
#include "checks/trajectories/mistakes.hpp"

namespace ellcheck::trajectory {

struct Diagnosis {
  std::vector<const Mistake*> mistakes;  ///< None, one, or two that were made together.
  double error_left = 0;                 ///< Once they are allowed for, if that is known.
};

/// Names the usual mistakes that, once allowed for, take away nearly all of the error, in the
/// first rows and in the later ones alike.
[[nodiscard]] Diagnosis diagnose(const Layout& layout, const MotionValues& given,
                                 const Measurement& measured);

}  // namespace ellcheck::trajectory
