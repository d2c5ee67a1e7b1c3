#pragma once

#include <span>
#include <string>
#include <vector>

#include "checks/candidates/candidate.hpp"
#include "checks/input/table/inputs.hpp"

namespace ellcheck {

/// A function's value as eval prints it.
struct Answer {
  enum class Kind { value, converted, refused, malfunction, undecided };

  std::string re = "nan";
  std::string im;  ///< Empty if the arguments and the value are real.
  Kind kind = Kind::value;
  std::string cause;  ///< Why there is no value, or how the parameter was rounded.
  Point point;        ///< What a candidate was given.

  /// "1.5" or "1.5-2i".
  [[nodiscard]] std::string text() const;
};

/// answers[c][r] belongs to call c in row r.
using Answers = std::vector<std::vector<Answer>>;

/// A parameter near 1 that is no double is given as its complement, if the candidate takes that.
/// A candidate that refuses the form of the parameter is given the form that it prefers.
[[nodiscard]] Answers ask_candidate(const Candidate& candidate, std::span<const Call> calls,
                                    std::span<const InputRow> rows);

[[nodiscard]] Answers ask_reference(int digits, std::span<const Call> calls,
                                    std::span<const InputRow> rows);

}  // namespace ellcheck
