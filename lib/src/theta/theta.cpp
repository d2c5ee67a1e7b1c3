// The theta functions of real z and q. A quarter turn of z makes theta2 of theta1, and theta3 of
// theta4 (DLMF 20.2.11-14), so two series serve, and they see z only by its sine and cosine.

#include "elliptic/theta.hpp"

#include "arithmetic/elementary.hpp"
#include "arithmetic/ladder.hpp"
#include "quick/careful.hpp"

namespace elliptic {
namespace detail::theta {
namespace {

/// theta1 is odd in z, and theta4 even.
enum class Parity { odd, even };

/// Up to here the Fourier series cancel by less than 2^5. Beyond, few Gaussians matter.
constexpr double greatest_fourier_nome = 0.5;

/// The Fourier series (DLMF 20.2.1 and 20.2.4). The sines of odd multiples of z and the cosines of
/// even ones have one recurrence, in which every sine keeps the factor sin z.
template <class T>
ELLIPTIC_INLINE T fourier_series(Parity parity, const T& sine, const T& q) {
  const bool odd = parity == Parity::odd;
  const T twice_cos = 2 - ldexp(square(sine), 2);
  const T q2 = square(q);
  T before = odd ? -sine : twice_cos;
  T wave = odd ? sine : T{2};
  T sum = odd ? sine : T{1};
  T factor = odd ? -q2 : -q;
  for (T weight = factor; exponent(weight) > -precision<T>; weight *= factor) {
    const T next = quick_add(twice_cos * wave, -before);
    before = wave;
    wave = next;
    sum = quick_add(sum, weight * wave);
    factor *= q2;
  }
  return odd ? ldexp(sum * sqrt(sqrt(q)), 1) : sum;
}

/// With q = exp(-t), Jacobi's imaginary transformation (DLMF 20.7(viii)) makes each function
/// sqrt(pi/t) times a sum of Gaussians exp(-(z - centre)^2 / t), centred on the odd multiples of
/// pi/2. For theta1 their signs alternate. Each is summed with its mirror image, by expm1 where
/// the two would cancel. The error is that of the first Gaussian's exponent.
template <class T>
Estimate<T> gaussian_series(Parity parity, const SinCos<T>& angle, const T& q) {
  const bool odd = parity == Parity::odd;
  const double sign = odd && angle.sin < 0 ? -1 : 1;
  const T t = -log(q);
  const T from_zero = atan2(abs(angle.sin), abs(angle.cos));
  const T from_centre = atan2(abs(angle.cos), abs(angle.sin));
  // Beyond this exponent the value underflows, and its inverse overflows.
  constexpr double deepest = 800;
  const T depth = std::min(square(from_centre) / t, T{deepest});
  if (!is_wide<T> && depth == deepest) return Estimate<T>::exactly(sign * 0.0);

  const T rate = pi<T>() / t;
  T sum;
  for (int n = 0;; ++n) {
    const T decay = n * rate * (n * pi<T>() + ldexp(from_centre, 1));
    if (!(decay < precision<T>)) break;
    const T mirror = expm1(-(4 * n + 2) * rate * from_zero);
    const T pair = !odd ? 2 + mirror : n % 2 == 0 ? -mirror : mirror;
    sum += n == 0 ? pair : pair * exp(-decay);
  }
  return Estimate<T>{sign * sqrt(rate) * sum * exp(-depth)}.magnified(1 + to_double(depth));
}

/// theta1 or theta4 at z + quarters pi/2, for 0 < q < 1.
template <class T>
Estimate<T> series(Parity parity, double z, int quarters, double q) {
  const SinCos<T> angle = turned(sincos(T{z}), quarters);
  if (q > greatest_fourier_nome) return gaussian_series(parity, angle, T{q});
  return run_for<T>([&] { return fourier_series(parity, angle.sin, T{q}); });
}

/// The least q, and the least z but zero, whose products suit a double-double.
constexpr double least_plain_argument = 0x1p-400;

double rounded_theta(Parity parity, double z, int quarters, double q) {
  return run_portably([=] {
    const bool odd = parity == Parity::odd;
    if (!std::isfinite(z) || !(std::abs(q) < 1)) return not_a_number;
    if (odd && quarters == 0 && (z == 0 || q == 0)) return 0 * z;
    if (odd && q < 0) return not_a_number;
    if (q == 0) return odd ? 0.0 : 1.0;
    const bool fits =
        std::abs(q) > least_plain_argument && (z == 0 || std::abs(z) > least_plain_argument);
    // Negating q exchanges theta3 and theta4.
    return correctly_rounded(fits, [=]<class T>(T) {
      return series<T>(parity, z, quarters + (q < 0 ? 1 : 0), std::abs(q));
    });
  });
}

/// m = (theta2 / theta3)^4 at z = 0 (DLMF 22.2.2). Negating q negates the fourth power of theta2.
template <class T>
Estimate<T> parameter_of(double q) {
  const Estimate<T> above = series<T>(Parity::odd, 0, 1, std::abs(q));
  const Estimate<T> below = series<T>(Parity::even, 0, q < 0 ? 0 : 1, std::abs(q));
  const T size = square(square(above.value / below.value));
  return {q < 0 ? -size : size, 4 * size * (above.size / above.value + below.size / below.value)};
}

}  // namespace
}  // namespace detail::theta

double detail::careful::theta(int number, double z, double q) noexcept {
  using detail::theta::Parity;
  return detail::theta::rounded_theta(number <= 2 ? Parity::odd : Parity::even, z,
                                      number == 2 || number == 3 ? 1 : 0, q);
}

double inverse_nome(double q) noexcept {
  using namespace detail;
  return run_portably([q] {
    if (!(std::abs(q) < 1)) return q == 1 ? 1 : q == -1 ? -infinity : not_a_number;
    if (q == 0) return q;
    // m is about -exp(pi^2 / -ln|q|) / 16 as q nears -1, which is -1e209 at q = -0.98.
    const bool fits = std::abs(q) > theta::least_plain_argument && q > -0.98;
    return correctly_rounded(fits, [q]<class T>(T) { return theta::parameter_of<T>(q); });
  });
}

}  // namespace elliptic
