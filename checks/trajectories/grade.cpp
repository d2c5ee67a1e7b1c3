#include "checks/trajectories/grade.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include "checks/input/table/assignments.hpp"
#include "checks/judge/provenance.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/orbit/times.hpp"
#include "checks/trajectories/run.hpp"

namespace ellcheck::trajectory {
namespace {

ExactMotion exact_motion_for(const Layout& layout, const MotionValues& given, const Row& first) {
  Origin origin = find_origin(layout, given, first);
  const std::string source =
      origin.from_row.empty()
          ? ""
          : fmt::format(" (line {} gives {})", first.line, join(origin.from_row, ", "));
  try {
    return {layout, std::move(origin)};
  } catch (const std::invalid_argument& impossible) {
    throw InputError{impossible.what() + source};
  }
}

bool is_beyond_reach(const Run& run) {
  const Sensitivity& sensitivity = run.record.sensitivity;
  const auto is_excused = [&](const Observed& quantity) {
    if (!quantity.is_beyond(Observation::of_error(quantity.worst.error))) return true;
    const double tolerance = quantity.rule.tolerance->limit;
    // Printing rounds each value of the start, and the time and the value in the row itself.
    return sensitivity.from_rounding > tolerance &&
           sensitivity.backward_error <= std::max(tolerance, 4 * run.printing.start_rounding);
  };
  return run.measured.first_over && run.diagnosis.mistakes.empty() &&
         std::ranges::all_of(run.measured.quantities, is_excused);
}

/// From the reader's current row to the end of its run.
Measurement measure(RowReader& reader, const ExactMotion& exact, const Tolerances& tolerances) {
  constexpr std::size_t batch_size = 8192;
  Meter meter{reader.headings().layout, exact, tolerances};
  std::vector<Row> batch{reader.row()};
  while (reader.next()) {
    if (batch.size() == batch_size) {
      meter.add(batch);
      batch.clear();
    }
    batch.push_back(reader.row());
  }
  meter.add(batch);
  return meter.found();
}

Run observe_run(RowReader& reader, const MotionValues& given, const Tolerances& tolerances) {
  const Layout& layout = reader.headings().layout;
  if (!reader.next()) throw InputError{"the table has no rows"};
  Run run{.headings = reader.headings(), .exact = exact_motion_for(layout, given, reader.row())};
  run.measured = measure(reader, run.exact, tolerances);
  run.printing = reader.printing();
  run.record.step = reader.step();
  split_errors(run);
  find_sensitivity(run);
  if (run.measured.first_over || tolerances.empty())
    run.diagnosis = diagnose(layout, given, run.measured);
  run.beyond_reach = is_beyond_reach(run);
  return run;
}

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

void observe_file(const std::string& file, const Request& request, const MotionValues& given,
                  const Tolerances& tolerances, std::vector<Run>& runs, Results& results) {
  TableSource source = TableSource::open(file);
  RowReader reader{source, motion_system_named(request.system), request.table, request.degrees};
  tolerances.require_columns(reader.headings().layout);
  const std::size_t earlier = runs.size();
  for (bool more = true; more;) {
    std::string& name = runs.emplace_back(observe_run(reader, given, tolerances)).record.name;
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

void take_steps(const std::string& text, std::vector<Run>& runs) {
  const std::vector<double> steps = read_times("dt", text);
  if (steps.size() != runs.size() || *std::min_element(steps.begin(), steps.end()) <= 0) {
    throw InputError{fmt::format("dt must list one positive step for each run, and there {} {}",
                                 runs.size() == 1 ? "is" : "are", runs.size())};
  }
  for (std::size_t i = 0; i < steps.size(); ++i) runs[i].record.step = steps[i];
}

}  // namespace

Results grade(const Request& request) {
  const MotionSystem& system = motion_system_named(request.system);
  const Tolerances tolerances{request.tolerance, system};
  if (request.files.empty()) throw InputError{"name a table, or - for standard input"};
  const Assignments assignments{request.values};
  std::vector<std::string> names = start_names(system);
  names.emplace_back("dt");
  assignments.allow_only(names, system.name);
  MotionValues given;
  for (const auto& entry : assignments.entries()) {
    if (entry.name != "dt") given[entry.name] = assignments.real(entry.name);
  }

  Results results{.provenance = provenance_of_command(request.command)};
  std::vector<Run> runs;
  for (const std::string& file : request.files)
    observe_file(file, request, given, tolerances, runs, results);
  if (assignments.has("dt")) take_steps(assignments.text("dt"), runs);

  Trajectories& graded =
      results.trajectories.emplace(Trajectories{system.name, tolerances.of_all()});
  find_order(runs, graded);
  const bool several = runs.size() > 1;
  if (several) results.findings.push_back({candidate_name, "observed order", graded.order_note});
  names.clear();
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
