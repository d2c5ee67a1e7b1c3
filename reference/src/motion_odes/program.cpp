#include "motion_odes/program.hpp"

#include <map>
#include <tuple>

namespace ellcheck::reference::ode {
namespace {

class Compiler {
 public:
  Compiler(Program& program, Program::Purpose purpose) : program_{&program}, purpose_{purpose} {}

  std::size_t compile(const Term& term) {
    const Term::Node& node = term.node();
    if (node.operation == Operation::variable) return node.variable;
    if (const auto known = compiled_.find(&node); known != compiled_.end()) return known->second;
    kept_.push_back(term);
    if (node.constant) return compiled_[&node] = constant(*node.constant);
    const std::size_t left = compile(node.operands.front());
    const std::size_t right = compile(node.operands.back());
    return compiled_[&node] = emit(node.operation, left, right, node.function);
  }

 private:
  std::size_t new_slot(bool varies) {
    program_->varies.push_back(varies);
    return program_->varies.size() - 1;
  }

  std::size_t constant(const Real& value) {
    for (const auto& [slot, known] : program_->constants) {
      if (known == value && !value.is_zero()) return slot;
    }
    return program_->constants.emplace_back(new_slot(false), value).first;
  }

  /// Coefficient k of a function needs only lower ones of its derivative, which may therefore come
  /// later in the list, and depend on the function itself.
  std::size_t emit(Operation operation, std::size_t left, std::size_t right,
                   const Elementary* function = nullptr) {
    const std::tuple key{operation, left, right, function == nullptr ? "" : function->name};
    if (const auto known = emitted_.find(key); known != emitted_.end()) return known->second;
    const bool varies = program_->varies[left] || program_->varies[right];
    const std::size_t target = emitted_[key] = new_slot(varies);
    Program::Instruction instruction{operation, left, right, target, function};
    const auto partials = varies && purpose_ == Program::Purpose::series
                              ? partial_derivatives(instruction)
                              : std::vector<std::pair<std::size_t, Term>>{};
    for (const auto& partial : partials)
      instruction.chain.push_back({emit(Operation::slope, partial.first, partial.first)});
    const std::size_t place = program_->instructions.size();
    program_->instructions.push_back(std::move(instruction));
    for (std::size_t i = 0; i < partials.size(); ++i) {
      const std::size_t derivative = compile(partials[i].second);
      program_->instructions[place].chain[i].derivative = derivative;
    }
    if (!partials.empty() || (operation == Operation::divide && program_->varies[right]))
      program_->transcendental.push_back(target);
    if (operation == Operation::atan2 || (function != nullptr && function->derivative == nullptr))
      program_->switches.push_back(left);
    return target;
  }

  /// For each operand of an operation that goes by the chain rule.
  static std::vector<std::pair<std::size_t, Term>> partial_derivatives(
      const Program::Instruction& instruction) {
    const Term a = Term::variable(instruction.left);
    const Term b = Term::variable(instruction.right);
    const Term value = Term::variable(instruction.target);
    if (instruction.operation == Operation::power) return {{instruction.left, b * value / a}};
    if (instruction.operation == Operation::atan2) {
      const Term square = a * a + b * b;
      return {{instruction.left, b / square}, {instruction.right, -a / square}};
    }
    if (instruction.function == nullptr || instruction.function->derivative == nullptr) return {};
    return {{instruction.left, instruction.function->derivative(a, value)}};
  }

  Program* program_;
  Program::Purpose purpose_;
  std::map<const Term::Node*, std::size_t> compiled_;
  std::vector<Term> kept_;  ///< So that no address in `compiled_` is used again.
  std::map<std::tuple<Operation, std::size_t, std::size_t, std::string_view>, std::size_t> emitted_;
};

}  // namespace

Program::Program(std::span<const Term> terms, std::size_t variables, Purpose purpose)
    : varies(variables, true) {
  Compiler compiler{*this, purpose};
  for (const Term& term : terms) results.push_back(compiler.compile(term));
}

}  // namespace ellcheck::reference::ode
