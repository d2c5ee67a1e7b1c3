#pragma once

#include <algorithm>
#include <cstdlib>
#include <exception>
#include <initializer_list>
#include <limits>
#include <stdexcept>
#include <type_traits>

#include "arithmetic/elementary.hpp"

// A motion is set up in a type X with bits to spare, because all the cancellation near a
// separatrix happens there. What is left for each time is well conditioned, and runs in Value<X>.
// The quick pair of types gives up, by throwing Unresolved, wherever it might not be enough.

namespace elliptic::detail::motions {

using Quick = Wide<8>;
/// Resolves the fourth power of the least double, as a discriminant beside a hilltop needs.
using Thorough = Wide<70>;

template <class X>
inline constexpr bool is_quick = std::is_same_v<X, Quick>;

template <class X>
using Value = std::conditional_t<is_quick<X>, DoubleDouble, Wide<4>>;

inline constexpr double never = std::numeric_limits<double>::infinity();

struct Unresolved : std::exception {};

/// Gives up the quick types unless x is zero or within 2^-bits..2^bits.
template <class X>
void require_moderate(const X& x, int bits) {
  if (is_quick<X> && x != 0 && std::abs(exponent(x)) > bits) throw Unresolved{};
}

/// For a loss of bits that each evaluation will suffer. Of the 106 or 256 bits of Value<X>, it
/// leaves about 80: those of a double, and a margin.
template <class X>
void require_spare_bits(int lost_bits) {
  if (lost_bits <= (is_quick<X> ? 24 : 180)) return;
  if (is_quick<X>) throw Unresolved{};
  throw std::invalid_argument{"the parameters differ too much in size to resolve this motion"};
}

/// For an angle of which only the rest after whole turns counts. The rate that made it is rounded,
/// so T must leave it 60 bits after the point. Otherwise the evaluation gives up.
template <class T>
T resolved(const T& angle) {
  if (exponent(angle) > precision<T> - 60) throw Unresolved{};
  return angle;
}

/// To the type of each evaluation. Within 2^+-200, products of four stay in the range of doubles.
template <class X>
Value<X> narrow(const X& x) {
  require_moderate(x, 200);
  return Value<X>{x};
}

/// A sum whose sign matters, or whether it is zero. The quick type may lose 150 of its 512 bits,
/// which leaves room for two such sums in turn. In the thorough type, a sum that cancels to its
/// last 128 bits is rounding noise, and counts as zero.
template <class X>
X sum(std::initializer_list<X> terms) {
  X total;
  int greatest = zero_exponent;
  for (const X& term : terms) {
    total += term;
    greatest = std::max(greatest, exponent(term));
  }
  if (greatest - exponent(total) <= (is_quick<X> ? 150 : precision<X> - 128)) return total;
  if (is_quick<X>) throw Unresolved{};
  return 0;
}

/// The root of a number that only rounding can have made negative.
template <class X>
X safe_sqrt(const X& x) {
  return x > 0 ? sqrt(x) : X{};
}

/// -1 or 1; zero counts as positive.
template <class X>
double sign_of(const X& x) {
  return x < 0 ? -1 : 1;
}

template <class X>
double full_turn_over(const X& squared_frequency) {
  return squared_frequency > 0 ? to_double(2 * pi<X>() / sqrt(squared_frequency)) : never;
}

}  // namespace elliptic::detail::motions
