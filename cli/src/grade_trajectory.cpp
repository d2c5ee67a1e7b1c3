#include "grade_trajectory.hpp"

#include <filesystem>

#include <fmt/format.h>

#include <reports/folder.hpp>

#include "checks/input/table/assignments.hpp"
#include "checks/model/verdict_count.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "checks/tables/eval/typed_values.hpp"
#include "checks/trajectories/results.hpp"
#include "trajectory_output.hpp"

namespace ellcheck::cli {
namespace {

trajectory::Request trajectory_request(const CommonGradeOptions& options) {
  if (options.system.empty()) {
    throw InputError{
        "--tolerance is for a trajectory, which needs --system; a table takes --max-ulp"};
  }
  trajectory::Request request{
      .system = options.system, .table = options.table, .degrees = options.degrees};
  for (const std::string& word : options.words) {
    // Runs are often saved under names such as h=0.1.csv.
    std::error_code ignored;
    const bool is_file = word.find('=') == word.npos || std::filesystem::exists(word, ignored);
    (is_file ? request.files : request.values).push_back(word);
  }
  request.values = with_nearest_doubles(request.values);
  if (options.tolerance.empty()) return request;
  request.tolerance = finite_real("--tolerance", options.tolerance);
  if (request.tolerance <= 0) throw InputError{"--tolerance must be positive"};
  return request;
}

std::string trajectory_command_line(const CommonGradeOptions& options) {
  std::string line = "ellcheck grade";
  for (const std::string& word : options.words) line += " " + shell_quote(word);
  return line + given_option("--system", options.system) +
         given_option("--tolerance", options.tolerance) +
         given_option("--columns", options.table.columns) +
         given_option("--lines", options.table.lines) + (options.degrees ? " --degrees" : "");
}

}  // namespace

Exit grade_trajectory(const CommonGradeOptions& options, const std::string& others) {
  const trajectory::Request request = trajectory_request(options);
  if (!others.empty()) {
    throw InputError{others.substr(1, others.find(' ', 1) - 1) +
                     " is not for a trajectory, whose limit is --tolerance"};
  }
  const std::vector<std::string>& files = request.files;
  require_safe_outputs({{files.begin(), files.end()}, options.verdict_files.paths(), options.out});
  const trajectory::GradedRuns graded = trajectory::grade(request);
  const Results results = trajectory::as_results(graded, trajectory_command_line(options));
  const Verdict verdict = verdict_of(results);
  fmt::print("{}", options.format == "json"  ? trajectory_as_json(graded, verdict)
                   : options.format == "csv" ? trajectory_as_csv(graded)
                                             : trajectory_as_text(graded, verdict));
  options.verdict_files.write(results);
  if (!options.out.empty()) {
    for (const std::string& omission : reports::write_report(results, options.out)) {
      fmt::print(stderr, "ellcheck: {}\n", omission);
    }
  }
  return exit_for(verdict);
}

}  // namespace ellcheck::cli
