#pragma once

#include <complex>
#include <optional>
#include <vector>

#include "checks/judge/grading/neighbourhood.hpp"

namespace ellcheck {

/// Looks in a neighbourhood for an input at which a complex function comes within `stable_ulps` of
/// a target, by Newton's method. It succeeds only where the reference confirms such an input.
class PreimageSearch {
 public:
  /// The target is finite and not 0.
  PreimageSearch(Neighbourhood& around, std::size_t function, const reference::Complex& target)
      : around_{&around}, function_{function}, target_{&target} {}

  [[nodiscard]] bool reaches_from(const Neighbourhood::Arguments& start);

  /// |log(target / value)|; infinite where the function has no finite value.
  [[nodiscard]] double distance_at(const Neighbourhood::Arguments& arguments) {
    return at(arguments).distance;
  }
  /// The least at which a search has ended.
  [[nodiscard]] double least_distance() const { return least_distance_; }
  /// The relative change of the function over the neighbourhood, to first order at the first start.
  [[nodiscard]] double reach() const { return reach_.value_or(INFINITY); }
  /// Whether first order has described all of it so far.
  [[nodiscard]] bool is_straight() const { return reach() < 0.05 && !is_bent_; }

 private:
  struct Place {
    Neighbourhood::Arguments arguments;
    reference::Complex value;
    std::complex<double> gap;  ///< log(target / value)
    double distance = INFINITY;
    bool meets_target = false;
  };
  /// How one argument moves the function. Its lengths are in units of `probe`.
  struct Slope {
    std::size_t argument = 0;
    reference::Real probe;
    std::complex<double> change;  ///< Of the function over the probe, relative to its value.
    std::complex<double> offset;  ///< From the given input.
    double room = 0;              ///< The greatest offset.
  };

  [[nodiscard]] Place at(const Neighbourhood::Arguments& arguments);
  [[nodiscard]] Slope slope_at(const Place& place, std::size_t argument);
  [[nodiscard]] Place moved(const Place& place, const std::vector<Slope>& slopes,
                            std::complex<double> change);
  [[nodiscard]] Place step_from(const Place& place, const std::vector<Slope>& slopes);

  Neighbourhood* around_;
  std::size_t function_;
  const reference::Complex* target_;
  std::optional<double> reach_;
  double least_distance_ = INFINITY;
  bool is_bent_ = false;  ///< A step did not end where the slopes said, as beside a branch point.
};

}  // namespace ellcheck
