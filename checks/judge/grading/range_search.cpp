#include "checks/judge/grading/range_search.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <utility>

#include "checks/judge/grading/neighbourhood.hpp"

namespace ellcheck {
namespace {

using reference::Real;

Real infinite_real() { return {INFINITY, DBL_MANT_DIG}; }

/// Whether the slopes on the two sides of a sample agree within a factor of 2, for the values or
/// for their reciprocals. Across a pole the values' never do, nor across a zero the reciprocals'.
template <class Samples>
bool is_straight_around(const Samples& samples, std::size_t middle, bool reciprocals = false) {
  if (middle == 0 || middle + 1 >= samples.size()) return false;
  std::array<Real, 3> y;
  for (std::size_t i = 0; i < 3; ++i) {
    const std::optional<Real>& value = samples[middle - 1 + i].value;
    if (!value) return false;
    y.at(i) = reciprocals ? 1.0 / *value : *value;
  }
  const double widths =
      (samples[middle + 1].t - samples[middle].t) / (samples[middle].t - samples[middle - 1].t);
  const Real ratio = (y[1] - y[0]) / (y[2] - y[1]) * widths;
  return ratio >= 0.5 && ratio <= 2.0;
}

}  // namespace

RangeSearch::RangeSearch(const Real& target, NumberType type)
    : target_{type.finite_stand_in(target)}, is_infinite_{target.is_inf()}, type_{type} {}

void RangeSearch::add(const Real& value) {
  const Real size = abs(value);
  for (const int sign : {-1, 1}) {
    if (value.sign() == -sign) continue;
    std::optional<Magnitudes>& range = by_sign_.at(sign > 0 ? 1 : 0);
    if (!range) range = {size, size};
    if (size < range->least) range->least = size;
    if (size > range->greatest) range->greatest = size;
  }
}

Real RangeSearch::shortfall() const {
  Real least = infinite_real();
  for (const int sign : {-1, 1}) {
    const std::optional<Magnitudes>& range = by_sign_.at(sign > 0 ? 1 : 0);
    if (!range) continue;
    const Real target = sign > 0 ? target_ : -target_;
    if (is_infinite_ && target > 0.0 && range->greatest >= target) return {};
    const Real& nearest = std::clamp(target, range->least, range->greatest);
    if (nearest.is_inf()) continue;
    const Real miss = abs(target - nearest) - type_.ulps(stable_ulps, nearest);
    if (miss <= 0.0) return {};
    if (miss < least) least = miss;
  }
  return least;
}

void RangeSearch::split(const Path& path, Samples& samples, std::size_t interval) {
  const double t = (samples[interval].t + samples[interval + 1].t) / 2;
  samples[interval].crossing_is_known = false;
  const auto added = samples.insert(samples.begin() + static_cast<std::ptrdiff_t>(interval) + 1,
                                    Sample{t, path(t)});
  if (added->value) add(*added->value);
}

bool RangeSearch::resolve_a_sign_change(const Path& path, Samples& samples) {
  for (std::size_t i = 0; i + 1 < samples.size(); ++i) {
    const std::optional<Real>& left = samples[i].value;
    const std::optional<Real>& right = samples[i + 1].value;
    if (samples[i].crossing_is_known || !left || !right || left->sign() * right->sign() >= 0) {
      continue;
    }
    samples[i].crossing_is_known = true;
    if (left->is_inf() || right->is_inf() || is_straight_around(samples, i, true) ||
        is_straight_around(samples, i + 1, true)) {
      add(infinite_real());
      add(-infinite_real());
    } else if (is_straight_around(samples, i) || is_straight_around(samples, i + 1)) {
      add(Real{});
    } else {
      split(path, samples, i);
    }
    return true;
  }
  return false;
}

/// The function's domain ends between the two samples. It behaves like a square root there, which
/// halving would take some fifty steps to follow, so the last of the way is extrapolated.
bool RangeSearch::approach_edge(const Path& path, Samples& samples, std::size_t last,
                                std::size_t beyond) {
  constexpr double close = 0x1p-8;
  const std::size_t inner = 2 * last - beyond;  // wraps around if there is none
  if (std::fabs(samples[last].t - samples[beyond].t) > close) {
    split(path, samples, std::min(last, beyond));
    return true;
  }
  if (inner >= samples.size() || !samples[inner].value) return false;
  // Over the last interval, sqrt changes by at least sqrt(2) - 1 of what is left of it.
  const Real end = *samples[last].value + (*samples[last].value - *samples[inner].value) * 2.5;
  if (end.is_nan()) return false;
  if (end.sign() != samples[last].value->sign()) add(Real{});
  add(end);
  return false;
}

bool RangeSearch::approach_target(const Path& path, Samples& samples) {
  const auto miss = [&](const Sample& sample) {
    return sample.value ? abs(*sample.value - target_) : infinite_real();
  };
  // Beside a huge target, all values are equally far from it at the working precision.
  const auto is_nearer = [&](const Sample& a, const Sample& b) {
    if (!a.value || !b.value || (*a.value < target_) != (*b.value < target_)) {
      return miss(a) < miss(b);
    }
    return *a.value < target_ ? *a.value > *b.value : *a.value < *b.value;
  };
  const auto best = static_cast<std::size_t>(
      std::min_element(samples.begin(), samples.end(), is_nearer) - samples.begin());
  if (!samples[best].value || samples[best].value->is_inf()) return false;

  Real variation;
  for (const std::size_t next : {best - 1, best + 1}) {
    if (next >= samples.size()) continue;
    if (!samples[next].value) return approach_edge(path, samples, best, next);
    variation = std::max(variation, abs(*samples[next].value - *samples[best].value));
  }
  // Where the function is smooth, it cannot hide much more than its variation between samples.
  constexpr double margin = 8;
  const bool is_gentle = variation * margin <= abs(*samples[best].value);
  const bool ends_straight = (best == 0 && is_straight_around(samples, 1)) ||
                             (best + 1 == samples.size() && is_straight_around(samples, best - 1));
  // A variation that grows as the samples close in is the foot of a narrow peak.
  const bool is_settling = variation <= std::exchange(last_variation_, variation) * 0.75;
  if (miss(samples[best]) > variation * margin && (ends_straight || (is_gentle && is_settling))) {
    return false;
  }
  constexpr double finest = 0x1p-24;
  if (samples[best == 0 ? 1 : best].t - samples[best == 0 ? 0 : best - 1].t < finest) {
    // Still steep at this scale: a pole of even order.
    if (!is_gentle && !ends_straight && abs(target_) > abs(*samples[best].value)) {
      add(*samples[best].value * INFINITY);
    }
    return false;
  }
  if (best + 1 < samples.size()) split(path, samples, best);
  if (best > 0) split(path, samples, best - 1);
  return true;
}

bool RangeSearch::meets_along(const Path& path, int intervals) {
  Samples samples(static_cast<std::size_t>(intervals) + 1);
  for (int i = intervals; i >= 0; --i) {
    if (is_met()) return true;
    Sample& sample = samples[static_cast<std::size_t>(i)];
    sample.t = 2.0 * i / intervals - 1;
    sample.value = path(sample.t);
    if (sample.value) add(*sample.value);
  }
  last_variation_ = {};
  constexpr int most_steps = 64;
  for (int step = 0; step < most_steps && !is_met(); ++step) {
    if (!resolve_a_sign_change(path, samples) && !approach_target(path, samples)) break;
  }
  return is_met();
}

}  // namespace ellcheck
