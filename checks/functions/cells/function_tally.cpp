#include "checks/functions/cells/function_tally.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "checks/candidates/principal_branch.hpp"
#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/judge/everyday.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

constexpr std::size_t values_for_diagnosis = 256;

}  // namespace

Cell blank_cell(const Subject& subject, const std::string& table, const regions::Region& region,
                bool complex) {
  const Function& function = *subject.function;
  const NumberType type = subject.candidate->type();
  const bool batch = subject.candidate->name() != subject.owner;
  Cell cell{
      .key = {std::string{function.family}, std::string{function.name}, region.name, complex,
              batch},
      .candidate = subject.owner,
      .section = region.section,
      .table = table,
      .row = std::string{function.name} + (batch ? " (batch)" : ""),
      .column = region.name,
      .description = region.description + (is_narrow(type) && (region.setting || region.arguments)
                                               ? "; sizes scaled to the type " + name_of(type)
                                               : ""),
      .rule = subject.rule(complex),
      .note = subject.offer.note,
      .revision = std::max(function.since, region.since),
      .derived = subject.offer.derived};
  if (!cell.derived) cell.grading = Grading{std::string{function.id}};
  if (function.takes_parameter() && (region.form || !subject.offer.forms.empty()))
    cell.parameter = name_of(subject.form_in(region));
  return cell;
}

Rule Subject::rule(bool complex) const {
  const std::optional<Grade> required = candidate->required_grade();
  if (offer.budget && !required) return {.tolerance = offer.budget};
  if (offer.derived) return {};
  return {required.value_or(!candidate->is_own() ? Grade::stable
                            : complex            ? Grade::faithful
                                                 : Grade::rounded)};
}

bool Subject::takes(ParameterForm form) const {
  return !function->takes_parameter() ||
         std::count(offer.forms.begin(), offer.forms.end(), form) > 0;
}

bool Subject::is_asked_in(const regions::Region& region) const {
  return !region.complex_throughout || offer.complex_throughout;
}

ParameterForm Subject::form_in(const regions::Region& region) const {
  if (!function->takes_parameter()) return ParameterForm::m;
  // dK/dk is asked at k, if the candidate takes that. Ours gives each at any form, so that the
  // three share their points and their truths.
  const bool has_own_form =
      function->is_along_parameter() && !candidate->is_own() && takes(function->partial->form);
  return region.form.value_or(has_own_form ? function->partial->form : offer.forms.at(0));
}

std::vector<Subject> subjects_of(const std::vector<CandidatePtr>& candidates,
                                 const Functions& functions, bool complex) {
  std::vector<Subject> subjects;
  for (const CandidatePtr& owner : candidates) {
    for (const CandidatePtr& interface : {owner, owner->batch_interface()}) {
      if (!interface) continue;
      for (const Function* function : functions) {
        Offer offer = interface->offer(*function);
        const bool takes_complex =
            offer.complex_throughout || (offer.complex && function->takes_complex);
        if (offer.offered && (!complex || takes_complex)) {
          subjects.push_back({interface, owner->name(), function, std::move(offer)});
        }
      }
    }
  }
  return subjects;
}

FunctionTally::FunctionTally(Subject subject, const std::string& table,
                             const regions::Region& region, bool complex)
    : subject_{std::move(subject)},
      region_{&region},
      tally_{blank_cell(subject_, table, region, complex)},
      collector_{*subject_.function} {}

WorstPoint FunctionTally::describe_point(const Point& point, const Reply& reply,
                                         const reference::Value& truth) {
  const bool not_real = !point.is_complex() && truth.is_settled() && !truth.value.is_real();
  WorstPoint worst{.input = describe(*subject_.function, point),
                   .got = reply_text(reply, point),
                   .expected = to_text(truth, truth_digits(point.type)),
                   .note = not_real ? "the value is not real, so NaN is the right answer" : "",
                   .replay = replay_command(*subject_.candidate, *subject_.function, point)};
  if (reply.other_branch) {
    worst.note = subject_.offer.any_branch ? "the value was moved to the principal branch"
                                           : "this is another valid branch";
  }
  described_.emplace(worst.input, point);
  return worst;
}

Observation FunctionTally::observe(const Point& point, const Reply& reply,
                                   const reference::Value& truth, Grader& grader) const {
  if (region_->may_refuse && declines(reply)) return Observation::declined();
  const Function& function = *subject_.function;
  // What ellcheck has derived says nothing of the candidate, and gets no grade.
  return subject_.offer.derived ? measure_reply(function, point, reply, truth)
                                : grader.observe(function, reply, truth);
}

void FunctionTally::count_kinds(const Observation& observation, std::uint64_t count,
                                bool everyday) {
  if (const auto grade = observation.counted_grade(); grade && everyday)
    everyday_.add(*grade, count);
  if (has_no_right_digit(observation, type_)) lost_ += count;
}

void FunctionTally::add_counted(const Observation& observation, std::uint64_t count,
                                bool everyday) {
  tally_.add_counted(observation, count);
  count_kinds(observation, count, everyday);
}

Observation FunctionTally::add(const Point& point, const Reply& reply,
                               const reference::Value& truth, Grader& grader) {
  const Function& function = *subject_.function;
  const Observation seen = observe(point, reply, truth, grader);
  const auto describe_this = [&] { return describe_point(point, reply, truth); };
  tally_.move_to(coordinates_of(function, point));
  tally_.add(seen, std::ref(describe_this));
  if (seen.counts() && !subject_.offer.derived) {
    const defects::Sample sample = defects::sample_of(point, reply, truth, seen);
    count_kinds(seen, 1, is_everyday(point, sample.true_size));
    collector_.add(sample);
  }
  // A tiny derivative is more often lost to underflow than to a branch.
  if (function.partial && seen.counted_grade() == Grade::wrong && reply.refusal.empty() &&
      reply.exact().is_zero() && abs(truth.value) > 0x1p-20 && !first_false_zero_) {
    first_false_zero_ = point;
  }
  if (reply.other_branch && !first_on_other_branch_) first_on_other_branch_ = point;
  if (reply.fatal) fatal_inputs_.push_back(describe(function, point));
  if (reply.malfunction) {
    malfunctions_.try_emplace(
        reply.cause, Finding{subject_.owner, std::string{function.name}, reply.refusal,
                             replay_command(*subject_.candidate, function, point), reply.cause});
  } else if (region_->diagnostic && reply.refusal.empty() &&
             for_diagnosis_.size() < values_for_diagnosis) {
    for_diagnosis_.push_back({point, reply.value});
  }
  return seen;
}

void FunctionTally::finish(Results& results) const {
  const Function& function = *subject_.function;
  Cell cell = tally_.finish();
  cell.fatal_inputs = fatal_inputs_;
  if (first_on_other_branch_) {
    const Point& point = *first_on_other_branch_;
    results.findings.push_back({subject_.owner, std::string{function.name},
                                other_branch_note(function, point, subject_.offer.any_branch),
                                replay_command(*subject_.candidate, function, point), "branch"});
    if (subject_.offer.any_branch) cell.details.push_back({"branch", "any valid one is accepted"});
  }
  if (first_false_zero_ && cell.verdict == Verdict::fail) {
    results.findings.push_back(
        {subject_.owner, std::string{function.name}, false_zero_note(function, *first_false_zero_),
         replay_command(*subject_.candidate, function, *first_false_zero_), "zero derivative"});
  }
  // That of a derivative is dear, and explains nothing where every value is the nearest.
  const bool is_explained =
      !function.partial || cell.verdict != Verdict::pass || !(cell.statistics.max <= 0.5);
  for (WorstPoint& worst : cell.worst) {
    if (is_explained) worst.condition = condition_number(function, described_.at(worst.input));
  }
  if (cell.grading) {
    cell.grading->everyday = everyday_;
    cell.grading->lost = lost_;
    collector_.finish(subject_.candidate->impl(), cell);
    if (std::optional<WorstPoint>& worst = cell.grading->least_stable; worst && is_explained) {
      worst->condition = condition_number(function, described_.at(worst->input));
    }
  }
  for (const auto& [kind, finding] : malfunctions_) results.findings.push_back(finding);
  if (cell.verdict == Verdict::fail && !for_diagnosis_.empty()) {
    if (const auto mistake = diagnose(function, for_diagnosis_)) {
      cell.diagnosis = mistake->text;
      results.findings.push_back(
          {subject_.owner, std::string{function.name}, mistake->text, cell.worst.front().replay});
    }
  }
  results.cells.push_back(std::move(cell));
}

}  // namespace ellcheck
