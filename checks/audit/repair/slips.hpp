#pragma once

#include <string>
#include <vector>

#include "checks/formula/language/problem.hpp"
#include "checks/formula/language/syntax.hpp"

namespace ellcheck::audit {

/// The source with one of the usual slips undone, in every way. A slip may
/// be undone at one place or at all its places. The rest of the text stays as it was typed.
[[nodiscard]] std::vector<std::string> undo_slips(const Parsed& parsed, Notation notation);

}  // namespace ellcheck::audit
