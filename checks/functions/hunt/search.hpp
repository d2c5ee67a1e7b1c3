#pragma once

#include <cstdint>
#include <vector>

#include "checks/catalogue/regions/sampler.hpp"
#include "checks/functions/cells/function_tally.hpp"
#include "checks/model/results.hpp"
#include "checks/support/random.hpp"

namespace ellcheck {

/// Climbs towards large errors. Each round mixes fresh points of a region with neighbours, in bit
/// pattern, of the worst points so far.
class Search {
 public:
  Search(const Subject& subject, const regions::Group& group, const regions::Region& region,
         std::uint64_t seed, HuntAim aim);

  /// Draws and judges `count` more points.
  void round(std::size_t count);
  void finish(Results& results) const { tally_.finish(results); }

 private:
  struct Find {
    Point point;
    Point origin;      ///< The fresh point from which the search came to it.
    double score = 0;  ///< The error or the instability.
  };

  [[nodiscard]] std::optional<Find> propose();
  [[nodiscard]] std::optional<Find> neighbour(Find find);
  [[nodiscard]] bool is_known(const Point& point) const;
  void rank(const Find& find);

  FunctionTally tally_;
  regions::Sampler sampler_;
  Random random_;
  std::vector<Find> best_;  ///< The greatest score first.
  HuntAim aim_;
};

}  // namespace ellcheck
