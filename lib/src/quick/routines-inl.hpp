// Every quick estimate of a function of one value. Compiled as lanes/one.hpp explains.

// Each file needs those before it.
// clang-format off
#include "quick/segment-inl.hpp"
#include "quick/duplication-inl.hpp"
#include "quick/symmetric-inl.hpp"
#include "quick/legendre-inl.hpp"
#include "quick/inverse-inl.hpp"
#include "quick/relatives-inl.hpp"
#include "quick/jacobi-inl.hpp"
#include "quick/series-inl.hpp"
#include "quick/borchardt-inl.hpp"
#include "quick/theta-inl.hpp"
// clang-format on

/// `x` holds the arguments of the public function, in order.
template <Routine Which>
ELLIPTIC_INLINE Bounded quick_estimate(const Lanes* x, Variant variant) {
  using enum Routine;
  [[maybe_unused]] const AnyParameter::Form form = variant.form;
  // clang-format off
  if constexpr (Which == complete_k) return quick_k(loose_parameters(x[0], form).m1);
  if constexpr (Which == complete_kprime) return quick_k(loose_parameters(x[0], form).m);
  if constexpr (Which == complete_e) return quick_e(loose_parameters(x[0], form).m1);
  if constexpr (Which == complete_d) return quick_d(loose_parameters(x[0], form).m1);
  if constexpr (Which == complete_pi) return quick_complete_pi(x[0], loose_parameters(x[1], form));
  if constexpr (Which == incomplete_f) return quick_f(x[0], loose_parameters(x[1], form).m1);
  if constexpr (Which == incomplete_e) return quick_e(x[0], loose_parameters(x[1], form));
  if constexpr (Which == incomplete_d) return quick_d(x[0], loose_parameters(x[1], form).m1);
  if constexpr (Which == incomplete_pi) return quick_pi(x[0], x[1], loose_parameters(x[2], form));
  if constexpr (Which == carlson_rf) return quick_rf(quick_roots(x[0], x[1], x[2]));
  if constexpr (Which == carlson_rd) return quick_rd(quick_roots(x[0], x[1], if_quick(x[2]))).value;
  if constexpr (Which == carlson_rg) return quick_rg(x[0], x[1], x[2]);
  if constexpr (Which == carlson_rj) return quick_rj(x[0], x[1], x[2], x[3]);
  if constexpr (Which == carlson_rc) return quick_rc({if_quick(x[0]), 0}, {if_quick(magnitude(x[1])) * unit_with_sign(x[1]), 0});
  if constexpr (Which == cel) return quick_general_complete(x);
  if constexpr (Which == agm) return quick_agm(x[0], x[1]);
  if constexpr (Which == nome) return quick_nome(loose_parameters(x[0], form));
  if constexpr (Which == jacobi_zeta_phi) return quick_zeta_of_amplitude(x[0], parameters_of(Bounded::exact(x[1]), form));
  if constexpr (Which == heuman_lambda) return quick_heuman(x[0], loose_parameters(x[1], form));
  if constexpr (Which == am) return quick_amplitude(x[0], loose_parameters(x[1], form));
  if constexpr (Which == jacobi_zeta) return quick_zeta_of_argument(x[0], x[1], form);
  if constexpr (Which == jacobi_epsilon) return quick_epsilon(x[0], x[1], form);
  if constexpr (Which >= theta1 && Which <= theta4) return quick_theta(Which <= theta2, Which == theta2 || Which == theta3, x[0], x[1]);
  if constexpr (Which == wp) return quick_wp(x[0], x[1], x[2]);
  if constexpr (Which == inverse) return quick_inverse(x[0], loose_parameters(x[1], form), variant.p, variant.q);
  // clang-format on
}
