#include "checks/judge/explain/explanation.hpp"

#include <algorithm>
#include <cmath>

namespace ellcheck {

namespace {

/// How many observations the hypothesis misses; nothing if it is refuted.
std::optional<std::size_t> misses_of(const Hypothesis& hypothesis, const std::vector<bool>& wrong) {
  const auto all_wrong = static_cast<std::size_t>(std::count(wrong.begin(), wrong.end(), true));
  std::size_t misses = 0;
  std::size_t wrong_misses = 0;
  double chance = 1;
  for (const bool of_wrong_ones : {true, false}) {  // they refute the soonest
    for (std::size_t i = 0; i < wrong.size(); ++i) {
      if (wrong[i] != of_wrong_ones) continue;
      const Fit fit = hypothesis.fit(i);
      if (fit.holds && wrong[i]) chance *= std::fmin(1, fit.chance);
      if (fit.holds) continue;
      wrong_misses += wrong[i] ? 1 : 0;
      if (10 * ++misses > wrong.size() || 10 * wrong_misses > all_wrong) return std::nullopt;
    }
    if (!(chance < 1e-2)) return std::nullopt;
  }
  return misses;
}

}  // namespace

std::optional<Explanation> explain(std::span<const Hypothesis> hypotheses,
                                   const std::vector<bool>& wrong) {
  std::optional<Explanation> partial;
  for (std::size_t i = 0; i < hypotheses.size(); ++i) {
    const std::optional<std::size_t> misses = misses_of(hypotheses[i], wrong);
    if (misses == 0) return Explanation{i, true};
    if (misses && !partial) partial = {i, false};
  }
  return partial;
}

}  // namespace ellcheck
