#pragma once

#include <cfloat>
#include <reference/complex.hpp>

namespace ellcheck {

/// A binary floating-point type, which is double unless said otherwise. It defines the ulp.
struct NumberType {
  reference::Bits precision = DBL_MANT_DIG;
  long least_exponent = DBL_MIN_EXP - DBL_MANT_DIG;  ///< The least subnormal is 2 to this power.
  long overflow_exponent = DBL_MAX_EXP;              ///< Finite numbers are below 2 to this power.

  bool operator==(const NumberType&) const = default;

  /// The e for which an ulp of the norm is 2^e. The exponent range has no upper end here.
  [[nodiscard]] long ulp_exponent(const reference::Complex& z) const;
  /// So many ulps of the norm.
  [[nodiscard]] reference::Real ulps(double count, const reference::Complex& z) const;
  /// The nearest number of the type, or an infinity.
  [[nodiscard]] reference::Real nearest(const reference::Real& x) const;
  /// `x`, or for an infinity the least power of two that overflows to it.
  [[nodiscard]] reference::Real finite_stand_in(const reference::Real& x) const;
};

}  // namespace ellcheck
