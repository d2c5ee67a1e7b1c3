// Legendre's integrals, and their combinations.

#include <cfloat>
#include <cmath>
#include <numbers>

#include "checks/catalogue/regions/parameters.hpp"
#include "checks/catalogue/truth.hpp"

namespace ellcheck::regions {
namespace {

/// The amplitude in [0, pi/2] with this sine.
Values arcsine(Values sine) {
  return [sine = std::move(sine)](Draw& draw) { return rounded_asin(sine(draw)); };
}

/// An amplitude at which F is a multiple of K/16.
double amplitude_of_fraction(Draw& draw) {
  const Point setting{.arguments = {0, draw.last_argument()}, .form = draw.point.form};
  const Function& am = function_with_id("am");
  const auto sixteenths = static_cast<double>(draw.random.integer(1, 31));
  Point point = setting;
  point.arguments[0] = Landmarks{am, setting}.multiple(sixteenths / 16, Axis::real);
  return rounded_truth(am, point).real();
}

std::vector<Region> complete_regions() {
  return over_parameters(
      {}, {
              {"m-above-1", "m > 1, where only K' is real", m_above_one(), {}, 0.1},
              {.name = "round-numbers",
               .description = "round and extreme numbers, -infinity among them",
               .grid = {{0, -0.0, DBL_TRUE_MIN, 0.09, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 1 - 0x1p-53,
                         1, 2, -0.5, -1, -2, -DBL_MAX, -INFINITY}}},
              not_a_number(leading({exactly(0.5)})),
          });
}

Values ordinary_n() {
  return one_of({between(-1, 1), between(-1, 1), negated(log_between(1, 100))});
}
Values extreme_n() {
  return one_of(
      {negated(log_between(100, 1e300)), either_sign(tiny_magnitudes()), just_below_one()});
}
Values n_above_one() {
  return one_of({one_plus(log_between(0x1p-52, 0.1)), log_between(1.1, 100), log_between(1.1, 100),
                 log_between(100, 1e300)});
}

std::vector<Region> complete_pi_regions() {
  const Fill any_m = parameter(any_parameter_below_one());
  return over_parameters(
      real_point(ordinary_n()),
      {
          {"extreme-n", "n hugely negative, tiny, or just below 1", any_m, real_point(extreme_n())},
          {"n-near-m", "n within a few doubles of m", any_m, real_point(nudged(current_m, 3)), 0.5},
          {"principal-value", "n > 1", any_m, real_point(n_above_one())},
          {.name = "round-numbers",
           .description = "every pair of some round numbers",
           .grid = {{0, 0.25, 0.5, 1, 2, -0.5, -1}, round_m()}},
          not_a_number(leading({between(-1, 0.9), between(0.1, 0.9)})),
      });
}

/// The regions of an incomplete integral. `with` turns amplitudes into all its leading arguments.
std::vector<Region> amplitude_regions(const std::function<Fill(Values)>& with,
                                      std::vector<Region> others) {
  const Fill any_m = parameter(any_parameter_below_one());
  const Values quarter_turns = nearest(one_of({whole_numbers(8), whole_numbers(1e14)}));
  others.insert(
      others.begin(),
      {
          {"m-above-1", "m > 1, with phi up to the branch point", m_above_one(),
           with(either_sign(arcsine(product(greatest_sine, up_to_the_end()))))},
          {"m-is-1", "m = 1, with phi over several periods and at multiples of pi/2",
           parameter(exactly(1)),
           with(one_of({units(between(-1, 1)), between(-20, 20), nearest(whole_numbers(8))})), 0.5},
          {"small-phi", "|phi| from the least double to 0.1", any_m,
           with(either_sign(tiny_magnitudes())), 0.5},
          {.name = "several-periods",
           .description = "m in [0, 1], |phi| <= 20",
           .setting = parameter(evenly(0, 1)),
           .arguments = with(between(-20, 20)),
           .diagnostic = true},
          {"fractions-of-K",
           "F is a multiple of K/16, so that Landen's steps land on multiples of pi/2",
           parameter(evenly(0, 1)), with(nudged(amplitude_of_fraction, 2)), 0.5},
          {"phi-to-1e15", "|phi| in 20..1e15", any_m, with(either_sign(log_between(20, 1e15))),
           0.5},
          {"quarter-turns", "at and beside multiples of pi/2", any_m,
           with(one_of(
               {quarter_turns, quarter_turns, beside(whole_numbers(8)), closest_approaches()}))},
          {.name = "beyond-limits",
           .description = "|phi| above 1e15: the right value or NaN",
           .setting = any_m,
           .arguments =
               with(either_sign(one_of({log_between(1e15, 1e21), log_between(1e15, 1e300)}))),
           .weight = 0.1,
           .may_refuse = true},
      });
  return over_parameters(with(units(between(-1, 1))), others);
}

std::vector<double> round_phi() {
  constexpr double pi = std::numbers::pi;
  return {0, 0.5, 1, -1, pi / 4, pi / 2, pi, 2 * pi, 10};
}

std::vector<Region> first_and_second_kind_regions() {
  return amplitude_regions(real_point,
                           {
                               {.name = "round-numbers",
                                .description = "every pair of some round numbers",
                                .grid = {round_phi(), round_m()}},
                               not_a_number(leading({between(0.1, 1), between(0.1, 0.9)})),
                           });
}

std::vector<Region> third_kind_regions() {
  const Fill any_m = parameter(any_parameter_below_one());
  const Values phi = one_of({units(between(-1, 1)), between(-20, 20)});
  const Values singular_sine = [](Draw& draw) { return 1 / std::sqrt(draw.point.arguments[0]); };
  // For n > 1 and m > 0 the principal value falls from its pole and crosses zero before pi/2.
  const Fill at_a_zero = [singular_sine](Draw& draw) {
    if (!draw.anchor) draw.point.arguments[0] = draw.random.log_uniform(1.1, 100);
    const Values past_pole = product(arcsine(singular_sine), exactly(1 + 1e-9));
    draw.point.arguments[1] = sign_change("Pi-incomplete", 1, past_pole, units(exactly(1)))(draw);
  };
  const Fill at_the_pole = [singular_sine](Draw& draw) {
    draw.point.arguments[0] = draw.random.log_uniform(1.001, 1e6);
    const Values pole = either_sign(arcsine(singular_sine));
    draw.point.arguments[1] = one_of(
        {nudged(pole, 3), product(pole, one_plus(either_sign(log_between(1e-15, 1e-2))))})(draw);
  };
  return amplitude_regions(
      [](const Values& amplitude) {
        return leading({ordinary_n(), amplitude});
      },
      {
          {"extreme-n", "n hugely negative, tiny, or just below 1", any_m,
           leading({extreme_n(), phi})},
          {"principal-value", "n > 1, with phi over several periods", any_m,
           leading({n_above_one(), phi})},
          {"beside-pole", "n sin^2 phi close to 1", any_m, at_the_pole, 0.5},
          {"zeros", "around the zeros of the principal value", parameter(between(0.1, 0.9)),
           at_a_zero, 0.2},
          {.name = "round-numbers",
           .description = "every combination of some round numbers",
           .grid = {{0, 0.5, 1, 2, -1}, round_phi(), round_m()}},
          not_a_number(leading({between(-1, 0.9), between(0.1, 1), between(0.1, 0.9)})),
      });
}

/// Heuman's lambda holds F(phi | 1 - m), so for m < 0 it is real only up to a branch point.
std::vector<Region> heuman_regions() {
  const Values sine_at_branch_point = [](Draw& draw) { return 1 / std::sqrt(1 - current_m(draw)); };
  std::vector<Region> list = first_and_second_kind_regions();
  list.push_back({"m-negative-real", "m < 0, with phi up to the branch point",
                  parameter(negated(log_between(1e-10, 1e10))),
                  real_point(either_sign(arcsine(product(sine_at_branch_point, up_to_the_end())))),
                  0.5});
  return list;
}

}  // namespace

std::vector<Group> legendre_groups() {
  return {
      {"Complete integrals", {"K", "Kprime", "E", "nome"}, false, 6000, complete_regions()},
      {"Complete integrals", {"Pi"}, false, 1200, complete_pi_regions()},
      {"Incomplete integrals", {"F", "E-incomplete"}, false, 2000, first_and_second_kind_regions()},
      {"Incomplete integrals", {"Pi-incomplete"}, false, 800, third_kind_regions()},
      {"Complete integrals", {"D"}, false, 2000, complete_regions()},
      {"Incomplete integrals",
       {"D-incomplete", "jacobi_zeta-phi"},
       false,
       800,
       first_and_second_kind_regions()},
      {"Incomplete integrals", {"heuman_lambda"}, false, 600, heuman_regions()},
  };
}

}  // namespace ellcheck::regions
