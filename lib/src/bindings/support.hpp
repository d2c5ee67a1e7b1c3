#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <utility>

#include "elliptic/elliptic.hpp"

// What the readers of functions.inc share.

/// The function of a row, with all its overloads.
#define ELLIPTIC_CALL(name) [](auto... given) { return elliptic::name(given...); }

namespace elliptic::detail {

/// The shape of a row's arguments: so many numbers, and then perhaps the parameter.
struct Signature {
  bool has_parameter;
  std::size_t numbers;

  constexpr explicit Signature(std::string_view arguments)
      : has_parameter{arguments == "m" || arguments.ends_with(", m")},
        numbers{static_cast<std::size_t>(std::count(arguments.begin(), arguments.end(), ',')) +
                (has_parameter ? 0 : 1)} {}
};

/// Returns call(number(0), number(1), ...), with parameter() as the last argument if there is one.
template <Signature Shape, class Call, class Number, class Last>
auto call_with(Call call, Number number, Last parameter) {
  return [&]<std::size_t... I>(std::index_sequence<I...>) {
    if constexpr (Shape.has_parameter) {
      return call(number(std::integral_constant<std::size_t, I>{})..., parameter());
    } else {
      return call(number(std::integral_constant<std::size_t, I>{})...);
    }
  }
  (std::make_index_sequence<Shape.numbers>{});
}

[[nodiscard]] inline AnyParameters parameters_in(AnyParameter::Form form,
                                                 std::span<const double> values) noexcept {
  if (form == AnyParameter::Form::modulus) return Moduli{values};
  if (form == AnyParameter::Form::complement) return Complements{values};
  return elliptic::Parameters{values};
}

[[nodiscard]] inline AnyComplexParameters parameters_in(AnyParameter::Form form,
                                                        ComplexInputSpan values) noexcept {
  return {values, form};
}

/// By bits, because a caller's floating-point mode may make all subnormals compare as equal.
[[nodiscard]] inline bool has_invariants(const Weierstrass& lattice, double g2,
                                         double g3) noexcept {
  const auto bits = [](double x) { return std::bit_cast<std::uint64_t>(x); };
  const Invariants own = lattice.invariants();
  return bits(own.g2) == bits(g2) && bits(own.g3) == bits(g3);
}

/// The lattice of these invariants. Preparing one costs as much as a hundred values, so each thread
/// keeps its last.
[[nodiscard]] inline const Weierstrass& last_lattice(double g2, double g3) noexcept {
  thread_local std::optional<Weierstrass> last;
  if (!last || !has_invariants(*last, g2, g3)) last.emplace(g2, g3);
  return *last;
}

}  // namespace elliptic::detail
