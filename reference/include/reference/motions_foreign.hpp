#pragma once

#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "reference/motions_ode.hpp"

/// Solutions of equations that nobody has studied, within a limit on the work, which is counted in
/// units of about a microsecond. Each says where and why it stops.
namespace ellcheck::reference::ode {

struct Stop {
  enum class Cause {
    blow_up,      ///< The rate of `variable` grows without bound.
    singularity,  ///< The equations have no value or no series, while the rates stay bounded.
    overflow,     ///< `variable` leaves the range of doubles.
    sticking,     ///< The motion stays on a jump of its equations.
    dissent,      ///< Odeint does not confirm a step.
    sensitivity,  ///< No two runs agree.
    work,
  };

  Cause cause = Cause::work;
  double time = 0;
  std::size_t variable = 0;
};

/// What the runs for one answer may use.
struct Allowance {
  std::size_t steps = SIZE_MAX;  ///< For each.
  double work = HUGE_VAL;        ///< What is left for all.
};

struct Attempt {
  std::optional<Sample> sample;
  Stop stop;  ///< If there is no sample.
  double work = 0;
};

/// As `solve`, for one time.
[[nodiscard]] Attempt solve_within(const Problem& problem, const Real& time, int digits,
                                   double work_limit);

/// The state in doubles, at any time. It integrates as far as it is asked, and keeps the series of
/// its steps. Its answers do not depend on the order of the questions, or on the thread.
class DenseSolution {
 public:
  enum class Care {
    settled,  ///< In MPFR, as far as two runs agree, to a few roundings of each variable's range.
    rough,    ///< One run in doubles, which nothing checks.
  };

  /// The limits hold in each direction of time.
  DenseSolution(const Problem& problem, Care care, Allowance allowance);
  DenseSolution(const DenseSolution&) = delete;
  DenseSolution& operator=(const DenseSolution&) = delete;
  ~DenseSolution();

  /// NaN beyond a stop.
  [[nodiscard]] std::vector<double> at(double time) const;
  /// What keeps it from reaching the time, if anything does.
  [[nodiscard]] std::optional<Stop> stop_before(double time) const;

 private:
  class Direction;

  std::unique_ptr<Direction> forward_;
  std::unique_ptr<Direction> backward_;
};

/// The coefficients of a term that is a polynomial in just one of its variables, from the constant
/// one to the last that is not 0. None for any other term, or beyond degree 16.
[[nodiscard]] std::optional<std::vector<Real>> as_polynomial(const Term& term, std::size_t variable,
                                                             std::size_t variables, Bits bits);

/// The values of some terms in double precision. One object serves one thread.
class PlainTerms {
 public:
  PlainTerms(std::span<const Term> terms, std::size_t variables);
  PlainTerms(const PlainTerms&) = delete;
  PlainTerms& operator=(const PlainTerms&) = delete;
  ~PlainTerms();

  void evaluate(std::span<const double> variables, std::span<double> values);

 private:
  struct Compiled;

  std::unique_ptr<Compiled> compiled_;
};

}  // namespace ellcheck::reference::ode
