#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <array>
#include <elliptic/motions.hpp>
#include <reference/motions.hpp>

#include "checks/systems/conserved.hpp"

namespace elliptic::detail::motions {
struct KernelSet;
}

namespace ellcheck {

class Equations;

using MotionKernels = elliptic::detail::motions::KernelSet;

/// For what follows from the doubles given. It is more than any integration uses.
inline constexpr reference::Bits derived_bits = 4096;

/// A time, and for a wave a place.
struct Instant {
  double t = 0;
  double x = 0;
};

/// Where an integration stops.
struct MotionEnd {
  bool is_blow_up = false;  ///< The motion itself ends. Otherwise it is only not known from here.
  std::string text;         ///< "the motion blows up at t = 1"
};

/// What stops a motion within the time `elapsed` from its start, which the text puts at `t0`.
using MotionEnding = std::function<std::optional<MotionEnd>(double elapsed, double t0)>;
inline std::optional<MotionEnd> never_ends(double /*elapsed*/, double /*t0*/) { return {}; }

/// One motion, whatever its system: in closed form, or integrated as far as it is asked for. It is
/// safe to share between threads.
struct ClosedMotion {
  elliptic::MotionFacts facts;
  /// One value for each column. Throws std::domain_error outside the lifetime.
  std::function<std::vector<double>(Instant)> at;
  /// The same for the columns of the whole state.
  std::function<std::vector<double>(Instant)> whole_state;
  /// Of an integrated motion, whose `facts` tell nothing. Its columns are NaN from there on.
  MotionEnding end_before = never_ends;
};

/// How the facts of a motion show in its columns.
struct FactColumns {
  /// The column to which the turning points belong.
  std::function<std::size_t(const MotionValues&)> bounded = [](const MotionValues&) { return 0; };
  /// The columns that gain the angles per period, in their order.
  std::vector<std::size_t> advancing;
  /// How many columns, from the first, come back after a period but for those gains. All, if empty.
  std::optional<std::size_t> repeating;
  /// If the bounded column has no turning points, it gains a full turn each period, with the sign
  /// of this parameter. Empty if that gain is among the angles per period.
  std::string full_turn_sign;
};

/// A system, built in or declared, under the names that its equations of motion give it.
struct MotionSystem {
  struct Parameter {
    std::string name;
    std::optional<double> fallback;
    bool required = !fallback;
  };
  /// What t is: a time or an arc length; the polar angle; or a time, beside a place x.
  enum class Variable { time, polar_angle, time_and_place };

  std::string name;
  std::string title;
  std::string time = "time";  ///< What t measures, in words.
  Variable variable = Variable::time;
  FactColumns facts_in;
  std::vector<Conserved> conserved;
  /// The same system with more columns, which `option` asks for. It has the same name.
  std::shared_ptr<const MotionSystem> with_attitude;
  std::string option;

  std::string equations = name;  ///< Its name in the reference.
  std::vector<Parameter> parameters;
  std::vector<std::string> columns;
  /// The columns, and after them the rates that `orbit` does not print.
  std::vector<std::string> state_columns;
  /// Throws std::invalid_argument for impossible values. `kernels` must outlive the result.
  std::function<ClosedMotion(const MotionValues&, elliptic::MotionForm, const MotionKernels&)>
      solve;
  bool has_two_forms = false;
  /// Adds any parameters of the equations of motion that follow from those given.
  void (*derive_parameters)(reference::MotionParameters&) = nullptr;

  /// Of a declared system, which has no closed form. Null for one that is built in.
  std::shared_ptr<const Equations> declared;
  /// Of a declared system: one unchecked run in double precision, for fits and sensitivities.
  std::function<ClosedMotion(const MotionValues&, std::size_t most_steps)> solve_roughly;

  [[nodiscard]] bool is_wave() const { return variable == Variable::time_and_place; }
};

/// A system that engines simulate, and whose logs `grade` judges, but that `orbit` does not print.
struct LoggedSystem {
  std::string_view name;
  std::string_view parameters;
  std::string_view title;
};
inline constexpr std::array<LoggedSystem, 2> logged_systems{
    {{"rigid-body", "Ixx Iyy Izz [Ixy] [Ixz] [Iyz] [mass] [centre] [pivot] [g] [gravity]",
      "Rigid body, free or on a pivot (for grade)"},
     {"two-body", "mu", "Kepler orbit in true time (for grade)"}}};

[[nodiscard]] const std::vector<MotionSystem>& motion_systems();
/// Throws InputError, with a suggestion, for an unknown name.
[[nodiscard]] const MotionSystem& motion_system_named(std::string_view name);

/// A system with its parameters.
struct MotionStart {
  const MotionSystem* system = nullptr;
  MotionValues values;
  elliptic::MotionForm form = elliptic::MotionForm::jacobi;

  /// With the library's own functions; for a declared system, the settled integration.
  [[nodiscard]] ClosedMotion closed_form() const;
  /// "theta0=1 omega0=0.5 g=1 L=1"
  [[nodiscard]] std::string text() const;
  /// The same, with the instant.
  [[nodiscard]] std::string text(Instant instant) const;
  /// The `orbit` command that checks it at the instant.
  [[nodiscard]] std::string replay(Instant instant) const;
};

}  // namespace ellcheck
