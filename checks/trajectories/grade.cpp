#include "checks/trajectories/grade.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "checks/input/table/assignments.hpp"
#include "checks/judge/provenance.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/declared/declared.hpp"
#include "checks/systems/orbit/times.hpp"
#include "checks/trajectories/run.hpp"

namespace ellcheck::trajectory {
namespace {

Assignments named_values(const System& system, std::vector<std::string> words) {
  constexpr std::string_view american = "center=";
  for (std::string& word : words) {
    if (word.starts_with(american) && system.file.empty())
      word.replace(0, american.size(), "centre=");
  }
  return Assignments{with_own_start_names(system.aliases, words)};
}

MotionValues values_for(const Model& model, const Assignments& assignments) {
  std::vector<std::string> names;
  names.reserve(model.settings.size());
  for (const Setting& setting : model.settings) names.push_back(setting.name);
  names.insert(names.end(), model.vectors.begin(), model.vectors.end());
  names.insert(names.end(), {"t0", "dt"});
  assignments.allow_only(names, model.name);
  MotionValues given;
  for (const auto& [name, text] : assignments.entries()) {
    if (name == "dt") continue;
    if (!model.vectors.contains(name)) {
      given[name] = assignments.real(name);
      continue;
    }
    std::vector<double> parts = text.find(':') == text.npos ? read_times(name, text) : State{};
    if (parts.size() != 2 && parts.size() != 3)
      throw InputError{fmt::format("{0} is a vector: write {0}=X,Y,Z or {0}=X,Y", name)};
    parts.resize(3);
    set_vector(given, name + ".", vector_in(parts, 0));
  }
  return given;
}

/// What holds for every file.
struct Grading {
  const Request* request;
  System system;
  Assignments assignments;
  Tolerances tolerances;
  std::vector<double> steps;  ///< From dt=, for each run in turn.

  explicit Grading(const Request& asked)
      : request{&asked},
        system{system_named(asked.system)},
        assignments{named_values(system, asked.values)},
        tolerances{asked.tolerance, system} {
    if (assignments.has("dt")) steps = read_times("dt", assignments.text("dt"));
    if (asked.degrees && !system.file.empty())
      throw InputError{"--degrees cannot tell which variables of a file are angles; use --let"};
  }

  [[nodiscard]] LogOptions log_options() const {
    LogOptions options{
        .table = request->table, .degrees = request->degrees, .whole = tolerances.names()};
    for (const auto& entry : assignments.entries()) options.setup.given.insert(entry.name);
    if (request->spin_frame == "space") options.setup.spin_frame = SpinFrame::space;
    return options;
  }
};

/// Adds the account of one file to that of the others.
void add_account(const Results& of_file, const std::string& suffix, Results& results) {
  for (Unjudged item : of_file.unjudged) {
    item.subject += suffix;
    results.unjudged.push_back(std::move(item));
  }
  for (const AccountLine& line : of_file.account) {
    auto total = std::ranges::find(results.account, line.item, &AccountLine::item);
    if (total == results.account.end())
      total = results.account.insert(total, {line.candidate, line.item});
    total->given += line.given;
    total->judged += line.judged;
    total->set_aside += line.set_aside;
  }
}

void observe_file(const std::string& file, const Grading& grading, std::vector<Run>& runs,
                  Results& results) {
  const Request& request = *grading.request;
  const Tolerances& tolerances = grading.tolerances;
  TableSource source = TableSource::open(file);
  RowReader reader{source, grading.system, grading.log_options()};
  const Layout& layout = reader.headings().layout;
  if (!request.spin_frame.empty() && !layout.model().spin_frame)
    throw InputError{"--spin-frame is for a rigid body's angular velocity, w1, w2 and w3"};
  tolerances.require_columns(layout);
  const MotionValues given = values_for(layout.model(), grading.assignments);
  const std::size_t earlier = runs.size();
  for (bool more = true; more;) {
    const auto step = runs.size() < grading.steps.size() ? std::optional{grading.steps[runs.size()]}
                                                         : std::nullopt;
    runs.push_back(observe_run(reader, given, tolerances, step));
    runs.back().until = request.until;
    std::string& name = runs.back().record.name;
    more = reader.next_run();
    const std::size_t number = runs.size() - earlier;
    name = more || number > 1 ? fmt::format("{}, run {}", source.name(), number) : source.name();
    if (constexpr std::size_t most_runs = 64; runs.size() > most_runs) {
      throw InputError{fmt::format("{} takes the runs past the limit of {}", name, most_runs)};
    }
  }
  Account account{candidate_name};
  const std::vector<std::string> unused = reader.account_for(account, tolerances);
  Results of_file;
  account.close(of_file);
  for (Run& run : std::span{runs}.subspan(earlier)) {
    run.record.not_judged = unused;
    run.unjudged = of_file.unjudged;
  }
  add_account(of_file, request.files.size() > 1 ? " of " + source.name() : "", results);
}

}  // namespace

Results grade(const Request& request) {
  const Grading grading{request};
  if (request.files.empty()) throw InputError{"name a table, or - for standard input"};
  Results results{.provenance = provenance_of_command(request.command)};
  std::vector<Run> runs;
  for (const std::string& file : request.files) observe_file(file, grading, runs, results);
  const std::vector<double>& steps = grading.steps;
  if (!steps.empty() && (steps.size() != runs.size() || std::ranges::min(steps) <= 0)) {
    throw InputError{fmt::format("dt must list one positive step for each run, and there {} {}",
                                 runs.size() == 1 ? "is" : "are", runs.size())};
  }

  Trajectories& graded = results.trajectories.emplace(
      Trajectories{grading.system.name, grading.tolerances.of_all(), request.until});
  find_order(runs, graded);
  const bool several = runs.size() > 1;
  if (several) results.findings.push_back({candidate_name, "observed order", graded.order_note});
  std::vector<std::string> names;
  names.reserve(runs.size());
  for (Run& run : runs) {
    names.push_back(run.record.name);
    const std::string id =
        several ? fmt::format("{}-{}", candidate_name, names.size()) : candidate_name;
    add_to_results(std::move(run), id, several, results);
  }
  const std::vector<Figure> of_all_runs = order_figures(graded);
  results.figures.insert(results.figures.begin(), of_all_runs.begin(), of_all_runs.end());
  results.provenance.candidates.push_back({candidate_name, join(names, "; ")});
  return results;
}

}  // namespace ellcheck::trajectory
