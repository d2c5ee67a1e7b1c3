#pragma once

#include <map>
#include <set>
#include <vector>

#include "checks/functions/defects/area.hpp"

namespace ellcheck::defects {

/// Functions in catalogue order, each with some of its values.
using ByFunction = std::map<const Function*, Locations>;

/// The values of one defect.
struct Group {
  Symptom symptom = Symptom::inaccurate;  ///< Inaccurate, also if some values are missing.
  std::set<const Function*> functions;
  Locations values;
  Extent extent;
  Area area;
};

/// The values of the given functions, thinned evenly to a number that is quick to go through.
[[nodiscard]] Locations pooled(const ByFunction& values,
                               const std::set<const Function*>& functions);

/// The distinct faults of one function.
[[nodiscard]] std::vector<Group> faults_of(const Locations& faulty, const ByFunction& accurate,
                                           const Quantities& quantities);

/// Joins the faults of related functions that have the same symptom in about the same place.
void join_across_functions(std::vector<Group>& groups, const ByFunction& accurate,
                           const Quantities& quantities);

}  // namespace ellcheck::defects
