// Legendre's integrals and their relatives, of complex arguments, in Carlson's form
// (DLMF 19.25(i)).

#include "complex/complete.hpp"

namespace elliptic {

using namespace detail;

namespace {

template <class B>
B complex_e(Branches& at, const detail::Parameters<B>& parameter) {
  if (is_zero(parameter.m1)) return parameter.m + parameter.m1;
  return complex_k(at, parameter.m1) - parameter.m * complex_d(at, parameter.m1);
}

/// a K + (b - p a) RJ(0, m1, 1, p) / 3, from the weight b - p a.
template <class B>
B complex_cel(Branches& at, const B& m1, const B& p, const B& a, const B& weight) {
  const B first = a * complex_k(at, m1);
  if (is_zero(m1)) return first;
  return first + weight * complex_rj(at, B::exact(0.0), at.root(m1), B::exact(1.0), p) / 3;
}

/// phi = turns pi + rest, with |Re rest| < pi/2, where the cosine is in the right half-plane.
template <class B>
class ComplexAmplitude {
 public:
  explicit ComplexAmplitude(const B& phi) : rest_{sincos(phi)} {
    if (rest_.cos.value.re < 0) rest_ = turned(rest_, 2);
    const auto half_turns = (phi / B::pi()).value.re;
    turns_ = B::rounded(whole(round(half_turns - (rest_.sin.value.re < 0 ? -0.25 : 0.25))).value);
  }

  [[nodiscard]] const B& sin() const { return rest_.sin; }

  /// `of_rest`, and twice `complete()` for each turn.
  template <class Complete>
  [[nodiscard]] B over_turns(const B& of_rest, const Complete& complete) const {
    return is_zero(turns_) ? of_rest : of_rest + ldexp(turns_, 1) * complete();
  }

  /// 1 - a sin^2, by whichever form cancels less.
  [[nodiscard]] B factor(const detail::Parameters<B>& a) const {
    return narrower(1 - a.m * square(rest_.sin), square(rest_.cos) + a.m1 * square(rest_.sin));
  }

  /// F and D of the rest.
  template <Wanted Which>
  [[nodiscard]] FirstAndThird<B> integrals(Branches& at,
                                           const detail::Parameters<B>& parameter) const {
    const auto [rf, rd] = carlson<Which>(rest_.cos, at.root(factor(parameter)), B::exact(1.0));
    return {rest_.sin * rf, rest_.sin * square(rest_.sin) * rd / 3};
  }

  /// Pi - F of the rest.
  [[nodiscard]] B third_kind(Branches& at, const B& n,
                             const detail::Parameters<B>& parameter) const {
    const B rj =
        complex_rj(at, rest_.cos, at.root(factor(parameter)), B::exact(1.0), factor({n, 1 - n}));
    return n * rest_.sin * square(rest_.sin) * rj / 3;
  }

 private:
  SinCos<B> rest_;
  B turns_;
};

}  // namespace

Value complete_k(AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(complete_k),
      [](Branches& at, const auto& given) { return complex_k(at, given.m1); }, m);
}

Value complete_kprime(AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(complete_kprime),
      [](Branches& at, const auto& given) { return complex_k(at, given.m); }, m);
}

Value complete_e(AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(complete_e),
      [](Branches& at, const auto& given) { return complex_e(at, given); }, m);
}

Value complete_d(AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(complete_d),
      [](Branches& at, const auto& given) { return complex_d(at, given.m1); }, m);
}

Value nome(AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(nome),
      []<class B>(Branches& at, const detail::Parameters<B>& given) {
        return exp(-(B::pi() * mean_with_one(at.root(given.m1)) / mean_with_one(sqrt(given.m))));
      },
      m);
}

Value complete_pi(Value n, AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(complete_pi),
      []<class B>(Branches& at, const detail::Parameters<B>& given, const B& characteristic) {
        return complex_cel(at, given.m1, 1 - characteristic, B::exact(1.0), characteristic);
      },
      m, n);
}

Value cel(Value kc, Value p, Value a, Value b) noexcept {
  return continued(
      ELLIPTIC_CALL(cel),
      []<class B>(Branches& at, const B& modulus, const B& pole, const B& of_cos, const B& of_sin) {
        if (is_zero(of_sin) && is_zero(of_cos)) return of_cos;
        // With b = 0 the integrand stays bounded for kc = 0, or for p = 0.
        if (is_zero(of_sin) && is_zero(modulus))
          return of_cos * complex_rc(at, B::exact(1.0), pole);
        if (is_zero(of_sin) && is_zero(pole)) return of_cos * complex_k(at, square(modulus));
        return complex_cel(at, square(modulus), pole, of_cos, of_sin - pole * of_cos);
      },
      kc, p, a, b);
}

Value incomplete_f(Value phi, AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(incomplete_f),
      []<class B>(Branches& at, const detail::Parameters<B>& given, const B& angle) {
        const ComplexAmplitude<B> up_to{angle};
        return up_to.over_turns(up_to.template integrals<Wanted::rf>(at, given).first,
                                [&] { return complex_k(at, given.m1); });
      },
      m, phi);
}

Value incomplete_e(Value phi, AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(incomplete_e),
      []<class B>(Branches& at, const detail::Parameters<B>& given, const B& angle) {
        const ComplexAmplitude<B> up_to{angle};
        const auto [f, d] = up_to.template integrals<Wanted::rf_and_rd>(at, given);
        return up_to.over_turns(f - given.m * d, [&] { return complex_e(at, given); });
      },
      m, phi);
}

Value incomplete_d(Value phi, AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(incomplete_d),
      []<class B>(Branches& at, const detail::Parameters<B>& given, const B& angle) {
        const ComplexAmplitude<B> up_to{angle};
        return up_to.over_turns(up_to.template integrals<Wanted::rd>(at, given).third,
                                [&] { return complex_d(at, given.m1); });
      },
      m, phi);
}

Value incomplete_pi(Value n, Value phi, AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(incomplete_pi),
      []<class B>(Branches& at, const detail::Parameters<B>& given, const B& characteristic,
                  const B& angle) {
        const ComplexAmplitude<B> up_to{angle};
        const B rest = up_to.template integrals<Wanted::rf>(at, given).first +
                       up_to.third_kind(at, characteristic, given);
        return up_to.over_turns(rest, [&] {
          return complex_cel(at, given.m1, 1 - characteristic, B::exact(1.0), characteristic);
        });
      },
      m, n, phi);
}

/// E(phi) - F(phi) E/K, with E = F - m D in both places, so that a small m cancels nothing.
Value jacobi_zeta_phi(Value phi, AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(jacobi_zeta_phi),
      []<class B>(Branches& at, const detail::Parameters<B>& given, const B& angle) {
        const ComplexAmplitude<B> up_to{angle};
        if (is_zero(given.m1)) return up_to.sin();
        const auto [f, d] = up_to.template integrals<Wanted::rf_and_rd>(at, given);
        return given.m * (f * complex_d(at, given.m1) / complex_k(at, given.m1) - d);
      },
      m, phi);
}

/// As `heuman` in integrals/incomplete.cpp.
Value heuman_lambda(Value phi, AnyComplexParameter m) noexcept {
  return with_parameter(
      ELLIPTIC_CALL(heuman_lambda),
      []<class B>(Branches& at, const detail::Parameters<B>& given, const B& angle) {
        const B right_angle = ldexp(B::pi(), -1);
        if (is_zero(given.m1)) return angle / right_angle;
        const ComplexAmplitude<B> up_to{angle};
        const auto [f, d] = up_to.template integrals<Wanted::rf_and_rd>(at, {given.m1, given.m});
        const B rest = complex_e(at, given) * f - complex_k(at, given.m1) * given.m1 * d;
        return up_to.over_turns(rest / right_angle, [] { return B::exact(1.0); });
      },
      m, phi);
}

}  // namespace elliptic
