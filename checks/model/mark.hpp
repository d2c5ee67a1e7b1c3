#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "checks/model/cell.hpp"
#include "checks/model/grade.hpp"

namespace ellcheck {

/// The errors, in ulps, at which a graded mark counts the values beyond. Each is a boundary of the
/// histogram's bins, and at least 16 times the one before.
inline constexpr std::array large_errors{0x1p4,  0x1p8,  0x1p12, 0x1p16,
                                         0x1p24, 0x1p32, 0x1p40, 0x1p44};

/// An instability that a change of rounding errors alone hardly ever gives to a sound value, even
/// at the edge of a defect.
inline constexpr double clear_instability = 16;

/// A range of one argument in which a cell is known to have unsound values.
struct KnownSpan {
  std::string argument;
  double low = 0;
  double high = 0;
  double instability = 0;  ///< The greatest in the range, rounded up.
  bool operator==(const KnownSpan&) const = default;
};

/// What a gate that requires a grade keeps of a cell.
struct GradedMark {
  GradeCounts counts;
  /// How many values miss by more than each of `large_errors`, or are missing.
  std::array<std::uint64_t, large_errors.size()> large{};
  std::vector<KnownSpan> spans;
  bool operator==(const GradedMark&) const = default;
};

/// How good a cell once was. The errors are rounded up to three digits.
struct Mark {
  std::uint64_t points = 0;
  std::uint64_t failures = 0;
  std::uint64_t over_budget = 0;  ///< This and the median are 0 in a graded mark.
  double max = 0;
  double median = 0;
  std::uint64_t declined = 0;
  /// The digests of the inputs at which a program crashed or hung; nothing if any failure may be
  /// one.
  std::optional<std::set<std::string>> fatal_inputs{std::in_place};
  std::optional<GradedMark> graded;
  bool operator==(const Mark&) const = default;
};

/// The figures as they are, which no later run may exceed.
[[nodiscard]] Mark exact_mark_of(const Cell& cell);

/// The grades and the known faults, for code whose rounding errors change from build to build.
[[nodiscard]] Mark graded_mark_of(const Cell& cell);

/// Six hexadecimal digits that stand for an input in a baseline.
[[nodiscard]] std::string input_digest(std::string_view input);

}  // namespace ellcheck
