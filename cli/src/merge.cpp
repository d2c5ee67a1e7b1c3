#include <fmt/format.h>

#include <memory>
#include <reports/folder.hpp>

#include "checks/model/json.hpp"
#include "checks/run/gather.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "run_options.hpp"

namespace ellcheck::cli {
namespace {

struct MergeOptions {
  std::vector<std::string> files;
  std::string out = "-";
};

Exit run_merge(const MergeOptions& options) {
  if (options.files.empty()) throw InputError{"merge needs the results of the shards"};
  std::vector<Results> shards;
  shards.reserve(options.files.size());
  for (const std::string& file : options.files) shards.push_back(read_results(results_file(file)));
  const Results whole = merge_shards(std::move(shards));

  const std::filesystem::path out = results_file(options.out);
  if (out == "-") {
    fmt::print("{}", to_json(whole));
    return Exit::passed;
  }
  FileUse files;
  for (const std::string& file : options.files) files.inputs.push_back(results_file(file));
  if (out == options.out) {
    files.outputs = {out};
    require_safe_outputs(files);
    replace_file(out, to_json(whole));
  } else {
    files.report_folder = options.out;
    require_safe_outputs(files);
    for (const std::string& line : reports::write_report(whole, options.out)) {
      fmt::print(stderr, "{}\n", line);
    }
  }
  fmt::print(stderr, "wrote {}\n", printable(options.out));
  return Exit::passed;
}

const Registration merge_command{{
    "merge",
    "Join the shards of a report, gate or hunt into the results of the whole run",
    {"ellcheck merge part-1.json part-2.json --out results.json",
     "ellcheck merge part-1 part-2 --out ellcheck-report"},
    [](Options& options) -> Action {
      const auto merge = std::make_shared<MergeOptions>();
      options.option("shards", "FILE...", merge->files,
                     "Their results, or the folders that hold them");
      options.option(
          "--out", "FILE.json|DIR", merge->out,
          "A file for the results or a folder for a report, in place of standard output");
      return [merge] { return run_merge(*merge); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
