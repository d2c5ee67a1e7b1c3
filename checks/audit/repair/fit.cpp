#include "checks/audit/repair/fit.hpp"

#include <algorithm>
#include <array>

#include "checks/formula/evaluation/evaluation.hpp"
#include "checks/formula/evaluation/limits.hpp"
#include "checks/formula/language/tree.hpp"

namespace ellcheck::audit {
namespace {

constexpr int most_steps = 10;
/// At 2^-100 from its limit, the next term of an expansion no longer moves a coefficient.
constexpr long expansion_bits = 100;
constexpr const char* fitted_name = "fitted_number";

TermPtr number_term(const Complex& value) { return finished({.number = value}); }

/// By how much the relation that has the unknown is missed.
class Residual {
 public:
  Residual(const Problem& point, Calculator& calculator, Bits precision)
      : model_{compile(point)},
        calculator_{&calculator},
        precision_{precision},
        wanted_bits_{precision / 2} {
    site_.convention = point.conventions.empty() ? convention_named("dlmf") : point.conventions[0];
    for (const Variable& variable : model_.variables) {
      if (variable.name == fitted_name) unknown_ = site_.choices.size();
      site_.choices.push_back(variable.values.empty() ? decimal_choice("0") : variable.values[0]);
    }
    for (const Relation& relation : model_.relations) {
      if (unknown_ &&
          (relation.left->uses | relation.right->uses)[model_.variables[*unknown_].slot])
        relation_ = relation;
    }
  }

  /// None if it has no value, or no precision shows one.
  std::optional<Complex> operator()(const Real& number) {
    if (!unknown_ || !relation_.left) return std::nullopt;
    site_.choices[*unknown_].term = number_term(number);
    const bool is_order = relation_.left->kind == Term::Kind::growth;
    if (is_order) precision_ = std::max<Bits>(precision_, 512);
    for (; precision_ <= 4096; precision_ *= 2) {
      Evaluation evaluation{model_, *calculator_, site_, precision_};
      const Approximation gap =
          is_order ? ratio_near_limit(evaluation)
                   : evaluation.value(*relation_.left) - evaluation.value(*relation_.right);
      const Real scale = is_order ? Real{1, 53} : size_of(gap.mid) + 1;
      if (gap.is_finite() && ldexp(gap.error, is_order ? 30 : wanted_bits_) < scale) return gap.mid;
      if (!gap.is_finite() && gap.kind != Approximation::Kind::unknown) break;
    }
    return std::nullopt;
  }

 private:
  Approximation ratio_near_limit(Evaluation& evaluation) const {
    Term ratio = *relation_.left;
    ratio.kind = Term::Kind::substitution;
    const Approximation limit = evaluation.value(*ratio.operands[1]);
    ratio.operands[1] =
        number_term(approaching(limit, ratio.order, 1, expansion_bits, precision_).mid);
    return evaluation.value(ratio);
  }

  Model model_;
  Calculator* calculator_;
  Bits precision_;
  Bits wanted_bits_;
  Site site_;
  std::optional<std::size_t> unknown_;  ///< Among the variables.
  Relation relation_;
};

}  // namespace

std::optional<Real> fitted_number(Problem point, double guess, Bits precision,
                                  Calculator& calculator) {
  point.formula = native_text(replaced(
      parse_formula(point.formula).tree,
      [](const Syntax& piece) {
        return piece.kind == Syntax::Kind::number && piece.text == fitted_mark;
      },
      [](const Syntax&) { return name_node(fitted_name); }));
  point.at.push_back(std::string{fitted_name} + " = 0");
  Residual residual{point, calculator, precision};
  std::array<Complex, 3> x;
  std::array<Complex, 3> y;
  Real next{guess, precision};
  for (int step = 0; step < most_steps; ++step) {
    const std::optional<Complex> value = residual(next);
    if (!value) return std::nullopt;
    std::rotate(x.begin(), x.begin() + 1, x.end());
    std::rotate(y.begin(), y.begin() + 1, y.end());
    x[2] = next;
    y[2] = *value;
    if (step < 2) {
      next = next * 1.1372 + 0.2931;  // No simple number, which might be the answer.
      continue;
    }
    // The zero of the quotient of two linear functions through three points: exact at once for a
    // factor, a term or a divisor.
    const Complex slope = (y[1] - y[2]) / (x[1] - x[2]);
    const Complex bend = ((y[0] - y[2]) / (x[0] - x[2]) - slope) / (y[0] - y[1]);
    const Complex zero = x[2] - y[2] / (slope - y[1] * bend);
    if (!zero.is_finite()) return std::nullopt;
    const Real scale = std::max(abs(zero.re), Real{1e-3, 53});
    if (abs(zero.im) > scale * 1e-3) return std::nullopt;
    if (abs(zero - x[2]) <= scale * 1e-24) return abs(zero.re) < 1e-24 ? Real{} : zero.re;
    next = {zero.re, precision};
  }
  return std::nullopt;
}

}  // namespace ellcheck::audit
