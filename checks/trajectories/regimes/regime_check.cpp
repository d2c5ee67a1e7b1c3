#include <algorithm>
#include <cmath>
#include <set>

#include "checks/judge/tally.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/blame.hpp"
#include "checks/trajectories/regimes/jobs.hpp"
#include "checks/trajectories/regimes/sampling.hpp"
#include "checks/trajectories/regimes/trial.hpp"

namespace ellcheck {
namespace {

using MotionRows = std::vector<std::vector<double>>;

/// A row is empty where the closed form refuses.
MotionRows closed_rows(const MotionStart& start, std::span<const Instant> instants) {
  MotionRows rows(instants.size());
  try {
    const ClosedMotion motion = start.closed_form();
    for (std::size_t i = 0; i < rows.size(); ++i) rows[i] = motion.at(instants[i]);
  } catch (const std::logic_error&) {
    // The empty rows count as failures.
  }
  return rows;
}

WorstPoint motion_point(const MotionStart& start, Instant instant, std::span<const double> values,
                        const OdeRow& truth) {
  std::vector<std::string> got;
  std::vector<std::string> expected;
  for (std::size_t i = 0; i < start.system->columns.size(); ++i) {
    const std::string name = start.system->columns[i] + "=";
    got.push_back(name + (i < values.size() ? format_exactly(values[i]) : "refused"));
    expected.push_back(name + (truth ? to_text((*truth)[i], 18) : "undecided"));
  }
  return {.input = start.text(instant),
          .got = join(got, " "),
          .expected = join(expected, " "),
          .replay = start.replay(instant)};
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
    for (std::size_t i = 0; i < first.size(); ++i) {
      const OdeRow jacobi = first[i].empty() ? OdeRow{} : as_reals(first[i]);
      forms_.add(Observation::of_error(jacobi ? motion_error(second[i], *jacobi, trial.periods(i))
                                              : HUGE_VAL),
                 [&] { return motion_point(other, trial.instants[i], second[i], jacobi); });
    }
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
      const OdeRow& truth = trial.truth[i];
      if (!truth) continue;  // The first cell counts it as undecided.
      facts_.add(Observation::of_error(facts_error(trial, i, *truth)), [&] {
        WorstPoint point = motion_point(trial.start, trial.instants[i], {}, truth);
        point.got = "period " + format_exactly(trial.facts.period) + ", turning points " +
                    format_exactly(trial.facts.turning_points[0]) + " and " +
                    format_exactly(trial.facts.turning_points[1]);
        point.replay += " --facts";
        return point;
      });
    }
  }

  /// Stops 1% short of a blow-up, beside which no integrator in doubles has a digit left.
  void add_plain(const MotionTrial& trial) {
    for (const int side : {0, 1}) {
      std::map<double, std::size_t> by_distance;
      for (std::size_t i = 0; i < trial.instants.size(); ++i) {
        const double time = own_time(trial.start, trial.instants[i]).to_double();
        if ((time > 0) == (side == 1) && trial.truth[i] &&
            time / trial.facts.lifetime[side] < 0.99) {
          by_distance[std::abs(time)] = i;
        }
      }
      std::vector<Instant> instants;
      instants.reserve(by_distance.size());
      for (const auto& entry : by_distance) instants.push_back(trial.instants[entry.second]);
      const reference::PlainRun run = integrate_plainly(trial.start, instants);
      auto row = run.rows.begin();
      for (const auto& entry : by_distance) {
        const std::size_t i = entry.second;
        plain_.add(
            Observation::of_error(motion_error(*row, *trial.truth[i], trial.periods(i))),
            [&] { return motion_point(trial.start, trial.instants[i], *row, trial.truth[i]); });
        ++row;
      }
      for (const auto& [quantity, drift] : run.drift) {
        drift_[quantity] = std::max(drift_[quantity], drift);
      }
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
