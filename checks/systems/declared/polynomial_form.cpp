#include "checks/systems/declared/polynomial_form.hpp"

#include <array>

#include <fmt/format.h>
#include <utility>

#include "checks/formula/equations/equations.hpp"
#include "checks/formula/evaluation/constant.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

using reference::Real;
using Quartic = std::array<Real, 5>;

constexpr reference::Bits bits_of_a_form = 640;

/// The number that was typed: the file's text if it gives this double, or else the shortest
/// decimal.
Real as_typed(double value, const std::string& text = "") {
  if (!text.empty()) {
    Real in_file = audit::constant_value(text, bits_of_a_form).re;
    if (in_file.to_double() == value) return in_file;
  }
  return {audit::constant_value(format_exactly(value), bits_of_a_form).re, bits_of_a_form};
}

/// Exact if it is a short decimal or a fraction of short numbers, and otherwise to 17 digits.
std::string exact_text(const Real& x) {
  constexpr int longest = 60;
  if (std::string decimal = to_text(x, 2 * longest); std::ssize(decimal) <= longest) return decimal;
  // The denominators of the convergents of its continued fraction.
  Real before = Real::zero(bits_of_a_form);
  Real denominator = before + 1;
  for (Real rest = x - floor(x); denominator < 1e25; rest -= floor(rest)) {
    const Real numerator = round(x * denominator);
    if (abs(numerator - x * denominator) < 1e-100 * abs(numerator))
      return to_text(numerator, longest) + "/" + to_text(denominator, longest);
    rest = 1 / rest;
    before = std::exchange(denominator, floor(rest) * denominator + before);
  }
  return to_text(x, 17);
}

/// Each term is a coefficient, and what it multiplies or, after a slash, what divides it.
std::string sum_text(std::initializer_list<std::pair<Real, std::string>> terms) {
  std::string text;
  for (const auto& [coefficient, factor] : terms) {
    if (coefficient.is_zero()) continue;
    text += coefficient < 0 ? (text.empty() ? "-" : " - ") : (text.empty() ? "" : " + ");
    const std::string size = exact_text(abs(coefficient));
    text += factor.empty()     ? size
            : factor[0] == '/' ? size + factor
            : size == "1"      ? factor
                               : fmt::format("{}*{}", size, factor);
  }
  return text.empty() ? "0" : text;
}

std::pair<Real, Real> quartic_invariants(const Quartic& a) {
  return {a[0] * a[4] - a[1] * a[3] / 4 + a[2] * a[2] / 12,
          a[0] * a[2] * a[4] / 6 + a[1] * a[2] * a[3] / 48 - a[2] * a[2] * a[2] / 216 -
              (a[0] * a[3] * a[3] + a[1] * a[1] * a[4]) / 16};
}

/// Weierstrass's solution of x'^2 = a[0] + a[1] (x - x0) + ... + a[4] (x - x0)^4, from any start.
std::string weierstrass_text(const Quartic& a, const Real& x0, const Real& v0) {
  const Real one{1, bits_of_a_form};
  if (v0.is_zero() && a[1].is_zero()) return exact_text(x0);
  const std::string shifted =
      a[2].is_zero() ? "wp(t)" : "(" + sum_text({{one, "wp(t)"}, {-a[2] / 12, ""}}) + ")";
  const std::string above = sum_text({{a[1] / 2, shifted}, {-v0, "wp'(t)"}, {a[0] * a[3] / 4, ""}});
  const std::string below = sum_text({{one * 2, shifted + "^2"}, {-a[0] * a[4] / 2, ""}});
  const auto [g2, g3] = quartic_invariants(a);
  return fmt::format("{} where g2 = {}, g3 = {}",
                     v0.is_zero()
                         ? sum_text({{x0, ""}, {a[1] / 4, "/" + shifted}})
                         : sum_text({{x0, ""}, {one, fmt::format("({})/({})", above, below)}}),
                     exact_text(g2), exact_text(g3));
}

/// For x'' = force[0] + force[1] x + force[2] x^2 + force[3] x^3.
PolynomialForm form_of(const std::string& column, const std::vector<Real>& force, const Real& x0,
                       const Real& v0) {
  PolynomialForm form{.column = column, .flow = {&motion_system_named("polynomial")}};
  form.flow.values = {{"x0", x0.to_double()}, {"v0", v0.to_double()}};
  Quartic a{Real::zero(bits_of_a_form)};
  for (std::size_t k = 1; k < a.size(); ++k) {
    a[k] = k <= force.size() ? force[k - 1] * 2 / static_cast<double>(k) : a[0];
    form.flow.values[fmt::format("a{}", k)] = a[k].to_double() + 0.0;
  }
  // Horner's scheme moves the origin to x0.
  for (std::size_t done = 0; done + 1 < a.size(); ++done) {
    for (std::size_t k = a.size() - 1; k-- > done;) a[k] += a[k + 1] * x0;
  }
  a[0] = v0 * v0;
  const auto [g2, g3] = quartic_invariants(a);
  form.g2 = g2.to_double() + 0.0;
  form.g3 = g3.to_double() + 0.0;
  form.formula = weierstrass_text(a, x0, v0);
  return form;
}

}  // namespace

std::optional<PolynomialForm> polynomial_form(const MotionStart& start) {
  const Equations* equations = start.system->declared.get();
  if (equations == nullptr || equations->columns().size() != 2) return std::nullopt;
  std::vector<Real> parameters;
  for (const auto& [name, value] : equations->text().parameters)
    parameters.push_back(as_typed(start.values.at(name), value.text));
  std::vector<Real> first;
  for (const Equations::Column& column : equations->columns())
    first.push_back(as_typed(start.values.at(column.name + "0")));
  const auto rates = equations->problem(parameters, first).rates;
  for (const std::size_t x : {0, 1}) {
    // The other variable is the velocity, or a momentum that is linear in it.
    const std::size_t p = 1 - x;
    const auto velocity = reference::ode::as_polynomial(rates[x], p, rates.size(), bits_of_a_form);
    auto force = reference::ode::as_polynomial(rates[p], x, rates.size(), bits_of_a_form);
    if (!velocity || velocity->size() != 2 || !force || force->size() > 4) continue;
    for (Real& coefficient : *force) coefficient *= velocity->back();
    return form_of(equations->columns()[x].name, *force, first[x],
                   velocity->front() + velocity->back() * first[p]);
  }
  return std::nullopt;
}

}  // namespace ellcheck
