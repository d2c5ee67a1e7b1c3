#include "checks/audit/claims/paper.hpp"

#include <fmt/format.h>

#include <set>
#include <sstream>
#include <utility>

#include "checks/audit/claims/audit.hpp"
#include "checks/formula/latex/document.hpp"
#include "checks/input/toml_document.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

std::string toml_text(const std::string& text) {
  std::ostringstream out;
  out << toml::toml_formatter{
      toml::value{printable(text, std::string::npos)},
      toml::format_flags::allow_literal_strings | toml::format_flags::allow_unicode_strings};
  return out.str();
}

std::string toml_line(std::string_view key, const std::string& text) {
  return text.empty() ? "" : fmt::format("{} = {}\n", key, toml_text(text));
}

std::string toml_list(std::string_view key, std::vector<std::string> texts) {
  for (std::string& text : texts) text = toml_text(text);
  return texts.empty() ? "" : fmt::format("{} = [{}]\n", key, join(texts, ", "));
}

std::string reading_lines(const Reading& reading) {
  std::vector<std::string> variants;
  for (const VariantName& entry : variant_names) {
    if (reading.has(entry.variant)) variants.emplace_back(entry.name);
  }
  return toml_line("notation",
                   std::string{name_of_notation(reading.notation.value_or(Notation::latex))}) +
         (reading.modulus ? fmt::format("modulus = {}\n", *reading.modulus) : "") +
         toml_list("reading", variants);
}

std::string shared_setting(const Problem& problem) {
  std::vector<std::string> definitions;
  std::vector<std::string> ranges;
  for (const auto& [is_range, text] : problem.given)
    (is_range ? ranges : definitions).push_back(text);
  return "\n# What holds throughout. A claim's own 'where' and 'for' come on "
         "top.\n[setting.paper]\n" +
         toml_list("where", definitions) + toml_list("for", ranges) +
         toml_list("cases", problem.cases) + toml_list("conventions", problem.conventions);
}

}  // namespace

std::vector<Entry> read_paper(std::string_view document, std::string_view file_name,
                              const Problem& shared) {
  Problem trial = shared;
  trial.formula = "0 = 0";
  trial.reading.notation = shared.reading.notation.value_or(Notation::latex);
  check_problem(trial);
  std::vector<Entry> entries;
  std::set<std::string> ids;
  for (const latex::Display& display : latex::displays_of(document, file_name)) {
    Entry& entry = entries.emplace_back();
    Claim& claim = entry.claim;
    const std::string line = fmt::format("line {}", display.line);
    claim.source = file_name;
    claim.id =
        display.numbers.empty() ? fmt::format("line-{}", display.line) : "eq-" + display.numbers[0];
    if (!ids.insert(claim.id).second) claim.id += fmt::format("-{}", entries.size());
    claim.place = display.numbers.empty()
                      ? line
                      : fmt::format("Eq. ({}), {}", join(display.numbers, ", "), line);
    if (!display.obstacle.empty()) {
      entry.leave_unread("", display.obstacle);
      continue;
    }
    trial.formula = display.formula;
    try {
      check_problem(trial);
      entry.printed = trial;
    } catch (const InputError& error) {
      entry.leave_unread(display.formula, error.what());
    }
  }
  if (entries.empty())
    throw InputError{fmt::format("{} has no displayed formula", printable(file_name))};
  return entries;
}

std::string claims_to_complete(std::span<const Entry> entries, std::span<const Claim> results) {
  Problem shared;
  for (const Entry& entry : entries) shared = entry.printed.value_or(shared);
  std::string text = "version = 3\n" + toml_line("title", entries[0].claim.source) +
                     reading_lines(shared.reading) + shared_setting(shared);
  for (std::size_t i = 0; i < entries.size(); ++i) {
    const Claim& claim = results[i];
    text += "\n[[claim]]\n" + toml_line("id", claim.id) + toml_line("place", claim.place);
    if (!claim.printed) {
      text += "unread = true  # Give its formula, or delete this line to set it aside.\n" +
              toml_line("note", claim.note) + toml_line("# formula", claim.statement.value_or(""));
      continue;
    }
    text += toml_line("setting", "paper") + toml_line("formula", claim.printed->formula);
    std::vector<std::string> blanks = claim.printed->reading.value().needs;
    for (std::string& name : blanks)
      name = (name.ends_with("()") ? name.substr(0, name.size() - 1) + "s)" : name) + " = ";
    text += toml_list("# where", blanks);
  }
  return text;
}

}  // namespace ellcheck::audit
