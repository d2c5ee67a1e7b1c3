#include "checks/formula/notation/names.hpp"

#include <algorithm>
#include <utility>

#include "checks/formula/evaluation/binder.hpp"
#include "checks/formula/language/tree.hpp"
#include "checks/formula/notation/rewriter.hpp"

namespace ellcheck::audit {
namespace {

/// An entry of a sequence, a derivative or a vector is no free number.
bool could_be_free(const std::string& name) {
  const std::size_t bar = name.find('_');
  const std::string index = bar == std::string::npos ? "" : name.substr(bar + 1);
  const bool is_entry =
      index.find_first_of("ijklmn") != std::string::npos || index == "r" || index == "s";
  return !is_entry && !name.ends_with('\'') && !name.ends_with("dot") && index != "bf" &&
         index != "bb" && name != "cdots" && name != "partial" && name[0] != '\'' && name[0] != '"';
}

}  // namespace

Names::Names(const Subject& subject, const std::vector<Syntax>& clauses) : subject_{&subject} {
  for (const Syntax& clause : clauses) {
    const Syntax& head = clause.parts[0];
    own_[head.kind == Syntax::Kind::call ? head.text + "()" : head.text] = &clause;
  }
}

Names::Roots Names::roots_of(const Syntax& piece) const {
  Roots roots;
  std::set<std::string> seen;
  follow(piece, {}, roots, seen);
  return roots;
}

void Names::follow(const Syntax& piece, const std::set<std::string>& bound, Roots& roots,
                   std::set<std::string>& seen) const {
  for (const std::string& name : free_names(piece)) {
    if (!bound.contains(name)) follow_name(name, roots, seen);
  }
  for_each_piece(piece, [&](const Syntax& part) {
    if (part.kind != Syntax::Kind::call) return;
    const std::string stem = part.text.substr(0, part.text.find('\''));
    if (stem[0] == unknown_mark) roots.undefined.insert(stem.substr(1) + "()");
    if (own_.contains(stem + "()")) follow_name(stem + "()", roots, seen);
    const Builtin* of_lattice =
        part.parts.size() == 1 ? find_builtin(usual_spelling(stem), 3) : nullptr;
    if (of_lattice != nullptr && of_lattice->takes_invariants()) roots.variables.insert("g2");
    // The cases of a lattice do not follow its nome to 0.
    if (stem == "growth" && part.parts.size() > 1 && part.parts[1].text == "q" &&
        subject_->is_tex() && subject_->has_lattice())
      roots.undefined.insert("q");
    // In dy/dx, y is a function that the text around the formula defines.
    const Syntax& subject = unbracketed(part.parts[0]);
    if (part.text == "diff" && part.parts.size() > 1 && subject_->notation != Notation::native &&
        subject.kind == Syntax::Kind::name && subject.text != part.parts[1].text &&
        !own_.contains(subject.text) && !bound.contains(subject.text)) {
      const auto meaning = standing_symbol(subject.text, *subject_);
      if (!meaning || meaning->is_range || meaning->text.empty())
        roots.undefined.insert(subject.text);
    }
  });
}

void Names::follow_name(const std::string& name, Roots& roots, std::set<std::string>& seen) const {
  if (!seen.insert(name).second) return;
  const auto follow_clause = [&](const Syntax& clause) {
    if (clause.kind != Syntax::Kind::definition) roots.variables.insert(name);
    std::set<std::string> parameters;
    for (const Syntax& parameter : clause.parts[0].parts) parameters.insert(parameter.text);
    for (std::size_t i = 1; i < clause.parts.size() && clause.kind != Syntax::Kind::set; ++i)
      follow(clause.parts[i], parameters, roots, seen);
  };
  if (const auto own = own_.find(name); own != own_.end()) return follow_clause(*own->second);
  const std::optional<Problem::Given> meaning = standing_symbol(name, *subject_);
  if (!meaning) {
    (could_be_free(name) ? roots.unknown : roots.undefined).insert(name);
  } else if (!meaning->text.empty()) {
    roots.standing.insert(name);
    follow_clause(
        (meaning->is_range ? parse_ranges(meaning->text) : parse_definitions(meaning->text))
            .tree.parts[0]);
  } else if (name.size() == 1 ? name != "i" && name != "e" : name != "pi" && name != "inf") {
    roots.variables.insert(name.size() == 1 ? name : "g2");
  }
}

std::vector<Problem::Given> Names::clauses_for(const Roots& roots, Unknowns unknowns) const {
  std::vector<Problem::Given> clauses;
  // The modulus comes first, so that other variables can be aimed at its quarter periods.
  for (const std::string& name : roots.standing)
    clauses.insert(name == "k" ? clauses.begin() : clauses.end(),
                   standing_symbol(name, *subject_).value());
  const bool positive = unknowns == Unknowns::positive || subject_->has_carlson();
  for (const std::string& name : roots.unknown) {
    const bool counts =
        (name == "n" && !subject_->functions.contains("Pi")) || name == "N" || name == "j";
    const char* range = name == "m" || name == "k" ? "0..1"
                        : counts                   ? (positive ? "{1..6}" : "integers")
                        : positive                 ? "1/4..4"
                                                   : "reals";
    clauses.push_back({true, name + " in " + range});
  }
  return clauses;
}

}  // namespace ellcheck::audit
