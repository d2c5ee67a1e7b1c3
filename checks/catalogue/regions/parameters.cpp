#include "checks/catalogue/regions/parameters.hpp"

#include <cfloat>
#include <cmath>

namespace ellcheck::regions {

double current_m(Draw& draw) { return approximate_m(draw.last_argument(), draw.point.form); }

double greatest_sine(Draw& draw) { return 1 / std::sqrt(std::fmax(1, current_m(draw))); }

Values tiny_magnitudes() {
  return one_of({log_between(1e-20, 0.1), log_between(DBL_TRUE_MIN, 1e-20)});
}
Values just_below_one() { return one_minus(log_between(0x1p-53, 1e-3)); }
std::vector<double> round_m() { return {0, 0.09, 0.25, 0.5, 0.75, 0.99, 1, 2, 4, -0.5, -1, -2}; }

std::vector<Region> over_parameters(const Fill& arguments, const std::vector<Region>& others) {
  std::vector<Region> list{
      {.name = "ordinary",
       .description = "m in [0, 1]",
       .setting = parameter(evenly(0, 1)),
       .arguments = arguments,
       .weight = 2,
       .diagnostic = true},
      {"small-m", "m = 0, or |m| below 0.1",
       parameter(
           one_of({exactly(0), tiny_magnitudes(), tiny_magnitudes(), negated(tiny_magnitudes())})),
       arguments, 0.5},
      {"m-near-1", "1 - m from one ulp to 1e-3", parameter(just_below_one()), arguments},
      {"m-negative", "m from -1e-3 to the least double",
       parameter(negated(one_of({log_between(1e-3, 1e3), log_between(1e3, DBL_MAX)}))), arguments},
      {.name = "modulus",
       .description = "given k in [-1, 1]",
       .setting = as_given(any_modulus(1)),
       .arguments = arguments,
       .weight = 0.5,
       .form = ParameterForm::k},
      {.name = "complement",
       .description = "given m1 = 1 - m, from the least double to 100",
       .setting = as_given(one_of({log_between(1e-3, 100), tiny_magnitudes()})),
       .arguments = arguments,
       .weight = 0.5,
       .form = ParameterForm::m1},
  };
  list.insert(list.end(), others.begin(), others.end());
  return list;
}

Fill m_above_one() {
  return parameter(one_of(
      {one_plus(log_between(0x1p-52, 0.1)), log_between(1.1, 100), log_between(100, 1e300)}));
}

Values up_to_the_end() { return one_of({between(0, 1), just_below_one(), nudged(exactly(1), 2)}); }

}  // namespace ellcheck::regions
