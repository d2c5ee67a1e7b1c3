#pragma once

#include <string>
#include <vector>

#include "checks/functions/defects/joining.hpp"
#include "checks/model/grade.hpp"

namespace ellcheck::defects {

/// The defect that has one place in several functions; all but its candidate. `impl` is for the
/// replay command.
[[nodiscard]] Defect describe_defect(const std::vector<Site>& sites, const std::string& impl);

}  // namespace ellcheck::defects
