// The inverse of wp is RF(w - e1, w - e2, w - e3) (DLMF 19.25.35). The care is in the differences:
// beside a root they cancel, and beside a cut their signs choose the branch.

#include <algorithm>

#include "arithmetic/ladder.hpp"
#include "integrals/carlson.hpp"
#include "weierstrass/evaluate.hpp"

namespace elliptic::detail::weierstrass {
namespace {

/// Enough for the parts of a complex result, which are not rounded correctly.
constexpr int complex_bits = 70;

/// How many bits a difference may lose in double-doubles.
constexpr int most_lost = 24;

using Fine = Wide<4>;

/// 4 w^3 - g2 w - g3 with its exact sign. Each term is exact, and the two largest are added first.
Fine cubic_at(Invariants invariants, double w) {
  const Fine x{w};
  std::array terms{4 * x * x * x, -invariants.g2 * x, Fine{-invariants.g3}};
  std::ranges::sort(terms, {}, [](const Fine& term) { return exponent(term); });
  return terms[2] + terms[1] + terms[0];
}

bool is_below_greatest_root(Invariants invariants, double w) {
  const bool left_of_minimum = w < 0 || 12 * square(Fine{w}) < invariants.g2;
  return cubic_at(invariants, w) < 0 || (wide_discriminant(invariants) >= 0 && left_of_minimum);
}

/// A number with the sign of |y| - b, where |y| is close to the height b of the complex roots. The
/// real root r has 3 r^2 = 4 b^2 + g2 and r (4 r^2 - g2) = g3, and the latter grows with |r|.
Wide<16> excess_over_height(Invariants invariants, double y) {
  using Exact = Wide<16>;
  const Exact four_y2 = 4 * square(Exact{y});
  return (four_y2 + invariants.g2) * square(4 * four_y2 + invariants.g2) -
         27 * square(Exact{invariants.g3});
}

template <class T>
Roots<T> wide_roots(const State& state) {
  if (!state.periodic) return {};
  return roots_of(cubic_of<T>(state.invariants), state.invariants.g3);
}

/// w - e for each root, divided by 4^scale.
struct Differences {
  Roots<DoubleDouble> values;
  int scale;
};

/// Whether w lies far to the left, between the cuts. The differences are then close, though their
/// roots are not, and RF would take them as converged.
bool is_far_between_cuts(const Roots<Fine>& differences, const Roots<Fine>& roots) {
  const auto below = std::ranges::count_if(differences, [](const auto& x) { return x.im < 0; });
  return below % 3 != 0 && differences[0].re < 0 &&
         exponent(differences[0]) > std::max(exponent(roots[0]), exponent(roots[2])) + 3;
}

/// RF after one duplication (DLMF 19.26.18), with no sum of two roots left to cancel.
Complex<Fine> rf_between_cuts(const Roots<Fine>& differences, const Roots<Fine>& roots) {
  Roots<Fine> sums;
  for (int i = 0; i < 3; ++i) {
    const int j = (i + 1) % 3;
    const Complex<Fine> a = sqrt(differences[i]);
    const Complex<Fine> b = sqrt(differences[j]);
    sums[i] = (a.im < 0) == (b.im < 0) ? a + b : (roots[j] - roots[i]) / (a - b);
  }
  return ldexp(rf<Complex<Fine>, 128>(sums[0] * sums[1], sums[1] * sums[2], sums[2] * sums[0]), 1);
}

/// Empty if a difference has lost too many digits, or an imaginary part its sign.
ELLIPTIC_INLINE std::optional<Differences> quick_differences(const State& state,
                                                             std::complex<double> w) {
  if (!state.periodic) return {};
  const Complex<DoubleDouble> point{w};
  const int size = std::max({exponent(point), exponent(state.roots[0]), exponent(state.roots[2])});
  Differences differences{.scale = size / 2};
  for (int i = 0; i < 3; ++i) {
    const Complex<DoubleDouble> difference = point - state.roots[i];
    if (exponent(difference) < size - most_lost ||
        exponent(difference.im) < exponent(state.roots[i].im) - most_lost) {
      return {};
    }
    differences.values[i] = ldexp(difference, -2 * differences.scale);
  }
  return differences;
}

/// An error h in the roots changes RF by about h / sqrt(x |y|) of itself, where x and y are the two
/// least differences; x counts as h if it is less.
template <class T>
Estimate<T> real_inverse(const State& state, double w) {
  const Roots<T> roots = wide_roots<T>(state);
  const Complex<T> point{T{w}};
  const T x = std::max(T{}, w - roots[0].re);
  const Complex<T> y = point - roots[1];
  const T value = rf<Complex<T>, term_bits<T>>(Complex<T>{x}, y, point - roots[2]).re;
  const T size = abs(roots[0]) + abs(roots[2]);
  const T least = std::max(x, ldexp(size, -trusted_bits<T>));
  return {value, value * (1 + size / sqrt(least * abs(y)))};
}

ELLIPTIC_RARE double invert_wide(const State& state, double w) {
  const Invariants invariants = state.invariants;
  if (is_below_greatest_root(invariants, w)) return not_a_number;
  const bool greatest_is_double = wide_discriminant(invariants) == 0 && invariants.g3 <= 0;
  if (greatest_is_double && cubic_at(invariants, w) == 0) return infinity;
  return round_from<Middle>([&]<class T>(T) { return real_inverse<T>(state, w); });
}

ELLIPTIC_RARE std::complex<double> invert_wide(const State& state, std::complex<double> w) {
  const Roots<Fine> roots = wide_roots<Fine>(state);
  Roots<Fine> differences;
  for (int i = 0; i < 3; ++i) differences[i] = Complex<Fine>{w} - roots[i];
  if (std::ranges::count(differences, Complex<Fine>{}) > 1) return infinity;
  Fine& height = differences[w.imag() < 0 ? 2 : 1].im;
  const int noise = exponent(roots[1].im) - precision<Fine> + 16;
  if (roots[1].im > 0 && exponent(height) < noise) {
    const bool below = excess_over_height(state.invariants, w.imag()) * w.imag() < 0;
    height = ldexp(Fine{below ? -1.0 : 1.0}, noise);
  }
  if (is_far_between_cuts(differences, roots))
    return to_double(rf_between_cuts(differences, roots));
  return to_double(rf<Complex<Fine>, 128>(differences[0], differences[1], differences[2]));
}

/// Scaling may flush a tiny imaginary part to zero, which counts as above the cut. So the work is
/// done in the upper half-plane.
ELLIPTIC_INLINE std::complex<double> invert_complex(const State& state, std::complex<double> w) {
  const auto differences = quick_differences(state, {w.real(), std::abs(w.imag())});
  const double height = std::abs(to_double(state.roots[1].im));
  const bool may_be_between_cuts =
      height > 0 && std::abs(w.imag()) <= 2 * height &&
      w.real() < -4 * std::max(height, std::abs(to_double(state.roots[0].re)));
  if (!differences || may_be_between_cuts) return invert_wide(state, w);
  const auto& [x, y, z] = differences->values;
  const auto value = ldexp(rf<Complex<DoubleDouble>, complex_bits>(x, y, z), -differences->scale);
  return to_double(w.imag() < 0 ? conj(value) : value);
}

}  // namespace

double invert(const State& state, double w) noexcept {
  return dispatch([&state, w] {
    if (!state.valid || !std::isfinite(w)) return state.valid && w > 0 ? 0 : not_a_number;
    const auto differences = quick_differences(state, w);
    if (!differences) return invert_wide(state, w);
    const auto& [x, y, z] = differences->values;
    if (x.re < 0) return not_a_number;
    constexpr int bits = term_bits<DoubleDouble>;
    const Estimate<DoubleDouble> estimate = state.lattice.rhombic
                                                ? rf<Complex<DoubleDouble>, bits>(x, y, z).re
                                                : rf<DoubleDouble, bits>(x.re, y.re, z.re);
    // The roots have 96 right bits or more, so the differences have 96 - most_lost.
    constexpr double doubt = power_of_two(trusted_bits<DoubleDouble> - (96 - most_lost));
    const auto value = round_if_certain(estimate.magnified(doubt), -differences->scale);
    return value ? *value : invert_wide(state, w);
  });
}

std::complex<double> invert(const State& state, std::complex<double> w) noexcept {
  return dispatch([&state, w]() -> std::complex<double> {
    if (!state.valid || std::isnan(w.real()) || std::isnan(w.imag())) {
      return {not_a_number, not_a_number};
    }
    if (std::isinf(w.real()) || std::isinf(w.imag())) return 0;
    if (w.imag() == 0) {
      const double real = invert(state, w.real());
      if (!std::isnan(real)) return real;
    }
    return invert_complex(state, w);
  });
}

}  // namespace elliptic::detail::weierstrass
