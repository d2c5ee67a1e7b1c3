#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace ellcheck {

/// How one observation bears on a hypothesis.
struct Fit {
  bool holds = false;  ///< Whether it is right, once the hypothesis is allowed for.
  /// How likely a wrong observation is to come this close by luck; 0 where that is not a concern.
  double chance = 0;
};

/// A usual mistake, or another way to read the input, that a source puts forward.
struct Hypothesis {
  std::string description;
  std::string option;  ///< The one that allows for it, if there is one.
  /// For the observation with this index. It is not called again once the hypothesis is refuted.
  std::function<Fit(std::size_t)> fit;
};

struct Explanation {
  std::size_t hypothesis = 0;  ///< Its index.
  bool whole = false;          ///< It holds for every observation, and not just for nearly all.
};

/// The first hypothesis that holds for all observations, or else the first that holds for nine in
/// ten of them and of the `wrong` ones, since code has errors of its own besides a mistake. The
/// match must be too close for chance. Right observations must stay right under it.
[[nodiscard]] std::optional<Explanation> explain(std::span<const Hypothesis> hypotheses,
                                                 const std::vector<bool>& wrong);

}  // namespace ellcheck
