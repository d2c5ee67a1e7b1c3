#include "checks/audit/judge/crossings.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ellcheck::audit {
namespace {

constexpr std::size_t most_pairs = 8;
constexpr int bisections = 30;

double distance_between(const Recipe& a, const Recipe& b) {
  double sum = 0;
  for (std::size_t i = 0; i < a.settings.size(); ++i) {
    for (const std::size_t part : {0, 1})
      sum += std::abs(a.settings[i].fractions.at(part) - b.settings[i].fractions.at(part));
  }
  return sum;
}

Recipe midway(Recipe a, const Recipe& b) {
  a.aim = Recipe::Aim::extreme;
  for (std::size_t i = 0; i < a.settings.size(); ++i) {
    a.settings[i].digits = 20;
    for (const std::size_t part : {0, 1}) {
      double& fraction = a.settings[i].fractions.at(part);
      fraction = (fraction + b.settings[i].fractions.at(part)) / 2;
    }
  }
  return a;
}

void bisect(Trial& trial, std::size_t relation, Probe a, Probe b) {
  const auto gap = [&](const Probe& probe) { return probe.comparison.gaps[relation]; };
  Real halfway;
  for (int i = 0; i < bisections; ++i) {
    Probe middle = trial.attempt(midway(a.recipe, b.recipe));
    if (middle.comparison.are_equal) return trial.refute(middle, "");
    if (middle.is(Comparison::Kind::undecided))
      trial.leave_open(middle, "the difference of the sides changes its sign");
    if (!middle.is(Comparison::Kind::agrees) || gap(middle).is_zero()) return;
    (gap(middle).sign() == gap(a).sign() ? a : b) = std::move(middle);
    if (i == bisections / 2) halfway = abs(gap(a) - gap(b));
  }
  if (abs(gap(a) - gap(b)) * 16 > halfway || trial.sampler().is_beside_a_hole(a.site.value()))
    return;
  // Where the formula has no value, as at a removable singularity, it claims nothing.
  if (trial.attempt(trial.rounded(a)).is(Comparison::Kind::valueless)) return;
  for (Recipe::Setting& setting : a.recipe.settings) setting.digits = 8;
  a.site = trial.sampler().site(a.recipe).value_or(a.site.value());
  const Relation& sides = trial.model().relations[relation];
  a.comparison.left = to_text(trial.sampler().value(*sides.left, *a.site).mid, 7);
  a.comparison.right = to_text(trial.sampler().value(*sides.right, *a.site).mid, 7);
  trial.refute(a, "the difference of the sides passes through 0");
}

}  // namespace

void look_for_crossings(Trial& trial) {
  for (std::size_t relation = 0; relation < trial.model().relations.size(); ++relation) {
    const auto gap = [&](const Probe& probe) -> const Real& {
      return probe.comparison.gaps[relation];
    };
    std::vector<Probe> points;
    std::ranges::copy_if(trial.footholds(), std::back_inserter(points),
                         [&](const Probe& probe) { return !gap(probe).is_zero(); });
    std::ranges::stable_sort(
        points, [&](const Probe& a, const Probe& b) { return abs(gap(a)) < abs(gap(b)); });
    // Each point's nearest one of the other sign. Those that choose each other have none between.
    const auto partner = [&](const Probe& probe) {
      const Probe* nearest = nullptr;
      double least = HUGE_VAL;
      for (const Probe& other : points) {
        if (gap(other).sign() == gap(probe).sign()) continue;
        const double distance = distance_between(probe.recipe, other.recipe);
        if (distance >= least || sheet_of(other) != sheet_of(probe)) continue;
        nearest = &other;
        least = distance;
      }
      return nearest;
    };
    const double limit = trial.after(1);
    std::size_t pairs = 0;
    for (const Probe& point : points) {
      if (pairs == most_pairs || !trial.goes_on(pairs == 0 ? HUGE_VAL : limit)) break;
      const Probe* other = partner(point);
      if (other == nullptr || other < &point || partner(*other) != &point) continue;
      ++pairs;
      bisect(trial, relation, point, *other);
    }
  }
}

}  // namespace ellcheck::audit
