#pragma once

#include <cstddef>
#include <vector>

#include "motion_odes/tape.hpp"

namespace ellcheck::reference::ode {

/// The Taylor series of a problem's solution about one state, with the order and step of Jorba
/// and Zou (Experimental Mathematics 14, 2005).
class TaylorSeries {
 public:
  /// The state, followed by the angle of each winding.
  using State = std::vector<Real>;

  /// The relative error of a step is about 2^-tolerance_bits.
  TaylorSeries(const Problem& problem, int tolerance_bits, mpfr_prec_t bits);

  [[nodiscard]] const State& start() const { return start_; }
  [[nodiscard]] const Tape<Real>& tape() const { return rates_; }
  /// About so many microseconds. It is counted and not timed, so that no verdict depends on the
  /// machine.
  [[nodiscard]] double work_of_a_step() const;

  /// False if a coefficient is not finite.
  [[nodiscard]] bool expand_about(const State& state);

  /// The greatest step that keeps the tolerance.
  [[nodiscard]] Real step() const;

  /// The state after `step`. Its angles are only good enough to count turns.
  void evaluate(const Real& step, State& state) const;

  /// Brings the angles to full precision.
  void sharpen_angles(State& state) const;

 private:
  void sum(std::size_t variable, const Real& step, Real& value) const;
  [[nodiscard]] double direction(const Winding& winding, const Real& step) const;
  [[nodiscard]] double turned(const Winding& winding, const Real& from, double from_direction,
                              const Real& to, double to_direction, mpfr_prec_t halvings) const;

  std::vector<Winding> windings_;
  std::size_t size_;
  std::size_t order_;
  int tolerance_bits_;
  mpfr_prec_t bits_;
  bool is_foreign_;
  Tape<Real> rates_;
  State start_;
  std::vector<double> angles_;
};

}  // namespace ellcheck::reference::ode
