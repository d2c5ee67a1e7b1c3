#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ellcheck::audit {

enum class Notation { native, latex, dlmf, mathematica, maple, python };

inline constexpr std::array<std::string_view, 6> notation_names{"native",      "latex", "dlmf",
                                                                "mathematica", "maple", "python"};

/// How to understand the text of a formula.
struct Reading {
  std::optional<Notation> notation;  ///< None: told by its look.
  /// Whether the functions' last argument is k. None: as the notation has it.
  std::optional<bool> modulus;

  // The rest are only tried on a formula that fails.
  bool swaps_pi_arguments = false;  ///< The amplitude and the characteristic.
  bool prime_is_derivative = false;
  bool takes_half_periods = false;  ///< In place of g2 and g3.
  bool decimals_are_rounded = false;
  int side_of_pole =
      0;  ///< 1 or -1 for a limit from above or below, in place of a principal value.
};

/// A formula with all that is said about it, as typed.
/// A name's meaning comes from the last of: `given`, the formula's own clauses, `at`.
struct Problem {
  struct Given {
    bool is_range = false;
    std::string text;  ///< "kappa = sqrt(e1 - e3)", or "m in 1..9".
  };

  std::string formula;
  std::vector<Given> given;
  std::vector<std::string> at;           ///< "z = 0.4": fixes a variable, to replay one point.
  std::vector<std::string> cases;        ///< Empty for all.
  std::vector<std::string> conventions;  ///< Empty for all.
  Reading reading;  ///< Only translate() heeds it. What evaluates a problem takes it as native.
};

}  // namespace ellcheck::audit
