#pragma once

#include "checks/trajectories/meter.hpp"

namespace ellcheck::trajectory {

/// The error of a row, parted at the nearest point of the exact orbit. A motion that precesses has
/// further phases: phi and psi, or a free top's angle about its angular momentum. No conserved
/// quantity depends on them, so a turn in one of them is along the orbit too.
struct Split {
  double shift = 0;  ///< The row at t is nearest to the exact state at t + shift.
  double turn = 0;   ///< That state is turned by this angle; the greater, if there are two.
  double along = 0;  ///< The error that shift and turn alone would make.
  double off = 0;    ///< The error that is left at the nearest point.
};

/// One for each sample; NaN where its error is infinite. Empty if the table has a single column of
/// the state, since any value in range then lies on the orbit.
[[nodiscard]] std::vector<Split> split_errors(const Layout& layout, const ExactMotion& exact,
                                              std::span<const Sample> samples);

}  // namespace ellcheck::trajectory
