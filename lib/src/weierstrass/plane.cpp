#include "weierstrass/plane.hpp"

#include "lanes/circle.hpp"
#include "weierstrass/axis.hpp"
#include "weierstrass/hyperbola.hpp"

namespace elliptic::detail::weierstrass {
namespace {

using Precise = Complex<LoosePair>;

ELLIPTIC_INLINE Rough rough(const Precise& a) { return {a.re.hi, a.im.hi}; }

/// x at along + i across, in the frame where the rows of poles run along the real axis.
ELLIPTIC_INLINE Precise reduced_cosine(const State& state, double along, double across) {
  const Lattice<DoubleDouble>& lattice = state.lattice;
  const LoosePair angle = loose(lattice.c) * (2 * along);
  const SinCos<LoosePair> phase = quick_sincos(angle);

  const double farthest = state.plane.farthest;
  const LoosePair height = loose(lattice.c) * (2 * std::min(across, farthest));
  const double shifted = std::fma(across, state.plane.rows_per_unit, rounding_shift);
  const LoosePair crossed = loose(lattice.row_distance) * (2 * (shifted - rounding_shift));
  const SinhCosh<LoosePair> size = quick_sinhcosh({height.hi - crossed.hi, height.lo - crossed.lo});

  // A shifted row adds pi to the angle.
  const std::uint64_t odd_row = std::bit_cast<std::uint64_t>(shifted) << 63;
  const double sign = std::copysign(1.0, std::bit_cast<double>(lattice.rhombic ? odd_row : 0));
  return {LoosePair{sign * phase.cos.hi, sign * phase.cos.lo} * size.cosh,
          LoosePair{-sign * phase.sin.hi, -sign * phase.sin.lo} * size.sinh};
}

/// constant + linear y + tail.
ELLIPTIC_INLINE Precise series(LoosePair constant, DoubleDouble linear, const Precise& y,
                               Rough tail) {
  const LoosePair re = quick_add(constant, y.re * loose(linear));
  const LoosePair im = y.im * loose(linear);
  return {{re.hi, re.lo + tail.re}, {im.hi, im.lo + tail.im}};
}

/// For x, y > 0. Empty unless the error before rounding is below 2^-55 of the value.
ELLIPTIC_INLINE std::optional<std::complex<double>> quick_wp(const State& state, double re,
                                                             double im) {
  const Lattice<DoubleDouble>& lattice = state.lattice;
  const double distance = (re + im) * lattice.c.hi;
  if (!state.periodic || !(distance < 0x1p36)) return {};
  const bool turned = lattice.hyperbolic;
  const Precise x = reduced_cosine(state, turned ? im : re, turned ? re : im);

  const auto& d = state.plane.denominator;
  const Precise y{quick_add(square(x.re), -square(x.im)),
                  x.re * LoosePair{2 * x.im.hi, 2 * x.im.lo}};
  const Rough y1 = rough(y);
  const Rough y2 = y1 * y1;
  const Rough even_tail =
      y2 * times_plus({std::fma(y1.re, d[8].hi, d[6].hi), y1.im * d[8].hi}, y1, d[4].hi);
  const Rough odd_tail = y2 * Rough{std::fma(y1.re, d[7].hi, d[5].hi), y1.im * d[7].hi};
  const Precise even = series({1, 0}, d[2], y, even_tail);
  const Precise odd = x * series(loose(d[1]), d[3], y, odd_tail);
  const Precise whole{tightened(quick_add(even.re, odd.re)), tightened(quick_add(even.im, odd.im))};

  // A quotient in doubles, and the same again for what it leaves over.
  const double inverse_norm = 1 / std::fma(whole.re.hi, whole.re.hi, whole.im.hi * whole.im.hi);
  const Rough inverse{whole.re.hi * inverse_norm, -whole.im.hi * inverse_norm};
  const Rough first = Rough{even.re.hi + even.re.lo, even.im.hi + even.im.lo} * inverse;
  const LoosePair rest_re =
      quick_add(quick_add(even.re, whole.im * first.im), whole.re * -first.re);
  const LoosePair rest_im =
      quick_add(quick_add(even.im, whole.re * -first.im), whole.im * -first.re);
  const Rough second = Rough{rest_re.hi + rest_re.lo, rest_im.hi + rest_im.lo} * inverse;

  const LoosePair factor = loose(state.plane.factor);
  const LoosePair real =
      quick_add(loose(state.plane.offset), factor * LoosePair{first.re, second.re});
  const LoosePair imaginary = factor * LoosePair{first.im, second.im};
  const Rough value{real.hi + real.lo, imaginary.hi + imaginary.lo};

  // In units of 2^-55: the error of D, from x and from the tails, and then that of the value.
  const double noise = 0x1p-8 * (1 + size_of(rough(x))) + 16 * size_of(even_tail);
  const double error = std::abs(factor.hi) * noise * (1 + size_of(first)) * size_of(inverse);
  if (!(error < size_of(value))) return {};
  // A hyperbolic lattice was read at i conj(z).
  return std::complex{value.re, turned ? -value.im : value.im};
}

}  // namespace

PlaneFormula plane_formula(const Lattice<DoubleDouble>& lattice) noexcept {
  return dispatch([&] {
    PlaneFormula formula;
    const DoubleDouble normaliser = 1 / square(lattice.theta[0]);
    DoubleDouble before;
    for (int n = 0; n < static_cast<int>(formula.denominator.size()); ++n) {
      DoubleDouble of_square;
      for (int i = std::max(0, n - lattice.degree); i <= std::min(n, lattice.degree); ++i) {
        of_square = quick_add(of_square, lattice.theta[i] * lattice.theta[n - i]);
      }
      formula.denominator[n] = (of_square - before) * normaliser;
      before = of_square;
    }
    const DoubleDouble k = square(lattice.theta2_scale) * (lattice.hyperbolic ? -1 : 1);
    formula.offset = (lattice.lone_root - k) * square(lattice.c);
    formula.factor = ldexp(k, 1) * square(lattice.c);
    // Without a second row, wp is constant to 2^-70 beyond 25/c.
    formula.farthest = (lattice.degenerate ? 25 : 0x1p60) / lattice.c.hi;
    formula.rows_per_unit = lattice.degenerate ? 0 : lattice.c.hi / lattice.row_distance.hi;
    return formula;
  });
}

std::complex<double> complex_wp(const State& state, std::complex<double> z) noexcept {
  return dispatch([&state, z]() -> std::complex<double> {
    // As in the general path, the signs of z's parts only set that of the imaginary part.
    const double sign = std::copysign(1.0, z.real()) * std::copysign(1.0, z.imag());
    if (z.imag() == 0) {
      const double value = real_wp(state, z.real());
      return {value, std::isnan(value) ? value : sign * 0};
    }
    const auto value = quick_wp(state, std::abs(z.real()), std::abs(z.imag()));
    if (!value) return evaluate(Function::wp, state, z);
    return {value->real(), sign * (z.real() == 0 ? 0 : value->imag())};
  });
}

}  // namespace elliptic::detail::weierstrass
