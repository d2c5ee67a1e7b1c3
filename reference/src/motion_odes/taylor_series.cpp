#include "motion_odes/taylor_series.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "motion_odes/arithmetic.hpp"
#include "motion_odes/step_size.hpp"

namespace ellcheck::reference::ode {
namespace {

bool vanishes(const Real& x) { return x.is_zero(); }

/// The angle between two directions that a winding cannot tell apart.
double ambiguity(const Winding& winding) {
  return winding.through_origin ? std::numbers::pi : 2 * std::numbers::pi;
}

Real polar_angle(const Real& x, const Real& y, mpfr_prec_t bits) {
  Real angle{0.0, bits};
  if (!vanishes(x) || !vanishes(y)) mpfr_atan2(angle.get(), y.get(), x.get(), MPFR_RNDN);
  return angle;
}

}  // namespace

TaylorSeries::TaylorSeries(const Problem& problem, int tolerance_bits, mpfr_prec_t bits)
    : windings_{problem.windings},
      size_{problem.start.size()},
      order_{static_cast<std::size_t>(std::max(16, tolerance_bits / 3))},
      tolerance_bits_{tolerance_bits},
      bits_{bits},
      is_foreign_{problem.is_foreign},
      rates_{{problem.rates, size_, Program::Purpose::series}, order_, Real::zero(bits)},
      start_(size_ + windings_.size(), Real{0.0, bits}),
      angles_(windings_.size()) {
  const Tape<Real> start{{problem.start, 0}, 0, Real::zero(bits)};
  for (std::size_t i = 0; i < size_; ++i) start_[i] = start.result(i)[0];
}

bool TaylorSeries::expand_about(const State& state) {
  for (std::size_t i = 0; i < angles_.size(); ++i) angles_[i] = state[size_ + i].to_double();
  return rates_.solve_through(std::span{state}.first(size_));
}

Real TaylorSeries::step() const {
  const double log_step =
      least_log_radius(rates_, is_foreign_) - tolerance_bits_ / static_cast<double>(order_);
  const double whole = std::floor(log_step);
  // On [0, 1], 2^f is above both 1 and 0.91 + f. Six bits of that bound let steps add up exactly.
  Real step{std::floor(std::max(1.0, 0.91 + log_step - whole) * 64) / 64, bits_};
  mpfr_mul_2si(step.get(), step.get(), static_cast<long>(whole), MPFR_RNDN);
  return step;
}

double TaylorSeries::work_of_a_step() const {
  const Program& program = rates_.program();
  std::size_t products = 0;
  for (const Program::Instruction& instruction : program.instructions) {
    const bool is_product =
        instruction.operation == Operation::divide ||
        (instruction.operation == Operation::multiply && program.varies[instruction.left]);
    products +=
        instruction.chain.size() + (is_product && program.varies[instruction.right] ? 1 : 0);
  }
  // Measured. Beyond four limbs, `convolve` has no short cut.
  const double limbs = std::ceil(static_cast<double>(bits_) / 64);
  const double per_product = limbs <= 4 ? 0.003 * limbs : 0.002 * limbs * std::sqrt(limbs) + 0.02;
  const auto order = static_cast<double>(order_);
  const auto sums = static_cast<double>(program.instructions.size() + 6 * size_);
  return order * (static_cast<double>(products) * order * per_product + sums * 0.008 * limbs) +
         static_cast<double>(program.transcendental.size()) * limbs;
}

void TaylorSeries::sum(std::size_t variable, const Real& step, Real& value) const {
  in_place::sum(value, rates_.slot(variable), step);
}

double TaylorSeries::direction(const Winding& winding, const Real& step) const {
  Real x{0.0, bits_};
  Real y{0.0, bits_};
  sum(winding.x, step, x);
  sum(winding.y, step, y);
  const Real size = abs(x) + abs(y);
  return vanishes(size) ? 0 : std::atan2((y / size).to_double(), (x / size).to_double());
}

/// Halves the interval until it turns by under 0.75, which is safely below half the least
/// ambiguity. That settles a close pass of the origin. NaN if the pass is so close that the
/// tolerance leaves its side open.
double TaylorSeries::turned(const Winding& winding, const Real& from, double from_direction,
                            const Real& to, double to_direction, mpfr_prec_t halvings) const {
  const double angle = std::remainder(to_direction - from_direction, ambiguity(winding));
  if (std::abs(angle) < 0.75 || std::isnan(angle)) return angle;
  if (halvings == 0) return winding.through_origin ? angle : NAN;
  const Real middle = (from + to) / 2;
  const double middle_direction = direction(winding, middle);
  return turned(winding, from, from_direction, middle, middle_direction, halvings - 1) +
         turned(winding, middle, middle_direction, to, to_direction, halvings - 1);
}

void TaylorSeries::evaluate(const Real& step, State& state) const {
  for (std::size_t i = 0; i < size_; ++i) sum(i, step, state[i]);
  // A step of order p turns a steady rotation by about p/20 radians.
  const int pieces = static_cast<int>(order_ / 40) + 1;
  for (std::size_t i = 0; i < windings_.size(); ++i) {
    double angle = angles_[i];
    Real from{0.0, bits_};
    double from_direction = direction(windings_[i], from);
    for (int piece = 1; piece <= pieces; ++piece) {
      const Real to = step * piece / pieces;
      const double to_direction = direction(windings_[i], to);
      angle += turned(windings_[i], from, from_direction, to, to_direction, tolerance_bits_ - 16);
      from = to;
      from_direction = to_direction;
    }
    mpfr_set_d(state[size_ + i].get(), angle, MPFR_RNDN);
  }
}

void TaylorSeries::sharpen_angles(State& state) const {
  const Real half_turn = Real::pi(bits_);
  for (std::size_t i = 0; i < windings_.size(); ++i) {
    const Winding& winding = windings_[i];
    const Real angle = polar_angle(state[winding.x], state[winding.y], bits_) -
                       polar_angle(start_[winding.x], start_[winding.y], bits_);
    Real& rough = state[size_ + i];
    rough = angle + half_turn * std::round((rough - angle).to_double() / std::numbers::pi);
  }
}

}  // namespace ellcheck::reference::ode
