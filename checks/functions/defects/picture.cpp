#include "checks/functions/defects/picture.hpp"

#include <algorithm>

#include "checks/judge/place/decimals.hpp"

namespace ellcheck::defects {
namespace {

/// The ranges that keep out the most sound values, and after those the free arguments.
Box axes_for(const Evidence& evidence, Box box) {
  const auto& quantities = evidence.quantities();
  std::ranges::stable_sort(box, {}, [&](const RankRange& range) {
    return std::ranges::count_if(evidence.trials(), [&](const Trial& trial) {
      return !trial.is_faulty() && range.holds(evidence.rank(trial, range.quantity));
    });
  });
  for (std::size_t q = 0; q < quantities.size(); ++q) {
    const auto is_of_its_argument = [&](const RankRange& range) {
      return quantities[range.quantity]->argument == quantities[q]->argument;
    };
    if (!quantities[q]->is_compound && std::ranges::none_of(box, is_of_its_argument))
      box.push_back({q});
  }
  box.resize(std::min<std::size_t>(box.size(), 2));
  return box;
}

}  // namespace

std::vector<PlaceAxis> picture_of(const Evidence& evidence, const Box& box) {
  constexpr std::size_t most_of_a_kind = 80;
  const Box axes = axes_for(evidence, box);
  Box hidden = box;
  for (const RankRange& axis : axes) hidden = without_quantity(hidden, axis.quantity);
  std::vector<const Trial*> faulty;
  std::vector<const Trial*> sound;
  for (const Trial& trial : evidence.trials()) {
    const bool is_finite = std::ranges::all_of(axes, [&](const RankRange& axis) {
      const Rank rank = evidence.rank(trial, axis.quantity);
      return -rank_of_infinity < rank && rank < rank_of_infinity;
    });
    if (is_finite && evidence.holds(hidden, trial))
      (trial.is_faulty() ? faulty : sound).push_back(&trial);
  }
  const auto is_inside = [&](const Trial* trial) { return evidence.holds(box, *trial); };
  const auto elsewhere = std::ranges::stable_partition(faulty, is_inside);
  const std::vector<const Trial*> others{elsewhere.begin(), elsewhere.end()};
  faulty.resize(faulty.size() - others.size());
  if (faulty.empty()) return {};
  faulty = thinned(faulty, most_of_a_kind * 3 / 4);
  std::ranges::copy(thinned(others, most_of_a_kind / 4), std::back_inserter(faulty));
  std::vector<PlaceAxis> picture;
  for (const PlaceBound& bound : evidence.place_of(axes).bounds) {
    const auto values_at = [&](const std::vector<const Trial*>& trials) {
      std::vector<double> values;
      for (const Trial* trial : thinned(trials, most_of_a_kind))
        values.push_back(to_digits(bound.quantity->of(trial->sample.point), 4));
      return values;
    };
    picture.push_back(
        {bound.quantity->formula, bound.low, bound.high, values_at(faulty), values_at(sound)});
  }
  return picture;
}

}  // namespace ellcheck::defects
