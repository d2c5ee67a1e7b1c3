// Legendre's incomplete integrals, through Carlson's. With s = sin, c = cos and D^2 = 1 - m s^2 of
// the reduced amplitude, every one of Carlson's integrals here has the arguments (c^2, D^2, 1).

#include "elliptic/integrals.hpp"
#include "integrals/amplitude.hpp"
#include "integrals/carlson.hpp"
#include "integrals/complete.hpp"
#include "quick/careful.hpp"

namespace elliptic {
namespace detail {
namespace {

/// F = s RF (DLMF 19.25.5).
template <class T>
Estimate<T> first_kind(double phi, AnyParameter m) {
  const Amplitude<T> angle{phi};
  const T delta2 = angle.factor(m);
  if (delta2 < 0) return Estimate<T>::exactly(not_a_number);
  const T rest = angle.sin() * rf<T, term_bits<T>>(square(angle.cos()), delta2, 1);
  if (!angle.has_turns()) return rest;
  return quick_add(rest, angle.over_turns(complete_first_kind(parameters<T>(m).m1)));
}

/// F and D = s^3 RD / 3 (DLMF 19.25.13) of the reduced amplitude.
template <class T>
std::pair<T, T> reduced_f_and_d(const Amplitude<T>& angle, const T& delta2) {
  const auto [first, second] = rf_and_rd<T, term_bits<T>>(square(angle.cos()), delta2, 1);
  return {angle.sin() * first, angle.sin() * square(angle.sin()) * second / 3};
}

/// E = F - m D. The terms cancel by F/E, which is below 2^6.
template <class T>
Estimate<T> second_kind(double phi, AnyParameter given) {
  const Amplitude<T> angle{phi};
  const auto [m, m1] = parameters<T>(given);
  const T delta2 = angle.factor(given);
  if (delta2 < 0) return Estimate<T>::exactly(not_a_number);
  const auto [f, d] = reduced_f_and_d(angle, delta2);
  const Estimate<T> rest = Estimate<T>{f} + -(m * d);
  return angle.has_turns() ? rest + angle.over_turns(complete_second_kind(m1)) : rest;
}

template <class T>
Estimate<T> sine_squared(double phi, AnyParameter m) {
  const Amplitude<T> angle{phi};
  const T delta2 = angle.factor(m);
  if (delta2 < 0) return Estimate<T>::exactly(not_a_number);
  const T rest = reduced_f_and_d(angle, delta2).second;
  if (!angle.has_turns()) return rest;
  return quick_add(rest, angle.over_turns(complete_sine_squared(parameters<T>(m).m1)));
}

/// Lambda0 = (2/pi) (E F' - m1 K D'), where F' and D' are incomplete and have the parameter m1.
/// By Legendre's relation it is 1 at a right angle.
template <class T>
Estimate<T> heuman(double phi, AnyParameter m) {
  const Amplitude<T> angle{phi};
  const T m1 = parameters<T>(m).m1;
  const T delta2 = angle.factor(m, true);
  if (delta2 < 0) return Estimate<T>::exactly(not_a_number);
  if (m1 == 0) return 2 / pi<T>() * phi;
  const auto [f, d] = reduced_f_and_d(angle, delta2);
  const Estimate<T> rest =
      Estimate<T>{complete_second_kind(m1) * f} + -(m1 * complete_first_kind(m1) * d);
  return rest * (2 / pi<T>()) + angle.over_turns(1);
}

/// Pi / s for the reduced amplitude, with p = 1 - n s^2. The plain formula would cancel for large
/// |n|, so two changes of characteristic (DLMF 19.7(iii)) take its place there.
template <class T>
Estimate<T> third_kind_over_sine(const T& n, const T& p, const Amplitude<T>& angle,
                                 const Parameters<T>& parameter, const T& delta2) {
  const T s2 = square(angle.sin());
  const T c2 = square(angle.cos());
  const auto integrals = [&](const T& last) {
    return rf_and_rj<T, term_bits<T>>(c2, delta2, 1, last);
  };
  if (p < 0) {  // Past the pole, by the characteristic m/n.
    const T weight = parameter.m * s2 / n;
    const T q = weight > 0 ? delta2 + weight * (n - 1) : 1 - weight;
    return Estimate<T>{rc(c2 * delta2, p * q)} + -(weight * integrals(q).second / 3);
  }
  if (n < -1) {  // By the characteristic (m - n) / (1 - n).
    const T shrink = 1 / (1 - n);
    const T q = (delta2 - n * c2) * shrink;
    const auto [first, third] = integrals(q);
    const Estimate<T> bracket =
        Estimate<T>{angle.cos() * rc(delta2, p * q)} + parameter.m1 * s2 * shrink * third / 3;
    return (bracket * -n + first) * shrink;
  }
  const auto [first, third] = integrals(p);  // DLMF 19.25.14
  return Estimate<T>{first} + n * s2 * third / 3;
}

template <class T>
Estimate<T> third_kind(double n, double phi, AnyParameter m) {
  const Amplitude<T> angle{phi};
  const Parameters<T> parameter = parameters<T>(m);
  const T delta2 = angle.factor(m);
  if (delta2 < 0) return Estimate<T>::exactly(not_a_number);
  const Estimate<T> rest =
      third_kind_over_sine<T>(n, angle.factor(Parameter{n}), angle, parameter, delta2) *
      angle.sin();
  return angle.has_turns() ? rest + angle.over_turns(complete_third_kind<T>(n, parameter)) : rest;
}

/// With moderate m and n, F, E and Pi are then phi (1 + e), where |e| < 2^-100.
bool is_negligible(double phi) { return std::abs(phi) < 0x1p-150; }

bool suits_double_double(double phi, AnyParameter m) {
  return is_moderate(m) && !is_negligible(phi) && std::abs(phi) < moderately_large;
}

/// The value of F, E or D where none is computed. They grow without bound with phi.
std::optional<double> plain_value(double phi, AnyParameter m, bool diverges_at_one) {
  const double m1 = rough_m1(m);
  if (std::isnan(phi) || !std::isfinite(m1)) return not_a_number;
  if (passes_right_angle(phi) && m1 < 0) return not_a_number;
  if (passes_right_angle(phi) && m1 == 0 && diverges_at_one) return phi * infinity;
  if (phi == 0 || std::isinf(phi)) return phi;
  return std::nullopt;
}

}  // namespace

double careful::incomplete_f(double phi, AnyParameter m) noexcept {
  return run_portably([phi, m] {
    if (const auto value = plain_value(phi, m, true)) return *value;
    if (is_moderate(m) && is_negligible(phi)) return phi;
    return correctly_rounded(suits_double_double(phi, m),
                             [=]<class T>(T) { return first_kind<T>(phi, m); });
  });
}

double careful::incomplete_e(double phi, AnyParameter m) noexcept {
  return run_portably([phi, m] {
    if (const auto value = plain_value(phi, m, false)) return *value;
    if (is_moderate(m) && is_negligible(phi)) return phi;
    return correctly_rounded(suits_double_double(phi, m),
                             [=]<class T>(T) { return second_kind<T>(phi, m); });
  });
}

double careful::incomplete_d(double phi, AnyParameter m) noexcept {
  return run_portably([phi, m] {
    if (const auto value = plain_value(phi, m, true)) return *value;
    return correctly_rounded(suits_double_double(phi, m),
                             [=]<class T>(T) { return sine_squared<T>(phi, m); });
  });
}

double careful::incomplete_pi(double n, double phi, AnyParameter m) noexcept {
  return run_portably([n, phi, m] {
    const double m1 = rough_m1(m);
    if (!std::isfinite(n) || !std::isfinite(phi) || !std::isfinite(m1)) return not_a_number;
    if (passes_right_angle(phi) && (m1 <= 0 || n == 1)) return phi * careful::complete_pi(n, m);
    const bool moderate = is_moderate(m) && std::abs(n) < moderately_large;
    if (phi == 0 || (moderate && is_negligible(phi))) return phi;
    return correctly_rounded(moderate && std::abs(phi) < moderately_large,
                             [=]<class T>(T) { return third_kind<T>(n, phi, m); });
  });
}

}  // namespace detail

double detail::careful::jacobi_zeta_phi(double phi, AnyParameter m) noexcept {
  return run_portably([phi, m] {
    const double m1 = rough_m1(m);
    if (!std::isfinite(phi) || !std::isfinite(m1) || (m1 < 0 && phi != 0)) return not_a_number;
    if (phi == 0 || rough_m(m) == 0) return std::copysign(0.0, phi) * rough_m(m);
    const bool fits = suits_double_double(phi, m) && is_moderate_factor(m);
    return correctly_rounded(fits, [=]<class T>(T) {
      const Amplitude<T> angle{phi};
      if (m1 == 0) return angle.sin();
      return zeta_from(angle.sin(), angle.cos(), sqrt(angle.factor(m)), parameters<T>(m));
    });
  });
}

double detail::careful::heuman_lambda(double phi, AnyParameter m) noexcept {
  return run_portably([phi, m] {
    const double m1 = rough_m1(m);
    if (std::isnan(phi) || !std::isfinite(m1) || (m1 < 0 && phi != 0)) return not_a_number;
    if (std::isinf(phi) && rough_m(m) < 0) return not_a_number;
    if (phi == 0 || std::isinf(phi)) return phi;
    return correctly_rounded(suits_double_double(phi, m),
                             [=]<class T>(T) { return heuman<T>(phi, m); });
  });
}

}  // namespace elliptic
