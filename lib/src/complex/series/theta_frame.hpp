#pragma once

// The four theta functions of any z and tau, numbered from 0. Modular transformations bring |q|
// below 0.07 (DLMF 20.7(viii)), the quasi-periods bring z beside the real axis (20.2(ii)), and what
// both multiply by is kept as an exponent.

#include "complex/climb.hpp"

namespace elliptic::detail {

/// factor exp(exponent)
template <class B>
struct Exponential {
  B exponent;
  B factor;

  [[nodiscard]] B value() const { return factor * exp(exponent); }

  friend Exponential operator*(const Exponential& a, const Exponential& b) {
    return {a.exponent + b.exponent, a.factor * b.factor};
  }
  friend Exponential operator/(const Exponential& a, const Exponential& b) {
    return {a.exponent - b.exponent, a.factor / b.factor};
  }
};

/// Each theta function of the first tau and z, as a multiple of one of the reduced tau and v =
/// scale z.
template <class B>
struct ThetaFrame {
  ELLIPTIC_RARE explicit ThetaFrame(const B& first_tau) : tau{first_tau} {
    for (;; is_inverted = true) {
      if (!(tau.value.im > 0 && tau.error * 32.0 < size_of(tau.value.im))) tau = B::unknown();
      if (!is_known(tau)) break;
      translate();
      if (norm(tau.value) > 0.998) break;
      invert();
    }
    q = exp(times_i(tau * B::pi()));
  }

  B tau;
  B q;
  B scale = B::exact(1.0);
  B curvature = B::exact(0.0);  ///< All four gain factor exp(curvature z^2),
  B factor = B::exact(1.0);
  std::array<int, 4> images{0, 1, 2, 3};
  std::array<int, 4> eighths{};  ///< and each so many eighths of a turn.
  bool is_inverted = false;

 private:
  void translate() {
    const auto count = round(tau.value.re);
    tau = tau - whole(count);
    for (int j = 0; j < 4; ++j) {
      if (images[j] < 2) eighths[j] += static_cast<int>(to_integer(count) & 7);
      if (images[j] >= 2 && is_odd(count)) images[j] = 5 - images[j];
    }
  }

  void invert() {
    factor = factor / sqrt(-times_i(tau));
    tau = -1 / tau;
    curvature = curvature + times_i(tau * square(scale)) / B::pi();
    scale = scale * tau;
    for (int j = 0; j < 4; ++j) {
      if (images[j] == 0) eighths[j] += 6;
      if (images[j] % 2 == 1) images[j] = 4 - images[j];
    }
  }
};

template <class B>
class ThetaPoint {
 public:
  ELLIPTIC_RARE ThetaPoint(const ThetaFrame<B>& frame, B z) : frame_{&frame} {
    const B half_turn = B::pi();
    const auto columns = round(z.value.re / half_turn.value.re);
    z = z - whole(columns) * half_turn;
    const B quasi_period = half_turn * frame.tau;
    B v = z * frame.scale;
    const auto rows = round(v.value.im / quasi_period.value.im);
    const B shift = whole(rows) * quasi_period;
    v = v - shift;
    common_ = {frame.curvature * square(z) - times_i(whole(rows) * (shift + ldexp(v, 1))),
               frame.factor};
    common_slope_ = ldexp(frame.curvature * z - times_i(whole(rows) * frame.scale), 1);
    odd_column_ = is_odd(columns);
    odd_row_ = is_odd(rows);
    is_plain_ = rows == 0 && !frame.is_inverted;
    is_mirrored_ = v.value.im < 0;
    if (is_mirrored_) v = -v;
    odd_exponent_ = times_i(ldexp(quasi_period, -2) - v);
    a_ = exp(times_i(ldexp(v, 1)));
    b_ = exp(times_i(quasi_period - ldexp(v, 1)));
  }

  /// Without the factor that all four have in common.
  [[nodiscard]] ELLIPTIC_RARE Exponential<B> local(int j) const {
    const int image = frame_->images[j];
    const B sum = image < 2 ? series(image).value : series(image).value + 1;
    int eighths =
        frame_->eighths[j] + (odd_column_ && j < 2 ? 4 : 0) + (odd_row_ && image % 3 == 0 ? 4 : 0);
    if (image == 0) eighths += is_mirrored_ ? 2 : 6;
    B factor = eighths % 2 == 0 ? sum : (sum + times_i(sum)) * sqrt(B::exact(0.5));
    for (int quarter = 0; quarter < eighths % 8 / 2; ++quarter) factor = times_i(factor);
    return {image < 2 ? odd_exponent_ : B::exact(0.0), factor};
  }

  [[nodiscard]] Exponential<B> theta(int j) const { return common_ * local(j); }

  /// theta3 - 1 or theta4 - 1, in which a small nome cancels nothing.
  [[nodiscard]] B theta_less_one(int j) const {
    return is_plain_ ? series(frame_->images[j]).value : theta(j).value() - 1;
  }

  /// theta' / theta, in the first z.
  [[nodiscard]] B logarithmic_derivative(int j) const {
    const int image = frame_->images[j];
    const auto [sum, slope] = series(image, true);
    const B own = times_i(slope) / (image < 2 ? sum : sum + 1) * frame_->scale;
    return is_mirrored_ ? common_slope_ - own : common_slope_ + own;
  }

 private:
  struct Sums {
    B value;
    B slope;  ///< with each term times its frequency
  };

  /// The Fourier series (DLMF 20.2.1-4) in a = exp(2iv) and b = q/a, neither of which is above 1.
  /// theta2 lacks its factor q^(1/4) exp(-iv), theta1 that times -i, and the others their first
  /// term.
  [[nodiscard]] ELLIPTIC_RARE Sums series(int image, bool with_slope = false) const {
    const B& q = frame_->q;
    const B q2 = square(q);
    const bool is_even = image >= 2;
    const double sign = image % 3 == 0 ? -1 : 1;
    B rising = is_even ? q * a_ * sign : a_;
    B falling = is_even ? b_ * sign : B::exact(sign);
    B rising_ratio = (is_even ? q2 * q : q2) * a_ * sign;
    B falling_ratio = (is_even ? q2 : q) * b_ * sign;
    const auto negligible = falling.size() * B::unit(-precision<typename B::Number>);
    Sums sums{B::exact(0.0), B::exact(0.0)};
    constexpr int greatest_frequency = 64;  // q^(n^2) is then below 2^-3000
    for (int frequency = is_even ? 2 : 1; frequency < greatest_frequency; frequency += 2) {
      sums.value = sums.value + (rising + falling);
      if (with_slope) sums.slope = sums.slope + (rising - falling) * frequency;
      rising = rising * rising_ratio;
      falling = falling * falling_ratio;
      if (!(rising.size() + falling.size() > negligible)) break;
      rising_ratio = rising_ratio * q2;
      falling_ratio = falling_ratio * q2;
    }
    const auto rest = (rising.size() + rising.error + falling.size() + falling.error) * 2.0;
    sums.value.error = sums.value.error + rest;
    sums.slope.error = sums.slope.error + rest * double{greatest_frequency};
    return sums;
  }

  const ThetaFrame<B>* frame_;
  Exponential<B> common_;
  B common_slope_;
  B odd_exponent_;
  B a_;
  B b_;
  bool odd_column_;
  bool odd_row_;
  bool is_mirrored_;
  bool is_plain_;
};

}  // namespace elliptic::detail
