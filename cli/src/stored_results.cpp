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
  if (identity_in(stored, candidate) != identity_in(candidate.description(), candidate)) {
    throw InputError{fmt::format("the results are those of '{}', not of '{}'", printable(stored),
                                 printable(candidate.description()))};
  }
  require_type(run, candidate.type());
  if (run.command.starts_with("ellcheck hunt")) {
    throw InputError{"the results are those of a hunt; 'ellcheck hunt --from' shows them"};
  }
}

void require_level(const Provenance& run, const std::string& level) {
  if (level.empty() || level_named(run.level) >= level_named(level)) return;
  throw InputError{fmt::format("the results were made at level {}, and the settings ask for {}",
                               run.level, level)};
}

}  // namespace

Results stored_results(const std::string& place, const RunOptions& options) {
  Results results = read_results(results_file(place));
  if (const Shard shard = results.provenance.shard; shard.count > 1) {
    throw InputError{fmt::format("'{}' is shard {}/{}; join all shards with 'ellcheck merge' first",
                                 printable(place), shard.index, shard.count)};
  }
  const bool chosen = !options.impls.empty() || !options.settings.empty();
  if (!chosen && results.provenance.candidates.size() == 1) {
    if (!options.only.empty() || !options.cases.empty()) {
      throw InputError{"with --from, --only and --cases need the --settings that they go with"};
    }
    if (!options.type.empty()) require_type(results.provenance, type_named(options.type));
    name_functions_left_out(results);
    if (!options.require.empty())
      results.provenance.candidates[0].required = required_grade_named(options.require);
    return results;
  }
  RunOptions asked = options;
  asked.may_run = false;
  // Without a settings file, nothing says that more functions are wanted than were run.
  if (options.settings.empty() && options.only.empty()) asked.only = results.provenance.only;
  const RunRequest request = asked.gate_request();
  results = results_of(std::move(results), request.plan.candidates.at(0)->name());
  require_same_kind_of_run(results.provenance, request);
  if (!options.settings.empty() || !options.require.empty()) {
    results.provenance.candidates[0].required = request.plan.candidates[0]->required_grade();
  }
  for (const Settings& file : options.read_settings())
    require_level(results.provenance, file.level);
  if (!options.settings.empty() || !options.only.empty()) hold_to_request(results, request);
  if (!request.only.empty()) name_functions_left_out(results);
  return results;
}

}  // namespace ellcheck::cli
