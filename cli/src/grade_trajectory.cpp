#include "grade_trajectory.hpp"

#include <filesystem>

#include <fmt/format.h>

#include <reports/folder.hpp>
#include <reports/trajectory.hpp>

#include "checks/input/table/assignments.hpp"
#include "checks/model/verdict_count.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "checks/tables/eval/typed_values.hpp"
#include "checks/trajectories/grade.hpp"
#include "table_options.hpp"

namespace ellcheck::cli {
namespace {

trajectory::Request trajectory_request(const CommonGradeOptions& options) {
  if (options.system.empty()) {
    throw InputError{
        "--tolerance, --until and --spin-frame are for a trajectory, which needs --system; a table "
        "takes --max-ulp"};
  }
  trajectory::Request request{.system = options.system,
                              .tolerance = options.tolerance,
                              .spin_frame = options.spin_frame,
                              .table = options.table,
                              .degrees = options.degrees,
                              .command = "ellcheck grade"};
  for (const std::string& word : options.words) {
    // Runs are often saved under names such as h=0.1.csv.
    std::error_code ignored;
    const bool is_file = word.find('=') == word.npos || std::filesystem::exists(word, ignored);
    (is_file ? request.files : request.values).push_back(word);
    request.command += " " + shell_quote(word);
  }
  request.values = with_nearest_doubles(request.values);
  if (!options.until.empty())
    request.until =
        Assignments{with_nearest_doubles({{"--until=" + options.until}})}.real("--until");
  request.command +=
      given_option("--system", options.system) + given_option("--tolerance", options.tolerance) +
      given_option("--until", options.until) + given_option("--spin-frame", options.spin_frame) +
      table_options_text(options.table) + (options.degrees ? " --degrees" : "");
  return request;
}

}  // namespace

Exit grade_trajectory(const CommonGradeOptions& options, const std::string& others) {
  const trajectory::Request request = trajectory_request(options);
  if (!others.empty()) {
    throw InputError{others.substr(1, others.find(' ', 1) - 1) +
                     " is not for a trajectory, whose limit is --tolerance"};
  }
  FileUse files{
      {request.files.begin(), request.files.end()}, options.verdict_files.paths(), options.out};
  files.inputs.emplace_back(request.system);
  require_safe_outputs(files);
  const Results results = trajectory::grade(request);
  fmt::print("{}", options.format == "json"  ? reports::trajectory_json(results)
                   : options.format == "csv" ? reports::trajectory_csv(results)
                                             : reports::trajectory_text(results));
  options.verdict_files.write(results);
  if (!options.out.empty()) {
    for (const std::string& omission : reports::write_report(results, options.out)) {
      fmt::print(stderr, "ellcheck: {}\n", omission);
    }
  }
  return exit_for(verdict_of(results));
}

}  // namespace ellcheck::cli
