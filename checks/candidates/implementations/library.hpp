#pragma once

#include "checks/candidates/candidate.hpp"

namespace ellcheck {

/// Our own library, named "lib". Its batch interface is the Jacobi object and the spans.
[[nodiscard]] CandidatePtr make_library_candidate();

}  // namespace ellcheck
