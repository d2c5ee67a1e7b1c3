#include "checks/trajectories/grade.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include "checks/input/table/assignments.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/orbit/times.hpp"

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

bool is_beyond_reach(const Run& run, double tolerance) {
  // Printing rounds each value of the start, and the time and the value in the row itself.
  const double excusable = std::max(tolerance, 4 * run.printing.start_rounding);
  return run.measured.first_over && run.diagnosis.mistakes.empty() &&
         run.sensitivity.from_rounding.back() > tolerance &&
         run.sensitivity.backward_error <= excusable;
}

Verdict verdict_of(const Run& run, std::optional<double> tolerance) {
  if (run.measured.first_over && !run.beyond_reach) return Verdict::fail;
  const bool all_judged = tolerance && run.measured.rows_after_start > 0 &&
                          run.headings.doubtful.empty() && !run.beyond_reach;
  return all_judged ? Verdict::pass : Verdict::undecided;
}

/// From the reader's current row to the end of its run.
Measurement measure(RowReader& reader, const ExactMotion& exact, std::optional<double> tolerance) {
  constexpr std::size_t batch_size = 8192;
  Meter meter{reader.headings().layout, exact, tolerance};
  std::vector<Row> batch{reader.row()};
  while (reader.next()) {
    if (batch.size() == batch_size) {
      meter.add(batch);
      batch.clear();
    }
    batch.push_back(reader.row());
  }
  meter.add(batch);
  return meter.finish();
}

Run grade_run(RowReader& reader, const MotionValues& given, std::optional<double> tolerance) {
  const Layout& layout = reader.headings().layout;
  if (!reader.next()) throw InputError{"the table has no rows"};
  Run run{.headings = reader.headings(), .exact = exact_motion_for(layout, given, reader.row())};
  run.measured = measure(reader, run.exact, tolerance);
  run.printing = reader.printing();
  run.step = reader.step();

  const std::vector<Sample>& samples = run.measured.samples;
  run.splits = split_errors(layout, run.exact, samples);
  run.sensitivity = sensitivity_of(layout, run.exact, samples, run.printing.start_rounding);
  if (run.measured.first_over || !tolerance) run.diagnosis = diagnose(layout, given, run.measured);
  run.beyond_reach = tolerance && is_beyond_reach(run, *tolerance);
  run.verdict = verdict_of(run, tolerance);
  return run;
}

void take_steps(const std::string& text, std::vector<Run>& runs) {
  const std::vector<double> steps = read_times("dt", text);
  if (steps.size() != runs.size() || *std::min_element(steps.begin(), steps.end()) <= 0) {
    throw InputError{fmt::format("dt must list one positive step for each run, and there {} {}",
                                 runs.size() == 1 ? "is" : "are", runs.size())};
  }
  for (std::size_t i = 0; i < steps.size(); ++i) runs[i].step = steps[i];
}

}  // namespace

Split Run::greatest_split() const {
  Split greatest;
  for (const Split& split : splits) {
    if (std::abs(split.shift) > std::abs(greatest.shift)) greatest.shift = split.shift;
    greatest.turn = std::max(greatest.turn, split.turn);
    greatest.along = std::max(greatest.along, split.along);
    greatest.off = std::max(greatest.off, split.off);
  }
  return greatest;
}

GradedRuns grade(const Request& request) {
  const MotionSystem& system = motion_system_named(request.system);
  if (request.files.empty()) throw InputError{"name a table, or - for standard input"};
  const Assignments assignments{request.values};
  std::vector<std::string> names = start_names(system);
  names.emplace_back("dt");
  assignments.allow_only(names, system.name);
  MotionValues given;
  for (const auto& entry : assignments.entries()) {
    if (entry.name != "dt") given[entry.name] = assignments.real(entry.name);
  }

  GradedRuns result{request.tolerance};
  for (const std::string& file : request.files) {
    TableSource source = TableSource::open(file);
    RowReader reader{source, system, request.table, request.degrees};
    bool more = true;
    for (int number = 1; more; ++number) {
      Run& run = result.runs.emplace_back(grade_run(reader, given, request.tolerance));
      more = reader.next_run();
      run.name =
          more || number > 1 ? fmt::format("{}, run {}", source.name(), number) : source.name();
      if (!more && reader.passed_over().count > 0) run.passed_over = describe(reader.passed_over());
      if (constexpr std::size_t most_runs = 64; result.runs.size() > most_runs) {
        throw InputError{
            fmt::format("{} takes the runs past the limit of {}", run.name, most_runs)};
      }
    }
  }
  if (assignments.has("dt")) take_steps(assignments.text("dt"), result.runs);
  result.order = order_of(result.runs);
  return result;
}

}  // namespace ellcheck::trajectory
