#include "checks/gate/faults/compare.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// The instability up to which a value passes outside the known places.
double allowed_elsewhere(const Mark& mark, const std::vector<KnownFault>& faults) {
  // No stable value had an instability above its error over 16, or above 1.
  double allowed = std::clamp(clear_factor * mark.max / stable_ulps, 1.0, clear_factor);
  for (const KnownFault& fault : faults)
    allowed = std::max(allowed, std::min(clear_factor * fault.instability, clear_instability));
  return allowed;
}

/// Garbage may have been right by luck throughout a cell, so any cell of the function tells where.
std::set<std::size_t> values_in_garbage(const PlacedValues& values, const Baseline& baseline) {
  std::set<std::size_t> inside;
  if (values.size() == 0) return inside;
  for (const auto& [key, entry] : baseline.cells) {
    if (!entry.mark || !entry.mark->graded ||
        key.without_region() != values.cell().key.without_region())
      continue;
    for (const KnownFault& fault : entry.mark->graded->faults) {
      if (fault.kind != KnownFault::Kind::varying) continue;
      for (const std::size_t i : values.within(fault.condition)) inside.insert(i);
    }
  }
  return inside;
}

Regression unsound_value(const UnsoundValue& value, bool is_in_known_place) {
  const std::string state =
      value.lost || std::isinf(value.instability)
          ? "no right digit"
          : format_error(value.instability) + " times the error of a stable value";
  return {fmt::format("{} at {}, where {}", state, value.input,
                      is_in_known_place ? "the known fault was far smaller" : "no fault was known"),
          value.input, true};
}

}  // namespace

CellComparison compare_cell(const PlacedValues& values, const Mark& mark,
                            const Baseline& baseline) {
  if (!mark.graded) return {regression(values.cell(), mark)};
  const std::vector<KnownFault>& faults = mark.graded->faults;
  std::vector<double> known(values.size());
  for (const KnownFault& fault : faults) {
    for (const std::size_t i : values.within(fault.condition))
      known[i] = std::max(known[i], fault.instability);
  }
  const std::set<std::size_t> garbage = values_in_garbage(values, baseline);
  for (const std::size_t i : garbage) known[i] = INFINITY;

  const double varying = std::ceil(values.weight() * static_cast<double>(garbage.size()));
  CellComparison found{regression(values.cell(), mark, static_cast<std::uint64_t>(varying))};
  const bool shows_input = !found.worse.input.empty();
  const double elsewhere = allowed_elsewhere(mark, faults);
  double greatest_excess = 1;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (known[i] == 0) found.outside.push_back(i);
    const double allowed = std::max(elsewhere, clear_factor_of_one_value * known[i]);
    if (values[i].instability <= allowed) continue;
    found.unexcused.push_back(i);
    if (shows_input || values[i].instability <= greatest_excess * allowed) continue;
    greatest_excess = values[i].instability / allowed;
    found.worse = unsound_value(values[i], known[i] > 0);
  }
  return found;
}

bool is_mended(const KnownFault& fault, const std::vector<KnownFault>& all,
               const PlacedValues& values) {
  std::vector<std::size_t> left = values.within(fault.condition);
  for (const KnownFault& other : all) {
    if (other == fault) continue;
    // What an overlapping fault has explained all along is not of this one.
    const std::vector<std::size_t> shared = values.within(other.condition);
    std::erase_if(left, [&](std::size_t i) {
      return values[i].instability <= other.instability && std::ranges::binary_search(shared, i) &&
             (other.instability >= fault.instability ||
              clear_factor_of_one_value * other.instability < fault.instability);
    });
  }
  return left.empty();
}

}  // namespace ellcheck
