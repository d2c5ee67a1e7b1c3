#pragma once

#include <vector>

#include "checks/audit/claims/claim_file.hpp"
#include "checks/audit/judge/judge.hpp"
#include "checks/candidates/plan.hpp"

namespace ellcheck {
namespace audit {

/// The claims of Brizard's primer, from checks/ledger.
[[nodiscard]] std::vector<Entry> paper_claims();

/// Jobs that judge the printed and the corrected form of each claim, in order. An unread one is
/// also listed as unjudged, under its source and its id.
[[nodiscard]] Jobs claim_jobs(const std::vector<Entry>& entries, const Effort& effort);

/// For a claim of the paper, of which there are hundreds.
[[nodiscard]] Effort ledger_effort(const Plan& plan);

}  // namespace audit

/// The paper's ledger, if the plan has the library that is built on the paper.
[[nodiscard]] Jobs ledger_jobs(const Plan& plan);

}  // namespace ellcheck
