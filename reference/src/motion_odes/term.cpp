#include "motion_odes/term.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

#include "motion_odes/tape.hpp"

namespace ellcheck::reference::ode {
namespace {

Term record(Operation operation, std::vector<Term> operands, const Elementary* function = nullptr) {
  const bool varies = std::ranges::any_of(operands, [](const Term& a) { return a.node().varies; });
  return Term{std::make_shared<Term::Node>(Term::Node{.operation = operation,
                                                      .operands = std::move(operands),
                                                      .function = function,
                                                      .varies = varies})};
}

int sign_in_mpfr(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t rounding) {
  return mpfr_regular_p(x) ? mpfr_set_si(result, mpfr_sgn(x), rounding)
                           : mpfr_set(result, x, rounding);
}

Term inverse_root(const Term& x) { return 1 / call("sqrt", x); }

using X = const Term&;
// clang-format off
constexpr std::array<Elementary, 17> elementary{{
    {"sin", mpfr_sin, [](double x) { return std::sin(x); }, [](X x, X) { return cos(x); }},
    {"cos", mpfr_cos, [](double x) { return std::cos(x); }, [](X x, X) { return -sin(x); }},
    {"tan", mpfr_tan, [](double x) { return std::tan(x); }, [](X, X f) { return 1 + f * f; }},
    {"exp", mpfr_exp, [](double x) { return std::exp(x); }, [](X, X f) { return f; }},
    {"log", mpfr_log, [](double x) { return std::log(x); }, [](X x, X) { return 1 / x; }},
    {"sqrt", mpfr_sqrt, [](double x) { return std::sqrt(x); }, [](X, X f) { return 0.5 / f; }},
    {"sinh", mpfr_sinh, [](double x) { return std::sinh(x); }, [](X x, X) { return call("cosh", x); }},
    {"cosh", mpfr_cosh, [](double x) { return std::cosh(x); }, [](X x, X) { return call("sinh", x); }},
    {"tanh", mpfr_tanh, [](double x) { return std::tanh(x); }, [](X x, X) { return pow(call("sech", x), 2); }},
    {"sech", mpfr_sech, [](double x) { return 1 / std::cosh(x); }, [](X x, X f) { return -f * call("tanh", x); }},
    {"asin", mpfr_asin, [](double x) { return std::asin(x); }, [](X x, X) { return inverse_root((1 - x) * (1 + x)); }},
    {"acos", mpfr_acos, [](double x) { return std::acos(x); }, [](X x, X) { return -inverse_root((1 - x) * (1 + x)); }},
    {"atan", mpfr_atan, [](double x) { return std::atan(x); }, [](X x, X) { return 1 / (1 + x * x); }},
    {"asinh", mpfr_asinh, [](double x) { return std::asinh(x); }, [](X x, X) { return inverse_root(1 + x * x); }},
    {"acosh", mpfr_acosh, [](double x) { return std::acosh(x); }, [](X x, X) { return inverse_root((x - 1) * (x + 1)); }},
    {"atanh", mpfr_atanh, [](double x) { return std::atanh(x); }, [](X x, X) { return 1 / ((1 - x) * (1 + x)); }},
    {"sign", sign_in_mpfr, [](double x) { return x > 0 ? 1 : x < 0 ? -1 : x; }},
}};
// clang-format on

/// By products, whose series exist where the base is 0.
Term power_by_squaring(const Term& base, long exponent) {
  if (exponent < 0) return 1 / power_by_squaring(base, -exponent);
  if (exponent <= 1) return exponent == 0 ? 1 : base;
  const Term half = power_by_squaring(base, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * base;
}

}  // namespace

Term::Term(double constant) : Term{Real{constant, 53}} {}

Term::Term(const Real& constant) : node_{std::make_shared<Node>(Node{.constant = constant})} {}

Term Term::variable(std::size_t index) {
  return Term{std::make_shared<Node>(
      Node{.operation = Operation::variable, .variable = index, .varies = true})};
}

Term operator+(const Term& a, const Term& b) { return record(Operation::add, {a, b}); }
Term operator-(const Term& a, const Term& b) { return record(Operation::subtract, {a, b}); }
Term operator*(const Term& a, const Term& b) { return record(Operation::multiply, {a, b}); }
Term operator/(const Term& a, const Term& b) { return record(Operation::divide, {a, b}); }
Term operator-(const Term& a) { return Term{} - a; }
Term sin(const Term& a) { return call("sin", a); }
Term cos(const Term& a) { return call("cos", a); }
Term atan2(const Term& y, const Term& x) { return record(Operation::atan2, {y, x}); }

Term pow(const Term& base, const Term& exponent) {
  if (exponent.node().varies) return call("exp", exponent * call("log", base));
  constexpr Bits bits = 4096;
  const Real value = Tape<Real>{Program{{&exponent, 1}, 0}, 0, Real::zero(bits)}.result(0)[0];
  if (abs(value) <= 1024 && value == round(value))
    return power_by_squaring(base, std::lround(value.to_double()));
  return record(Operation::power, {base, exponent});
}

std::span<const std::string_view> function_names() {
  static const std::vector<std::string_view> names = [] {
    std::vector<std::string_view> all{"abs"};
    for (const Elementary& function : elementary) all.push_back(function.name);
    return all;
  }();
  return names;
}

Term call(std::string_view function, const Term& argument) {
  if (function == "abs") return call("sign", argument) * argument;
  const auto* found = std::ranges::find(elementary, function, &Elementary::name);
  if (found == elementary.end())
    throw std::invalid_argument{"an ODE has no function '" + std::string{function} + "'"};
  return record(Operation::function, {argument}, found);
}

}  // namespace ellcheck::reference::ode
