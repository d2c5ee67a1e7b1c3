#pragma once

#include <string_view>
#include <vector>

#include "checks/formula/language/reading.hpp"
#include "checks/formula/language/syntax.hpp"

// Whether the last argument of K, sn and their like is the modulus k or the parameter m.
namespace ellcheck::audit {

struct LastArgument {
  Syntax piece;
  bool follows_bar = false;
  bool is_tex = false;
};

class LastArgumentRule {
 public:
  /// From the options, or else from the last arguments of a formula and its clauses.
  LastArgumentRule(Notation notation, const Reading& reading, const std::vector<LastArgument>& all);

  [[nodiscard]] bool is_modulus(const LastArgument& argument) const;

  /// Whether each of them is.
  [[nodiscard]] bool takes_modulus() const { return takes_modulus_; }
  /// Whether some are and some are not, as in sn(u, k) = sn(u|m).
  [[nodiscard]] bool is_mixed() const { return is_mixed_; }
  /// Whether Reading::modulus_if_in_doubt decided any.
  [[nodiscard]] bool is_in_doubt() const { return is_in_doubt_; }

 private:
  bool is_fixed_ = false;
  bool otherwise_ = false;  ///< For one that shows neither letter.
  bool if_in_doubt_ = false;
  bool takes_modulus_ = false;
  bool is_mixed_ = false;
  bool is_in_doubt_ = false;
};

[[nodiscard]] constexpr std::string_view last_argument_as(bool modulus) {
  return modulus ? "the last argument as the modulus k" : "the last argument as the parameter m";
}

/// Whether it follows a bar, or is made of m or k^2 alone.
[[nodiscard]] bool shows_parameter(const LastArgument& argument);

/// Whether a native piece has a call that this rule would take for one of the modulus.
[[nodiscard]] bool shows_modulus(const Syntax& piece);

}  // namespace ellcheck::audit
