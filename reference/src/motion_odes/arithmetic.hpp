#pragma once

#include <cmath>
#include <span>

#include "motion_odes/term.hpp"

/// The same operations on Real and double. Each writes into its first argument, and keeps the
/// precision of that, which spares the inner loops a temporary for each result.
namespace ellcheck::reference::ode::in_place {

// clang-format off
inline void set(Real& r, const Real& a) { mpfr_set(r.get(), a.get(), MPFR_RNDN); }
inline void add(Real& r, const Real& a, const Real& b) { mpfr_add(r.get(), a.get(), b.get(), MPFR_RNDN); }
inline void subtract(Real& r, const Real& a, const Real& b) { mpfr_sub(r.get(), a.get(), b.get(), MPFR_RNDN); }
inline void multiply(Real& r, const Real& a, const Real& b) { mpfr_mul(r.get(), a.get(), b.get(), MPFR_RNDN); }
inline void multiply(Real& r, const Real& a, std::size_t n) { mpfr_mul_ui(r.get(), a.get(), n, MPFR_RNDN); }
inline void divide(Real& r, const Real& a, const Real& b) { mpfr_div(r.get(), a.get(), b.get(), MPFR_RNDN); }
inline void divide(Real& r, const Real& a, std::size_t n) { mpfr_div_ui(r.get(), a.get(), n, MPFR_RNDN); }
inline void power(Real& r, const Real& a, const Real& b) { mpfr_pow(r.get(), a.get(), b.get(), MPFR_RNDN); }
inline void angle(Real& r, const Real& y, const Real& x) { mpfr_atan2(r.get(), y.get(), x.get(), MPFR_RNDN); }
inline bool is_finite(const Real& a) { return a.is_finite(); }

inline void set(double& r, const Real& a) { r = a.to_double(); }
inline void set(double& r, double a) { r = a; }
inline void add(double& r, double a, double b) { r = a + b; }
inline void subtract(double& r, double a, double b) { r = a - b; }
inline void multiply(double& r, double a, double b) { r = a * b; }
inline void multiply(double& r, double a, std::size_t n) { r = a * static_cast<double>(n); }
inline void divide(double& r, double a, double b) { r = a / b; }
inline void divide(double& r, double a, std::size_t n) { r = a / static_cast<double>(n); }
inline void power(double& r, double a, double b) { r = std::pow(a, b); }
inline void angle(double& r, double y, double x) { r = std::atan2(y, x); }
inline void apply(double& r, const Elementary& f, double a) { r = f.in_double(a); }
inline bool is_finite(double a) { return std::isfinite(a); }
// clang-format on

/// NaN for a vast argument, whose sine would need as many bits of pi.
inline void apply(Real& r, const Elementary& f, const Real& a) {
  if (mpfr_regular_p(a.get()) && a.exponent() > 16384) return mpfr_set_nan(r.get());
  f.in_mpfr(r.get(), a.get(), MPFR_RNDN);
}

/// A series at x, by Horner's rule.
template <class Number>
void sum(Number& r, const std::vector<Number>& series, const Number& x) {
  set(r, series.back());
  for (std::size_t k = series.size() - 1; k-- > 0;) {
    multiply(r, r, x);
    add(r, r, series[k]);
  }
}

}  // namespace ellcheck::reference::ode::in_place
