#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>

#include "checks/audit/repair/phrasebook.hpp"
#include "checks/formula/notation/texts.hpp"

namespace ellcheck::audit {

/// A phrase whose minus sign is kept apart, so that a sum or a product around it can absorb it.
struct Wording {
  Phrase size;
  bool is_negative = false;

  [[nodiscard]] Phrase phrase() const;
  [[nodiscard]] Wording negated() const { return {size, !is_negative}; }
};

/// Rewords some pieces of a text, and leaves every other character as it was typed.
class Splicer {
 public:
  /// Gives nothing for a piece that only its parts may change.
  using Rule = std::function<std::optional<Wording>(const Syntax&, const Splicer&)>;
  using Parts = std::map<std::size_t, Wording>;

  Splicer(const Text& text, Rule rule)
      : text_{&text}, book_{text.notation}, rule_{std::move(rule)} {}

  [[nodiscard]] std::string whole() const;

  /// By the rule, or else part by part.
  [[nodiscard]] Wording of(const Syntax& piece) const;
  /// Part by part, with the `given` ones as stated.
  [[nodiscard]] Wording within(const Syntax& piece, const Parts& given = {}) const;

  [[nodiscard]] std::string typed(const Syntax& piece) const {
    return text_->parsed.text_of(piece);
  }
  /// What stands between two parts.
  [[nodiscard]] std::string between(const Syntax& left, const Syntax& right) const;
  [[nodiscard]] const Phrasebook& book() const { return book_; }
  [[nodiscard]] Notation notation() const { return text_->notation; }

  /// A factor of 1 is left out.
  [[nodiscard]] Wording product(const Wording& left, const Wording& right) const;
  [[nodiscard]] Wording quotient(const Wording& numerator, const Wording& denominator) const;
  [[nodiscard]] Wording power(const Wording& base, const Wording& exponent) const;
  [[nodiscard]] static Wording sum(const Wording& left, const Wording& right);

 private:
  /// By where they begin: where they end, and their new text.
  using Edits = std::map<std::size_t, std::pair<std::size_t, std::string>>;

  [[nodiscard]] Wording as_typed(const Syntax& piece) const;
  [[nodiscard]] bool is_fraction(const Syntax& piece) const;
  [[nodiscard]] std::string fitted(const Syntax& piece, std::size_t part,
                                   const Phrase& phrase) const;
  [[nodiscard]] bool flip_operator(const Syntax& sum, Edits& edits) const;
  [[nodiscard]] std::string joint(const Syntax& product, const std::string& right) const;
  [[nodiscard]] std::string edited(std::size_t begin, std::size_t end, const Edits& edits) const;

  const Text* text_;
  Phrasebook book_;
  Rule rule_;
};

/// The value of a piece such as 12, if it is a whole number of a few digits.
[[nodiscard]] std::optional<long> whole_number(const Syntax& piece);

[[nodiscard]] Wording number_wording(long number);

}  // namespace ellcheck::audit
