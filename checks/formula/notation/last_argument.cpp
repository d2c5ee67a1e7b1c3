#include "checks/formula/notation/last_argument.hpp"

#include <algorithm>

#include "checks/formula/evaluation/builtins.hpp"
#include "checks/formula/language/tree.hpp"

namespace ellcheck::audit {
namespace {

enum class Mark { none, modulus, parameter, both };

bool is_letter_with_prime(const Syntax& piece, const std::string& letter) {
  return unbracketed(piece).is_name(letter) || unbracketed(piece).is_name(letter + "'");
}

Mark mark_of(const LastArgument& argument) {
  if (is_letter_with_prime(argument.piece, "k"))
    return argument.follows_bar ? Mark::both : Mark::modulus;
  return argument.follows_bar || is_letter_with_prime(argument.piece, "m") ? Mark::parameter
                                                                           : Mark::none;
}

/// As 1 - m and 1/k^2 are, and k/2 and sqrt(m) are not.
bool is_rational_in_parameter(const Syntax& whole) {
  const auto is_square = [](const Syntax& piece) {
    return piece.text == "^" && is_letter_with_prime(piece.parts[0], "k") &&
           piece.parts[1].text == "2";
  };
  const Syntax piece = replaced(whole, is_square, [](const Syntax&) { return name_node("m"); });
  const auto is_parameter = [](const Syntax& part) { return is_letter_with_prime(part, "m"); };
  return any_piece(piece, is_parameter) && !any_piece(piece, [](const Syntax& part) {
           return is_letter_with_prime(part, "k") || part.kind == Syntax::Kind::call ||
                  (part.text == "^" && part.parts[1].kind != Syntax::Kind::number);
         });
}

}  // namespace

LastArgumentRule::LastArgumentRule(Notation notation, const Reading& reading,
                                   const std::vector<LastArgument>& all)
    : if_in_doubt_{reading.modulus_if_in_doubt} {
  const auto has = [&](Mark mark) {
    return std::ranges::any_of(all, [&](const LastArgument& one) { return mark_of(one) == mark; });
  };
  // The DLMF departs from k only where it writes a bar (its 22.1).
  const bool has_bar = std::ranges::any_of(all, [](const LastArgument& one) {
    return one.follows_bar && mark_of(one) == Mark::parameter;
  });
  is_fixed_ = reading.modulus || is_program(notation) || (notation == Notation::dlmf && !has_bar);
  if (is_fixed_) {
    takes_modulus_ = otherwise_ = reading.modulus.value_or(usually_takes_modulus(notation));
    return;
  }
  const auto is_unclear = [](const LastArgument& one) {
    return one.is_tex && !is_rational_in_parameter(one.piece);
  };
  const bool has_modulus = has(Mark::modulus);
  const bool has_parameter = has(Mark::parameter);
  const bool is_rest_in_doubt =
      has_modulus ? has_parameter && has(Mark::none)
                  : !has_parameter && (has(Mark::both) || std::ranges::any_of(all, is_unclear));
  is_in_doubt_ = is_rest_in_doubt || has(Mark::both);
  otherwise_ = is_rest_in_doubt ? if_in_doubt_ : has_modulus && !has_parameter;
  const auto count =
      std::ranges::count_if(all, [&](const LastArgument& one) { return is_modulus(one); });
  takes_modulus_ = count > 0 && count == std::ssize(all);
  is_mixed_ = count > 0 && !takes_modulus_;
}

bool LastArgumentRule::is_modulus(const LastArgument& argument) const {
  const Mark mark = is_fixed_ ? Mark::none : mark_of(argument);
  return mark == Mark::none   ? otherwise_
         : mark == Mark::both ? if_in_doubt_
                              : mark == Mark::modulus;
}

bool shows_parameter(const LastArgument& argument) {
  return mark_of(argument) == Mark::parameter || is_rational_in_parameter(argument.piece);
}

bool shows_modulus(const Syntax& piece) {
  return any_piece(piece, [](const Syntax& call) {
    if (call.kind != Syntax::Kind::call || !is_letter_with_prime(call.parts.back(), "k"))
      return false;
    const Builtin* builtin =
        find_builtin(call.text.substr(0, call.text.find('\'')), call.parts.size());
    return builtin != nullptr && builtin->takes_parameter();
  });
}

}  // namespace ellcheck::audit
