#include "checks/catalogue/numerical_mode.hpp"

#include <mpfr.h>

#include <cfloat>

namespace ellcheck {

NumericalMode NumericalMode::current() {
  NumericalMode mode;
  mode.default_environment_ = false;
  std::fegetenv(&mode.environment_);
  mode.least_exponent_ = mpfr_get_emin();
  mode.greatest_exponent_ = mpfr_get_emax();
  mode.precision_ = mpfr_get_default_prec();
  mode.rounding_ = mpfr_get_default_rounding_mode();
  mode.flags_ = mpfr_flags_save();
  return mode;
}

NumericalMode NumericalMode::own() {
  NumericalMode mode;
  mode.least_exponent_ = mpfr_get_emin_min();
  mode.greatest_exponent_ = mpfr_get_emax_max();
  mode.precision_ = DBL_MANT_DIG;
  mode.rounding_ = MPFR_RNDN;
  return mode;
}

void NumericalMode::apply() const {
  std::fesetenv(default_environment_ ? FE_DFL_ENV : &environment_);
  mpfr_set_emin(least_exponent_);
  mpfr_set_emax(greatest_exponent_);
  mpfr_set_default_prec(precision_);
  mpfr_set_default_rounding_mode(static_cast<mpfr_rnd_t>(rounding_));
  mpfr_flags_restore(flags_, MPFR_FLAGS_ALL);
}

}  // namespace ellcheck
