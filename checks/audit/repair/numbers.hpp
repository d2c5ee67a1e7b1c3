#pragma once

#include <optional>

#include "checks/audit/repair/phrasebook.hpp"
#include "checks/formula/evaluation/approximation.hpp"

namespace ellcheck::audit {

/// A fraction, or a simple one under a root or with a power of pi, that x is to 22 digits.
[[nodiscard]] std::optional<Phrase> recognised(const Real& x, const Phrasebook& book);

}  // namespace ellcheck::audit
