#include "checks/formula/notation/conditions.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "checks/formula/evaluation/builtins.hpp"
#include "checks/formula/language/tree.hpp"
#include "checks/formula/latex/commands.hpp"
#include "checks/formula/latex/latex.hpp"

namespace ellcheck::audit {
namespace {

/// Its value follows from others, so that a bound on it is no range.
bool is_determined(const std::string& name) {
  return latex::among(name, " pi inf e_rm i_rm K E Delta omega1 omega2 omega3 ") ||
         name.ends_with('\'') || std::ranges::count(lattice_constants, name) > 0;
}

/// It has a range of its own, which "x < k" leaves as it is.
bool has_usual_range(const std::string& name) { return latex::among(name, " k m q phi varphi e "); }

bool has_special_function(const Syntax& chain) {
  return any_piece(chain, [](const Syntax& piece) {
    return piece.kind == Syntax::Kind::call
               ? !latex::among(piece.text, " abs Re Im sqrt arg ph min max ")
               : piece.is_name("K") || piece.is_name("E");
  });
}

/// The sides of a < b <= c or c >= b > a from the least, and whether each may equal the next.
struct Ordering {
  std::vector<Syntax> sides;
  std::vector<bool> is_weak;
};

std::optional<Ordering> ordering_of(const Syntax& chain) {
  const char direction = chain.parts[1].text[0];
  if (direction != '<' && direction != '>') return std::nullopt;
  Ordering ordering{{unbracketed(chain.parts[0])}};
  for (std::size_t i = 1; i < chain.parts.size(); i += 2) {
    if (chain.parts[i].text[0] != direction) return std::nullopt;
    ordering.is_weak.push_back(chain.parts[i].text.ends_with('='));
    ordering.sides.push_back(unbracketed(chain.parts[i + 1]));
  }
  auto& [sides, is_weak] = ordering;
  if (direction == '>') {
    std::reverse(sides.begin(), sides.end());
    std::reverse(is_weak.begin(), is_weak.end());
  }
  // |z| < 1 is a disc, which no interval covers.
  if (sides.size() == 2 && sides[0].is_call("abs") && !sides[0].parts[0].is_name("z")) {
    sides = {negation_node(sides[1]), sides[0].parts[0], sides[1]};
    is_weak = {is_weak[0], is_weak[0]};
  }
  return ordering;
}

class ConditionFinder {
 public:
  ConditionFinder(const Parsed& formula, const OwnNames& own) : formula_{&formula}, own_{&own} {}

  std::vector<Syntax> run() {
    const std::vector<Syntax>& parts = formula_->tree.parts;
    const auto first =
        std::ranges::find_if(parts, [](const Syntax& part) { return part.text != latex::premise; });
    if (first == parts.end() || first->kind != Syntax::Kind::chain)
      formula_->complain(first == parts.end() ? 0 : first->begin,
                         "expected an equation or an inequality to check");
    claim_ = &*first;
    // Definitions and sets come first, since a bound on their names is no range.
    std::vector<const Syntax*> rest;
    rest.reserve(parts.size());
    for (const Syntax& part : parts) rest.push_back(&part);
    for (std::size_t before = 0; before != rest.size();) {
      before = rest.size();
      std::erase_if(rest, [&](const Syntax* part) { return add_declaration(*part); });
    }
    std::vector<Syntax> statement;
    for (const Syntax* chain : rest) {
      if (is_claim(*chain) || is_equation(*chain) || !add_bounds(*chain))
        statement.push_back(*chain);
    }
    statement.insert(statement.end(), clauses_.begin(), clauses_.end());
    return statement;
  }

 private:
  [[nodiscard]] bool is_claim(const Syntax& part) const {
    return &part == claim_ || part.text == latex::conclusion || part.text == latex::equivalent;
  }

  [[nodiscard]] bool is_declared(const std::string& name) const {
    return std::ranges::any_of(clauses_, [&](const Syntax& clause) {
      return declares_name(clause) && clause.parts[0].text == name;
    });
  }

  bool add_declaration(const Syntax& part) {
    const Syntax& head = part.parts[0];
    if (part.kind != Syntax::Kind::chain) {
      if (is_claim(part)) formula_->complain(part.begin, "a set can only be a condition");
      if (is_declared(head.text)) formula_->complain(head.begin, "this name is declared twice");
      clauses_.push_back(part);
      return true;
    }
    if (is_claim(part) || part.parts.size() != 3 || !is_equation(part) ||
        head.kind != Syntax::Kind::name || mentions(part.parts[2], head.text) ||
        claim_->parts[0].is_name(head.text) || is_declared(head.text) ||
        std::ranges::count(lattice_constants, head.text) > 0)
      return false;
    // K and sn u depend on the modulus without naming it.
    const bool fixes_modulus = (head.text == "m" || head.text == "k") &&
                               free_names(part.parts[2]).empty() && has_special_function(*claim_);
    const auto uses = [&](const Syntax& other) { return mentions(other, head.text); };
    if (!fixes_modulus && !uses(*claim_) && std::ranges::none_of(clauses_, uses)) return false;
    clauses_.push_back(node(Syntax::Kind::definition, "", {head, part.parts[2]}));
    return true;
  }

  /// Each variable runs from the side below it to the next fixed one above.
  bool add_ranges(const Ordering& ordering) {
    const std::vector<Syntax>& sides = ordering.sides;
    const auto is_free = [&](std::size_t i) {
      return sides[i].kind == Syntax::Kind::name && !is_determined(sides[i].text) &&
             !is_declared(sides[i].text);
    };
    std::vector<bool> varies;
    for (std::size_t i = 0; i < sides.size(); ++i) {
      const bool is_inner = i > 0 && i + 1 < sides.size();
      const auto names_it = [&](const Syntax& side) { return mentions(side, sides[i].text); };
      if (is_inner && !is_free(i)) return false;
      varies.push_back(is_inner ||
                       (is_free(i) && std::ranges::count_if(sides, names_it) == 1 &&
                        !has_usual_range(sides[i].text) && !own_->values.contains(sides[i].text)));
    }
    if (std::ranges::count(varies, true) == 0) {
      const std::size_t only = is_free(0) ? 0 : 1;
      if (!is_free(only) || !free_names(sides[1 - only]).empty()) return false;
      varies[only] = true;
    }
    // The least of several variables has no bound of its own, and keeps its usual range.
    if (varies[0] && varies[1]) varies[0] = false;
    for (std::size_t i = 0; i < sides.size(); ++i) {
      if (!varies[i]) continue;
      const bool is_capped = !varies.back();
      Syntax range = node(Syntax::Kind::interval, "",
                          {sides[i], i > 0 ? sides[i - 1] : negation_node(name_node("inf")),
                           is_capped ? sides.back() : name_node("inf")});
      range.is_closed = {
          i > 0 && ordering.is_weak[i - 1],
          is_capped && std::all_of(ordering.is_weak.begin() + static_cast<std::ptrdiff_t>(i),
                                   ordering.is_weak.end(), [](bool weak) { return weak; })};
      clauses_.push_back(std::move(range));
    }
    return true;
  }

  /// "x > 0, x < 1" is one range.
  bool close_range(const Ordering& ordering) {
    for (Syntax& clause : clauses_) {
      for (const std::size_t end : std::array<std::size_t, 2>{0, 1}) {
        const bool is_open_end =
            clause.kind == Syntax::Kind::interval && ordering.sides.size() == 2 &&
            ordering.sides[1 - end].is_name(clause.parts[0].text) &&
            mentions(clause.parts[1 + end], "inf") && free_names(ordering.sides[end]).empty();
        if (!is_open_end) continue;
        clause.parts[1 + end] = ordering.sides[end];
        clause.is_closed.at(end) = ordering.is_weak[0];
        return true;
      }
    }
    return false;
  }

  /// False if it is a further claim.
  bool add_bounds(const Syntax& chain) {
    const std::string text = native_text(chain);
    if (text == "Im(tau) > 0" || text == "0 < Im(tau)") return true;  // True of every tau.
    const std::optional<Ordering> ordering = ordering_of(chain);
    if (ordering && (close_range(*ordering) || add_ranges(*ordering))) return true;
    const bool excludes = chain.parts.size() == 3 && chain.parts[1].text == "!=";
    const auto is_shared = [&](const std::string& name) {
      return name != "pi" && mentions(*claim_, name);
    };
    const bool is_condition =
        chain.text == latex::premise ||
        (has_special_function(chain)
             ? excludes && std::ranges::any_of(free_names(chain), is_shared)
             : !free_names(chain).empty() &&
                   (is_equation(*claim_) || excludes || has_special_function(*claim_)));
    const bool has_equality = any_piece(chain, [](const Syntax& piece) {
      return piece.kind == Syntax::Kind::sign && piece.text == "=";
    });
    if (!is_condition && !is_equation(*claim_)) return false;
    if (!is_condition || has_equality)
      formula_->complain(
          chain.begin,
          "this may be a condition or a claim: give it with --for, or as a formula of its own");
    for (std::size_t i = 1; i < chain.parts.size(); i += 2) {
      clauses_.push_back(node(Syntax::Kind::condition, "",
                              {chain.parts[i - 1], chain.parts[i], chain.parts[i + 1]}));
    }
    return true;
  }

  const Parsed* formula_;
  const OwnNames* own_;
  const Syntax* claim_ = nullptr;  ///< The first.
  std::vector<Syntax> clauses_;
};

}  // namespace

void find_conditions(Parsed& formula, const OwnNames& own) {
  formula.tree.parts = ConditionFinder{formula, own}.run();
}

}  // namespace ellcheck::audit
