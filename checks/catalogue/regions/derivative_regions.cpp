// A derivative is judged in the regions of its function. Those already aim at m = 0, m = 1, equal
// arguments and Delta = 0, where the usual formulas for derivatives divide 0 by 0.

#include <algorithm>
#include <cmath>

#include "checks/catalogue/differentiation.hpp"
#include "checks/catalogue/regions/parameters.hpp"
#include "checks/catalogue/truth.hpp"

namespace ellcheck::regions {
namespace {

/// The true partials at a point cost about as much as the true values at this many points.
constexpr std::size_t cost_of_partials = 30;

/// Beyond, the reference cannot tell a change of exp(-2x) from none.
constexpr double greatest_hyperbolic_reach = 800;

Region at_removable_n(const Region& ordinary) {
  const Values miss = either_sign(log_between(1e-17, 1e-3));
  const Values n = one_of({exactly(0), miss, current_m, product(current_m, one_plus(miss))});
  return {"n-near-0-or-m", "n = 0, n = m, or within 1e-3 of either",
          parameter(one_of({between(0, 1), between(0, 1), exactly(0), log_between(1e-17, 1e-3)})),
          [n, others = ordinary.arguments](Draw& draw) {
            others(draw);
            leading({n})(draw);
          }};
}

Group derivatives_of(const Group& group) {
  const Functions functions = group.functions();
  Group derived{.title = group.title + ": derivatives", .points = group.points / cost_of_partials};
  for (const Function* function : functions_and_derivatives()) {
    if (function->partial &&
        std::count(functions.begin(), functions.end(), function->partial->of) > 0) {
      derived.function_ids.push_back(function->id);
    }
  }
  const std::string_view first = functions.front()->arguments.front();
  for (Region region : group.regions) {
    if (region.may_refuse || region.weight == 0) continue;
    if (first == "u" || first == "z") {
      region.admits = [function = functions.front()](const Point& point) {
        return hyperbolic_reach(*function, exact_arguments(*function, point)) <=
               greatest_hyperbolic_reach;
      };
    }
    if (region.round > 0) region.weight = 1;
    derived.regions.push_back(std::move(region));
  }
  if (first == "n") derived.regions.push_back(at_removable_n(group.regions.front()));
  return derived;
}

}  // namespace

void add_derivative_groups(std::vector<Group>& all) {
  for (std::size_t i = 0, count = all.size(); i < count; ++i) {
    if (!all[i].complex) all.push_back(derivatives_of(all[i]));
  }
}

}  // namespace ellcheck::regions
