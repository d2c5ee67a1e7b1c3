// The reference takes binary and decimal fractions. At an argument such as pi/2 or 30 degrees, it
// is asked on either side, ever closer, until the two answers agree.

#include "checks/tables/eval/true_values.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace ellcheck {
namespace {

using reference::Bits;
using reference::Real;
using reference::Status;
using reference::Value;

constexpr Bits spare_bits = 64;

/// The bits to which x agrees with y, and no more than `most`.
Bits agreeing_bits(const Real& x, const Real& y, Bits most) {
  if (x == y) return most;
  return x.is_zero() ? 0 : std::clamp<Bits>(x.exponent() - (x - y).exponent() - 1, 0, most);
}

/// The values on both sides of the arguments.
struct Sides {
  Value below;
  Value above;

  [[nodiscard]] bool any(Status status) const {
    return below.status == status || above.status == status;
  }
  [[nodiscard]] Real least() const { return std::min(abs(below.value), abs(above.value)); }
  [[nodiscard]] Real greatest() const { return std::max(abs(below.value), abs(above.value)); }

  [[nodiscard]] std::optional<Value> agreed(Bits bits) const {
    if (below.status != above.status) return std::nullopt;
    if (!below.is_settled() || below.saturated) return below;
    if (abs(below.value - above.value) > ldexp(least(), -bits - 2)) return std::nullopt;
    // At a branch point, the function is real on one side only.
    Value value = above.value.is_real() ? above : below;
    value.real_bits = agreeing_bits(below.value.re, above.value.re, value.real_bits);
    if (!value.value.is_real()) {
      value.imaginary_bits = agreeing_bits(below.value.im, above.value.im, value.imaginary_bits);
    }
    return value;
  }

  [[nodiscard]] Value infinity() const {
    const int sign = below.value.re.sign();
    const bool has_sign =
        sign == above.value.re.sign() && abs(below.value.re) > abs(below.value.im);
    return {has_sign ? Status::infinite : Status::pole,
            Real{has_sign && sign < 0 ? -INFINITY : INFINITY, 53}};
  }
};

/// Each inexact argument moves by a few parts in 2^closeness. The steps differ from side to side
/// and from argument to argument, so that no symmetry of the function makes the sides agree.
Sides on_both_sides(const Call& call, const InputRow& row, Bits closeness, Bits bits) {
  const auto given = call.given(row, closeness + 8);
  const auto moved = [&](double side) {
    auto arguments = given;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (call.is_exact(i, row)) continue;
      const Real step = ldexp(Real{side * std::sqrt(static_cast<double>(i + 1)), 53}, -closeness);
      arguments[i] = arguments[i] * (reference::Exact{1.0} + step);
    }
    return truths_at({call.function}, call.as_input(std::move(arguments), closeness + 8), bits + 2)
        .front();
  };
  return {moved(-1), moved(2)};
}

/// A value that keeps shrinking as the sides close in is taken for zero, and one that keeps growing
/// for infinite. The slowest growth, that of K at m = 1, is in proportion to the closeness.
Value settle_between(const Call& call, const InputRow& row, Bits bits) {
  Bits whole_bits = 0;
  for (const auto& argument : call.given(row, spare_bits)) {
    const Real size = abs(argument.rounded(53));
    if (size.is_finite() && size > 1.0) whole_bits = std::max(whole_bits, size.exponent());
  }
  std::optional<Sides> before;
  bool shrinks = true;
  bool grows = true;
  for (const Bits more : {0, 512, 2048}) {
    const Bits closeness = bits + spare_bits + whole_bits + more;
    Sides sides = on_both_sides(call, row, closeness, bits);
    if (auto value = sides.agreed(bits)) return *value;
    if (sides.any(Status::undecided) || sides.any(Status::undefined)) return {};
    if (before) {
      shrinks = shrinks && sides.greatest() < ldexp(before->greatest(), -spare_bits);
      grows = grows && sides.least() > before->least() * 1.01;
    }
    before = std::move(sides);
  }
  if (shrinks) return {Status::settled, {}, false, bits, bits};
  constexpr double least_infinity = 100;
  return grows && before->least() > least_infinity ? before->infinity() : Value{};
}

Value in_wanted_unit(const Call& call, Value value, Bits bits) {
  if (call.gives_degrees && value.is_settled()) {
    value.value = value.value / radians_per_degree(bits + spare_bits);
  }
  return value;
}

}  // namespace

std::vector<std::size_t> group_led_by(std::span<const Call> calls, std::size_t first) {
  std::vector<std::size_t> group;
  for (std::size_t c = 0; c < calls.size(); ++c) {
    if (calls[c].arguments != calls[first].arguments ||
        calls[c].function->takes_complex != calls[first].function->takes_complex) {
      continue;
    }
    if (c < first) return {};
    group.push_back(c);
  }
  return group;
}

std::vector<Value> settle_calls(std::span<const Call> calls, const InputRow& row, Bits bits) {
  std::vector<Value> values(calls.size());
  for (std::size_t first = 0; first < calls.size(); ++first) {
    const Call& call = calls[first];
    const auto group = group_led_by(calls, first);
    bool exact = true;
    for (std::size_t i = 0; i < call.arguments.size(); ++i) exact = exact && call.is_exact(i, row);
    Functions functions;
    for (const std::size_t c : group) {
      functions.push_back(calls[c].function);
      if (!exact) values[c] = settle_between(calls[c], row, bits);
    }
    if (group.empty() || !exact) continue;
    auto settled = truths_at(functions, call.as_input(call.given(row, bits), bits), bits);
    for (std::size_t f = 0; f < group.size(); ++f) values[group[f]] = std::move(settled[f]);
  }
  for (std::size_t c = 0; c < calls.size(); ++c) {
    values[c] = in_wanted_unit(calls[c], std::move(values[c]), bits);
  }
  return values;
}

Value settle_given(const Call& call, std::vector<reference::Exact> given, Bits bits) {
  const GivenInput input = call.as_input(std::move(given), bits + spare_bits);
  return in_wanted_unit(call, truths_at({call.function}, input, bits).front(), bits);
}

}  // namespace ellcheck
