#pragma once

#include <map>
#include <optional>
#include <string>

#include "checks/audit/judge/compare.hpp"
#include "checks/audit/judge/sampler.hpp"

namespace ellcheck::audit {

/// A formula, tried at one point.
struct Probe {
  Recipe recipe;
  std::optional<Site> site;  ///< None if the recipe gives no point in the ranges.
  std::string lattice_case;  ///< Empty unless the formula is about a lattice.
  Comparison comparison;
  double work = 0;  ///< That it took when it was first computed.
  /// What refutes the formula between this point and its neighbours, where no one point shows it.
  std::string between;

  [[nodiscard]] bool is(Comparison::Kind kind) const { return comparison.kind == kind; }
};

/// Tries one formula at points. Conventions that give it the same constants share the answer.
class Prober {
 public:
  /// All its probes together may take `allowance` of work. Later ones are undecided.
  /// `spare_work` is as for a Comparer.
  Prober(const Model& model, Calculator& calculator, std::uint64_t seed, double allowance,
         double spare_work = 0);

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] const Sampler& sampler() const { return sampler_; }
  [[nodiscard]] Calculator& calculator() const { return *calculator_; }
  [[nodiscard]] bool is_spent() const { return calculator_->work() >= end_; }

  /// A point whose case is not among `cases`, unless there are none, is inapplicable.
  [[nodiscard]] Probe probe(const Recipe& recipe, Comparer::Care care, double allowance,
                            const std::vector<std::string>& cases = {});

 private:
  void fill(Probe& probe, Comparer::Care care, const std::vector<std::string>& cases);

  const Model* model_;
  Calculator* calculator_;
  Sampler sampler_;
  Comparer comparer_;
  double end_;
  std::map<std::string, std::pair<Comparison, double>> known_;
};

}  // namespace ellcheck::audit
