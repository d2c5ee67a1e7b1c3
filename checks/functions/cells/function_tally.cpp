#include "checks/functions/cells/function_tally.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "checks/candidates/principal_branch.hpp"
#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

constexpr std::size_t observations_kept = 256;

bool declines(const Reply& reply) {
  const bool no_number = std::isnan(reply.value.real()) || std::isnan(reply.value.imag());
  return !reply.malfunction && (no_number || !reply.refusal.empty());
}

/// The norm, which is infinite exactly if it overflows the type.
double size_in(const NumberType& type, const reference::Complex& z) {
  if (type == NumberType{}) return std::abs(z.to_double());
  const reference::Real norm = type.nearest(abs(z));
  return norm.is_inf() ? INFINITY : std::fmin(norm.to_double(), DBL_MAX);
}

defects::Sample sample_of(const Point& point, const Reply& reply, const reference::Value& truth,
                          Graded graded) {
  const bool exists = !truth.value.is_nan() && (point.is_complex() || truth.value.is_real());
  return {point, reply, graded, exists ? size_in(point.type, truth.value) : NAN};
}

/// Our own library promises more than the default budgets ask of others.
Budget default_budget(const Subject& subject, bool complex) {
  if (complex || subject.candidate->impl() != "lib") return budget_of(*subject.function, complex);
  return {0.5,
          "the double nearest to the true value; "
          "conditioning excuses no loss, since the inputs are exact"};
}

}  // namespace

Cell blank_cell(const Subject& subject, const std::string& table, const regions::Region& region,
                bool complex) {
  const Function& function = *subject.function;
  const std::string interface = subject.candidate->name();
  const NumberType type = subject.candidate->type();
  const bool direct = interface == subject.owner;
  return {
      .id = fmt::format("{}{}{}.{}.{}", function.family, complex ? "-complex" : "",
                        direct ? "" : "-" + interface, function.name, region.name),
      .candidate = subject.owner,
      .section = region.section,
      .table = table,
      .row = direct ? std::string{function.name} : fmt::format("{} ({})", function.name, interface),
      .column = region.name,
      .description = region.description + (is_narrow(type) && (region.setting || region.arguments)
                                               ? "; sizes scaled to the type " + name_of(type)
                                               : ""),
      .budget = subject.offer.budget.value_or(default_budget(subject, complex)),
      .note = subject.offer.note,
      .revision = std::max(function.since, region.since),
      .derived = subject.offer.derived};
}

bool Subject::takes(ParameterForm form) const {
  return !function->takes_parameter() ||
         std::count(offer.forms.begin(), offer.forms.end(), form) > 0;
}

bool Subject::is_asked_in(const regions::Region& region) const {
  return !region.complex_throughout || offer.complex_throughout;
}

ParameterForm Subject::form_in(const regions::Region& region) const {
  return function->takes_parameter() ? region.form.value_or(offer.forms.at(0)) : ParameterForm::m;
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
      grading_{.function = std::string{subject_.function->id}},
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

std::optional<Measured> FunctionTally::measure(const Point& point, const Reply& reply,
                                               const reference::Value& truth,
                                               Grader& grader) const {
  const Function& function = *subject_.function;
  const std::optional<Ulps> error = region_->may_refuse && declines(reply)
                                        ? Ulps{}
                                        : error_of_reply(function, point, reply, truth);
  if (!error) return std::nullopt;
  if (subject_.offer.derived) return Measured{*error};
  return Measured{*error, grader.grade(function, reply, truth, *error)};
}

void FunctionTally::add_grade(const Point& point, const Reply& reply, const reference::Value& truth,
                              const Measured& measured) {
  const Graded graded = *measured.graded;
  grading_.counts.add(graded.grade);
  spans_.add(point, graded.instability);
  collector_.add(sample_of(point, reply, truth, graded), measured.error);
  const bool is_worst =
      graded.grade > grading_.grade ||
      (graded.grade == grading_.grade && graded.instability > grading_.instability);
  if (!is_worst || graded.grade == Grade::rounded) return;
  grading_.grade = graded.grade;
  grading_.instability = graded.instability;
  grading_.least_stable = describe_point(point, reply, truth);
  grading_.least_stable->error = measured.error.value;
}

std::vector<Point> FunctionTally::probes(std::size_t most) const {
  std::vector<Point> points = collector_.probes(most);
  for (Point& point : points) point = in_its_type(point);
  std::erase_if(points, [&](const Point& point) {
    return !subject_.offer.claims(*subject_.function, point);
  });
  return points;
}

void FunctionTally::add_probe(const Point& point, const Reply& reply) {
  const reference::Value truth = truth_at(*subject_.function, point);
  Grader grader{{subject_.function}, point};
  if (const std::optional<Measured> measured = measure(point, reply, truth, grader)) {
    collector_.add_probe(sample_of(point, reply, truth, *measured->graded), measured->error);
  }
}

std::optional<Measured> FunctionTally::add(const Point& point, const Reply& reply,
                                           const reference::Value& truth, Grader& grader) {
  const Function& function = *subject_.function;
  const std::optional<Measured> measured = measure(point, reply, truth, grader);
  const auto describe_this = [&] { return describe_point(point, reply, truth); };
  measured ? tally_.add(measured->error.value, std::ref(describe_this))
           : tally_.add_undecided(describe_this);
  if (measured && measured->graded) add_grade(point, reply, truth, *measured);

  if (reply.other_branch && !first_on_other_branch_) first_on_other_branch_ = point;
  if (reply.fatal) fatal_inputs_.push_back(describe(function, point));
  if (reply.malfunction) {
    const std::size_t colon = reply.refusal.find(':');
    std::string message = reply.refusal;
    if (message.find('=') == std::string::npos) {  // it names no input yet
      message += (colon == std::string::npos ? ": at " : "; at ") + describe(function, point);
    }
    malfunctions_.try_emplace(reply.refusal.substr(0, colon),
                              Finding{subject_.owner, std::string{function.name}, message,
                                      replay_command(*subject_.candidate, function, point)});
  } else if (region_->diagnostic && reply.refusal.empty() &&
             observations_.size() < observations_kept) {
    observations_.push_back({point, reply.value});
  }
  return measured;
}

void FunctionTally::add_counted(Ulps error, Grade grade, std::uint64_t count) {
  if (count == 0) return;
  tally_.add_counted(std::isinf(error.value) ? error.value : kept_digits(error.value), count);
  grading_.counts.add(grade, count);
  grading_.grade = std::max(grading_.grade, grade);
}

void FunctionTally::finish(Results& results) const {
  const Function& function = *subject_.function;
  Cell cell = tally_.finish();
  cell.fatal_inputs = fatal_inputs_;
  cell.unsound_spans = spans_.finish();
  if (first_on_other_branch_) {
    const Point& point = *first_on_other_branch_;
    results.findings.push_back({subject_.owner, std::string{function.name},
                                other_branch_note(function, point, subject_.offer.any_branch),
                                replay_command(*subject_.candidate, function, point)});
    if (subject_.offer.any_branch) cell.details.push_back({"branch", "any valid one is accepted"});
  }
  for (WorstPoint& worst : cell.worst) {
    worst.condition = condition_number(function, described_.at(worst.input));
  }
  if (grading_.counts.total() > 0) {
    cell.grading = grading_;
    cell.grading->samples = collector_.finish(subject_.candidate->impl());
    if (std::optional<WorstPoint>& worst = cell.grading->least_stable) {
      worst->condition = condition_number(function, described_.at(worst->input));
    }
  }
  for (const auto& [kind, finding] : malfunctions_) results.findings.push_back(finding);
  if (cell.verdict == Verdict::fail && !observations_.empty()) {
    if (const auto mistake = diagnose(function, observations_)) {
      results.findings.push_back(
          {subject_.owner, std::string{function.name}, *mistake, cell.worst.front().replay});
    }
  }
  results.cells.push_back(std::move(cell));
}

}  // namespace ellcheck
