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

/// What came of one table.
struct Exchange {
  Replies replies;  ///< Empty after a malfunction.
  std::optional<Malfunction> malfunction;
};

/// The CSV that a program is given. There is at least one point.
[[nodiscard]] std::string question_table(const Function& function, std::span<const Point> points);

/// What a process did with the table of these functions at these points.
[[nodiscard]] Exchange read_exchange(const ProcessResult& run, const Functions& functions,
                                     std::span<const Point> points);

}  // namespace ellcheck
