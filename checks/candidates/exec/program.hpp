#pragma once

#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <set>
#include <span>
#include <vector>

#include "checks/candidates/exec/exchange.hpp"
#include "checks/candidates/exec/exec_candidate.hpp"
#include "checks/candidates/exec/patience.hpp"

namespace ellcheck {

/// The processes of a user's program (docs/candidates.md). Safe from several threads. The functions
/// and points are as for Candidate::evaluate, and there is at least one of each.
class Program {
 public:
  explicit Program(const ExecOptions& options);
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;
  ~Program() { end_living(); }

  /// Asks a living process, if the program has said that it stays alive. A malfunction always
  /// comes from a process that had this table alone, so that it can be replayed.
  [[nodiscard]] Exchange ask(const Functions& functions, std::span<const Point> points);

  /// Starts a process for this table, which is a part of one that failed, or a trial.
  [[nodiscard]] Exchange ask_afresh(const Functions& functions, std::span<const Point> points);

  void end_living();

 private:
  Exchange run_once(const Functions& functions, std::span<const Point> points, Stake stake);
  /// Nothing if it is not known to stay alive for these functions.
  std::optional<Exchange> ask_living(const Functions& functions, std::span<const Point> points);
  [[nodiscard]] ProcessLimits limits(const Functions& functions, std::span<const Point> points,
                                     Stake stake) const;

  std::string line_;
  Remark remark_;
  Seconds timeout_;
  Patience patience_;

  std::mutex mutex_;
  /// A wrapper may hand each function to another program, so each has to say it for itself.
  std::set<const Function*> stays_alive_for_;
  bool fails_alive_ = false;
  std::vector<std::unique_ptr<Process>> idle_;
  std::uint64_t tables_ = 0;
};

}  // namespace ellcheck
