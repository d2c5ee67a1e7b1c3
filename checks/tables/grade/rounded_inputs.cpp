// The inputs that print alike fill a box. Newton's method looks in it for the printed result, along
// one axis at a time.

#include "checks/tables/grade/rounded_inputs.hpp"

#include <algorithm>
#include <cmath>

#include "checks/judge/tally.hpp"
#include "checks/tables/eval/true_values.hpp"

namespace ellcheck {
namespace {

using reference::Complex;
using reference::Real;

class InputBox {
 public:
  /// Where in the box, from -1 to 1 along each axis, and the function's value there.
  struct Place {
    std::vector<Real> offsets;
    reference::Value truth;
  };

  InputBox(const ColumnObserver& observer, const GivenRow& row, RoundedInputs which)
      : call_{&observer.call},
        bits_{observer.bits + bits_for_slopes},
        centre_{observer.call.given(row.values, bits_)} {
    for (std::size_t a = 0; a < centre_.size(); ++a) {
      const std::size_t input = call_->arguments[a];
      const auto [re, im] =
          (*observer.printings)[input].reach(row.written[input], which == RoundedInputs::long_ones);
      const Real unit = row.values[input].degrees ? radians_per_degree(53) : Real{1, 53};
      if (!re.is_zero()) axes_.push_back({a, re * unit});
      if (!im.is_zero()) axes_.push_back({a, Complex{Real{}, im * unit}});
    }
  }

  [[nodiscard]] std::size_t dimension() const { return axes_.size(); }
  [[nodiscard]] reference::Bits bits() const { return bits_; }

  [[nodiscard]] Place at(std::vector<Real> offsets) const {
    auto given = centre_;
    for (std::size_t i = 0; i < axes_.size(); ++i) {
      auto& argument = given[axes_[i].argument];
      argument = argument + axes_[i].half_side * offsets[i];
    }
    return {std::move(offsets), settle_given(*call_, std::move(given), bits_)};
  }

  [[nodiscard]] Place moved(const Place& from, std::size_t axis, const Real& step) const {
    auto offsets = from.offsets;
    offsets[axis] = std::clamp(offsets[axis] + step, Real{-1, bits_}, Real{1, bits_});
    return at(std::move(offsets));
  }

  /// Bit i of `number` chooses the end of axis i.
  [[nodiscard]] Place corner(std::size_t number) const {
    std::vector<Real> offsets;
    offsets.reserve(axes_.size());
    for (std::size_t i = 0; i < axes_.size(); ++i) {
      offsets.emplace_back((number >> i & 1) != 0 ? 1 : -1, bits_);
    }
    return at(std::move(offsets));
  }

 private:
  /// A side may be one ulp long, and a slope is taken over 2^-32 of it.
  static constexpr reference::Bits bits_for_slopes = 96;

  struct Axis {
    std::size_t argument;
    Complex half_side;
  };

  const Call* call_;
  reference::Bits bits_;
  std::vector<reference::Exact> centre_;
  std::vector<Axis> axes_;
};

/// One step of Newton's method, halved until it comes closer. False if it cannot.
bool step_towards(const Complex& target, const InputBox& box, std::size_t axis,
                  InputBox::Place& place) {
  constexpr int most_halvings = 12;
  const Real nudge{place.offsets[axis] > 0.0 ? -0x1p-32 : 0x1p-32, box.bits()};
  const reference::Value nudged = box.moved(place, axis, nudge).truth;
  const Complex gap = target - place.truth.value;
  if (!nudged.is_settled() || nudged.value == place.truth.value) return false;
  Real step = std::clamp((gap / (nudged.value - place.truth.value)).re * nudge,
                         -1 - place.offsets[axis], 1 - place.offsets[axis]);
  for (int i = 0; i < most_halvings && !step.is_zero(); ++i, step = step / 2) {
    InputBox::Place next = box.moved(place, axis, step);
    if (!next.truth.is_settled() || abs(target - next.truth.value) >= abs(gap)) continue;
    place = std::move(next);
    return true;
  }
  return false;
}

}  // namespace

Observation observe_nearby(const ColumnObserver& observer, const GivenRow& row,
                           const TableRules& rules, const Seen& as_read) {
  const InputBox box{observer, row, rules.rounded};
  Observation best = as_read.observation;
  const auto passes_at = [&, rule = observer.rule(rules)](const reference::Value& truth) {
    const Observation seen =
        observer.observe_against(nullptr, rules, as_read.got, truth).observation;
    const Verdict verdict = verdict_of(seen, rule);
    if (verdict != Verdict::fail && truth.status != reference::Status::undecided) best = seen;
    return verdict == Verdict::pass;
  };
  const Complex target = exact_value(as_read.got).rounded(box.bits());
  InputBox::Place place = box.at(std::vector<Real>(box.dimension(), Real::zero(box.bits())));
  if (!target.is_finite() || !place.truth.is_settled()) {
    // A singular point, or the edge of the real values, may lie in the box.
    for (std::size_t number = 0; number < std::size_t{1} << box.dimension(); ++number) {
      InputBox::Place corner = box.corner(number);
      if (passes_at(corner.truth)) return best;
      if (corner.truth.is_settled() &&
          (!place.truth.is_settled() || corner.truth.value.is_real())) {
        place = std::move(corner);
      }
    }
    if (!target.is_finite() || !place.truth.is_settled()) return best;
  }
  // Beside a maximum, each step leaves a quarter of the gap.
  const Real first_gap = abs(target - place.truth.value);
  for (reference::Bits sweep = 0; sweep < observer.bits; ++sweep) {
    const Real gap = abs(target - place.truth.value);
    // No input gives a zero to within an ulp of itself, but Newton's method closes in on it.
    if (target.is_zero() && gap < ldexp(first_gap, -observer.bits) &&
        passes_at({reference::Status::settled}))
      break;
    for (std::size_t axis = 0; axis < box.dimension(); ++axis) {
      if (step_towards(target, box, axis, place) && passes_at(place.truth)) return best;
    }
    if (abs(target - place.truth.value) >= 0.99 * gap) break;
  }
  return best;
}

}  // namespace ellcheck
