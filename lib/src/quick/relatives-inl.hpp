// Quick estimates of the relatives of Legendre's integrals, by the formulas of
// integrals/complete.cpp and integrals/incomplete.cpp. Compiled as lanes/one.hpp explains.

/// Bulirsch's integral of balls, for a and b of 0 or 1. A relative change of m1 or p changes it by
/// no more than that.
ELLIPTIC_INLINE Bounded cel_of(const Bounded& m1, const Bounded& p, double a, double b) {
  return quick_cel(m1.value, p.value, a, {b, 0}).blurred(m1.relative_error() + p.relative_error());
}

ELLIPTIC_INLINE Bounded k_of(const Bounded& m1) {
  return quick_k(m1.value).blurred(m1.relative_error());
}

/// With x = (a - b) / (a + b) below 2^-9, the limit is the mean times 1 - x^2/4 - 5 x^4/64 -
/// 11 x^6/256 (DLMF 19.5.1). The term x^2/4 takes 10 roundings.
ELLIPTIC_INLINE Bounded quick_agm(Lanes x, Lanes y) {
  const Lanes sign = unit_with_sign(x);
  LoosePair a{if_quick(x * sign), 0};
  LoosePair b{if_quick(y * sign), 0};
  LoosePair mean = half(exact_sum(a.hi, b.hi));
  while (any_lane(magnitude(a.hi - b.hi) > mean.hi * 0x1p-8)) {
    b = sqrt(a * b);
    a = mean;
    mean = half(quick_add(a, b));
  }
  const Lanes gap = ((a.hi - b.hi) + (a.lo - b.lo)) / (mean.hi + mean.lo);
  const Lanes x2 = 0.25 * gap * gap;
  const Lanes series = x2 * fused(x2, fused(x2, -11.0 / 256, -5.0 / 64), -0.25);
  return within(scaled(grown(tightened(mean), series), sign),
                fused(x2, 4 * unit_roundoff, loose_error));
}

/// For m < 0, q(m) = -q(m / (m - 1)).
ELLIPTIC_INLINE Bounded quick_nome(const Parameters<LoosePair>& parameter) {
  auto [m, m1] = parameter;
  const Mask negative = m.hi < 0;
  if (any_lane(negative)) {
    m = choose(negative, -m / m1, m);
    m1 = choose(negative, LoosePair{1, 0} / m1, m1);
  }
  const Bounded size = exp(-(Bounded::pi() * quick_k(m) / quick_k(m1)));
  return choose(negative, -size, size);
}

ELLIPTIC_INLINE Bounded quick_general_complete(const Lanes* x) {
  const Bounded m1 = square(Bounded::exact(x[0]));
  Bounded p = Bounded::exact(x[1]);
  Bounded a = Bounded::exact(x[2]);
  Bounded b = Bounded::exact(x[3]);
  const Mask principal = x[1] < 0;
  if (any_lane(principal)) {
    const Bounded shrink = 1 / (1 - p);
    const Bounded of_cos = (a - b) * shrink;
    b = choose(principal, (a * m1 - b) * shrink, b);
    a = choose(principal, of_cos, a);
    p = choose(principal, (m1 - p) * shrink, p);
  }
  return a * cel_of(m1, p, 1, 0) + b * cel_of(m1, p, 0, 1);
}

/// Jacobi's zeta function, as `zeta_from` has it.
ELLIPTIC_INLINE Bounded quick_zeta(const Bounded& sn_cn_dn, const Bounded& dn2,
                                   const Parameters<Bounded>& parameter) {
  return parameter.m * sn_cn_dn * cel_of(parameter.m1, dn2, 0, 1) / k_of(parameter.m1);
}

ELLIPTIC_INLINE Bounded quick_zeta_of_amplitude(Lanes phi, const Parameters<Bounded>& parameter) {
  const auto [sine, cosine] = sincos(Bounded::exact(phi));
  const Bounded delta2 = square(cosine) + parameter.m1 * square(sine);
  return quick_zeta(sine * cosine * sqrt(delta2), delta2, parameter);
}

ELLIPTIC_INLINE Bounded quick_heuman(Lanes phi, const Parameters<LoosePair>& parameter) {
  const auto [m, m1] = parameter;
  const QuickAmplitude angle{phi, m};
  const ThirdKind rd = quick_rd(angle.roots());
  const Bounded rest =
      quick_e(m1) * angle.first_kind(rd.rf()) - quick_k(m1) * angle.third_kind(rd.value, m1);
  const Bounded whole = angle.over_turns(Bounded::exact(1.0));
  // For m < 0, the integrand is not real all the way to a right angle.
  return only_where(choose(m.hi < 0, whole.size(), Lanes{0}) == 0,
                    rest * (2 / Bounded::pi()) + whole);
}
