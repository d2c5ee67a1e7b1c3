#pragma once

#include "checks/candidates/plan.hpp"

namespace ellcheck {

/// Second opinions on our own library, which owe nothing to the reference's methods:
/// Boost.Math at 75 digits, and Boost.Odeint on the functions' own differential equations.
/// No jobs if the plan has no such candidate.
[[nodiscard]] Jobs witness_jobs(const Plan& plan);

[[nodiscard]] Jobs boost_witness_jobs(const Plan& plan, const CandidatePtr& library);
[[nodiscard]] Jobs ode_witness_jobs(const Plan& plan, const CandidatePtr& library);

}  // namespace ellcheck
