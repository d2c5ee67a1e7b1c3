#include "checks/audit/judge/prober.hpp"

#include <algorithm>
#include <cmath>

namespace ellcheck::audit {

Prober::Prober(const Model& model, Calculator& calculator, std::uint64_t seed, double allowance,
               double spare_work)
    : model_{&model},
      calculator_{&calculator},
      sampler_{model, calculator, seed},
      comparer_{model, calculator, spare_work},
      end_{calculator.work() + allowance} {}

Probe Prober::probe(const Recipe& recipe, Comparer::Care care, double allowance,
                    const std::vector<std::string>& cases) {
  Probe probe{recipe};
  calculator_->set_deadline(std::min(end_, calculator_->work() + allowance));
  try {
    fill(probe, care, cases);
  } catch (const OutOfWork&) {
    probe.comparison = {.reason = "it needs more work than is allowed"};
  }
  calculator_->set_deadline(HUGE_VAL);
  return probe;
}

void Prober::fill(Probe& probe, Comparer::Care care, const std::vector<std::string>& cases) {
  const auto set_aside = [&](const char* reason) {
    probe.comparison = {.kind = Comparison::Kind::inapplicable, .reason = reason};
  };
  probe.site = sampler_.site(probe.recipe);
  if (!probe.site)
    return set_aside(model_->conditions.empty() ? "a range is empty or not real"
                                                : "no point meets the ranges and conditions");
  const Site& site = *probe.site;
  std::string key = sampler_.describe(site) + (care == Comparer::Care::confirm ? "!" : "?");
  if (model_->labels_other_lattices) key += site.convention->spelling();
  if (model_->g2) {
    // A small term, as in g3 = 1 + 1e-70, may decide the case, and Delta may have its square.
    const Bits depth =
        (sampler_.value(*model_->g2, site) * sampler_.value(*model_->g3, site)).depth;
    Evaluation evaluation{*model_, *calculator_, site,
                          depth <= 64 ? 128 : std::min<Bits>(4 * depth + 128, 4096)};
    const Approximation g2 = evaluation.value(*model_->g2);
    const Approximation g3 = evaluation.value(*model_->g3);
    probe.lattice_case = Calculator::case_of(g2, g3);
    if (!cases.empty() && std::count(cases.begin(), cases.end(), probe.lattice_case) == 0) {
      return set_aside("no point lies in the cases asked for");
    }
    for (std::size_t i = 0; i < labelled_constants; ++i) {
      if (!model_->labels[i]) continue;
      const std::optional<Approximation> constant =
          calculator_->constant(i, g2, g3, site.convention.get());
      if (!constant)
        return set_aside(probe.lattice_case.empty() ? "the invariants are not real"
                                                    : "the convention has no rule");
      key += to_text(constant->mid, 30) + " ";
    }
  }
  const auto [entry, fresh] = known_.try_emplace(key);
  if (fresh) {
    const double start = calculator_->work();
    entry->second.first = comparer_.compare(site, care);
    entry->second.second = calculator_->work() - start;
  }
  probe.comparison = entry->second.first;
  probe.work = entry->second.second + 100;
}

}  // namespace ellcheck::audit
