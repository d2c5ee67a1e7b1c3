#pragma once

// A complex function is one formula in balls. It climbs a ladder of types until the error is below
// 2^-56 of the norm, so that rounding each part leaves less than 1 ulp in all.

#include <algorithm>
#include <optional>
#include <tuple>

#include "bindings/support.hpp"
#include "complex/balls.hpp"

namespace elliptic::detail {

using Value = std::complex<double>;

inline constexpr Value no_value{not_a_number, not_a_number};

/// What a formula has met on its way.
struct Branches {
  bool met_cut = false;
  bool diverges = false;

  /// For the argument of a root or a logarithm whose side matters. The imaginary part of the centre
  /// keeps its own digits unless its terms cancel, so in a Wide its sign is trusted.
  template <class T>
  ComplexBall<T> watched(const ComplexBall<T>& z) {
    if (!(z.value.re < 0)) return z;
    met_cut = met_cut || z.value.im == 0;
    return is_wide<T> || size_of(z.value.im) > z.error ? z : ComplexBall<T>::unknown();
  }

  template <class B>
  B root(const B& z) {
    const B argument = watched(z);
    return run_for<typename B::Number>([&] { return sqrt(argument); });
  }

  /// For an integral whose divergence shows as an exact zero.
  template <class T>
  bool diverges_at(const ComplexBall<T>& z) {
    diverges = diverges || (is_wide<T> && is_zero(z));
    return is_zero(z);
  }
};

using Fine = Wide<4>;

/// Moves each part that is zero to the side that its sign names, by less than any double can show.
/// Where two could choose a side, a negative zero goes first, and then the earlier argument. 0 and
/// 1 stay, as they may be singular.
template <class T, std::size_t K>
void leave_the_axes(const std::array<Value, K>& given, std::array<ComplexBall<T>, K>& x) {
  for (std::size_t i = 0; i < K; ++i) {
    const bool is_real = given[i].imag() == 0;
    if (given[i] == 0.0 || given[i] == 1.0 || (!is_real && given[i].real() != 0)) continue;
    const bool is_negative = std::signbit(is_real ? given[i].imag() : given[i].real());
    const auto rank = static_cast<int>(1 + i + (is_negative ? 0 : K));
    (is_real ? x[i].value.im : x[i].value.re) = ldexp(T{is_negative ? -1.0 : 1.0}, -(rank << 15));
  }
}

template <class T, std::size_t K, class Formula>
ELLIPTIC_RARE Value climb_from(const std::array<Value, K>& given, const Formula& formula,
                               bool is_off_axes = false) {
  using B = ComplexBall<T>;
  std::array<B, K> x;
  for (std::size_t i = 0; i < K; ++i) x[i] = {Complex<T>{given[i]}, B::least_error};
  if constexpr (is_wide<T>) {
    if (is_off_axes) leave_the_axes(given, x);
  }
  Branches branches;
  const B result = std::apply([&](const auto&... each) { return formula(branches, each...); }, x);
  if (branches.met_cut && !is_off_axes) return climb_from<Fine>(given, formula, true);
  if (branches.diverges) return infinity;
  if (is_known(result) && result.error < result.size() * 0x1p-56) return to_double(result.value);
  if constexpr (is_wide<T>) {
    if (is_known(result) && result.error < B::unit(-1080)) return to_double(result.value);
  }
  if constexpr (is_widest<T>) {
    return no_value;
  } else {
    return climb_from<std::conditional_t<is_wide<T>, Widest, Fine>>(given, formula, is_off_axes);
  }
}

inline bool is_finite(Value z) { return std::isfinite(z.real()) && std::isfinite(z.imag()); }

/// `formula` maps the Branches and a ball for each argument to a ball.
template <class Formula, class... Values>
Value climb(const Formula& formula, Values... x) {
  if (!(is_finite(x) && ...)) return no_value;
  return run_portably([&] { return climb_from<DoubleDouble>(std::array{x...}, formula); });
}

/// By bits, because a caller's floating-point mode may make a subnormal compare as zero.
inline bool is_real(Value z) { return std::bit_cast<std::uint64_t>(z.imag()) << 1 == 0; }

/// Where every argument is real and the real function has a value, that is the value.
template <class Real, class Formula, class... Values>
Value continued(const Real& real, const Formula& formula, Value first, Values... rest) {
  if (is_real(first) && (is_real(rest) && ...)) {
    const double value = real(first.real(), rest.real()...);
    if (!std::isnan(value)) return {value, first.imag()};
  }
  return climb(formula, first, rest...);
}

/// The same where the parameter follows the arguments `x`. The formula gets m and 1 - m, first.
template <class Real, class Formula, class... Values>
Value with_parameter(const Real& real, const Formula& formula, AnyComplexParameter m, Values... x) {
  const AnyParameter::Form form = m.form();
  const Value given =
      form == AnyParameter::Form::modulus && m.value() == -1.0 ? -m.value() : m.value();
  return continued([&](auto... /*parts*/) { return real(x.real()..., m.real()); },
                   [&](Branches& branches, const auto&... balls) {
                     const std::array all{balls...};
                     return [&]<std::size_t... I>(std::index_sequence<I...>) {
                       return formula(branches, parameters_of(all.back(), form), all[I]...);
                     }
                     (std::index_sequence_for<Values...>{});
                   },
                   x..., given);
}

/// What `prepare` makes of these balls. Each thread keeps its last, since many values share one
/// parameter or lattice.
template <class B, class Prepare>
auto remembered(Branches& branches, const B& first, const B& second, const Prepare& prepare) {
  struct Memory {
    typename B::Number first;
    typename B::Number second;
    Branches branches;
    std::optional<std::invoke_result_t<Prepare, Branches&>> prepared;
  };
  thread_local Memory last;
  if (!last.prepared || !(last.first == first.value && last.second == second.value)) {
    last = {first.value, second.value};
    last.prepared = prepare(last.branches);
  }
  branches.met_cut = branches.met_cut || last.branches.met_cut;
  return *last.prepared;
}

}  // namespace elliptic::detail
