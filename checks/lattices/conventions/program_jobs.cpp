#include "checks/lattices/conventions/program_jobs.hpp"

#include <fmt/format.h>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/judge/grading/neighbourhood.hpp"
#include "checks/judge/tally.hpp"
#include "checks/lattices/conventions/label_errors.hpp"
#include "checks/lattices/conventions/program_convention.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace conventions {
namespace {

/// One program's tables.
class ProgramTables {
 public:
  ProgramTables(const Candidate& program, Results& results)
      : program_{&program}, labels_{program.labels().functions}, results_{&results} {}

  void add_cell(LabelKind kind, const AnswerRow& row, const Reading& reading, bool gated) {
    Tally tally{blank(kind, row, reading, gated)};
    for (std::size_t i = 0; i < row.unclaimed; ++i) tally.add_unclaimed();
    bool lacks_rule = false;
    for (const Answer& answer : row.answers) {
      tally.move_to(coordinates_of(*labels_.front(), answer.point));
      if (has_truths(kind, answer, reading)) {
        add_answer(kind, answer, reading, gated, tally);
        continue;
      }
      lacks_rule = true;
      if (gated) tally.add(Observation::undecided(), [&] { return without_rule(answer); });
    }
    Cell cell = tally.finish();
    if (lacks_rule) cell.note = "the source gives no rule for this case";
    results_->cells.push_back(std::move(cell));
  }

  /// Names the crashes and hangs, and each label that never got a value.
  void add_malfunctions(std::span<const AnswerRow> rows) {
    for (std::size_t i = 0; i < labels_.size(); ++i) {
      const std::string name{labels_[i]->name};
      std::string trouble = "no lattice lies in the domain and regions that it claims";
      bool answered = false;
      for (const AnswerRow& row : rows) {
        for (const Answer& answer : row.answers) {
          const Reply& reply = answer.replies[i];
          answered = answered || (row.shows_convention && has_value(reply));
          if (row.shows_convention) trouble = "the candidate gives no value";
          if (!reply.malfunction) continue;
          results_->findings.push_back({program_->name(), name, reply.refusal,
                                        replay(*labels_[i], answer.point), reply.cause});
        }
      }
      if (!answered) results_->unjudged.push_back({program_->name(), name, trouble});
    }
  }

 private:
  [[nodiscard]] bool has_truths(LabelKind kind, const Answer& answer,
                                const Reading& reading) const {
    const auto& truth = answer.truths.at(reading.place);
    return truth && std::ranges::none_of(labels_, [&](const Function* label) {
             return kind_of_label(*label) == kind &&
                    expected_label(*truth, *label, reading).value.status ==
                        reference::Status::undecided;
           });
  }

  [[nodiscard]] Cell blank(LabelKind kind, const AnswerRow& row, const Reading& reading,
                           bool gated) const {
    Cell cell{
        .key = {"conventions", id_of(kind),
                fmt::format("{}.{}", row.name, reading.convention->name)},
        .candidate = program_->name(),
        .section = Section::conventions,
        .table = fmt::format("The {} of {}", plural_of(kind), program_->name()),
        .row = row.name,
        .column = reading.convention->name,
        .description = row.description +
                       "; in ulps of the largest of the three, over 1 + the condition number"};
    if (gated) {
      cell.rule.tolerance =
          program_->offer(*labels_.front())
              .budget.value_or(Tolerance{stable_ulps, "that of the grade stable"});
    }
    return cell;
  }

  void add_answer(LabelKind kind, const Answer& answer, const Reading& reading, bool gated,
                  Tally& tally) const {
    LabelErrors errors{answer, reading, gated};
    for (std::size_t i = 0; i < labels_.size(); ++i) {
      const Function& label = *labels_[i];
      const Reply& reply = answer.replies[i];
      if (kind_of_label(label) != kind) continue;
      const auto describe_label = [&] {
        const Expected expected = expected_label(*answer.truths[reading.place], label, reading);
        return WorstPoint{.input = describe(label, answer.point),
                          .got = reply_text(reply, answer.point),
                          .expected = to_text(expected.value, truth_digits(answer.point.type)),
                          .note = fmt::format("the value of {}", label.name),
                          .replay = replay(label, answer.point)};
      };
      reply.unjudged ? tally.add(Observation::undecided(), describe_label)
                     : tally.add(Observation::of_error(errors.of(label, reply)), describe_label);
    }
  }

  [[nodiscard]] WorstPoint without_rule(const Answer& answer) const {
    return {.input = describe(*labels_.front(), answer.point),
            .note = "the source has no rule here; leave these lattices out in the settings"};
  }

  /// `ellcheck eval` knows no conventions, so this runs the program itself.
  [[nodiscard]] std::string replay(const Function& label, const Point& point) const {
    const std::string impl = program_->impl();
    return fmt::format("printf '%s\\n' g2,g3 {},{} | ({}{} {})",
                       input_text(point.arguments[0], point.type),
                       input_text(point.arguments[1], point.type), type_setting(point.type),
                       impl.substr(impl.find(':') + 1), label.name);
  }

  const Candidate* program_;
  Functions labels_;
  Results* results_;
};

void check_program(const Candidate& program, const Plan& plan, Results& results) {
  const AskedLabels asked = program.labels();
  Conventions tried = shipped_conventions();
  if (asked.convention) add_convention(tried, asked.convention);
  const std::vector<AnswerRow> rows = ask_for_labels(program, plan, tried);
  const Identification found = identify_convention(rows, asked, tried);
  for (const std::string& remark : found.remarks) {
    results.findings.push_back({program.name(), "convention", remark});
  }
  ProgramTables tables{program, results};
  tables.add_malfunctions(rows);
  if (found.remarks.empty()) return;  // it gave no value, so no convention is its own
  for (const LabelKind kind : kinds_among(asked.functions)) {
    for (const AnswerRow& row : rows) {
      for (const Reading& reading : found.readings) {
        const bool gated = reading.place == found.held_to;
        if (gated || plan.for_report) tables.add_cell(kind, row, reading, gated);
      }
    }
  }
}

}  // namespace
}  // namespace conventions

Jobs program_convention_jobs(const Plan& plan) {
  Jobs jobs;
  for (const CandidatePtr& program : plan.candidates) {
    if (program->labels().functions.empty()) continue;
    jobs.push_back({"conventions of " + program->name(), [=](Results& results) {
                      conventions::check_program(*program, plan, results);
                    }});
  }
  return jobs;
}

}  // namespace ellcheck
