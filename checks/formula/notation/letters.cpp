#include "checks/formula/notation/letters.hpp"

#include <fmt/format.h>

#include <utility>

#include "checks/formula/language/tree.hpp"

namespace ellcheck::audit {
namespace {

class LetterResolver {
 public:
  LetterResolver(const Parsed& source, const LetterScope& scope)
      : source_{&source}, scope_{&scope} {}

  Syntax resolved(Syntax piece, const std::set<std::string>& bound) const {
    if (piece.kind == Syntax::Kind::name) return resolved_name(std::move(piece), bound);
    if (piece.kind == Syntax::Kind::number && piece.text.ends_with('i') && bound.contains("i_") &&
        scope_->notation == Notation::native)
      source_->complain(piece.begin,
                        "beside a variable i, write 2*i for it, or 2*I for the constant");
    const bool binds =
        binds_variable(piece) ||
        ((piece.is_call("diff") || piece.is_call("antiderivative")) && piece.parts.size() > 1);
    std::set<std::string> inside;
    if (binds) {
      const Syntax& variable = piece.parts[1];
      if (variable.kind == Syntax::Kind::name && as_letter(variable.text) != variable.text)
        source_->complain(
            piece.begin,
            "a constant cannot be the variable of a sum, an integral, a limit or a derivative");
      inside = bound;
      inside.insert(variable.text);
    }
    for (std::size_t i = 0; i < piece.parts.size(); ++i)
      piece.parts[i] = resolved(std::move(piece.parts[i]), binds && i < 2 ? inside : bound);
    if (piece.text == "^" && scope_->notation != Notation::native &&
        is_e(unbracketed(piece.parts[0]), bound))
      return call_node("exp", {std::move(piece.parts[1])});
    return piece;
  }

 private:
  [[nodiscard]] bool is_taken(const std::string& name, const std::set<std::string>& bound) const {
    return bound.contains(name) || scope_->declared.contains(name);
  }

  [[nodiscard]] bool is_e(const Syntax& base, const std::set<std::string>& bound) const {
    return (base.is_call("exp") && base.parts[0].text == "1") ||
           (base.is_name("e") && !is_taken("e", bound) &&
            (scope_->allows_native || scope_->notation == Notation::python));
  }

  [[nodiscard]] Syntax resolved_name(Syntax name, const std::set<std::string>& bound) const {
    if (is_taken(name.text, bound)) return name;
    if (scope_->allows_native) name.text = as_written(name.text);
    if (scope_->notation == Notation::python && name.text == "j") name.text = "i";
    const auto [stem, index] = indexed(name.text);
    if (!is_tex(scope_->notation) || !bound.contains(as_letter(index))) return name;
    return parse_expression(fmt::format("pick({0}, {1}1, {1}2, {1}3)", as_letter(index), stem))
        .tree.parts[0];
  }

  const Parsed* source_;
  const LetterScope* scope_;
};

}  // namespace

std::string as_letter(const std::string& name) {
  return name == "i" || name == "pi" || name == "inf" ? name + "_" : name;
}

std::string as_written(const std::string& name) {
  return name == "i_" || name == "pi_" || name == "inf_" ? name.substr(0, name.size() - 1) : name;
}

Syntax with_letters_resolved(const Parsed& source, Syntax piece, const LetterScope& scope) {
  return LetterResolver{source, scope}.resolved(std::move(piece), {});
}

std::pair<std::string, std::size_t> without_dots(const std::string& name) {
  for (std::size_t dots = 1; dots <= 3; ++dots) {
    const std::string accent = "_" + std::string(dots, 'd') + "ot";
    const std::size_t at = name.find(accent);
    if (at != std::string::npos) return {std::string{name}.erase(at, accent.size()), dots};
  }
  return {name, 0};
}

std::pair<std::string, std::string> indexed(const std::string& name) {
  const std::size_t bar = name.find('_');
  if (bar == std::string::npos) return {};
  const std::string stem = name.substr(0, bar);
  const std::string letter = name.substr(bar + 1);
  const bool fits = (stem == "e" || stem == "omega" || stem == "eta") &&
                    (letter == "ell" || (letter.size() == 1 && letter >= "i" && letter <= "l"));
  return fits ? std::pair{stem == "omega" ? "w" : stem, letter}
              : std::pair<std::string, std::string>{};
}

}  // namespace ellcheck::audit
