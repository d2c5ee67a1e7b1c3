#pragma once

#include <span>

#include "checks/model/cell.hpp"
#include "checks/model/figure.hpp"
#include "checks/systems/system.hpp"

// What the `orbit` command computes.
namespace ellcheck {

struct Orbit {
  MotionStart start;
  ClosedMotion motion;
  std::vector<Instant> instants;  ///< For a wave, every place at each time in turn.
};

/// Reads "SYSTEM NAME=VALUE...". Throws InputError.
[[nodiscard]] Orbit read_orbit(std::span<const std::string> words, elliptic::MotionForm form,
                               bool attitude, bool needs_times);

struct OrbitTable {
  std::vector<std::string> columns;
  std::vector<std::vector<double>> rows;
  Verdict verdict = Verdict::pass;
  std::string judgement;  ///< After a check: how it went and, if it failed, who is wrong.
};

/// With `check`, each column NAME is followed by NAME_ode and NAME_diff, which are NaN where the
/// integrator is undecided. Throws InputError for a time outside the motion's life.
[[nodiscard]] OrbitTable tabulate(const Orbit& orbit, bool check);

/// The motion over the whole span of its instants: a path in space or in the plane where it has
/// one, and otherwise its columns against time.
[[nodiscard]] Figure orbit_figure(const Orbit& orbit);

}  // namespace ellcheck
