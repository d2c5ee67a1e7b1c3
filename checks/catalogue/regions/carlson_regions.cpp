#include <cfloat>

#include "checks/catalogue/regions/values.hpp"

namespace ellcheck::regions {
namespace {

Values everyday_sizes() { return one_of({between(0.01, 10), log_between(1e-3, 1e3)}); }
Values all_sizes() { return log_between(DBL_TRUE_MIN, DBL_MAX); }

/// The regions that the symmetric integrals and the mean share, for `count` arguments, and then the
/// `others`.
std::vector<Region> carlson_regions(std::size_t count, const std::vector<Region>& others) {
  const auto each = [count](const Values& values) { return leading(std::vector(count, values)); };
  const auto relative_to_last = [count](const Values& last, const Values& factor) {
    std::vector<Values> values(count, product(argument(count - 1), factor));
    values.back() = last;
    return leading(values);
  };
  std::vector<Values> first_is_zero(count, log_between(1e-20, 1e20));
  first_is_zero.front() = exactly(0);
  std::vector<Region> list{
      {.name = "ordinary",
       .description = "arguments in 1e-3..1e3",
       .arguments = each(everyday_sizes()),
       .weight = 2,
       .diagnostic = true},
      {"nearly-equal",
       "arguments that are equal, or within 1e-2",
       {},
       relative_to_last(everyday_sizes(),
                        one_plus(one_of({exactly(0), either_sign(log_between(1e-16, 1e-2))})))},
      {"one-zero", "x = 0", {}, leading(first_is_zero)},
      {"spread", "arguments in 1e-30..1e30", {}, each(log_between(1e-30, 1e30))},
      {"huge-or-tiny",
       "arguments of one size, from the subnormals to 1e307",
       {},
       relative_to_last(one_of({log_between(1e150, 1e307), log_between(1e-322, 1e-150)}),
                        between(0.1, 10))},
      {"any-size", "each argument anywhere among the positive doubles", {}, each(all_sizes())},
      {.name = "round-numbers",
       .description = "every combination of some round numbers",
       .grid = std::vector(count, std::vector<double>{0, 0.5, 1, 2, -1})},
      not_a_number(each(everyday_sizes())),
  };
  list.insert(list.end(), others.begin(), others.end());
  return list;
}

Region principal_values(std::size_t count) {
  const auto with_negative_last = [count](const Values& sizes) {
    std::vector<Values> values(count, sizes);
    values.back() = negated(sizes);
    return leading(values);
  };
  return {"principal-value",
          "the last argument is negative",
          {},
          any_of({with_negative_last(everyday_sizes()),
                  with_negative_last(log_between(1e-30, 1e30)), with_negative_last(all_sizes())}),
          2};
}

/// RJ is positive just below p = 0 if no argument vanishes, and negative for p far below.
Region zeros_of_rj() {
  const Fill at_a_zero = [](Draw& draw) {
    draw.point.arguments[3] = sign_change("RJ", 3, exactly(-1e-9), exactly(-1e4))(draw);
  };
  const Values size = between(0.1, 10);
  return {"zeros", "around the zeros of the principal value", leading({size, size, size}),
          at_a_zero, 0.2};
}

/// The arguments are kc, p, a and b.
std::vector<Region> cel_regions() {
  const Values kc = between(0, 1);
  const Values p = everyday_sizes();
  const Values weight = between(-2, 2);
  const Values one = exactly(1);
  const Values any_kc = either_sign(one_of({kc, log_between(1e-20, 1e20)}));
  const auto with = [weight](const Values& complement, const Values& pole) {
    return leading({complement, pole, weight, weight});
  };
  const Fill second_kind = [=](Draw& draw) {
    leading({kc, one, one})(draw);
    draw.point.arguments[3] = draw.point.arguments[0] * draw.point.arguments[0];
  };
  const Fill p_near_kc_squared = [=](Draw& draw) {
    with(kc, one)(draw);
    draw.point.arguments[1] = nudged(product(argument(0), argument(0)), 3)(draw);
  };
  const Fill at_a_zero = [](Draw& draw) {
    draw.point.arguments[3] = sign_change("cel", 3, exactly(-1e-9), exactly(-1e9))(draw);
  };
  const Values extreme_weight = either_sign(log_between(1e-300, 1e300));
  return {
      {.name = "ordinary",
       .description = "kc in [0, 1], p in 1e-3..1e3, a and b in [-2, 2]",
       .arguments = with(kc, p),
       .weight = 2,
       .diagnostic = true},
      {"legendre",
       "the arguments that give K, E, D and Pi",
       {},
       any_of({leading({kc, one, one, one}), second_kind, leading({kc, one, exactly(0), one}),
               leading({kc, p, one, one})})},
      {"extreme-kc",
       "|kc| from 1e-300 to 1e300",
       {},
       with(either_sign(one_of({log_between(1e-20, 1e20), log_between(1e-300, 1e300)})), p)},
      {"extreme-p",
       "p from 1e-300 to 1e300",
       {},
       with(any_kc, one_of({log_between(1e-20, 1e20), log_between(1e-300, 1e300)})),
       0.5},
      {"extreme-weights",
       "|a| and |b| from 1e-300 to 1e300",
       {},
       leading({kc, p, extreme_weight, extreme_weight}),
       0.5},
      {"nearly-equal",
       "kc near 1, or p near 1 or kc^2",
       {},
       any_of({with(one_plus(either_sign(log_between(1e-16, 1e-2))), p), with(kc, nudged(one, 3)),
               p_near_kc_squared})},
      {"principal-value",
       "p < 0",
       {},
       with(any_kc, negated(one_of({p, log_between(1e-30, 1e30)})))},
      {"zeros", "around the b at which it vanishes", leading({kc, p, between(0.1, 2)}), at_a_zero,
       0.2},
      {.name = "round-numbers",
       .description = "every combination of some round numbers",
       .grid = {{0, 0.5, 1, -2}, {0, 0.25, 0.5, 1, -1}, {0, 1, -2}, {0, 1, -0.5}}},
      not_a_number(with(kc, p)),
  };
}

}  // namespace

std::vector<Group> carlson_groups() {
  const std::string title = "Carlson's integrals";
  const Region both_negative{"both-negative",
                             "x and y below 0",
                             {},
                             leading(std::vector(2, negated(everyday_sizes()))),
                             0.25};
  return {
      {title, {"RF", "RD"}, false, 1500, carlson_regions(3, {})},
      {title, {"RJ"}, false, 800, carlson_regions(4, {principal_values(4), zeros_of_rj()})},
      {title, {"RC"}, false, 1500, carlson_regions(2, {principal_values(2)})},
      {title, {"RG"}, false, 1000, carlson_regions(3, {})},
      {"The arithmetic-geometric mean", {"agm"}, false, 1000, carlson_regions(2, {both_negative})},
      {"Bulirsch's integral", {"cel"}, false, 600, cel_regions()}};
}

}  // namespace ellcheck::regions
