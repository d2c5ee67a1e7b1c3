#pragma once

#include "checks/model/cell.hpp"
#include "checks/model/json/concepts.hpp"

// The part of the layout in fields.hpp that holds grades and defects.
namespace ellcheck::json {

void fields(Is<GradeCounts> auto& counts, auto visit) {
  visit("rounded", counts.rounded);
  visit("faithful", counts.faithful);
  visit("stable", counts.stable);
  visit("unstable", counts.unstable);
  visit("wrong", counts.wrong);
}

void fields(Is<UnsoundSample> auto& sample, auto visit) {
  visit("input", sample.input);
  visit("real", sample.real);
  visit("imaginary", sample.imaginary);
  visit("refusal", sample.refusal);
  visit("malfunction", sample.malfunction);
  visit("true_size", sample.true_size);
  visit("grade", sample.grade);
  visit("instability", sample.instability);
  visit("wide", sample.wide);
}

void fields(Is<CellSamples> auto& samples, auto visit) {
  visit("impl", samples.impl);
  visit("unsound", samples.unsound);
  visit("accurate", samples.accurate);
  visit("accurate_probes", samples.accurate_probes);
}

void fields(Is<Grading> auto& grading, auto visit) {
  visit("function", grading.function);
  visit("grade", grading.grade);
  visit("counts", grading.counts);
  visit("least_stable", grading.least_stable);
  visit("instability", grading.instability);
  visit("samples", grading.samples);
  visit("everyday", grading.everyday, may_be_absent);
  visit("lost", grading.lost, may_be_absent);
}

void fields(Is<FunctionGrade> auto& grade, auto visit) {
  visit("candidate", grade.candidate);
  visit("function", grade.function);
  visit("grade", grade.grade);
  visit("counts", grade.counts);
  visit("undecided", grade.undecided);
  visit("clean_domain", grade.clean_domain);
}

void fields(Is<Defect> auto& defect, auto visit) {
  visit("candidate", defect.candidate);
  visit("functions", defect.functions);
  visit("grade", defect.grade);
  visit("where", defect.where);
  visit("what", defect.what);
  visit("diagnosis", defect.diagnosis);
  visit("input", defect.input);
  visit("got", defect.got);
  visit("expected", defect.expected);
  visit("replay", defect.replay);
  visit("cells", defect.cells);
}

}  // namespace ellcheck::json
