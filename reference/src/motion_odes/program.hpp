#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "motion_odes/term.hpp"

namespace ellcheck::reference::ode {

/// Some terms as a list of operations on numbered slots, of which the variables are the first.
/// What is written twice is computed once.
struct Program {
  /// The slots of a slope and of a partial derivative, whose product is a term of the chain rule.
  struct Link {
    std::size_t slope = 0;
    std::size_t derivative = 0;
  };
  struct Instruction {
    Operation operation = Operation::add;
    std::size_t left = 0;
    std::size_t right = 0;
    std::size_t target = 0;
    const Elementary* function = nullptr;
    std::vector<Link> chain;
  };
  enum class Purpose { values, series };

  Program(std::span<const Term> terms, std::size_t variables, Purpose purpose = Purpose::values);

  std::vector<bool> varies;  ///< For each slot.
  std::vector<std::pair<std::size_t, Real>> constants;
  std::vector<Instruction> instructions;
  std::vector<std::size_t> results;
  /// A term may jump where one of these changes its sign.
  std::vector<std::size_t> switches;
  /// The quotients and functions. Each has singularities and a scale of its own.
  std::vector<std::size_t> transcendental;
};

}  // namespace ellcheck::reference::ode
