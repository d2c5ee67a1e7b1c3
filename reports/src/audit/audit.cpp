#include "reports/audit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "audit/unread.hpp"
#include "checks/support/text.hpp"
#include "content/claims.hpp"
#include "text/escape.hpp"

namespace ellcheck::reports {
namespace {

std::string labelled(std::string_view label, const std::string& text) {
  return text.empty() ? "" : fmt::format("  {:<11} {}\n", label, plain_line(text));
}

std::string_view brief(FormulaVerdict verdict) {
  if (verdict == FormulaVerdict::conditional) return "partly";
  if (verdict == FormulaVerdict::undecided) return "?";
  return verdict == FormulaVerdict::not_applicable ? "n/a" : name_of(verdict);
}

void add_once(std::vector<std::string>& names, const std::string& name) {
  if (std::count(names.begin(), names.end(), name) == 0) names.push_back(name);
}

/// Conventions down, cases across; then why some cells have no verdict.
std::string verdict_matrix(const std::vector<FormulaCell>& cells) {
  std::vector<std::string> cases;
  std::vector<std::string> conventions;
  std::map<std::pair<std::string, std::string>, std::string_view> words;
  std::map<std::string, std::vector<std::string>> reasons;
  for (const FormulaCell& cell : cells) {
    add_once(cases, cell.lattice_case);
    add_once(conventions, cell.convention);
    words[{cell.convention, cell.lattice_case}] = brief(cell.verdict);
    if (cell.verdict >= FormulaVerdict::undecided)
      add_once(reasons[std::string{brief(cell.verdict)}],
               cell.note.substr(0, cell.note.find(", at ")));
  }
  const auto row = [&](const std::string& heading, const auto& entry) {
    std::string line = fmt::format("  {:<18}", heading);
    for (const std::string& name : cases) line += fmt::format(" {:<6}", entry(name));
    return line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
  };
  std::string text = "\n" + row("(g3, Delta)", [](const std::string& name) { return name; });
  for (const std::string& convention : conventions) {
    text += row(convention, [&](const std::string& name) { return words[{convention, name}]; });
  }
  for (const auto& [mark, notes] : reasons)
    text += fmt::format("  {}: {}\n", mark, join(notes, "; "));
  return text + "\n";
}

std::string formula_text(std::string_view label, const FormulaResult& result, bool in_full,
                         bool with_verdict) {
  std::string text = labelled(label, result.formula);
  if (with_verdict)
    text += labelled("", fmt::format("which {}", result.verdict == FormulaVerdict::holds ||
                                                         result.verdict == FormulaVerdict::fails
                                                     ? ""
                                                     : "is ") +
                             std::string{name_of(result.verdict)});
  text += labelled("read as", reading_text(result));
  if (result.reading) {
    text += labelled("that is", result.reading->native);
    if (result.verdict != FormulaVerdict::undecided)
      text += labelled("not judged", needs_text(result));
  }
  text += labelled("evidence", result.note);
  const bool uniform =
      std::all_of(result.cells.begin(), result.cells.end(), [&](const FormulaCell& cell) {
        return cell.verdict == result.verdict || cell.verdict == FormulaVerdict::not_applicable;
      });
  const bool decided = result.verdict < FormulaVerdict::undecided;
  if (!result.cells.empty() && (in_full || !uniform || !decided))
    text += verdict_matrix(result.cells);
  text += labelled("extent", result.extent);
  if (const auto& example = result.counterexample) {
    text += labelled("fails at", example->input) + labelled("left", example->left) +
            labelled("right", example->right) + labelled("on a cut", example->cut.value_or("")) +
            labelled("replay", example->replay);
  }
  for (const std::string& repair : result.repairs) text += labelled("repair", repair);
  return text;
}

bool is_expected(const std::optional<FormulaResult>& result) {
  return !result || result->verdict == result->expected;
}

std::string claim_text(const Results& results, const Claim& claim, bool in_full,
                       bool marks_surprises) {
  std::vector<std::string> names;
  for (const std::string& name : {claim.place.empty() ? claim.id : claim.place, claim.summary}) {
    if (!name.empty()) names.push_back(plain_line(name));
  }
  const bool lone = claim.id == "formula" && claim.place.empty();
  if (lacks_names(claim)) {
    const FormulaResult& result = *claim.printed;
    return fmt::format("{:<13} {}: {}\n", "needs", join(names, ": "),
                       plain_line(join(result.reading.value().needs, ", "))) +
           (in_full ? formula_text("formula", result, true, false) : labelled("", result.note));
  }
  std::string text = lone ? fmt::format("{}\n", name_of(claim.printed->verdict))
                          : fmt::format("{:<13} {}\n",
                                        claim.printed ? name_of(claim.printed->verdict)
                                        : is_unread(results, claim) ? "not read"
                                                                    : "note",
                                        join(names, ": "));
  if (claim.printed) {
    for (const std::string& line : other_verdicts(*claim.printed))
      text += (lone ? "" : "  ") + plain_line(line) + "\n";
  }
  const bool as_expected = is_expected(claim.printed) && is_expected(claim.corrected);
  if (!as_expected && marks_surprises) {
    text += labelled("UNEXPECTED",
                     is_expected(claim.printed)
                         ? "the correction should hold"
                         : fmt::format("the file expects '{}'", name_of(claim.printed->expected)));
  }
  if (!in_full && as_expected && claim.printed && claim.printed->verdict == FormulaVerdict::holds)
    return text + labelled("evidence", claim.printed->note);
  if (claim.printed || in_full) text += labelled("as printed", claim.statement.value_or(""));
  text += labelled("should be", claim.corrected_statement.value_or(""));
  if (claim.printed) text += formula_text("formula", *claim.printed, in_full, false);
  if (claim.corrected) text += formula_text("correction", *claim.corrected, in_full, true);
  if (in_full && !lone) text += labelled("conditions", claim.conditions);
  return text + labelled("note", claim.note);
}

std::string count_of(const Results& results) {
  std::map<FormulaVerdict, std::size_t> counts;
  std::size_t notes = 0;
  std::size_t lacking = 0;
  std::size_t unread = 0;
  std::size_t surprises = 0;
  for (const Claim& claim : results.claims) {
    if (lacks_names(claim) || is_unread(results, claim)) {
      ++(is_unread(results, claim) ? unread : lacking);
      continue;
    }
    ++(claim.printed ? counts[claim.printed->verdict] : notes);
    surprises += is_expected(claim.printed) && is_expected(claim.corrected) ? 0 : 1;
  }
  std::vector<std::string> parts;
  parts.reserve(counts.size() + 1);
  for (const auto& [verdict, count] : counts)
    parts.push_back(fmt::format("{} {}", name_of(verdict), count));
  if (lacking > 0) parts.push_back(fmt::format("need names {}", lacking));
  if (unread > 0) parts.push_back(fmt::format("not read {}", unread));
  if (notes > 0) parts.push_back(fmt::format("notes {}", notes));
  return fmt::format("{} claims: {}. {}\n", results.claims.size(), join(parts, ", "),
                     surprises == 0 && lacking > 0  ? "Define those names to judge the rest."
                     : surprises == 0 && unread > 0 ? "What was not read has no verdict."
                     : surprises == 0               ? "Each verdict is the one expected."
                                      : fmt::format("Not as expected: {}.", surprises));
}

}  // namespace

std::string audit_as_text(const Results& results, bool in_full) {
  std::string text;
  std::string source;
  // Where every formula is to hold, its verdict says enough.
  const bool marks_surprises = std::ranges::any_of(results.claims, [](const Claim& claim) {
    return claim.corrected || (claim.printed && claim.printed->expected != FormulaVerdict::holds);
  });
  for (const Claim& claim : results.claims) {
    if (claim.source != source)
      text += fmt::format("{}{}\n\n", text.empty() ? "" : "\n", printable(claim.source));
    source = claim.source;
    text += claim_text(results, claim, in_full, marks_surprises);
  }
  text += text.ends_with("\n\n") ? "" : "\n";
  return text + (results.claims.size() > 1 ? count_of(results) : "") +
         "This is numerical evidence, not proof.\n";
}

std::string audit_as_csv(const Results& results) {
  std::string text =
      "id,place,form,formula,verdict,expected,case,convention,cell_verdict,input,left,right,replay,"
      "extent,repair,reading,other_readings,needs,evidence\n";
  const auto add_rows = [&](const Claim& claim, const char* form, const FormulaResult& result) {
    const std::vector<FormulaCell> whole{{"", "", result.verdict, "", result.counterexample}};
    for (const FormulaCell& cell : result.cells.empty() ? whole : result.cells) {
      const Counterexample example = cell.counterexample.value_or(Counterexample{});
      std::vector<std::string> fields{claim.id,
                                      claim.place,
                                      form,
                                      result.formula,
                                      std::string{name_of(result.verdict)},
                                      std::string{name_of(result.expected)},
                                      cell.lattice_case,
                                      cell.convention,
                                      std::string{name_of(cell.verdict)},
                                      example.input,
                                      example.left,
                                      example.right,
                                      example.replay,
                                      result.extent,
                                      result.repairs.empty() ? "" : result.repairs[0],
                                      reading_text(result),
                                      join(other_verdicts(result), "; "),
                                      result.reading ? join(result.reading->needs, " ") : "",
                                      result.note};
      for (std::string& field : fields) field = csv_field(field);
      text += join(fields, ",") + "\n";
    }
  };
  for (const Claim& claim : results.claims) {
    if (is_unread(results, claim))
      add_rows(claim, "unread", {.formula = claim.statement.value_or(""), .note = claim.note});
    if (claim.printed) add_rows(claim, "printed", *claim.printed);
    if (claim.corrected) add_rows(claim, "corrected", *claim.corrected);
  }
  return text;
}

}  // namespace ellcheck::reports
