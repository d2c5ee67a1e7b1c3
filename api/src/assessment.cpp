#include <reports/folder.hpp>
#include <reports/gate.hpp>

#include "checks/candidates/plan.hpp"
#include "checks/candidates/principal_branch.hpp"
#include "checks/catalogue/numerical_mode.hpp"
#include "checks/gate/gate.hpp"
#include "checks/model/verdict_count.hpp"
#include "checks/run/suites.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "implementation.hpp"

namespace ellcheck {
namespace {

/// Runs a user's code as their own program would, on whichever thread it is called.
class InCallersMode final : public Candidate {
 public:
  InCallersMode(CandidatePtr code, const NumericalMode& mode)
      : code_{std::move(code)}, mode_{mode} {}

  [[nodiscard]] std::string name() const override { return code_->name(); }
  [[nodiscard]] std::string description() const override { return code_->description(); }
  [[nodiscard]] std::string impl() const override { return code_->impl(); }
  [[nodiscard]] NumberType type() const override { return code_->type(); }
  [[nodiscard]] Offer offer(const Function& function) const override {
    return code_->offer(function);
  }
  [[nodiscard]] std::vector<std::string> listed_functions() const override {
    return code_->listed_functions();
  }
  [[nodiscard]] std::vector<std::string> left_out() const override { return code_->left_out(); }
  [[nodiscard]] std::optional<Grade> required_grade() const override {
    return code_->required_grade();
  }
  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const override {
    Replies replies;
    {
      const NumericalMode::Scope callers_mode{mode_};
      replies = code_->evaluate(functions, points);
    }
    for (std::size_t f = 0; f < functions.size(); ++f) {
      settle_replies(*functions[f], offer(*functions[f]), points, replies[f]);
    }
    return replies;
  }

 private:
  CandidatePtr code_;
  NumericalMode mode_;
};

}  // namespace

struct Assessment::State {
  Results results;
};

Assessment::Assessment(const Implementation& implementation, const CheckOptions& options) {
  const auto candidate =
      std::make_shared<InCallersMode>(implementation.state_, NumericalMode::current());
  const NumericalMode::Scope own_mode{NumericalMode::own()};
  const Plan plan{.level = level_named(options.level),
                  .seed = options.seed.value_or(default_seed),
                  .candidates = {candidate},
                  .for_report = true};
  const RunRequest request{.plan = plan,
                           .only = candidate->listed_functions(),
                           .shard = {options.shard, options.shards},
                           .command = "ellcheck::Assessment, from C++"};
  if (options.shard < 1 || options.shard > options.shards) {
    throw InputError{"the shard must be from 1 to the number of shards"};
  }
  if (request.only.empty()) throw InputError{"the implementation has no function to check"};
  Results results = run_checks(request);
  // The run is whole: a function that is in the baseline and no longer added must fail the gate.
  results.provenance.only.clear();
  state_ = std::make_shared<State>(State{std::move(results)});
}

std::string Assessment::grade(std::string_view function) const {
  GradeCounts counts;
  std::uint64_t undecided = 0;
  for (const FunctionGrade& entry : state_->results.grades) {
    if (entry.function != function && function_with_id(entry.function).name != function) continue;
    counts.add(entry.counts);
    if (entry.counts.total() > 0)
      counts.add(entry.grade);  // placing a defect may have found a worse one
    undecided += entry.undecided;
  }
  if (counts.total() == 0) throw InputError{"no value of '" + printable(function) + "' was graded"};
  if (undecided > 0 && is_sound(counts.worst())) {
    throw RunError{"some values of '" + printable(function) + "' are undecided"};
  }
  return std::string{name_of(counts.worst())};
}

std::vector<FoundDefect> Assessment::defects() const {
  std::vector<FoundDefect> found;
  found.reserve(state_->results.defects.size());
  for (const Defect& defect : state_->results.defects) {
    const Hits inside = defect.inside.value_or(Hits{});
    found.push_back({defect.functions, std::string{name_of(defect.grade)}, defect.where,
                     defect.what + (defect.diagnosis.empty() ? "" : "; " + defect.diagnosis),
                     defect.input, defect.got, defect.expected, defect.condition, inside.tried,
                     inside.faulty, defect.occasional});
  }
  return found;
}

GateResult Assessment::gate(const std::filesystem::path& baseline) const {
  const NumericalMode::Scope own_mode{NumericalMode::own()};
  Results results = state_->results;
  if (!baseline.empty())
    hold_to_baseline(results, parse_baseline(read_text_file(baseline), baseline.string()));
  return {.passed = verdict_of(results) == Verdict::pass,
          .text = reports::gate_text(results, false),
          .junit = reports::gate_junit(results),
          .markdown = reports::gate_markdown(results)};
}

void Assessment::update_baseline(const std::filesystem::path& baseline,
                                 const std::string& reason_to_loosen) const {
  const NumericalMode::Scope own_mode{NumericalMode::own()};
  update_baseline_file(baseline, state_->results, reason_to_loosen);
}

std::vector<std::string> Assessment::write_report(const std::filesystem::path& folder) const {
  const NumericalMode::Scope own_mode{NumericalMode::own()};
  require_writable_folder(folder);
  return reports::write_report(state_->results, folder);
}

}  // namespace ellcheck
