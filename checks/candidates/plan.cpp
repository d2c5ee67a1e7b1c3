#include "checks/candidates/plan.hpp"

namespace ellcheck {

Conventions Plan::conventions_to_show() const {
  Conventions shown = shipped_conventions();
  bool has_lattices = convention != nullptr;
  if (convention) add_convention(shown, convention);
  for (const CandidatePtr& candidate : candidates) {
    const AskedLabels labels = candidate->labels();
    if (labels.convention) add_convention(shown, labels.convention);
    has_lattices = has_lattices || candidate->is_own() || !labels.functions.empty() ||
                   std::ranges::count(candidate->listed_functions(), "wp") > 0;
  }
  return for_report && has_lattices ? shown : Conventions{};
}

}  // namespace ellcheck
