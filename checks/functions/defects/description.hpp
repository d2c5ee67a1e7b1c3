#pragma once

#include <string>

#include "checks/functions/defects/grouping.hpp"
#include "checks/model/grade.hpp"

namespace ellcheck::defects {

/// The harm of the group's most harmful value.
[[nodiscard]] double harm_of(const Group& group);

/// All of a defect but its candidate and its place. `impl` is for the replay command.
[[nodiscard]] Defect describe_defect(const Group& group, const std::string& impl);

}  // namespace ellcheck::defects
