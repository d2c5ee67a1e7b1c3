#include "motion_odes/step_size.hpp"

#include <algorithm>
#include <cmath>

#include "motion_odes/arithmetic.hpp"

namespace ellcheck::reference::ode {
namespace {

using std::abs;
using std::ldexp;

/// Series as sparse as that of x'' = x^5 still have a term among this many.
constexpr std::size_t last_terms = 6;
/// Stands for an infinite radius, as of a constant: a step of 2^1100 is beyond every double.
constexpr double greatest_log_radius = 1100;

bool counts(const Real& x) { return !x.is_zero() && x.is_finite(); }
bool counts(double x) { return std::isnormal(x); }
long exponent_of(const Real& x) { return x.exponent(); }
long exponent_of(double x) { return std::ilogb(x); }

/// As the last terms show it against the first three. Each series is held to its own size, since a
/// tiny one may be about to grow.
template <class Number>
double log_radius(const std::vector<Number>& series) {
  const auto leading = std::ranges::find_if(series, [](const Number& x) { return counts(x); });
  const auto first = static_cast<std::size_t>(leading - series.begin());
  double least = greatest_log_radius;
  for (std::size_t k = std::max(series.size() - last_terms, first + 3); k < series.size(); ++k) {
    if (!counts(series[k])) continue;
    double greatest = -HUGE_VAL;
    for (std::size_t j = first; j < first + 3; ++j) {
      if (!counts(series[j])) continue;
      const long drop = exponent_of(series[j]) - exponent_of(series[k]);
      greatest = std::max(greatest, static_cast<double>(drop) / static_cast<double>(k - j));
    }
    least = std::min(least, greatest);
  }
  return least;
}

/// Finds by bisection where a series first has another sign than at 0.
template <class Number>
class SignChange {
 public:
  SignChange(const std::vector<Number>& series, int bits) : series_{&series}, bits_{bits} {
    for (std::size_t k = 2; k < series.size(); ++k)
      bend_.push_back(abs(series[k]) * static_cast<double>(k * (k - 1)));
  }

  [[nodiscard]] std::optional<Number> between(const Number& from, const Number& to,
                                              int halvings = 0) const {
    // A dip that is narrower than this goes unseen, and changes the motion by its cube.
    constexpr int finest_dip = 24;
    const Number last = value(*series_, to);
    const bool has_changed = last == 0 || (last > 0) != (series_->front() > 0);
    if (halvings == bits_) return has_changed ? std::optional{to} : std::nullopt;
    if (!has_changed) {
      // A curve stays within max|f''| h^2/8 of its chord.
      const Number sag = value(bend_, abs(to)) * (to - from) * (to - from) / 8;
      if (halvings >= finest_dip || (abs(last) > sag && abs(value(*series_, from)) > sag))
        return std::nullopt;
    }
    const Number middle = (from + to) / 2;
    const auto earlier = between(from, middle, halvings + 1);
    return earlier ? earlier : between(middle, to, halvings + 1);
  }

 private:
  static Number value(const std::vector<Number>& series, const Number& x) {
    Number sum = x;
    in_place::sum(sum, series, x);
    return sum;
  }

  const std::vector<Number>* series_;
  std::vector<Number> bend_;  ///< The series of a bound on the second derivative.
  int bits_;
};

}  // namespace

template <class Number>
double least_log_radius(const Tape<Number>& tape, bool of_every_part) {
  const Program& program = tape.program();
  double least = greatest_log_radius;
  for (std::size_t i = 0; i < program.results.size(); ++i)
    least = std::min(least, log_radius(tape.slot(i)));
  if (!of_every_part) return least;
  for (const std::size_t slot : program.transcendental)
    least = std::min(least, log_radius(tape.slot(slot)));
  return least;
}

template <class Number>
std::optional<Number> step_to_switch(const Tape<Number>& tape, const Number& step, int bits) {
  std::optional<Number> shortest;
  for (const std::size_t slot : tape.program().switches) {
    const std::vector<Number>& series = tape.slot(slot);
    if (std::ranges::all_of(series, [](const Number& x) { return x == 0; })) continue;
    // On the switch itself, the series are those of neither side.
    if (series[0] == 0) return ldexp(step, -bits);
    if (auto found = SignChange{series, bits}.between(step * 0.0, shortest.value_or(step)))
      shortest = std::move(found);
  }
  return shortest;
}

template double least_log_radius(const Tape<Real>&, bool);
template double least_log_radius(const Tape<double>&, bool);
template std::optional<Real> step_to_switch(const Tape<Real>&, const Real&, int);
template std::optional<double> step_to_switch(const Tape<double>&, const double&, int);

}  // namespace ellcheck::reference::ode
