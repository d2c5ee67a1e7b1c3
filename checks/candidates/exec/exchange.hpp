#pragma once

#include <optional>
#include <span>
#include <string>

#include "checks/candidates/candidate.hpp"
#include "checks/support/process.hpp"

namespace ellcheck {

/// Why a table got no answer.
struct Malfunction {
  enum class Kind { declined, crashed, hung, garbled };
  Kind kind = Kind::declined;
  std::string cause;        ///< Without a colon: "crashed (Segmentation fault)".
  std::string particulars;  ///< Such as its last words on standard error; may be empty.
};

/// One run of the program on one table.
struct Exchange {
  Replies replies;  ///< Empty after a malfunction.
  std::optional<Malfunction> malfunction;
  Seconds elapsed{};
};

/// The arguments are those of Candidate::evaluate; there is at least one function and one point.
[[nodiscard]] Exchange exchange_table(const std::string& command, const Functions& functions,
                                      std::span<const Point> points, Seconds timeout);

}  // namespace ellcheck
