#pragma once

#include "checks/candidates/candidate.hpp"

namespace ellcheck {

/// Boost.Math in double precision, with its default policy. It takes the modulus k and real
/// arguments. Its Weierstrass functions are derived from its Jacobi functions.
[[nodiscard]] CandidatePtr make_boost_candidate(const NumberType& type = {});

}  // namespace ellcheck
