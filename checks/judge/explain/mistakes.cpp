#include "checks/judge/explain/mistakes.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>
#include <utility>

#include "checks/catalogue/truth.hpp"

namespace ellcheck {
namespace {

using Mistakes = std::vector<Mistake>;
using RealMap = double (*)(double);

constexpr double half_turn = std::numbers::pi;
constexpr double one_degree = half_turn / 180;

/// Maps one argument, both parts alike if it is complex.
Mistake on_argument(std::string description, std::size_t index, RealMap map) {
  return {std::move(description), [index, map](Point point) {
            point.arguments[index] = map(point.arguments[index]);
            if (point.is_complex(index)) {
              point.set(index, {point.arguments[index], map(point.at(index).imag())});
            }
            return point;
          }};
}

Mistake on_value(std::string description, RealMap map) {
  return {std::move(description), {}, [map](std::complex<double> value) {
            return std::complex{map(value.real()), value.imag()};
          }};
}

void add_parameter_mistakes(std::size_t last, ParameterForm form, Mistakes& mistakes) {
  const auto read_as = [&](std::string description, ParameterForm other) {
    mistakes.push_back({std::move(description), [other](Point point) {
                          point.form = other;
                          return point;
                        }});
  };
  const auto change = [&](std::string description, RealMap map) {
    mistakes.push_back(on_argument(std::move(description), last, map));
  };
  switch (form) {
    case ParameterForm::m:
      read_as("the parameter m is taken for the modulus k; pass sqrt(m) there", ParameterForm::k);
      change("the modulus k = sqrt(m) is taken for the parameter m; pass m itself",
             [](double m) { return std::sqrt(m); });
      read_as("the complement 1 - m is used in place of m", ParameterForm::m1);
      break;
    case ParameterForm::k:
      read_as("the modulus k is taken for the parameter m; pass k^2 there", ParameterForm::m);
      change("the parameter m = k^2 is taken for the modulus k; pass k itself",
             [](double k) { return k * k; });
      change("the complement 1 - m is used in place of m = k^2",
             [](double k) { return std::sqrt(1 - k * k); });
      break;
    case ParameterForm::m1:
      read_as("the complement m1 = 1 - m is taken for m itself", ParameterForm::m);
      change("the parameter m = 1 - m1 is taken for the modulus k",
             [](double m1) { return m1 * (2 - m1); });
      break;
  }
}

void add_swaps(const Function& function, ParameterForm form, Mistakes& mistakes) {
  const std::size_t count = function.arguments.size();
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = i + 1; j < count; ++j) {
      const auto swapped =
          fmt::format("the arguments {} and {} are swapped", function.argument_name(i, form),
                      function.argument_name(j, form));
      mistakes.push_back({swapped, [i, j](Point point) {
                            std::swap(point.arguments[i], point.arguments[j]);
                            return point;
                          }});
      if (j + 1 < count || !function.takes_parameter() || form != ParameterForm::m) continue;
      // Boost and C++17 put the modulus first.
      mistakes.push_back(
          {swapped + ", in a call that takes the modulus sqrt(m)", [i, j](Point point) {
             const double k = std::sqrt(point.arguments[j]);
             point.arguments[j] = std::exchange(point.arguments[i], k);
             point.form = ParameterForm::k;
             return point;
           }});
    }
  }
}

constexpr std::array<std::pair<const char*, RealMap>, 7> folds{{
    {"[-pi, pi]", [](double x) { return std::remainder(x, 2 * half_turn); }},
    {"[0, 2 pi)", [](double x) { return x - 2 * half_turn * std::floor(x / (2 * half_turn)); }},
    {"by its remainder after 2 pi", [](double x) { return std::fmod(x, 2 * half_turn); }},
    {"[-pi/2, pi/2]", [](double x) { return std::remainder(x, half_turn); }},
    {"by its remainder after pi", [](double x) { return std::fmod(x, half_turn); }},
    {"as by asin(sin)", [](double x) { return std::asin(std::sin(x)); }},
    {"as by acos(cos)", [](double x) { return std::acos(std::cos(x)); }},
}};

std::string folded(const char* how) {
  return fmt::format("the amplitude is folded into one period, {}; it must keep its whole turns",
                     how);
}

void add_angle_mistakes(std::string_view name, std::size_t index, Mistakes& mistakes) {
  mistakes.push_back(on_argument(fmt::format("{} is in degrees; it must be in radians", name),
                                 index, [](double x) { return x * one_degree; }));
  mistakes.push_back(
      on_argument(fmt::format("{} is turned into degrees for a call that takes radians", name),
                  index, [](double x) { return x / one_degree; }));
  if (name != "phi") return;
  for (const auto& [how, fold] : folds) mistakes.push_back(on_argument(folded(how), index, fold));
}

/// A derivative in another form of the parameter, or none at all.
void add_derivative_mistakes(const Function& function, ParameterForm form, Mistakes& mistakes) {
  const Partial& own = *function.partial;
  for (const Function* other : functions_and_derivatives()) {
    if (other == &function || !other->partial || other->partial->of != own.of) continue;
    mistakes.push_back(
        {.description = fmt::format("{} is given in place of {}", other->name, function.name),
         .instead = other});
    const ParameterForm taken = other->partial->form;
    if (!function.is_along_parameter() || !other->is_along_parameter() || taken == form) continue;
    mistakes.push_back({fmt::format("{} is taken for {}, and {} is given in place of {}",
                                    name_of(form), name_of(taken), other->name, function.name),
                        [taken](Point point) {
                          point.form = taken;
                          return point;
                        },
                        {},
                        other});
  }
  mistakes.push_back(
      {"the derivative is 0, as automatic differentiation gives it where the argument does not "
       "reach the value",
       {},
       [](std::complex<double> /*value*/) { return std::complex<double>{}; }});
}

/// The functions on whose arguments or scale the sources disagree.
void add_other_normalisations(const Function& function, Mistakes& mistakes) {
  const auto through = [&](std::string description, std::string_view id) {
    mistakes.push_back({std::move(description), [id](Point point) {
                          point.arguments[0] = rounded_truth(function_with_id(id), point).real();
                          return point;
                        }});
  };
  if (function.id == "jacobi_zeta") through("u is taken for the amplitude phi", "F");
  if (function.id == "jacobi_zeta-phi") through("the amplitude phi is taken for u", "am");
  if (function.name.starts_with("theta")) {
    mistakes.push_back(on_argument("z is multiplied by pi, as in Arb; the period must be pi, not 1",
                                   0, [](double x) { return x * half_turn; }));
  }
  if (function.arguments.back() == "q") {
    mistakes.push_back({"q is taken for exp(2 pi i tau); it must be exp(pi i tau)",
                        [last = function.arguments.size() - 1](Point point) {
                          const std::complex<double> root = std::sqrt(point.at(last));
                          point.arguments.at(last) = root.real();
                          if (point.is_complex(last)) point.set(last, root);
                          return point;
                        }});
  }
  if (function.arguments.back() == "w3") {
    mistakes.push_back({"w1 and w3 are taken for whole periods; they are halves", [](Point point) {
                          for (const std::size_t i : {1, 2}) point.set(i, point.at(i) / 2.0);
                          return point;
                        }});
  }
  if (function.id == "klein_j") {
    mistakes.push_back({"the result is J = j / 1728; j(i) must be 1728",
                        {},
                        [](std::complex<double> j) { return j / 1728.0; }});
  }
}

}  // namespace

std::vector<Mistake> usual_mistakes(const Function& function, ParameterForm form) {
  Mistakes mistakes;
  const std::size_t count = function.arguments.size();
  if (function.partial) add_derivative_mistakes(function, form, mistakes);
  if (function.takes_parameter()) add_parameter_mistakes(count - 1, form, mistakes);
  for (std::size_t i = 0; i < count; ++i) {
    const std::string_view name = function.arguments[i];
    if (name == "n" || name == "g2" || name == "g3") {
      const char* rule =
          name == "n" ? "the integrand has 1 - n sin^2" : "the cubic is 4 wp^3 - g2 wp - g3";
      mistakes.push_back(on_argument(fmt::format("the sign of {} is reversed; {}", name, rule), i,
                                     [](double x) { return -x; }));
    }
    if (name == "u" || name == "phi") add_angle_mistakes(name, i, mistakes);
  }
  add_swaps(function, form, mistakes);
  add_other_normalisations(function, mistakes);
  if (function.name == "am") {
    mistakes.push_back(on_value("the result is in degrees; it must be in radians",
                                [](double x) { return x / one_degree; }));
    for (const auto& [how, fold] : folds) mistakes.push_back(on_value(folded(how), fold));
  }
  return mistakes;
}

}  // namespace ellcheck
