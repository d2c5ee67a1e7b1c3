#include "baseline_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "checks/gate/comparison.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "embedded/baselines.hpp"

namespace ellcheck::cli {
namespace {

std::filesystem::path default_baseline_path(const BaselineClues& clues) {
  if (!clues.settings_file.empty()) {
    return std::filesystem::path{clues.settings_file}.replace_extension(".baseline.txt");
  }
  std::filesystem::path in_checkout = "reports/baseline.txt";
  if (clues.candidate == "lib" && exists(in_checkout)) return in_checkout;
  std::string name = clues.candidate;  // results from a file may hold any name
  std::replace_if(
      name.begin(), name.end(), [](unsigned char c) { return std::isalnum(c) == 0; }, '-');
  return name + ".baseline.txt";
}

}  // namespace

BaselineFile find_baseline(const BaselineClues& clues) {
  BaselineFile file{clues.named.empty() ? default_baseline_path(clues) : clues.named};
  file.origin = printable(file.path.string());
  if (exists(file.path)) {
    file.contents = parse_baseline(read_text_file(file.path), file.path.string());
    require_own_baseline(*file.contents, clues.candidate);
  } else if (clues.updating) {
    return file;
  } else if (!clues.named.empty()) {
    throw InputError{
        fmt::format("there is no baseline '{}'; --update writes a first one", file.origin)};
  } else if (clues.candidate == "lib" && clues.settings_file.empty()) {
    file.origin = "the built-in baseline";
    file.contents = parse_baseline(embedded::baselines().front().second, file.origin);
  }
  return file;
}

}  // namespace ellcheck::cli
