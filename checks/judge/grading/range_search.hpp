#pragma once

#include <array>
#include <functional>
#include <optional>
#include <reference/real.hpp>
#include <vector>

#include "checks/catalogue/number_type.hpp"

namespace ellcheck {

/// Finds out whether a real function comes within `stable_ulps` of a target, from samples of it.
///
/// Between two samples of one sign, the function takes every value. Between samples of opposite
/// signs lies a zero or a pole, and only further samples tell which: ns goes from -2 to 2 without
/// passing 0.5. So the range is kept as one interval of magnitudes for each sign.
class RangeSearch {
 public:
  /// The function along a path from t = -1 to 1. Nothing where it has no real value.
  using Path = std::function<std::optional<reference::Real>(double t)>;

  /// An infinite target is met by any value that overflows to it.
  RangeSearch(const reference::Real& target, NumberType type);

  /// Adds a value that the function takes.
  void add(const reference::Real& value);

  /// Samples the path in so many equal intervals, and then more closely at its sign changes and
  /// where it comes nearest to the target. Stops as soon as the target is met.
  bool meets_along(const Path& path, int intervals);

  [[nodiscard]] bool is_met() const { return shortfall().is_zero(); }
  /// By how much the range so far misses the target; infinite if it is empty.
  [[nodiscard]] reference::Real shortfall() const;

 private:
  struct Magnitudes {
    reference::Real least;
    reference::Real greatest;
  };
  struct Sample {
    double t = 0;
    std::optional<reference::Real> value;
    bool crossing_is_known = false;  ///< Whether a zero or a pole lies before the next sample.
  };
  using Samples = std::vector<Sample>;

  void split(const Path& path, Samples& samples, std::size_t interval);
  /// Each of these two takes one step, or returns false if it has nothing left to do.
  bool resolve_a_sign_change(const Path& path, Samples& samples);
  bool approach_target(const Path& path, Samples& samples);
  bool approach_edge(const Path& path, Samples& samples, std::size_t last, std::size_t beyond);

  reference::Real target_;  ///< Finite: see NumberType::finite_stand_in.
  bool is_infinite_;
  NumberType type_;
  reference::Real last_variation_;                    ///< Around the nearest sample, one step ago.
  std::array<std::optional<Magnitudes>, 2> by_sign_;  ///< Negative, then positive.
};

}  // namespace ellcheck
