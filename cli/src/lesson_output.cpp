#include "lesson_output.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "checks/support/text.hpp"
#include "lattice_output.hpp"

namespace ellcheck::cli {
namespace lesson_output {
namespace {

using learning::Lesson;
using Row = std::vector<std::string>;

struct SeenRule {
  std::string cases;
  RuleText text;
  std::size_t lattices = 0;
};

std::vector<SeenRule> seen_rules(const Lesson& lesson) {
  std::vector<SeenRule> rules;
  for (const RuleRow& row : lesson.convention.rows()) {
    const Kinds kinds = row.kinds & ~lesson.unseen;
    if (kinds.none()) continue;
    SeenRule& seen = rules.emplace_back(
        SeenRule{kinds_text(kinds), row.rule ? rule_text(*row.rule, row.is_rhombic) : RuleText{}});
    for (std::size_t i = 0; i < kinds.size(); ++i)
      seen.lattices += kinds[i] ? lesson.lattices.at(i) : 0;
  }
  return rules;
}

Row names_of(const Conventions& conventions) {
  Row names;
  for (const ConventionPtr& convention : conventions) names.push_back(convention->name);
  return names;
}

/// Rows that end in the three parts of a rule. A part that none of them has is left out.
std::string rule_table(Row headings, const std::vector<std::pair<Row, RuleText>>& lines) {
  std::vector<Row> rows{std::move(headings)};
  for (const auto& line : lines) rows.push_back(line.first);
  for (const auto& [heading, part] : {std::pair{"e1, e2, e3", &RuleText::roots},
                                      {"w1, w2, w3", &RuleText::half_periods},
                                      {"basis", &RuleText::basis}}) {
    const auto lacks = [&part = part](const auto& line) { return (line.second.*part).empty(); };
    if (std::ranges::all_of(lines, lacks)) continue;
    rows[0].emplace_back(heading);
    for (std::size_t i = 0; i < lines.size(); ++i)
      rows[i + 1].push_back(lacks(lines[i]) ? "no rule" : lines[i].second.*part);
  }
  return aligned(rows);
}

std::string comparison_text(const Lesson& lesson) {
  if (!lesson.nearest) return "";
  if (!lesson.follows.empty()) {
    return fmt::format(
        "\n{} the convention {}.\n",
        lesson.has_a_rule() ? "On these lattices it follows" : "As far as it has a rule, that is",
        join(names_of(lesson.follows), " or "));
  }
  std::vector<std::pair<Row, RuleText>> lines;
  for (const auto& [kinds, own, known] : lesson.differences) {
    lines.push_back({{kinds_text(kinds), "the source"}, own});
    lines.push_back({{"", lesson.nearest->name}, known});
  }
  return fmt::format(
      "\nIt follows no known convention. The nearest is {}, and they differ here:\n{}",
      lesson.nearest->name, rule_table({"case", ""}, lines));
}

nlohmann::ordered_json rule_json(const RuleText& text) {
  return {{"roots", text.roots}, {"half_periods", text.half_periods}, {"basis", text.basis}};
}

}  // namespace
}  // namespace lesson_output

std::string rule_as_text(const learning::Lesson& lesson) {
  using namespace lesson_output;
  std::vector<std::pair<Row, RuleText>> lines;
  for (const auto& [cases, text, lattices] : seen_rules(lesson))
    lines.push_back({{cases, std::to_string(lattices)}, text});
  return rule_table({"case (g3, Delta)", "lattices"}, lines) +
         "W and iH are half the least real and imaginary periods; r is the real root, and c+ lies "
         "above the axis.\n" +
         comparison_text(lesson);
}

std::string lesson_as_text(const learning::Lesson& lesson) {
  std::string text = rule_as_text(lesson);
  for (const std::string& note : lesson.notes) text += note + '\n';
  for (const auto& [kind, lattices, labels] : lesson.conflicts) {
    text += fmt::format("\nIt follows no rule in the case {}. These two conflict:\n", kind);
    for (std::size_t i = 0; i < 2; ++i)
      text += fmt::format("  {}: {}\n", lattices.at(i).text(), labels.at(i));
  }
  if (!lesson.faults.empty()) text += "\nNo convention can hold these labels:\n";
  for (const std::string& fault : lesson.faults) text += "  " + fault + '\n';
  if (lesson.unseen.any()) text += fmt::format("\nNot seen: {}.", kinds_text(lesson.unseen));
  std::vector<std::string> lattices;
  lattices.reserve(lesson.proposals.size());
  for (const auto& [g2, g3] : lesson.proposals)
    lattices.push_back(fmt::format("g2={} g3={}", g2, g3));
  if (lattices.empty()) return text;
  text += fmt::format("\nAsk the source next for {}.\n", lattices.front());
  if (lattices.size() == 1) return text;
  return text + fmt::format("Then for {}.\n", join(std::span{lattices}.subspan(1), "; "));
}

std::string lesson_as_csv(const learning::Lesson& lesson) {
  std::string text = "case,lattices,roots,half_periods,basis\n";
  for (const auto& [cases, rule, lattices] : lesson_output::seen_rules(lesson)) {
    text += fmt::format("\"{}\",{},\"{}\",\"{}\",\"{}\"\n", cases, lattices, rule.roots,
                        rule.half_periods, rule.basis);
  }
  return text;
}

std::string lesson_as_json(const learning::Lesson& lesson) {
  using namespace lesson_output;
  using Json = nlohmann::ordered_json;
  Json document{{"version", 1},
                {"has_a_rule", lesson.has_a_rule()},
                {"follows", names_of(lesson.follows)},
                {"nearest", lesson.nearest ? Json(lesson.nearest->name) : Json{}},
                {"faults", lesson.faults},
                {"notes", lesson.notes}};
  for (const char* list : {"rules", "differences", "conflicts", "unseen", "proposals"})
    document[list] = Json::array();
  for (const auto& [cases, text, lattices] : seen_rules(lesson)) {
    Json& rule = document["rules"].emplace_back(Json{{"case", cases}, {"lattices", lattices}});
    rule.update(rule_json(text));
  }
  for (const auto& [kinds, own, known] : lesson.differences) {
    document["differences"].push_back(
        {{"case", kinds_text(kinds)}, {"source", rule_json(own)}, {"nearest", rule_json(known)}});
  }
  for (const auto& [kind, lattices, labels] : lesson.conflicts) {
    Json& conflict = document["conflicts"].emplace_back(Json{{"case", kind}});
    for (std::size_t i = 0; i < 2; ++i) {
      conflict["lattices"].push_back(
          {{"g2", lattices.at(i).g2}, {"g3", lattices.at(i).g3}, {"label", labels.at(i)}});
    }
  }
  for (const LatticeKind& kind : lattice_kinds) {
    if (lesson.unseen[kind.index()]) document["unseen"].push_back(kind.name());
  }
  for (const auto& [g2, g3] : lesson.proposals)
    document["proposals"].push_back({{"g2", g2}, {"g3", g3}});
  return document.dump() + '\n';
}

}  // namespace ellcheck::cli
