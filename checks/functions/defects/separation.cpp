// Sequential covering with the gain of Quinlan's FOIL: grow a box by the cuts that raise its share
// of faulty values the most, take those values out, and start again with the rest.

#include "checks/functions/defects/separation.hpp"

#include <algorithm>
#include <utility>

namespace ellcheck::defects {
namespace {

/// About log2 x, by arithmetic that gives the same bits on every platform.
double rough_log2(double x) {
  int exponent = 0;
  const double fraction = 2 * std::frexp(x, &exponent) - 1;
  return exponent - 1 + fraction * (4 - fraction) / 3;
}

struct Cut {
  Condition condition;
  double gain = 0;
};

std::vector<double> sorted_values(const Locations& points, std::size_t quantity) {
  std::vector<double> values;
  values.reserve(points.size());
  for (const Located* point : points) {
    if (!std::isnan(point->values[quantity])) values.push_back(point->values[quantity]);
  }
  std::sort(values.begin(), values.end());
  return values;
}

Cut best_cut(const Locations& faulty, const Locations& accurate, const Quantities& quantities) {
  const auto purity = [](std::size_t bad, std::size_t good) {
    return rough_log2(static_cast<double>(bad) / static_cast<double>(bad + good + 1));
  };
  const double before = purity(faulty.size(), accurate.size());
  Cut best;
  std::vector<std::size_t> good_below;
  std::vector<std::size_t> good_up_to;
  for (std::size_t q = 0; q < quantities.size(); ++q) {
    const std::vector<double> bad = sorted_values(faulty, q);
    if (bad.empty()) continue;
    // The accurate values are only counted into the gaps between the faulty ones.
    good_below.assign(bad.size() + 1, 0);
    good_up_to.assign(bad.size() + 1, 0);
    std::size_t good = 0;
    for (const Located* point : accurate) {
      const double x = point->values[q];
      if (std::isnan(x)) continue;
      const auto [first, last] = std::equal_range(bad.data(), bad.data() + bad.size(), x);
      ++good_up_to[first - bad.data()];
      ++good_below[last - bad.data()];
      ++good;
    }
    const auto consider = [&](Range range, std::size_t kept, std::size_t kept_good) {
      const double gain =
          static_cast<double>(kept) * (purity(kept, kept_good) - before) / quantities[q].cost;
      if (gain > best.gain) best = {{q, range}, gain};
    };
    for (std::size_t i = 0, below = 0, up_to = 0; i < bad.size(); ++i) {
      below += good_below[i];
      up_to += good_up_to[i];
      if ((i == 0 || bad[i - 1] < bad[i]) && quantities[q].can_bound(bad[i], false)) {
        consider({.low = bad[i]}, bad.size() - i, good - below);
      }
      if ((i + 1 == bad.size() || bad[i] < bad[i + 1]) && quantities[q].can_bound(bad[i], true)) {
        consider({.high = bad[i]}, i + 1, up_to);
      }
    }
  }
  return best;
}

std::vector<Condition> densest_box(Locations faulty, Locations accurate,
                                   const Quantities& quantities) {
  constexpr std::size_t most_cuts = 4;
  constexpr std::size_t pure_enough = 20;  // faulty values for each accurate one
  std::vector<Condition> cuts;
  while (cuts.size() < most_cuts && accurate.size() * pure_enough > faulty.size()) {
    const Cut cut = best_cut(faulty, accurate, quantities);
    if (cut.gain <= 0) break;
    cuts.push_back(cut.condition);
    faulty = within(faulty, cut.condition);
    accurate = within(accurate, cut.condition);
  }
  return cuts;
}

}  // namespace

std::vector<Locations> separate(Locations faulty, const Locations& accurate,
                                const Quantities& quantities) {
  constexpr std::size_t most_parts = 16;
  constexpr std::size_t looked_at = 400;
  std::vector<Locations> parts;
  while (!faulty.empty() && parts.size() + 1 < most_parts) {
    const std::vector<Condition> box =
        densest_box(thinned(faulty, looked_at), thinned(accurate, 2 * looked_at), quantities);
    const auto inside =
        std::stable_partition(faulty.begin(), faulty.end(), [&](const Located* point) {
          return std::any_of(box.begin(), box.end(),
                             [&](const Condition& cut) { return !cut.holds(*point); });
        });
    parts.emplace_back(inside, faulty.end());
    faulty.erase(inside, faulty.end());
  }
  if (!faulty.empty()) parts.push_back(std::move(faulty));
  return parts;
}

}  // namespace ellcheck::defects
