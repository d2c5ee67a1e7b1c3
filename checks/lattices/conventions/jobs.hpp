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

}  // namespace ellcheck
