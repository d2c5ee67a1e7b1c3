#pragma once

#include "checks/trajectories/diagnosis/fit.hpp"

namespace ellcheck::trajectory {

/// A suspect that explains a run.
struct Cause {
  /// Whether the method's own error could look the same.
  enum class Mimicry { excluded, possible, likely };

  Finding finding;
  double misfit = 0;  ///< What it leaves, on short legs and on the whole run.
  int digits = 0;     ///< Of its fitted value, if it has one.
  double error_left = NAN;
  Mimicry mimicry = Mimicry::excluded;
};

/// Tries suspects on one run. It is safe to share between threads.
class Examination {
 public:
  /// The patient must have three rows or more, and outlive it.
  explicit Examination(const Patient& patient);

  /// The run as it is written.
  [[nodiscard]] const Reading& plain() const { return plain_; }
  /// Whether the errors are large enough to show anything.
  [[nodiscard]] bool is_possible() const;
  /// Whether a reading takes away a good part of the error on short legs, if not all.
  [[nodiscard]] bool is_promising(const Reading& reading) const;

  /// Whether the suspect explains the run, on top of `base`.
  [[nodiscard]] std::optional<Cause> examine(const Reading& base, const Suspect& suspect) const;

 private:
  enum class Scope { whole_run, short_legs };

  [[nodiscard]] const Legs& legs_of(Scope scope) const;
  [[nodiscard]] bool explains(const MissesAt& misses_at, double value, Scope scope) const;
  [[nodiscard]] Cause cause_from(const MissesAt& misses_at, double value, Scope scope,
                                 Finding finding) const;
  [[nodiscard]] std::optional<Cause> examine_convention(const MissesAt& misses_at,
                                                        const Suspect& suspect) const;
  [[nodiscard]] std::optional<Cause> examine_number(const MissesAt& misses_at,
                                                    const Suspect& suspect,
                                                    const Suspect::Unknown& unknown,
                                                    Scope scope) const;
  [[nodiscard]] bool is_beyond_order(int order) const;
  [[nodiscard]] Cause::Mimicry mimicry_of(const Misses& left, double luck, bool is_usual) const;

  const Patient* patient_;
  Reading plain_;
  Course course_;
  // As the run is written. They are empty where no motion reaches the end.
  Misses on_whole_;
  Misses on_short_legs_;
  std::vector<Stage> stages_of_whole_;
  std::vector<Stage> stages_of_legs_;
};

}  // namespace ellcheck::trajectory
