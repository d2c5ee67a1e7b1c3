#pragma once

#include "motions/spin.hpp"
#include "motions/third_kind.hpp"

namespace elliptic::detail::motions {

template <class T>
struct Quaternion {
  T w;
  std::array<T, 3> v;

  friend Quaternion operator*(const Quaternion& a, const Quaternion& b) {
    Quaternion product{a.w * b.w};
    for (int i = 0; i < 3; ++i) {
      const int j = (i + 1) % 3;
      const int k = (i + 2) % 3;
      product.w -= a.v[i] * b.v[i];
      product.v[i] = a.w * b.v[i] + b.w * a.v[i] + a.v[j] * b.v[k] - a.v[k] * b.v[j];
    }
    return product;
  }
};

/// The turn by `angle` about a unit vector.
template <class T>
Quaternion<T> turn_about(const std::array<T, 3>& axis, const T& angle) {
  const SinCos<T> half = sincos(ldexp(resolved(angle), -1));
  return {half.cos, {half.sin * axis[0], half.sin * axis[1], half.sin * axis[2]}};
}

/// The orientation of a free top whose spin is not steady.
///
/// Let n be the direction of the angular momentum L in the body, and e the end of the circled axis
/// that is nearer to it; n.e stays positive. As L is fixed in space, the attitude is the shortest
/// turn from n to e, followed by a turn about e. In Euler's angles about L and e, the second is
/// by phi + psi. Here -psi is the azimuth of n about e, and phi' is the mean of L/I over the other
/// two axes, weighted by n_i^2:
///
///     phi' = L/I_middle + (L/I_crossed - L/I_middle) cn^2/(cn^2 + ratio sn^2),
///
/// where ratio >= 1 is the square of the greatest n_middle over the greatest n_crossed.
template <class X>
class Attitude {
 public:
  using T = Value<X>;

  Attitude(const Spin<X>& spin, const Phase<X>& phase) {
    std::array<X, 3> momenta;
    X squared_momentum;
    for (int i = 0; i < 3; ++i) squared_momentum += square(X{spin.moments[i]} * spin.start[i]);
    const X momentum = sqrt(squared_momentum);
    for (int i = 0; i < 3; ++i) momenta[i] = spin.moments[i] * spin.amplitudes[i] / momentum;
    directions_ = narrow_each(momenta);
    circled_ = spin.circled;
    end_ = sign_of(momenta[spin.circled]);
    const bool right_handed = spin.middle == (spin.crossed + 1) % 3;
    sense_ = end_ * sign_of(momenta[spin.crossed]) * (right_handed ? 1 : -1);
    const X aspect = abs(momenta[spin.middle] / momenta[spin.crossed]);
    aspect_ = narrow(aspect);

    const double middle = spin.moments[spin.middle];
    const double crossed = spin.moments[spin.crossed];
    steady_rate_ = narrow(momentum / middle);
    if (middle != crossed) {
      const X weight = (momentum / crossed - momentum / middle) / X{phase.rate()};
      require_spare_bits<X>(exponent(weight));
      varying_part_ = integral_of_varying_part(phase, square(aspect), weight);
    }
    const PhasePoint<T> origin = phase.at(0);
    start_angle_ = angle_at(origin);
    back_ = towards_axis(spin.scaled(directions_, origin.whole));
    for (T& component : back_.v) component = -component;
  }

  [[nodiscard]] Quaternion<T> at(const Spin<X>& spin, const PhasePoint<T>& point, double t) const {
    std::array<T, 3> axis;
    axis[circled_] = end_;
    return back_ * turn_about(axis, resolved(steady_rate_ * t) + (angle_at(point) - start_angle_)) *
           towards_axis(spin.scaled(directions_, point.whole));
  }

 private:
  /// Of weight cn^2/(cn^2 + ratio sn^2). On the separatrix, sn = tanh u makes it an arctangent.
  static PhaseIntegral<X> integral_of_varying_part(const Phase<X>& phase, const X& ratio,
                                                   const X& weight) {
    if (phase.is_periodic()) return carlson_integral<X>(phase, 1, ratio, weight, -weight);
    const X slope = sqrt(ratio - 1);
    return [factor = narrow(weight / slope), steepness = narrow(slope)](const PhasePoint<T>& at) {
      return factor * atan2(steepness * at.whole.sn, T{1});
    };
  }

  /// phi + psi, less the part that is uniform in time, and up to a constant.
  [[nodiscard]] T angle_at(const PhasePoint<T>& point) const {
    const T azimuth =
        point.half_periods * pi<T>() + atan2(aspect_ * point.reduced.sn, point.reduced.cn);
    return (varying_part_ ? varying_part_(point) : T{}) - sense_ * azimuth;
  }

  /// The shortest turn from n to e is (1 + n.e, n x e), normalised.
  [[nodiscard]] Quaternion<T> towards_axis(const std::array<T, 3>& n) const {
    const int next = (circled_ + 1) % 3;
    const int last = (circled_ + 2) % 3;
    Quaternion<T> turn{sqrt(ldexp(1 + abs(n[circled_]), -1))};
    const T scale = end_ / ldexp(turn.w, 1);
    turn.v[next] = scale * n[last];
    turn.v[last] = -scale * n[next];
    return turn;
  }

  std::array<T, 3> directions_;  ///< The amplitudes of n.
  int circled_ = 0;
  double end_ = 1;    ///< e is this times the circled axis.
  double sense_ = 1;  ///< 1 if n goes anticlockwise about e as the argument grows.
  T aspect_;          ///< sqrt(ratio)
  T steady_rate_;
  PhaseIntegral<X> varying_part_;  ///< Empty for a symmetric body.
  T start_angle_;
  Quaternion<T> back_;  ///< Undoes the shortest turn at t = 0.
};

}  // namespace elliptic::detail::motions
