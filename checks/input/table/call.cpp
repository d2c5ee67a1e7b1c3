#include "checks/input/table/call.hpp"

#include <algorithm>
#include <cmath>

#include "checks/catalogue/known_types.hpp"

namespace ellcheck {
namespace {

reference::Exact m_from_alpha(const reference::Exact& alpha, reference::Bits bits) {
  const reference::Complex angle = alpha.rounded(2 * bits);
  const reference::Complex sine{sin(angle), bits};
  const reference::Complex cosine{cos(angle), bits};
  return abs(cosine) < abs(sine) ? reference::m_from_m1(cosine * cosine) : sine * sine;
}

void set_modular_angle(const InputValue& alpha, double& argument, ParameterForm& form) {
  constexpr reference::Bits bits = 256;
  const reference::ExactReal m = m_from_alpha(alpha.exact(bits), bits).re;
  const double m1 = (1.0 - m).rounded(53).to_double();
  form = m1 < 0.5 ? ParameterForm::m1 : ParameterForm::m;
  argument = m1 < 0.5 ? m1 : m.rounded(53).to_double();
  // At a multiple of 90 degrees, what is left is the square of the rounding of pi.
  const double size = std::norm(alpha.value());
  if (!alpha.is_exact() && argument < std::ldexp(size, 16 - 2 * static_cast<int>(bits)))
    argument = 0;
}

}  // namespace

Point Call::point(const InputRow& row) const {
  Point point{.form = form, .type = type};
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    point.arguments[i] = row[arguments[i]].value().real();
  }
  const std::size_t kept = fits_point(row) ? function->complex_arguments() : arguments.size();
  for (std::size_t i = 0; complex && i < kept; ++i) {
    point.set(i, row[arguments[i]].value());
  }
  if (modular_angle) {
    set_modular_angle(row[arguments.back()], point.arguments[arguments.size() - 1], point.form);
  }
  return in_its_type(point);
}

bool Call::fits_point(const InputRow& row) const {
  return std::all_of(arguments.begin() + static_cast<std::ptrdiff_t>(function->complex_arguments()),
                     arguments.end(), [&](std::size_t i) { return row[i].im.value == 0; });
}

bool Call::takes_doubles(const InputRow& row) const {
  return !modular_angle && std::all_of(arguments.begin(), arguments.end(),
                                       [&](std::size_t i) { return row[i].is_double(); });
}

bool Call::is_exact(std::size_t i, const InputRow& row) const {
  return row[arguments[i]].is_exact() && !(modular_angle && i + 1 == arguments.size());
}

std::vector<reference::Exact> Call::given(const InputRow& row, reference::Bits bits) const {
  std::vector<reference::Exact> values;
  values.reserve(arguments.size());
  for (const std::size_t index : arguments) values.push_back(row[index].exact(bits));
  return values;
}

std::vector<reference::Exact> Call::with_m(std::vector<reference::Exact> values,
                                           reference::Bits bits) const {
  reference::Exact& last = values.back();
  if (modular_angle) last = m_from_alpha(last, bits);
  if (form == ParameterForm::k) last = reference::m_from_k(last);
  if (form == ParameterForm::m1) last = reference::m_from_m1(last);
  return values;
}

GivenInput Call::as_input(std::vector<reference::Exact> values, reference::Bits bits) const {
  if (modular_angle) values.back() = m_from_alpha(values.back(), bits);
  return {std::move(values), form, complex};
}

}  // namespace ellcheck
