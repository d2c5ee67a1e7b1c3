#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checks/formula/evaluation/calculator.hpp"
#include "checks/formula/evaluation/calculus.hpp"
#include "checks/formula/evaluation/model.hpp"

namespace ellcheck::audit {

/// Where a formula is evaluated.
struct Site {
  std::vector<Choice> choices;  ///< For the model's variables, or the first few of them.
  std::string convention;
};

/// What an evaluation met on its way.
struct Remarks {
  std::string_view infinite_constant;  ///< The first that is infinite in this case, such as "w3".
  bool lacks_convergence = false;      ///< Of a series or a limit.
  bool has_slow_series = false;
};

/// The values of a model's terms at one site and one precision.
class Evaluation {
 public:
  /// Like value(), it may throw OutOfWork.
  Evaluation(const Model& model, Calculator& calculator, const Site& site, Bits precision);

  [[nodiscard]] Approximation value(const Term& term);

  [[nodiscard]] const Remarks& remarks() const { return remarks_; }

 private:
  Approximation constant(const Term& term);
  Approximation calculus(const Term& term);
  Approximation operate(const Term& term, const UnaryFunction& body, const Approximation& first,
                        const Approximation& last);

  const Model* model_;
  Calculator* calculator_;
  std::string convention_;
  Bits precision_;
  std::vector<std::optional<Approximation>> slots_;
  Remarks remarks_;
};

}  // namespace ellcheck::audit
