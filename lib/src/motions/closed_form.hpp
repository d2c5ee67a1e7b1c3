#pragma once

#include <array>
#include <functional>
#include <initializer_list>
#include <mutex>
#include <string>
#include <string_view>

#include "elliptic/motions.hpp"
#include "motions/kernels.hpp"

namespace elliptic::detail::motions {

/// The members of a system's State, in order, and after them any rates that it leaves out.
using Row = std::array<double, 10>;
using RowAt = std::function<Row(double t, double x)>;  ///< Only a wave depends on x.

enum class Fate { escapes, falls };

/// A motion in one pair of number types.
struct Solution {
  MotionFacts facts{.period = never, .lifetime = {-never, never}};
  RowAt at;
  RowAt with_rates;             ///< Empty if `at` leaves none out.
  std::array<Fate, 2> fates{};  ///< How the lifetime begins and ends.
};

/// A motion in the quick types where they are enough, and in the thorough ones elsewhere.
class ClosedForm {
 public:
  template <class X>
  using Solver = std::function<Solution(const Kernels<X>&)>;

  /// `kernels` must outlive it.
  ClosedForm(const KernelSet& kernels, bool moderate, const Solver<Quick>& quick,
             Solver<Thorough> thorough);

  /// Throws std::domain_error outside the lifetime, and where the phase cannot be resolved.
  [[nodiscard]] Row at(double t, double x = 0) const { return evaluate(&Solution::at, t, x); }
  /// Also the rates that make it a whole state, in the order of docs/trajectories.md.
  [[nodiscard]] Row with_rates(double t, double x = 0) const {
    return evaluate(&Solution::with_rates, t, x);
  }
  [[nodiscard]] const MotionFacts& facts() const { return first().facts; }

 private:
  [[nodiscard]] Row evaluate(RowAt Solution::*wanted, double t, double x) const;
  [[nodiscard]] const Solution& first() const { return quick_.at ? quick_ : thorough(); }
  [[nodiscard]] const Solution& thorough() const;

  const KernelSet* kernels_;
  Solver<Thorough> solve_thoroughly_;
  Solution quick_;
  mutable Solution thorough_;
  mutable std::once_flag solved_;
};

using SharedForm = std::shared_ptr<const ClosedForm>;

/// Each throws std::invalid_argument for an impossible system.
SharedForm closed_form(const SeiffertSpiral& system, const KernelSet& kernels);
SharedForm closed_form(const QuarticPotential& system, const KernelSet& kernels);
SharedForm closed_form(const CubicPotential& system, const KernelSet& kernels);
SharedForm closed_form(const PolynomialFlow& system, const KernelSet& kernels);
SharedForm closed_form(const Pendulum& system, const KernelSet& kernels);
SharedForm closed_form(const FreeTop& system, const KernelSet& kernels);
SharedForm closed_form(const FreeTopWithAttitude& system, const KernelSet& kernels);
SharedForm closed_form(const SphericalPendulum& system, const KernelSet& kernels);
SharedForm closed_form(const HeavyTop& system, const KernelSet& kernels);
SharedForm closed_form(const CentralForce& system, const KernelSet& kernels);
SharedForm closed_form(const KdvWave& system, const KernelSet& kernels);

struct Named {
  std::string_view name;
  double value;
  bool positive = false;  ///< Whether it must be above 0.
};

/// "L = -1"
[[nodiscard]] std::string quoted(const Named& parameter);

/// Throws std::invalid_argument for a parameter that is not finite, or not positive as it must be.
/// Tells whether all are of a size that suits the quick types.
[[nodiscard]] bool check_parameters(std::initializer_list<Named> parameters);

/// `solve` takes the Kernels of either type, and returns a Solution.
template <class Solve>
SharedForm make_closed_form(const KernelSet& kernels, bool moderate, const Solve& solve) {
  return std::make_shared<const ClosedForm>(kernels, moderate, solve, solve);
}

template <class... T>
Row row_of(const T&... values) {
  return {(to_double(values) + 0.0)...};  // Adding 0 turns -0 into 0.
}

/// `row_at(t, with_rates)` spares itself the rates unless they are wanted.
template <class Evaluate>
Solution solution_of(const MotionFacts& facts, const Evaluate& row_at) {
  return {facts, [row_at](double t, double /*x*/) { return row_at(t, false); },
          [row_at](double t, double /*x*/) { return row_at(t, true); }};
}

/// A solution that keeps one value.
inline auto constantly(const Row& row) {
  return [row](double /*t*/, double /*x*/) { return row; };
}

}  // namespace elliptic::detail::motions
