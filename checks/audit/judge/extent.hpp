#pragma once

#include <string>

#include "checks/audit/judge/evidence.hpp"

namespace ellcheck::audit {

/// Says where a formula stops holding, given points of both kinds:
/// "with m=0.3, it holds for u from -1.7139 (about -K(m)) to 1.7139 (about K(m))".
[[nodiscard]] std::string describe_extent(Prober& prober, const Evidence& evidence);

}  // namespace ellcheck::audit
