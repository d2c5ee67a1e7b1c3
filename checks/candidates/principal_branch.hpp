#pragma once

#include <span>
#include <string>

#include "checks/candidates/candidate.hpp"

namespace ellcheck {

/// Reads a candidate's replies as its offer allows. It drops the imaginary residues of code that is
/// complex throughout, and marks the replies on another valid branch. If those are accepted, each
/// is moved to the principal branch with its error in ulps, and is then judged as usual.
void settle_replies(const Function& function, const Offer& offer, std::span<const Point> points,
                    std::span<Reply> replies);

/// What to tell the user of a function that takes another branch at this point.
[[nodiscard]] std::string other_branch_note(const Function& function, const Point& point,
                                            bool accepted);

}  // namespace ellcheck
