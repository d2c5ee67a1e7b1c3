#include <algorithm>
#include <cmath>
#include <complex>
#include <utility>

#include "checks/trajectories/run.hpp"

namespace ellcheck::trajectory {
namespace {

/// Turns an exact attitude about the angular momentum, to lie nearest the row's. Gives the angle.
double turn_about_momentum(const ExactMotion& exact, const State& row, std::size_t first,
                           State& state) {
  const MotionValues& top = exact.origin().start.values;
  const Quaternion q = quaternion_in(state, first);
  const auto [x, y, z] =
      q.turn({top.at("I1") * state[0], top.at("I2") * state[1], top.at("I3") * state[2]});
  const double size = std::hypot(x, y, z);
  if (size == 0) return 0;
  const Quaternion between = quaternion_in(row, first) * q.conjugate();
  const double half =
      std::atan((between.x * x + between.y * y + between.z * z) / (size * between.w));
  const double factor = std::sin(half) / size;
  put_quaternion(state, first, Quaternion{std::cos(half), factor * x, factor * y, factor * z} * q);
  return 2 * half;
}

/// The same for phi and psi. A table without phi may show it in x and y, and in their rates.
double turn_euler_angles(const Layout& layout, const ExactMotion& exact, const State& row,
                         State& state) {
  const State miss = layout.difference(row, state);
  double phi = 0;
  if (const auto column = layout.find("phi")) {
    phi = miss[*column];
  } else if (layout.place("phi")) {
    std::complex<double> between;
    for (const auto& [x_name, y_name] : {std::pair{"x", "y"}, {"vx", "vy"}}) {
      const auto x = layout.find(x_name);
      const auto y = layout.find(y_name);
      if (x && y) between += std::complex{row[*x], row[*y]} * std::complex{state[*x], -state[*y]};
    }
    phi = std::arg(between);
  }
  const auto column = layout.find("psi");
  const double psi = column ? miss[*column] : 0;
  exact.add_angles(state, phi, psi);
  return std::max(std::abs(phi), std::abs(psi));
}

class NearestPoint {
 public:
  NearestPoint(const Layout& layout, const ExactMotion& exact, const Row& row, double time_scale)
      : layout_{&layout},
        exact_{&exact},
        row_{&row},
        time_scale_{time_scale},
        quaternion_{layout.find("qw")} {}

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
  [[nodiscard]] std::pair<State, double> turned_state_at(double shift) const {
    State state = exact_->at({row_->at.t + shift});
    const double turn =
        quaternion_ ? std::abs(turn_about_momentum(*exact_, row_->state, *quaternion_, state))
                    : turn_euler_angles(*layout_, *exact_, row_->state, state);
    return {std::move(state), turn};
  }

  [[nodiscard]] State state_at(double shift) const { return turned_state_at(shift).first; }

  [[nodiscard]] State miss_at(double shift) const {
    return layout_->difference(row_->state, state_at(shift));
  }

  const Layout* layout_;
  const ExactMotion* exact_;
  const Row* row_;
  double time_scale_;
  std::optional<std::size_t> quaternion_;
};

}  // namespace

void split_errors(Run& run) {
  const Layout& layout = run.headings.layout;
  const ExactMotion& exact = run.exact;
  const std::vector<Sample>& samples = run.measured.samples;
  if (layout.quantities().size() == 1 && layout.quantities().front().width == 1) return;
  ErrorSplit& greatest = run.record.phase.emplace();
  const double span = std::abs(samples.back().row.at.t - exact.origin().t0);
  const double time_scale = std::min(span, exact.facts().period);
  // Each search starts from the shift before, so that a lag is followed beyond half a period.
  double shift = 0;
  for (const Sample& sample : samples) {
    if (std::isinf(sample.error)) {
      run.splits.push_back({NAN, NAN, NAN, NAN});
      continue;
    }
    const NearestPoint search{layout, exact, sample.row, time_scale};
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
