#include "checks/judge/grading/preimage_search.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "checks/judge/grading/phase.hpp"

namespace ellcheck {

namespace {

/// The relative change of the function that brings it to the target, if it is like (z - z0)^order.
/// Order 0 stands for an exponential.
std::complex<double> change_for(std::complex<double> gap, double order) {
  constexpr double greatest_growth = 12;  // a slope has too few digits to aim further
  if (order == 0 || std::abs(gap) < 1e-6) return gap;
  const std::complex<double> power = gap / order;
  return order * (std::exp(std::complex{std::clamp(power.real(), -greatest_growth, greatest_growth),
                                        power.imag()}) -
                  1.0);
}

}  // namespace

PreimageSearch::Place PreimageSearch::at(const Neighbourhood::Arguments& arguments) {
  const reference::Value& truth = around_->truth(function_, arguments);
  Place place{arguments, truth.value};
  if (!truth.is_settled()) return place;
  place.meets_target =
      abs(*target_ - truth.value) <= around_->type().ulps(stable_ulps, truth.value);
  if (truth.value.is_zero()) return place;
  place.gap = log(*target_ / truth.value).to_double();
  place.distance = std::abs(place.gap);
  return place;
}

PreimageSearch::Slope PreimageSearch::slope_at(const Place& place, std::size_t argument) {
  const reference::Real& step = around_->step(argument);
  Slope slope{argument, step};
  // Whole periods could hide in a longer probe.
  constexpr double harmless = 0x1p-40;
  if (argument == 0 && (is_bent_ || step > harmless))
    slope.probe = std::min(step, reference::Real{0x1p-26 * shortest_unit(*around_), DBL_MANT_DIG});
  // The change over a probe is small beside the distance, and large beside the reference's error.
  const double least = std::ldexp(1.0, -9 - static_cast<int>(around_->type().precision));
  const double wanted = is_bent_ ? std::clamp(place.distance * 0x1p-14, least, 0x1p-26) : 0x1p-26;
  constexpr int most_probes = 8;
  for (int i = 0; i < most_probes; ++i) {
    Neighbourhood::Arguments probed = place.arguments;
    probed[argument] = probed[argument] + reference::Exact{slope.probe};
    const reference::Value& there = around_->truth(function_, probed);
    slope.change = there.is_settled() ? ((there.value - place.value) / place.value).to_double() : 1;
    const double size = std::abs(slope.change);
    if (size <= 64 * wanted) break;
    slope.probe = ldexp(slope.probe, size < 0.01 ? std::ilogb(wanted) - std::ilogb(size) : -30);
    slope.change = 0;
  }
  const reference::Exact offset = place.arguments[argument] - around_->input().arguments[argument];
  slope.offset = (offset.rounded(DBL_MANT_DIG) / slope.probe).to_double();
  slope.room = std::fmin((step / slope.probe).to_double(), 1e300);
  return slope;
}

/// Each argument in turn takes up what it can of the change, which converges to the best that they
/// can do together, since each has a convex range.
PreimageSearch::Place PreimageSearch::moved(const Place& place, const std::vector<Slope>& slopes,
                                            std::complex<double> change) {
  std::vector<std::complex<double>> moves(slopes.size());
  const std::complex<double> asked = change;
  const double enough = std::abs(change) * 1e-9;
  constexpr int most_sweeps = 2000;
  bool is_moving = true;
  for (int sweep = 0; sweep < most_sweeps && is_moving && std::abs(change) > enough; ++sweep) {
    is_moving = false;
    for (std::size_t i = 0; i < slopes.size(); ++i) {
      const Slope& slope = slopes[i];
      if (std::abs(slope.change) < 1e-305) continue;
      std::complex<double> move = moves[i] + change / slope.change;
      if (!around_->moves_in_norm(slope.argument)) move.imag(0);
      if (const double offset = std::abs(slope.offset + move); offset > slope.room) {
        move = (slope.offset + move) * (slope.room / offset) - slope.offset;
      }
      if (!std::isfinite(std::abs(move))) continue;
      const std::complex<double> gain = (move - moves[i]) * slope.change;
      is_moving = is_moving || std::abs(gain) > 1e-6 * std::abs(change);
      change -= gain;
      moves[i] = move;
    }
  }
  Neighbourhood::Arguments arguments = place.arguments;
  for (std::size_t i = 0; i < slopes.size(); ++i) {
    reference::Exact& argument = arguments[slopes[i].argument];
    argument = argument + reference::Exact{slopes[i].probe} * moves[i];
  }
  Place there = at(arguments);
  const std::complex<double> expected = asked - change;
  const double rounding =
      std::ldexp(1.0, -static_cast<int>(around_->type().precision)) + 1e-15 * place.distance;
  is_bent_ = is_bent_ ||
             !(std::abs(place.gap - there.gap - expected) <= 0.05 * std::abs(expected) + rounding);
  return there;
}

/// The best of the steps that suit a zero, a pole or an exponential; or else a part of one.
PreimageSearch::Place PreimageSearch::step_from(const Place& place,
                                                const std::vector<Slope>& slopes) {
  Place best = place;
  const auto is_good = [&](std::complex<double> change) {
    if (Place next = moved(place, slopes, change);
        next.meets_target || next.distance < best.distance)
      best = std::move(next);
    return best.meets_target || best.distance < std::fmax(place.distance / 8, place.distance - 10);
  };
  for (const double order : {1, -1, -2, 0, 2, -3}) {
    if (is_good(change_for(place.gap, order)) || is_straight()) return best;
    if (place.distance < 0.1) break;  // so near, they are all the same
  }
  std::complex<double> part = place.gap / std::fmax(1, place.distance);
  for (int halving = 0; halving < 6 && !(best.distance < place.distance); ++halving) {
    if (is_good(part /= 2)) break;
  }
  return best;
}

bool PreimageSearch::reaches_from(const Neighbourhood::Arguments& start) {
  Place place = at(start);
  // The first argument mostly suffices, and the reference is quicker while the others stay.
  std::size_t used = around_->movable().empty() ? 0 : 1;
  constexpr int most_steps = 40;
  for (int step = 0; step < most_steps && !place.meets_target && std::isfinite(place.distance);
       ++step) {
    std::vector<Slope> slopes;
    double reach = 0;
    for (std::size_t i = 0; i < used; ++i) {
      const Slope& slope = slopes.emplace_back(slope_at(place, around_->movable()[i]));
      reach += slope.probe < around_->step(slope.argument) && slope.change == 0.0
                   ? INFINITY
                   : std::abs(slope.change) * slope.room;
    }
    if (step < 2 && least_distance_ == INFINITY) reach_ = std::fmax(reach, reach_.value_or(0));
    const bool was_bent = is_bent_;
    Place next = step_from(place, slopes);
    const bool has_stalled =
        !(next.distance < std::fmax(0.9 * place.distance, place.distance - 0.5));
    const bool uses_all = used == around_->movable().size();
    place = std::move(next);
    if (has_stalled && uses_all && was_bent == is_bent_) break;
    if (has_stalled || is_straight()) used = around_->movable().size();
  }
  least_distance_ = std::fmin(least_distance_, place.distance);
  return place.meets_target;
}

}  // namespace ellcheck
