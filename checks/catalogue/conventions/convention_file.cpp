#include "checks/catalogue/conventions/convention_file.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "checks/support/ascii.hpp"
#include "checks/support/toml_document.hpp"
#include "checks/support/toml_value.hpp"

namespace ellcheck {
namespace {

constexpr std::string_view no_rule = "no rule";

/// What a step throws is about this value.
auto about(const TomlValue& value, const auto& step, const std::string& lead = "") {
  try {
    return step();
  } catch (const InputError& error) {
    value.reject(lead + error.what());
  }
}

/// A list of texts is one text, with `separator` between them.
std::string joined_text(const TomlValue& value, std::string_view separator) {
  std::vector<std::string> texts;
  for (const TomlValue& item : value.items()) texts.push_back(item.text());
  return join(texts, separator);
}

Kinds kinds_in(const TomlValue& value) {
  const std::string text = joined_text(value, "; ");
  return about(value, [&] { return read_kinds(text); });
}

/// One [[rule]] or [[also]]. It gives a row for each kind, since the words depend on Delta.
std::vector<RuleRow> rows_in(const TomlValue& table) {
  Kinds kinds;
  RuleText text;
  std::size_t denials = 0;
  const std::map<std::string, std::string*> texts{
      {"roots", &text.roots}, {"half_periods", &text.half_periods}, {"basis", &text.basis}};
  for (const TomlValue& value : table.members()) {
    value.require_known("key", value.key(), {"case", "roots", "half_periods", "basis"});
    if (value.key() == "case") {
      kinds = kinds_in(value);
    } else if (std::string words = joined_text(value, ", ");
               plain_rule_text(words) == plain_rule_text(no_rule)) {
      ++denials;
    } else {
      *texts.at(value.key()) = std::move(words);
    }
  }
  const bool is_silent = (text.roots + text.half_periods + text.basis).empty();
  if (kinds.none()) table.reject("a rule needs a 'case'");
  if (is_silent && denials == 0) table.reject("a rule needs 'roots', 'half_periods' or 'basis'");
  std::vector<RuleRow> rows;
  for (const LatticeKind& kind : lattice_kinds) {
    if (!kinds[kind.index()]) continue;
    const LabelRule rule = about(
        table, [&] { return read_rule(text, kind.is_rhombic()); },
        fmt::format("in the case {}: ", kinds_text(kinds & kinds_of_case(kind))));
    rows.push_back({Kinds{}.set(kind.index()), kind.is_rhombic(),
                    rule == LabelRule{} ? std::nullopt : std::optional{rule}});
  }
  return rows;
}

void read_rules(const TomlValue& tables, Convention& convention) {
  Kinds stated;
  for (const TomlValue& table : tables.items()) {
    for (const RuleRow& row : rows_in(table)) {
      if ((stated & row.kinds).any())
        table.reject(fmt::format("the case {} has a rule already", kinds_text(row.kinds)));
      stated |= row.kinds;
      for (std::size_t i = 0; i < row.kinds.size(); ++i) {
        if (row.kinds[i]) convention.rules.at(i) = row.rule;
      }
    }
  }
  convention.take_limits(stated);
}

void read_member(const TomlValue& value, Convention& convention) {
  const std::string& key = value.key();
  value.require_known("key", key,
                      {"version", "name", "source", "evidence", "rule", "extended", "also",
                       "any_rotation", "pair"});
  if (key == "version" && value.as<std::int64_t>("a whole number") != 1)
    value.reject("this ellcheck reads conventions of 'version = 1'");
  if (key == "name") convention.name = convention_name_from(value.text());
  if (key == "source") convention.source = value.text();
  if (key == "evidence") convention.evidence = value.text();
  if (key == "rule") read_rules(value, convention);
  if (key == "extended") convention.extended |= kinds_in(value);
  if (key == "any_rotation") convention.any_rotation = kinds_in(value);
  if (key == "pair") {
    const std::string pair = plain_rule_text(joined_text(value, ","));
    value.require_known("pair", pair, {"w1,w2", "w1,w3"});
    convention.second_of_pair = pair == "w1,w2" ? 1 : 2;
  }
  for (const TomlValue& table : key == "also" ? value.items() : std::vector<TomlValue>{})
    std::ranges::copy(rows_in(table), std::back_inserter(convention.open_choices));
}

}  // namespace

std::string convention_name_from(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::string name = printable(text, longest);
  std::ranges::replace_if(
      name,
      [](char c) {
        return static_cast<unsigned char>(c) < 0x80 && !ascii::is_in_name(c) && c != '.';
      },
      '-');
  return name;
}

Convention read_convention(std::string_view text, const std::filesystem::path& path) {
  const std::string file = printable(path.string());
  const toml::table root = parse_toml(text, file);
  if (!root.contains("version"))
    throw InputError{fmt::format("{}: a convention starts with 'version = 1'", file)};
  Convention convention{.name = convention_name_from(path.stem().string()), .source = file};
  const TomlValue top{root, "", file};
  for (const TomlValue& value : top.members()) read_member(value, convention);
  if (std::ranges::none_of(convention.rules, [](const auto& rule) { return rule.has_value(); }))
    throw InputError{fmt::format("{}: there is no [[rule]] that labels anything", file)};
  return convention;
}

std::string convention_file_text(const Convention& convention) {
  std::string text = "version = 1\n" + toml_line("name", convention.name) +
                     toml_line("source", convention.source) +
                     toml_line("evidence", convention.evidence);
  for (const auto& [kinds, is_rhombic, rule] : convention.rows()) {
    const RuleText words = rule ? rule_text(*rule, is_rhombic) : RuleText{std::string{no_rule}};
    text += "\n[[rule]]\n" + toml_line("case", kinds_text(kinds)) +
            toml_line("roots", words.roots) + toml_line("half_periods", words.half_periods) +
            toml_line("basis", words.basis);
  }
  return text;
}

}  // namespace ellcheck
