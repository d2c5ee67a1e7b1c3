// Quick estimates of the functions that are made from sn, cn and dn. Compiled as lanes/one.hpp
// explains.

/// For a u and a 1 - m with the relative error `given_error`. The spare step pays in a formula that
/// magnifies the error, and whose doubts are costly.
ELLIPTIC_SHARED ThetaEstimate quick_thetas(const LoosePair& u, const LoosePair& m,
                                           const LoosePair& m1, bool spare_step,
                                           double given_error = 0) {
  QuickJacobi quick;
  if (!quick.prepare({m, m1}, spare_step)) return {};
  return quick(u, given_error);
}

template <class B>
struct JacobiPoint {
  B sn;
  B cn;
  B dn;
  B k;  ///< K, which is known for m < 1 alone.
};

ELLIPTIC_INLINE JacobiPoint<Bounded> jacobi_of(const Bounded& u, const Bounded& given,
                                               AnyParameter::Form form) {
  const auto [m, m1] = loose_parameters(given.value.hi, form);
  const ThetaEstimate estimate = quick_thetas(u.value, m, m1, true);
  const auto& [s, c, d, n] = estimate.thetas;
  const LoosePair inverse = LoosePair{1, 0} / n;
  // The error of the phase is part of that of the quotients.
  const LoosePair k = half(Bounded::pi().value) * u.value.hi / estimate.phase;
  return {within(s * inverse, estimate.error), within(c * inverse, estimate.error),
          within(d * inverse, estimate.error), within(k, estimate.error)};
}

/// As jacobi/amplitude.cpp. A relative error of the tangent moves the angle by sin cos times that.
ELLIPTIC_INLINE Bounded quick_amplitude(Lanes u, const Parameters<LoosePair>& parameter) {
  const ThetaEstimate estimate = quick_thetas({u, 0}, parameter.m, parameter.m1, false);
  const Lanes side = unit_with_sign(estimate.thetas.c.hi);
  const LoosePair s = scaled(estimate.thetas.s, side);
  const Lanes half_turns = nearest_integer(
      fused(estimate.phase.hi, 1 / pi<DoubleDouble>().hi, -0.25 * unit_with_sign(s.hi)));
  const Bounded angle = quick_angle(s, scaled(estimate.thetas.c, side), half_turns);
  return only_where(
      estimate.error < 0x1p-10,
      Bounded{angle.value, fused(smaller(angle.size(), 0.5), estimate.error, angle.error)});
}

ELLIPTIC_INLINE Bounded quick_zeta_of_argument(Lanes u, Lanes given, AnyParameter::Form form) {
  const auto [sn, cn, dn, k] = jacobi_of(Bounded::exact(u), Bounded::exact(given), form);
  return quick_zeta(sn * cn * dn, square(dn), parameters_of(Bounded::exact(given), form));
}

/// Z + u E/K (DLMF 22.16.32), for m < 1.
ELLIPTIC_INLINE Bounded quick_epsilon(Lanes u, Lanes given, AnyParameter::Form form) {
  const LoosePair m1 = loose_parameters(given, form).m1;
  return quick_zeta_of_argument(u, given, form) + Bounded::exact(u) * quick_e(m1) / quick_k(m1);
}

/// The real root of 4 w^3 - g2 w - g3 that has the sign of g3, as in weierstrass/cubic.hpp.
ELLIPTIC_INLINE Bounded quick_lone_root(Lanes g2, Lanes given_g3) {
  const Lanes g3 = magnitude(given_g3);
  // From any positive start at which the cubic rises, Newton's steps converge. x^(5/16) stands for
  // the cube root, which it misses by a factor of 2^7 at most.
  const Lanes fourth_root = square_root(square_root(0.25 * g3));
  const Lanes scale = if_quick(
      fused(fourth_root, square_root(square_root(fourth_root)), 0.5 * square_root(magnitude(g2))));
  Lanes root = scale;
  for (Lanes last = 0; any_lane(magnitude(root - last) > 0x1p-30 * scale);) {
    last = root;
    root = fused(8 * root * root, root, g3) / fused(12 * root, root, -g2);
  }
  // One more step, with the cubic in pairs, doubles the bits.
  const LoosePair cubic =
      quick_add(scaled(exact_product(root, root), 4), {-g2, 0}) * root + LoosePair{-g3, 0};
  const LoosePair refined = exact_sum(root, -cubic.hi / fused(12 * root, root, -g2));
  return {scaled(refined, unit_with_sign(given_g3)), 0x1p-88 * scale};
}

/// wp = r + (e1 - e3) cs^2 with the greatest real root r (DLMF 23.6(ii)), without a table. The
/// first step of the AGM is taken in closed form, which makes it real for Delta < 0 too: with
/// h^2 = (r - e2)(r - e3), the squares of the means after it are (3r + 2h)/4 and h.
ELLIPTIC_INLINE Bounded quick_wp(Lanes z, Lanes g2, Lanes g3) {
  const Bounded lone = quick_lone_root(g2, g3);
  const Bounded thrice_square = square(lone) * 3;
  const Bounded squared_gap = Bounded::exact(g2) - thrice_square;  // of the other two
  const Bounded gap = sqrt(squared_gap);
  const Mask lone_is_least = lone.value.hi < 0 && squared_gap.value.hi > 0;
  const Bounded root = choose(lone_is_least, (gap - lone) * 0.5, lone);
  const Bounded h =
      sqrt(choose(lone_is_least, gap * (root - lone), thrice_square - Bounded::exact(g2) * 0.25));
  const Bounded a2 = root * 0.75 + h * 0.5;
  const Bounded m1 = h / a2;
  const Bounded u = sqrt(a2) * Bounded::exact(z);
  constexpr double given_error = 0x1p-74;
  const Mask valid = m1.relative_error() + u.relative_error() < given_error;
  const ThetaEstimate estimate =
      quick_thetas(u.value, (1 - m1).value, only_where(valid, m1.value), true, given_error);
  const auto& [s, c, d, n] = estimate.thetas;
  return root + a2 * within(square(c * d / (s * n)), 4 * estimate.error);
}
