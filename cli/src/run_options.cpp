#include "run_options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <set>
#include <sstream>

#include "checks/candidates/implementations/make_candidate.hpp"
#include "checks/candidates/settings/cases.hpp"
#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/labels.hpp"
#include "checks/input/table/assignments.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/random.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::cli {
namespace {

template <class Integer>
bool read_whole(std::string_view text, Integer& value) {
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  return error == std::errc{} && end == text.data() + text.size();
}

Shard shard_from(std::string_view text) {
  Shard shard;
  const std::size_t slash = text.find('/');
  if (slash == std::string_view::npos || !read_whole(text.substr(0, slash), shard.index) ||
      !read_whole(text.substr(slash + 1), shard.count) || shard.index < 1 ||
      shard.index > shard.count) {
    throw InputError{fmt::format("--shard takes i/n with 1 <= i <= n, not '{}'", printable(text))};
  }
  return shard;
}

/// One Settings a candidate. A file that names no `impl` describes those given by --impl.
std::vector<Settings> candidate_settings(const std::vector<Settings>& files,
                                         std::vector<std::string> impls) {
  const auto names_none = [](const Settings& file) { return file.impl.empty(); };
  const auto open = std::find_if(files.begin(), files.end(), names_none);
  if (std::count_if(files.begin(), files.end(), names_none) > (impls.empty() ? 0 : 1)) {
    throw InputError{"a settings file has no 'impl'; add one, or give --impl"};
  }
  std::vector<Settings> all;
  for (std::string& impl : impls) {
    Settings& settings = all.emplace_back(open == files.end() ? Settings{} : *open);
    settings.impl = std::move(impl);
    settings.folder.clear();  // a command on the command line runs where it was typed
  }
  std::copy_if(files.begin(), files.end(), std::back_inserter(all), std::not_fn(names_none));
  return all;
}

std::vector<CandidatePtr> candidates_from(std::vector<Settings> all, const RunOptions& options) {
  const std::string& timeout = options.timeout;
  std::vector<CandidatePtr> candidates;
  std::set<std::string> names;
  int unnamed_programs = 0;
  for (Settings& settings : all) {
    if (!timeout.empty()) settings.timeout = finite_real("--timeout", timeout);
    if (!options.require.empty()) settings.required = required_grade_named(options.require);
    if (!options.type.empty()) settings.type = type_named(options.type);
    if (!options.convention.empty() &&
        std::ranges::any_of(settings.functions, [](const Function* f) { return is_label(*f); }))
      settings.convention = convention_named(options.convention);
    settings.may_run = options.may_run;
    settings.remark = [](const std::string& text) { fmt::print(stderr, "ellcheck: {}\n", text); };
    settings.functions_are_named = !options.only.empty();
    if (settings.name.empty() && settings.impl.starts_with(exec_prefix) && ++unnamed_programs > 1) {
      settings.name = fmt::format("exec-{}", unnamed_programs);
    }
    const std::string name = candidates.emplace_back(make_candidate(settings))->name();
    if (!names.insert(name).second) {
      throw InputError{fmt::format("two candidates are named '{}'", name)};
    }
  }
  return candidates;
}

std::vector<std::filesystem::path> convention_files(const std::vector<Settings>& files,
                                                    const std::string& named) {
  Conventions all{named.empty() ? nullptr : convention_named(named)};
  for (const Settings& file : files) all.push_back(file.convention);
  std::vector<std::filesystem::path> paths;
  for (const ConventionPtr& convention : all) {
    if (convention && !convention->file.empty()) paths.push_back(convention->file);
  }
  return paths;
}

std::string command_line(const std::string& command, const RunOptions& options,
                         const RunRequest& request) {
  std::string line = "ellcheck " + command;
  for (const std::string& impl : options.impls) line += given_option("--impl", impl);
  for (const std::string& file : options.settings) line += given_option("--settings", file);
  for (const std::string& name : request.hunt ? std::vector<std::string>{} : request.only)
    line += given_option("--only", name);
  line += given_option("--type", options.type);
  line += given_option("--cases", options.cases) + given_option("--require", options.require) +
          given_option("--convention", options.convention);
  if (request.plan.level != Level::standard) {
    line += given_option("--level", level_names().at(static_cast<std::size_t>(request.plan.level)));
  }
  if (request.plan.seed != default_seed)
    line += given_option("--seed", std::to_string(request.plan.seed));
  return line;
}

}  // namespace

void RunOptions::declare_candidates(Options& options) {
  options.option("--impl", "NAME", impls, "The candidate: lib, boost or exec:COMMAND");
  options.option("--settings", "FILE", settings, "A TOML file that describes a candidate");
  options.option("--type", "TYPE", type,
                 "It computes in float, double, long-double, float128 or N bits");
  options.option("--timeout", "SECONDS", timeout, "How long a program may take over one table");
  options.option("--seed", "N", seed, "Chooses the points");
  options.option("--shard", "I/N", shard, "Do part I of N; 'ellcheck merge' joins the parts");
}

void RunOptions::declare(Options& options) {
  declare_candidates(options);
  options.choice("--level", level_names(), level,
                 "A tenth, all or ten times the standard points; or those and every float");
  options.option("--only", "FUNC", only, "Check just this function; may be repeated");
  options.option("--cases", "FILE", cases, "Also check the inputs that 'hunt --keep' has saved");
  options.choice("--require", {"rounded", "faithful", "stable"}, require,
                 "The grade that every value must have (stable; for lib, rounded)");
  options.nonempty_option("--convention", "NAME", convention,
                          "A name or file that roots and periods must follow; a report shows it");
}

bool RunOptions::any_given() const {
  return !(impls.empty() && settings.empty() && only.empty() &&
           (type + timeout + seed + shard + level + cases + require + convention).empty());
}

std::vector<Settings> RunOptions::read_settings() const {
  std::vector<Settings> files;
  files.reserve(settings.size());
  for (const std::string& path : settings)
    files.push_back(parse_settings(read_text_file(path), path));
  return files;
}

RunOptions RunOptions::with_found_settings() const {
  RunOptions found = *this;
  for (const char* file : {"ellcheck.toml", "ellcheck/ellcheck.toml"}) {
    std::error_code ignored;
    if (!impls.empty() || !found.settings.empty() ||
        !exists(std::filesystem::symlink_status(file, ignored)))
      continue;
    found.settings = {file};
    fmt::print(stderr, "using the settings in {}\n", file);
  }
  return found;
}

Settings RunOptions::settings_of(const std::string& candidate) const {
  const std::vector<Settings> all = candidate_settings(read_settings(), impls);
  const std::vector<CandidatePtr> candidates = candidates_from(all, *this);
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (candidates[i]->name() == candidate) return all[i];
  }
  return {};
}

RunRequest RunOptions::request(const std::string& command,
                               const std::vector<std::string>& default_impls) const {
  const std::vector<Settings> files = read_settings();
  RunRequest request;
  request.plan.candidates = candidates_from(
      candidate_settings(files, impls.empty() && files.empty() ? default_impls : impls), *this);
  request.hunt = hunt;
  if (!seed.empty() && !read_whole(seed, request.plan.seed)) {
    throw InputError{
        fmt::format("--seed takes a whole number below 2^64, not '{}'", printable(seed))};
  }
  if (!shard.empty()) request.shard = shard_from(shard);

  std::string level_name = level;
  std::set<std::filesystem::path> case_files;
  std::string stored;  // all that the run takes from files
  for (std::size_t i = 0; i < files.size(); ++i) {
    stored += read_text_file(settings[i]);
    if (hunt) continue;  // it chooses its own points
    if (level_name.empty()) level_name = files[i].level;
    if (!files[i].cases.empty()) case_files.insert(files[i].cases);
  }
  if (!level_name.empty()) request.plan.level = level_named(level_name);
  if (!cases.empty()) case_files.insert(cases);
  for (const std::filesystem::path& path : case_files) {
    const std::string text = read_text_file(path);
    for (const KeptCase& kept : parse_cases(text, path.string())) request.cases.push_back(kept);
    stored += text;
  }
  if (!convention.empty()) request.plan.convention = convention_named(convention);
  for (const std::filesystem::path& path : convention_files(files, convention))
    stored += read_text_file(path);
  if (!stored.empty()) request.settings = fmt::format("{:016x}", digest(stored));

  std::set<std::string> names;
  for (const std::string& name : only) names.emplace(functions_named(name).front()->name);
  request.only.assign(names.begin(), names.end());
  request.command = command_line(command, *this, request);
  return request;
}

RunRequest RunOptions::gate_request() const {
  RunRequest single = request("gate", {"lib"});
  if (single.plan.candidates.size() > 1)
    throw InputError{"the gate judges one candidate at a time"};
  if (single.plan.convention && single.plan.candidates.front()->labels().functions.empty())
    throw InputError{
        "--convention needs a program whose settings list some of e1..e3, w1..w3 or eta1..eta3"};
  return single;
}

std::vector<std::filesystem::path> RunOptions::input_files() const {
  std::vector<std::filesystem::path> paths{settings.begin(), settings.end()};
  paths.emplace_back(cases);
  std::ranges::copy(convention_files(read_settings(), convention), std::back_inserter(paths));
  for (const Settings& candidate : candidate_settings(read_settings(), impls)) {
    paths.push_back(candidate.cases);
    if (!candidate.impl.starts_with(exec_prefix)) continue;
    std::istringstream command{candidate.impl.substr(exec_prefix.size())};
    for (std::string word; command >> word;) {
      std::error_code ignored;
      if (is_regular_file(candidate.folder / word, ignored))
        paths.push_back(candidate.folder / word);
    }
  }
  return paths;
}

std::filesystem::path results_file(const std::filesystem::path& place) {
  const bool is_file = place == "-" || place.extension() == ".json" ||
                       (std::filesystem::exists(place) && !std::filesystem::is_directory(place));
  return is_file ? place : place / "results.json";
}

}  // namespace ellcheck::cli
