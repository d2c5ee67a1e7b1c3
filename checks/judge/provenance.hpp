#pragma once

#include <string>

#include "checks/model/results.hpp"

namespace ellcheck {

/// What results record of this build and of the command. It has no level: nothing is sampled yet.
[[nodiscard]] Provenance provenance_of_command(const std::string& command);

}  // namespace ellcheck
