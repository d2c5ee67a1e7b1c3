#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "checks/trajectories/run.hpp"

namespace ellcheck::trajectory {
namespace {

/// The least-squares solution of sum x[i] columns[i] = target, by Gram and Schmidt. A column that
/// the earlier ones nearly make up gets 0.
std::vector<double> least_squares(std::vector<State> columns, const State& target) {
  const std::size_t count = columns.size();
  std::vector<std::vector<double>> shares(count, std::vector<double>(count));
  std::vector<double> x(count);
  for (std::size_t i = 0; i < count; ++i) {
    const double whole = dot(columns[i], columns[i]);
    for (std::size_t j = 0; j < i; ++j) {
      const double square = dot(columns[j], columns[j]);
      shares[j][i] = square > 0 ? dot(columns[i], columns[j]) / square : 0;
      for (std::size_t k = 0; k < target.size(); ++k) columns[i][k] -= shares[j][i] * columns[j][k];
    }
    const double square = dot(columns[i], columns[i]);
    if (square > 1e-12 * whole) x[i] = dot(target, columns[i]) / square;
  }
  for (std::size_t i = count; i-- > 0;) {
    for (std::size_t j = 0; j < i; ++j) x[j] -= shares[j][i] * x[i];
  }
  return x;
}

class NearestPoint {
 public:
  /// `angles` are those of the turns. Each search for them starts from where the last one ended.
  NearestPoint(const Run& run, const Row& row, double time_scale, std::span<const Turn> turns,
               std::vector<double>& angles)
      : layout_{&run.headings.layout},
        exact_{&run.exact},
        row_{&row},
        time_scale_{time_scale},
        turns_{turns},
        angles_{&angles} {}

  /// Infinite outside the motion's life.
  [[nodiscard]] double squared_distance(double shift) const {
    const State miss = miss_at(shift);
    const double sum = dot(miss, miss);
    return std::isnan(sum) ? HUGE_VAL : sum;
  }

  /// The Gauss-Newton method, with each step halved until it comes nearer.
  [[nodiscard]] double descend_from(double shift) const {
    constexpr int most_steps = 12;
    constexpr int most_halvings = 6;
    const double nudge = 1e-6 * time_scale_;
    double distance = squared_distance(shift);
    for (int pass = 0; pass < most_steps; ++pass) {
      const State advance = layout_->difference(state_at(shift + nudge), state_at(shift - nudge));
      double step = 2 * nudge * dot(miss_at(shift), advance) / dot(advance, advance);
      // At rest or in a steady turn, the advance is rounding noise. At the motion's end it is NaN.
      if (!(std::sqrt(dot(advance, advance)) > 1e-13 * layout_->size_of(row_->state))) break;
      step = std::clamp(step, -time_scale_ / 4, time_scale_ / 4);
      for (int i = 0; i < most_halvings && squared_distance(shift + step) >= distance; ++i)
        step /= 2;
      const double nearer = squared_distance(shift + step);
      if (nearer >= 0.9999 * distance) break;
      shift += step;
      distance = nearer;
    }
    return shift;
  }

  [[nodiscard]] ErrorSplit split_at(double shift) const {
    const auto [nearest, turn] = turned_state_at(shift);
    return {shift, turn, layout_->error(nearest, exact_->at(row_->at)),
            layout_->error(row_->state, nearest)};
  }

 private:
  /// The exact state, turned to lie nearest the row, and the greatest angle of its turns.
  [[nodiscard]] std::pair<State, double> turned_state_at(double shift) const {
    constexpr int most_steps = 8;
    constexpr double nudge = 1e-7;
    State state = exact_->at({row_->at.t + shift, row_->at.x});
    if (turns_.empty() || std::isnan(state.front())) return {std::move(state), 0};
    std::vector<double>& angles = *angles_;
    for (std::size_t i = 0; i < turns_.size(); ++i) turns_[i](state, angles[i]);
    for (int pass = 0; pass < most_steps; ++pass) {
      std::vector<State> rates;
      for (const Turn& turn : turns_) {
        State nudged = state;
        turn(nudged, nudge);
        rates.push_back(layout_->difference(nudged, state));
        // A turn that the table's columns do not show leaves only rounding in them.
        if (layout_->error(nudged, state) < 1e-13 * layout_->size_of(state))
          std::ranges::fill(rates.back(), 0);
      }
      const std::vector<double> steps =
          least_squares(std::move(rates), layout_->difference(row_->state, state));
      double longest = 0;
      for (std::size_t i = 0; i < turns_.size(); ++i) {
        const double step = std::isfinite(steps[i]) ? std::clamp(nudge * steps[i], -1.0, 1.0) : 0;
        turns_[i](state, step);
        angles[i] = std::remainder(angles[i] + step, 2 * std::numbers::pi);
        longest = std::max(longest, std::abs(step));
      }
      if (longest < 1e-9) break;
    }
    return {std::move(state),
            std::abs(std::ranges::max(angles, {}, [](double x) { return std::abs(x); }))};
  }

  [[nodiscard]] State state_at(double shift) const { return turned_state_at(shift).first; }

  [[nodiscard]] State miss_at(double shift) const {
    return layout_->difference(row_->state, state_at(shift));
  }

  const Layout* layout_;
  const ExactMotion* exact_;
  const Row* row_;
  double time_scale_;
  std::span<const Turn> turns_;
  std::vector<double>* angles_;
};

}  // namespace

void split_errors(Run& run) {
  const Layout& layout = run.headings.layout;
  const ExactMotion& exact = run.exact;
  const std::vector<Sample>& samples = run.measured.samples;
  if (layout.columns().size() == 1) return;
  ErrorSplit& greatest = run.record.phase.emplace();
  const double span = std::abs(samples.back().row.at.t - exact.origin().t0);
  const double period = exact.facts().period;
  const double time_scale =
      std::min(span, std::isinf(period) ? 2 * std::numbers::pi * run.scales.time : period);
  const std::vector<Turn> turns = layout.model().turns(exact.origin().values);
  std::vector<double> angles(turns.size());
  // Each search starts from the shift before, so that a lag is followed beyond half a period.
  double shift = 0;
  for (const Sample& sample : samples) {
    if (std::isinf(sample.error)) {
      run.splits.push_back({NAN, NAN, NAN, NAN});
      continue;
    }
    const NearestPoint search{run, sample.row, time_scale, turns, angles};
    shift = search.descend_from(shift);
    if (search.squared_distance(0) < search.squared_distance(shift)) shift = search.descend_from(0);
    const ErrorSplit& split = run.splits.emplace_back(search.split_at(shift));
    if (std::abs(shift) > std::abs(greatest.shift)) greatest.shift = shift;
    greatest.turn = std::max(greatest.turn, split.turn);
    greatest.along = std::max(greatest.along, split.along);
    greatest.off = std::max(greatest.off, split.off);
  }
}

}  // namespace ellcheck::trajectory
