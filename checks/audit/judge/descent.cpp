// A search moves in the logit of each fraction, so that it works alike at every distance from an
// end.

#include "checks/audit/judge/descent.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "checks/audit/judge/outwards.hpp"

namespace ellcheck::audit {
namespace {

constexpr double farthest_logit = 21;  ///< 1e-9 from an end.
constexpr double inner_logit = 10;
constexpr double least_step = 1e-8;
constexpr std::size_t most_dips = 6;
constexpr std::size_t neighbours_of_a_dip = 6;

/// A real coordinate of the points: one part of one variable.
struct Axis {
  std::size_t variable = 0;
  std::size_t part = 0;

  [[nodiscard]] double logit(const Recipe& recipe) const {
    const double fraction = recipe.settings[variable].fractions.at(part);
    return std::log(fraction / (1 - fraction));
  }
};

std::vector<Axis> axes_of(const Model& model) {
  std::vector<Axis> axes;
  for (std::size_t i = 0; i < model.variables.size(); ++i) {
    if (is_continuous(model.variables[i])) axes.push_back({i, 0});
    if (model.variables[i].domain == Variable::Domain::complex) axes.push_back({i, 1});
  }
  return axes;
}

class Descent {
 public:
  explicit Descent(Trial& trial)
      : trial_{&trial},
        axes_{axes_of(trial.model())},
        by_margin_{std::ranges::any_of(trial.footholds(), [](const Probe& probe) {
          return probe.comparison.margin.has_value();
        })} {}

  [[nodiscard]] bool is_by_margin() const { return by_margin_; }
  [[nodiscard]] bool has_a_slope() const {
    // Right beside a break, a difference quotient would reach across it.
    bool has_derivative = false;
    for_each_term(trial_->model(), [&](const Term& term) {
      has_derivative = has_derivative || term.kind == Term::Kind::derivative;
    });
    return !axes_.empty() &&
           (by_margin_ || (!has_derivative && height(trial_->footholds()[0]).is_finite()));
  }

  /// The points that are lower than all their nearest neighbours, from the lowest on.
  [[nodiscard]] std::vector<Probe> dips() const {
    struct Spot {
      const Probe* probe;
      Real height;
      std::size_t sheet;
      std::vector<double> logits;
    };
    std::vector<Spot> spots;
    for (const Probe& probe : trial_->footholds()) {
      Spot& spot = spots.emplace_back(
          Spot{&probe, height(probe), std::hash<std::string>{}(sheet_of(probe)), {}});
      for (const Axis& axis : axes_) spot.logits.push_back(axis.logit(probe.recipe));
    }
    std::ranges::stable_sort(spots,
                             [](const Spot& a, const Spot& b) { return a.height < b.height; });
    const auto distance = [&](const Spot& a, const Spot& b) {
      double sum = a.sheet == b.sheet ? 0 : 100;
      for (std::size_t i = 0; i < axes_.size(); ++i) sum += std::abs(a.logits[i] - b.logits[i]);
      return sum;
    };
    std::vector<Probe> found;
    for (std::size_t i = 0; i < spots.size() && found.size() < most_dips; ++i) {
      double to_lower = HUGE_VAL;
      for (std::size_t j = 0; j < i; ++j)
        to_lower = std::min(to_lower, distance(spots[i], spots[j]));
      std::size_t nearer = 0;
      for (std::size_t j = i + 1; j < spots.size() && nearer < neighbours_of_a_dip; ++j)
        nearer += distance(spots[i], spots[j]) < to_lower ? 1 : 0;
      if (spots[i].height.is_finite() && (i == 0 || nearer == neighbours_of_a_dip))
        found.push_back(*spots[i].probe);
    }
    return found;
  }

  void run_from(Probe best, double limit) {
    for (double step = 0.25; trial_->affords(limit);) {
      const Real before = height(best);
      Real rise = before;
      for (const Axis& axis : axes_) {
        for (const double direction : {1, -1}) {
          std::optional<Probe> next = moved(best, axis, direction * step);
          if (!next) continue;
          rise = std::max(rise, height(*next));
          if (height(*next) >= height(best)) continue;
          best = *std::move(next);
          break;
        }
      }
      const bool has_moved = height(best) < before;
      if (std::max(rise / before, before / height(best)) < 1.0001 && step <= 0.25) return;
      if (!has_moved && step < least_step) {
        if (by_margin_ && best.comparison.is_strict) examine_touch(best);
        return;
      }
      // A gain that is too slight to matter would keep the step from shrinking.
      step = height(best) < before * 0.9 ? std::min(step * 1.5, 4.0)
             : has_moved                 ? step / 1.5
                                         : step / 4;
    }
  }

 private:
  [[nodiscard]] Real height(const Probe& probe) const {
    const Comparison& comparison = probe.comparison;
    return (by_margin_ ? comparison.margin : comparison.remarks.clearance)
        .value_or(Real{HUGE_VAL, 53});
  }

  std::optional<Probe> moved(const Probe& from, const Axis& axis, double step) {
    const double logit = axis.logit(from.recipe) + step;
    if (std::abs(logit) > farthest_logit || !trial_->all_hold()) return std::nullopt;
    Recipe recipe = from.recipe;
    recipe.aim = Recipe::Aim::extreme;
    Recipe::Setting& setting = recipe.settings[axis.variable];
    setting.fractions.at(axis.part) = 1 / (1 + std::exp(-logit));
    const double digits = 5 - std::log10(std::abs(step)) + std::abs(logit) / std::log(10.0);
    setting.digits = std::max(setting.digits, static_cast<int>(digits));
    Probe probe = trial_->attempt(std::move(recipe));
    if (!probe.is(Comparison::Kind::agrees) || !height(probe).is_finite()) return std::nullopt;
    return probe;
  }

  /// A margin that is far less than its rise to both sides may be 0 in between. That is no fault
  /// where the formula has no value, or where a condition takes the point out.
  void examine_touch(const Probe& lowest) {
    const auto rises = [&](const Axis& axis, double direction) {
      const std::optional<Probe> next = moved(lowest, axis, direction * 16 * least_step);
      return next && height(*next) > height(lowest) * 2;
    };
    const bool touches = std::ranges::any_of(axes_, [&](const Axis& axis) {
      return std::abs(axis.logit(lowest.recipe)) < inner_logit && rises(axis, 1) && rises(axis, -1);
    });
    if (touches && !trial_->sampler().is_beside_a_hole(lowest.site.value()) &&
        !trial_->attempt(trial_->rounded(lowest)).is(Comparison::Kind::valueless))
      trial_->leave_open(lowest, "the sides come so close that they may be equal");
  }

  Trial* trial_;
  std::vector<Axis> axes_;
  bool by_margin_;
};

}  // namespace

void descend(Trial& trial, const Edges& edges) {
  Descent descent{trial};
  if (!descent.has_a_slope()) return;
  const double share = descent.is_by_margin() ? 1 : 0.1;
  // Three points to a decade on the way to each end, the decades' first ones first.
  double limit = trial.after(share / 3);
  for (const double offset : {1.0, 0.47, 0.22}) {
    for (int decade = 2; decade < 9; ++decade) {
      for (Recipe& recipe : edges.near_ends(offset * std::pow(10.0, -decade))) {
        recipe.aim = Recipe::Aim::extreme;
        if (trial.affords(limit)) trial.attempt(std::move(recipe));
      }
    }
  }
  limit = trial.after(share);
  for (Probe& dip : descent.dips()) descent.run_from(std::move(dip), (trial.work() + limit) / 2);
  limit = trial.after(share);
  std::vector<Way> ways;
  for (const std::size_t variable : edges.intervals()) {
    for (const bool upper : {false, true})
      ways.push_back({edges.near_end(variable, upper, 1e-9, ways.size()), {variable}});
  }
  for (Recipe& corner : edges.corners(1e-9)) ways.push_back({std::move(corner), edges.intervals()});
  follow_outwards(trial, std::move(ways), limit);
}

}  // namespace ellcheck::audit
