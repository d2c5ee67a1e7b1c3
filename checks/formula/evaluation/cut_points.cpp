#include "checks/formula/evaluation/cut_points.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "checks/formula/evaluation/builtins.hpp"
#include "checks/formula/language/tree.hpp"

namespace ellcheck::audit {
namespace {

constexpr std::size_t most_cut_points = 24;
constexpr std::size_t most_expansions = 24;

/// The value of the variable for which `piece` is `target`, if it occurs once and can be isolated.
std::optional<Syntax> solved(const Syntax& piece, const std::string& variable, Syntax target) {
  if (piece.is_name(variable)) return target;
  const auto holds = [&](const Syntax& part) { return mentions(part, variable); };
  if (std::count_if(piece.parts.begin(), piece.parts.end(), holds) != 1) return std::nullopt;
  const bool in_first = holds(piece.parts[0]);
  const Syntax& inner = in_first ? piece.parts[0] : piece.parts.back();
  const Syntax& other = in_first ? piece.parts.back() : piece.parts[0];
  static const std::map<std::string, std::string> inverses{
      {"+", "-"},       {"-", "+"},      {"*", "/"},        {"/", "*"},
      {"conj", "conj"}, {"exp", "log"},  {"log", "exp"},    {"sin", "asin"},
      {"cos", "acos"},  {"tan", "atan"}, {"sinh", "asinh"}, {"cosh", "acosh"}};
  const auto inverse = inverses.find(piece.text);
  if (piece.kind == Syntax::Kind::negation) {
    target = node(piece.kind, "", {target});
  } else if (piece.is_call("conj") && target.kind == Syntax::Kind::number &&
             !target.text.ends_with('i')) {
    // It is real.
  } else if (piece.is_call("sqrt")) {
    target = binary_node("^", target, number_node("2"));
  } else if (piece.text == "^" && in_first) {
    target = binary_node("^", target, binary_node("/", number_node("1"), other));
  } else if (inverse == inverses.end()) {
    if (piece.kind != Syntax::Kind::group) return std::nullopt;
  } else if (piece.kind == Syntax::Kind::call) {
    target = call_node(inverse->second, {target});
  } else if (in_first || piece.text == "+" || piece.text == "*") {
    target = binary_node(inverse->second, target, other);
  } else {
    target = binary_node(piece.text, other, target);
  }
  return solved(inner, variable, std::move(target));
}

class CutFinder {
 public:
  CutFinder(const Scope& scope, const std::string& variable)
      : scope_{&scope}, variable_{&variable} {}

  void search(const Syntax& piece) {
    // Under an integral or a sum, an argument has no one value.
    if (binds_variable(piece) || piece.kind == Syntax::Kind::definition) return;
    if (piece.kind == Syntax::Kind::binary && piece.text == "^") {
      if (piece.parts[1].text.find_first_not_of("0123456789") != std::string::npos ||
          piece.parts[1].kind != Syntax::Kind::number)
        aim(piece.parts[0], piece.text);
    } else if (const Builtin* builtin =
                   find_builtin(usual_spelling(piece.text), piece.parts.size());
               builtin != nullptr && scope_->function(piece.text) == nullptr) {
      for (std::size_t i = 0; i < piece.parts.size(); ++i) {
        if (builtin->has_cut_in(i)) aim(piece.parts[i], builtin->name);
      }
    }
    for (const Syntax& part : piece.parts) search(part);
  }

  /// With the definitions of its names written out, as far as that stays small.
  Syntax expanded(const Syntax& piece) {
    const auto is_defined = [&](const Syntax& part) {
      const Declaration* declared =
          part.kind == Syntax::Kind::name ? scope_->value(part.text) : nullptr;
      return binds_variable(part) ||
             (declared != nullptr && declared->syntax->kind == Syntax::Kind::definition &&
              declared->origin != Declaration::Origin::fixed && ++expansions_ <= most_expansions);
    };
    return replaced(piece, is_defined, [&](const Syntax& part) {
      return binds_variable(part) ? part : expanded(scope_->value(part.text)->syntax->parts[1]);
    });
  }

  std::vector<std::string> points;

 private:
  void aim(const Syntax& argument, std::string_view function) {
    if (!mentions(argument, *variable_)) return;
    // Every cut lies on an axis, and ends at 0 or at a unit.
    static const Parsed real = parse_ranges("any in {2.3, -2.3, 1, -1, 0}");
    static const Parsed imaginary = parse_ranges("any in {2.3i, -2.3i, i}");
    const bool is_turned = function == "atan" || function == "asinh";
    const std::vector<Syntax>& targets = (is_turned ? imaginary : real).tree.parts[0].parts;
    for (std::size_t i = 1; i < targets.size(); ++i) {
      // Failing that, a quotient such as z/(z - 1) at least keeps the axis.
      const std::string text =
          native_text(solved(argument, *variable_, targets[i]).value_or(targets[i]));
      if (points.size() < most_cut_points && text.size() < longest_formula / 16 &&
          std::count(points.begin(), points.end(), text) == 0)
        points.push_back(text);
    }
  }

  const Scope* scope_;
  const std::string* variable_;
  std::size_t expansions_ = 0;
};

}  // namespace

std::vector<std::string> cut_points(const Scope& scope, const std::string& variable) {
  CutFinder finder{scope, variable};
  for (const Syntax& chain : scope.formula().tree.parts) {
    if (chain.kind == Syntax::Kind::chain) finder.search(finder.expanded(chain));
  }
  return std::move(finder.points);
}

}  // namespace ellcheck::audit
