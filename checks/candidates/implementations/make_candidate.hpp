#pragma once

#include <string>
#include <string_view>

#include "checks/candidates/candidate.hpp"

namespace ellcheck {

inline constexpr std::string_view exec_prefix = "exec:";

/// The candidate that --impl names: "lib", "boost" or "exec:COMMAND". Throws InputError.
[[nodiscard]] CandidatePtr make_candidate(const std::string& impl, const NumberType& type = {});

}  // namespace ellcheck
