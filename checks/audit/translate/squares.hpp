#pragma once

#include "checks/audit/translate/original.hpp"

namespace ellcheck::audit {

/// A change between a quantity and its square: from k to m, or from one nome to the other.
struct Squaring {
  enum class Quantity { modulus, nome };

  Quantity quantity = Quantity::modulus;
  bool squares = true;  ///< The new quantity is the square of the old one.
  /// The variable changes too, so that k^2 becomes m. Otherwise only the functions' arguments do.
  bool changes_variable = true;

  [[nodiscard]] std::string old_letter() const {
    return quantity == Quantity::nome ? "q" : squares ? "k" : "m";
  }
  [[nodiscard]] std::string new_letter() const {
    return quantity == Quantity::nome ? "q" : squares ? "m" : "k";
  }
};

/// The texts alone change, and not the reading. The result is unchecked.
[[nodiscard]] Problem with_squaring(const Original& original, const Squaring& squaring);

}  // namespace ellcheck::audit
