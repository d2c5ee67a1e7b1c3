#include "checks/functions/defects/places.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "checks/functions/defects/decimals.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::defects {
namespace {

using Kind = Quantity::Kind;

/// A round bound beyond the last faulty value, `edge`. The fault ends somewhere before the next
/// accurate value, so the bound takes that in, and passes it by no more than `room`. If there is
/// none nearby, it is the next power of ten.
double round_beyond(double edge, int direction, const Locations& accurate, std::size_t quantity,
                    double room) {
  if (edge == 0) return 0;
  double limit = direction * HUGE_VAL;
  for (const Located* point : accurate) {
    const double x = point->values[quantity];
    if (direction > 0 ? edge < x && x < limit : limit < x && x < edge) limit = x;
  }
  const bool heads_for_zero = edge * direction < 0;
  if (heads_for_zero && limit * direction >= 0 && (limit == 0 || std::fabs(edge) < 1e-3)) return 0;
  constexpr double nearby = 1000;
  const bool is_known = limit / edge < nearby && limit / edge > 1 / nearby;
  const double start = is_known ? limit : edge;
  for (int digits = is_known ? 1 : 0;; ++digits) {
    if (is_known && to_digits(start, digits) == start) return start;
    const double bound = next_with_digits(start, digits, direction);
    const double overshoot = std::fabs(bound - start);
    const bool is_close = !is_known || digits >= 2 || overshoot <= std::fabs(limit - edge);
    if (digits == 16 || (std::isfinite(bound) && overshoot <= room && is_close)) return bound;
  }
}

/// "above 0.5", or "at least 0" if the bound itself is included.
std::string bound_text(const Quantity& quantity, double bound, bool from_above, bool included) {
  if (quantity.kind == Kind::flag) return from_above ? quantity.other : quantity.name;
  if (quantity.kind == Kind::distance) {
    return fmt::format("{} {} {} {} {}", quantity.name, from_above ? "within" : "more than",
                       short_text(bound), from_above ? "of" : "from", quantity.other);
  }
  const auto relation = [included](bool below) {
    return below ? (included ? "at most" : "below") : (included ? "at least" : "above");
  };
  if (quantity.kind == Kind::complement && bound == 0) {
    if (quantity.name.front() == '|') return quantity.other + (from_above ? " = 1" : " not 1");
    return fmt::format("{} {} 1", quantity.other, relation(!from_above));
  }
  if (quantity.name.front() == '|' && bound == 0 &&
      quantity.name.find('|', 1) + 1 == quantity.name.size()) {
    return quantity.name.substr(1, quantity.name.size() - 2) + (from_above ? " = 0" : " not 0");
  }
  return fmt::format("{} {} {}", quantity.name, relation(from_above), short_text(bound));
}

std::string equality_text(const Quantity& quantity, double value) {
  if (quantity.kind == Kind::flag) return value == 1 ? quantity.name : quantity.other;
  if (quantity.kind == Kind::distance) return quantity.name + " at " + quantity.other;
  if (quantity.kind == Kind::complement && value == 0) return quantity.other + " = 1";
  if (value == 0 && quantity.name.front() == '|') return bound_text(quantity, 0, true, true);
  return quantity.name + " = " + short_text(value);
}

/// `accurate` are those that meet the group's other conditions.
std::string condition_text(const Condition& condition, Range extent, const Locations& accurate,
                           const Quantity& quantity) {
  const bool has_low = std::isfinite(condition.range.low);
  const bool has_high = std::isfinite(condition.range.high);
  const bool is_plain = to_digits(extent.low, 3) == extent.low && std::fabs(extent.low) < 1e4;
  if (extent.low == extent.high && is_plain) {
    return equality_text(quantity, extent.low);
  }
  const double width = extent.high - extent.low;
  const double room =
      has_low && has_high ? std::fmax(2 * width, std::fabs(extent.high) / 1000) : INFINITY;
  const double low = has_low ? round_beyond(extent.low, -1, accurate, condition.quantity, room) : 0;
  const double high =
      has_high ? round_beyond(extent.high, 1, accurate, condition.quantity, room) : 0;
  if (has_low && has_high) {
    return fmt::format("{} between {} and {}", quantity.name, short_text(low), short_text(high));
  }
  return has_low ? bound_text(quantity, low, false, extent.low == 0)
                 : bound_text(quantity, high, true, extent.high == 0);
}

/// The values on the far side of one end of a fault.
struct Exclusion {
  std::size_t quantity = 0;
  double edge = 0;
  int direction = 0;

  [[nodiscard]] bool keeps(const Located& point) const {
    const double x = point.values[quantity];
    return direction > 0 ? x > edge : x < edge;
  }
};

std::optional<Exclusion> best_exclusion(const Extent& extent, const Locations& accurate,
                                        const Quantities& quantities) {
  std::optional<Exclusion> best;
  double most = 0;
  for (std::size_t q = 0; q < extent.size(); ++q) {
    for (const Exclusion& side :
         {Exclusion{q, extent[q].high, 1}, Exclusion{q, extent[q].low, -1}}) {
      const Quantity& quantity = quantities[q];
      if (!quantity.is_of_input || !quantity.can_bound(side.edge, side.direction > 0)) continue;
      const auto kept = std::count_if(accurate.begin(), accurate.end(),
                                      [&](const Located* point) { return side.keeps(*point); });
      if (const double worth = static_cast<double>(kept) / quantity.cost; worth > most) {
        most = worth;
        best = side;
      }
    }
  }
  return best;
}

}  // namespace

std::string where_of(const Group& group, const Locations& accurate, const Quantities& quantities) {
  std::vector<std::string> parts;
  for (const Condition& condition : group.area.conditions) {
    Locations others = accurate;
    for (const Condition& other : group.area.conditions) {
      if (&other != &condition) others = within(others, other);
    }
    parts.push_back(condition_text(condition, group.extent[condition.quantity], others,
                                   quantities[condition.quantity]));
  }
  return parts.empty() ? "scattered inputs" : join(parts, " and ");
}

std::string clean_domain_of(const std::vector<Group>& faults, const Locations& accurate,
                            const Quantities& quantities) {
  constexpr std::size_t most_exclusions = 4;
  std::vector<Exclusion> exclusions;
  Locations kept = accurate;
  for (const Group& fault : faults) {
    Locations inside = fault.values;
    for (const Exclusion& side : exclusions) {
      std::erase_if(inside, [&](const Located* point) { return !side.keeps(*point); });
    }
    if (inside.empty()) continue;
    const std::optional<Exclusion> side = best_exclusion(extent_of(inside), kept, quantities);
    if (!side) return "";
    std::erase_if(kept, [&](const Located* point) { return !side->keeps(*point); });
    std::erase_if(exclusions, [&](const Exclusion& weaker) {
      return weaker.quantity == side->quantity && weaker.direction == side->direction;
    });
    exclusions.push_back(*side);
  }
  if (exclusions.size() > most_exclusions || 10 * kept.size() < accurate.size()) return "";
  std::vector<std::string> parts;
  for (const Exclusion& side : exclusions) {
    const Quantity& quantity = quantities[side.quantity];
    const double bound = round_beyond(side.edge, side.direction, kept, side.quantity, INFINITY);
    parts.push_back(bound_text(quantity, bound, side.direction < 0, bound == 0 && side.edge != 0));
  }
  return join(parts, " and ");
}

}  // namespace ellcheck::defects
