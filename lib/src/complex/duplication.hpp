#pragma once

// Carlson's integrals in the whole plane, from the roots of their arguments, which lie in the right
// half-plane.

#include "complex/climb.hpp"
#include "quick/routines.hpp"

namespace elliptic::detail {

#include "complex/quick-inl.hpp"

// Beside a double-double, the terms of second order of a series are summed in plain doubles.
ELLIPTIC_INLINE Complex<DoubleDouble> with_rest(const Complex<DoubleDouble>& z, Rough rest) {
  return {z.re + rest.re, z.im + rest.im};
}
// clang-format off
template <int Limbs> Complex<Wide<Limbs>> rough(const Complex<Wide<Limbs>>& z) { return z; }
template <int Limbs> Complex<Wide<Limbs>> with_rest(const Complex<Wide<Limbs>>& z, const Complex<Wide<Limbs>>& rest) { return z + rest; }
template <int Limbs> Complex<Wide<Limbs>> over(const Complex<Wide<Limbs>>& z, int n) { return z / n; }
// clang-format on

/// The relative distance of the arguments at which a series starts.
template <class T>
auto complex_reach() {
  return ComplexBall<T>::unit(is_wide<T> ? -precision<T> / (complex_series_degree + 1) - 1 : -5);
}

/// The error of a series that started at this distance. In doubles, its terms of second order are
/// below a quarter of the square and take fewer than 12 roundings; those left out add less than
/// one.
template <class T>
auto complex_series_error(const typename ComplexBall<T>::Size& distance) {
  if constexpr (is_wide<T>) {
    return ComplexBall<T>::unit(10 - precision<T>);
  } else {
    return distance * distance * (4 * unit_roundoff);
  }
}

/// Each step halves the logarithm of a large ratio of x, y and z, but only quarters that of p.
inline constexpr int most_complex_steps = 1600;

/// RC(1, 1 + e) for a small e.
template <class T>
inline ComplexBall<T> rc_beside_one(const ComplexBall<T>& e) {
  const auto small = rough(e.value);
  const auto one = rough(number<Complex<T>>(1.0));
  auto rest = over(one, 2 * complex_series_degree + 1);
#pragma GCC unroll 16
  for (int n = complex_series_degree - 1; n > 1; --n) rest = over(one, 2 * n + 1) - small * rest;
  return ComplexBall<T>::rounded(with_rest(1.0 - e.value * (T{1} / 3), rest * small * small),
                                 e.error + complex_series_error<T>(e.size()));
}

/// RC(a^2, b^2), by Borchardt's means.
template <class T>
inline ComplexBall<T> borchardt_rc(ComplexBall<T> a, ComplexBall<T> b) {
  for (int step = 0; step < most_complex_steps && b.is_narrow(); ++step) {
    if (size_of(quick_add(a.value, -b.value)) * 2.125 < a.size() * complex_reach<T>()) {
      const ComplexBall<T> inverse = 1 / a;
      return rc_beside_one(square(b * inverse) - 1) * inverse;
    }
    a = ldexp(a + b, -1);
    b = sqrt(a * b);
  }
  return ComplexBall<T>::unknown();
}

/// RF of three close arguments, or RJ of five with p twice (DLMF 19.19.2).
template <int Count, class T>
inline ComplexBall<T> by_series(const ComplexBall<T>* x) {
  using B = ComplexBall<T>;
  constexpr int k = Count - 2;
  constexpr int distinct = Count == 3 ? 3 : 4;
  B mean = x[0] + x[1] + x[2];
  if constexpr (Count == 5) mean = mean + ldexp(x[3], 1);
  mean = B::rounded(mean.value * (T{1} / Count), mean.error * (1.0 / Count));
  const B root = sqrt(mean);
  const B power = 1 / (k == 1 ? root : root * mean);
  const auto inverse =
      k == 1 ? rough(power.value) * rough(power.value) : rough(power.value) * rough(root.value);
  std::remove_const_t<decltype(inverse)> deviations[Count], terms[complex_series_degree + 1];
  typename B::Size distance = 0.0;
  for (int i = 0; i < distinct; ++i) {
    const Complex<T> offset = quick_add(mean.value, -x[i].value);
    deviations[i] = rough(offset) * inverse;
    distance = std::max(distance, size_of(offset));
  }
  deviations[Count - 1] = deviations[distinct - 1];
  terms[0] = rough(number<Complex<T>>(1.0));
  fill_binomial_terms<complex_series_degree>(deviations, terms);
  auto rest = terms[1];
#pragma GCC unroll 16
  for (int n = complex_series_degree; n > 1; --n) rest = rest + over(terms[n], 2 * n + k);
  // The errors of the deviations count in the second order only, which those of the mean cover.
  return Ball<Complex<T>>{with_rest(power.value, rough(power.value) * rest * double{k}),
                          power.error * 1.5}
      .blurred(complex_series_error<T>(distance / mean.size()) * double{k});
}

/// The angle of the centre in right angles, to within 0.05.
template <class T>
inline double quarter_turns(const ComplexBall<T>& z) {
  const int scale = is_wide<T> ? -exponent(z.value) : 0;
  const double re = to_double(ldexp(z.value.re, scale));
  const double turns = 1 - re / (std::abs(re) + std::abs(to_double(ldexp(z.value.im, scale))));
  return z.value.im < 0 ? -turns : turns;
}

/// A sixth of what a step adds to RJ: RC(1, 1 + e) / d (DLMF 19.26.22), where d is the product of
/// the sums r + a of the roots of p and of x, y and z, and 1 + e = 2 r p' / d.
///
/// With principal values that holds for arguments in a half-plane. The next RJ jumps by a residue
/// where p' crosses the cut, and RC where 1 + e does. The angle of 1 + e, summed from the principal
/// ones of r, p' and the sums, jumps with p' alone. So the whole turns by which it differs from the
/// principal angle count the residues to put back. Where p - x is positive, |e| < 1 if 1 + e is
/// real, so there are none on the cuts of the residue's own roots.
template <class T>
inline ComplexBall<T> step_of_complex_rj(const ComplexBall<T>* root, const ComplexBall<T>& r,
                                         const ComplexBall<T>& next_p) {
  using B = ComplexBall<T>;
  const B sums[]{r + root[0], r + root[1], r + root[2]};
  const B inverse = 1 / (sums[0] * sums[1] * sums[2]);
  const B ratio = ldexp(r * next_p * inverse, 1);
  const B e = ratio - 1;
  const B term = (e.size() < complex_reach<T>() ? rc_beside_one(e)
                                                : borchardt_rc(B::exact(1.0), sqrt(ratio))) *
                 inverse;
  const double turns =
      std::rint((quarter_turns(r) + quarter_turns(next_p) - quarter_turns(sums[0]) -
                 quarter_turns(sums[1]) - quarter_turns(sums[2]) - quarter_turns(ratio)) /
                4);
  if (turns == 0 || std::isnan(turns)) return term;
  B product = B::exact(1.0);
  for (int i = 0; i < 3; ++i) {
    const B gap = (root[i] - r) * sums[i];
    product = product * (gap.value.re < 0 && !(size_of(gap.value.im) > gap.error) && !is_wide<T>
                             ? B::unknown()
                             : sqrt(gap));
  }
  return term + times_i(B::pi() * turns) / product;
}

enum class Wanted { rf, rd, rj, rf_and_rd };

template <class B>
struct FirstAndThird {
  B first;
  B third;
};

/// After the first step, x, y and z are never close across the cut. p may be.
template <Wanted Which, class T>
inline FirstAndThird<ComplexBall<T>> duplicate(const ComplexBall<T>* given_roots) {
  using B = ComplexBall<T>;
  constexpr bool has_p = Which == Wanted::rj;
  constexpr bool has_rd = Which == Wanted::rd || Which == Wanted::rf_and_rd;
  B root[]{given_roots[0], given_roots[1], given_roots[2], given_roots[has_p ? 3 : 2]};
  B x[4];
  if constexpr (has_p) x[3] = square(root[3]);
  B sum = B::exact(0.0);
  typename B::Size spread = 0.0;
  for (int step = 0; step < most_complex_steps; ++step) {
    const B sums[]{root[1] + root[2], root[0] + root[2], root[0] + root[1]};
    x[0] = sums[1] * sums[2];
    x[1] = sums[0] * sums[2];
    x[2] = sums[0] * sums[1];
    if constexpr (has_p) {
      x[3] = x[3] + root[0] * sums[0] + root[1] * root[2];
      // The two terms are then infinite, but their sum is continuous.
      if (is_widest<T> && !x[3].is_narrow())
        x[3] = whole(ldexp(abs(x[2].value), -precision<T> / 4));
      sum = sum + ldexp(step_of_complex_rj(root, root[3], x[3]), step);
    } else if constexpr (has_rd) {
      sum = sum + ldexp(1 / (root[2] * x[2]), step - 1);
    }
    if constexpr (!has_p) x[3] = x[2];
    if (step == 0) {
      for (int i = 1; i < (has_p ? 4 : 3); ++i)
        spread = std::max(spread, size_of(quick_add(x[i].value, -x[0].value)));
    }
    if (!(x[0].is_narrow() && x[1].is_narrow() && x[2].is_narrow() && x[3].is_narrow())) break;
    const bool is_on_one_side = x[0].value.re > 0 || (x[0].value.im < 0) == (x[3].value.im < 0);
    if (spread < x[0].size() * complex_reach<T>() && (!has_p || is_on_one_side)) {
      FirstAndThird<B> result{sum, sum};
      if constexpr (Which != Wanted::rd && Which != Wanted::rj)
        result.first = ldexp(by_series<3>(x), step + 1);
      if constexpr (Which != Wanted::rf) result.third = sum * 6 + ldexp(by_series<5>(x), step + 1);
      return result;
    }
    if (!is_wide<T> && step > 200) break;
    for (int i = 0; i < (has_p ? 4 : 3); ++i) root[i] = sqrt(x[i]);
  }
  return {B::unknown(), B::unknown()};
}

/// The wanted integrals of a^2, b^2, c^2 and r^2.
template <Wanted Which, class T>
ELLIPTIC_RARE FirstAndThird<ComplexBall<T>> carlson(const ComplexBall<T>& a,
                                                    const ComplexBall<T>& b,
                                                    const ComplexBall<T>& c,
                                                    const ComplexBall<T>& r = {}) {
  const ComplexBall<T> roots[]{a, b, c, r};
  return run_for<T>([&] { return duplicate<Which>(roots); });
}

/// `of_root` at the root of a pole p. Where p lies on the path, the mean of both sides is the
/// principal value.
template <class T, class OfRoot>
ComplexBall<T> around_pole(Branches& branches, const ComplexBall<T>& p, const OfRoot& of_root) {
  if (branches.diverges_at(p)) return ComplexBall<T>::unknown();
  if (!(p.value.re < 0 && p.value.im == 0)) return of_root(branches.root(p));
  // A double-double cannot tell such a p from one whose imaginary part has underflowed.
  if (!is_wide<T>) return ComplexBall<T>::unknown();
  const ComplexBall<T> above = sqrt(p);
  return ldexp(of_root(above) + of_root(-above), -1);
}

template <class B>
B complex_rc(Branches& branches, const B& a, const B& y) {
  return around_pole(branches, y, [&](const B& b) {
    return run_for<decltype(b.value.re)>([&] { return borchardt_rc(a, b); });
  });
}

template <class B>
B complex_rj(Branches& branches, const B& a, const B& b, const B& c, const B& p) {
  return around_pole(branches, p,
                     [&](const B& r) { return carlson<Wanted::rj>(a, b, c, r).third; });
}

}  // namespace elliptic::detail
