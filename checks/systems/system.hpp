#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <elliptic/motions.hpp>
#include <reference/motions.hpp>

#include "checks/systems/conserved.hpp"

namespace elliptic::detail::motions {
struct KernelSet;
}

namespace ellcheck {

using MotionKernels = elliptic::detail::motions::KernelSet;

/// For what follows from the doubles given. It is more than any integration uses.
inline constexpr reference::Bits derived_bits = 4096;

/// A time, and for a wave a place.
struct Instant {
  double t = 0;
  double x = 0;
};

/// One motion in closed form, whatever its system.
struct ClosedMotion {
  elliptic::MotionFacts facts;
  /// One value for each column. Throws std::domain_error outside the lifetime.
  std::function<std::vector<double>(Instant)> at;
  /// The same for the columns of the whole state.
  std::function<std::vector<double>(Instant)> whole_state;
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

/// A mechanical system in closed form, under the names that its equations of motion give it.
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

  [[nodiscard]] bool is_wave() const { return variable == Variable::time_and_place; }
};

[[nodiscard]] const std::vector<MotionSystem>& motion_systems();
/// Throws InputError, with a suggestion, for an unknown name.
[[nodiscard]] const MotionSystem& motion_system_named(std::string_view name);

/// A system with its parameters.
struct MotionStart {
  const MotionSystem* system = nullptr;
  MotionValues values;
  elliptic::MotionForm form = elliptic::MotionForm::jacobi;

  /// With the library's own functions.
  [[nodiscard]] ClosedMotion closed_form() const;
  /// "theta0=1 omega0=0.5 g=1 L=1"
  [[nodiscard]] std::string text() const;
  /// The same, with the instant.
  [[nodiscard]] std::string text(Instant instant) const;
  /// The `orbit` command that checks it at the instant.
  [[nodiscard]] std::string replay(Instant instant) const;
};

}  // namespace ellcheck
