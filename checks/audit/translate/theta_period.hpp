#pragma once

#include "checks/audit/translate/original.hpp"

namespace ellcheck::audit {

/// For theta functions of period pi in place of 1, or the reverse. The texts alone change, and not
/// the reading. The result is unchecked.
[[nodiscard]] Problem with_theta_period(const Original& original, bool becomes_pi);

}  // namespace ellcheck::audit
