#pragma once

#include <cfenv>

namespace ellcheck {

/// The state of a thread on which arithmetic depends: the processor's rounding, traps and
/// flushing of subnormals, and MPFR's exponent range, defaults and flags. A program that links the
/// checks may have set any of them; linking with -ffast-math turns flushing on.
class NumericalMode {
 public:
  class Scope;

  /// That of the calling thread.
  [[nodiscard]] static NumericalMode current();
  /// What the checks need: IEEE 754's defaults, and MPFR's widest range.
  [[nodiscard]] static NumericalMode own();

 private:
  void apply() const;

  bool default_environment_ = true;  ///< FE_DFL_ENV need not point to anything that can be copied.
  std::fenv_t environment_{};
  long least_exponent_ = 0;
  long greatest_exponent_ = 0;
  long precision_ = 0;
  int rounding_ = 0;
  unsigned flags_ = 0;
};

/// Puts the thread into a mode, and back at the end of the scope.
class NumericalMode::Scope {
 public:
  explicit Scope(const NumericalMode& mode) : before_{current()} { mode.apply(); }
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
  ~Scope() { before_.apply(); }

 private:
  NumericalMode before_;
};

}  // namespace ellcheck
