#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "motion_odes/program.hpp"

namespace ellcheck::reference::ode {

/// The Taylor coefficients of some terms, from those of their variables, by the recurrences of
/// automatic differentiation. Number is Real or double.
template <class Number>
class Tape {
 public:
  using Series = std::vector<Number>;

  /// `zero` has the precision.
  Tape(Program program, std::size_t order, const Number& zero);

  [[nodiscard]] const Program& program() const { return program_; }
  [[nodiscard]] Series& slot(std::size_t index) { return series_[index]; }
  [[nodiscard]] const Series& slot(std::size_t index) const { return series_[index]; }
  [[nodiscard]] const Series& result(std::size_t index) const {
    return series_[program_.results[index]];
  }

  /// Finds coefficient k of every term. The lower ones, and the variables' k-th, must be there.
  void advance(std::size_t k);
  /// The terms' values for these values of the variables.
  void evaluate(std::span<const Number> variables);
  /// The series of the solution through `state`, where the terms are the variables' rates. False if
  /// a coefficient is not finite.
  [[nodiscard]] bool solve_through(std::span<const Number> state);

 private:
  void run(const Program::Instruction& instruction, std::size_t k);
  void multiply(const Program::Instruction& instruction, std::size_t k);
  void follow_chain(const Program::Instruction& instruction, std::size_t k);
  /// sum_ = the sum of a[j] b[k - j] for first <= j < end.
  void convolve(const Series& a, const Series& b, std::size_t first, std::size_t end,
                std::size_t k);

  Program program_;  ///< Without the instructions that do not vary.
  Number zero_;
  Number sum_;
  std::vector<Series> series_;
};

extern template class Tape<Real>;
extern template class Tape<double>;

}  // namespace ellcheck::reference::ode
