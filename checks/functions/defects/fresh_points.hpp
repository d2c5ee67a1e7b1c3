#pragma once

#include <array>
#include <set>
#include <span>
#include <vector>

#include "checks/candidates/candidate.hpp"
#include "checks/catalogue/regions/sampler.hpp"
#include "checks/functions/defects/evidence.hpp"
#include "checks/support/random.hpp"

namespace ellcheck::defects {

/// Ways to draw a point in a box. A place must be true however its reader chooses to try it.
enum class Spread {
  even,         ///< Ordinary arguments, moved into the box at any distance from its bounds.
  logarithmic,  ///< The same, with each bounded quantity at any order of magnitude.
  edges,        ///< The same, close to some of the bounds.
  everyday,     ///< Arguments of any size from 1e-6 to 1e6.
  hard,         ///< The points of any region.
};
inline constexpr std::array spreads{Spread::even, Spread::logarithmic, Spread::edges,
                                    Spread::everyday, Spread::hard};

/// Draws inputs of the evidence's kind, in the domain that the candidate claims. Each member gives
/// as many different points as it can find, up to `count`.
class FreshPoints {
 public:
  FreshPoints(const Evidence& evidence, Offer offer, std::uint64_t seed);

  [[nodiscard]] std::vector<Point> inside(const Box& box, Spread spread, std::size_t count);
  /// So many for each bound, which they miss by little or much.
  [[nodiscard]] std::vector<Point> just_outside(const Box& box, std::size_t count);
  /// Points that differ from one of these values in one respect, by little or much.
  [[nodiscard]] std::vector<Point> beside(std::span<const Trial* const> values, const Box& box,
                                          std::size_t count);
  /// Those of the points that the candidate may be asked for, in its type.
  [[nodiscard]] std::vector<Point> admitted(std::vector<Point> points) const;

 private:
  template <class Draw>
  [[nodiscard]] std::vector<Point> collect(std::size_t count, Draw draw);
  [[nodiscard]] std::optional<Point> start_for(Spread spread);
  [[nodiscard]] Point moved_into_domain(const Point& point);
  [[nodiscard]] std::optional<Point> moved_into(const Box& box, Point point, Spread spread);
  void scale_towards(const InputQuantity& quantity, double target, Point& point);
  [[nodiscard]] Box beside_edges(Box box);
  [[nodiscard]] double value_in(const RankRange& range, Spread spread);
  [[nodiscard]] double value_at(Rank low, Rank high);
  [[nodiscard]] std::optional<Point> changed(const Point& point, const Box& box);
  [[nodiscard]] std::size_t pick(std::size_t count);

  const Evidence* evidence_;
  Offer offer_;
  Random random_;
  std::vector<regions::Sampler> tame_;
  std::vector<regions::Sampler> all_;
};

}  // namespace ellcheck::defects
