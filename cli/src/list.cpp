#include <fmt/format.h>

#include <algorithm>
#include <elliptic/conventions.hpp>
#include <memory>
#include <nlohmann/json.hpp>

#include "checks/catalogue/conventions/convention.hpp"
#include "checks/catalogue/regions/lattices.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/system.hpp"
#include "command.hpp"

namespace ellcheck::cli {
namespace {

struct ListEntry {
  std::string name;
  std::string subject;  ///< What it takes, or what it belongs to.
  std::string description;
};

using ListEntries = std::vector<ListEntry>;

std::string spaced(const std::vector<std::string_view>& words) {
  return join(std::vector<std::string>(words.begin(), words.end()), " ");
}

ListEntry entry_for(const Function& function) {
  return {std::string{function.name},
          spaced(function.arguments) + (function.takes_parameter() ? "|k|m1" : ""),
          std::string{function.summary}};
}

ListEntries listed_functions() {
  ListEntries entries;
  for (const Function& function : catalogue()) entries.push_back(entry_for(function));
  return entries;
}

ListEntries listed_derivatives() {
  ListEntries entries;
  for (const Function* function : functions_and_derivatives()) {
    if (function->partial) entries.push_back(entry_for(*function));
  }
  return entries;
}

ListEntries listed_candidates() {
  return {{"lib", "", "ellcheck's own library"},
          {"boost", "", "Boost.Math; its Weierstrass functions are derived from its Jacobi ones"},
          {"exec:COMMAND", "", "a program that answers tables as 'eval --input -' does"},
          {"reference", "", "MPFR and MPC, to any number of digits; for eval only"}};
}

ListEntries listed_cases() {
  ListEntries entries;
  for (const regions::LatticeFamily& family : regions::lattices_by_case()) {
    entries.push_back({family.name, "", family.description});
  }
  return entries;
}

ListEntries listed_conventions() {
  ListEntries entries;
  for (const ConventionPtr& convention : shipped_conventions())
    entries.push_back({convention->name, "", convention->source});
  return entries;
}

ListEntries listed_systems() {
  ListEntries entries;
  for (const MotionSystem& system : motion_systems()) {
    std::vector<std::string> names;
    names.reserve(system.parameters.size());
    for (const MotionSystem::Parameter& parameter : system.parameters) {
      names.push_back(parameter.required ? parameter.name : "[" + parameter.name + "]");
    }
    entries.push_back({system.name, join(names, " "), system.title});
  }
  for (const auto& [name, parameters, title] : logged_systems)
    entries.push_back({std::string{name}, std::string{parameters}, std::string{title}});
  return entries;
}

ListEntries listed_regions() {
  ListEntries entries;
  for (const regions::Group& group : regions::groups()) {
    const Functions functions = group.functions();
    const std::string subject = fmt::format("{}{}{}", group.complex ? "complex " : "",
                                            functions[0]->id, functions.size() > 1 ? ", ..." : "");
    for (const regions::Region& region : group.regions) {
      entries.push_back({region.name, subject, region.description});
    }
  }
  return entries;
}

struct ListTopic {
  std::string name;
  ListEntries (*entries)();
};

std::vector<ListTopic> list_topics() {
  return {{"functions", listed_functions},     {"derivatives", listed_derivatives},
          {"candidates", listed_candidates},   {"cases", listed_cases},
          {"conventions", listed_conventions}, {"systems", listed_systems},
          {"regions", listed_regions}};
}

void print_entries(const ListEntries& entries, std::string_view indent) {
  std::size_t name_width = 0;
  std::size_t subject_width = 0;
  for (const ListEntry& entry : entries) {
    name_width = std::max(name_width, entry.name.size() + 2);
    if (!entry.subject.empty()) subject_width = std::max(subject_width, entry.subject.size() + 2);
  }
  for (const ListEntry& entry : entries) {
    fmt::print("{}{:{}}{}{}\n", indent, entry.name, name_width,
               entry.subject + std::string(subject_width - entry.subject.size(), ' '),
               entry.description);
  }
}

Exit run_list(const std::string& chosen, const std::string& format) {
  nlohmann::ordered_json json;
  if (format == "csv") fmt::print("topic,name,subject,description\n");
  for (const ListTopic& topic : list_topics()) {
    if (!chosen.empty() && chosen != topic.name) continue;
    const ListEntries entries = topic.entries();
    if (format == "text" && !chosen.empty()) {
      print_entries(entries, "");
    } else if (format == "text" && topic.name == "regions") {
      fmt::print("regions\n  {} of them; see 'ellcheck list regions'\n", entries.size());
    } else if (format == "text") {
      fmt::print("{}\n", topic.name);
      print_entries(entries, "  ");
    }
    for (const auto& [name, subject, description] : entries) {
      json[topic.name].push_back(
          {{"name", name}, {"subject", subject}, {"description", description}});
      if (format == "csv")
        fmt::print("{},\"{}\",\"{}\",\"{}\"\n", topic.name, name, subject, description);
    }
  }
  if (format == "json") fmt::print("{}\n", json.dump(2));
  return Exit::passed;
}

const Registration list_command{{
    "list",
    "List what can be named: functions, candidates, cases, conventions, systems and regions",
    {"ellcheck list", "ellcheck list functions --format json"},
    [](Options& options) -> Action {
      const auto topic = std::make_shared<std::string>();
      const auto format = std::make_shared<std::string>("text");
      std::vector<std::string> names;
      for (const ListTopic& known : list_topics()) names.push_back(known.name);
      options.choice("topic", names, *topic, "List only these");
      options.choice("--format", {"text", "csv", "json"}, *format, "The format of standard output");
      return [topic, format] { return run_list(*topic, *format); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
