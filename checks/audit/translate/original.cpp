#include "checks/audit/translate/original.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

Passage passage_of(const Text& text, const Texts& texts, Reading reading,
                   const LastArgumentRule& rule) {
  std::erase_if(reading.variants, [](Variant variant) {
    return variant == Variant::theta_period_1 || variant == Variant::squared_nome;
  });
  Rewriter rewriter{texts.notation == Notation::native ? text.notation : texts.notation, reading,
                    rule, texts.own, "m"};
  Passage passage{&text, text.parsed.tree};
  for (Syntax& part : passage.native.parts)
    part = rewriter.rewritten(text.parsed, std::move(part), is_tex(text.notation));
  passage.last_arguments = rewriter.last_arguments();
  return passage;
}

/// A comment would swallow what follows it.
void append_clause(std::string& formula, bool is_range, const std::string& clause) {
  const std::size_t line = formula.rfind('\n') + 1;
  formula.erase(std::min(formula.find('#', line), formula.size()));
  formula.erase(formula.find_last_not_of(" \t\r\n") + 1);
  formula += (is_range ? " for " : " where ") + clause;
}

}  // namespace

Original::Original(Problem problem)
    : problem_{std::move(problem)},
      texts_{problem_},
      translation_{translate(problem_)},
      rule_{texts_.notation, problem_.reading, {}} {
  std::vector<LastArgument> all;
  const auto add = [&](const Text& text) {
    const Passage& added =
        passages_.emplace_back(passage_of(text, texts_, problem_.reading, rule_));
    all.insert(all.end(), added.last_arguments.begin(), added.last_arguments.end());
  };
  add(texts_.formula);
  for (const Text& text : texts_.clauses) add(text);
  rule_ = {texts_.notation, problem_.reading, all};
}

std::vector<Problem::Given> Original::stand_ins() const {
  std::map<std::string, std::size_t> arities;
  for (const Passage& passage : passages_) {
    for_each_piece(passage.text->parsed.tree, [&](const Syntax& piece) {
      if (piece.kind == Syntax::Kind::call)
        arities[piece.text.substr(0, piece.text.find('\'')) + "()"] = piece.parts.size();
    });
  }
  std::vector<Problem::Given> clauses;
  for (const std::string& name : translation_.needs) {
    if (!name.ends_with("()")) {
      clauses.push_back({true, name + " in 1/4..4"});
      continue;
    }
    // No symmetry or period of its own may hide a wrong argument.
    std::vector<std::string> arguments;
    std::string exponent = fmt::format("{}/7", clauses.size() + 1);
    for (std::size_t i = 0; i < std::max<std::size_t>(arities[name], 1); ++i) {
      arguments.push_back(fmt::format("s{}", i));
      exponent += fmt::format(" + s{}/{}", i, 5 + 6 * i);
    }
    clauses.push_back({false, fmt::format("{}({}) = exp({})", name.substr(0, name.size() - 2),
                                          join(arguments, ", "), exponent)});
  }
  return clauses;
}

Problem Original::reworded(const std::function<Splicer::Rule(const Passage&)>& rule) const {
  Problem result = problem_;
  for (std::size_t i = 0; i < passages_.size(); ++i) {
    const Text& text = *passages_[i].text;
    std::string words = Splicer{text, rule(passages_[i])}.whole();
    if (i == 0) {
      result.formula = std::move(words);
    } else if (i <= result.given.size()) {
      result.given[i - 1].text = std::move(words);
    } else {  // It was cut from the end of a formula in LaTeX.
      append_clause(result.formula, text.role == Text::Role::ranges, words);
    }
  }
  return result;
}

Problem without_overridden_clauses(Problem problem) {
  const Texts texts{problem};
  std::set<std::pair<Syntax::Kind, std::string>> declared;
  const auto is_first = [&](const Syntax& clause) {
    return !declares_name(clause) ||
           declared.emplace(clause.parts[0].kind, clause.parts[0].text).second;
  };
  for (const Syntax& part : texts.formula.parsed.tree.parts) is_first(part);
  std::vector<Problem::Given> kept;
  for (std::size_t i = texts.clauses.size(); i-- > 0;) {
    const Parsed& parsed = texts.clauses[i].parsed;
    std::vector<std::string> own;
    for (const Syntax& clause : parsed.tree.parts) {
      if (is_first(clause)) own.push_back(parsed.text_of(clause));
    }
    if (i >= problem.given.size() || own.empty()) continue;
    kept.insert(kept.begin(),
                {problem.given[i].is_range,
                 own.size() == parsed.tree.parts.size() ? parsed.source : join(own, ", ")});
  }
  problem.given = std::move(kept);
  return problem;
}

Problem with_clauses_inline(Problem problem) {
  problem = without_overridden_clauses(std::move(problem));
  for (const bool ranges : {false, true}) {
    std::vector<std::string> texts;
    for (const auto& [is_range, text] : problem.given) {
      if (is_range == ranges) texts.push_back(text);
    }
    if (!texts.empty()) append_clause(problem.formula, ranges, join(texts, ", "));
  }
  problem.given.clear();
  return problem;
}

}  // namespace ellcheck::audit
