// The twelve inverse Jacobi functions.

#include <cfloat>
#include <cmath>
#include <functional>
#include <utility>

#include "checks/catalogue/regions/parameters.hpp"

namespace ellcheck::regions {
namespace {

using FromShare = std::function<Values(Values)>;

/// The regions of an inverse. `from_share` maps [0, 1] onto the values of x at which it is real.
std::vector<Region> inverse_regions(const FromShare& from_share) {
  const Fill any_m = parameter(any_parameter());
  return over_parameters(
      real_point(from_share(between(0, 1))),
      {
          {"m-above-1", "m > 1", m_above_one(), real_point(from_share(between(0, 1)))},
          {"m-is-1", "m = 1", parameter(exactly(1)),
           real_point(from_share(one_of({up_to_the_end(), tiny_magnitudes()}))), 0.5},
          {"ends", "x at and beside the ends of its range", any_m,
           real_point(nudged(from_share(one_of({just_below_one(), exactly(1), exactly(0),
                                                log_between(1e-16, 1e-3)})),
                             2))},
          {"small-x", "|x| from the least double to 0.1", any_m,
           real_point(either_sign(tiny_magnitudes())), 0.5},
          {.name = "round-numbers",
           .description = "every pair of some round numbers",
           .grid = {{0, 0.25, 0.5, -0.5, 0.75, 1, -1, 1.5}, round_m()}},
          not_a_number(leading({between(0.95, 0.99), between(0.1, 0.9)})),
      });
}

/// From `low` at share 0 to 1 at share 1.
Values up_to_one_from(Values low, Values shares) {
  return [low = std::move(low), shares = std::move(shares)](Draw& draw) {
    const double start = low(draw);
    const double share = shares(draw);
    return start * (1 - share) + share;
  };
}

double least_cn(Draw& draw) {
  return current_m(draw) > 1 ? std::sqrt(1 - 1 / current_m(draw)) : -1;
}
double far_end_of_dn(Draw& draw) {
  return current_m(draw) > 1 ? -1 : std::sqrt(1 - current_m(draw));
}

Values reciprocals(Values values) {
  return [values = std::move(values)](Draw& draw) {
    // Below the greatest double, so that its neighbours are finite too.
    const double x = values(draw);
    return std::copysign(std::fmin(1 / std::fabs(x), DBL_MAX / 2), x);
  };
}

/// Of a quantity that ends at 1 / sqrt(c) if c > 0, and else takes every positive value.
Values shares_of_reach(const Values& c, const Values& shares) {
  return either_sign([=](Draw& draw) {
    const double share = shares(draw);
    if (c(draw) > 0) return share / std::sqrt(c(draw));
    return share / std::fmax(std::fabs(1 - share), DBL_EPSILON);
  });
}

// The real values of each function on the real axis.
Values values_of_sn(const Values& shares) { return either_sign(product(greatest_sine, shares)); }
Values values_of_cn(const Values& shares) { return up_to_one_from(least_cn, shares); }
Values values_of_dn(const Values& shares) { return up_to_one_from(far_end_of_dn, shares); }
Values values_of_sd(const Values& shares) { return shares_of_reach(one_minus(current_m), shares); }
Values values_of_sc(const Values& shares) {
  return shares_of_reach(negated(one_minus(current_m)), shares);
}
Values values_of_cd(const Values& shares) {
  return either_sign(
      [=](Draw& draw) { return (current_m(draw) > 1 ? reciprocals(shares) : shares)(draw); });
}

FromShare reciprocal_of(const FromShare& from_share) {
  return [=](const Values& shares) { return reciprocals(from_share(shares)); };
}

/// For a function that is unbounded on the real axis, at least for some m.
std::vector<Region> unbounded_inverse_regions(const FromShare& from_share) {
  std::vector<Region> list = inverse_regions(from_share);
  list.push_back(
      {"large-x", "|x| from 10 to the greatest double", parameter(any_parameter()),
       real_point(either_sign(one_of({log_between(10, 1e20), log_between(1e20, DBL_MAX)}))), 0.5});
  return list;
}

}  // namespace

std::vector<Group> inverse_groups() {
  const auto group = [](std::string_view id, std::size_t points, std::vector<Region> regions) {
    return Group{"Inverse Jacobi functions", {id}, false, points, std::move(regions)};
  };
  return {
      group("arcsn", 1200, inverse_regions(values_of_sn)),
      group("arccn", 1200, inverse_regions(values_of_cn)),
      group("arcdn", 1200, inverse_regions(values_of_dn)),
      group("arccd", 600, unbounded_inverse_regions(values_of_cd)),
      group("arcsd", 600, unbounded_inverse_regions(values_of_sd)),
      group("arcnd", 600, unbounded_inverse_regions(reciprocal_of(values_of_dn))),
      group("arcdc", 600, unbounded_inverse_regions(reciprocal_of(values_of_cd))),
      group("arcnc", 600, unbounded_inverse_regions(reciprocal_of(values_of_cn))),
      group("arcsc", 600, unbounded_inverse_regions(values_of_sc)),
      group("arcns", 600, unbounded_inverse_regions(reciprocal_of(values_of_sn))),
      group("arcds", 600, unbounded_inverse_regions(reciprocal_of(values_of_sd))),
      group("arccs", 600, unbounded_inverse_regions(reciprocal_of(values_of_sc))),
  };
}

}  // namespace ellcheck::regions
