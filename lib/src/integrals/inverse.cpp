// The inverse Jacobi functions. Let s, c, d and n be sn, cn, dn and 1, up to a common factor. Then
// u = s RF(c^2, d^2, n^2) (DLMF 19.25.5). The argument gives two of the four, and the others follow
// from n^2 = s^2 + c^2 and d^2 = c^2 + m1 s^2, so that no angle is ever rounded.

#include "integrals/carlson.hpp"
#include "integrals/complete.hpp"
#include "integrals/ranges.hpp"
#include "quick/careful.hpp"

namespace elliptic::detail {
namespace {

using enum Letter;

/// The two that are given, in the order s, c, d, n, and their magnitudes.
struct Given {
  Letter first;
  Letter second;
  double a;
  double b;

  [[nodiscard]] bool has(Letter letter) const { return first == letter || second == letter; }

  /// b^2 - a^2.
  template <class T>
  [[nodiscard]] T gap() const {
    return (T{b} - a) * (T{b} + a);
  }
};

Given given_by(double x, Letter p, Letter q) {
  const double numerator = std::isinf(x) ? 1 : std::abs(x);
  const double denominator = std::isinf(x) ? 0 : 1;
  return p < q ? Given{p, q, numerator, denominator} : Given{q, p, denominator, numerator};
}

/// The one square that may cancel: d^2, or c^2 if d is given, or m c^2 if n is given too. Where it
/// does cancel it is exact in the widest type, so a zero is found as such.
template <class T>
Estimate<T> missing_square(const Given& given, AnyParameter m) {
  const T m1 = parameters<T>(m).m1;
  const T a2 = square(T{given.a});
  const T b2 = square(T{given.b});
  if (given.first == c) return Estimate<T>{a2} + m1 * given.gap<T>();
  if (given.first == d) return Estimate<T>{a2} + -(m1 * b2);
  if (given.second == n) return Estimate<T>{given.gap<T>()} + m1 * a2;
  return Estimate<T>{b2} + (given.second == c ? m1 : -m1) * a2;
}

template <class T>
struct Squares {
  T s, c, d, n;
};

template <class T>
Squares<T> squares_of(const Given& given, AnyParameter parameter) {
  const auto [m, m1] = parameters<T>(parameter);
  const T a2 = square(T{given.a});
  const T b2 = square(T{given.b});
  const T gap = given.gap<T>();
  if (given.has(c) && given.has(d)) return {gap / m1, a2, b2, a2 + gap / m1};
  const auto terms = [&]<class W>(W) { return missing_square<W>(given, parameter); };
  const T missing = uncancelled<T>(terms(T{}), terms);
  if (given.first == c) return {gap, a2, missing, b2};
  if (given.first == d) return {gap / m, missing / m, a2, b2};
  if (given.second == n) return {a2, gap, missing, b2};
  if (given.second == c) return {a2, b2, missing, a2 + b2};
  return {a2, missing, b2, a2 + missing};
}

/// The u in [0, K], or 2K less it. For m > 1, K stands for K(1/m) / sqrt(m) (DLMF 22.17.2-4).
template <class T>
Estimate<T> argument_of(const Given& given, AnyParameter parameter, bool past_quarter) {
  const auto [s2, c2, d2, n2] = squares_of<T>(given, parameter);
  if (s2 < 0 || c2 < 0 || d2 < 0) return Estimate<T>::exactly(not_a_number);
  const T u = sqrt(s2) * rf<T, term_bits<T>>(c2, d2, n2);
  if (!past_quarter) return u;
  const auto [m, m1] = parameters<T>(parameter);
  const T quarter = m1 > 0 ? complete_first_kind(m1) : complete_first_kind(-m1 / m) / sqrt(m);
  return Estimate<T>{ldexp(quarter, 1)} + -u;
}

double rounded_argument(const Given& given, AnyParameter m, bool past_quarter) {
  if (rough_m1(m) == 0) {  // Then cn = dn, and both vanish at infinity alone.
    if (given.has(c) && given.has(d)) return not_a_number;
    const bool vanish =
        given.first != s ? given.a == 0 : given.b == (given.second == n ? given.a : 0);
    if (vanish) return infinity;
    if (past_quarter) return given.first == c && given.a > given.b ? not_a_number : infinity;
  }
  // For |m| this small, no double but 1 is a value of dn.
  if (given.first == d && std::abs(rough_m(m)) < 0x1p-60) return not_a_number;
  const bool moderate = is_moderate(m);
  // Here u = a (1 + e), where |e| < 2^-100.
  if (given.first == s && given.b == 1 && given.a < 0x1p-150 && moderate && !past_quarter)
    return given.a;
  return correctly_rounded(moderate && has_moderate_square(given.a) && has_moderate_square(given.b),
                           [&]<class T>(T) { return argument_of<T>(given, m, past_quarter); });
}

}  // namespace

double careful::inverse(double x, AnyParameter m, Letter p, Letter q) noexcept {
  return run_portably([=] {
    const double m1 = rough_m1(m);
    if (std::isnan(x) || !std::isfinite(m1)) return not_a_number;
    const Given given = given_by(x, p, q);
    const bool is_odd = given.has(s) && !(p == c && m1 >= 0);
    if (is_odd) return std::copysign(rounded_argument(given, m, false), x);
    if (x == 1 && !given.has(s)) return 0.0;
    // At the quarter period cn changes sign if m <= 1, and dn if m > 1.
    if (x < 0 && !given.has(m1 >= 0 ? c : d)) return not_a_number;
    return rounded_argument(given, m, x < 0);
  });
}

}  // namespace elliptic::detail
