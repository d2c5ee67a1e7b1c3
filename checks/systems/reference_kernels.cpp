#include <reference/evaluator.hpp>

#include "checks/support/errors.hpp"
#include "checks/systems/blame.hpp"
#include "motions/kernels.hpp"

namespace ellcheck {
namespace {

namespace inner = elliptic::detail;

/// Numbers cross between the library's types and MPFR as sums of scaled doubles.
template <class N>
reference::Real to_mpfr(N number) {
  reference::Real total = reference::Real::zero(2 * inner::precision<N>);
  if (!is_finite(number)) return total + NAN;
  while (number != 0) {
    const int scale = exponent(number);
    const double leading = to_double(ldexp(number, -scale));
    total += ldexp(reference::Real{leading, 53}, scale);
    number -= ldexp(N{leading}, scale);
  }
  return total;
}

template <class N>
N from_mpfr(reference::Real number) {
  if (!number.is_finite()) throw RunError{"the reference could not settle a function's value"};
  N total;
  for (int bits = 0; bits < inner::precision<N> + 53 && !number.is_zero(); bits += 53) {
    const auto scale = static_cast<int>(number.exponent());
    const double leading = ldexp(number, -scale).to_double();
    total += ldexp(N{leading}, scale);
    number -= ldexp(reference::Real{leading, 53}, scale);
  }
  return total;
}

/// To the relative precision of N, beside a zero too.
template <class N>
inner::Complex<N> settled_as(reference::Function function,
                             const std::vector<reference::Exact>& arguments) {
  thread_local reference::Evaluator evaluator;
  const reference::Complex value = evaluator.settle(function, arguments, inner::precision<N>).value;
  return {from_mpfr<N>(value.re), from_mpfr<N>(value.im)};
}

template <class N, class... Rest>
N carlson_by_reference(reference::Function function, const Rest&... arguments) {
  return settled_as<N>(function, {reference::ExactReal{to_mpfr(arguments)}...}).re;
}

/// The smaller of m and 1 - m is the one that has all its digits.
template <class N>
reference::ExactReal exact_parameter(const N& m, const N& m1) {
  return m < m1 ? reference::ExactReal{to_mpfr(m)} : reference::ExactReal{1.0} - to_mpfr(m1);
}

template <class X>
inner::motions::LatticeKernels<X> lattice_by_reference(const X& m, const X& m1) {
  using reference::Function;
  const reference::Real lower = to_mpfr(m);
  const reference::Real e3 = (1 + lower) / -3;
  const reference::Real e2 = e3 + lower;
  const reference::Real e1 = e2 + to_mpfr(m1);
  const reference::ExactReal g2{2 * (e1 * e1 + e2 * e2 + e3 * e3)};
  const reference::ExactReal g3{4 * e1 * e2 * e3};
  const auto at = [&](Function function) {
    return [=](const inner::Complex<X>& z) {
      return settled_as<X>(function, {reference::Exact{to_mpfr(z.re), to_mpfr(z.im)}, g2, g3});
    };
  };
  return {at(Function::wp), at(Function::zeta), at(Function::sigma),
          [](const X& x, const X& y, const X& z) {
            return carlson_by_reference<X>(Function::RF, x, y, z);
          }};
}

template <class X>
inner::motions::Kernels<X> kernels_by_reference() {
  using reference::Function;
  using T = inner::motions::Value<X>;
  return {
      [](const T& m, const T& m1) {
        return [parameter = exact_parameter(m, m1)](const T& u) {
          const auto at = [&](Function function) {
            return settled_as<T>(function, {reference::ExactReal{to_mpfr(u)}, parameter}).re;
          };
          return elliptic::JacobiTriple<T>{at(Function::sn), at(Function::cn), at(Function::dn)};
        };
      },
      [](const T& x, const T& y, const T& z) {
        return carlson_by_reference<T>(Function::RF, x, y, z);
      },
      [](const T& x, const T& y, const T& z, const T& p) {
        return carlson_by_reference<T>(Function::RJ, x, y, z, p);
      },
      lattice_by_reference<X>};
}

}  // namespace

const MotionKernels& reference_kernels() {
  static const MotionKernels kernels{kernels_by_reference<inner::motions::Quick>(),
                                     kernels_by_reference<inner::motions::Thorough>()};
  return kernels;
}

}  // namespace ellcheck
