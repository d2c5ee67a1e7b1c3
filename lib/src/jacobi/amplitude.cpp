// The amplitude: the angle of (cn, sn), continued over any number of periods.

#include "elliptic/jacobi.hpp"
#include "jacobi/complex.hpp"
#include "jacobi/generic.hpp"
#include "jacobi/quick.hpp"
#include "quick/careful.hpp"

namespace elliptic {
namespace detail::jacobi {
namespace {

/// The angle of (cn, sn) = (c, s), less whole half turns, and those half turns.
template <class T>
struct Unwound {
  T s;
  T c;
  T half_turns;
};

/// The amplitude lies in the same quadrant as the phase. Beside an odd multiple of K the signs of
/// sn and cn decide which that is, as the phase is too coarse.
template <class T>
ELLIPTIC_INLINE Unwound<T> unwind(const Thetas<T>& thetas, const T& phase) {
  const bool odd = thetas.c < 0;
  const T s = odd ? -thetas.s : thetas.s;
  return {s, abs(thetas.c), phase == 0 ? T{0} : round(phase / pi<T>() + (s < 0 ? 0.25 : -0.25))};
}

ELLIPTIC_INLINE Rounding rounded_amplitude(const ThetaEstimate& estimate) {
  if (!(estimate.error < 0x1p-10)) return {0, 1};
  const auto [s, c, half_turns] = unwind(normalised(estimate.thetas), normalised(estimate.phase));
  const DoubleDouble angle = atan2(s, c);
  const DoubleDouble sum = quick_add(half_turns * pi<DoubleDouble>(), angle);
  return round_within(loose(sum), std::abs(angle.hi / sum.hi) * estimate.error + 0x1p-96);
}

ELLIPTIC_RARE double wide_amplitude(double u, AnyParameter m) {
  return round_from<Middle>([=]<class T>(T) {
    const CarefulThetas<T> wide = careful_thetas<T>(u, Setting{m});
    const auto [s, c, half_turns] = unwind(wide.thetas, wide.phase);
    return Estimate<T>{atan2(s, c)}.magnified(1 + wide.error_units) + half_turns * pi<T>();
  });
}

ELLIPTIC_INLINE double real_amplitude(double u, AnyParameter m) {
  const Setting setting{m};
  if (!std::isfinite(m.value()) || std::isnan(u)) return not_a_number;
  if (std::isinf(u)) {
    const Middle m1 = setting.as<Middle>().m1;
    if (m1 != 0) return m1 > 0 ? u : not_a_number;
  }
  if (is_negligible(u, setting)) return u;
  const Rounding accurate = rounded_amplitude(accurate_estimate(u, setting));
  return accurate.is_certain() ? accurate.value : wide_amplitude(u, m);
}

/// With s, c, d of (x | m) and s1, c1, d1 of (y | 1 - m), the addition theorem factors:
/// cn + i sn = (c c1 + i s d1) / (1 + d s1), and |c c1 + i s d1|^2 = 1 - (d s1)^2.
/// So the real part of am is the angle of (c c1, s d1), and the imaginary part is atanh(d s1).
template <class T>
ELLIPTIC_INLINE std::complex<double> amplitude_of(const ComplexParts<T>& parts) {
  const auto [s, c, half_turns] = unwind(parts.x, parts.phase);
  const T rise = s * parts.y.d;
  const T run = c * parts.y.c;
  const T tanh = parts.x.d * parts.y.s;  // Like rise and run, it is `one` times too large.
  const T one = parts.x.n * parts.y.n;
  const T sech2 = quick_add(square(rise), square(run));
  const T height = ldexp(log1p(ldexp(abs(tanh) * (one + abs(tanh)) / sech2, 1)), -1);
  return {to_double(half_turns * pi<T>() + atan2(rise, run)),
          to_double(tanh < 0 ? -height : height)};
}

ELLIPTIC_INLINE std::complex<double> complex_amplitude(std::complex<double> u, AnyParameter m) {
  if (!is_finite(u, m)) return {not_a_number, not_a_number};
  // For m = 0 the imaginary part grows without bound, past where the thetas can follow it.
  if (is_hyperbolic(Setting{m, true})) return u;
  std::complex<double> value = with_complex_parts(
      u, m, [](const auto& parts) __attribute__((always_inline)) { return amplitude_of(parts); });
  if (u.imag() == 0) value.real(am(u.real(), m));
  const bool on_cut = u.real() == 0 && std::abs(value.real()) > 3;
  return on_cut ? std::complex{pi<DoubleDouble>().hi, value.imag()} : on_axes(value, u, true);
}

}  // namespace
}  // namespace detail::jacobi

double detail::careful::am(double u, AnyParameter m) noexcept {
  return detail::dispatch([=] { return detail::jacobi::real_amplitude(u, m); });
}

std::complex<double> am(std::complex<double> u, AnyParameter m) noexcept {
  return detail::dispatch([=] { return detail::jacobi::complex_amplitude(u, m); });
}

}  // namespace elliptic
