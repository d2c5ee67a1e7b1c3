// The formulas of near_one.hpp. Compiled as lanes/one.hpp explains.

/// (1 + x) (1 + small), for x from -2 to 1.
ELLIPTIC_INLINE LoosePair theta_product(LoosePair x, Lanes small) {
  const LoosePair sum = ordered_sum(1, x.hi);
  const Lanes low = sum.lo + x.lo;
  return ordered_sum(sum.hi, fused(sum.hi + low, small, low));
}

ELLIPTIC_INLINE JacobiTriple<Bounded> near_one_estimate(const NearOne& series, Lanes u) {
  const LoosePair turns = LoosePair::from(series.half_periods_per_unit) * u;
  const Lanes whole = nearest_integer(turns.hi);
  const LoosePair rest = exact_sum(turns.hi - whole, turns.lo);
  const Lanes side = unit_with_sign(rest.hi);
  const Lanes parity = parity_of(whole);
  const Mask valid = is_between(magnitude(turns.hi), 0x1p-200, 0x1p40);
  const LoosePair exponent = scaled(rest, -side) * LoosePair::from(series.decay);

  const LoosePair root = quick_exp(only_where(valid, exponent));
  const LoosePair x = square(root);
  const LoosePair y = LoosePair::from(series.q) / x;
  const Lanes rough_x = x.hi + x.lo;
  const Lanes rough_y = y.hi + y.lo;
  const double q2 = series.q.hi * series.q.hi;
  const Lanes a = fused(rough_x, series.q.hi, rough_y) * series.weight;
  const Lanes c = fused(rough_y, series.q.hi, rough_x) * series.weight;
  const Lanes b = fused(rough_y, rough_y, 1) * (q2 * q2);
  const Lanes d = fused(rough_x, rough_x, 1) * (q2 * q2);
  const LoosePair n = theta_product(x, b + a);
  const LoosePair envelope = root / n;

  // The position is good to 2^-98 of itself, and q to 2^-90. x and y have twice the error of the
  // exponential. It is relative in every factor but 1 - x and 1 - y, where it is absolute. Each of
  // the small terms takes 7 roundings, and a stands twice in sn.
  const Lanes drift = fused(magnitude(turns.hi), 0x1p-98 * series.decay.hi, 0x1p-90);
  const Lanes error_of_x = 2 * (drift + quick_exp_error);
  const Lanes relative = fused(a + c, 16 * unit_roundoff, 2 * error_of_x);
  const Lanes beside_zero = 2 * fused(smaller(-0x1p9 * exponent.hi, 1), quick_exp_error, drift);
  const LoosePair sn = theta_product(-x, b - a) / n * LoosePair::from(series.sn_scale);
  const LoosePair cn_factor = envelope * LoosePair::from(series.cn_scale);
  const LoosePair cn = theta_product(-y, d - c) * cn_factor;
  const LoosePair dn = theta_product(y, d + c) * envelope * LoosePair::from(series.dn_scale);
  return {
      {scaled(sn, side * parity), fused(magnitude(sn.hi), relative, beside_zero)},
      {scaled(cn, parity), fused(magnitude(cn.hi), relative, cn_factor.hi * rough_y * error_of_x)},
      within(dn, relative)};
}
