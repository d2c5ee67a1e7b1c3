#include "checks/candidates/settings/cases.hpp"

#include <fmt/format.h>

#include <iterator>
#include <set>
#include <sstream>

#include "checks/input/table/inputs.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

constexpr std::string_view cases_heading = "ellcheck-cases 1";

std::vector<std::string> words_before_comment(const std::string& line) {
  std::istringstream stream{line.substr(0, line.find('#'))};
  return {std::istream_iterator<std::string>{stream}, {}};
}

KeptCase read_case(std::span<const std::string> words) {
  Inputs inputs{Assignments{words.subspan(1)}, nullptr, {InputReading::nearest_double}};
  const Call call = inputs.with_kind(inputs.find_call(words[0]));
  inputs.require_all_used();
  const InputRow row = inputs.read(nullptr);
  return {call.function, call.point(row)};
}

std::string line_of(const KeptCase& kept) {
  return fmt::format("{} {}", kept.function->name, describe(*kept.function, kept.point));
}

}  // namespace

std::vector<KeptCase> parse_cases(std::string_view text, std::string_view source) {
  std::vector<KeptCase> cases;
  std::istringstream lines{std::string{text}};
  bool has_heading = false;
  std::string line;
  for (std::size_t number = 1; std::getline(lines, line); ++number) {
    const std::vector<std::string> words = words_before_comment(line);
    if (words.empty()) continue;
    try {
      if (has_heading) {
        cases.push_back(read_case(words));
      } else if (join(words, " ") != cases_heading) {
        throw InputError{fmt::format("this ellcheck reads cases that start with '{}', not '{}'",
                                     cases_heading, printable(line))};
      }
      has_heading = true;
    } catch (const InputError& error) {
      throw InputError{fmt::format("{}, line {}: {}", printable(source), number, error.what())};
    }
  }
  if (!has_heading) {
    throw InputError{fmt::format("{}: the line '{}' is missing", printable(source), cases_heading)};
  }
  return cases;
}

std::string with_cases(std::string text, const std::vector<std::string>& lines,
                       std::string_view source) {
  if (text.empty()) text = cases_heading;
  if (text.back() != '\n') text += '\n';
  std::set<std::string> known;
  for (const KeptCase& kept : parse_cases(text, source)) known.insert(line_of(kept));
  for (const std::string& line : lines) {
    for (const KeptCase& kept : parse_cases(fmt::format("{}\n{}", cases_heading, line), "a find")) {
      if (known.insert(line_of(kept)).second) text += line_of(kept) + "\n";
    }
  }
  return text;
}

}  // namespace ellcheck
