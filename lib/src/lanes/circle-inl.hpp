// Compiled as one.hpp explains.

/// value cos r + slope sin r, where cos r = 1 + cosine_tail and sin r = r + sine_tail.
ELLIPTIC_INLINE LoosePair advanced(LoosePair value, LoosePair slope, Lanes r, Lanes sine_tail,
                                   Lanes cosine_tail) {
  const LoosePair linear = slope * r;
  const LoosePair sum = ordered_sum(value.hi, linear.hi);
  const Lanes small = fused(slope.hi, sine_tail, value.lo + linear.lo + sum.lo);
  return ordered_sum(sum.hi, fused(value.hi, cosine_tail, small));
}

/// The point of the circle whose number is in the low bits of `shifted`.
ELLIPTIC_INLINE SinCos<LoosePair> circle_node(Lanes shifted) {
  const TableRow sines{
      shifted, [](std::uint64_t i) -> const void* { return &circle_sines[i % circle_points]; }};
  const TableRow cosines{shifted, [](std::uint64_t i) -> const void* {
                           return &circle_sines[(i + circle_points / 4) % circle_points];
                         }};
  return {pair_at(sines, 0), pair_at(cosines, 0)};
}

/// The sine and cosine for |angle| < quick_sincos_limit, without a branch.
ELLIPTIC_INLINE SinCos<LoosePair> quick_sincos(LoosePair angle) {
  constexpr DoubleDouble spacing = pi<DoubleDouble>() * (2.0 / circle_points);
  const Lanes shifted = fused(angle.hi, 1 / spacing.hi, rounding_shift);
  const Lanes node = shifted - rounding_shift;
  const LoosePair r =
      exact_sum(fused(-node, spacing.hi, angle.hi), fused(-node, spacing.lo, angle.lo));

  // |r| <= pi/512, so doubles suffice for all but the first term of Taylor's series.
  const Lanes r2 = r.hi * r.hi;
  const Lanes sine_tail =
      fused(r.hi * r2, fused(r2, fused(r2, -1.0 / 5040, 1.0 / 120), -1.0 / 6), r.lo);
  const Lanes cosine_tail =
      fused(r2, fused(r2, fused(r2, -1.0 / 720, 1.0 / 24), -0.5), -r.hi * r.lo);

  const auto [sine, cosine] = circle_node(shifted);
  return {advanced(sine, cosine, r.hi, sine_tail, cosine_tail),
          advanced(cosine, -sine, r.hi, sine_tail, cosine_tail)};
}

/// `quick_sincos_error` at this angle. Its two terms are at most 5 and 2 eps times the square of
/// the offset from the node, which is a third of its greatest on average.
ELLIPTIC_INLINE Lanes sincos_error_at(Lanes angle) {
  constexpr double spacing = pi<DoubleDouble>().hi * (2.0 / circle_points);
  const Lanes node = fused(angle, 1 / spacing, rounding_shift) - rounding_shift;
  const Lanes offset = fused(magnitude(angle), 0x1p-44, magnitude(fused(-node, spacing, angle)));
  return smaller(fused(offset * offset, 7 * unit_roundoff, 0x1p-72), quick_sincos_error);
}

ELLIPTIC_INLINE SinCos<Bounded> sincos(const Bounded& angle) {
  const SinCos<LoosePair> at =
      quick_sincos(only_where(angle.size() < quick_sincos_limit, angle.value));
  const Lanes shift = fused(angle.size(), 0x1p-102, angle.error);
  const Lanes error = sincos_error_at(angle.value.hi);
  return {Bounded{at.sin, shift}.blurred(error), Bounded{at.cos, shift}.blurred(error)};
}

/// atan(y / x) + pi half_turns, for x >= 0 and an exact quotient. The point is turned back by the
/// nearest node of the circle, which leaves a slope z below 0.007. Its term z^3/3 takes 5
/// roundings.
ELLIPTIC_INLINE Bounded quick_angle(LoosePair y, LoosePair x, Lanes half_turns) {
  constexpr DoubleDouble spacing = pi<DoubleDouble>() * (2.0 / circle_points);
  // pi/4 + atan w to 7e-4, for |w| <= 1.
  const Lanes w = (magnitude(y.hi) - x.hi) / (magnitude(y.hi) + x.hi);
  const Lanes guess = fused(fused(fused(w * w, 0.07934, -0.28869), w * w, 0.99536), w, 0.7854);
  const Lanes shifted = fused(guess * unit_with_sign(y.hi), 1 / spacing.hi, rounding_shift);
  const auto [sine, cosine] = circle_node(shifted);
  const LoosePair z = tightened((y * cosine + -(x * sine)) / quick_add(x * cosine, y * sine));
  const Lanes z2 = z.hi * z.hi;
  const Lanes tail = z2 * fused(z2, fused(z2, fused(z2, 1.0 / 9, -1.0 / 7), 0.2), -1.0 / 3);
  const Lanes nodes = fused(half_turns, 0.5 * circle_points, shifted - rounding_shift);
  const LoosePair angle = quick_add(LoosePair::from(spacing) * nodes, grown(z, tail));
  return within(angle, fused(z2, 4 * unit_roundoff, loose_error));
}
