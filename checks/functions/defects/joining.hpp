#pragma once

#include <deque>
#include <vector>

#include "checks/functions/defects/survey.hpp"

namespace ellcheck::defects {

/// A patch that is no other's fringe.
struct Site {
  Survey* survey = nullptr;
  std::size_t patch = 0;

  [[nodiscard]] const Patch& lead() const { return survey->patches[patch]; }
};

/// The sites of related functions, in groups that have one place and symptom. A function takes the
/// place of another if that is true of it too, and holds much of its own; its own becomes a fringe.
[[nodiscard]] std::vector<std::vector<Site>> sites_by_defect(std::deque<Survey>& surveys);

}  // namespace ellcheck::defects
