#include "checks/audit/judge/sweep.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ellcheck::audit {
namespace {

constexpr double work_of_generic_point = 3e6;
constexpr double work_of_special_point = 1e5;
/// Looked at before a cell is said to fail everywhere.
constexpr std::size_t points_of_a_failure = 4 * Sampler::strata;

class Sweeper {
 public:
  Sweeper(Prober& prober, const Sweep& sweep) : prober_{&prober}, sweep_{&sweep} {}

  std::map<std::string, Evidence> run() {
    const Sampler& sampler = prober_->sampler();
    const bool continuous = sampler.is_continuous(sweep_->lattice_case);
    const bool one_of_many = !sweep_->lattice_case.empty() && prober_->model().is_costly;
    const std::size_t least = std::max(sampler.combinations(), !continuous   ? 1
                                                               : one_of_many ? 3
                                                                             : Sampler::strata);
    std::size_t index = 0;
    const auto next_generic = [&] { record(sampler.generic(sweep_->lattice_case, index++), true); };
    while (index < least && !gave_up_) next_generic();
    if (!continuous) return std::move(evidence_);
    // An expansion need not be uniform: near a special point it may set in too late to be seen.
    if (worth_more(index) && !prober_->model().is_asymptotic) {
      try_ends();
      for (Recipe& recipe : sampler.special(sweep_->lattice_case)) {
        if (work_ < 2 * sweep_->work && all_hold()) record(std::move(recipe), false);
      }
    }
    while (index < sweep_->most_points && work_ < sweep_->work && worth_more(index)) next_generic();
    if (all_hold()) descend();
    if (all_hold() && tightest_) follow_to_ends();
    return std::move(evidence_);
  }

 private:
  [[nodiscard]] bool all_hold() const {
    return std::none_of(evidence_.begin(), evidence_.end(),
                        [](const auto& entry) { return entry.second.differing.has_value(); });
  }

  [[nodiscard]] bool worth_more(std::size_t done) const {
    if (gave_up_) return false;
    // Invariants that the problem gives may yet reach another case.
    if (sweep_->lattice_case.empty() && prober_->model().g2) return true;
    const Evidence& evidence = evidence_.begin()->second;
    if (evidence.agreeing.empty()) return done < points_of_a_failure;
    return !evidence.differing;
  }

  Probe record(Recipe recipe, bool generic) {
    using enum Comparison::Kind;
    recipe.convention = sweep_->convention;
    const auto try_with = [&](Comparer::Care care) {
      const double allowance =
          generic ? work_of_generic_point : work_of_special_point + 4 * sweep_->work;
      Probe probe = prober_->probe(recipe, care, allowance, sweep_->cases);
      if (!sweep_->lattice_case.empty()) probe.lattice_case = sweep_->lattice_case;
      work_ += std::max(probe.work, 100.0);
      return probe;
    };
    // Once a cell has its counterexample, further ones need no confirming.
    const bool refuted = !all_hold();
    Probe probe = try_with(refuted ? Comparer::Care::first_difference : Comparer::Care::confirm);
    if (refuted && !probe.is(agrees) && !evidence_[probe.lattice_case].differing)
      probe = try_with(Comparer::Care::confirm);
    if (!generic && !probe.site) return probe;

    Evidence& evidence = evidence_[probe.lattice_case];
    if (probe.is(agrees) &&
        probe.comparison.margin < (tightest_ ? tightest_->comparison.margin : 1) && generic)
      tightest_ = probe;
    // Very close to an end, the sides of a strict inequality may differ beyond any precision.
    const bool is_close =
        probe.recipe.near_end && probe.recipe.settings[*probe.recipe.near_end].closeness > 0;
    const bool is_doubtful = probe.comparison.at_pole || (is_close && probe.comparison.are_equal);
    if (probe.is(differs) && (generic || !is_doubtful)) {
      if (!evidence.differing) evidence.differing = probe;
      evidence.generic_differing += generic ? 1 : 0;
    } else if (!generic) {
      ++(probe.is(agrees) ? evidence.special_agreeing : evidence.passed_over);
    } else if (probe.is(agrees)) {
      evidence.agreeing.push_back(probe);
    } else if (probe.is(agrees_roughly)) {
      ++evidence.rough;
      evidence.reason = probe.comparison.reason;
    } else if (probe.is(undecided)) {
      if (!evidence.undecided) evidence.undecided = probe;
      gave_up_ = gave_up_ || prober_->is_spent() || probe.work > sweep_->work / 4;
    } else {
      evidence.valueless += probe.is(valueless) ? 1 : 0;
      evidence.reason = probe.comparison.reason;
    }
    return probe;
  }

  void leave_open(Probe probe, std::string reason) {
    probe.comparison.reason = std::move(reason);
    std::optional<Probe>& undecided = evidence_[probe.lattice_case].undecided;
    if (!undecided) undecided = std::move(probe);
  }

  /// These points are no more singular than their neighbours. So if a side has no value at one, it
  /// has none on a whole stretch of the range.
  void try_ends() {
    for (const double fraction : {1e-3, 1e-9}) {
      for (Recipe& recipe : prober_->sampler().near_ends(sweep_->lattice_case, fraction)) {
        if (work_ >= (fraction > 1e-6 ? 4 : 1) * sweep_->work || !all_hold()) break;
        const bool upper = recipe.settings[*recipe.near_end].fractions[0] > 0.5;
        const Variable& variable = prober_->model().variables[*recipe.near_end];
        const Probe probe = record(std::move(recipe), false);
        const bool is_finite_end = !variable.values[upper ? 1 : 0].text.ends_with("inf");
        const bool is_borderline = probe.lattice_case.find('0') != std::string::npos;
        if (is_finite_end && !is_borderline &&
            (probe.comparison.diverges || probe.is(Comparison::Kind::valueless)))
          leave_open(probe, probe.comparison.reason);
      }
    }
  }

  /// A side such as K(m) grows so slowly that it breaks a bound only far beyond any double.
  void follow_to_ends() {
    const double limit = work_ + sweep_->work;
    for (Recipe& recipe : prober_->sampler().near_ends(sweep_->lattice_case, 1e-9)) {
      std::vector<Probe> path;
      for (const int closeness : {40, 150, 550}) {
        if (work_ >= limit || !all_hold()) return;
        recipe.settings[*recipe.near_end].closeness = closeness;
        Probe probe = record(recipe, false);
        if (!probe.is(Comparison::Kind::agrees)) break;
        path.push_back(std::move(probe));
      }
      if (path.size() < 3) continue;
      const double first_loss = path[0].comparison.margin - path[1].comparison.margin;
      const double second_loss = path[1].comparison.margin - path[2].comparison.margin;
      if (first_loss > 0 && second_loss > 1.5 * first_loss)
        leave_open(path[2], "its margin falls ever faster towards the end of a range");
    }
  }

  /// An inequality may fail on a narrow part of a range, so follow its margin downhill.
  void descend() {
    if (!tightest_) return;
    Probe best = *tightest_;
    const double limit = work_ + sweep_->work;
    double step = 1.0 / 32;
    while (step > 1e-7 && work_ < limit && all_hold()) {
      const double margin = best.comparison.margin;
      for (std::size_t axis = 0; axis < 4 * best.recipe.settings.size(); ++axis) {
        Recipe recipe = best.recipe;
        Recipe::Setting& setting = recipe.settings[axis / 4];
        double& fraction = setting.fractions.at(axis / 2 % 2);
        if (setting.choice || fraction == 0) continue;
        fraction += axis % 2 == 0 ? step : -step;
        setting.digits = 10;
        if (fraction <= 0 || fraction >= 1) continue;
        Probe probe = record(std::move(recipe), false);
        if (probe.is(Comparison::Kind::agrees) && probe.comparison.margin < best.comparison.margin)
          best = std::move(probe);
      }
      if (!(best.comparison.margin < margin)) step /= 2;
    }
  }

  Prober* prober_;
  const Sweep* sweep_;
  std::map<std::string, Evidence> evidence_;
  std::optional<Probe> tightest_;
  double work_ = 0;
  bool gave_up_ = false;
};

}  // namespace

FormulaVerdict Evidence::verdict(const std::string& lattice_case) const {
  using enum FormulaVerdict;
  if (differing) return agreeing.empty() ? fails : conditional;
  if (this->undecided) return FormulaVerdict::undecided;
  // 0/0 is to be expected where roots meet or vanish. Elsewhere it leaves the question open.
  const bool borderline = lattice_case.find('0') != std::string::npos;
  // Invariants that the problem gives may reach a case at special points alone.
  if (3 * rough > agreeing.size()) return FormulaVerdict::undecided;
  if (agreeing.empty() && valueless == 0 && special_agreeing > 0) return holds;
  if (agreeing.empty() && (valueless == 0 || borderline)) return not_applicable;
  return 3 * valueless > agreeing.size() ? FormulaVerdict::undecided : holds;
}

std::string Evidence::note(const std::string& lattice_case) const {
  const FormulaVerdict result = verdict(lattice_case);
  if (result == FormulaVerdict::holds) {
    const std::size_t count = agreeing.size() + special_agreeing;
    const std::string others =
        passed_over + valueless == 0
            ? ""
            : fmt::format(" ({} more were singular or unsettled)", passed_over + valueless);
    return fmt::format("agrees at {} point{}{}", count, count == 1 ? "" : "s", others) +
           (rough == 0 ? ""
                       : fmt::format(", and to fewer digits at {} where a series is slow", rough));
  }
  if (differing) return "";
  return undecided ? undecided->comparison.reason : reason;
}

std::map<std::string, Evidence> gather_evidence(Prober& prober, const Sweep& sweep) {
  return Sweeper{prober, sweep}.run();
}

}  // namespace ellcheck::audit
