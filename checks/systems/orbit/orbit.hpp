#pragma once

#include <span>

#include "checks/model/cell.hpp"
#include "checks/model/figure.hpp"
#include "checks/systems/declared/polynomial_form.hpp"
#include "checks/systems/system.hpp"

// What the `orbit` command computes.
namespace ellcheck {

struct Orbit {
  std::shared_ptr<const MotionSystem> system;
  MotionStart start;
  ClosedMotion motion;
  std::optional<PolynomialForm> polynomial;  ///< Of a declared system. It then gives the facts.
  std::vector<Instant> instants;             ///< For a wave, every place at each time in turn.

  [[nodiscard]] bool has_facts() const { return !system->declared || polynomial; }
};

/// Reads "SYSTEM NAME=VALUE...", where the system may be a file. Throws InputError.
[[nodiscard]] Orbit read_orbit(std::span<const std::string> words, elliptic::MotionForm form,
                               bool attitude, bool needs_times);

struct OrbitTable {
  std::vector<std::string> columns;
  std::vector<std::vector<double>> rows;
  Verdict verdict = Verdict::pass;
  std::string judgement;  ///< How a check went, and who is wrong; or why rows are missing.
};

/// With `check`, each column NAME is followed by NAME_ode and NAME_diff, which are NaN where the
/// integrator is undecided. A declared system's rows are integrated, and so are always
/// checked. Throws InputError for a time outside the motion's life.
[[nodiscard]] OrbitTable tabulate(const Orbit& orbit, bool check);

/// The motion over the whole span of its instants: a path in space or in the plane where it has
/// one, and otherwise its columns against time.
[[nodiscard]] Figure orbit_figure(const Orbit& orbit);

}  // namespace ellcheck
