// The first estimate of the Jacobi functions. Compiled as lanes/one.hpp explains.

struct ThetaEstimate {
  Thetas<LoosePair> thetas{{0, 0}, {0, 0}, {0, 0}, {0, 0}};
  /// u pi / 2K, or zero where the amplitude stays within a quarter turn (m >= 1).
  LoosePair phase{0, 0};
  /// The relative error of any quotient of the thetas. It is infinite or NaN where the method
  /// does not apply.
  Lanes error = infinity;
};

ELLIPTIC_INLINE Rounding rounded_quotient(const ThetaEstimate& estimate, Letter p, Letter q) {
  return round_within(select(estimate.thetas, p) / select(estimate.thetas, q), estimate.error);
}

/// About 64 bits, for the parameters and arguments of everyday use.
///
/// Method  Landen steps in loose pairs, until the parameter mu that is left is below 2^-14. There
///         the theta series (DLMF 20.2.1-4) differ so little from sine, cosine, 1 and 1 that
///         doubles suffice for the difference.
/// Error   mu takes 15 roundings: it is the square of a quotient of a difference, 2, by the high
///         part of a mean, 4. The series in it are about mu/4 and take 3 more, so each is within
///         4.5 eps mu. That gives the three constants below, for the thetas before any step is
///         undone. The steps magnify an error by at most `growth_`. For an error of the phase that
///         is the ratio of the derivatives; for the others it is measured, and the tests hold the
///         whole bound to a margin of 2.
class QuickJacobi {
 public:
  /// Leaves everything unset, for `prepare`.
  QuickJacobi() = default;

  /// False if |1 - m| is outside 2^-200..2^200 in every lane. A spare step squares mu, and so
  /// leaves fewer values in doubt. That pays where one parameter serves many values.
  [[nodiscard]] ELLIPTIC_INLINE bool prepare(const Parameters<LoosePair>& given,
                                             bool spare_step = false) {
    const Mask valid = is_between(magnitude(given.m1.hi), least_size, 1 / least_size);
    if (!any_lane(valid)) return false;
    above_one_ = given.m1.hi < 0;
    LoosePair a{1, 0};
    LoosePair b = only_where(valid, given.m1);
    if (any_lane(above_one_)) {
      a = choose(above_one_, sqrt(given.m), a);
      b = choose(above_one_, -b, b);
    }
    b = sqrt(b);
    const Lanes first_mean = larger(a.hi, b.hi);
    LoosePair mean = record(0, a, b);
    mean = descend(1, a, b, mean);
    int count = 2;
    // Deciding by m, and not by the means, makes a mispredicted branch cheap.
    if (!all_lanes(is_between(given.m1.hi, 0.53, 1.88))) {
      mean = descend(count++, a, b, mean);
      while (any_lane(magnitude(a.hi - b.hi) > 0x1p-6 * mean.hi) && count < most_steps) {
        mean = descend(count++, a, b, mean);
      }
    }
    if (spare_step && count < most_steps) mean = descend(count++, a, b, mean);
    count_ = count;
    finish(mean, ((a.hi - b.hi) + (a.lo - b.lo)) * 0.5, first_mean);
    return true;
  }

  /// 2K / pi, for m in [0, 1).
  [[nodiscard]] ELLIPTIC_INLINE Lanes growth() const { return growth_; }

  /// The relative error of `thetas`, given an exact sine and cosine.
  [[nodiscard]] ELLIPTIC_INLINE Lanes series_error() const {
    return growth_ * fused(mu_, theta_error_per_mu, 0x1p-90);
  }

  [[nodiscard]] ELLIPTIC_INLINE Thetas<LoosePair> thetas(const SinCos<LoosePair>& phase) const {
    const Lanes s2 = phase.sin.hi * phase.sin.hi;
    const Lanes second_order = four_q2_ * s2;
    Thetas<LoosePair> value{grown(phase.sin * inverse_frequency_, second_order),
                            grown(phase.cos, -second_order), ordered_sum(1, -d_weight_ * s2),
                            ordered_sum(1, n_weight_ * s2)};
    for (int i = count_ - 1; i >= 2; --i) value = undo_step(steps_[i], value);
    value = undo_step(steps_[0], undo_step(steps_[1], value));
    if (!any_lane(above_one_)) return value;
    return {value.s, choose(above_one_, value.d, value.c), choose(above_one_, value.c, value.d),
            value.n};
  }

  /// u is in doubles or in loose pairs. `given_error` is the relative error of u and of 1 - m.
  template <class Argument>
  [[nodiscard]] ELLIPTIC_INLINE ThetaEstimate operator()(const Argument& u,
                                                         double given_error = 0) const {
    const LoosePair angle = frequency_ * u;
    const Lanes size = magnitude(angle.hi);
    const Mask valid = is_between(size, least_size, quick_sincos_limit);
    if (!any_lane(valid)) return {};
    const SinCos<LoosePair> phase = quick_sincos(angle);
    const Lanes condition = only_where(valid, size) / magnitude(phase.sin.hi * phase.cos.hi);
    // The closer bound costs a little, which only the formulas that take a pair win back.
    const Lanes circle_error = is_quick<Argument> ? sincos_error_at(angle.hi) : quick_sincos_error;
    const Lanes error =
        fused(condition, fused(mu_, phase_error_per_mu, least_phase_error + given_error),
              fused(mu_, theta_error_per_mu, 2 * circle_error));
    return {thetas(phase), choose(above_one_, LoosePair{0, 0}, angle), growth_ * error};
  }

 private:
  /// Two steps serve m from -0.88 to 0.47, and three from -30 to 0.97.
  static constexpr int most_steps = 8;
  static constexpr double least_size = 0x1p-200;

  /// The frequency has one series, and what the loose pairs and the reduction leave.
  static constexpr double phase_error_per_mu = 8 * unit_roundoff;
  static constexpr double least_phase_error = 0x1p-98;
  /// A quotient of thetas has two series, and 4 more roundings in each from sin^2.
  static constexpr double theta_error_per_mu = 12 * unit_roundoff;

  ELLIPTIC_INLINE LoosePair record(int step, LoosePair a, LoosePair b) {
    const LoosePair mean = half(quick_add(a, b));
    steps_[step] = {a * mean, b * mean};
    return mean;
  }

  ELLIPTIC_INLINE LoosePair descend(int step, LoosePair& a, LoosePair& b, LoosePair mean) {
    b = sqrt(a * b);
    a = mean;
    return record(step, a, b);
  }

  [[nodiscard]] ELLIPTIC_INLINE Lanes series(double c1, double c2, double c3, double c4) const {
    return mu_ * fused(mu_ * mu_, fused(mu_, c4, c3), fused(mu_, c2, c1));
  }

  /// The series in mu = (c / mean)^2: for pi / 2K and 2K / pi (DLMF 19.5.1), and the nome (19.5.5).
  ELLIPTIC_INLINE void finish(LoosePair mean, Lanes c, Lanes first_mean) {
    const LoosePair inverse = LoosePair{1, 0} / mean;
    const Lanes modulus = c * inverse.hi;
    mu_ = modulus * modulus;
    frequency_ = grown(mean, series(-1.0 / 4, -5.0 / 64, -11.0 / 256, -469.0 / 16384));
    inverse_frequency_ = grown(inverse, series(1.0 / 4, 9.0 / 64, 25.0 / 256, 1225.0 / 16384));
    // 4q / (1 + 2q), 4q / (1 - 2q) and 4q^2.
    d_weight_ = series(1.0 / 4, 3.0 / 32, 7.0 / 128, 77.0 / 2048);
    n_weight_ = series(1.0 / 4, 5.0 / 32, 15.0 / 128, 195.0 / 2048);
    four_q2_ = d_weight_ * n_weight_ * 0.25;
    growth_ = first_mean * inverse.hi;
  }

  LandenStep<LoosePair> steps_[most_steps];
  LoosePair frequency_;
  LoosePair inverse_frequency_;
  Lanes mu_;
  Lanes d_weight_;
  Lanes n_weight_;
  Lanes four_q2_;
  /// The ratio of the first mean to the last.
  Lanes growth_;
  Mask above_one_;
  int count_;
};
