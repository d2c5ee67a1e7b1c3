#include "checks/functions/defects/box_fit.hpp"

#include <algorithm>
#include <cmath>

namespace ellcheck::defects {
namespace {

constexpr std::size_t no_obstacle = SIZE_MAX;
constexpr std::size_t several_obstacles = SIZE_MAX - 1;

// What a description must gain for each of its parts, as a share of the wanted values.
constexpr double cost_of_quantity = 0.06;
constexpr double cost_of_bracket = 0.025;   ///< In its formula.
constexpr double cost_of_true_value = 0.6;  ///< A caller cannot test it.
constexpr double cost_of_bound = 0.04;
constexpr double cost_of_digit = 0.015;

double cost_of(const InputQuantity& quantity, std::size_t position) {
  const auto brackets = static_cast<double>(std::ranges::count(quantity.formula, '('));
  return (quantity.value_of != nullptr ? cost_of_true_value
                                       : cost_of_quantity + brackets * cost_of_bracket) +
         1e-5 * static_cast<double>(position);  // the first wins a tie
}

double cost_of_cut(int digits) { return cost_of_bound + digits * digits * cost_of_digit; }

double log_of_count(int count) {
  static const std::vector<double> logs = [] {
    std::vector<double> table(1 << 15);
    for (std::size_t i = 0; i < table.size(); ++i) table[i] = std::log(static_cast<double>(i));
    return table;
  }();
  return count < std::ssize(logs) ? logs[count] : std::log(count);
}

/// A few values may lie together by chance. So a lax box is charged with some unwanted ones unseen,
/// and its gain counts for less against its description.
double gain_of(VoteCount count, double strictness) {
  const auto doubt = static_cast<int>(32 / (strictness * strictness));
  if (count.wanted == 0) return -INFINITY;
  return (strictness > 1 ? 1 : 0.5) *
         ((1 + strictness) * log_of_count(count.wanted) -
          strictness * log_of_count(count.wanted + count.unwanted + doubt));
}

}  // namespace

/// The votes along one quantity, of the trials that the other ranges of a box let in.
class BoxFit::Column {
 public:
  Column(const BoxFit& fit, std::size_t quantity, const std::vector<std::size_t>& obstacles)
      : quantity_{quantity} {
    for (const auto& [rank, trial] : fit.evidence_->by(quantity)) {
      if (obstacles[trial] != no_obstacle && obstacles[trial] != quantity) continue;
      if (rank == rank_of_nan) continue;
      if (ranks_.empty() || ranks_.back() != rank) {
        ranks_.push_back(rank);
        before_.push_back(before_.back());
      }
      const int vote = fit.votes_[trial];
      (vote > 0 ? before_.back().wanted : before_.back().unwanted) += std::abs(vote);
    }
  }

  /// With its gain, less the cost of its bounds.
  [[nodiscard]] std::pair<RankRange, double> best_range(double strictness) const {
    Stretch best;
    for (const bool low_first : {true, false}) {
      Stretch stretch{0, ranks_.size()};
      for (const bool low : {low_first, !low_first, low_first}) move_end(stretch, low, strictness);
      if (stretch.merit > best.merit) best = stretch;
    }
    return {range_of(best.first, best.end), best.merit};
  }

  [[nodiscard]] RankRange widened(RankRange range) const {
    constexpr int enough = 4;
    const auto first = std::size_t(std::ranges::lower_bound(ranks_, range.low) - ranks_.begin());
    const auto end = std::size_t(std::ranges::upper_bound(ranks_, range.high) - ranks_.begin());
    std::size_t low = first;
    while (low > 0 && count(low - 1, low).unwanted == 0) --low;
    std::size_t high = end;
    while (high < ranks_.size() && count(high, high + 1).unwanted == 0) ++high;
    const RankRange wide = range_of(low, high);
    if (count(low, first).wanted >= enough && low >= enough &&
        count(low - enough, low).wanted == 0) {
      range.low = wide.low;
    }
    if (count(end, high).wanted >= enough && high + enough <= ranks_.size() &&
        count(high, high + enough).wanted == 0) {
      range.high = wide.high;
    }
    return range;
  }

 private:
  struct Stretch {
    std::size_t first = 0;
    std::size_t end = 0;
    double merit = -INFINITY;
  };

  [[nodiscard]] VoteCount count(std::size_t first, std::size_t end) const {
    return {before_[end].wanted - before_[first].wanted,
            before_[end].unwanted - before_[first].unwanted};
  }

  [[nodiscard]] bool is_inner(std::size_t gap) const { return gap > 0 && gap < ranks_.size(); }

  [[nodiscard]] double cost_at(std::size_t gap) const {
    return is_inner(gap) ? cost_of_cut(roundest_cut(ranks_[gap - 1], ranks_[gap]).digits) : 0;
  }

  [[nodiscard]] RankRange range_of(std::size_t first, std::size_t end) const {
    RankRange range{quantity_};
    if (is_inner(first)) range.low = roundest_cut(ranks_[first - 1], ranks_[first]).rank;
    if (is_inner(end)) range.high = -roundest_cut(-ranks_[end], -ranks_[end - 1]).rank;
    return range;
  }

  void move_end(Stretch& stretch, bool low, double strictness) const {
    const Stretch start = stretch;
    const double other_cost = cost_at(low ? start.end : start.first);
    const std::size_t steps = low ? start.end : ranks_.size() - start.first;
    for (std::size_t step = 0; step < steps; ++step) {
      const std::size_t first = low ? step : start.first;
      const std::size_t end = low ? start.end : ranks_.size() - step;
      const double at_most = gain_of(count(first, end), strictness) - other_cost;
      if (at_most <= stretch.merit) continue;
      const double merit = at_most - cost_at(low ? first : end);
      if (merit > stretch.merit) stretch = {first, end, merit};
    }
  }

  std::size_t quantity_;
  std::vector<Rank> ranks_;
  std::vector<VoteCount> before_{1};  ///< The votes below each rank, and then all.
};

BoxFit::BoxFit(const Evidence& evidence, Votes votes, bool uses_value)
    : evidence_{&evidence}, votes_{std::move(votes)}, uses_value_{uses_value} {}

std::vector<std::size_t> BoxFit::obstacles(const Box& box) const {
  std::vector<std::size_t> found(votes_.size());
  for (std::size_t i = 0; i < found.size(); ++i)
    found[i] = votes_[i] == 0 ? several_obstacles : no_obstacle;
  for (const RankRange& range : box) {
    for (const auto& [rank, trial] : evidence_->by(range.quantity)) {
      if (!range.holds(rank))
        found[trial] = found[trial] == no_obstacle ? range.quantity : several_obstacles;
    }
  }
  return found;
}

VoteCount BoxFit::count(const Box& box) const {
  const std::vector<std::size_t> kept_out = obstacles(box);
  VoteCount inside;
  for (std::size_t i = 0; i < votes_.size(); ++i) {
    if (kept_out[i] == no_obstacle)
      (votes_[i] > 0 ? inside.wanted : inside.unwanted) += std::abs(votes_[i]);
  }
  return inside;
}

double BoxFit::cost(const Box& box) const {
  double sum = 0;
  for (const RankRange& range : box) {
    sum += cost_of(*evidence_->quantities()[range.quantity], range.quantity);
    if (range.has_low()) sum += cost_of_cut(digits_of_cut(range.low));
    if (range.has_high()) sum += cost_of_cut(digits_of_cut(-range.high));
  }
  return sum;
}

double BoxFit::merit(const Box& box, double strictness) const {
  return gain_of(count(box), strictness) - cost(box);
}

Box BoxFit::climb(Box box, double strictness, std::size_t shunned) const {
  for (double record = merit(box, strictness);;) {
    const std::vector<std::size_t> kept_out = obstacles(box);
    std::optional<Box> best;
    const auto consider = [&](Box other, double its_merit) {
      if (its_merit <= record + 1e-9) return;
      record = its_merit;
      best = std::move(other);
    };
    for (std::size_t q = 0; q < evidence_->quantities().size(); ++q) {
      const InputQuantity& quantity = *evidence_->quantities()[q];
      if (q == shunned || (quantity.value_of != nullptr && !uses_value_)) continue;
      const Box others = without_quantity(box, q);
      if (others.size() < box.size()) consider(others, merit(others, strictness));
      const auto [range, gain] = Column{*this, q, kept_out}.best_range(strictness);
      if (range.has_low() || range.has_high())
        consider(with_range(others, range), gain - cost(others) - cost_of(quantity, q));
    }
    if (!best) return box;
    box = std::move(*best);
  }
}

Box BoxFit::climb(Box box, double strictness) const {
  return climb(std::move(box), strictness, SIZE_MAX);
}

Box BoxFit::search(Box box, double strictness) const {
  box = climb(std::move(box), strictness);
  for (const RankRange& range : Box{box}) {
    const Box other = climb(without_quantity(box, range.quantity), strictness, range.quantity);
    if (merit(other, strictness) > merit(box, strictness)) box = climb(other, strictness);
  }
  return box;
}

Box BoxFit::widened_to_sharp_edges(Box box) const {
  for (RankRange& range : box) range = Column{*this, range.quantity, obstacles(box)}.widened(range);
  return box;
}

}  // namespace ellcheck::defects
