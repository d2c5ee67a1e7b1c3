#include "checks/gate/baselines/baseline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "checks/catalogue/known_types.hpp"
#include "checks/gate/baselines/mark_text.hpp"
#include "checks/model/level.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

constexpr std::uint64_t newest_baseline_format = 2;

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

void read_line(std::string_view key, BaselineLine& line, Baseline& baseline) {
  if (key == "candidate") {
    baseline.candidate = line.rest();
    return;
  }
  if (key == "ellcheck-baseline") {
    if (const auto format = line.number<std::uint64_t>("");
        format < 1 || format > newest_baseline_format) {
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
    baseline.cells[std::string{key}] = read_entry(line);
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
  for (std::size_t number = 1; !text.empty(); ++number) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    BaselineLine line{text.substr(0, end), fmt::format("{}, line {}", printable(source), number)};
    text.remove_prefix(std::min(end + 1, text.size()));
    const std::string_view key = line.word();
    if (key.empty() || key.front() == '#') continue;
    if (keys.empty() && key != "ellcheck-baseline") {
      line.reject("not a baseline: it must start with 'ellcheck-baseline 1'");
    }
    if (!keys.insert(key).second) line.reject(fmt::format("'{}' is repeated", printable(key)));
    read_line(key, line, baseline);
  }
  for (const char* key : {"ellcheck-baseline", "candidate", "level", "seed", "revision"}) {
    if (!keys.contains(key)) {
      throw InputError{fmt::format("{}: the baseline has no '{}' line", printable(source), key)};
    }
  }
  return baseline;
}

std::string format_baseline(const Baseline& baseline) {
  // Format 1 is kept while it can hold everything, so that an upgrade changes no file.
  const bool needs_format_2 =
      baseline.required || baseline.type != "double" ||
      std::any_of(baseline.cells.begin(), baseline.cells.end(), [](const auto& cell) {
        return cell.second.mark && !cell.second.mark->fatal_inputs.empty();
      });
  std::string text = fmt::format(
      "ellcheck-baseline {}\n# Written by 'ellcheck gate --update'.\n"
      "candidate {}\nlevel {}\nseed {}\nrevision {}\n{}{}\n",
      needs_format_2 ? 2 : 1, baseline.candidate, baseline.level, baseline.seed, baseline.revision,
      needs_format_2 ? "type " + baseline.type + "\n" : "",
      baseline.required ? fmt::format("require {}\n", name_of(*baseline.required)) : "");
  for (const auto& [id, entry] : baseline.cells) {
    text += id + ' ' + (entry.mark ? format_mark(*entry.mark) : "retired");
    text += entry.reason.empty() ? "\n" : " reason: " + entry.reason + "\n";
  }
  return text;
}

}  // namespace ellcheck
