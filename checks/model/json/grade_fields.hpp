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
  visit("lost", sample.lost, may_be_absent);
  visit("wide", sample.wide);
}

void fields(Is<CellSamples> auto& samples, auto visit) {
  visit("impl", samples.impl);
  visit("unsound", samples.unsound);
  visit("accurate", samples.accurate);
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

void fields(Is<Hits> auto& hits, auto visit) {
  visit("tried", hits.tried);
  visit("faulty", hits.faulty);
}

void fields(Is<PlaceAxis> auto& axis, auto visit) {
  visit("quantity", axis.quantity);
  visit("low", axis.low);
  visit("high", axis.high);
  visit("faulty", axis.faulty);
  visit("sound", axis.sound);
}

void fields(Is<FringePlace> auto& place, auto visit) {
  visit("function", place.function);
  visit("condition", place.condition);
}

void fields(Is<WorstValue> auto& value, auto visit) {
  visit("function", value.function);
  visit("input", value.input);
  visit("got", value.got);
  visit("expected", value.expected);
}

void fields(Is<FunctionGrade> auto& grade, auto visit) {
  visit("candidate", grade.candidate);
  visit("function", grade.function);
  visit("grade", grade.grade);
  visit("counts", grade.counts);
  visit("undecided", grade.undecided);
  visit("clean_domain", grade.clean_domain);
  visit("clean_condition", grade.clean_condition, may_be_absent);
  visit("clean_inside", grade.clean_inside);
  visit("everyday", grade.everyday);
  visit("everyday_counts", grade.everyday_counts, may_be_absent);
  visit("real", grade.real);
  visit("complex", grade.complex);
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
  visit("condition", defect.condition, may_be_absent);
  visit("fringe", defect.fringe, may_be_absent);
  visit("inside", defect.inside);
  visit("occasional", defect.occasional, may_be_absent);
  visit("varies", defect.varies, may_be_absent);
  visit("everyday", defect.everyday, may_be_absent);
  visit("complex", defect.complex, may_be_absent);
  visit("worst", defect.worst);
  visit("inputs", defect.inputs, may_be_absent);
  visit("picture", defect.picture, may_be_absent);
  visit("status", defect.status);
  visit("remark", defect.remark, may_be_absent);
}

}  // namespace ellcheck::json
