#pragma once

#include <string>
#include <vector>

#include "checks/formula/language/problem.hpp"

namespace ellcheck::audit {

/// What to do with a name that neither the problem nor its notation declares. An identity that
/// holds for every value of such a name holds for the one that is meant. One that does not may
/// just lack a definition.
enum class Unknowns {
  real,  ///< Let it be any real number, or any integer if its letter suggests one.
  positive,
  left_out,  ///< With every side that it occurs in.
};

/// A problem in native notation, with the parameter m, and with each standing symbol defined.
struct Translation {
  Problem native;  ///< Its formula is empty if no two sides of a relation are left.
  Notation notation = Notation::native;
  std::string conventions;  ///< "the last argument as the modulus k"
  std::string in_full;      ///< The formula with what was added to it; empty if it is as typed.
  std::vector<std::string> needs;  ///< The names for which sides were left out.
  /// Names that were taken as free, though the source may tie them to others.
  std::vector<std::string> doubtful;
  /// The relations from which the rest is said to follow, as a native formula; or empty.
  std::string premises;
  bool takes_modulus = false;
  bool is_in_doubt = false;             ///< Some last argument may be either; see Reading.
  bool denies_equality = false;         ///< It claims that two sides differ.
  bool shows_modulus = false;           ///< The native text has a bare k for a parameter.
  std::vector<std::string> parameters;  ///< The functions' last arguments, as they were written.
};

/// Throws InputError for a text that cannot be read. Native text is left as it is where it can be.
[[nodiscard]] Translation translate(const Problem& problem, Unknowns unknowns = Unknowns::real);

}  // namespace ellcheck::audit
