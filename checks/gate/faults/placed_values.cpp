#include "checks/gate/faults/placed_values.hpp"

#include <algorithm>
#include <set>

#include "checks/judge/described_point.hpp"
#include "checks/judge/place/place.hpp"

namespace ellcheck {

PlacedValues::PlacedValues(const Cell& cell) : cell_{&cell}, function_{function_of(cell.key)} {
  if (function_ == nullptr) return;
  for (const UnsoundValue& value : cell.unsound)
    points_.push_back(parse_point(*function_, value.input));
}

std::vector<std::size_t> PlacedValues::within(const std::string& condition) const {
  std::vector<std::size_t> inside;
  if (points_.empty()) return inside;
  const Place place = Place::parse(*function_, condition);
  for (std::size_t i = 0; i < points_.size(); ++i) {
    if (place.holds(points_[i])) inside.push_back(i);
  }
  return inside;
}

std::vector<std::string> PlacedValues::conditions_of(const Defect& defect) const {
  if (points_.empty() || defect.condition.empty() || defect.complex != cell_->key.complex ||
      std::ranges::count(defect.functions, function_->id) == 0)
    return {};
  std::vector<std::string> conditions{defect.condition};
  for (const FringePlace& place : defect.fringe) {
    if (place.function == function_->id) conditions.push_back(place.condition);
  }
  return conditions;
}

std::vector<std::size_t> PlacedValues::within(const Defect& defect) const {
  std::set<std::size_t> inside;
  for (const std::string& condition : conditions_of(defect)) {
    for (const std::size_t i : within(condition)) inside.insert(i);
  }
  return {inside.begin(), inside.end()};
}

double PlacedValues::weight() const {
  if (points_.empty() || !cell_->grading) return 1;
  return static_cast<double>(cell_->grading->counts.worse_than(Grade::stable)) /
         static_cast<double>(points_.size());
}

bool has_values_in(const Defect& defect, const Cell& cell) {
  return std::ranges::count(defect.cells, cell.key.id()) > 0;
}

}  // namespace ellcheck
