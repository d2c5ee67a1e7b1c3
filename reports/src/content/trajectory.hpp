#pragma once

#include "content/report.hpp"
#include "text/view.hpp"

// The report of a user's trajectories, which has runs, columns and tolerances.
namespace ellcheck::reports {

[[nodiscard]] std::vector<Chapter> trajectory_chapters(const Results& results,
                                                       const Anchors& anchors,
                                                       std::vector<Drawing> drawings);

/// Sets what its first lines say, in place of the candidates' standings.
void add_trajectory_front(View& view, const Results& results);

}  // namespace ellcheck::reports
