#include "checks/audit/judge/sweep.hpp"

#include <algorithm>
#include <cmath>

#include "checks/audit/judge/crossings.hpp"
#include "checks/audit/judge/descent.hpp"
#include "checks/audit/judge/edges.hpp"
#include "checks/audit/judge/jumps.hpp"
#include "checks/audit/judge/outwards.hpp"

namespace ellcheck::audit {
namespace {

/// Looked at before a cell is said to fail everywhere.
constexpr std::size_t points_of_a_failure = 4 * Sampler::strata;

class Sweeper {
 public:
  Sweeper(Prober& prober, const Sweep& sweep)
      : sweep_{&sweep}, trial_{prober, sweep}, edges_{prober.sampler(), sweep.lattice_case} {}

  std::map<std::string, Evidence> run() {
    const Sampler& sampler = trial_.sampler();
    const bool continuous = sampler.is_continuous(sweep_->lattice_case);
    const bool one_of_many = !sweep_->lattice_case.empty() && trial_.model().is_costly;
    const std::size_t least = std::max(sampler.combinations(), !continuous   ? 1
                                                               : one_of_many ? 3
                                                                             : Sampler::strata);
    while (index_ < least && !trial_.has_given_up()) next_generic();
    if (continuous && worth_more()) {
      try_ends();
      // An expansion need not be uniform: at a special point it may set in too late to be seen.
      for (Recipe& recipe : sampler.special(sweep_->lattice_case)) {
        if (!trial_.model().is_asymptotic && trial_.goes_on(2.25 * sweep_->work))
          trial_.attempt(std::move(recipe));
      }
    }
    while (continuous && index_ < sweep_->most_points && worth_more() &&
           (trial_.work() < 0.7 * sweep_->work || lacks_a_point()))
      next_generic();
    if (!trial_.has_given_up() && trial_.all_hold() && !trial_.footholds().empty()) search();
    return std::move(trial_.evidence());
  }

 private:
  void next_generic() { trial_.attempt(trial_.sampler().generic(sweep_->lattice_case, index_++)); }

  /// Conditions may have taken out most of the first points.
  [[nodiscard]] bool lacks_a_point() const {
    return !trial_.model().conditions.empty() && trial_.footholds().size() < Sampler::strata &&
           trial_.all_hold();
  }

  [[nodiscard]] bool worth_more() {
    if (trial_.has_given_up()) return false;
    // Invariants that the problem gives may yet reach another case.
    if (sweep_->lattice_case.empty() && trial_.model().g2) return true;
    const Evidence& evidence = trial_.evidence().begin()->second;
    if (evidence.agreeing.empty())
      return index_ < points_of_a_failure || (lacks_a_point() && !evidence.undecided);
    return !evidence.differing;
  }

  void try_all(std::vector<Recipe> recipes, double limit) {
    for (Recipe& recipe : recipes) {
      if (trial_.affords(limit)) trial_.attempt(std::move(recipe));
    }
  }

  void search() {
    try_closed_ends();
    for (const std::size_t variable : edges_.endless()) count_upwards(variable);
    try_all(edges_.whole_numbers_together(), trial_.after(0.25));
    try_all(edges_.corners(1e-3), trial_.after(0.4));
    if (!trial_.model().is_asymptotic) {
      try_all(edges_.corners(1e-9), trial_.after(0.15));
      try_all(edges_.far_points(), trial_.after(0.25));
    }
    look_for_jumps(trial_);
    look_for_crossings(trial_);
    // The cells of a lattice have too little work each to follow the kinks of an equation.
    if (trial_.footholds()[0].comparison.margin || sweep_->lattice_case.empty())
      descend(trial_, edges_);
  }

  /// These points are no more singular than their neighbours. So if a side has no value at one, it
  /// has none on a whole stretch of the range.
  void try_ends() {
    const std::size_t rounds = trial_.sampler().combinations();
    const double limit =
        std::max(4 * sweep_->work, trial_.affords(trial_.after(1)) ? trial_.after(1) : 0);
    for (const double fraction : {1e-3, 1e-9}) {
      const bool is_close = fraction < 1e-6;
      std::size_t tried = 0;
      for (Recipe& recipe : edges_.near_ends(fraction, rounds)) {
        const bool is_first_round = tried < 2 * edges_.intervals().size();
        if (!trial_.goes_on(!is_close && is_first_round ? limit : sweep_->work) ||
            (is_close && trial_.model().is_asymptotic))
          break;
        const Variable& variable =
            trial_.model().variables[edges_.intervals()[tried / 2 % edges_.intervals().size()]];
        const bool is_finite_end = !is_infinite(variable.values[tried++ % 2]);
        const Probe probe = trial_.attempt(std::move(recipe));
        const Comparison& comparison = probe.comparison;
        const bool is_borderline = probe.lattice_case.find('0') != std::string::npos;
        const bool has_no_value =
            comparison.diverges || probe.is(Comparison::Kind::valueless) ||
            (!is_close && comparison.remarks.divergence == Divergence::apparent);
        if (is_finite_end && !is_borderline && has_no_value)
          trial_.leave_open(probe, comparison.reason);
      }
    }
  }

  /// The claim names these points, so they are tried whatever they cost.
  void try_closed_ends() {
    for (Recipe& recipe : edges_.closed_ends()) {
      if (!trial_.all_hold()) return;
      const Probe probe = trial_.attempt(std::move(recipe));
      if (probe.recipe.aim == Recipe::Aim::stated && probe.is(Comparison::Kind::undecided) &&
          !probe.comparison.is_singular)
        trial_.leave_open(probe, probe.comparison.reason);
    }
  }

  /// As far as the work and the precision go. The evidence says how far that was.
  void count_upwards(std::size_t variable) {
    const double limit = trial_.after(0.7 / static_cast<double>(edges_.endless().size()));
    Probe last;
    for (Recipe& recipe : edges_.whole_numbers(variable)) {
      if (!trial_.goes_on(limit)) return;
      last = trial_.attempt(std::move(recipe));
      if (!last.is(Comparison::Kind::undecided) || last.comparison.is_singular) continue;
      if (last.recipe.aim == Recipe::Aim::stated &&
          last.comparison.remarks.divergence == Divergence::apparent)
        trial_.leave_open(last, last.comparison.reason);
      return;
    }
    if (last.is(Comparison::Kind::agrees) && last.comparison.margin)
      follow_outwards(trial_, {{last.recipe, {variable}}}, limit);
  }

  const Sweep* sweep_;
  Trial trial_;
  Edges edges_;
  std::size_t index_ = 0;  ///< Of the next ordinary point.
};

}  // namespace

std::map<std::string, Evidence> gather_evidence(Prober& prober, const Sweep& sweep) {
  return Sweeper{prober, sweep}.run();
}

}  // namespace ellcheck::audit
