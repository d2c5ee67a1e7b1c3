#pragma once

#include <set>
#include <string>
#include <string_view>

#include "checks/formula/language/syntax.hpp"

namespace ellcheck::audit::latex {

struct Options {
  /// There \left( marks an argument, and D_k is a derivative.
  bool is_dlmf = false;
  std::set<std::string> functions;  ///< Those that the user defines.
};

/// A statement of chains, with names and arguments as they were written: x_1 is "x1", k_c is "k_c".
/// Throws InputError.
[[nodiscard]] Parsed parse_formula(std::string_view text, const Options& options,
                                   std::string label = "the formula");

}  // namespace ellcheck::audit::latex
