#include "checks/functions/defects/area.hpp"

#include <algorithm>
#include <iterator>
#include <optional>

namespace ellcheck::defects {
namespace {

constexpr std::size_t most_conditions = 3;

struct Choice {
  Condition condition;
  std::size_t left = 0;  ///< The accurate values that it still holds.
  double price = INFINITY;
};

/// One side of the quantity's range, or both.
Choice best_choice_for(std::size_t index, Range range, const Locations& accurate,
                       const Quantity& quantity) {
  const bool has_low = quantity.can_bound(range.low, false);
  const bool has_high = quantity.can_bound(range.high, true);
  if (!has_low && !has_high) return {};
  std::size_t above_low = 0;
  std::size_t below_high = 0;
  std::size_t between = 0;
  for (const Located* point : accurate) {
    const double x = point->values.data()[index];
    above_low += x >= range.low ? 1 : 0;
    below_high += x <= range.high ? 1 : 0;
    between += x >= range.low && x <= range.high ? 1 : 0;
  }
  Choice best;
  const auto consider = [&](Range chosen, std::size_t left, double cost) {
    // The constant keeps one or two stray values from deciding between quantities.
    const double price = (static_cast<double>(left) + 4) * cost * quantity.cost;
    if (price < best.price) best = {{index, chosen}, left, price};
  };
  if (has_low) consider({.low = range.low}, above_low, 1);
  if (has_high) consider({.high = range.high}, below_high, 1);
  const bool is_special = range.low == range.high && range.low == std::round(range.low);
  // The second side must matter too, or it only marks where the sampling happened to end.
  const bool both_matter = 25 * (std::min(above_low, below_high) - between) > accurate.size();
  if (has_low && has_high && (is_special || both_matter))
    consider(range, between, is_special ? 0.95 : 1.5);
  return best;
}

/// Whether a condition earns its words. It must leave out two in five of the accurate values that
/// are left, or four in five if those are few, since then it may only fit a chance of the sampling.
bool is_worth_stating(const Quantity& quantity, std::size_t before, std::size_t after,
                      std::size_t all) {
  const std::size_t left_out = before - after;
  if (25 * left_out > all) return 5 * after <= 3 * before;
  return quantity.is_of_input && 5 * after <= before &&
         left_out > std::max<std::size_t>(all / 200, 3);
}

Locations within_all(Locations points, const std::vector<Condition>& conditions) {
  for (const Condition& condition : conditions) points = within(points, condition);
  return points;
}

}  // namespace

Extent extent_of(const Locations& points) {
  Extent extent(points.front()->values.size(), {INFINITY, -INFINITY});
  for (const Located* point : points) {
    for (std::size_t q = 0; q < extent.size(); ++q) {
      const double x = point->values[q];
      Range& range = extent[q];
      if (x < range.low || std::isnan(x)) range.low = x;
      if (x > range.high || std::isnan(x)) range.high = x;
    }
  }
  return extent;
}

Extent joined(Extent first, const Extent& second) {
  for (std::size_t q = 0; q < first.size(); ++q) {
    if (second[q].low < first[q].low || std::isnan(second[q].low)) first[q].low = second[q].low;
    if (second[q].high > first[q].high || std::isnan(second[q].high)) {
      first[q].high = second[q].high;
    }
  }
  return first;
}

Locations within(const Locations& points, const Condition& condition) {
  Locations inside;
  std::copy_if(points.begin(), points.end(), std::back_inserter(inside),
               [&](const Located* point) { return condition.holds(*point); });
  return inside;
}

bool Area::holds(const Located& point) const {
  return std::all_of(conditions.begin(), conditions.end(),
                     [&](const Condition& condition) { return condition.holds(point); });
}

double share_within(const std::vector<Condition>& conditions, const Locations& points) {
  if (points.empty()) return 1;
  return static_cast<double>(within_all(points, conditions).size()) /
         static_cast<double>(points.size());
}

Area area_of(const Extent& extent, const Locations& accurate, const Quantities& quantities) {
  if (accurate.empty()) return {};
  std::vector<Condition> conditions;
  Locations left = accurate;
  while (conditions.size() < most_conditions) {
    Choice best;
    for (std::size_t q = 0; q < extent.size(); ++q) {
      const Choice choice = best_choice_for(q, extent[q], left, quantities[q]);
      if (choice.price < best.price && choice.left < left.size()) best = choice;
    }
    // The first need only leave out a tenth, since it is still more use than "anywhere".
    const bool is_first = conditions.empty() && 10 * best.left <= 9 * left.size();
    if (std::isinf(best.price) ||
        !(is_first || is_worth_stating(quantities[best.condition.quantity], left.size(), best.left,
                                       accurate.size()))) {
      break;
    }
    conditions.push_back(best.condition);
    left = within(left, best.condition);
  }
  // Later conditions may have made an earlier one needless.
  for (std::size_t i = 0; i + 1 < conditions.size();) {
    std::vector<Condition> others = conditions;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
    Locations without = within_all(accurate, others);
    if (is_worth_stating(quantities[conditions[i].quantity], without.size(), left.size(),
                         accurate.size())) {
      ++i;
      continue;
    }
    conditions = std::move(others);
    left = std::move(without);
  }
  return {conditions, share_within(conditions, accurate)};
}

}  // namespace ellcheck::defects
