#pragma once

#include <elliptic/conventions.hpp>
#include <functional>
#include <optional>

#include "checks/candidates/plan.hpp"

namespace ellcheck {

/// What is judged: elliptic::labelling, unless a test plants a fault.
using Labeller = std::function<std::optional<elliptic::Labelling>(const elliptic::Weierstrass&,
                                                                  elliptic::Convention)>;

/// The case x convention tables, one job a case. None unless the plan has our own library.
[[nodiscard]] Jobs convention_jobs(const Plan& plan);
[[nodiscard]] Jobs convention_jobs_for(const Plan& plan, const Labeller& labeller);

[[nodiscard]] const std::vector<std::string>& identity_replays();

/// What one of those identities' cells holds for one lattice and one z. Throws InputError.
[[nodiscard]] std::vector<WorstPoint> replay_identity(std::string_view identity,
                                                      std::string_view convention,
                                                      elliptic::Invariants invariants,
                                                      std::complex<double> z);

}  // namespace ellcheck
