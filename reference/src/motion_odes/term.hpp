#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "reference/motions_ode.hpp"

namespace ellcheck::reference::ode {

enum class Operation {
  constant,
  variable,
  add,
  subtract,
  multiply,
  divide,
  function,
  power,  ///< With a constant exponent.
  atan2,
  slope,  ///< Coefficient k times k: the series of the derivative, one place up.
};

/// A real function of one argument.
struct Elementary {
  std::string_view name;
  int (*in_mpfr)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t) = nullptr;
  double (*in_double)(double) = nullptr;
  /// From the argument and the value. Null for `sign`, which is constant between its jumps.
  Term (*derivative)(const Term& x, const Term& f) = nullptr;
};

struct Term::Node {
  Operation operation = Operation::constant;
  std::vector<Term> operands;
  std::optional<Real> constant;
  std::size_t variable = 0;
  const Elementary* function = nullptr;
  bool varies = false;
};

}  // namespace ellcheck::reference::ode
