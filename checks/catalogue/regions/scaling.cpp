#include "checks/catalogue/regions/scaling.hpp"

#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>

#include "checks/catalogue/known_types.hpp"

namespace ellcheck::regions {
namespace {

constexpr double everyday_exponent = 10;

}  // namespace

double scaled_exponent(double exponent, const NumberType& type) {
  if (!is_narrow(type) || std::fabs(exponent) <= everyday_exponent) return exponent;
  constexpr NumberType doubles;
  const auto landmarks_of = [&doubles](const NumberType& own) {
    const auto bits = static_cast<double>(own.precision);
    const auto least = static_cast<double>(std::max(own.least_exponent, doubles.least_exponent));
    const auto overflow =
        static_cast<double>(std::min(own.overflow_exponent, doubles.overflow_exponent));
    const double least_normal = least + bits - 1;
    return std::array{least, least_normal, -bits, 1 - bits, -everyday_exponent, everyday_exponent,
                      bits,  overflow};
  };
  const auto from = landmarks_of(doubles);
  const auto to = landmarks_of(type);
  std::size_t i = 1;
  while (i + 1 < from.size() && from[i] < exponent) ++i;
  return to[i - 1] + (exponent - from[i - 1]) / (from[i] - from[i - 1]) * (to[i] - to[i - 1]);
}

double scaled_size(double size, const NumberType& type) {
  if (!is_narrow(type) || size == 0 || !std::isfinite(size)) return size;
  // A logarithm that is linear between the powers of two needs no libm, whose last bit varies.
  const int whole = std::ilogb(size);
  const double exponent = whole + (std::ldexp(std::fabs(size), -whole) - 1);
  if (std::fabs(exponent) <= everyday_exponent) return size;
  const double scaled = scaled_exponent(exponent, type);
  const double floor = std::floor(scaled);
  const double magnitude = std::ldexp(1 + (scaled - floor), static_cast<int>(floor));
  return std::copysign(std::fmin(magnitude, DBL_MAX), size);
}

double scaled_number(double x, const NumberType& type) {
  if (!is_narrow(type)) return x;
  return std::fabs(x - 1) < 0.5 ? 1 + scaled_size(x - 1, type) : scaled_size(x, type);
}

}  // namespace ellcheck::regions
