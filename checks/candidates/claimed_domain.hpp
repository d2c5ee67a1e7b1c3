#pragma once

#include <optional>

#include "checks/candidates/candidate.hpp"
#include "checks/catalogue/regions/region.hpp"

namespace ellcheck {

/// The region "claimed-domain", for a domain that holds few of the group's ordinary points. The
/// fixed regions could miss such a domain altogether. Nothing for any other domain.
[[nodiscard]] std::optional<regions::Region> claimed_domain_region(
    const regions::Group& group, const std::vector<ArgumentRange>& domain);

/// The point, with each argument that lies outside its range moved to the place that `fraction`,
/// from 0 to 1, gives in it. Of a vast range, only the stretch next to the point is used.
[[nodiscard]] Point moved_into(const std::vector<ArgumentRange>& domain, const Function& function,
                               Point point, const std::function<double()>& fraction);

}  // namespace ellcheck
