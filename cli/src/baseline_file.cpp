#include "baseline_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "checks/gate/fit.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "embedded/baselines.hpp"

namespace ellcheck::cli {

namespace {

std::filesystem::path default_baseline_path(const CandidateInfo& candidate,
                                            std::filesystem::path settings_file) {
  if (!settings_file.empty()) return settings_file.replace_extension(".baseline.txt");
  std::filesystem::path in_checkout = "reports/baseline.txt";
  if (candidate.own && exists(in_checkout)) return in_checkout;
  std::string name = candidate.name;  // results from a file may hold any name
  std::replace_if(
      name.begin(), name.end(), [](unsigned char c) { return std::isalnum(c) == 0; }, '-');
  return name + ".baseline.txt";
}

}  // namespace

BaselineFile find_baseline(const RunOptions& options, const CandidateInfo& candidate,
                           std::filesystem::path named, bool updating) {
  const Settings settings = options.settings_of(candidate.name);
  if (named.empty()) named = settings.baseline;
  BaselineFile file{named.empty() ? default_baseline_path(candidate, settings.file) : named};
  file.origin = printable(file.path.string());
  if (exists(file.path)) {
    file.contents = parse_baseline(read_text_file(file.path), file.path.string());
    require_own_baseline(*file.contents, candidate);
  } else if (updating) {
    return file;
  } else if (!named.empty()) {
    throw InputError{
        fmt::format("there is no baseline '{}'; --update writes a first one", file.origin)};
  } else if (candidate.own && settings.file.empty()) {
    file.origin = "the built-in baseline";
    file.contents = parse_baseline(embedded::baselines().front().second, file.origin);
  }
  return file;
}

}  // namespace ellcheck::cli
