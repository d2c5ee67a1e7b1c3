#include "checks/audit/translate/squares.hpp"

#include <cmath>
#include <numeric>

#include "checks/formula/evaluation/builtins.hpp"

namespace ellcheck::audit {
namespace {

bool is_square_root(const Syntax& piece) { return piece.is_call("sqrt") || piece.is_call("Sqrt"); }
bool is_exponential(const Syntax& piece) { return piece.is_call("exp") || piece.is_call("Exp"); }

/// Twice the piece, or half of it.
Wording rescaled(const Syntax& whole, bool doubles, const Splicer& text) {
  const Syntax& piece = unbracketed(whole);
  const auto fraction = [&](long numerator, long denominator) {
    (doubles ? numerator : denominator) *= 2;
    const long common = std::gcd(numerator, denominator);
    Wording top = number_wording(numerator / common);
    if (denominator == common) return top;
    // An exponent is set with a slash, in LaTeX too.
    return Wording{{top.size.text + "/" + std::to_string(denominator / common), Binding::product}};
  };
  if (const auto number = whole_number(piece)) return fraction(*number, 1);
  if (piece.kind == Syntax::Kind::negation)
    return rescaled(piece.parts[0], doubles, text).negated();
  const Syntax* first = &piece;
  while (binding_of(*first) == Binding::product) first = &first->parts.front();
  if (piece.text == "/" && whole_number(piece.parts[1]).value_or(0) > 0) {
    const long divisor = whole_number(piece.parts[1]).value_or(1);
    if (const auto number = whole_number(piece.parts[0])) return fraction(*number, divisor);
    if (!doubles || divisor % 2 == 0)
      return text.quotient(text.of(piece.parts[0]),
                           number_wording(doubles ? divisor / 2 : divisor * 2));
  }
  if (piece.text == "*" && whole_number(*first).value_or(1) % 2 == 0)
    return text.product(rescaled(piece.parts[0], doubles, text), text.of(piece.parts[1]));
  const Wording two = number_wording(2);
  if (doubles) return text.product(two, text.of(piece));
  const Wording all = text.of(piece);
  return {{all.size.as(Binding::product) + "/2", Binding::product}, all.is_negative};
}

class SquaringRule {
 public:
  SquaringRule(const Original& original, const Passage& passage, const Squaring& squaring)
      : squaring_{squaring}, is_printed_{!is_program(original.notation())} {
    if (squaring.quantity == Squaring::Quantity::nome) {
      note_nomes(passage.native);
      return;
    }
    // A program's functions take what its manual says, whatever the variable is.
    const bool wants_modulus =
        is_printed_ ? !squaring.squares : usually_takes_modulus(original.notation());
    for (const LastArgument& argument : passage.last_arguments) {
      if (original.last_argument_rule().is_modulus(argument) != wants_modulus)
        arguments_[span_of(argument.piece)] = !wants_modulus;
    }
  }

  std::optional<Wording> operator()(const Syntax& piece, const Splicer& text) const {
    if (const auto found = arguments_.find(span_of(piece)); found != arguments_.end())
      return found->second ? square(piece, text) : root(piece, text);
    return reworded(piece, text);
  }

 private:
  void note_nomes(const Syntax& native) {
    for_each_piece(native, [&](const Syntax& call) {
      if (call.kind != Syntax::Kind::call) return;
      const Builtin* builtin =
          find_builtin(call.text.substr(0, call.text.find('\'')), call.parts.size());
      if (builtin == nullptr) return;
      if (builtin->arguments.back() == "q")
        arguments_[span_of(call.parts.back())] = squaring_.squares;
      if (builtin->name == "nome") nomes_.insert(span_of(call));
    });
  }

  [[nodiscard]] bool is_old_letter(const Syntax& piece) const {
    return squaring_.changes_variable && piece.is_name(squaring_.old_letter());
  }

  /// The piece's square if the change squares, and else its root, where that has a name.
  [[nodiscard]] std::optional<Wording> counterpart(const Syntax& whole, const Splicer& text) const {
    const Syntax& piece = unbracketed(whole);
    if (piece.kind == Syntax::Kind::call && nomes_.contains(span_of(piece)))
      return text.within(piece);
    if (is_old_letter(piece)) return Wording{{squaring_.new_letter()}};
    if (squaring_.quantity == Squaring::Quantity::nome || !squaring_.changes_variable ||
        !is_printed_ || !piece.is_name(squaring_.old_letter() + "'"))
      return std::nullopt;
    return squaring_.squares ? Wording{{"1 - m", Binding::sum}} : Wording{{"k'"}};
  }

  [[nodiscard]] Wording converted(const Syntax& piece, const Splicer& text) const {
    return squaring_.squares ? square(piece, text) : root(piece, text);
  }

  /// The same value, in the new variable.
  [[nodiscard]] Wording reworded(const Syntax& piece, const Splicer& text) const {
    const Wording two = number_wording(2);
    if (const auto other = counterpart(piece, text)) {
      return squaring_.squares ? Wording{text.book().root(other->size.text)}
                               : text.power(*other, two);
    }
    if (piece.parts.empty()) return text.within(piece);
    if (const auto other = counterpart(piece.parts[0], text)) {
      if (binding_of(piece) == Binding::power)
        return text.power(*other, rescaled(piece.parts[1], !squaring_.squares, text));
      if (is_square_root(piece) && !squaring_.squares) return *other;
    }
    const bool is_declaration =
        piece.kind >= Syntax::Kind::definition && piece.kind <= Syntax::Kind::list;
    if (is_declaration && is_old_letter(piece.parts[0])) {
      Splicer::Parts parts{{0, {{squaring_.new_letter()}}}};
      for (std::size_t i = 1; i < piece.parts.size(); ++i)
        parts[i] = converted(piece.parts[i], text);
      return text.within(piece, parts);
    }
    if (piece.parts.size() > 1 && is_old_letter(piece.parts[1])) {
      if (auto changed = in_new_variable(piece, text)) return *std::move(changed);
    }
    return with_separator(piece, text);
  }

  /// A first derivative by the chain rule, or a limit.
  [[nodiscard]] std::optional<Wording> in_new_variable(const Syntax& call,
                                                       const Splicer& text) const {
    const Wording letter{{squaring_.new_letter()}};
    if ((call.is_call("diff") || call.is_call("D")) && call.parts.size() == 2) {
      const Wording slope = text.within(call, {{1, letter}});
      const Wording two = number_wording(2);
      if (squaring_.squares)
        return text.product(text.product(two, {text.book().root(letter.size.text)}), slope);
      return text.product(text.quotient(number_wording(1), text.product(two, letter)), slope);
    }
    if ((call.is_call("limit") || call.is_call("subs")) && call.parts.size() > 2)
      return text.within(call, {{1, letter}, {2, converted(call.parts[2], text)}});
    return std::nullopt;
  }

  /// A bar says that the parameter follows.
  [[nodiscard]] Wording with_separator(const Syntax& call, const Splicer& text) const {
    Wording result = text.within(call);
    if (call.kind != Syntax::Kind::call || call.parts.size() < 2 ||
        squaring_.quantity == Squaring::Quantity::nome ||
        !arguments_.contains(span_of(call.parts.back())))
      return result;
    const bool needs_bar = squaring_.squares && text.notation() == Notation::dlmf;
    if (needs_bar == call.has_bar || (squaring_.squares && call.has_bar)) return result;
    const std::string old = text.between(call.parts[call.parts.size() - 2], call.parts.back());
    const std::size_t at = result.size.text.rfind(old + text.of(call.parts.back()).phrase().text);
    if (at != std::string::npos)
      result.size.text.replace(at, old.size(), needs_bar ? " \\mid " : ", ");
    return result;
  }

  [[nodiscard]] Wording square(const Syntax& whole, const Splicer& text) const {
    const Syntax& piece = unbracketed(whole);
    const std::vector<Syntax>& parts = piece.parts;
    if (auto other = counterpart(piece, text); other && squaring_.squares) return *other;
    if (const auto number = whole_number(piece)) return number_wording(*number * *number);
    if (piece.is_name("i") || piece.is_name("i_rm") || piece.is_name("I"))
      return number_wording(-1);
    if (piece.is_name("inf")) return text.within(piece);
    if (is_square_root(piece)) return text.of(parts[0]);
    if (is_exponential(piece)) return text.within(piece, {{0, rescaled(parts[0], true, text)}});
    if (piece.kind == Syntax::Kind::negation) return square(parts[0], text);
    if (piece.text == "*") return text.product(square(parts[0], text), square(parts[1], text));
    if (piece.text == "/") return text.quotient(square(parts[0], text), square(parts[1], text));
    if (binding_of(piece) == Binding::power && parts[1].begin >= parts[0].end) {
      if (auto other = counterpart(parts[0], text); other && squaring_.squares)
        return text.power(*other, text.of(parts[1]));
      return text.power(text.of(parts[0]), rescaled(parts[1], true, text));
    }
    return text.power(reworded(piece, text), number_wording(2));
  }

  [[nodiscard]] Wording root(const Syntax& piece, const Splicer& text) const {
    if (auto plain = plain_root(piece, text)) return *std::move(plain);
    return {text.book().root(reworded(unbracketed(piece), text).phrase().text)};
  }

  /// A square root that needs no radical sign.
  [[nodiscard]] std::optional<Wording> plain_root(const Syntax& whole, const Splicer& text) const {
    const Syntax& piece = unbracketed(whole);
    const std::vector<Syntax>& parts = piece.parts;
    if (auto other = counterpart(piece, text); other && !squaring_.squares) return other;
    if (const auto number = whole_number(piece)) {
      const long side = std::lround(std::sqrt(*number));
      return side * side == *number ? std::optional{number_wording(side)} : std::nullopt;
    }
    if (piece.is_name("inf")) return text.within(piece);
    if (piece.text == "-" && whole_number(parts[0]) == 1 && is_printed_ && parts[1].is_name("m") &&
        is_old_letter(parts[1]))
      return Wording{{"k'"}};
    if (is_exponential(piece)) return text.within(piece, {{0, rescaled(parts[0], false, text)}});
    if (binding_of(piece) == Binding::power && parts[1].begin >= parts[0].end) {
      if (auto other = counterpart(parts[0], text); other && !squaring_.squares)
        return text.power(*other, text.of(parts[1]));
      if (whole_number(parts[1]).value_or(1) % 2 == 0 || parts[0].is_name("e") ||
          parts[0].is_name("e_rm"))
        return text.power(text.of(parts[0]), rescaled(parts[1], false, text));
    }
    if (piece.kind == Syntax::Kind::negation) {
      const auto size = plain_root(parts[0], text);
      if (size) return text.product({{text.book().imaginary_unit()}}, *size);
    }
    if (binding_of(piece) != Binding::product) return std::nullopt;
    const auto left = plain_root(parts[0], text);
    const auto right = plain_root(parts[1], text);
    if (!left || !right) return std::nullopt;
    return piece.text == "*" ? text.product(*left, *right) : text.quotient(*left, *right);
  }

  Squaring squaring_;
  bool is_printed_;                 ///< The notation is no program's.
  std::map<Span, bool> arguments_;  ///< Those that change: to their square, or else to their root.
  std::set<Span> nomes_;            ///< The calls that give the nome.
};

}  // namespace

Problem with_squaring(const Original& original, const Squaring& squaring) {
  return original.reworded([&](const Passage& passage) {
    return SquaringRule{original, passage, squaring};
  });
}

}  // namespace ellcheck::audit
