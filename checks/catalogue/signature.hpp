#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checks/catalogue/function.hpp"

namespace ellcheck {

/// A function of the catalogue, with its arguments in a user's order.
struct Signature {
  const Function* function = nullptr;
  ParameterForm form = ParameterForm::m;
  std::vector<std::size_t> places;  ///< Where each of the user's arguments stands in a Point.
};

/// Throws InputError, which says what the function takes.
[[nodiscard]] Signature signature_of(std::string_view function,
                                     const std::vector<std::string>& arguments);

/// The same for text such as "dn(k, u)".
[[nodiscard]] Signature parse_signature(std::string_view text);

/// "E(phi, m)"
[[nodiscard]] std::string signature_text(const Function& function);

/// What a bare name asks of a candidate: the entries that the name had when it was released. One
/// that came later, such as wp of other arguments, takes a signature.
[[nodiscard]] Functions functions_meant_by(std::string_view name);

}  // namespace ellcheck
