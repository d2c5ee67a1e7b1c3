#include "trajectory_output.hpp"

#include <cmath>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "checks/support/text.hpp"
#include "checks/trajectories/notes.hpp"

namespace ellcheck::cli {
namespace {

using TrajectoryJson = nlohmann::ordered_json;

std::string_view trajectory_verdict(const trajectory::GradedRuns& grade, Verdict verdict) {
  return grade.tolerance ? name_of(verdict) : "measured";
}

std::vector<std::string> mistake_names(const trajectory::Run& run) {
  std::vector<std::string> names;
  names.reserve(run.diagnosis.mistakes.size());
  for (const auto* mistake : run.diagnosis.mistakes) names.push_back(mistake->name);
  return names;
}

/// JSON has no infinity and no NaN, so those are strings.
TrajectoryJson measured_number(double value) {
  return std::isfinite(value) ? TrajectoryJson(value) : TrajectoryJson(format_exactly(value));
}

TrajectoryJson sample_json(const trajectory::Sample& sample) {
  return {
      {"t", sample.row.at.t}, {"line", sample.row.line}, {"error", measured_number(sample.error)}};
}

TrajectoryJson run_json(const trajectory::GradedRuns& grade, const trajectory::Run& run) {
  const trajectory::Measurement& measured = run.measured;
  const trajectory::Origin& origin = run.exact.origin();
  TrajectoryJson json{
      {"name", run.name},
      {"verdict", trajectory_verdict(grade, run.verdict)},
      {"rows", measured.rows},
      {"step", run.step},
      {"start", origin.start.values},
      {"t0", origin.t0},
      {"from_first_row", origin.from_row},
      {"regime", run.exact.facts().regime},
      {"period", measured_number(run.exact.facts().period)},
      {"worst", sample_json(measured.worst)},
      {"first_over", measured.first_over ? sample_json(*measured.first_over) : TrajectoryJson{}},
      {"errors", TrajectoryJson::object()},
      {"phase", nullptr},
      {"conserved", TrajectoryJson::object()},
      {"sensitivity",
       {{"magnification", run.sensitivity.magnification},
        {"from_rounding", run.sensitivity.from_rounding.back()},
        {"backward_error", measured_number(run.sensitivity.backward_error)}}},
      {"mistakes", mistake_names(run)},
      {"not_judged", run.headings.ignored},
      {"undecided", trajectory::doubt_about(run)}};
  for (std::size_t i = 0; i < measured.cells.size(); ++i) {
    const Statistics& statistics = measured.cells[i].statistics;
    json["errors"][run.headings.layout.quantities()[i].name] =
        measured_number(statistics.failures > 0 ? HUGE_VAL : statistics.max);
  }
  if (!run.splits.empty()) {
    const trajectory::Split split = run.greatest_split();
    json["phase"] = {
        {"shift", split.shift}, {"turn", split.turn}, {"along", split.along}, {"off", split.off}};
  }
  for (const trajectory::Drift& drift : measured.drifts) {
    json["conserved"][drift.name] = {{"start", measured_number(drift.at_start)},
                                     {"greatest_change", measured_number(drift.greatest)},
                                     {"last_change", measured_number(drift.at_end)}};
  }
  for (const auto& sample : measured.samples) json["over_time"].push_back(sample_json(sample));
  return json;
}

std::string in_csv_quotes(std::string_view text) {
  std::string quoted = "\"";
  for (const char letter : text) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

}  // namespace

std::string trajectory_as_text(const trajectory::GradedRuns& grade, Verdict verdict) {
  std::string text;
  std::vector<std::string> concerned;
  for (const trajectory::Run& run : grade.runs) {
    text += fmt::format("{}: {}\n", printable(run.name), trajectory::outline_of(run));
    for (const auto& [label, note] : trajectory::notes_on(run, grade.tolerance)) {
      text += fmt::format("  {:<12} {}\n", label, printable(note, 1000));
    }
    text += '\n';
    if (run.verdict == verdict) concerned.push_back(printable(run.name));
  }
  if (const std::string order = trajectory::note_on_order(grade.order); !order.empty()) {
    text += "Observed order: " + order + "\n";
  }
  const std::string names = join(concerned, "; ");
  if (!grade.tolerance) return text + "MEASURED " + names + ": a verdict needs --tolerance\n";
  const bool passed = verdict == Verdict::pass;
  const bool failed = verdict == Verdict::fail;
  return text + fmt::format("{} {}: {} the tolerance of {:g}\n",
                            passed   ? "PASS"
                            : failed ? "FAIL"
                                     : "UNDECIDED",
                            names,
                            passed   ? "within"
                            : failed ? "beyond"
                                     : "not wholly judged by",
                            *grade.tolerance);
}

std::string trajectory_as_csv(const trajectory::GradedRuns& grade) {
  const auto number = [](bool known, double value) { return known ? format_exactly(value) : ""; };
  std::string text =
      "run,verdict,rows,step,error,first_over,shift,along,off,magnification,from_rounding,order,"
      "mistakes,not_judged,undecided\n";
  for (const trajectory::Run& run : grade.runs) {
    const auto& first_over = run.measured.first_over;
    const trajectory::Split split = run.greatest_split();
    const bool is_split = !run.splits.empty();
    text += fmt::format(
        "{},{},{},{},{},{},{},{},{},{},{},{},{},{},{}\n", in_csv_quotes(run.name),
        trajectory_verdict(grade, run.verdict), run.measured.rows, run.step,
        run.measured.worst.error, first_over ? format_exactly(first_over->row.at.t) : "",
        number(is_split, split.shift), number(is_split, split.along), number(is_split, split.off),
        run.sensitivity.magnification, run.sensitivity.from_rounding.back(),
        number(grade.order.observed.has_value(), grade.order.observed.value_or(0)),
        join(mistake_names(run), " "), in_csv_quotes(join(run.headings.ignored, ", ")),
        in_csv_quotes(trajectory::doubt_about(run)));
  }
  return text;
}

std::string trajectory_as_json(const trajectory::GradedRuns& grade, Verdict verdict) {
  const auto or_null = [](std::optional<double> value) {
    return value ? TrajectoryJson(*value) : TrajectoryJson{};
  };
  TrajectoryJson json{{"version", 1},
                      {"system", grade.runs.front().headings.layout.system().name},
                      {"tolerance", or_null(grade.tolerance)},
                      {"verdict", trajectory_verdict(grade, verdict)},
                      {"order", or_null(grade.order.observed)},
                      {"order_remark", grade.order.remark}};
  for (const trajectory::Run& run : grade.runs) json["runs"].push_back(run_json(grade, run));
  return json.dump(2, ' ', false, TrajectoryJson::error_handler_t::replace) + "\n";
}

}  // namespace ellcheck::cli
