#include <algorithm>
#include <cmath>
#include "checks/catalogue/regions/crossing.hpp"
#include "checks/catalogue/regions/region.hpp"
#include "checks/catalogue/regions/scaling.hpp"

namespace ellcheck::regions {

Functions Group::functions() const {
  Functions found;
  for (const std::string_view id : function_ids) found.push_back(&function_with_id(id));
  return found;
}

bool is_beyond_limits(const Function& function, const Point& point) {
  const auto& names = function.arguments;
  const auto phase = std::ranges::find_if(names, [&](std::string_view name) {
    return name == "u" || name == "phi" || (name == "z" && function.family != "carlson");
  });
  if (phase == names.end()) return false;
  double periods_a_unit = 1;
  if (*phase == "u") {
    periods_a_unit = std::sqrt(std::fabs(approximate_m(std::abs(point.at(1)), point.form)));
  } else if (names.back() == "g3") {
    periods_a_unit =
        std::fmax(std::pow(std::abs(point.at(1)), 0.25), std::pow(std::abs(point.at(2)), 1.0 / 6));
  }
  const double size = std::abs(point.at(static_cast<std::size_t>(phase - names.begin())));
  return std::fmax(1, size) * std::fmax(1, periods_a_unit) > scaled_size(1e15, point.type);
}

const std::vector<Group>& groups() {
  static const std::vector<Group> all = [] {
    std::vector<Group> list;
    for (const auto family : {jacobi_groups, weierstrass_groups, legendre_groups, inverse_groups,
                              carlson_groups, theta_groups, tau_groups}) {
      for (Group& group : family()) list.push_back(std::move(group));
    }
    for (Group& group : list) {
      if (auto crossed = crossed_region(group)) group.regions.push_back(std::move(*crossed));
    }
    add_complex_regions(list);
    add_derivative_groups(list);
    return list;
  }();
  return all;
}

}  // namespace ellcheck::regions
