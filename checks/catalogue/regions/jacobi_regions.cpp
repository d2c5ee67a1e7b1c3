#include <cfloat>

#include "checks/catalogue/regions/values.hpp"

namespace ellcheck::regions {
namespace {

std::vector<std::string_view> jacobi_ids() {
  return {"sn", "cn", "dn", "am", "cd", "sd", "nd", "dc", "nc", "sc", "ns", "ds", "cs"};
}

std::vector<Region> real_jacobi_regions() {
  const Fill unit_m = parameter(evenly(0, 1));
  const Fill any_m = parameter(any_parameter());
  const Fill periods = real_point(units(between(-4, 4)));
  const Fill mixed = any_of({periods, periods, real_point(nearest(whole_numbers(1e6)))});
  const Fill wide = real_point(either_sign(one_of({between(0, 10), between(0, 800)})));
  return {
      {.name = "ordinary",
       .description = "m in [0, 1], |u| <= 4K",
       .setting = unit_m,
       .arguments = periods,
       .weight = 4,
       .diagnostic = true},
      {"everyday", "m in [0, 1], u in [-2, 10]", unit_m,
       real_point(one_of({between(-2, 10), between(0, 2)})), 2},
      {"small-m", "m from the least double to 1e-3, |u| <= 4K",
       parameter(one_of({log_between(1e-20, 1e-3), log_between(DBL_TRUE_MIN, 1e-20)})), periods},
      {"m-near-1", "1 - m in 1e-9..1e-3, |u| <= 4K", parameter(one_minus(log_between(1e-9, 1e-3))),
       periods},
      {"m-next-to-1", "1 - m from one ulp to 1e-9, |u| <= 4K",
       parameter(one_minus(log_between(0x1p-53, 1e-9))), periods},
      {"m-just-above-1", "m - 1 from one ulp to 1e-3, one period each way",
       parameter(one_plus(log_between(0x1p-52, 1e-3))), periods},
      {"m-above-1", "m in 1..100, one period each way", parameter(log_between(1, 100)), periods},
      {"m-huge", "m from 100 to the greatest double", parameter(log_between(100, DBL_MAX)), mixed,
       0.25},
      {"m-negative", "m in -1..0, |u| <= 4K",
       parameter(negated(one_of({between(0, 1), log_between(1e-30, 1)}))), periods},
      {"m-below-minus-1", "m in -1e6..-1, |u| <= 4K", parameter(negated(log_between(1, 1e6))),
       periods},
      {"m-huge-negative", "m from -1e6 to the least double",
       parameter(negated(log_between(1e6, DBL_MAX))), mixed, 0.25},
      {"m-is-0", "m = 0, where sn is sin", parameter(exactly(0)), any_of({wide, mixed}), 0.5},
      {"m-is-1", "m = 1, with u up to 800, where sech underflows", parameter(exactly(1)), wide,
       0.5},
      {"small-u", "|u| from the least double to 0.1", any_m,
       real_point(either_sign(one_of({log_between(1e-20, 0.1), log_between(DBL_TRUE_MIN, 1e-20),
                                      log_between(DBL_TRUE_MIN, 1e-300)})))},
      {"u-to-1e6", "m in [0, 1], |u| in 10..2e6", unit_m,
       real_point(either_sign(one_of({log_between(10, 1e6), between(5e5, 2e6)})))},
      {"u-to-1e15", "|u| in 1e6..1e15", any_m, real_point(either_sign(log_between(1e6, 1e15)))},
      {"quarter-period", "the doubles nearest K, 3K and 5K", parameter(between(0.01, 0.99)),
       real_point(nearest(odd_numbers(5)))},
      {"zeros-and-poles", "the doubles nearest jK, for j up to 1e13", any_m,
       real_point(nearest(one_of({whole_numbers(16), whole_numbers(1e13)})))},
      {"closest-approach", "the doubles closest of all to some jK, from continued fractions", any_m,
       real_point(closest_approaches()), 0.25},
      {"beside-zeros", "1e-14 K to 0.1 K from jK", any_m, real_point(beside(whole_numbers(16)))},
      {"half-way", "the doubles nearest odd multiples of K/2, where argument reductions switch",
       any_m, real_point(nearest(product(exactly(0.5), odd_numbers(1e6)))), 0.5},
      {"fractions-of-K", "the doubles nearest jK/16, which the AGM's steps map onto zeros", unit_m,
       real_point(nearest(product(exactly(0.0625), whole_numbers(64)))), 0.5},
      {.name = "modulus",
       .description = "given k, of either sign, from 1e-200 to 1e200",
       .setting = as_given(any_modulus(1e200)),
       .arguments = mixed,
       .form = ParameterForm::k},
      {.name = "complement",
       .description = "given m1 = 1 - m, from 1e-20 to 100 and of either sign",
       .setting = as_given(either_sign(one_of({between(0, 1), log_between(1e-20, 100)}))),
       .arguments = mixed,
       .form = ParameterForm::m1},
      {.name = "tiny-complement",
       .description = "given m1, from the least double to 1e-20 and of either sign",
       .setting = as_given(either_sign(log_between(DBL_TRUE_MIN, 1e-20))),
       .arguments = mixed,
       .weight = 0.5,
       .form = ParameterForm::m1},
      {.name = "round-numbers",
       .description = "every pair of some round and extreme numbers",
       .grid = {{0, -0.0, DBL_TRUE_MIN, DBL_MIN, 0.1, 0.25, 0.5,  -0.5, 1,   -1, 2, -2, 3, 4,
                 5, 8,    10,           40,      50,  100,  1000, 1e6,  1e15},
                {0, -0.0, DBL_TRUE_MIN, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 1 - 0x1p-53, 1,
                 1 + 0x1p-52, 2, 4, -0.5, -1, -2}}},
      {.name = "beyond-limits",
       .description = "|u| above 1e15: the right value or NaN",
       .setting = any_m,
       .arguments =
           real_point(either_sign(one_of({log_between(1e15, 1e21), log_between(1e15, DBL_MAX)}))),
       .weight = 0.1,
       .may_refuse = true},
      {.name = "countless-periods",
       .description = "|u| <= 10 with |m| above 1e30: the right value or NaN",
       .setting = parameter(either_sign(log_between(1e30, DBL_MAX))),
       .arguments = real_point(between(-10, 10)),
       .weight = 0.05,
       .may_refuse = true},
      not_a_number(leading({between(0.1, 1), between(0.1, 0.9)})),
  };
}

std::vector<Region> complex_jacobi_regions() {
  constexpr Axis up = Axis::imaginary;
  const Fill any_m = parameter(any_parameter());
  const Values across = units(between(-4, 4));
  const Values along = units(between(-4, 4), up);
  const Fill cells = complex_point(across, along);
  const Values small = either_sign(one_of({log_between(1e-20, 0.1), log_between(1e-300, 1e-20)}));
  const Values large = either_sign(log_between(10, 1e15));
  const Values few = one_of({exactly(0), whole_numbers(8), whole_numbers(8), whole_numbers(1e9)});
  return {
      {.name = "ordinary",
       .description = "m in [0, 1], |Re u| <= 4K, |Im u| <= 4K'",
       .setting = parameter(evenly(0, 1)),
       .arguments = cells,
       .weight = 2,
       .diagnostic = true},
      {"m-near-0-or-1", "m within 1e-3 of 0 or 1, on either side",
       parameter(one_of({either_sign(log_between(1e-30, 1e-3)),
                         one_plus(either_sign(log_between(0x1p-52, 1e-3)))})),
       cells},
      {"m-outside", "m in 1..1e6 or -1e6..0",
       parameter(one_of({log_between(1, 1e6), negated(log_between(1e-3, 1e6))})), cells},
      {"m-extreme", "|m| or 1/|m| from 1e30 to 1e300",
       parameter(either_sign(one_of({log_between(1e30, 1e300), log_between(1e-300, 1e-30)}))),
       cells, 0.25},
      {"m-is-0-or-1", "m = 0 or m = 1", parameter(one_of({exactly(0), exactly(1)})), cells, 0.5},
      {"near-axes", "one or both parts of u below 0.1, or zero", any_m,
       any_of({complex_point(across, small), complex_point(small, along),
               complex_point(small, small), complex_point(across, exactly(0)),
               complex_point(exactly(0), along)})},
      {"u-to-1e15", "parts of u up to 1e15", any_m,
       any_of({complex_point(large, large), complex_point(large, along),
               complex_point(across, large)}),
       0.5},
      {"zeros-and-poles", "the doubles nearest jK + lK'i", any_m,
       any_of({complex_point(nearest(few), nearest(few, up)),
               complex_point(nearest(few), nearest(few, up)),
               complex_point(closest_approaches(), closest_approaches(up))})},
      {"beside-zeros", "1e-14 to 0.1 quarter periods from jK + lK'i", any_m,
       complex_point(beside(few), beside(few, up))},
      {.name = "modulus",
       .description = "given k, of either sign",
       .setting = as_given(any_modulus(1e6)),
       .arguments = cells,
       .weight = 0.5,
       .form = ParameterForm::k},
      {.name = "complement",
       .description = "given m1 = 1 - m, from 1e-300 to 100 and of either sign",
       .setting =
           as_given(either_sign(one_of({log_between(1e-20, 100), log_between(1e-300, 1e-20)}))),
       .arguments = cells,
       .weight = 0.5,
       .form = ParameterForm::m1},
      {.name = "round-numbers",
       .description = "every combination of some round numbers",
       .grid = {{0, 0.5, 1, -1, 2, 10}, {0, 0.25, 0.5, 1, 2, -1}, {0, 0.5, 1, -1, 2, 10}}},
  };
}

}  // namespace

std::vector<Group> jacobi_groups() {
  return {{"Jacobi functions, real u", jacobi_ids(), false, 4000, real_jacobi_regions()},
          {"Jacobi functions, complex u", jacobi_ids(), true, 1600, complex_jacobi_regions()},
          {"Jacobi functions, real u",
           {"jacobi_zeta", "jacobi_epsilon"},
           false,
           600,
           real_jacobi_regions()}};
}

}  // namespace ellcheck::regions
