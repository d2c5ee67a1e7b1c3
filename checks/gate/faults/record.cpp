#include "checks/gate/faults/record.hpp"

#include <algorithm>
#include <cmath>

#include "checks/gate/faults/ranges.hpp"
#include "checks/model/regression.hpp"

namespace ellcheck {
namespace {

using Indices = std::vector<std::size_t>;

/// What a baseline must allow for the value. Beside a zero, even a slight fault leaves no right
/// digit; that one can still get worse.
double allowance_for(const UnsoundValue& value) {
  const bool is_garbage = value.lost && value.instability > clear_instability * clear_instability;
  return is_garbage ? INFINITY : rounded_up(value.instability);
}

/// A value in several places counts for one of them, so that a mild defect does not get the
/// allowance of a grave one that it overlaps.
void allow_shared_value(double allowance, const Indices& holders, std::vector<KnownFault>& faults) {
  const auto known = [&](std::size_t holder) { return faults[holder].instability; };
  const std::size_t gravest = std::ranges::max(holders, {}, known);
  const std::size_t mildest = std::ranges::min(holders, {}, known);
  const bool is_of_inner_place =
      known(mildest) == 0 && allowance > clear_factor_of_one_value * known(gravest);
  double& instability = faults[is_of_inner_place ? mildest : gravest].instability;
  instability = std::max(instability, allowance);
}

KnownFault range_around(const PlacedValues& values, const Indices& strays) {
  std::vector<Point> points;
  double instability = 0;
  for (const std::size_t i : strays) {
    points.push_back(values.point(i));
    instability = std::max(instability, allowance_for(values[i]));
  }
  return {KnownFault::Kind::range,
          condition_of(ranges_around(*function_of(values.cell().key), points)), instability};
}

}  // namespace

std::vector<KnownFault> faults_to_record(const PlacedValues& values,
                                         const std::vector<Defect>& defects) {
  std::vector<KnownFault> faults;
  std::vector<Indices> holders(values.size());
  for (const Defect& defect : defects) {
    if (!has_values_in(defect, values.cell())) continue;
    for (const std::string& condition : values.conditions_of(defect)) {
      const Indices inside = values.within(condition);
      if (inside.empty() || std::ranges::count(faults, condition, &KnownFault::condition) > 0)
        continue;
      const bool is_fringe = condition != defect.condition;
      for (const std::size_t i : inside) {
        if (!is_fringe || holders[i].empty()) holders[i].push_back(faults.size());
      }
      if (defect.varies &&
          std::ranges::any_of(inside, [&](std::size_t i) { return values[i].lost; })) {
        faults.push_back({KnownFault::Kind::varying, condition, INFINITY});
      } else {
        faults.push_back(
            {is_fringe ? KnownFault::Kind::range : KnownFault::Kind::defect, condition});
      }
    }
  }
  Indices worst_first(values.size());
  for (std::size_t i = 0; i < values.size(); ++i) worst_first[i] = i;
  std::ranges::stable_sort(worst_first, std::greater{},
                           [&](std::size_t i) { return allowance_for(values[i]); });
  Indices strays;
  for (const bool shared : {false, true}) {
    for (const std::size_t i : worst_first) {
      if (!holders[i].empty() && shared == (holders[i].size() > 1))
        allow_shared_value(allowance_for(values[i]), holders[i], faults);
      if (holders[i].empty() && !shared) strays.push_back(i);
    }
  }
  std::erase_if(faults, [](const KnownFault& fault) { return fault.instability == 0; });

  // Beside a clear fault, slight ones are allowed anywhere.
  const bool has_clear_fault = std::ranges::any_of(
      faults, [](const KnownFault& fault) { return fault.instability > clear_factor; });
  std::erase_if(strays, [&](std::size_t i) {
    return has_clear_fault && allowance_for(values[i]) <= clear_instability / clear_factor;
  });
  constexpr std::size_t most_listed_singly = 4;
  if (strays.size() <= most_listed_singly && values.weight() == 1) {
    for (const std::size_t i : strays) faults.push_back(range_around(values, {i}));
  } else if (!strays.empty()) {
    faults.push_back(range_around(values, strays));
  }
  return faults;
}

}  // namespace ellcheck
