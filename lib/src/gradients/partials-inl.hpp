// Every gradient but that of wp. Compiled as lanes/one.hpp explains.

// Each file needs those before it.
// clang-format off
#include "gradients/duplication-inl.hpp"
#include "gradients/dual-inl.hpp"
#include "gradients/quick-inl.hpp"
#include "gradients/carlson-inl.hpp"
#include "gradients/legendre-inl.hpp"
// clang-format on

/// With the last one in m, if the function has a parameter.
template <Differentiable Which, class B>
inline auto partials_in_m(const B* x, [[maybe_unused]] AnyParameter::Form form) {
  using enum Differentiable;
  if constexpr (Which <= am) {
    return jacobi_partials(Which, x[0], x[1], form);
  } else if constexpr (Which <= complete_d) {
    const auto [m, m1] = parameters_of(x[0], form);
    const Complete<B> whole =
        complete_of(Which == complete_kprime ? Parameters<B>{m1, m} : Parameters<B>{m, m1});
    const B slopes[]{whole.k_slope, -whole.k_slope, whole.e_slope, whole.d_slope};
    return Partials<B, 1>{{slopes[static_cast<int>(Which) - static_cast<int>(complete_k)]}};
  } else if constexpr (Which == complete_pi) {
    return complete_pi_partials(x[0], parameters_of(x[1], form));
  } else if constexpr (Which <= incomplete_d) {
    return incomplete_partials(Which, x[0], parameters_of(x[1], form));
  } else if constexpr (Which == incomplete_pi) {
    return incomplete_pi_partials(x[0], x[1], parameters_of(x[2], form));
  } else if constexpr (Which == carlson_rf) {
    return negated(falling<Symmetric::rf>(x[0], x[1], x[2], x[2], true).first);
  } else if constexpr (Which == carlson_rd) {
    return negated(falling<Symmetric::rd>(x[0], x[1], x[2], x[2], true).third);
  } else if constexpr (Which == carlson_rg) {
    return rg_partials(x);
  } else if constexpr (Which == carlson_rj) {
    return rj_partials(x);
  } else if constexpr (Which == carlson_rc) {
    return rc_partials(x[0], x[1]);
  } else {
    return cel_partials(x);
  }
}

/// `given` holds the arguments of the public function, in order.
template <Differentiable Which, class B, class X>
inline auto partials_of(const GradientOf& gradient, const X* given) {
  using Form = AnyParameter::Form;
  const B x[]{B::exact(given[0]), B::exact(given[1]), B::exact(given[2]), B::exact(given[3])};
  auto partials = partials_in_m<Which>(x, gradient.given);
  if constexpr (Which <= Differentiable::incomplete_pi) {
    constexpr std::size_t last = GradientOf{Which}.size() - 1;
    if (gradient.along == Form::complement) partials.of[last] = -partials.of[last];
    if (gradient.along == Form::modulus) {
      const B k = gradient.given == Form::modulus ? x[last]
                                                  : sqrt(parameters_of(x[last], gradient.given).m);
      partials.of[last] = partials.of[last] * k * 2;
    }
  }
  return partials;
}

/// Sets the partials that are certain, and the others to NaN.
template <Differentiable Which>
ELLIPTIC_SHARED void round_partials(const GradientOf& gradient, const Lanes* given,
                                    Lanes* rounded) {
  const auto partials = partials_of<Which, Bounded>(gradient, given);
  constexpr std::size_t count = GradientOf{Which}.size();
#pragma GCC unroll 4
  for (std::size_t i = 0; i < count; ++i) {
    const Rounding rounding = round_within(partials.of[i]);
    rounded[i] = only_where(rounding.is_certain(), rounding.value);
    if constexpr (Which >= Differentiable::carlson_rf && Which <= Differentiable::carlson_rc) {
      // An argument of zero, or nearly, was taken as a tiny number, which no slope in it may show.
      rounded[i] = only_where(magnitude(given[i]) > 0x1p-600, rounded[i]);
    }
  }
}
