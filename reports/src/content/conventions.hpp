#pragma once

#include "content/painter.hpp"

namespace ellcheck::reports {

/// What the cases are, what each convention says, what a mix-up costs, and how accurate each
/// candidate is in each case. A part is left out if the results have nothing for it.
[[nodiscard]] Chapter conventions_chapter(const Results& results, const Anchors& anchors,
                                          Painter& painter);

}  // namespace ellcheck::reports
