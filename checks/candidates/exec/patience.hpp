#pragma once

#include <map>
#include <mutex>
#include <set>
#include <span>
#include <utility>

#include "checks/catalogue/function.hpp"
#include "checks/support/process_clock.hpp"

namespace ellcheck {

/// A loop that waits for convergence never ends on NaN, so hangs come in these kinds.
enum class InputKind { finite, infinite, nan };

[[nodiscard]] InputKind input_kind(const Point& point);

/// What follows if the program is stopped.
enum class Stake {
  first_try,  ///< Its work on a whole table is lost.
  search,     ///< The table, which is suspect already, is split further.
  verdict,    ///< It is said to hang at this one row.
};

/// How long to wait for one program. Only its own time counts, so a loaded machine makes no hang.
/// Its first hang at a finite input gets the whole timeout, and each that is like a known one gets
/// less. Safe from several threads.
class Patience {
 public:
  explicit Patience(Seconds timeout) : timeout_{timeout} {}

  [[nodiscard]] bool has_run_out(const Functions& functions, InputKind kind, Stake stake,
                                 const Wait& wait) const;

  void note_answer(const Functions& functions, const TimeSpent& longest_silence);
  void note_hang(const Function& function, InputKind kind);

 private:
  /// The silence that is allowed in any case, as a share of the timeout. 1 for no other limit.
  [[nodiscard]] double share(const Functions& functions, InputKind kind, Stake stake) const;
  [[nodiscard]] TimeSpent usual_silence(const Functions& functions) const;

  Seconds timeout_;
  mutable std::mutex mutex_;
  std::map<const Function*, TimeSpent> silences_;  ///< The longest that ended in an answer.
  std::set<std::pair<const Function*, InputKind>> hangs_;
};

}  // namespace ellcheck
