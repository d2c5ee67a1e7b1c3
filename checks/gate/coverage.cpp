#include "checks/gate/coverage.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <vector>

#include "checks/catalogue/function.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// What the cells of one function part have in all.
struct FunctionCoverage {
  std::string name;
  bool complex = false;
  std::uint64_t points = 0;
  std::uint64_t undecided = 0;
  bool has_error = false;       ///< Any implementation that answers has some rounding error.
  bool has_empty_cell = false;  ///< One in which every point failed or is undecided.

  [[nodiscard]] bool gave_no_value() const { return has_empty_cell && !has_error; }
  /// NaN for all complex input is a way to decline it, and those values were judged.
  [[nodiscard]] bool is_unanswered() const {
    return gave_no_value() && (!complex || undecided == points);
  }
};

using Coverage = std::map<std::string, FunctionCoverage>;

Coverage coverage_of(const Results& results, const std::string& candidate) {
  Coverage coverage;
  for (const Cell& cell : results.cells) {
    const bool of_function = cell.section == Section::regions || cell.section == Section::cases;
    if (cell.candidate != candidate || !of_function) continue;
    const std::string name = function_name(cell.id);
    if (name.empty()) continue;
    const std::string part = function_part(cell.id);
    FunctionCoverage& function = coverage[part];
    const Statistics& counts = cell.statistics;
    function.name = name;
    function.complex = part.find("-complex") != std::string::npos;
    function.points += counts.points;
    function.undecided += counts.undecided;
    function.has_error = function.has_error || counts.max > 0;
    if (counts.points > 0 && counts.failures + counts.undecided == counts.points) {
      function.has_empty_cell = true;
    }
  }
  return coverage;
}

bool covers(const Coverage& coverage, const std::string& name) {
  return std::any_of(coverage.begin(), coverage.end(),
                     [&](const auto& entry) { return entry.second.name == name; });
}

std::string why_unanswered(const Results& results, const std::string& candidate,
                           const FunctionCoverage& function) {
  std::string reason = "the candidate gives no value";
  for (const Finding& finding : results.findings) {
    if (finding.candidate != candidate || finding.subject != function.name) continue;
    reason += " (" + finding.message + ")";
    break;
  }
  if (function.complex) return reason + "; if it takes real input only, say complex = false";
  if (functions_named(function.name).size() == 1) return reason;
  return reason + "; if it has only one kind, list that with its arguments, as in \"E(m)\"";
}

std::vector<std::string> functions_with_real_input_only(const Coverage& coverage) {
  std::vector<std::string> names;
  for (const Function& function : catalogue()) {
    const auto real = coverage.find(fmt::format("{}.{}", function.family, function.name));
    if (!function.takes_complex || real == coverage.end() || real->second.gave_no_value()) continue;
    const auto complex =
        coverage.find(fmt::format("{}-complex.{}", function.family, function.name));
    if (complex == coverage.end() || complex->second.gave_no_value()) {
      names.emplace_back(function.name);
    }
  }
  return names;
}

/// What ellcheck has derived has no grades, so a requirement says nothing about it.
void name_derived_functions(const Results& results, const CandidateInfo& candidate,
                            std::set<Unjudged>& found) {
  const bool named = !candidate.functions.empty() || !results.provenance.only.empty();
  for (const Cell& cell : results.cells) {
    if (cell.candidate != candidate.name || !cell.derived) continue;
    found.insert({candidate.name, function_name(cell.id),
                  "ellcheck derives it; the candidate does not have it", named});
  }
}

void compare_candidate(const Results& results, const CandidateInfo& candidate,
                       std::set<Unjudged>& found) {
  const Coverage coverage = coverage_of(results, candidate.name);
  const std::vector<std::string>& only = results.provenance.only;
  for (const std::string& name : only.empty() ? candidate.functions : only) {
    if (covers(coverage, name)) continue;
    // In a report on several candidates, --only asks each for what it has.
    const bool listed =
        std::count(candidate.functions.begin(), candidate.functions.end(), name) > 0;
    const bool another_has_it =
        std::any_of(results.cells.begin(), results.cells.end(),
                    [&](const Cell& cell) { return function_name(cell.id) == name; });
    found.insert(
        {candidate.name, name, "the candidate does not offer it", listed || !another_has_it});
  }
  for (const auto& [part, function] : coverage) {
    if (function.points == 0) {
      found.insert(
          {candidate.name, part, "no point lies in the domain and regions that it claims"});
    } else if (function.is_unanswered()) {
      found.insert({candidate.name, part, why_unanswered(results, candidate.name, function)});
    }
  }
  for (const Cell& cell : results.cells) {
    const Statistics& counts = cell.statistics;
    if (cell.candidate != candidate.name || !cell.budget || counts.undecided == 0) continue;
    const auto function = coverage.find(function_part(cell.id));
    if (function != coverage.end() && function->second.is_unanswered()) continue;
    found.insert({candidate.name, cell.id,
                  fmt::format("{} of {} points are undecided", counts.undecided, counts.points)});
  }
  if (candidate.required) name_derived_functions(results, candidate, found);
  if (const auto names = functions_with_real_input_only(coverage); !names.empty()) {
    found.insert({candidate.name, "complex input",
                  "the verdict covers real input only for " + join(names, ", "), false});
  }
  for (const std::string& subject : candidate.left_out) {
    found.insert({candidate.name, subject, "the candidate leaves it out", false});
  }
}

}  // namespace

std::string function_part(std::string_view cell_id) {
  return std::string{cell_id.substr(0, cell_id.find('.', cell_id.find('.') + 1))};
}

std::string function_name(std::string_view cell_id) {
  // The id is family[-kind].name.region, where a kind is "complex" or "batch".
  const std::string part = function_part(cell_id);
  const std::string name = part.substr(part.find('.') + 1);
  const bool known = std::any_of(catalogue().begin(), catalogue().end(), [&](const Function& f) {
    return f.name == name && part.starts_with(f.family) &&
           (part[f.family.size()] == '.' || part[f.family.size()] == '-');
  });
  return known ? name : "";
}

void name_unjudged(Results& results) {
  if (results.provenance.shard.count > 1) return;
  std::set<Unjudged> found{results.unjudged.begin(), results.unjudged.end()};
  for (const CandidateInfo& candidate : results.provenance.candidates) {
    compare_candidate(results, candidate, found);
  }
  results.unjudged.assign(found.begin(), found.end());
}

bool is_complete(const Results& results) {
  return std::none_of(results.unjudged.begin(), results.unjudged.end(),
                      [](const Unjudged& item) { return item.asked; });
}

std::set<std::string> unanswered_functions(const Results& results) {
  std::set<std::string> parts;
  if (results.provenance.shard.count > 1) return parts;  // the other shards may have answers
  for (const auto& [part, function] :
       coverage_of(results, results.provenance.candidates.at(0).name)) {
    if (function.is_unanswered()) parts.insert(part);
  }
  return parts;
}

}  // namespace ellcheck
