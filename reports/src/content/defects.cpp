#include "content/defects.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "content/totals.hpp"
#include "text/wording.hpp"

namespace ellcheck::reports {
namespace {

constexpr std::string_view varying_note =
    "the same input gets different answers, as from memory that is unset or overrun";

/// "sn, cn and dn"
std::string in_words(std::vector<std::string> names) {
  if (names.size() < 2) return join(names, "");
  const std::string last = names.back();
  names.pop_back();
  return join(names, ", ") + " and " + last;
}

/// "E(phi=3, k=1)", for the function whose id is "E-incomplete".
std::string call_of(const Defect& defect, const Results& results) {
  std::string name = defect.functions.empty() ? "" : defect.functions.front();
  const auto cell = std::ranges::find_if(
      results.cells, [&](const Cell& one) { return one.grading && one.grading->function == name; });
  if (cell != results.cells.end()) name = cell->key.subject;
  std::string arguments;
  for (const char letter : defect.input) arguments += letter == ' ' ? ", " : std::string{letter};
  return fmt::format("{}({})", name, arguments);
}

/// Libraries differ in what their last argument is, and so reports are misread.
std::string_view meaning_of_parameter(const std::string& input) {
  const std::string words = ' ' + input;
  if (words.find(" k=") != std::string::npos) return " Here k is the modulus, and m = k^2.";
  if (words.find(" m1=") != std::string::npos) return " Here m1 = 1 - m, and m = k^2.";
  return words.find(" m=") != std::string::npos ? " Here m = k^2 is the parameter." : "";
}

}  // namespace

std::string_view status_word(const Defect& defect) {
  if (!defect.status) return "";
  return defect.status == DefectStatus::added ? "new" : "known";
}

bool is_folded(const Defect& defect) {
  return defect.status == DefectStatus::known && defect.remark.empty();
}

std::string hit_rate(const Defect& defect) {
  if (!defect.inside) return defect.condition.empty() ? "" : "the place is not measured";
  return fmt::format("{} of {} there", grouped(defect.inside->faulty),
                     counted(defect.inside->tried, "point"));
}

std::string hit_share(const Defect& defect) {
  return defect.inside ? fmt::format("{} of {}", defect.inside->faulty, defect.inside->tried) : "–";
}

std::string symptom_of(const Defect& defect) {
  const bool is_common = defect.inside && 2 * defect.inside->faulty >= defect.inside->tried;
  return (!defect.occasional ? "" : is_common ? "often " : "now and then ") + defect.what;
}

std::string defect_headline(const Defect& defect) {
  return fmt::format("{}: {} for {}", join(defect.functions, " "), symptom_of(defect),
                     defect.where);
}

std::vector<std::string> defect_remarks(const Defect& defect) {
  std::vector<std::string> remarks{defect.remark, defect.diagnosis};
  if (defect.varies) remarks.emplace_back(varying_note);
  if (const auto& worst = defect.worst) {
    remarks.push_back(fmt::format("at worst, {} {} gives {}; right is {}", worst->function,
                                  worst->input, worst->got, worst->expected));
  }
  std::erase(remarks, "");
  return remarks;
}

std::string defect_example(const Defect& defect) {
  return fmt::format("{} {} gives {}; right is {}",
                     defect.functions.empty() ? "" : defect.functions.front(), defect.input,
                     defect.got, defect.expected);
}

std::string upstream_paragraph(const Defect& defect, const Results& results) {
  const std::vector<CandidateInfo>& candidates = results.provenance.candidates;
  const auto found = std::ranges::find(candidates, defect.candidate, &CandidateInfo::name);
  const CandidateInfo library = found != candidates.end() ? *found : CandidateInfo{};
  std::string text = fmt::format(
      "In {}{}{}, {}{} {} for {}. For example, {} gives {}, and the true value for these exact "
      "inputs is {}.{}",
      defect.candidate, library.version.empty() ? "" : " ", library.version,
      defect.functions.size() > 1 ? "each of " : "", in_words(defect.functions), symptom_of(defect),
      defect.where, call_of(defect, results), defect.got, defect.expected,
      meaning_of_parameter(defect.input));
  if (!defect.diagnosis.empty()) text += fmt::format(" A possible cause: {}.", defect.diagnosis);
  if (defect.varies) text += fmt::format(" Also, {}.", varying_note);
  if (const auto& inside = defect.inside) {
    text += fmt::format(" Of {} with {}, {} gave a faulty value.",
                        counted(inside->tried, "further input"), defect.condition,
                        grouped(inside->faulty));
  }
  return text + fmt::format(
                    " A value counts as faulty only if moving the inputs and the result by {} ulps "
                    "of {} cannot explain it. Found with ellcheck {}, against a multiple-precision "
                    "reference.",
                    stable_ulps, library.type, results.provenance.version);
}

std::string fixed_line(const FixedDefect& fixed) {
  return fmt::format("{}: no fault is left at {}; {}", join(fixed.functions, " "), fixed.where,
                     fixed.recorded ? "the baseline now keeps it so" : "--update will keep it so");
}

Table defect_table(const Results& results) {
  const bool has_statuses = std::ranges::any_of(
      results.defects, [](const Defect& defect) { return defect.status.has_value(); });
  Table table{
      .id = std::string{defects_id},
      .title = "Defects",
      .caption = fmt::format("Unstable or wrong values that lie together, the {} first.",
                             has_statuses ? "new ones" : "most harmful"),
      .columns = {{.name = "Candidate", .prose = true},
                  {.name = "Functions", .prose = true},
                  {.name = "Grade"},
                  {.name = "Where", .prose = true},
                  {.name = "Faulty there"},
                  {.name = "What", .prose = true},
                  {.name = "Example", .prose = true}},
      .records = {{"candidate", "functions", "grade", "where", "what", "diagnosis", "input", "got",
                   "expected", "replay", "condition", "tried", "faulty", "status", "upstream"}}};
  if (has_statuses) table.columns.push_back({"Status"});
  for (const Defect& defect : results.defects) {
    const std::string functions = join(defect.functions, ", ");
    const std::string grade{name_of(defect.grade)};
    const std::string status{status_word(defect)};
    const std::string tried = defect.inside ? std::to_string(defect.inside->tried) : "";
    const std::string faulty = defect.inside ? std::to_string(defect.inside->faulty) : "";
    table.rows.push_back(
        {{defect.candidate},
         {functions},
         {grade, shade_of(defect.grade)},
         {defect.where},
         {hit_share(defect)},
         {symptom_of(defect) + (defect.diagnosis.empty() ? "" : "; " + defect.diagnosis)},
         {fmt::format("{} at {} gives {}, for {}", functions.substr(0, functions.find(',')),
                      defect.input, defect.got, defect.expected)}});
    if (has_statuses) table.rows.back().push_back({status});
    table.records.push_back({defect.candidate, functions, grade, defect.where, defect.what,
                             defect.diagnosis, defect.input, defect.got, defect.expected,
                             defect.replay, defect.condition, tried, faulty, status,
                             upstream_paragraph(defect, results)});
  }
  return table;
}

}  // namespace ellcheck::reports
