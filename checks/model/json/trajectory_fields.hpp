#pragma once

#include "checks/model/json/concepts.hpp"
#include "checks/model/trajectory.hpp"

// The member "trajectories" of results.json, which is also what `grade --format json` prints.
namespace ellcheck::json {

void fields(Is<RowError> auto& row, auto visit) {
  visit("t", row.t);
  visit("line", row.line);
  visit("error", row.error);
}

void fields(Is<ErrorSplit> auto& split, auto visit) {
  visit("shift", split.shift);
  visit("turn", split.turn);
  visit("along", split.along);
  visit("off", split.off);
}

void fields(Is<Drift> auto& drift, auto visit) {
  visit("start", drift.start);
  visit("greatest_change", drift.greatest_change);
  visit("last_change", drift.last_change);
  visit("exact_change", drift.exact_change, may_be_absent);
}

void fields(Is<Sensitivity> auto& sensitivity, auto visit) {
  visit("magnification", sensitivity.magnification);
  visit("from_rounding", sensitivity.from_rounding);
  visit("backward_error", sensitivity.backward_error);
}

void fields(Is<TrajectoryRun> auto& run, auto visit) {
  visit("name", run.name);
  visit("outline", run.outline);
  visit("verdict", run.verdict);
  visit("rows", run.rows);
  visit("step", run.step);
  visit("start", run.start);
  visit("t0", run.t0);
  visit("from_first_row", run.from_first_row);
  visit("regime", run.regime);
  visit("period", run.period);
  visit("worst", run.worst);
  visit("first_over", run.first_over);
  visit("errors", run.errors);
  visit("distances", run.distances, may_be_absent);
  visit("log_rounding", run.log_rounding, may_be_absent);
  visit("units", run.units, may_be_absent);
  visit("phase", run.phase);
  visit("conserved", run.conserved);
  visit("sensitivity", run.sensitivity);
  visit("mistakes", run.mistakes);
  visit("fitted", run.fitted, may_be_absent);
  visit("ends_early", run.ends_early, may_be_absent);
  visit("not_judged", run.not_judged);
  visit("undecided", run.undecided);
  visit("notes", run.notes);
  visit("over_time", run.over_time);
}

void fields(Is<Trajectories> auto& graded, auto visit) {
  visit("system", graded.system);
  visit("tolerance", graded.tolerance);
  visit("until", graded.until, may_be_absent);
  visit("order", graded.order);
  visit("orders", graded.orders, may_be_absent);
  visit("order_remark", graded.order_remark);
  visit("order_note", graded.order_note);
  visit("runs", graded.runs);
}

}  // namespace ellcheck::json
