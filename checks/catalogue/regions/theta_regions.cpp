// The theta functions of the nome, and the inverse nome.

#include <cfloat>
#include <cmath>

#include "checks/catalogue/regions/parameters.hpp"

namespace ellcheck::regions {
namespace {

Values ordinary_nomes() { return between(0, 0.9); }
Values nomes_near_one() { return one_minus(log_between(1e-4, 0.1)); }
Values nomes_next_to_one() { return one_minus(log_between(0x1p-53, 1e-4)); }
Values any_nome() {
  return one_of({ordinary_nomes(), ordinary_nomes(), log_between(1e-20, 0.1), nomes_near_one()});
}

/// Near q = 1 a theta function is a row of peaks exp(-d^2 / (1 - q)), which underflow 27 widths
/// out.
Values on_a_peak() {
  const Values width = [](Draw& draw) { return std::sqrt(1 - std::fabs(draw.last_argument())); };
  const Values centre = units(either_sign(one_of({exactly(0), whole_numbers(4)})));
  return sum(centre, product(width, one_of({between(-3, 3), between(-30, 30)})));
}

std::vector<Region> real_theta_regions() {
  const Fill any_q = as_given(any_nome());
  const Fill periods = real_point(units(between(-4, 4)));
  return {
      {.name = "ordinary",
       .description = "q in [0, 0.9], |z| <= 2 pi",
       .setting = as_given(evenly(0, 0.9)),
       .arguments = periods,
       .weight = 3,
       .diagnostic = true},
      {"small-q", "q from the least double to 0.1", as_given(tiny_magnitudes()), periods, 0.5},
      {"q-near-1", "1 - q in 1e-4..0.1, where the series cancels", as_given(nomes_near_one()),
       any_of({periods, real_point(on_a_peak())})},
      {"q-next-to-1", "1 - q from one ulp to 1e-4, with z on the narrow peaks",
       as_given(nomes_next_to_one()), real_point(on_a_peak())},
      {"q-negative", "q in (-1, 0), where only theta3 and theta4 are real",
       as_given(negated(one_of({any_nome(), nomes_next_to_one()}))),
       any_of({periods, real_point(on_a_peak())})},
      {"small-z", "z = 0, or |z| from the least double to 0.1", any_q,
       real_point(
           one_of({exactly(0), either_sign(tiny_magnitudes()), either_sign(tiny_magnitudes())})),
       0.5},
      {"z-to-1e15", "|z| in 10..1e15", any_q, real_point(either_sign(log_between(10, 1e15))), 0.5},
      {"zeros", "the doubles nearest multiples of pi/2", any_q,
       real_point(one_of(
           {nearest(whole_numbers(8)), nearest(whole_numbers(1e14)), closest_approaches()}))},
      {"beside-zeros", "1e-14 to 0.1 quarter turns from a multiple of pi/2", any_q,
       real_point(beside(whole_numbers(8))), 0.5},
      {.name = "round-numbers",
       .description = "every pair of some round and extreme numbers",
       .grid = {{0, -0.0, DBL_TRUE_MIN, 0.1, 0.5, 1, -1, 2, 10, 100},
                {0, DBL_TRUE_MIN, 0.1, 0.25, 0.5, 0.9, 0.99, 1 - 0x1p-53, 1, 2, -0.5, -1}}},
      {.name = "beyond-limits",
       .description = "|z| above 1e15: the right value or NaN",
       .setting = any_q,
       .arguments =
           real_point(either_sign(one_of({log_between(1e15, 1e21), log_between(1e15, DBL_MAX)}))),
       .weight = 0.1,
       .may_refuse = true},
      not_a_number(leading({between(0.1, 1), between(0.1, 0.9)})),
  };
}

std::vector<Region> inverse_nome_regions() {
  return {
      {.name = "ordinary",
       .description = "q in [0, 0.9]",
       .arguments = real_point(evenly(0, 0.9)),
       .weight = 2,
       .diagnostic = true},
      {"small-q",
       "|q| from the least double to 0.1",
       {},
       real_point(either_sign(tiny_magnitudes()))},
      {"q-near-1",
       "1 - q from one ulp to 0.1, where m rounds to 1",
       {},
       real_point(one_of({nomes_near_one(), nomes_next_to_one()})),
       0.1},
      {"q-negative",
       "q in (-1, 0), where m falls past the least double",
       {},
       real_point(negated(one_of({between(0, 1), between(0.98, 1), nomes_next_to_one()})))},
      {.name = "round-numbers",
       .description = "round and extreme numbers",
       .grid = {{0, -0.0, DBL_TRUE_MIN, 0.01, 0.1, 0.25, 0.5, 0.9, 1, 2, -0.1, -0.5, -1, -2}}},
      not_a_number(real_point(exactly(0.5))),
  };
}

}  // namespace

std::vector<Group> theta_groups() {
  const std::vector<std::string_view> ids{"theta1", "theta2", "theta3", "theta4"};
  return {{"Theta functions", ids, false, 1200, real_theta_regions()},
          {"Theta functions", {"theta3m1", "theta4m1"}, false, 400, real_theta_regions()},
          {"Inverse nome", {"inverse_nome"}, false, 1000, inverse_nome_regions()}};
}

}  // namespace ellcheck::regions
