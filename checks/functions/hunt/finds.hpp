#pragma once

#include <string>
#include <vector>

#include "checks/functions/hunt/aim.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

/// The worst point of each search, for the ten worst searches, as lines of a file of kept cases.
[[nodiscard]] std::vector<std::string> finds_as_cases(const Results& results, HuntAim aim);

/// The same points in full, then the findings and a closing count.
[[nodiscard]] std::string finds_as_text(const Results& results, HuntAim aim);

/// A hunt for errors fails on a broken budget, and one for instability on a defect.
[[nodiscard]] Verdict verdict_of_hunt(const Results& results, HuntAim aim);

}  // namespace ellcheck
