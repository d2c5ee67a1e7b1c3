// Jacobi's functions with a complex parameter, as quotients of theta functions (DLMF 22.2).

#include "complex/complete.hpp"
#include "complex/series/theta_frame.hpp"

namespace elliptic {

using namespace detail;

namespace {

template <class B>
struct JacobiFrame {
  ThetaFrame<B> thetas;  ///< of tau = iK'/K
  B frequency;           ///< pi / 2K
  /// By Glaisher's letters, what each theta is multiplied by. theta2(0)/theta3(0) is sqrt(k), and
  /// theta4(0)/theta3(0) is sqrt(k').
  std::array<B, 4> weights;
};

/// For m other than 0 and 1. Either root of m gives a basis of the lattice.
template <class B>
ELLIPTIC_RARE JacobiFrame<B> frame_of(Branches& branches, const detail::Parameters<B>& parameter) {
  return remembered(branches, parameter.m, parameter.m1, [&](Branches& at) {
    const B k = sqrt(parameter.m);
    const B complement = at.root(parameter.m1);
    const B frequency = mean_with_one(complement);
    const B first = 1 / sqrt(k);
    const B third = sqrt(complement);
    return JacobiFrame<B>{ThetaFrame<B>{times_i(frequency / mean_with_one(k))},
                          frequency,
                          {first, first * third, third, B::exact(1.0)}};
  });
}

template <class B>
B quotient_at(const JacobiFrame<B>& frame, const ThetaPoint<B>& point, Letter p, Letter q) {
  const auto above = static_cast<int>(p);
  const auto below = static_cast<int>(q);
  return (point.local(above) / point.local(below)).value() * frame.weights[above] /
         frame.weights[below];
}

/// The parameter is not real.
Value quotient_of_thetas(Value u, AnyComplexParameter m, Letter p, Letter q) {
  if (is_real(u) && is_real({0, u.real()}) && is_finite(m.value())) {
    return q == Letter::s ? infinity : p == Letter::s ? u : 1;
  }
  return with_parameter(
      [](auto... /*parts*/) { return not_a_number; },
      [=]<class B>(Branches& at, const detail::Parameters<B>& given, const B& argument) {
        const JacobiFrame<B> frame = frame_of(at, given);
        return quotient_at(frame, ThetaPoint<B>{frame.thetas, argument * frame.frequency}, p, q);
      },
      m, u);
}

/// Jacobi's zeta function (DLMF 22.16.30).
template <class B>
B complex_zeta(Branches& at, const detail::Parameters<B>& given, const B& u) {
  if (is_zero(given.m) || is_zero(u)) return given.m * u;
  if (is_zero(given.m1)) {
    // tanh u, with exp(-2 |Re u|) so that nothing overflows.
    const bool is_left = u.value.re < 0;
    const B decay = exp(ldexp(is_left ? u : -u, 1));
    return (is_left ? decay - 1 : 1 - decay) / (decay + 1);
  }
  const JacobiFrame<B> frame = frame_of(at, given);
  return ThetaPoint<B>{frame.thetas, u * frame.frequency}.logarithmic_derivative(3) *
         frame.frequency;
}

}  // namespace

// clang-format off
Value sn(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? sn(u, m.real()) : quotient_of_thetas(u, m, Letter::s, Letter::n); }
Value cn(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? cn(u, m.real()) : quotient_of_thetas(u, m, Letter::c, Letter::n); }
Value dn(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? dn(u, m.real()) : quotient_of_thetas(u, m, Letter::d, Letter::n); }
Value cd(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? cd(u, m.real()) : quotient_of_thetas(u, m, Letter::c, Letter::d); }
Value sd(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? sd(u, m.real()) : quotient_of_thetas(u, m, Letter::s, Letter::d); }
Value nd(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? nd(u, m.real()) : quotient_of_thetas(u, m, Letter::n, Letter::d); }
Value dc(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? dc(u, m.real()) : quotient_of_thetas(u, m, Letter::d, Letter::c); }
Value nc(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? nc(u, m.real()) : quotient_of_thetas(u, m, Letter::n, Letter::c); }
Value sc(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? sc(u, m.real()) : quotient_of_thetas(u, m, Letter::s, Letter::c); }
Value ns(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? ns(u, m.real()) : quotient_of_thetas(u, m, Letter::n, Letter::s); }
Value ds(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? ds(u, m.real()) : quotient_of_thetas(u, m, Letter::d, Letter::s); }
Value cs(Value u, AnyComplexParameter m) noexcept { return is_real(m.value()) ? cs(u, m.real()) : quotient_of_thetas(u, m, Letter::c, Letter::s); }
// clang-format on

JacobiTriple<Value> sncndn(Value u, AnyComplexParameter m) noexcept {
  if (is_real(m.value())) return sncndn(u, m.real());
  return {sn(u, m), cn(u, m), dn(u, m)};
}

/// j pi - i Log((-1)^j (cn + i sn)), with j the integer nearest to Re(u / 2K).
Value am(Value u, AnyComplexParameter m) noexcept {
  if (is_real(m.value())) return am(u, m.real());
  return with_parameter(
      ELLIPTIC_CALL(am),
      []<class B>(Branches& at, const detail::Parameters<B>& given, const B& argument) {
        if (is_zero(argument)) return argument;
        const JacobiFrame<B> frame = frame_of(at, given);
        const B z = argument * frame.frequency;
        const B half_turns = z / B::pi();
        const auto j = round(half_turns.value.re);
        if (!(size_of(abs(half_turns.value.re - j) - 0.5) > half_turns.error)) return B::unknown();
        const ThetaPoint<B> point{frame.thetas, z - whole(j) * B::pi()};
        const B cosine = quotient_at(frame, point, Letter::c, Letter::n);
        const B i_sine = times_i(quotient_at(frame, point, Letter::s, Letter::n));
        const B phase = narrower(cosine + i_sine, 1 / (cosine - i_sine));
        return whole(j) * B::pi() - times_i(log(at.watched(phase)));
      },
      m, u);
}

Value jacobi_zeta(Value u, AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(jacobi_zeta),
      [](Branches& at, const auto& given, const auto& argument) {
        return complex_zeta(at, given, argument);
      },
      m, u);
}

/// Z + u E/K, with E = K - m D.
Value jacobi_epsilon(Value u, AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(jacobi_epsilon),
      []<class B>(Branches& at, const detail::Parameters<B>& given, const B& argument) {
        const B zeta = complex_zeta(at, given, argument);
        if (is_zero(given.m1)) return zeta;
        return zeta + argument * (1 - given.m * complex_d(at, given.m1) / complex_k(at, given.m1));
      },
      m, u);
}

}  // namespace elliptic
