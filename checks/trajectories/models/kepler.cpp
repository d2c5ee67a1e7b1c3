// Kepler's problem for every conic, in the universal anomaly s with ds = dt/r.

#include <numbers>

#include "checks/trajectories/models/parts.hpp"

namespace ellcheck::trajectory {
namespace {

/// The further bits keep the phase right over many revolutions.
using Wide = long double;

/// G[n] = s^n/n! - beta s^(n + 2)/(n + 2)! + ..., so that G[0] = cos(s sqrt(beta)).
std::array<Wide, 4> stumpff_functions(Wide beta, Wide s) {
  const Wide square = beta * s * s;
  if (std::abs(square) > 1) {
    const Wide root = std::sqrt(std::abs(beta));
    const Wide even = beta > 0 ? std::cos(root * s) : std::cosh(root * s);
    const Wide odd = (beta > 0 ? std::sin(root * s) : std::sinh(root * s)) / root;
    return {even, odd, (1 - even) / beta, (s - odd) / beta};
  }
  Wide second = 1;
  Wide third = 1;
  for (int n = 22; n > 2; n -= 2) {
    second = 1 - square * second / (n * (n - 1));
    third = 1 - square * third / (n * (n + 1));
  }
  second *= s * s / 2;
  third *= s * s * s / 6;
  return {1 - beta * second, s - beta * third, second, third};
}

Wide wide_dot(const Vector3& a, const Vector3& b) {
  return Wide{a[0]} * b[0] + Wide{a[1]} * b[1] + Wide{a[2]} * b[2];
}

class Conic {
 public:
  Conic(double mu, const Vector3& position, const Vector3& velocity)
      : mu_{mu},
        position_{position},
        velocity_{velocity},
        radius_{std::sqrt(wide_dot(position, position))},
        receding_{wide_dot(position, velocity)},
        beta_{2 * mu_ / radius_ - wide_dot(velocity, velocity)} {}

  [[nodiscard]] Wide period() const {
    return beta_ > 0 ? 2 * std::numbers::pi_v<Wide> * mu_ / (beta_ * std::sqrt(beta_)) : HUGE_VALL;
  }

  /// By Lagrange's coefficients f and g.
  State operator()(Instant instant) const {
    const auto G = stumpff_functions(beta_, anomaly_at(std::remainder(Wide{instant.t}, period())));
    const Wide r = radius_at(G);
    State state(6);
    for (std::size_t i = 0; i < 3; ++i) {
      state[i] = static_cast<double>((1 - mu_ * G[2] / radius_) * position_[i] +
                                     (radius_ * G[1] + receding_ * G[2]) * velocity_[i]);
      state[3 + i] = static_cast<double>(-mu_ * G[1] / (r * radius_) * position_[i] +
                                         (1 - mu_ * G[2] / r) * velocity_[i]);
    }
    return state;
  }

 private:
  [[nodiscard]] Wide radius_at(const std::array<Wide, 4>& G) const {
    return radius_ * G[0] + receding_ * G[1] + mu_ * G[2];
  }

  /// The time grows with s. So Newton's method keeps a bracket, and halves it where a step would
  /// leave it or gain too little.
  [[nodiscard]] Wide anomaly_at(Wide t) const {
    constexpr int most_steps = 400;
    Wide low = t > 0 ? 0 : -HUGE_VALL;
    Wide high = t > 0 ? HUGE_VALL : 0;
    Wide s = t / radius_;
    Wide last_step = HUGE_VALL;
    for (int i = 0; i < most_steps; ++i) {
      const auto G = stumpff_functions(beta_, s);
      const Wide late = radius_ * G[1] + receding_ * G[2] + mu_ * G[3] - t;
      (std::isfinite(late) ? (late > 0 ? high : low) : (t > 0 ? high : low)) = s;
      Wide next = s - late / radius_at(G);
      if (std::abs(next - s) <= 1e-13L * std::abs(s)) return next;
      if (!(next > low && next < high && std::abs(next - s) < last_step / 2))
        next = std::isinf(high - low) ? 2 * s : (low + high) / 2;
      last_step = std::abs(next - s);
      s = next;
    }
    return s;
  }

  Wide mu_;
  Vector3 position_;
  Vector3 velocity_;
  Wide radius_;
  Wide receding_;  ///< r r'
  Wide beta_;      ///< Twice the binding energy.
};

}  // namespace

Motion kepler_motion(double mu, const Vector3& position, const Vector3& velocity) {
  const Conic conic{mu, position, velocity};
  const auto period = static_cast<double>(conic.period());
  return {{.regime = std::isinf(period) ? "unbound" : "bound",
           .period = period,
           .lifetime = {-HUGE_VAL, HUGE_VAL}},
          conic};
}

}  // namespace ellcheck::trajectory
