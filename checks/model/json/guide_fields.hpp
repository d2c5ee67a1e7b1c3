#pragma once

#include "checks/model/convention_guide.hpp"
#include "checks/model/json/concepts.hpp"

namespace ellcheck::json {

void fields(Is<StatedRule> auto& rule, auto visit) {
  visit("cases", rule.cases);
  visit("roots", rule.roots);
  visit("half_periods", rule.half_periods);
  visit("basis", rule.basis);
}

void fields(Is<StatedConvention> auto& convention, auto visit) {
  visit("name", convention.name);
  visit("source", convention.source);
  visit("evidence", convention.evidence);
  visit("rules", convention.rules);
}

void fields(Is<WorkedLabel> auto& label, auto visit) {
  visit("re", label.re);
  visit("im", label.im);
  visit("symbol", label.symbol);
  visit("root", label.root);
}

void fields(Is<WorkedLabels> auto& labels, auto visit) {
  visit("conventions", labels.conventions);
  visit("roots", labels.roots);
  visit("half_periods", labels.half_periods);
  visit("replay", labels.replay);
}

void fields(Is<WorkedLattice> auto& lattice, auto visit) {
  visit("case", lattice.lattice_case);
  visit("shape", lattice.shape);
  visit("g2", lattice.g2);
  visit("g3", lattice.g3);
  visit("delta", lattice.delta);
  visit("W", lattice.real_half_period);
  visit("H", lattice.imaginary_half_period);
  visit("roots", lattice.roots);
  visit("labels", lattice.labels);
}

void fields(Is<MixUpCell> auto& cell, auto visit) {
  visit("case", cell.lattice_case);
  visit("convention", cell.convention);
  visit("verdict", cell.verdict);
  visit("error", cell.error);
  visit("counterexample", cell.counterexample);
  visit("translation", cell.translation);
  visit("note", cell.note);
  visit("command", cell.command);
}

void fields(Is<MixUp> auto& mix_up, auto visit) {
  visit("id", mix_up.id);
  visit("title", mix_up.title);
  visit("remark", mix_up.remark);
  visit("formula", mix_up.formula);
  visit("written_for", mix_up.written_for);
  visit("cells", mix_up.cells);
  visit("job", mix_up.job);
}

void fields(Is<ConventionGuide> auto& guide, auto visit) {
  visit("conventions", guide.conventions);
  visit("lattices", guide.lattices);
}

}  // namespace ellcheck::json
