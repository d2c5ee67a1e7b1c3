#include "checks/gate/baselines/baseline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "checks/catalogue/known_types.hpp"
#include "checks/gate/baselines/mark_text.hpp"
#include "checks/gate/baselines/migration.hpp"
#include "checks/judge/place/place.hpp"
#include "checks/model/level.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

constexpr std::uint64_t newest_baseline_format = 3;

BaselineEntry read_entry(BaselineLine& line) {
  BaselineEntry entry;
  if (line.rest().starts_with("retired")) {
    line.word();
  } else {
    entry.mark = read_mark(line);
  }
  const std::string_view label = line.word();
  entry.reason = line.rest();
  if (label.empty() && entry.mark) return entry;
  if (label != "reason:" || entry.reason.empty()) line.reject("expected 'reason:' and a reason");
  return entry;
}

void require_readable(const KnownFault& fault, const CellKey& key, const BaselineLine& line) {
  const Function* function = function_of(key);
  if (function == nullptr) line.reject("only the cell of a function has known faults");
  try {
    (void)Place::parse(*function, fault.condition);
  } catch (const InputError& error) {
    line.reject(error.what());
  }
}

void add_fault(const KnownFault& fault, std::string_view id, const BaselineLine& line,
               Baseline& baseline) {
  const auto cell = baseline.cells.find(CellKey::from_id(id));
  if (cell == baseline.cells.end() || !cell->second.mark || !cell->second.mark->graded)
    line.reject("a known fault must stand below the line of a cell with a grade");
  require_readable(fault, cell->first, line);
  cell->second.mark->graded->faults.push_back(fault);
}

void read_line(std::string_view key, BaselineLine& line, Baseline& baseline,
               std::uint64_t& format) {
  if (key == "candidate") {
    baseline.candidate = line.rest();
    return;
  }
  if (key == "ellcheck-baseline") {
    format = line.number<std::uint64_t>("");
    if (format < 1 || format > newest_baseline_format) {
      line.reject(fmt::format("the baseline has format {}, and this ellcheck reads formats 1 to {}",
                              format, newest_baseline_format));
    }
  } else if (key == "level") {
    baseline.level = line.word();
    if (std::count(level_names().begin(), level_names().end(), baseline.level) == 0) {
      line.reject(fmt::format("unknown level '{}'", printable(baseline.level)));
    }
  } else if (key == "type") {
    try {
      baseline.type = name_of(type_named(line.word()));
    } catch (const InputError& error) {
      line.reject(error.what());
    }
  } else if (key == "require") {
    baseline.required = grade_named(line.word());
    if (!baseline.required || !is_sound(*baseline.required)) {
      line.reject("'require' takes rounded, faithful or stable");
    }
  } else if (key == "seed") {
    baseline.seed = line.number<std::uint64_t>("");
  } else if (key == "revision") {
    baseline.revision = line.number<std::uint64_t>("");
  } else if (key.find('.') != std::string_view::npos) {
    const CellKey cell = CellKey::from_id(key);
    if (const auto& mark = (baseline.cells[cell] = read_entry(line)).mark; mark && mark->graded) {
      for (const KnownFault& fault : mark->graded->faults) require_readable(fault, cell, line);
    }
    return;
  } else {
    line.reject(fmt::format("'{}' is neither a setting nor the name of a cell", printable(key)));
  }
  if (!line.rest().empty()) line.reject(fmt::format("unexpected '{}'", printable(line.rest())));
}

}  // namespace

std::string candidate_line(std::string_view name) {
  BaselineLine line{name, ""};
  return printable(line.rest(), 4096);
}

Baseline parse_baseline(std::string_view text, std::string_view source) {
  Baseline baseline;
  std::set<std::string_view> keys;
  std::uint64_t format = 0;
  std::string comments;
  std::string_view last_key;
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    BaselineLine line{text.substr(0, end), fmt::format("{}, line {}", printable(source), number)};
    text.remove_prefix(std::min(end + 1, text.size()));
    if (line.rest().starts_with('#')) {
      comments.append(line.rest()) += '\n';
      continue;
    }
    const std::string_view key = line.word();
    if (key.empty()) continue;
    const std::optional<KnownFault> fault = keys.empty() ? std::nullopt : read_fault(key, line);
    if (!fault) last_key = key;
    if (!comments.empty()) baseline.comments[std::string{last_key}] += std::exchange(comments, {});
    if (fault) {
      add_fault(*fault, last_key, line, baseline);
      continue;
    }
    if (keys.empty() && key != "ellcheck-baseline") {
      line.reject("not a baseline: it must start with 'ellcheck-baseline' and its format");
    }
    if (!keys.insert(key).second) line.reject(fmt::format("'{}' is repeated", printable(key)));
    read_line(key, line, baseline, format);
  }
  if (!comments.empty()) baseline.comments[""] = comments;
  migrate(baseline, format);
  for (const char* key : {"ellcheck-baseline", "candidate", "level", "seed", "revision"}) {
    if (!keys.contains(key)) {
      throw InputError{fmt::format("{}: the baseline has no '{}' line", printable(source), key)};
    }
  }
  return baseline;
}

std::string format_baseline(const Baseline& baseline) {
  std::map<std::string, std::string> comments = baseline.comments;
  std::string text;
  const auto add_line = [&](const std::string& key, const std::string& rest) {
    if (auto above = comments.extract(key)) text += above.mapped();
    text += key + ' ' + rest + '\n';
  };
  add_line("ellcheck-baseline", std::to_string(newest_baseline_format));
  add_line("candidate", baseline.candidate);
  add_line("level", baseline.level);
  add_line("seed", std::to_string(baseline.seed));
  add_line("revision", std::to_string(baseline.revision));
  add_line("type", baseline.type);
  if (baseline.required) add_line("require", std::string{name_of(*baseline.required)});
  text += '\n';
  std::map<std::string, const BaselineEntry*> by_id;
  for (const auto& [key, entry] : baseline.cells) by_id[key.id()] = &entry;
  for (const auto& [id, entry] : by_id) {
    add_line(id, (entry->mark ? format_mark(*entry->mark) : "retired") +
                     (entry->reason.empty() ? "" : " reason: " + entry->reason));
    if (!entry->mark || !entry->mark->graded) continue;
    for (const KnownFault& fault : entry->mark->graded->faults)
      text += "  " + format_fault(fault) + '\n';
  }
  for (const auto& [key, lines] : comments)
    text += lines;  // those at the end, or whose line is gone
  return text;
}

}  // namespace ellcheck
