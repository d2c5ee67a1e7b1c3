#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checks/formula/language/problem.hpp"
#include "checks/formula/language/tree.hpp"

namespace ellcheck::audit {

/// A piece of a formula in its user's notation.
struct Phrase {
  std::string text;
  Binding binding = Binding::atom;

  [[nodiscard]] std::string as(Binding needed) const {
    return binding < needed ? "(" + text + ")" : text;
  }
};

/// How a notation writes the few things that a repair may add.
class Phrasebook {
 public:
  explicit Phrasebook(Notation notation) : notation_{notation} {}

  [[nodiscard]] bool is_tex() const {
    return notation_ == Notation::latex || notation_ == Notation::dlmf;
  }
  [[nodiscard]] std::string imaginary_unit() const;
  [[nodiscard]] Phrase pi() const;
  [[nodiscard]] Phrase absolute(const std::string& text) const;
  [[nodiscard]] Phrase times(const std::string& factor, const Phrase& phrase) const;
  [[nodiscard]] Phrase over(const Phrase& numerator, const Phrase& denominator) const;
  [[nodiscard]] Phrase power(const Phrase& base, int exponent) const;
  [[nodiscard]] Phrase root(const std::string& text) const;

  /// The text of a name or a call with another name in place of its own, if that can be found.
  [[nodiscard]] std::optional<std::string> renamed(std::string text, const std::string& name,
                                                   const std::string& other) const;

 private:
  Notation notation_;
};

/// Names that people take for one another, as the notations spell them.
[[nodiscard]] const std::vector<std::vector<std::string>>& name_families();

}  // namespace ellcheck::audit
