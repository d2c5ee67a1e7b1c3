#include <algorithm>

#include "motion_odes/tape.hpp"
#include "reference/motions_foreign.hpp"

namespace ellcheck::reference::ode {
namespace {

using Polynomial = std::optional<std::vector<Real>>;

Polynomial polynomial_from(Operation operation, const Polynomial& a, const Polynomial& b,
                           Bits bits) {
  constexpr std::size_t most_terms = 17;
  // A term whose parameter is 0 may hold anything.
  if (operation == Operation::multiply && ((a && a->empty()) || (b && b->empty())))
    return std::vector<Real>{};
  if (!a || !b) return std::nullopt;
  std::vector<Real> result(a->size() + b->size(), Real::zero(bits));
  if (operation == Operation::add || operation == Operation::subtract) {
    std::ranges::copy(*a, result.begin());
    for (std::size_t j = 0; j < b->size(); ++j)
      result[j] += operation == Operation::add ? (*b)[j] : -(*b)[j];
  } else if (operation == Operation::multiply) {
    for (std::size_t i = 0; i < a->size(); ++i) {
      for (std::size_t j = 0; j < b->size(); ++j) result[i + j] += (*a)[i] * (*b)[j];
    }
  } else if (operation == Operation::divide && b->size() == 1) {
    for (std::size_t i = 0; i < a->size(); ++i) result[i] = (*a)[i] / b->front();
  } else {
    return std::nullopt;
  }
  while (!result.empty() && result.back().is_zero()) result.pop_back();
  return result.size() <= most_terms ? Polynomial{result} : std::nullopt;
}

}  // namespace

Polynomial as_polynomial(const Term& term, std::size_t variable, std::size_t variables, Bits bits) {
  const Tape<Real> tape{{{&term, 1}, variables}, 0, Real::zero(bits)};
  const Program& program = tape.program();
  std::vector<Polynomial> slots(program.varies.size());
  slots.at(variable) = {Real::zero(bits), Real{1, bits}};
  for (std::size_t slot = 0; slot < slots.size(); ++slot) {
    const Real& value = tape.slot(slot)[0];
    if (!program.varies[slot]) slots[slot].emplace(value.is_zero() ? 0 : 1, value);
  }
  for (const Program::Instruction& step : program.instructions)
    slots[step.target] = polynomial_from(step.operation, slots[step.left], slots[step.right], bits);
  return slots[program.results[0]];
}

}  // namespace ellcheck::reference::ode
