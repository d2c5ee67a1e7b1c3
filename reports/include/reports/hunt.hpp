#pragma once

#include <string>
#include <vector>

#include "checks/model/results.hpp"

namespace ellcheck::reports {

/// The worst finds as lines of kept cases: "dn u=1.5 m=0.25".
[[nodiscard]] std::vector<std::string> finds_as_cases(const Results& results, HuntAim aim);

/// The grades and defects, the worst find of each of the worst searches, and a closing count.
[[nodiscard]] std::string hunt_text(const Results& results, HuntAim aim);

}  // namespace ellcheck::reports
