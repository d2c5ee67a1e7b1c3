// The series that end a duplication, for loose pairs and the careful types alike. Compiled as
// lanes/one.hpp explains.

// The small terms of a series are summed in plain doubles beside a loose pair, and in the type
// itself beside any other.
ELLIPTIC_INLINE Lanes rough(LoosePair a) { return a.hi + a.lo; }
ELLIPTIC_INLINE LoosePair with_rest(LoosePair a, Lanes rest) {
  return ordered_sum(a.hi, a.lo + rest);
}
ELLIPTIC_INLINE Lanes over(Lanes a, int n) { return a * (1.0 / n); }
ELLIPTIC_INLINE LoosePair over(LoosePair a, int n) {
  return a * LoosePair::from(DoubleDouble{1} / n);
}
ELLIPTIC_INLINE LoosePair twice(LoosePair a) { return scaled(a, 2); }

// clang-format off
template <Extended T> T rough(const T& a) { return a; }
template <Extended T> T with_rest(const T& a, const T& rest) { return quick_add(a, rest); }
template <Extended T> T over(const T& a, int n) { return a / n; }
template <Extended T> T twice(const T& a) { return ldexp(a, 1); }
template <Extended T> T half(const T& a) { return ldexp(a, -1); }
// clang-format on

/// The degree of the series that end a duplication with slopes.
inline constexpr int slope_series_degree = 9;

/// More than any convergent integral takes, in the widest type.
inline constexpr int most_slope_steps = 200;

/// The relative distance of the arguments at which those series start.
template <class N>
inline typename Ball<N>::Size series_reach() {
  return Ball<N>::unit(is_quick<N> ? -6 : -term_bits<N> / (slope_series_degree + 1) - 1);
}

/// The relative error of a kernel that ended at this distance. Nothing cancels in its steps. In a
/// quick series, the terms of second order are below half the square of the distance, and take
/// fewer than 12 roundings; those left out are below its tenth power.
template <class N>
inline typename Ball<N>::Size series_error(const typename Ball<N>::Size& distance) {
  if constexpr (is_quick<N>) {
    const Lanes second = distance * distance;
    const Lanes fourth = second * second;
    return fused(second, fused(fourth, fourth, 8 * unit_roundoff), loose_error);
  } else {
    return Ball<N>::unit(-trusted_bits<N>);
  }
}

/// Sets terms[n], up to n = Degree, to the coefficient of t^n in the product of (1 - t z)^(-1/2)
/// over deviations z whose sum is zero (DLMF 19.19.1). terms[0] holds 1 already.
template <int Degree, int Count, class R>
inline void fill_binomial_terms(const R (&deviations)[Count], R* terms) {
  R product[Count + 1];  // of the 1 - t z, whose power -1/2 obeys a recurrence
  product[1] = -deviations[0];
#pragma GCC unroll 4
  for (int i = 1; i < Count; ++i) {
    product[i + 1] = -(deviations[i] * product[i]);
#pragma GCC unroll 4
    for (int k = i; k > 1; --k) product[k] = product[k] - deviations[i] * product[k - 1];
    product[1] = product[1] - deviations[i];
  }
  terms[1] = terms[0] - terms[0];
#pragma GCC unroll 16
  for (int n = 2; n <= Degree; ++n) {
    R sum = n <= Count ? product[n] * static_cast<double>(-n) : terms[1];
#pragma GCC unroll 4
    for (int k = 2; k <= Count; ++k) {
      if (k < n - 1) sum = sum + product[k] * terms[n - k] * static_cast<double>(k - 2 * n);
    }
    terms[n] = over(sum, 2 * n);
  }
}
