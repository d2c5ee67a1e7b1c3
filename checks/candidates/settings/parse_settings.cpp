#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <reference/lattice.hpp>

#include "checks/candidates/plan.hpp"
#include "checks/candidates/settings/settings.hpp"
#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/labels.hpp"
#include "checks/catalogue/regions/region.hpp"
#include "checks/catalogue/signature.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/support/toml_document.hpp"
#include "checks/support/toml_value.hpp"

namespace ellcheck {
namespace {

constexpr std::int64_t newest_settings_format = 2;

std::vector<ArgumentRange> read_domain(const TomlValue& domain, const Functions& functions) {
  const std::vector<std::string> names = range_names(functions);
  std::vector<ArgumentRange> ranges;
  for (const TomlValue& range : domain.members()) {
    range.require_known("argument", range.key(), names);
    const std::vector<TomlValue> ends = range.items();
    const auto end = [&](std::size_t i) { return ends[i].as<double>("two numbers, as in [0, 1]"); };
    if (ends.size() != 2 || !(end(0) <= end(1))) {
      range.reject(fmt::format("'{}' must be [low, high], with low <= high", range.key()));
    }
    ranges.push_back({range.key(), end(0), end(1)});
  }
  return ranges;
}

ParameterForm read_form(const TomlValue& item) {
  const std::string name = item.text();
  item.require_known("form of the parameter", name, {"m", "k", "m1"});
  return *std::find_if(parameter_forms.begin(), parameter_forms.end(),
                       [&](ParameterForm form) { return name_of(form) == name; });
}

std::vector<std::string> read_regions(const TomlValue& list, const Functions& functions) {
  std::vector<std::string> known;
  for (const regions::Group& group : regions::groups()) {
    const Functions members = group.functions();
    if (std::find_first_of(members.begin(), members.end(), functions.begin(), functions.end()) ==
        members.end()) {
      continue;
    }
    for (const regions::Region& region : group.regions) {
      if (std::count(known.begin(), known.end(), region.name) == 0) known.push_back(region.name);
    }
  }
  std::vector<std::string> names;
  for (const TomlValue& item : list.items()) {
    item.require_known("region", names.emplace_back(item.text()), known);
  }
  return names;
}

/// "E" means the complete and the incomplete integral, and "E(m)" just one.
Functions functions_in(const std::string& text, const TomlValue& item) {
  if (const Function* label = label_named(text)) return {label};
  try {
    if (text.find('(') == std::string::npos) return functions_meant_by(text);
    return {parse_signature(text).function};
  } catch (const InputError& error) {
    item.reject(error.what());
  }
}

/// A name in quotes, or a count of bits with or without them.
NumberType read_type(const TomlValue& value) {
  const std::string name =
      value.is_number() ? std::to_string(value.as<std::int64_t>("a whole number")) : value.text();
  try {
    return type_named(name);
  } catch (const InputError& error) {
    value.reject(error.what());
  }
}

/// `other_keys` are allowed too, and left to the caller.
FunctionSettings read_function_settings(const TomlValue& table, const Functions& functions,
                                        std::vector<std::string> other_keys) {
  other_keys.insert(other_keys.end(), {"budget", "complex", "degenerate", "domain", "leave_out",
                                       "parameter", "reason"});
  FunctionSettings settings;
  for (const TomlValue& value : table.members()) {  // in alphabetical order
    const std::string& key = value.key();
    value.require_known("setting", key, other_keys);
    if (key == "budget") settings.budget = {value.positive(), "set in the settings file"};
    if (key == "complex") {
      settings.complex_throughout = value.is_text("all");
      settings.complex = settings.complex_throughout || value.as<bool>("true, false or \"all\"");
    }
    if (key == "domain") settings.domain = read_domain(value, functions);
    if (key == "degenerate") settings.degenerate = value.as<bool>("true or false");
    if (key == "leave_out") settings.leave_out = read_regions(value, functions);
    if (key == "parameter") {
      for (const TomlValue& item : value.items()) settings.forms.push_back(read_form(item));
    }
    if (key == "reason") {
      if (!settings.budget) value.reject("a 'reason' needs a 'budget' beside it");
      settings.budget->reason = value.text();
    }
  }
  return settings;
}

void read_top_value(const TomlValue& value, Settings& settings) {
  const std::string& key = value.key();
  if (key == "name") settings.name = printable(value.text());
  if (key == "library_version") settings.library_version = printable(value.text());
  if (key == "impl") settings.impl = value.text();
  if (key == "timeout") settings.timeout = value.positive();
  if (key == "baseline") settings.baseline = settings.folder / value.text();
  if (key == "cases") settings.cases = settings.folder / value.text();
  if (key == "level") value.require_known("level", settings.level = value.text(), level_names());
  if (key == "require") {
    value.require_known("grade to require", value.text(), {"rounded", "faithful", "stable"});
    settings.required = required_grade_named(value.text());
  }
  if (key == "branch") {
    value.require_known("choice of branch", value.text(), {"principal", "any"});
    settings.any_branch = value.text() == "any";
  }
  if (key == "type") settings.type = read_type(value);
  if (key == "convention") {
    const std::string name = value.text();
    try {
      settings.convention = convention_named(name, settings.folder);
    } catch (const InputError& error) {
      value.reject(error.what());
    }
  }
  if (key == "functions") {
    for (const TomlValue& item : value.items()) {
      for (const Function* function : functions_in(item.text(), item)) {
        settings.functions.push_back(function);
      }
    }
  }
  if (key == "function") {
    for (const TomlValue& table : value.members()) {
      const bool is_signature = table.key().find('(') != std::string::npos;
      const std::vector<std::string> known = function_names();
      if (!is_signature && std::ranges::count(known, table.key()) == 0)
        table.reject(unknown_function(table.key()));
      const Functions functions =
          is_signature ? functions_in(table.key(), table) : functions_named(table.key());
      const std::string heading = is_signature ? signature_text(*functions.front()) : table.key();
      if (!settings.by_function.emplace(heading, read_function_settings(table, functions, {}))
               .second)
        table.reject(fmt::format("{} has two sections", heading));
    }
  }
}

}  // namespace

Settings parse_settings(std::string_view text, const std::filesystem::path& path) {
  const std::string file = printable(path.string());
  const toml::table root = parse_toml(text, file);
  const toml::node* version = root.get("version");
  if (version == nullptr) throw InputError{file + ": the line 'version = 2' is missing"};
  const TomlValue stated{*version, "version", file};
  const auto format = stated.as<std::int64_t>("a whole number");
  if (format < 1 || format > newest_settings_format) {
    stated.reject(fmt::format("this ellcheck reads settings of version 1 to {} only",
                              newest_settings_format));
  }

  const TomlValue top{root, "", file};
  Settings settings{.file = path, .folder = path.parent_path()};
  settings.all = read_function_settings(
      top, functions_and_derivatives(),
      {"version", "name", "impl", "timeout", "baseline", "cases", "level", "functions", "function",
       "require", "branch", "type", "convention", "library_version"});
  for (const TomlValue& value : top.members()) read_top_value(value, settings);
  for (const auto& [name, unused] : settings.by_function) {
    const Functions& listed = settings.functions;
    const auto has_name = [&name = name](const Function* function) {
      return function->name == name || signature_text(*function) == name;
    };
    if (!listed.empty() && std::none_of(listed.begin(), listed.end(), has_name)) {
      throw InputError{fmt::format("{}: [function.{}] is not listed in 'functions'", file, name)};
    }
  }
  return settings;
}

}  // namespace ellcheck
