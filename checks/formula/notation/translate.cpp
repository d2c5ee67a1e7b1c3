#include "checks/formula/notation/translate.hpp"

#include <algorithm>
#include <utility>

#include "checks/formula/evaluation/builtins.hpp"
#include "checks/formula/language/tree.hpp"
#include "checks/formula/notation/names.hpp"
#include "checks/formula/notation/relations.hpp"
#include "checks/formula/notation/texts.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

using NameSet = std::set<std::string>;

void add_to(NameSet& all, const NameSet& more) { all.insert(more.begin(), more.end()); }

NameSet only_in(NameSet names, const NameSet& others) {
  std::erase_if(names, [&](const std::string& name) { return others.contains(name); });
  return names;
}

/// Notes the names, and the functions too if the piece is native.
void note_subject(const Syntax& piece, bool is_native, Subject& subject) {
  for (std::size_t i = piece.kind == Syntax::Kind::chain ? 0 : 1; i < piece.parts.size(); ++i) {
    for (const std::string& name : free_names(piece.parts[i])) subject.names.insert(name);
  }
  if (!is_native) return;
  for_each_piece(piece, [&](const Syntax& part) {
    if (part.kind != Syntax::Kind::call || part.text[0] == unknown_mark) return;
    const std::string stem = part.text.substr(0, part.text.find('\''));
    const Builtin* builtin = find_builtin(stem, part.parts.size());
    const bool of_tau = builtin != nullptr && builtin->arguments.back() == "tau";
    subject.functions.insert(of_tau ? stem + "_tau" : stem);
    if (part.parts.size() != 4) return;
    if (part.text == "sum" && mentions(part.parts[3], "inf")) subject.has_infinite_sum = true;
    if (part.text == "growth" && part.parts[1].text == "q") subject.lets_q_vanish = true;
  });
}

/// The DLMF takes the terms n and -n of a sum over all integers together (its 23.8.4).
Syntax with_terms_paired(const Parsed& source, Syntax piece) {
  for (Syntax& part : piece.parts) part = with_terms_paired(source, std::move(part));
  if (!piece.is_call("sum") || piece.parts.size() != 4 || native_text(piece.parts[2]) != "-inf" ||
      !piece.parts[3].is_name("inf"))
    return piece;
  const Syntax term = piece.parts[0];
  const Syntax index = piece.parts[1];
  piece.parts[0] = binary_node(
      "+", term, substituted(term, index.text, node(Syntax::Kind::negation, "", {index})));
  piece.parts[2] = number_node("1");
  require_small(source, piece);
  return binary_node("+", substituted(term, index.text, number_node("0")), std::move(piece));
}

class Translator {
 public:
  Translator(const Problem& problem, Unknowns unknowns)
      : problem_{&problem}, unknowns_{unknowns}, texts_{problem} {}

  Translation run() {
    result_.notation = subject_.notation = texts_.notation;
    result_.native = {.cases = problem_->cases, .conventions = problem_->conventions};
    rewrite();
    const Names names{subject_, clauses_};
    for (const Syntax& chain : std::exchange(chains_, {})) keep_known_sides(names, chain);
    const Syntax relations = node(Syntax::Kind::statement, "", chains_);
    const std::vector<Problem::Given> added =
        names.clauses_for(names.roots_of(relations), unknowns_);
    Problem& native = result_.native;
    native.given.insert(native.given.begin(), added.begin(), added.end());

    const Parsed& typed = texts_.formula.parsed;
    Syntax whole = relations;
    whole.parts.insert(whole.parts.end(), inline_clauses_.begin(), inline_clauses_.end());
    const bool is_as_typed = stays_as_typed(texts_.formula, whole);
    if (!chains_.empty()) native.formula = is_as_typed ? typed.source : native_text(whole);
    if (!chains_.empty() && (!is_as_typed || !added.empty())) describe(whole, added);
    if (native.conventions.empty() &&
        (texts_.notation == Notation::dlmf || texts_.notation == Notation::mathematica))
      native.conventions = {
          std::string{notation_names.at(static_cast<std::size_t>(texts_.notation))}};
    result_.needs.assign(needs_.begin(), needs_.end());
    result_.doubtful.assign(doubtful_.begin(), doubtful_.end());
    return std::move(result_);
  }

 private:
  static bool stays_as_typed(const Text& text, const Syntax& native) {
    return text.notation == Notation::native && text.parsed.is_plain &&
           native_text(native) == native_text(text.parsed.tree);
  }

  void rewrite() {
    const Parsed& formula = texts_.formula.parsed;
    subject_.takes_modulus =
        Rewriter{texts_.notation, problem_->reading, texts_.own, ""}.takes_modulus();
    for (const Syntax& part : formula.tree.parts) note_subject(part, false, subject_);
    Rewriter rewriter{texts_.notation, problem_->reading, texts_.own, subject_.omitted_parameter()};
    const auto native_clause = [&](Rewriter& by, const Parsed& source, Syntax clause) {
      for (std::size_t i = 1; i < clause.parts.size(); ++i)
        clause.parts[i] = by.rewritten(source, clause.parts[i], true);
      return clause;
    };
    std::vector<Syntax> chains;
    for (const Syntax& part : formula.tree.parts) {
      if (part.kind == Syntax::Kind::chain) {
        chains.push_back(rewriter.rewritten(formula, part, false));
      } else {
        inline_clauses_.push_back(native_clause(rewriter, formula, part));
      }
    }
    // A clause in another notation has that one's words, and the formula's conventions.
    Reading shared = problem_->reading;
    shared.modulus = rewriter.takes_modulus();
    std::vector<Syntax> points;
    for (const Text& text : texts_.clauses) {
      const bool is_foreign =
          text.notation != Notation::native && texts_.notation == Notation::native;
      Rewriter other{text.notation, shared, texts_.own, subject_.omitted_parameter()};
      Syntax tree = text.parsed.tree;
      for (Syntax& clause : tree.parts) {
        clause = native_clause(is_foreign ? other : rewriter, text.parsed, std::move(clause));
        (text.role == Text::Role::point ? points : clauses_).push_back(clause);
      }
      std::string native = stays_as_typed(text, tree) ? text.parsed.source : native_text(tree);
      if (text.role == Text::Role::point) {
        result_.native.at.push_back(std::move(native));
      } else if (native.find(unknown_mark) == std::string::npos ||
                 text.notation == Notation::native) {
        result_.native.given.push_back({text.role == Text::Role::ranges, std::move(native)});
      }
    }
    clauses_.insert(clauses_.end(), inline_clauses_.begin(), inline_clauses_.end());
    clauses_.insert(clauses_.end(), points.begin(), points.end());
    subject_.parameters = rewriter.parameters();
    for (Syntax& chain : chains) make_plain(std::move(chain));
    subject_.names.clear();
    for (const auto* pieces : {&chains_, &clauses_}) {
      for (const Syntax& piece : *pieces) note_subject(piece, true, subject_);
    }
    describe_conventions(rewriter);
  }

  void make_plain(Syntax chain) {
    const Parsed& formula = texts_.formula.parsed;
    if (texts_.notation == Notation::dlmf) chain = with_terms_paired(formula, std::move(chain));
    const bool has_own_meaning =
        texts_.notation == Notation::native &&
        (texts_.own.functions.contains("O") || texts_.own.functions.contains("list"));
    const bool q_follows_k = subject_.is_tex() && subject_.has_parameter();
    for (Syntax& plain :
         has_own_meaning ? std::vector{chain} : plain_chains(formula, chain, q_follows_k)) {
      for (Syntax& one :
           problem_->reading.decimals_are_rounded ? within_rounding(plain) : std::vector{plain})
        chains_.push_back(std::move(one));
    }
  }

  /// What stands in the way of judging one side of a chain.
  NameSet lacks_of(const Syntax& chain, const std::vector<Names::Roots>& roots, std::size_t side) {
    NameSet lacks = roots[side].undefined;
    NameSet doubts = roots[side].unknown;
    if (subject_.is_tex()) {
      // "z = ..." defines z, and sides that each have variables of their own relate them.
      const Syntax& piece = chain.parts[2 * side];
      const bool is_lone =
          piece.kind == Syntax::Kind::name && roots[side].variables.contains(piece.text);
      const Names::Roots& other = roots[side == 0 ? 1 : 0];
      const NameSet here = only_in(roots[side].variables, other.variables);
      const bool is_defined = is_lone && chain.parts[1].text == "=" && !here.empty();
      if (is_defined && !texts_.own.values.contains(piece.text)) lacks.insert(piece.text);
      if (!is_defined && !only_in(other.variables, roots[side].variables).empty() &&
          chain.parts[side == 0 ? 2 : 0].kind != Syntax::Kind::name)
        add_to(doubts, only_in(only_in(here, {"g2", "pm", "index"}), texts_.own.values));
    }
    add_to(unknowns_ == Unknowns::left_out ? lacks : doubtful_, doubts);
    return lacks;
  }

  /// Equal sides stay equal across one that is left out.
  void keep_known_sides(const Names& names, const Syntax& chain) {
    std::vector<Names::Roots> roots;
    for (std::size_t i = 0; i < chain.parts.size(); i += 2)
      roots.push_back(names.roots_of(chain.parts[i]));
    Syntax kept{Syntax::Kind::chain};
    const auto finish = [&] {
      if (kept.parts.size() > 1) chains_.push_back(kept);
      kept.parts.clear();
    };
    for (std::size_t side = 0; side < roots.size(); ++side) {
      const NameSet lacks = lacks_of(chain, roots, side);
      add_to(needs_, lacks);
      if (lacks.empty()) {
        if (!kept.parts.empty()) kept.parts.push_back(chain.parts[2 * side - 1]);
        kept.parts.push_back(chain.parts[2 * side]);
      } else if (side > 0 && chain.parts[2 * side - 1].text[0] != '=') {
        finish();
      }
    }
    finish();
  }

  void describe_conventions(const Rewriter& rewriter) {
    std::vector<std::string> parts;
    result_.takes_modulus = rewriter.takes_modulus();
    result_.parameters.assign(rewriter.parameters().begin(), rewriter.parameters().end());
    if (!result_.parameters.empty())
      parts.emplace_back(rewriter.takes_modulus() ? "the last argument as the modulus k"
                                                  : "the last argument as the parameter m");
    const auto is_third_kind = [](const Syntax& piece) {
      return piece.is_call("Pi") && piece.parts.size() == 3;
    };
    if (std::any_of(chains_.begin(), chains_.end(),
                    [&](const Syntax& chain) { return any_piece(chain, is_third_kind); })) {
      const bool amplitude_first =
          rewriter.puts_amplitude_first() || texts_.notation == Notation::maple;
      parts.emplace_back(amplitude_first ? "Pi's amplitude first" : "Pi's characteristic first");
    }
    result_.conventions = join(parts, ", ");
  }

  void describe(const Syntax& whole, const std::vector<Problem::Given>& added) {
    result_.in_full = native_text(whole);
    for (const bool ranges : {false, true}) {
      std::vector<std::string> texts;
      for (const auto& [is_range, text] : added) {
        if (is_range == ranges) texts.push_back(text);
      }
      if (!texts.empty()) result_.in_full += (ranges ? " for " : " where ") + join(texts, ", ");
    }
  }

  const Problem* problem_;
  Unknowns unknowns_;
  Texts texts_;
  Subject subject_;
  std::vector<Syntax> chains_;
  std::vector<Syntax> inline_clauses_;
  std::vector<Syntax> clauses_;  ///< All of them.
  NameSet needs_;
  NameSet doubtful_;
  Translation result_;
};

}  // namespace

Translation translate(const Problem& problem, Unknowns unknowns) {
  return Translator{problem, unknowns}.run();
}

}  // namespace ellcheck::audit
