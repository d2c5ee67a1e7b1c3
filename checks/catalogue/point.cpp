#include "checks/catalogue/point.hpp"

#include <cmath>

namespace ellcheck {

std::string_view name_of(ParameterForm form) {
  return form == ParameterForm::m ? "m" : form == ParameterForm::k ? "k" : "m1";
}

double parameter_in_form(double m, ParameterForm form) {
  return form == ParameterForm::m ? m : form == ParameterForm::k ? std::sqrt(m) : 1 - m;
}

double approximate_m(double value, ParameterForm form) {
  return form == ParameterForm::m ? value : form == ParameterForm::k ? value * value : 1 - value;
}

bool Point::is_complex(std::size_t index) const {
  return index == 0 ? is_complex() : later_imaginary.at(index - 1).has_value();
}

std::complex<double> Point::at(std::size_t index) const {
  if (index == 0) return first();
  return {arguments.at(index), later_imaginary.at(index - 1).value_or(0)};
}

void Point::set(std::size_t index, std::complex<double> value) {
  arguments.at(index) = value.real();
  if (!imaginary) imaginary = 0;
  (index == 0 ? imaginary : later_imaginary.at(index - 1)) = value.imag();
}

}  // namespace ellcheck
