#include "checks/audit/claims/paper.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "checks/audit/claims/audit.hpp"
#include "checks/audit/claims/claim_text.hpp"
#include "checks/formula/latex/document.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/support/toml_document.hpp"

namespace ellcheck::audit {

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

std::string claims_to_complete(std::span<const Entry> entries, std::span<const Claim> results,
                               const std::filesystem::path& file) {
  Problem shared;
  for (const Entry& entry : entries) shared = entry.printed.value_or(shared);
  shared.reading.notation = shared.reading.notation.value_or(Notation::latex);
  std::string text = "version = 3\n" + toml_line("title", entries[0].claim.source) +
                     reading_lines(shared.reading) +
                     "\n# What holds throughout. A claim's own 'where' and 'for' come on top.\n"
                     "[setting.paper]\n" +
                     condition_lines(shared, file);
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
