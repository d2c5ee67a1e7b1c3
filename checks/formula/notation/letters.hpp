#pragma once

#include <set>
#include <string>
#include <utility>

#include "checks/formula/language/reading.hpp"
#include "checks/formula/language/syntax.hpp"

// A letter such as i, e or Python's j is a constant only where nothing binds or declares it. Until
// that is settled, a letter that is spelt like a native constant is kept apart from it.
namespace ellcheck::audit {

/// "i_" for "i", and likewise for "pi" and "inf". Other names stay.
[[nodiscard]] std::string as_letter(const std::string& name);

/// "i" for "i_".
[[nodiscard]] std::string as_written(const std::string& name);

struct LetterScope {
  Notation notation = Notation::native;
  bool allows_native = false;
  std::set<std::string> declared;  ///< As letters.
};

/// Gives the free letters of a native piece their meaning, and e_j that of a bound index j.
/// Throws InputError where a constant is bound.
[[nodiscard]] Syntax with_letters_resolved(const Parsed& source, Syntax piece,
                                           const LetterScope& scope);

/// "x" and 2 for "x_ddot"; a count of 0 for a name without dots.
[[nodiscard]] std::pair<std::string, std::size_t> without_dots(const std::string& name);

/// The stem "e", "w" or "eta" and the index of e_j, omega_j or eta_j; else two empty texts.
[[nodiscard]] std::pair<std::string, std::string> indexed(const std::string& name);

}  // namespace ellcheck::audit
