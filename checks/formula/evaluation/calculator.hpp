#pragma once

#include <exception>
#include <limits>
#include <optional>
#include <reference/evaluator.hpp>
#include <string>
#include <unordered_map>
#include <vector>

#include "checks/catalogue/conventions/convention.hpp"
#include "checks/formula/evaluation/builtins.hpp"

namespace ellcheck::audit {

/// An evaluation has used up the work allowed for it.
struct OutOfWork : std::exception {};

/// Values that are computed together, as the columns of a motion are.
struct Answer {
  std::vector<Approximation> values;
  std::string why_stopped;  ///< Of an integration that does not reach its time.
};

/// Calls the reference for the formulas of one thread, remembers its answers and counts the work.
/// Work is counted and not timed, so that a verdict does not depend on the machine.
class Calculator {
 public:
  [[nodiscard]] Approximation call(const Builtin& builtin, std::span<const Approximation> arguments,
                                   Bits precision);

  /// Why the last call has no value, if it is of a motion whose integration stops. Otherwise empty.
  [[nodiscard]] std::string_view why_stopped() const { return why_stopped_; }

  /// Entry `index` of lattice_constants. None if the convention has no rule for it here, or
  /// if the invariants are not real.
  [[nodiscard]] std::optional<Approximation> constant(std::size_t index, const Approximation& g2,
                                                      const Approximation& g3,
                                                      const Convention* convention);

  /// None if the invariants are not real.
  [[nodiscard]] static std::optional<reference::LatticeSigns> signs_of(const Approximation& g2,
                                                                       const Approximation& g3);
  /// "(+,-)", or empty if the invariants are not real.
  [[nodiscard]] static std::string case_of(const Approximation& g2, const Approximation& g3);

  /// Counts work of about `cost` microseconds at 128 bits. Throws OutOfWork past the deadline.
  void charge(double cost, Bits precision);
  [[nodiscard]] double work() const { return work_; }
  [[nodiscard]] double deadline() const { return deadline_; }
  void set_deadline(double work) { deadline_ = work; }

 private:
  template <class Compute>
  const Answer& remembered(std::string_view name, std::span<const Approximation> arguments,
                           Compute compute);
  Approximation special(const Builtin& builtin, std::span<const Complex> arguments, Bits precision);

  reference::Evaluator evaluator_;
  std::unordered_map<std::string, Answer> memory_;
  std::string why_stopped_;
  double work_ = 0;
  double deadline_ = std::numeric_limits<double>::infinity();
};

}  // namespace ellcheck::audit
