#include "motion_odes/tape.hpp"
#include "reference/motions_foreign.hpp"

namespace ellcheck::reference::ode {

struct PlainTerms::Compiled {
  Tape<double> tape;
};

PlainTerms::PlainTerms(std::span<const Term> terms, std::size_t variables)
    : compiled_{std::make_unique<Compiled>(Compiled{{{terms, variables}, 0, 0.0}})} {}

PlainTerms::~PlainTerms() = default;

void PlainTerms::evaluate(std::span<const double> variables, std::span<double> values) {
  compiled_->tape.evaluate(variables);
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = compiled_->tape.result(i)[0];
}

}  // namespace ellcheck::reference::ode
