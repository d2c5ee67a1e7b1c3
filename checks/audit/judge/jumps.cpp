// A stretch is cut into quarters, and the one whose rise stands out is cut again. What stands out
// of a smooth function falls 16-fold each time. That of a jump stays, and all other rises vanish.

#include "checks/audit/judge/jumps.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <utility>

namespace ellcheck::audit {
namespace {

constexpr int stretches = 32;
constexpr int quarterings = 16;
constexpr std::size_t lines_of_a_variable = 3;

/// Whether a cut or a step of some function in the term moves with a variable.
bool can_jump(const Model& model, const Term& term, std::size_t slot, std::set<const Term*>& seen) {
  if (!seen.insert(&term).second) return false;
  if (term.kind == Term::Kind::slot) {
    const TermPtr& definition = model.slots[term.index].definition;
    return definition && can_jump(model, *definition, slot, seen);
  }
  for (std::size_t i = 0; i < term.operands.size(); ++i) {
    if (term.kind == Term::Kind::call && term.operands[i]->uses[slot] && !is_whole_power(term)) {
      const auto* const* function = std::get_if<const Elementary*>(&term.builtin->action);
      if (term.builtin->has_cut_in(i) ||
          (function != nullptr && (*function)->breaks != Elementary::Break::nowhere))
        return true;
    }
    if (can_jump(model, *term.operands[i], slot, seen)) return true;
  }
  return false;
}

/// A function along one variable, with the others as they are at a point.
class Graph {
 public:
  Graph(Trial& trial, const Term& function, const Probe& start, std::size_t variable)
      : trial_{&trial}, function_{&function}, start_{start}, variable_{variable} {
    for (std::size_t i = 0; i < start.recipe.settings.size(); ++i) {
      if (i != variable) start_.recipe.settings[i].choice = start.site.value().choices[i];
    }
  }

  /// May throw OutOfWork.
  void search() {
    // Uneven ends keep the points off round numbers.
    const auto border = [](int i) { return 1.1e-4 + (1 - 2.9e-4) * i / stretches; };
    Point low = at(border(0));
    for (int i = 1; i <= stretches && trial_->all_hold(); ++i) {
      Point high = at(border(i));
      narrow(low, high);
      low = std::move(high);
    }
  }

 private:
  struct Point {
    double fraction = 0;
    Approximation value;
  };

  [[nodiscard]] std::optional<Site> site_at(double fraction, int digits) const {
    Recipe recipe = start_.recipe;
    recipe.settings[variable_] = {{fraction, 0}, digits};
    return trial_->sampler().site(recipe);
  }

  [[nodiscard]] Point at(double fraction) const {
    const std::optional<Site> site = site_at(fraction, 30);
    if (!site) return {fraction, Approximation::without_value(Approximation::Kind::undefined)};
    // The step of a difference quotient must stay below the last quarter.
    const Bits precision =
        function_->kind == Term::Kind::derivative ? 128 * (function_->order + 2) : 128;
    return {fraction,
            Evaluation{trial_->model(), trial_->prober().calculator(), *site, precision}.value(
                *function_)};
  }

  void narrow(Point low, Point high) {
    Real excess;
    for (int level = 0; level < quarterings; ++level) {
      std::array<Point, 5> points{low, {}, {}, {}, high};
      for (std::size_t i = 1; i < 4; ++i)
        points.at(i) = at(std::lerp(low.fraction, high.fraction, static_cast<double>(i) / 4));
      const Approximation mean = (high.value - low.value) * Approximation::exact(0.25, 128);
      const Real before = std::exchange(excess, Real{});
      Real all_rises;
      for (std::size_t i = 0; i < 4; ++i) {
        const Approximation rise = points.at(i + 1).value - points.at(i).value;
        if (!rise.is_finite()) return;
        all_rises += size_of(rise.mid);
        if (size_of((rise - mean).mid) <= excess) continue;
        excess = size_of((rise - mean).mid);
        low = points.at(i);
        high = points.at(i + 1);
      }
      const bool is_late = level > quarterings / 2;
      const Real jump = size_of((high.value - low.value).mid);
      if (excess * 4 <= before || (is_late && abs(excess - before) * 8 > before)) return;
      if (level == quarterings - 1 && all_rises > jump * 1.001) return;
    }
    report(low, high);
  }

  void report(const Point& low, const Point& high) {
    Probe probe = start_;
    probe.site = site_at(low.fraction, 8);
    if (!probe.site || trial_->sampler().is_beside_a_hole(*probe.site)) return;
    probe.comparison.left = to_text(low.value.mid, 7) + " just below, before it is differentiated";
    probe.comparison.right = to_text(high.value.mid, 7) + " just above";
    trial_->refute(probe,
                   "what is differentiated jumps by " + to_text((high.value - low.value).mid, 6));
  }

  Trial* trial_;
  const Term* function_;
  Probe start_;
  std::size_t variable_;
};

/// The function, and its derivatives below the one that the formula has.
void search_below(Trial& trial, const Term& derivative, const Probe& start) {
  const std::vector<Variable>& variables = trial.model().variables;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const bool is_real =
        is_continuous(variables[i]) && variables[i].domain != Variable::Domain::complex;
    if (!is_real || !derivative.operands[1]->uses[variables[i].slot]) continue;
    for (int order = 0; order < derivative.order; ++order) {
      Term lower = derivative;
      lower.order = order;
      if (order == 0) lower.kind = Term::Kind::substitution;
      Graph{trial, lower, start, i}.search();
    }
  }
}

}  // namespace

void look_for_jumps(Trial& trial) {
  const Model& model = trial.model();
  std::vector<const Term*> derivatives;
  for_each_term(model, [&](const Term& term) {
    std::set<const Term*> seen;
    if (term.kind == Term::Kind::derivative && can_jump(model, *term.operands[0], term.index, seen))
      derivatives.push_back(&term);
  });
  Calculator& calculator = trial.prober().calculator();
  const double start = calculator.work();
  calculator.set_deadline(start + trial.after(1) - trial.work());
  try {
    for (std::size_t line = 0; line < std::min(lines_of_a_variable, trial.footholds().size());
         ++line) {
      for (const Term* derivative : derivatives)
        search_below(trial, *derivative, trial.footholds()[line]);
    }
  } catch (const OutOfWork&) {
    // As with any search, the work limits how much of the range is seen.
  }
  calculator.set_deadline(HUGE_VAL);
  trial.charge(calculator.work() - start);
}

}  // namespace ellcheck::audit
