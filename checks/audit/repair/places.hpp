#pragma once

#include <string>
#include <vector>

#include "checks/formula/language/tree.hpp"

namespace ellcheck::audit {

/// A piece of a formula, and the part that it plays there.
struct Place {
  const Syntax* piece = nullptr;
  Binding needs = Binding::sum;
  bool is_term = false;         ///< A side, an argument or a term of a sum: it takes a factor.
  bool is_parameter = false;    ///< The last argument of a function of m.
  bool is_subtracted = false;   ///< Or added: its sign belongs to the sum.
  bool is_coefficient = false;  ///< It stands in a side, outside any argument or exponent.
};

/// Every piece of the sides and of the definitions' values, in the order of the text.
[[nodiscard]] std::vector<Place> places_of(const Syntax& statement);

}  // namespace ellcheck::audit
