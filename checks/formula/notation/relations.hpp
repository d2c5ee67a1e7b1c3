#pragma once

#include <vector>

#include "checks/formula/language/syntax.hpp"

// Ways of stating a claim that are no plain relation between numbers. Each function gives chains
// that are, or throws InputError.
namespace ellcheck::audit {

/// Equal lists become equal entries. Eq(a, b) becomes a = b. Where an indefinite integral occurs,
/// each side becomes its derivative. f = g + O(x^n) becomes a bound on the growth of (f - g)/x^n.
/// `q_follows_k` says that the nome tends to 0 by way of the modulus.
[[nodiscard]] std::vector<Syntax> plain_chains(const Parsed& source, Syntax chain,
                                               bool q_follows_k);

/// An equation, as far as rounding its long decimals to their last digit allows.
[[nodiscard]] std::vector<Syntax> within_rounding(const Syntax& chain);

}  // namespace ellcheck::audit
