#include "checks/catalogue/regions/lattices.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/regions/scaling.hpp"
#include "checks/catalogue/regions/values.hpp"

namespace ellcheck::regions {
namespace {

/// `g3` may look at g2, which is drawn first.
Fill invariants(Values g2, Values g3) {
  return [g2 = std::move(g2), g3 = std::move(g3)](Draw& draw) {
    draw.point.arguments[1] = nearest_input(g2(draw), draw.point.type);
    draw.point.arguments[2] = g3(draw);
  };
}

Values moderate() { return log_between(0.05, 50); }

/// g2 > 0 and g3 = epsilon (g2/3)^(3/2), so that Delta = g2^3 (1 - epsilon^2) (Brizard, eq. 40).
Fill with_epsilon(Values epsilon) {
  return invariants(moderate(), product(std::move(epsilon), [](Draw& draw) {
                      const double third = draw.point.arguments[1] / 3;
                      return third * std::sqrt(third);
                    }));
}

/// (3c^2, c^3) for a c with a third of the bits, 17 in a double: both are exact, and so is Delta =
/// 0.
Fill degenerate(Values sign) {
  return [sign = std::move(sign)](Draw& draw) {
    const int bits = static_cast<int>(std::min<long>(draw.point.type.precision, DBL_MANT_DIG) / 3);
    const auto whole = static_cast<double>(draw.random.integer(1 << (bits - 5), (1 << bits) - 1));
    const double c = std::ldexp(whole, 2 - bits);
    draw.point.arguments[1] = 3 * c * c;
    draw.point.arguments[2] = sign(draw) * c * c * c;
  };
}

Fill one_ulp_off(Fill lattices) {
  return [lattices = std::move(lattices)](Draw& draw) {
    lattices(draw);
    double& invariant = draw.point.arguments.at(draw.random.integer(1, 2));
    invariant = step_in(draw.point.type, invariant, 2 * draw.random.integer(0, 1) - 1);
  };
}

/// Divides the periods by 2^n, for n from `low` to `high`.
Fill rescaled(Fill lattices, int low, int high) {
  return [lattices = std::move(lattices), low, high](Draw& draw) {
    lattices(draw);
    const auto scaled = [&](int end) {
      return std::lround(std::trunc(scaled_exponent(6 * end, draw.point.type) / 6));
    };
    const auto n = static_cast<int>(draw.random.integer(scaled(low), scaled(high)));
    draw.point.arguments[1] = std::ldexp(draw.point.arguments[1], 4 * n);
    draw.point.arguments[2] = std::ldexp(draw.point.arguments[2], 6 * n);
  };
}

Fill three_real_roots(double sign) {
  return with_epsilon(product(exactly(sign), evenly(0.001, 0.999)));
}

Fill one_real_root(double sign) {
  const Fill positive_g2 = with_epsilon(product(exactly(sign), log_between(1.001, 100)));
  return any_of({positive_g2, positive_g2,
                 invariants(negated(moderate()), product(exactly(sign), moderate()))});
}

Values near_one(double direction) {
  return either_sign(one_plus(product(exactly(direction), log_between(2e-15, 1e-3))));
}

}  // namespace

std::vector<LatticeFamily> lattices_by_case() {
  return {
      {"(-,-)", "g3 < 0, Delta < 0", one_real_root(-1)},
      {"(-,0)", "g3 < 0, Delta = 0", degenerate(exactly(-1))},
      {"(-,+)", "g3 < 0, Delta > 0", three_real_roots(-1)},
      {"(0,+)", "g3 = 0, Delta > 0", invariants(moderate(), exactly(0))},
      {"(+,+)", "g3 > 0, Delta > 0", three_real_roots(1)},
      {"(+,0)", "g3 > 0, Delta = 0", degenerate(exactly(1))},
      {"(+,-)", "g3 > 0, Delta < 0", one_real_root(1)},
      {"(0,-)", "g3 = 0, Delta < 0", invariants(negated(moderate()), exactly(0))},
      {"(0,0)", "g2 = g3 = 0", invariants(exactly(0), exactly(0))},
  };
}

Fill any_lattice() {
  std::vector<Fill> kinds{with_epsilon(near_one(-1)), with_epsilon(near_one(1))};
  for (const LatticeFamily& family : lattices_by_case()) {
    if (family.name != "(0,0)") kinds.push_back(family.lattices);
  }
  return any_of(kinds);
}

std::vector<LatticeFamily> hard_lattices() {
  const Values sign = either_sign(exactly(1));
  const Values ordinary = either_sign(moderate());
  const Values slight =
      either_sign(one_of({log_between(1e-20, 1e-3), log_between(DBL_TRUE_MIN, 1e-20)}));
  const Values anything = either_sign(log_between(DBL_TRUE_MIN, DBL_MAX));
  return {
      {"delta-just-above-0", "Delta / g2^3 in 4e-15..2e-3", with_epsilon(near_one(-1))},
      {"delta-just-below-0", "-Delta / g2^3 in 4e-15..2e-3", with_epsilon(near_one(1))},
      {"ulp-from-delta-0", "within an ulp or two of Delta = 0, on either side",
       any_of({one_ulp_off(degenerate(sign)), with_epsilon(sign)})},
      {"g2-negative", "g2 < 0", invariants(negated(log_between(1e-3, 1e3)), ordinary)},
      {"g2-near-0", "g2 = 0, or |g2| below 1e-3",
       invariants(one_of({exactly(0), slight, slight}), ordinary)},
      {"g3-near-0", "|g3| from the least double to 1e-3", invariants(ordinary, slight)},
      {"huge-invariants", "g3 up to 1e300, where g2^3 overflows", rescaled(any_lattice(), 5, 167)},
      {"tiny-invariants", "g3 down to the subnormals, where g2^3 underflows",
       rescaled(any_lattice(), -178, -5)},
      {"any-invariants", "g2 and g3 each anywhere among the doubles",
       invariants(anything, anything)},
  };
}

}  // namespace ellcheck::regions
