// The functions of tau or of two half-periods. Every argument is complex.

#include <numbers>
#include <string>
#include <utility>

#include "checks/catalogue/regions/complex_values.hpp"

namespace ellcheck::regions {
namespace {

ComplexValues ordinary_taus() { return with_parts(between(-1, 1), between(0.5, 2)); }
ComplexValues imaginary_taus() { return with_parts(exactly(0), log_between(0.05, 20)); }

struct TauFamily {
  std::string name;
  std::string description;
  ComplexValues taus;
};

/// The first is the tame one.
std::vector<TauFamily> tau_families() {
  return {
      {"ordinary", "|Re tau| <= 1, Im tau in [0.5, 2]", ordinary_taus()},
      {"imaginary-tau", "tau = it, with t in 0.05..20", imaginary_taus()},
      {"rhombic", "Re tau = 1/2 or -1/2, Im tau in 0.05..20",
       with_parts(either_sign(exactly(0.5)), log_between(0.05, 20))},
      {"shifted-tau", "|Re tau| in 1..1000, where q alone does not give q^(1/4)",
       with_parts(either_sign(one_of({between(1, 9), log_between(1, 1000)})), between(0.5, 2))},
      {"tall-tau", "Im tau in 2..100", with_parts(between(-1, 1), log_between(2, 100))},
      {"near-real-axis", "Im tau in 1e-4..0.5", with_parts(between(-1, 1), log_between(1e-4, 0.5))},
      {"next-to-real-axis", "Im tau in 1e-12..1e-4",
       with_parts(between(-1, 1), log_between(1e-12, 1e-4))},
  };
}

/// Every family of tau, as `setting` writes it, with the same arguments, and then the `others`.
std::vector<Region> over_taus(const std::function<Fill(ComplexValues)>& setting,
                              const Fill& arguments, const std::vector<Region>& others) {
  std::vector<Region> list;
  for (const TauFamily& family : tau_families()) {
    list.push_back({.name = family.name,
                    .description = family.description,
                    .setting = setting(family.taus),
                    .arguments = arguments,
                    .diagnostic = list.empty()});
  }
  list.insert(list.end(), others.begin(), others.end());
  return list;
}

Fill first_is(ComplexValues values) { return complex_arguments(0, {std::move(values)}); }
Fill second_is(ComplexValues values) { return complex_arguments(1, {std::move(values)}); }

/// Combinations of two periods, each taken `counts` times.
ComplexValues combinations(const ComplexValues& first, const ComplexValues& second,
                           const Values& counts) {
  return complex_sum(scaled(counts, first), scaled(counts, second));
}

Values halves() {
  return product(exactly(0.5),
                 either_sign(one_of({exactly(0), whole_numbers(6), whole_numbers(6)})));
}
Values beside_halves() { return sum(halves(), either_sign(log_between(1e-14, 0.1))); }

std::vector<Region> modular_regions() {
  const Values miss = either_sign(log_between(1e-16, 1e-2));
  const ComplexValues corners = either_of(
      {constant(0, 1), with_parts(either_sign(exactly(0.5)), exactly(std::numbers::sqrt3 / 2))});
  const Values cusp = [](Draw& draw) {
    const auto above = static_cast<double>(draw.random.integer(-6, 6));
    return above / static_cast<double>(draw.random.integer(1, 6));
  };
  return over_taus(
      first_is, {},
      {{"corners", "around i, and (1 + i sqrt 3)/2 and its mirror image, where j vanishes",
        first_is(complex_sum(corners, with_parts(miss, miss)))},
       {"cusps", "0.001 to 0.1 above a fraction, where the values are huge or tiny",
        first_is(with_parts(cusp, log_between(1e-3, 0.1)))}});
}

std::vector<Region> theta_of_tau_regions() {
  const auto in_periods = [](const Values& counts) {
    return first_is(
        scaled(exactly(std::numbers::pi), combinations(constant(1), complex_argument(1), counts)));
  };
  const Fill real_z = first_is(with_parts(units(between(-4, 4)), exactly(0)));
  return over_taus(second_is, in_periods(between(-1, 1)),
                   {{"real-values", "real z and tau = it, with t in 0.001..100",
                     second_is(with_parts(exactly(0), log_between(1e-3, 100))), real_z},
                    {"zeros", "at and beside the zeros", second_is(ordinary_taus()),
                     in_periods(one_of({halves(), beside_halves()}))}});
}

/// `setting` writes the lattice of a tau, whose periods are then `first` and `second`.
std::vector<Region> period_regions(const std::function<Fill(ComplexValues)>& setting,
                                   const ComplexValues& first, const ComplexValues& second) {
  const Fill any = setting(either_of({ordinary_taus(), imaginary_taus()}));
  const auto at = [&](const Values& counts) {
    return first_is(combinations(first, second, counts));
  };
  return over_taus(
      setting, at(between(-2, 2)),
      {{"poles-and-half-periods", "the doubles nearest poles and half-periods", any, at(halves())},
       {"beside-poles", "1e-14 to 0.1 periods from a pole or half-period", any,
        at(beside_halves())},
       {"many-periods", "up to 1e6 periods each way", any, at(either_sign(log_between(2, 1e6))),
        0.5}});
}

std::vector<Region> inverse_period_regions(const std::function<Fill(ComplexValues)>& setting) {
  const Values part = either_sign(log_between(1e-2, 1e3));
  return over_taus(setting, first_is(with_parts(part, part)), {});
}

/// w1 is real half of the time, and w3 = tau w1.
Fill half_periods_of(ComplexValues taus) {
  const Fill first = second_is(scaled(
      log_between(0.1, 10), either_of({constant(1), with_parts(between(0.2, 1), between(-1, 1))})));
  const Fill second = complex_arguments(2, {complex_product(complex_argument(1), std::move(taus))});
  return [=](Draw& draw) {
    first(draw);
    second(draw);
  };
}

}  // namespace

std::vector<Group> tau_groups() {
  const auto twice = [](std::size_t index) { return scaled(exactly(2), complex_argument(index)); };
  const std::string by_tau = "Weierstrass functions of tau";
  const std::string by_half_periods = "Weierstrass functions of the half-periods";
  // clang-format off
  return {
      {"Theta functions of tau", {"theta1-tau", "theta2-tau", "theta3-tau", "theta4-tau", "theta3m1-tau", "theta4m1-tau"}, true, 600,
       theta_of_tau_regions()},
      {"Modular functions", {"dedekind_eta", "klein_j", "modular_lambda"}, true, 400, modular_regions()},
      {by_tau, {"wp-tau", "wpprime-tau", "zeta-tau", "sigma-tau"}, true, 600,
       period_regions(second_is, constant(1), complex_argument(1))},
      {by_tau, {"wpinv-tau"}, true, 200, inverse_period_regions(second_is)},
      {by_half_periods, {"wp-half-periods", "wpprime-half-periods", "zeta-half-periods", "sigma-half-periods"},
       true, 600, period_regions(half_periods_of, twice(1), twice(2))},
      {by_half_periods, {"wpinv-half-periods"}, true, 200, inverse_period_regions(half_periods_of)},
  };
  // clang-format on
}

}  // namespace ellcheck::regions
