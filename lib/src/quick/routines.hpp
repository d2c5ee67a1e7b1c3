#pragma once

#include <algorithm>
#include <array>

#include "integrals/series.hpp"
#include "jacobi/letters.hpp"
#include "jacobi/quick.hpp"
#include "lanes/circle.hpp"
#include "lanes/octave.hpp"
#include "quick/segment.hpp"

// The functions that have a quick estimate, of about 64 bits, before their formula on the ladder.

namespace elliptic::detail {

enum class Routine {
  complete_k,
  complete_kprime,
  complete_e,
  complete_d,
  complete_pi,
  incomplete_f,
  incomplete_e,
  incomplete_d,
  incomplete_pi,
  carlson_rf,
  carlson_rd,
  carlson_rg,
  carlson_rj,
  carlson_rc,
  cel,
  agm,
  nome,
  jacobi_zeta_phi,
  heuman_lambda,
  am,
  jacobi_zeta,
  jacobi_epsilon,
  theta1,
  theta2,
  theta3,
  theta4,
  wp,       ///< on a lattice that is not prepared
  inverse,  ///< of a Jacobi function
};

inline constexpr std::size_t routine_count = static_cast<std::size_t>(Routine::inverse) + 1;

/// What all the values of a call have in common, as far as its function has them: the form of the
/// parameter, and the letters of a Jacobi function or its inverse.
struct Variant {
  AnyParameter::Form form = AnyParameter::Form::parameter;
  Letter p = Letter::s;
  Letter q = Letter::n;

  [[nodiscard]] ELLIPTIC_INLINE AnyParameter parameter(double value) const {
    if (form == AnyParameter::Form::modulus) return Modulus{value};
    if (form == AnyParameter::Form::complement) return Complement{value};
    return Parameter{value};
  }
};

/// The arguments of a public function, in order.
using Arguments = std::array<double, 4>;

/// The correctly rounded value: by the quick estimate if that is certain, or else carefully.
double routine_value(Routine routine, const Arguments& x, Variant variant) noexcept;

/// The same without the quick estimate.
double careful_value(Routine routine, const Arguments& x, Variant variant) noexcept;

using jacobi::QuickJacobi;
using jacobi::ThetaEstimate;

#include "quick/routines-inl.hpp"

}  // namespace elliptic::detail
