#pragma once

#include <optional>
#include <string>

#include "checks/formula/evaluation/evaluation.hpp"

namespace ellcheck::audit {

/// Names the arguments that lie on a branch cut at a site, and the side that is taken:
/// "K has m = 2 on a cut, and takes the limit from below". The side is measured, not looked up.
[[nodiscard]] std::optional<std::string> describe_cuts(const Model& model, Calculator& calculator,
                                                       const Site& site);

}  // namespace ellcheck::audit
