// Quick estimates of Carlson's integrals of complex arguments, by the formulas of duplication.hpp.
// They are not rounded correctly, so each lane takes just the steps that it would take alone, and a
// single call runs the same operations on any processor. Compiled as lanes/one.hpp explains.
//
// A series starts at a relative distance below 2^-5, and errs by 4 eps times the square of that:
// 2^-61. The other errors are of the second order while no sum cancels by 2^10. So an estimate
// whose last sum cancels by less than 2^4 is within 2^-57 of its norm.

inline constexpr int complex_series_degree = 12;
inline constexpr double quick_complex_reach = 0x1p-5;

ELLIPTIC_INLINE LooseComplex only_where(Mask valid, LooseComplex z) {
  z.hi.re = only_where(valid, z.hi.re);
  return z;
}

ELLIPTIC_INLINE LooseComplex loose_complex(Lanes re) { return {{re, 0}, {0, 0}}; }

/// NaN if it cancels by more than 2^10.
ELLIPTIC_INLINE LooseComplex mild_sum(const LooseComplex& a, const LooseComplex& b) {
  const LooseComplex sum = a + b;
  return only_where(size_of(sum.hi) * 0x1p10 > size_of(a.hi), sum);
}

/// NaN for an argument that is too large, too small or too close to the cut. Zero stands for a
/// number that is too small to matter, if `may_vanish`.
ELLIPTIC_INLINE LooseComplex quick_root(Rough z, bool may_vanish) {
  const Lanes size = size_of(z);
  const Mask valid =
      is_between(size, least_quick, greatest_quick) && larger(z.re, magnitude(z.im)) > 0x1p-200;
  const LooseComplex root = only_where(valid, sqrt(LooseComplex{z, {0, 0}}));
  return may_vanish ? choose(size == 0, loose_complex(0), root) : root;
}

/// RC(1, y), by Borchardt's means with the first of them kept at 1.
ELLIPTIC_INLINE LooseComplex quick_rc_of_ratio(LooseComplex y) {
  LooseComplex factor = loose_complex(1);
  bool has_factor = false;
  for (;;) {
    const Mask is_far = size_of(y.hi - Rough{1, 0}) > quick_complex_reach;
    if (!any_lane(is_far)) break;
    const LooseComplex root = sqrt(y);
    const LooseComplex shrink = loose_complex(2) / (root + loose_complex(1));
    factor = choose(is_far, factor * shrink, factor);
    y = choose(is_far, root * shrink, y);
    has_factor = true;
  }
  const LooseComplex e = y + loose_complex(-1);
  const Rough small = e.hi + e.lo;
  Rough rest{1.0 / (2 * complex_series_degree + 1), 0};
#pragma GCC unroll 16
  for (int n = complex_series_degree - 1; n > 1; --n)
    rest = times_plus(-small, rest, 1.0 / (2 * n + 1));
  const LooseComplex lead = loose_complex(1) + e * LoosePair::from(DoubleDouble{-1} / 3);
  const Rough low = lead.lo + rest * small * small;
  const LooseComplex sum =
      LooseComplex::of_parts(exact_sum(lead.hi.re, low.re), exact_sum(lead.hi.im, low.im));
  return has_factor ? sum * factor : sum;  // A product with 1 changes no bit.
}

/// RF of three close arguments, or RJ of five with p twice.
template <int Count>
ELLIPTIC_INLINE LooseComplex quick_complex_series(const LooseComplex* x) {
  constexpr int k = Count - 2;
  LooseComplex mean = x[0] + x[1] + x[2];
  if constexpr (Count == 5) mean = mean + scaled(x[3], 2);
  mean = mean * LoosePair::from(DoubleDouble{1} / Count);
  const LooseComplex root = sqrt(mean);
  const LooseComplex power = loose_complex(1) / (k == 1 ? root : root * mean);
  const Rough near_power = power.hi + power.lo;
  const Rough inverse = near_power * (k == 1 ? near_power : root.hi + root.lo);
  Rough deviations[Count];
#pragma GCC unroll 5
  for (int i = 0; i < Count; ++i) {
    const LooseComplex& argument = x[i < 3 ? i : 3];
    deviations[i] = ((mean.hi - argument.hi) + (mean.lo - argument.lo)) * inverse;
  }
  Rough terms[complex_series_degree + 1];
  terms[0] = {1, 0};
  fill_binomial_terms<complex_series_degree>(deviations, terms);
  Rough rest{0, 0};
#pragma GCC unroll 16
  for (int n = complex_series_degree; n > 1; --n) rest = rest + terms[n] * (1.0 * k / (2 * n + k));
  const Rough low = power.lo + near_power * rest;
  return LooseComplex::of_parts(exact_sum(power.hi.re, low.re), exact_sum(power.hi.im, low.im));
}

/// A sum, and that of the sizes of its terms.
struct ComplexSum {
  LooseComplex value;
  Lanes size;

  [[nodiscard]] ELLIPTIC_INLINE ComplexSum plus(const LooseComplex& term) const {
    return {value + term, size + size_of(term.hi)};
  }
};

/// The angle in right angles, to within 0.05.
ELLIPTIC_INLINE Lanes quarter_turns(const LooseComplex& z) {
  const Lanes turns = 1 - z.hi.re / size_of(z.hi);
  return choose(z.hi.im < 0, -turns, turns);
}

/// A third of what a step adds to RJ. NaN where a residue may be due, which it never is if all the
/// arguments lie to the right.
ELLIPTIC_INLINE LooseComplex quick_step_of_rj(const LooseComplex* root, const LooseComplex& next_p,
                                              Mask goes_on, Mask reaches_left) {
  const LooseComplex sums[]{mild_sum(root[3], root[0]), mild_sum(root[3], root[1]),
                            mild_sum(root[3], root[2])};
  LooseComplex inverse = loose_complex(2) / (sums[0] * sums[1] * sums[2]);
  if (any_lane(reaches_left)) {
    const Lanes angle = quarter_turns(root[3]) + quarter_turns(next_p) - quarter_turns(sums[0]) -
                        quarter_turns(sums[1]) - quarter_turns(sums[2]);
    inverse = only_where(choose(reaches_left, magnitude(angle), 0) < 1.75, inverse);
  }
  return quick_rc_of_ratio(choose(goes_on, root[3] * next_p * inverse, loose_complex(1))) * inverse;
}

template <Routine Which>
ELLIPTIC_INLINE ComplexSum quick_complex_duplication(const Rough* given) {
  constexpr bool has_p = Which == Routine::carlson_rj;
  constexpr bool has_rd = Which == Routine::carlson_rd || Which == Routine::carlson_rg;
  const LooseComplex first[]{quick_root(given[0], true), quick_root(given[1], true),
                             quick_root(given[2], !has_rd)};
  LooseComplex root[]{first[0], first[1], first[2], first[2]};
  LooseComplex x[]{root[0], root[0], root[0], {given[3], {0, 0}}};
  Lanes spread = larger(larger(size_of(given[0] - given[1]), size_of(given[0] - given[2])),
                        size_of(given[1] - given[2]));
  [[maybe_unused]] const Mask reaches_left =
      smaller(smaller(given[0].re, given[1].re), smaller(given[2].re, given[3].re)) < 0;
  if constexpr (has_p) {
    const Lanes size = size_of(given[0]) + size_of(given[1]) + size_of(given[2]);
    root[3] = only_where(size_of(given[3]) < size * 0x1p10, quick_root(given[3], false));
    for (int i = 0; i < 3; ++i) spread = larger(spread, size_of(given[i] - given[3]));
  }
  ComplexSum sum{loose_complex(0), 0};
  Lanes weight = 1;
  for (Mask goes_on = weight == 1;;) {
    const LooseComplex sums[]{mild_sum(root[1], root[2]), mild_sum(root[0], root[2]),
                              mild_sum(root[0], root[1])};
    x[0] = choose(goes_on, sums[1] * sums[2], x[0]);
    x[1] = choose(goes_on, sums[0] * sums[2], x[1]);
    x[2] = choose(goes_on, sums[0] * sums[1], x[2]);
    if constexpr (has_p || has_rd) {
      LooseComplex term;
      if constexpr (has_p) {
        x[3] =
            choose(goes_on, mild_sum(mild_sum(x[3], root[1] * root[2]), root[0] * sums[0]), x[3]);
        term = quick_step_of_rj(root, x[3], goes_on, reaches_left);
      } else {
        term = loose_complex(1) / (root[2] * x[2]);
      }
      const ComplexSum next = sum.plus(term * LoosePair{3 * weight, 0});
      sum = {choose(goes_on, next.value, sum.value), choose(goes_on, next.size, sum.size)};
    }
    weight = choose(goes_on, weight + weight, weight);
    goes_on = spread > size_of(x[0].hi) * (0.75 * quick_complex_reach);
    if (!any_lane(goes_on)) break;
    for (int i = 0; i < (has_p ? 4 : 3); ++i) root[i] = sqrt(x[i]);
  }
  // p may be close to the others across the cut.
  x[3] = has_p ? only_where(larger(x[0].hi.re, x[0].hi.im * x[3].hi.im) > 0, x[3]) : x[2];
  if constexpr (Which != Routine::carlson_rf)
    sum = sum.plus(scaled(quick_complex_series<5>(x), weight));
  if constexpr (Which == Routine::carlson_rd || has_p) return sum;
  const LooseComplex rf = scaled(quick_complex_series<3>(x), weight);
  if constexpr (Which == Routine::carlson_rf) return {rf, 0};
  // DLMF 19.21.10
  const LooseComplex z{given[2], {0, 0}};
  const LooseComplex factor = (z + -LooseComplex{given[0], {0, 0}}) *
                              (LooseComplex{given[1], {0, 0}} + -z) *
                              LoosePair::from(DoubleDouble{1} / 6);
  return ComplexSum{sum.value * factor, sum.size * size_of(factor.hi) * 0.25}
      .plus(scaled(z * rf, 0.5))
      .plus(scaled(first[0] * first[1] / first[2], 0.5));
}

/// The real part is NaN where there is no estimate, as for real arguments.
template <Routine Which>
ELLIPTIC_INLINE Rough quick_complex(const Rough* x) {
  ComplexSum sum;
  if constexpr (Which == Routine::carlson_rc) {
    const LooseComplex b = quick_root(x[1], false);
    const LooseComplex shrink = loose_complex(2) / mild_sum(b, quick_root(x[0], true));
    sum = {quick_rc_of_ratio(b * shrink) * shrink, 0};
  } else {
    sum = quick_complex_duplication<Which>(x);
  }
  const Rough value = sum.value.hi + sum.value.lo;
  const Lanes height =
      magnitude(x[0].im) + magnitude(x[1].im) + magnitude(x[2].im) + magnitude(x[3].im);
  // Adding 0 gives a zero the same sign however many steps the other lanes took.
  return {only_where(height > 0 && size_of(value) * 16 > sum.size, value.re + 0), value.im + 0};
}
