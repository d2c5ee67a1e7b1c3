#pragma once

// The formulas of the gradients on the ladder of types, and what they are built from there.

#include <optional>

#include "gradients/gradients.hpp"
#include "integrals/amplitude.hpp"
#include "integrals/carlson.hpp"
#include "integrals/complete.hpp"
#include "jacobi/accurate.hpp"

namespace elliptic::detail {

#include "gradients/partials-inl.hpp"

/// The result of a kernel, on arguments whose relative errors change it by `inherited`.
template <class T>
Ball<T> from_kernel(const T& value, const typename Ball<T>::Size& inherited) {
  if (!(inherited < 0x1p-4)) return Ball<T>::unknown();
  return Ball<T>::rounded(value).blurred(inherited * 1.125 + Ball<T>::unit(-trusted_bits<T>));
}

/// Whether a kernel has the range for these arguments.
template <class T>
bool are_in_range(std::initializer_list<T> arguments) {
  return is_wide<T> || std::ranges::all_of(arguments, [](const T& x) {
           return x == 0 || (x > least_quick && x < greatest_quick);
         });
}

template <class T>
Ball<T> cel_of(const Ball<T>& m1, const Ball<T>& p, double a, double b) {
  if (!are_in_range({m1.value, p.value}) || !(m1.value > 0)) return Ball<T>::unknown();
  return from_kernel(bulirsch_cel<T>(m1.value, p.value, a, b),
                     m1.relative_error() + p.relative_error());
}

template <class T>
Ball<T> k_of(const Ball<T>& m1) {
  return cel_of(m1, Ball<T>::exact(1.0), 1, 1);
}

template <class T>
Ball<T> c_of(const Ball<T>& m1) {
  return c_by_landen(m1);
}

template <class T>
Ball<T> rd_of_roots(const Ball<T>& a, const Ball<T>& b, const Ball<T>& c) {
  const T x = square(a.value);
  const T y = square(b.value);
  const T z = square(c.value);
  if (!are_in_range({x, y, z})) return Ball<T>::unknown();
  return from_kernel(rd<T, term_bits<T>>(x, y, z),
                     (a.relative_error() + b.relative_error() + c.relative_error()) * 3.0);
}

template <Symmetric Kind, Extended T>
ELLIPTIC_RARE Duplicated<T> slopes_of(const T* x) {
  if (!are_in_range({x[0], x[1], x[2], x[3]})) return {{}, {}, infinity};
  return run_for<T>([&] { return duplicated_with_slopes<Kind>(x); });
}

template <Extended T>
ELLIPTIC_RARE Borchardt<T> borchardt_of(const T& a, const T& b) {
  if (!are_in_range({a, b})) return {{}, {}, {}, infinity};
  return run_for<T>([&] { return borchardt(a, b); });
}

template <class T>
Angle<Ball<T>> angle_of(const Ball<T>& phi) {
  using B = Ball<T>;
  const Amplitude<T> angle{to_double(phi.value)};
  const auto error = B::unit(7 - precision<T>);
  return {B::rounded(angle.sin()).blurred(error), B::rounded(angle.cos()).blurred(error),
          B::rounded(angle.over_turns(1)).blurred(error)};
}

/// Where the integer is in doubt, so is every digit of it that the ball has lost.
template <class T>
Ball<T> half_periods_in(const Ball<T>& u, const Ball<T>& quarter, const Ball<T>& sine) {
  const Ball<T> count = u / (quarter * 2) + (sine.value < 0 ? 0.25 : -0.25);
  return Ball<T>::rounded(round(count.value), count.error < 0x1p-4 ? 0.0 : count.error + 1.0);
}

template <class T>
JacobiPoint<Ball<T>> jacobi_of(const Ball<T>& u, const Ball<T>& given, AnyParameter::Form form) {
  using B = Ball<T>;
  const jacobi::Setting setting{Variant{form}.parameter(to_double(given.value))};
  const auto estimate = jacobi::careful_thetas<T>(to_double(u.value), setting);
  const auto [sn, cn, dn] = to_triple(estimate.thetas);
  const auto error = B::unit(-trusted_bits<T>) * estimate.error_units;
  return {B::rounded(sn).blurred(error), B::rounded(cn).blurred(error),
          B::rounded(dn).blurred(error), k_of(parameters_of(given, form).m1)};
}

/// Each partial that is settled. NaN settles it too.
using Settled = std::array<std::optional<double>, 4>;

/// Climbs until each is settled. `formula` maps a number, which it takes for its type alone, to
/// Partials.
template <class T = DoubleDouble, class Formula>
ELLIPTIC_RARE Arguments round_each(const Formula& formula, Settled settled) {
  constexpr std::size_t count = std::extent_v<decltype(formula(T{}).of)>;
  const auto is_open = [&] {
    return std::count(settled.begin(), settled.begin() + count, std::nullopt) > 0;
  };
  if (is_open()) {
    const auto partials = formula(T{});
    for (std::size_t i = 0; i < count; ++i) {
      if (!settled[i]) settled[i] = round_ball(partials.of[i]);
    }
    if constexpr (!is_widest<T>) {
      if (is_open()) return round_each<Wider<T>>(formula, settled);
    }
  }
  Arguments values = no_partials;
  for (std::size_t i = 0; i < count; ++i) values[i] = settled[i].value_or(not_a_number);
  return values;
}

/// In z, g2 and g3.
Arguments wp_gradient(const Arguments& x) noexcept;

}  // namespace elliptic::detail
