// The arithmetic of the quick estimates. one.hpp explains how this file is compiled.

/// The relative error of one rounding, "eps" in the derivations of the bounds.
inline constexpr double unit_roundoff = 0x1p-53;

/// Adding this to a double below 2^51 rounds it, and leaves the integer in the low bits.
inline constexpr double rounding_shift = 0x1.8p52;

ELLIPTIC_INLINE Lanes nearest_integer(Lanes x) { return x + rounding_shift - rounding_shift; }

/// -1 for an odd integer, and 1 for an even one.
ELLIPTIC_INLINE Lanes parity_of(Lanes n) {
  return fused(magnitude(fused(nearest_integer(0.5 * n), -2, n)), -2, 1);
}

/// Each gives its second argument if the first is NaN.
ELLIPTIC_INLINE Lanes smaller(Lanes a, Lanes b) { return choose(a < b, a, b); }
ELLIPTIC_INLINE Lanes larger(Lanes a, Lanes b) { return choose(a > b, a, b); }

ELLIPTIC_INLINE Mask is_between(Lanes x, double low, double high) { return x > low && x < high; }

/// NaN in the other lanes. It spreads to the result, fails the rounding test and holds up no loop.
ELLIPTIC_INLINE Lanes only_where(Mask valid, Lanes x) { return choose(valid, x, not_a_number); }

/// A double-double that is never renormalised: hi is what plain doubles would give, and lo is its
/// error to first order. That halves the work, and hi need not wait for lo.
///
/// The relative error is about the square of that of hi, so it suits short computations without
/// cancellation (Lange and Rump, 2020).
struct LoosePair {
  /// An operation errs by less than 2^(5 - precision): see `loose_error`.
  static constexpr int precision = 93;

  Lanes hi;
  Lanes lo;

  /// The same number in every lane.
  ELLIPTIC_INLINE static LoosePair from(DoubleDouble a) { return {a.hi, a.lo}; }
};

/// No kernel lets hi drift by 2^8 eps, so no operation on loose pairs errs by 2^-89, and none has
/// 2^9 of them in a chain.
inline constexpr double loose_error = 0x1p-80;

/// As two_sum, fast_two_sum and two_product.
ELLIPTIC_INLINE LoosePair exact_sum(Lanes a, Lanes b) {
  const Lanes sum = a + b;
  const Lanes b_part = sum - a;
  return {sum, (a - (sum - b_part)) + (b - b_part)};
}
ELLIPTIC_INLINE LoosePair ordered_sum(Lanes a, Lanes b) {
  const Lanes sum = a + b;
  return {sum, b - (sum - a)};
}
ELLIPTIC_INLINE LoosePair exact_product(Lanes a, Lanes b) {
  const Lanes product = a * b;
  return {product, fused(a, b, -product)};
}

/// With hi the nearest double again, after a sum that may have cancelled.
ELLIPTIC_INLINE LoosePair tightened(LoosePair a) { return exact_sum(a.hi, a.lo); }

ELLIPTIC_INLINE LoosePair operator-(LoosePair a) { return {-a.hi, -a.lo}; }

ELLIPTIC_INLINE LoosePair quick_add(LoosePair a, LoosePair b) {
  const LoosePair sum = exact_sum(a.hi, b.hi);
  return {sum.hi, sum.lo + (a.lo + b.lo)};
}

ELLIPTIC_INLINE LoosePair operator+(LoosePair a, LoosePair b) { return tightened(quick_add(a, b)); }

ELLIPTIC_INLINE LoosePair operator*(LoosePair a, Lanes b) {
  const LoosePair product = exact_product(a.hi, b);
  return {product.hi, fused(a.lo, b, product.lo)};
}

ELLIPTIC_INLINE LoosePair operator*(LoosePair a, LoosePair b) {
  const LoosePair product = exact_product(a.hi, b.hi);
  return {product.hi, fused(a.lo, b.hi, fused(a.hi, b.lo, product.lo))};
}

ELLIPTIC_INLINE LoosePair square(LoosePair a) {
  const LoosePair product = exact_product(a.hi, a.hi);
  return {product.hi, fused(a.hi + a.hi, a.lo, product.lo)};
}

/// Quotients with one divisor share their one division.
ELLIPTIC_INLINE LoosePair operator/(LoosePair a, LoosePair b) {
  const Lanes inverse = 1 / b.hi;
  const Lanes quotient = a.hi * inverse;
  return {quotient, fused(-quotient, b.lo, fused(-quotient, b.hi, a.hi) + a.lo) * inverse};
}

/// For a > 0.
ELLIPTIC_INLINE LoosePair sqrt(LoosePair a) {
  const Lanes root = square_root(a.hi);
  return {root, (fused(-root, root, a.hi) + a.lo) / (root + root)};
}

/// 1 / sqrt(a), for a > 0: Newton's step from a root and a quotient in doubles.
ELLIPTIC_INLINE LoosePair inverse_root(LoosePair a) {
  const Lanes root = square_root(a.hi) * (1 / a.hi);
  const LoosePair squared = exact_product(root, root);
  const Lanes defect =
      fused(-squared.hi, a.lo, fused(-squared.lo, a.hi, fused(-squared.hi, a.hi, 1)));
  return {root, 0.5 * root * defect};
}

/// Times a power of two, or its negative.
ELLIPTIC_INLINE LoosePair scaled(LoosePair a, Lanes power) { return {a.hi * power, a.lo * power}; }
ELLIPTIC_INLINE LoosePair half(LoosePair a) { return scaled(a, 0.5); }

/// x (1 + small).
ELLIPTIC_INLINE LoosePair grown(LoosePair x, Lanes small) {
  return ordered_sum(x.hi, fused(x.hi, small, x.lo));
}

ELLIPTIC_INLINE LoosePair choose(Mask mask, LoosePair yes, LoosePair no) {
  return {choose(mask, yes.hi, no.hi), choose(mask, yes.lo, no.lo)};
}
ELLIPTIC_INLINE LoosePair only_where(Mask valid, LoosePair x) {
  return {only_where(valid, x.hi), x.lo};
}

ELLIPTIC_INLINE LoosePair pair_at(const TableRow& row, int i) {
  LoosePair pair;
  row.read(i, pair.hi, pair.lo);
  return pair;
}

/// Entry i, plus t times the next.
ELLIPTIC_INLINE Lanes linear_at(const TableRow& row, int i, Lanes t) {
  const LoosePair entries = pair_at(row, i);
  return fused(entries.lo, t, entries.hi);
}

/// As `parameters`, but with hi ready one addition after the given value is.
ELLIPTIC_INLINE Parameters<LoosePair> loose_parameters(Lanes value, AnyParameter::Form form) {
  if (form == AnyParameter::Form::modulus) {
    const LoosePair m = exact_product(value, value);
    const LoosePair rest = exact_sum(1, -m.hi);
    return {m, ordered_sum(rest.hi, rest.lo - m.lo)};
  }
  const LoosePair other = exact_sum(1, -value);
  if (form == AnyParameter::Form::complement) return {other, {value, 0}};
  return {{value, 0}, other};
}
