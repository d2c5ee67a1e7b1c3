#pragma once

#include <span>
#include <string>

#include "checks/candidates/candidate.hpp"

namespace ellcheck {

/// Marks the replies that are another valid branch than the principal one. If those are accepted,
/// each is also moved to the principal branch with its error in ulps, and is then judged as usual.
void resolve_branches(const Functions& functions, std::span<const Point> points, bool accepted,
                      Replies& replies);

/// What to tell the user of a function that takes another branch at this point.
[[nodiscard]] std::string other_branch_note(const Function& function, const Point& point,
                                            bool accepted);

}  // namespace ellcheck
