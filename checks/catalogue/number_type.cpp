#include "checks/catalogue/number_type.hpp"

#include <algorithm>
#include <cmath>

namespace ellcheck {

using reference::Real;

long NumberType::ulp_exponent(const reference::Complex& z) const {
  if (z.is_zero()) return least_exponent;
  const long exponent = z.is_real() ? z.re.exponent() : hypot(z.re, z.im).exponent();
  return std::max(exponent - precision, least_exponent);
}

Real NumberType::ulps(double count, const reference::Complex& z) const {
  return ldexp(Real{count, DBL_MANT_DIG}, ulp_exponent(z));
}

Real NumberType::nearest(const Real& x) const {
  if (!x.is_finite() || x.is_zero()) return x;
  const long exponent = ulp_exponent(x);
  const Real rounded = ldexp(round(ldexp(x, -exponent)), exponent);
  const bool overflows = !rounded.is_zero() && rounded.exponent() > overflow_exponent;
  return overflows ? rounded * INFINITY : rounded;
}

Real NumberType::finite_stand_in(const Real& x) const {
  if (!x.is_inf()) return x;
  return ldexp(Real{static_cast<double>(x.sign()), precision}, overflow_exponent);
}

}  // namespace ellcheck
