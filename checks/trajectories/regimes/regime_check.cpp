#include <algorithm>
#include <cmath>
#include <set>

#include "checks/judge/tally.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/blame.hpp"
#include "checks/trajectories/regimes/jobs.hpp"
#include "checks/trajectories/regimes/points.hpp"
#include "checks/trajectories/regimes/sampling.hpp"

namespace ellcheck {
namespace {

void move_to(Tally& tally, const MotionTrial& trial, std::size_t i) {
  tally.move_to({{"t", own_time(trial.start, trial.instants[i]).to_double()}});
}

void add_point(Tally& tally, const MotionTrial& trial, std::size_t i, WorstPoint point) {
  move_to(tally, trial, i);
  tally.add(Observation::of_error(point.error), [&] { return point; });
}

class RegimeTallies {
 public:
  RegimeTallies(const Regime& regime, const MotionSystem& system, const Plan& plan, double periods)
      : two_forms_{system.has_two_forms},
        plainly_{plan.for_report},
        blank_{.key = regime_key(regime),
               .candidate = std::string{own_name},
               .section = Section::motions,
               .table = "Closed form against the equations of motion",
               .row = system.title,
               .column = regime.name,
               .description = "Random starts, followed both ways for up to " +
                              format_exactly(periods) +
                              " periods, or to within 2^-40 of a blow-up.",
               .unit = motion_unit,
               .rule = {.tolerance = motion_budget()},
               .revision = regime.since},
        jacobi_{blank_},
        weierstrass_{variant(".weierstrass", ", Weierstrass form", blank_.table)},
        forms_{variant(".two-forms", ", two forms", "Jacobi form against Weierstrass form")},
        facts_{variant(".facts", ", facts", "Periods, turning points, angles and lifetimes",
                       facts_budget())},
        plain_{variant(".plain-odeint", ", plain Odeint", "Odeint in double precision", {})} {}

  void add(const MotionTrial& trial) {
    cases_.insert(trial.facts.lattice_case);
    const MotionRows first = closed_rows(trial.start, trial.instants);
    judge(jacobi_, trial, trial.start, first);
    add_facts(trial);
    if (plainly_) add_plain(trial);
    if (!two_forms_) return;
    MotionStart other = trial.start;
    other.form = elliptic::MotionForm::weierstrass;
    const MotionRows second = closed_rows(other, trial.instants);
    judge(weierstrass_, trial, other, second);
    for (std::size_t i = 0; i < first.size(); ++i)
      add_point(forms_, trial, i, two_forms_point(trial, i, first[i], second[i]));
  }

  void finish(Results& results) const {
    std::vector<std::string> cases;
    cases.reserve(cases_.size());
    for (const elliptic::LatticeCase lattice_case : cases_) cases.emplace_back(name(lattice_case));
    const auto keep = [&](const Tally& tally) {
      results.cells.push_back(tally.finish());
      results.cells.back().details.push_back({"(g3, Δ) case", join(cases, " ")});
    };
    keep(jacobi_);
    if (two_forms_) {
      keep(weierstrass_);
      keep(forms_);
    }
    keep(facts_);
    if (!plainly_) return;
    Cell& plain = results.cells.emplace_back(plain_.finish());
    plain.note =
        "these errors are those of Odeint's Runge-Kutta-Fehlberg 7(8) at a tolerance of 1e-15, for "
        "comparison";
    for (const auto& [quantity, drift] : drift_) {
      plain.details.push_back({"drift in " + quantity, format_error(drift)});
    }
  }

 private:
  [[nodiscard]] Cell variant(const std::string& id, const std::string& row,
                             const std::string& table,
                             const std::optional<Tolerance>& budget = motion_budget()) const {
    Cell cell = blank_;
    cell.key.region += id;
    cell.row += row;
    cell.table = table;
    cell.rule.tolerance = budget;
    return cell;
  }

  static void judge(Tally& tally, const MotionTrial& trial, const MotionStart& start,
                    const MotionRows& rows) {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const Instant instant = trial.instants[i];
      const OdeRow& truth = trial.truth[i];
      if (!truth) {
        tally.add(Observation::undecided(),
                  [&] { return motion_point(start, instant, rows[i], truth); });
        continue;
      }
      move_to(tally, trial, i);
      const double error = motion_error(rows[i], *truth, trial.periods(i));
      tally.add(Observation::of_error(error), [&] {
        WorstPoint point = motion_point(start, instant, rows[i], truth);
        if (error > motion_budget().limit) {
          point.note = assign_blame(start, instant, rows[i], *truth).explanation;
        }
        return point;
      });
    }
  }

  void add_facts(const MotionTrial& trial) {
    for (std::size_t i = 0; i < trial.instants.size(); ++i) {
      // The first cell counts one without a truth as undecided.
      if (trial.truth[i]) add_point(facts_, trial, i, facts_point(trial, i));
    }
  }

  /// Stops 1% short of a blow-up, beside which no integrator in doubles has a digit left.
  void add_plain(const MotionTrial& trial) {
    for (std::size_t i = 0; i < trial.instants.size(); ++i) {
      const double time = own_time(trial.start, trial.instants[i]).to_double();
      if (!trial.truth[i] || time / trial.facts.lifetime[time > 0 ? 1 : 0] >= 0.99) continue;
      const reference::PlainRun run = integrate_plainly(trial.start, {&trial.instants[i], 1});
      add_point(plain_, trial, i, plain_odeint_point(trial, i, run.rows.front()));
      for (const auto& [quantity, drift] : run.drift)
        drift_[quantity] = std::max(drift_[quantity], drift);
    }
  }

  bool two_forms_;
  bool plainly_;
  Cell blank_;
  Tally jacobi_;
  Tally weierstrass_;
  Tally forms_;
  Tally facts_;
  Tally plain_;
  std::set<elliptic::LatticeCase> cases_;
  std::map<std::string, double> drift_;
};

}  // namespace

void check_regime(const Regime& regime, const MotionSystem& system, const Plan& plan,
                  Results& results) {
  // The first start goes the whole way. The rest are there for their variety, and go less far.
  const double longest = plan.by_level(1, 10, 1000);
  const double shorter = plan.by_level(1, 1, 10);
  Random random{plan.seed, regime_key(regime).id()};
  RegimeTallies tallies{regime, system, plan, longest};
  for (int i = 0; i < plan.by_level(1, 4, 12); ++i) {
    const std::optional<MotionStart> start = draw_start(regime, random);
    if (!start) break;
    MotionTrial trial{*start};
    trial.start.system = &system;
    trial.facts = trial.start.closed_form().facts;
    trial.instants = draw_instants(regime, *start, trial.facts, i == 0 ? longest : shorter, random);
    trial.truth = integrate_motion(*start, trial.instants, ode_digits, patient_steps);
    tallies.add(trial);
  }
  tallies.finish(results);
}

}  // namespace ellcheck
