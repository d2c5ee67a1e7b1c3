#include "checks/catalogue/regions/landmarks.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <reference/lattice.hpp>

#include "checks/catalogue/truth.hpp"

namespace ellcheck::regions {
namespace {

using reference::Real;

/// A continued fraction with 53-bit numerators uses up twice as many bits.
constexpr reference::Bits unit_bits = 128;

Real quarter_period(const Point& point, Axis axis) {
  const Point parameter{.arguments = {point.arguments[1]}, .form = point.form};
  const Function& integral = function_with_id(axis == Axis::real ? "K" : "Kprime");
  const reference::Value length = truth_at(integral, parameter, unit_bits + 16);
  return length.is_settled() ? length.value.re : Real{10, unit_bits};
}

Real half_period(const Point& point, Axis axis) {
  const reference::Lattice lattice{point.arguments[1], point.arguments[2]};
  const auto along = [&](bool real) {
    return real ? lattice.real_half_period(unit_bits) : lattice.imaginary_half_period(unit_bits);
  };
  if (const reference::Value own = along(axis == Axis::real); own.is_settled()) return own.value.re;
  const reference::Value other = along(axis != Axis::real);
  return other.is_settled() ? other.value.re * 3.0 : Real{1, unit_bits};
}

}  // namespace

const Real& Landmarks::unit(Axis axis) const {
  std::optional<Real>& unit = units_.at(static_cast<std::size_t>(axis));
  if (!unit) {
    unit = function_->family == "jacobi"        ? quarter_period(point_, axis)
           : function_->family == "weierstrass" ? half_period(point_, axis)
                                                : Real::pi(unit_bits) / 2.0;
  }
  return *unit;
}

double Landmarks::multiple(double count, Axis axis) const {
  return (unit(axis) * count).to_double();
}

double Landmarks::closest_approach(double bound, Axis axis) const {
  // The doubles p * spacing come closest to the multiples q * unit where p/q is a convergent of
  // unit / spacing.
  const int bits = static_cast<int>(std::min<long>(point_.type.precision, DBL_MANT_DIG));
  const int spacing_exponent = std::ilogb(bound) - (bits - 1);
  const double greatest = std::ldexp(bound, -spacing_exponent);
  Real rest = ldexp(unit(axis), -spacing_exponent);
  double previous = 0;
  double numerator = 1;
  while (rest.is_finite()) {
    const Real whole = floor(rest);
    const double next = whole.to_double() * numerator + previous;
    if (next > greatest) break;
    previous = std::exchange(numerator, next);
    rest = 1.0 / (rest - whole);
  }
  return std::ldexp(numerator, spacing_exponent);
}

const std::array<std::complex<double>, 3>& Landmarks::roots() const {
  if (!roots_) {
    const reference::Lattice lattice{point_.arguments[1], point_.arguments[2]};
    const auto roots = lattice.labelling(truth_bits).roots;
    roots_ = {roots[0].value.to_double(), roots[1].value.to_double(), roots[2].value.to_double()};
  }
  return *roots_;
}

double rounded_asin(double x) { return asin(Real{std::clamp(x, -1.0, 1.0), 53}).to_double(); }

}  // namespace ellcheck::regions
