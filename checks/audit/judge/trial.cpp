#include "checks/audit/judge/trial.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace ellcheck::audit {
namespace {

constexpr double work_of_generic_point = 3e6;
constexpr double work_of_special_point = 1e5;

}  // namespace

Probe Trial::attempt(Recipe recipe) {
  using enum Comparison::Kind;
  const bool generic = recipe.aim == Recipe::Aim::ordinary;
  const double allowance = generic || recipe.aim == Recipe::Aim::stated ? work_of_generic_point
                           : recipe.aim == Recipe::Aim::extreme
                               ? work_of_special_point + sweep_->work / 2
                               : work_of_special_point + 4 * sweep_->work;
  recipe.convention = sweep_->convention;
  const auto try_with = [&](Comparer::Care care) {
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

  evidence_[probe.lattice_case].add(probe);
  if (generic && probe.is(undecided))
    gave_up_ = gave_up_ || prober_->is_spent() || probe.work > sweep_->work / 4;
  gave_up_ = gave_up_ || (sweep_->stops_at_failure && !all_hold());
  if (generic && probe.is(agrees))
    least_work_ = least_work_ == 0 ? probe.work : std::min(least_work_, probe.work);
  bool is_free = probe.is(agrees);
  for (std::size_t i = 0; i < recipe.settings.size(); ++i) {
    const Recipe::Setting& setting = recipe.settings[i];
    const bool is_pinned = setting.choice || setting.at_end || setting.closeness > 0;
    is_free = is_free && !(is_pinned && is_continuous(model().variables[i]));
  }
  if (is_free) footholds_.push_back(probe);
  return probe;
}

void Trial::leave_open(const Probe& probe, std::string why) {
  evidence_[probe.lattice_case].leave_open(probe, std::move(why));
}

void Trial::refute(Probe probe, std::string between) {
  probe.comparison.kind = Comparison::Kind::differs;
  probe.between = std::move(between);
  std::optional<Probe>& differing = evidence_[probe.lattice_case].differing;
  if (!differing) differing = std::move(probe);
}

Recipe Trial::rounded(const Probe& probe) const {
  Recipe recipe = probe.recipe;
  recipe.aim = Recipe::Aim::landmark;
  const auto part = [](double x) { return std::round(x * 1e5) / 1e5 + 0.0; };
  for (std::size_t i = 0; i < recipe.settings.size(); ++i) {
    Recipe::Setting& setting = recipe.settings[i];
    if (setting.choice || std::abs(setting.fractions[0] - 0.5) > 0.4999) continue;
    const std::complex<double> z =
        probe.site.value().choices[i].term->number.rounded(53).to_double();
    setting.choice =
        decimal_choice(z.imag() == 0 ? fmt::format("{}", part(z.real()))
                                     : fmt::format("{}{:+}i", part(z.real()), part(z.imag())));
  }
  return recipe;
}

bool Trial::all_hold() const {
  return std::ranges::none_of(evidence_,
                              [](const auto& entry) { return entry.second.differing.has_value(); });
}

std::string sheet_of(const Probe& probe) {
  std::string sheet = probe.lattice_case;
  for (const Recipe::Setting& setting : probe.recipe.settings) {
    if (setting.choice) sheet += " " + setting.choice->text;
  }
  return sheet;
}

}  // namespace ellcheck::audit
