#include "motion_odes/tape.hpp"

#include <numeric>
#include <utility>

#include "motion_odes/arithmetic.hpp"
#include "motion_odes/convolution.hpp"

namespace ellcheck::reference::ode {

template <class Number>
Tape<Number>::Tape(Program program, std::size_t order, const Number& zero)
    : program_{std::move(program)},
      zero_{zero},
      sum_{zero},
      series_(program_.varies.size(), Series(order + 1, zero)) {
  for (const auto& [slot, value] : program_.constants) in_place::set(series_[slot][0], value);
  for (Program::Instruction& instruction : std::exchange(program_.instructions, {})) {
    if (program_.varies[instruction.target]) {
      program_.instructions.push_back(std::move(instruction));
    } else {
      run(instruction, 0);
    }
  }
}

template <class Number>
void Tape<Number>::advance(std::size_t k) {
  for (const Program::Instruction& instruction : program_.instructions) run(instruction, k);
}

template <class Number>
void Tape<Number>::evaluate(std::span<const Number> variables) {
  for (std::size_t i = 0; i < variables.size(); ++i) in_place::set(series_[i][0], variables[i]);
  advance(0);
}

template <class Number>
bool Tape<Number>::solve_through(std::span<const Number> state) {
  for (std::size_t i = 0; i < state.size(); ++i) in_place::set(series_[i][0], state[i]);
  for (std::size_t k = 0; k + 1 < series_[0].size(); ++k) {
    advance(k);
    for (std::size_t i = 0; i < state.size(); ++i) {
      in_place::divide(series_[i][k + 1], result(i)[k], k + 1);
      if (!in_place::is_finite(series_[i][k + 1])) return false;
    }
  }
  return true;
}

template <class Number>
void Tape<Number>::run(const Program::Instruction& instruction, std::size_t k) {
  const Series& a = series_[instruction.left];
  const Series& b = series_[instruction.right];
  Series& target = series_[instruction.target];
  switch (instruction.operation) {
    case Operation::add:
      return in_place::add(target[k], a[k], b[k]);
    case Operation::subtract:
      return in_place::subtract(target[k], a[k], b[k]);
    case Operation::multiply:
      return multiply(instruction, k);
    case Operation::divide:
      convolve(target, b, 0, program_.varies[instruction.right] ? k : 0, k);
      in_place::subtract(sum_, a[k], sum_);
      return in_place::divide(target[k], sum_, b[0]);
    case Operation::slope:
      return in_place::multiply(target[k], a[k], k);
    default:
      if (k > 0) return follow_chain(instruction, k);
      if (instruction.function != nullptr)
        return in_place::apply(target[0], *instruction.function, a[0]);
      if (instruction.operation == Operation::power) return in_place::power(target[0], a[0], b[0]);
      return in_place::angle(target[0], a[0], b[0]);
  }
}

template <class Number>
void Tape<Number>::multiply(const Program::Instruction& instruction, std::size_t k) {
  const Series& a = series_[instruction.left];
  const Series& b = series_[instruction.right];
  Number& target = series_[instruction.target][k];
  if (k == 0 || !program_.varies[instruction.left]) {
    in_place::multiply(target, a[0], b[k]);
  } else if (!program_.varies[instruction.right]) {
    in_place::multiply(target, a[k], b[0]);
  } else if (instruction.left != instruction.right) {
    convolve(a, b, 0, k + 1, k);
    in_place::set(target, sum_);
  } else {  // The terms of a square come in equal pairs.
    convolve(a, a, 0, (k + 1) / 2, k);
    in_place::add(target, sum_, sum_);
    if (k % 2 == 1) return;
    in_place::multiply(sum_, a[k / 2], a[k / 2]);
    in_place::add(target, target, sum_);
  }
}

template <class Number>
void Tape<Number>::follow_chain(const Program::Instruction& instruction, std::size_t k) {
  Number& target = series_[instruction.target][k];
  in_place::set(target, zero_);
  for (const auto [slope, derivative] : instruction.chain) {
    convolve(series_[slope], series_[derivative], 1, k + 1, k);
    in_place::add(target, target, sum_);
  }
  in_place::divide(target, target, k);
}

template <class Number>
void Tape<Number>::convolve(const Series& a, const Series& b, std::size_t first, std::size_t end,
                            std::size_t k) {
  const auto left = std::span{a}.subspan(first, end - first);
  const auto right = std::span{b}.subspan(k + 1 - end, end - first);
  if constexpr (std::is_same_v<Number, Real>) {
    ode::convolve(left, right, sum_);
  } else {
    sum_ = std::inner_product(left.begin(), left.end(), right.rbegin(), 0.0);
  }
}

template class Tape<Real>;
template class Tape<double>;

}  // namespace ellcheck::reference::ode
