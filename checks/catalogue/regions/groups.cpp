#include "checks/catalogue/regions/crossing.hpp"
#include "checks/catalogue/regions/region.hpp"

namespace ellcheck::regions {

Functions Group::functions() const {
  Functions found;
  for (const std::string_view id : function_ids) found.push_back(&function_with_id(id));
  return found;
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
    return list;
  }();
  return all;
}

}  // namespace ellcheck::regions
