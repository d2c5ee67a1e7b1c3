// What the formulas of the gradients are built from, in loose pairs. careful.hpp has the same for
// the other types. Compiled as lanes/one.hpp explains.

/// phi = turns pi + rest, with the sine and cosine of the rest.
template <class B>
struct Angle {
  B sin;
  B cos;
  B twice_turns;
};

ELLIPTIC_INLINE Angle<Bounded> angle_of(const Bounded& phi) {
  const auto [sine, cosine] = sincos(phi);
  const Mask odd = cosine.value.hi < 0;
  const Bounded rest = choose(odd, -sine, sine);
  const Lanes turns = nearest_integer(
      fused(phi.value.hi, 1 / pi<DoubleDouble>().hi, -0.25 * unit_with_sign(rest.value.hi)));
  return {only_where(cosine.is_narrow(), rest), abs(cosine), Bounded::exact(turns + turns)};
}

/// The whole half periods in u, beside a rest within a quarter period whose sign is that of `sine`.
ELLIPTIC_INLINE Bounded half_periods_in(const Bounded& u, const Bounded& quarter,
                                        const Bounded& sine) {
  const Lanes count =
      fused(u.value.hi / quarter.value.hi, 0.5, -0.25 * unit_with_sign(sine.value.hi));
  return Bounded::exact(nearest_integer(count));
}

/// C(m) = (2D - K)/m is a D by Landen's transformation, in which nothing cancels.
template <class B>
inline B c_by_landen(const B& m1) {
  const B modulus = sqrt(m1);
  const B shrink = 1 / (modulus + 1);
  return cel_of(modulus * square(shrink) * 4, B::exact(1.0), 0, 1) * shrink * square(shrink) * 2;
}

ELLIPTIC_SHARED Bounded untabulated_c(const Bounded& m1) { return c_by_landen(m1); }

ELLIPTIC_INLINE Bounded c_of(const Bounded& m1) {
  if (!all_lanes(is_tabulated(c_table, m1.value))) return untabulated_c(m1);
  return interpolate(c_table, m1.value).blurred(2 * m1.relative_error());
}

/// RD(a^2, b^2, c^2).
ELLIPTIC_INLINE Bounded rd_of_roots(const Bounded& a, const Bounded& b, const Bounded& c) {
  const Lanes least = smaller(smaller(a.value.hi, b.value.hi), c.value.hi);
  const Mask valid = least > 0x1p-50 && a.value.hi + b.value.hi + c.value.hi < 0x1p50;
  // The logarithmic derivatives in the roots are negative, and their sum is -3.
  const Lanes inherited =
      larger(larger(a.relative_error(), b.relative_error()), c.relative_error());
  return quick_rd({only_where(valid && inherited < 0x1p-6, a.value), b.value, c.value})
      .value.blurred(3.25 * inherited);
}

template <Symmetric Kind>
ELLIPTIC_SHARED Duplicated<LoosePair> slopes_of(const LoosePair* given) {
  const Mask valid = are_quick(given[0].hi, given[1].hi, given[2].hi);
  LoosePair x[]{given[0], given[1], given[2], given[3]};
  for (int i = 0; i < 3; ++i) x[i].hi = only_where(valid, larger(x[i].hi, floor_for_zero));
  if constexpr (Kind == Symmetric::rd) x[2].hi = if_quick(x[2].hi);
  if constexpr (Kind >= Symmetric::rj) {
    x[3].hi = only_where(x[3].hi < 0x1p11 * (x[0].hi + x[1].hi + x[2].hi), if_quick(x[3].hi));
  }
  return duplicated_with_slopes<Kind>(x);
}

ELLIPTIC_SHARED Borchardt<LoosePair> borchardt_of(const LoosePair& a, const LoosePair& b) {
  const Mask valid = is_between(a.hi, least_quick, greatest_quick) &&
                     is_between(b.hi, least_quick, greatest_quick);
  return borchardt(only_where(valid, a), b);
}
