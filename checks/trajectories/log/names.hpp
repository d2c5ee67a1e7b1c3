#pragma once

#include <string_view>

#include "checks/trajectories/models/model.hpp"

// What people call the columns of a system.
namespace ellcheck::trajectory {

/// The names by which a header is recognised, and that --columns may give.
[[nodiscard]] std::vector<std::string> known_headings(const System& system);

/// Our name for what people call `written`, as w1 for "Omega_x"; empty if the system has none.
[[nodiscard]] std::string own_name(const System& system, std::string_view written);

}  // namespace ellcheck::trajectory
