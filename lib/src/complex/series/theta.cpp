// The theta functions of complex z and q or tau, and the modular functions.

#include "complex/series/theta_frame.hpp"

namespace elliptic {

using namespace detail;

namespace {

enum class Term { whole, less_one };

template <class B>
B theta_of(int j, Term term, const B& z, const B& tau) {
  if (j == 0 && is_zero(z)) return z;
  Branches none;
  const ThetaFrame<B> frame =
      remembered(none, tau, B{}, [&](Branches& /*at*/) { return ThetaFrame<B>{tau}; });
  const ThetaPoint<B> point{frame, z};
  return term == Term::whole ? point.theta(j).value() : point.theta_less_one(j);
}

template <class B>
B tau_of(const B& q) {
  return -times_i(log(q)) / B::pi();
}

template <class B>
B theta_of_nome(Branches& at, int j, Term term, const B& z, const B& q) {
  if (is_zero(q)) return B::exact(j >= 2 && term == Term::whole ? 1.0 : 0.0);
  // Only q^(1/4) has a cut.
  return theta_of(j, term, z, tau_of(j < 2 ? at.watched(q) : q));
}

bool is_in_unit_disc(Value q) {
  return is_finite(q) && norm(Complex<Wide<68>>{q}) < 1;  // exactly
}

bool is_in_upper_half_plane(Value tau) { return Middle{tau.imag()} > 0; }

Value of_nome(double (*real)(double, double), int j, Term term, Value z, Value q) {
  if (!is_in_unit_disc(q)) return no_value;
  return continued(
      real,
      [=]<class B>(Branches& at, const B& point, const B& nome) {
        return theta_of_nome(at, j, term, point, nome);
      },
      z, q);
}

Value of_tau(int j, Term term, Value z, Value tau) {
  if (!is_in_upper_half_plane(tau)) return no_value;
  return climb([=]<class B>(Branches& /*at*/, const B& point,
                            const B& ratio) { return theta_of(j, term, point, ratio); },
               z, tau);
}

/// Correctly rounded, from the real part of the complex formula.
template <class T = DoubleDouble>
double real_less_one(int j, double z, double q) {
  using B = ComplexBall<T>;
  Branches none;
  const B value = theta_of_nome(none, j, Term::less_one, B::exact(z), B::exact(q));
  if (const auto rounded = round_ball(Ball<T>{value.value.re, value.error})) return *rounded;
  if constexpr (is_widest<T>) {
    return not_a_number;
  } else {
    return real_less_one<std::conditional_t<is_wide<T>, Widest, Fine>>(j, z, q);
  }
}

double rounded_less_one(int j, double z, double q) {
  return run_portably(
      [=] { return std::isfinite(z) && std::abs(q) < 1 ? real_less_one(j, z, q) : not_a_number; });
}

/// (theta2 / theta3)^4 at z = 0 (DLMF 23.15.6).
template <class B>
Exponential<B> lambda_in(const ThetaFrame<B>& frame) {
  const ThetaPoint<B> origin{frame, B::exact(0.0)};
  const Exponential<B> root = origin.local(1) / origin.local(2);
  return {ldexp(root.exponent, 2), square(square(root.factor))};
}

template <class Formula>
Value modular(Value tau, const Formula& formula) {
  if (!is_in_upper_half_plane(tau)) return no_value;
  return climb([&](Branches& /*at*/, const auto& ratio) { return formula(ratio); }, tau);
}

}  // namespace

// clang-format off
double theta3m1(double z, double q) noexcept { return rounded_less_one(2, z, q); }
double theta4m1(double z, double q) noexcept { return rounded_less_one(3, z, q); }

Value theta1(Value z, Value q) noexcept { return of_nome(theta1, 0, Term::whole, z, q); }
Value theta2(Value z, Value q) noexcept { return of_nome(theta2, 1, Term::whole, z, q); }
Value theta3(Value z, Value q) noexcept { return of_nome(theta3, 2, Term::whole, z, q); }
Value theta4(Value z, Value q) noexcept { return of_nome(theta4, 3, Term::whole, z, q); }
Value theta3m1(Value z, Value q) noexcept { return of_nome(theta3m1, 2, Term::less_one, z, q); }
Value theta4m1(Value z, Value q) noexcept { return of_nome(theta4m1, 3, Term::less_one, z, q); }

Value theta1_tau(Value z, Value tau) noexcept { return of_tau(0, Term::whole, z, tau); }
Value theta2_tau(Value z, Value tau) noexcept { return of_tau(1, Term::whole, z, tau); }
Value theta3_tau(Value z, Value tau) noexcept { return of_tau(2, Term::whole, z, tau); }
Value theta4_tau(Value z, Value tau) noexcept { return of_tau(3, Term::whole, z, tau); }
Value theta3m1_tau(Value z, Value tau) noexcept { return of_tau(2, Term::less_one, z, tau); }
Value theta4m1_tau(Value z, Value tau) noexcept { return of_tau(3, Term::less_one, z, tau); }
// clang-format on

Value inverse_nome(Value q) noexcept {
  if (!is_real(q) && !is_in_unit_disc(q)) return no_value;
  if (is_real(q))
    return {inverse_nome(q.real()), std::abs(q.real()) <= 1 ? q.imag() : not_a_number};
  return climb(
      []<class B>(Branches& /*at*/, const B& nome) {
        return lambda_in(ThetaFrame<B>{tau_of(nome)}).value();
      },
      q);
}

Value modular_lambda(Value tau) noexcept {
  return modular(tau,
                 []<class B>(const B& ratio) { return lambda_in(ThetaFrame<B>{ratio}).value(); });
}

/// Euler's pentagonal series is theta4(pi tau / 2 | 3 tau).
Value dedekind_eta(Value tau) noexcept {
  return modular(tau, []<class B>(const B& ratio) {
    const ThetaFrame<B> frame{ratio * 3};
    const B z = ldexp(B::pi() * ratio, -1);
    return (ThetaPoint<B>{frame, z}.theta(3) * Exponential<B>{times_i(z) / 6, B::exact(1.0)})
        .value();
  });
}

/// 256 (1 - lambda + lambda^2)^3 / (lambda (1 - lambda))^2, at the reduced tau.
Value klein_j(Value tau) noexcept {
  return modular(tau, []<class B>(const B& ratio) {
    const Exponential<B> scaled = lambda_in(ThetaFrame<B>{ThetaFrame<B>{ratio}.tau});
    const B lambda = scaled.value();
    const B above = 1 - lambda * (1 - lambda);
    return Exponential<B>{-ldexp(scaled.exponent, 1),
                          ldexp(square(above) * above / square(scaled.factor * (1 - lambda)), 8)}
        .value();
  });
}

}  // namespace elliptic
