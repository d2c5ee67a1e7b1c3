#pragma once

#include <string>
#include <vector>

#include "checks/formula/evaluation/scope.hpp"

namespace ellcheck::audit {

/// Values of a variable, in native notation, that put some argument of the formula's functions on a
/// branch cut or a branch point. Points chosen at random never fall there.
[[nodiscard]] std::vector<std::string> cut_points(const Scope& scope, const std::string& variable);

}  // namespace ellcheck::audit
