#include "verdict_files.hpp"

#include <reports/gate.hpp>

#include "checks/support/files.hpp"

namespace ellcheck::cli {

void VerdictFiles::declare(Options& options) {
  options.option("--junit", "FILE", junit_, "Also write JUnit XML");
  options.option("--summary", "FILE", summary_, "Also write Markdown for a pull request");
  options.option("--append-summary", "FILE", appended_summary_,
                 "Add that Markdown to the end of a file, such as $GITHUB_STEP_SUMMARY");
}

std::vector<std::filesystem::path> VerdictFiles::paths() const {
  return {junit_, summary_, appended_summary_};
}

void VerdictFiles::write(const Results& results) const {
  if (!junit_.empty()) replace_file(junit_, reports::gate_junit(results));
  if (!summary_.empty()) replace_file(summary_, reports::gate_markdown(results));
  if (!appended_summary_.empty()) {
    // The blank line ends whatever block of Markdown came before.
    append_to_file(appended_summary_, "\n" + reports::gate_markdown(results));
  }
}

}  // namespace ellcheck::cli
