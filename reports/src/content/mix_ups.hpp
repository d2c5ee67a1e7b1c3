#pragma once

#include "content/report.hpp"

namespace ellcheck::reports {

/// One table of all formulas, and a case x convention table for each. Each entry of those gets a
/// sheet.
[[nodiscard]] std::vector<Table> mix_up_tables(const std::vector<MixUp>& mix_ups,
                                               std::vector<Sheet>& sheets);

}  // namespace ellcheck::reports
