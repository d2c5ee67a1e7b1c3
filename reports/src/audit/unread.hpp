#pragma once

#include <algorithm>

#include "checks/model/results.hpp"

namespace ellcheck::reports {

/// Whether it is a note on a part of a paper that may hold a claim, and could not be read.
[[nodiscard]] inline bool is_unread(const Results& results, const Claim& claim) {
  return !claim.printed && std::ranges::any_of(results.unjudged, [&](const Unjudged& part) {
    return part.candidate == claim.source && part.subject == claim.id;
  });
}

}  // namespace ellcheck::reports
