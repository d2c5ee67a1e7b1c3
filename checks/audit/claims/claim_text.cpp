#include "checks/audit/claims/claim_text.hpp"

#include <fmt/format.h>

#include "checks/formula/equations/equations.hpp"
#include "checks/support/toml_document.hpp"

namespace ellcheck::audit {
namespace {

std::string table_place_lines(const TablePlace& place) {
  return "[claim.table]\n" + toml_line("name", place.table) + toml_line("row", place.row) +
         toml_line("column", place.column) + toml_line("printed", place.printed) +
         toml_line("corrected", place.corrected);
}

std::string claim_lines(const Entry& entry, const std::filesystem::path& file) {
  const Claim& claim = entry.claim;
  std::string text = "\n[[claim]]\n" + toml_line("id", claim.id) + toml_line("place", claim.place) +
                     toml_line("summary", claim.summary) +
                     toml_line("statement", claim.statement.value_or("")) +
                     toml_line("corrected_statement", claim.corrected_statement.value_or("")) +
                     toml_line("conditions", claim.conditions) + toml_line("note", claim.note);
  if (entry.is_unread) text += "unread = true\n";
  if (entry.printed) {
    text += reading_lines(entry.printed->reading) + condition_lines(*entry.printed, file) +
            toml_line("formula", entry.printed->formula);
    if (entry.expected != FormulaVerdict::holds)
      text += toml_line("expected", std::string{name_of(entry.expected)});
  }
  if (entry.corrected) text += toml_line("correction", entry.corrected->formula);
  return claim.table_place ? text + table_place_lines(*claim.table_place) : text;
}

}  // namespace

std::string reading_lines(const Reading& reading) {
  std::vector<std::string> variants;
  for (const VariantName& entry : variant_names) {
    if (reading.has(entry.variant)) variants.emplace_back(entry.name);
  }
  return toml_line("notation",
                   std::string{reading.notation ? name_of_notation(*reading.notation) : ""}) +
         (reading.modulus ? fmt::format("modulus = {}\n", *reading.modulus) : "") +
         toml_list("reading", variants);
}

std::string condition_lines(const Problem& problem, const std::filesystem::path& file) {
  std::vector<std::string> definitions;
  std::vector<std::string> ranges;
  for (const auto& [is_range, text] : problem.given)
    (is_range ? ranges : definitions).push_back(text);
  const auto seen_from_file = [&](const std::filesystem::path& path) {
    if (file.empty()) return absolute(path).string();
    return (std::filesystem::path{"."} / proximate(path, absolute(file).parent_path())).string();
  };
  std::vector<std::string> conventions;
  for (const ConventionPtr& convention : problem.conventions) {
    conventions.push_back(convention->file.empty() ? convention->name
                                                   : seen_from_file(convention->file));
  }
  return toml_list("where", definitions) + toml_list("for", ranges) +
         toml_list("cases", problem.cases) + toml_list("conventions", conventions) +
         toml_line("system", problem.system ? seen_from_file(problem.system->text().file) : "");
}

std::string claims_text(std::span<const Entry> entries, const std::filesystem::path& file) {
  std::string text = "version = 3\n" + toml_line("title", entries.front().claim.source);
  for (const Entry& entry : entries) text += claim_lines(entry, file);
  return text;
}

}  // namespace ellcheck::audit
