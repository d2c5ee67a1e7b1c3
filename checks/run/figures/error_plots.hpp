#pragma once

#include <vector>

#include "checks/candidates/candidate.hpp"
#include "checks/model/figure.hpp"

// Each gives the figures of one function, for those of the candidates that offer it.
namespace ellcheck::figures {

using Candidates = std::vector<CandidatePtr>;

[[nodiscard]] std::vector<Figure> error_against_argument(const Function& function,
                                                         const Candidates& candidates);
[[nodiscard]] std::vector<Figure> error_at_large_arguments(const Function& function,
                                                           const Candidates& candidates);
[[nodiscard]] std::vector<Figure> error_as_m_nears_1(const Function& function,
                                                     const Candidates& candidates);
/// One map for each candidate.
[[nodiscard]] std::vector<Figure> error_over_invariants(const Function& function,
                                                        const Candidates& candidates);

}  // namespace ellcheck::figures
