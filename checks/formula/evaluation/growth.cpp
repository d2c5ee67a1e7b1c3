// Each distance d is the square of the last. So the steps between the values of c + d^a shrink ever
// faster, those of c + 1/log d halve, those of c + log d double, and those of c + d^-a grow ever
// faster. The constant c drops out, however large it is.

#include "checks/formula/evaluation/growth.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <vector>

#include "checks/formula/evaluation/limits.hpp"

namespace ellcheck::audit {
namespace {

constexpr long first_bits = 8;
constexpr long last_bits = 1024;

/// A remainder is what is left when its terms cancel, so the precision runs out on the way.
std::vector<Approximation> values_on_the_way(const UnaryFunction& f, const Approximation& point,
                                             int side, Bits precision) {
  std::vector<Approximation> values;
  // The factor is squared too. An odd one keeps sin(pi/x) from standing still.
  double factor = 1 + 0x1.3p-8;
  for (long bits = first_bits; bits <= std::min(last_bits, precision / 2); bits *= 2) {
    Approximation value = f(approaching(point, side, factor, bits, precision));
    if (!value.is_finite() || value.error > ldexp(size_of(value.mid), -40) + 0x1p-70) break;
    values.push_back(std::move(value));
    factor *= factor;
  }
  return values;
}

/// From the last four values, of which the last lies 2^-reach from the point.
std::optional<double> power_of_growth(std::span<const Approximation> values, long reach) {
  std::array<Real, 3> steps;
  for (std::size_t i = 0; i < steps.size(); ++i)
    steps.at(i) = size_of((values[i + 1] - values[i]).mid);
  const auto shrinks = [](const Real& before, const Real& after) { return after <= before * 0.6; };
  // Steps that only halve must do so ever more exactly. Those of d^-0.001/log d do not.
  const bool is_steady = steps[2] <= steps[1] * 0.3 ||
                         abs(steps[2] / steps[1] - 0.5) <= abs(steps[1] / steps[0] - 0.5) + 0.002;
  const bool settles = shrinks(steps[0], steps[1]) && shrinks(steps[1], steps[2]) && is_steady;
  const bool dies_away = shrinks(size_of(values[1].mid), size_of(values[2].mid)) &&
                         shrinks(size_of(values[2].mid), size_of(values[3].mid));
  if (settles || dies_away) return 0;
  const bool turns = size_of((values[3] - values[0]).mid) < (steps[0] + steps[1] + steps[2]) * 0.99;
  if (turns || std::ranges::any_of(steps, &Real::is_zero)) return std::nullopt;
  const double earlier = log(steps[1] / steps[0]).to_double() / std::log(2.0);
  const double later = log(steps[2] / steps[1]).to_double() / std::log(2.0);
  // Growth that slows down may yet turn, as that of d^0.001 log d does.
  if (earlier < 0.99 || later < std::max(0.999, earlier - 0.001)) return std::nullopt;
  if (later > 4) return 2 * later / static_cast<double>(reach);
  return reach < 128 ? std::nullopt : std::optional{0.01};
}

}  // namespace

Approximation growth_at(const UnaryFunction& f, const Approximation& point, int side,
                        Bits precision) {
  if (point.kind > Approximation::Kind::infinite) return worst_of({&point, 1});
  const std::vector<Approximation> values = values_on_the_way(f, point, side, precision);
  const std::optional<double> power =
      values.size() < 4
          ? std::nullopt
          : power_of_growth(std::span{values}.last(4), first_bits << (values.size() - 1));
  if (!power) return {.kind = Approximation::Kind::unknown, .depth = precision};
  const double hundredths = *power == 0 ? 0 : std::max(1.0, std::round(100 * *power));
  return Approximation::exact(hundredths, precision) / Approximation::exact(100, precision);
}

}  // namespace ellcheck::audit
