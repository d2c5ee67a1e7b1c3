#include "checks/formula/evaluation/limits.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace ellcheck::audit {
namespace {

Approximation one_sided_limit(const UnaryFunction& f, const Approximation& point, int side,
                              Bits precision) {
  Approximation best = Approximation::without_value(Approximation::Kind::unknown);
  std::optional<Approximation> previous;
  std::optional<Real> previous_change;
  // Each distance is about the square of the last. Odd factors keep sin(pi/x) from standing still.
  double factor = 1.3125;
  for (int halvings = std::ilogb(static_cast<double>(precision)) - 2; halvings > 0; --halvings) {
    Approximation value = f(approaching(point, side, factor, precision >> halvings, precision));
    factor *= 1.046875;
    if (!value.is_finite()) {
      previous.reset();
      previous_change.reset();
      continue;
    }
    if (best.is_finite() && size_of(value.mid - best.mid) > (best.error + value.error) * 512)
      best = Approximation::without_value(Approximation::Kind::unknown);
    if (previous) {
      const Real change = size_of(value.mid - previous->mid);
      const Real error = change + value.error + previous->error;
      const bool settles =
          previous_change && (change * 8 < *previous_change || change * 2 <= error);
      if (settles && (!best.is_finite() || error < best.error)) best = {value.mid, error};
      previous_change = change;
    }
    previous = std::move(value);
  }
  return without_noise(std::move(best));
}

}  // namespace

Approximation limit_at(const UnaryFunction& f, const Approximation& point, int side,
                       Bits precision) {
  if (point.kind > Approximation::Kind::infinite) return worst_of({&point, 1});
  Approximation value = one_sided_limit(f, point, side, precision);
  if (side != 0 || !point.is_finite() || !value.is_finite()) return value;
  const Approximation gap = value - one_sided_limit(f, point, -1, precision);
  if (!gap.is_zero()) return Approximation::without_value(Approximation::Kind::unknown);
  value.error = gap.error;
  return without_noise(std::move(value));
}

Approximation approaching(const Approximation& point, int side, double factor, long bits,
                          Bits precision) {
  const Real unit{factor, precision};
  if (point.is_finite()) return point + Approximation{ldexp(unit, -bits) * (side < 0 ? -1 : 1)};
  const auto far = [&](const Real& part) {
    return part.is_inf() ? ldexp(unit, bits) * part.sign() : Real{part, precision};
  };
  return {{far(point.mid.re), far(point.mid.im)}, point.error};
}

}  // namespace ellcheck::audit
