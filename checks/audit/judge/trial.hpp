#pragma once

#include <map>
#include <string>
#include <vector>

#include "checks/audit/judge/sweep.hpp"

namespace ellcheck::audit {

/// The points of one sweep so far, and the work that they took.
class Trial {
 public:
  Trial(Prober& prober, const Sweep& sweep) : prober_{&prober}, sweep_{&sweep} {}

  /// Tries the formula at a point, and counts the outcome.
  Probe attempt(Recipe recipe);
  void leave_open(const Probe& probe, std::string why);
  /// For a fault that lies between this point and its neighbours.
  void refute(Probe probe, std::string between);
  /// A foothold with its values rounded to five places, apart from those beside an end.
  [[nodiscard]] Recipe rounded(const Probe& probe) const;
  void charge(double work) { work_ += work; }

  /// The work so far, and so many times the sweep's own allowance on top.
  [[nodiscard]] double after(double shares) const { return work_ + shares * sweep_->work; }
  /// Whether no counterexample is known, and the work is below the limit.
  [[nodiscard]] bool goes_on(double limit) const { return work_ < limit && all_hold(); }
  /// Likewise, after one more point of the usual cost.
  [[nodiscard]] bool affords(double limit) const { return goes_on(limit - least_work_); }
  [[nodiscard]] bool all_hold() const;
  [[nodiscard]] bool has_given_up() const { return gave_up_; }
  [[nodiscard]] double work() const { return work_; }

  [[nodiscard]] Prober& prober() const { return *prober_; }
  [[nodiscard]] const Model& model() const { return prober_->model(); }
  [[nodiscard]] const Sampler& sampler() const { return prober_->sampler(); }
  /// The agreeing points from which a search can move: their fractions alone fix them.
  [[nodiscard]] const std::vector<Probe>& footholds() const { return footholds_; }
  [[nodiscard]] std::map<std::string, Evidence>& evidence() { return evidence_; }

 private:
  Prober* prober_;
  const Sweep* sweep_;
  std::map<std::string, Evidence> evidence_;  ///< By case.
  std::vector<Probe> footholds_;
  double work_ = 0;
  double least_work_ = 0;  ///< Of an ordinary point that agrees.
  bool gave_up_ = false;
};

/// Whether a variable can take values in between.
[[nodiscard]] inline bool is_continuous(const Variable& variable) {
  return variable.domain != Variable::Domain::list &&
         variable.domain != Variable::Domain::invariant;
}

/// The same text for points between which a search can move without a step.
[[nodiscard]] std::string sheet_of(const Probe& probe);

}  // namespace ellcheck::audit
