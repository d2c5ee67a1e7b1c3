#include "checks/audit/translate/theta_period.hpp"

#include <algorithm>

#include "checks/formula/evaluation/builtins.hpp"

namespace ellcheck::audit {
namespace {

bool is_pi(const Syntax& piece) {
  return piece.is_name("pi") || piece.is_name("Pi") ||
         (piece.kind == Syntax::Kind::name && piece.text.ends_with(".pi"));
}

bool is_theta(const Syntax& call) {
  return call.kind == Syntax::Kind::call && call.text.starts_with("theta") &&
         find_builtin(call.text.substr(0, call.text.find('\'')), call.parts.size()) != nullptr;
}

/// With period 1, theta(z) is our theta(pi z), so each derivative has a factor pi.
class PeriodRule {
 public:
  PeriodRule(const Passage& passage, bool multiplies) : multiplies_{multiplies} {
    for_each_piece(passage.native, [&](const Syntax& call) {
      if (is_theta(call)) {
        arguments_.insert(span_of(call.parts[0]));
        orders_.try_emplace(span_of(call), std::ranges::count(call.text, '\''));
      }
      // mpmath's jtheta(j, z, q, n)
      if (call.is_call("subs") && call.parts[0].is_call("diff") &&
          call.parts[0].parts.size() == 3 && is_theta(call.parts[0].parts[0]) &&
          call.parts[1].end == call.parts[1].begin) {
        arguments_.insert(span_of(call.parts[2]));
        orders_[span_of(call)] = whole_number(call.parts[0].parts[2]).value_or(0);
      }
    });
  }

  std::optional<Wording> operator()(const Syntax& piece, const Splicer& text) const {
    return arguments_.contains(span_of(piece)) ? scaled(piece, text) : with_factor(piece, text);
  }

 private:
  [[nodiscard]] Wording with_factor(const Syntax& piece, const Splicer& text) const {
    const auto found = orders_.find(span_of(piece));
    long order = found == orders_.end() ? 0 : found->second;
    // The power of a call such as \theta_1'^2(z) spans no more than the call, like a derivative.
    const bool wraps_call = !piece.parts.empty() && span_of(piece.parts[0]) == span_of(piece);
    Wording plain = text.within(wraps_call && order > 0 ? piece.parts[0] : piece);
    if (wraps_call && piece.text == "^") order *= whole_number(piece.parts[1]).value_or(1);
    if (order == 0) return plain;
    const Wording factor = text.power({text.book().pi()}, number_wording(order));
    return multiplies_ ? text.product(factor, plain) : text.quotient(plain, factor);
  }

  [[nodiscard]] Wording scaled(const Syntax& whole, const Splicer& text) const {
    const Syntax& piece = unbracketed(whole);
    const Wording pi{text.book().pi()};
    if (whole_number(piece) == 0) return text.within(piece);
    if (piece.kind == Syntax::Kind::negation) return scaled(piece.parts[0], text).negated();
    if (binding_of(piece) == Binding::sum)
      return text.within(piece,
                         {{0, scaled(piece.parts[0], text)}, {1, scaled(piece.parts[1], text)}});
    if (auto shorter = without_pi(piece, !multiplies_, text)) return *std::move(shorter);
    if (piece.text == "/" && multiplies_)
      return text.within(piece, {{0, scaled(piece.parts[0], text)}});
    if (piece.text == "*" && multiplies_ && whole_number(piece.parts[0]))
      return text.product(scaled(piece.parts[0], text), text.of(piece.parts[1]));
    const Wording old = with_factor(piece, text);
    if (!multiplies_) return text.quotient(old, pi);
    return whole_number(piece) ? text.product(old, pi) : text.product(pi, old);
  }

  /// Without a factor pi of its numerator, or of its denominator, if it has one there.
  static std::optional<Wording> without_pi(const Syntax& whole, bool above, const Splicer& text) {
    const Syntax& piece = unbracketed(whole);
    if (is_pi(piece) && above) return number_wording(1);
    if (binding_of(piece) != Binding::product) return std::nullopt;
    for (std::size_t i = 0; i < 2; ++i) {
      const auto rest = without_pi(piece.parts[i], above != (piece.text == "/" && i == 1), text);
      if (!rest) continue;
      const Wording left = i == 0 ? *rest : text.of(piece.parts[0]);
      const Wording right = i == 1 ? *rest : text.of(piece.parts[1]);
      return piece.text == "*" ? text.product(left, right) : text.quotient(left, right);
    }
    return std::nullopt;
  }

  bool multiplies_;
  std::set<Span> arguments_;
  std::map<Span, long> orders_;  ///< Of each call's derivative.
};

}  // namespace

Problem with_theta_period(const Original& original, bool becomes_pi) {
  return original.reworded([&](const Passage& passage) { return PeriodRule{passage, becomes_pi}; });
}

}  // namespace ellcheck::audit
