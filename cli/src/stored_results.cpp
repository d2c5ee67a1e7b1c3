#include "stored_results.hpp"

#include <fmt/format.h>

#include "checks/catalogue/known_types.hpp"
#include "checks/gate/gate.hpp"
#include "checks/model/json.hpp"
#include "checks/run/stored.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::cli {
namespace {

/// A description without what may differ between machines: the folder in which a program ran, and
/// the version of a built-in candidate.
std::string identity_in(const std::string& description, const Candidate& candidate) {
  if (!candidate.impl().starts_with("exec:")) return description.substr(0, description.find(' '));
  constexpr std::string_view after_folder = " && ";
  const std::size_t end = description.rfind(after_folder);
  return end == std::string::npos ? description : description.substr(end + after_folder.size());
}

void require_type(const Provenance& run, const NumberType& type) {
  const std::string& stored = run.candidates.at(0).type;
  if (stored == name_of(type)) return;
  throw InputError{
      fmt::format("the results are for the type {}, not for {}", printable(stored), name_of(type))};
}

void require_same_kind_of_run(const Provenance& run, const RunRequest& request) {
  const Candidate& candidate = *request.plan.candidates.at(0);
  const std::string& stored = run.candidates.at(0).description;
  if (!is_candidate_of(run.candidates.at(0), candidate)) {
    throw InputError{fmt::format("the results are those of '{}', not of '{}'", printable(stored),
                                 printable(candidate.description()))};
  }
  require_type(run, candidate.type());
}

void require_level(const Provenance& run, const std::string& level) {
  if (level.empty() || level_named(run.level) >= level_named(level)) return;
  throw InputError{fmt::format("the results were made at level {}, and the settings ask for {}",
                               run.level, level)};
}

}  // namespace

bool is_candidate_of(const CandidateInfo& stored, const Candidate& candidate) {
  return stored.name == candidate.name() && identity_in(stored.description, candidate) ==
                                                identity_in(candidate.description(), candidate);
}

Results stored_results(const std::string& place, const RunOptions& options) {
  Results results = read_results(results_file(place));
  if (const Shard shard = results.provenance.shard; shard.count > 1) {
    throw InputError{fmt::format("'{}' is shard {}/{}; join all shards with 'ellcheck merge' first",
                                 printable(place), shard.index, shard.count)};
  }
  if (results.provenance.hunt)
    throw InputError{"the results are those of a hunt; 'ellcheck hunt --from' shows them"};
  std::vector<std::string> only;
  only.reserve(options.only.size());
  for (const std::string& name : options.only)
    only.emplace_back(functions_named(name).front()->name);
  std::optional<Grade> required;
  if (!options.require.empty()) required = required_grade_named(options.require);
  if (options.impls.empty() && options.settings.empty() &&
      results.provenance.candidates.size() == 1) {
    if (!options.cases.empty())
      throw InputError{"with --from, --cases needs the --settings that it goes with"};
    if (!options.type.empty()) require_type(results.provenance, type_named(options.type));
  } else {
    RunOptions asked = options;
    asked.may_run = false;
    const RunRequest request = asked.gate_request();
    const Candidate& candidate = *request.plan.candidates.at(0);
    results = results_of(std::move(results), candidate.name());
    require_same_kind_of_run(results.provenance, request);
    for (const Settings& file : options.read_settings())
      require_level(results.provenance, file.level);
    if (!options.settings.empty() || !options.cases.empty()) {
      results.provenance.candidates[0].required = required = candidate.required_grade();
      hold_to_request(results, request);
    }
  }
  if (required) require_grade(results, *required);
  hold_to_functions(results, only);
  return results;
}

}  // namespace ellcheck::cli
