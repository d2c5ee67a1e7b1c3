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

/// A place in which a cell is known to have unsound values.
struct KnownFault {
  enum class Kind {
    defect,   ///< The measured place of a defect.
    varying,  ///< That of one whose values differ from call to call, and have no right digit.
    range,    ///< The fringe of a defect, or other bounds for values outside its place.
  };

  Kind kind = Kind::defect;
  std::string condition;
  /// The greatest there, rounded up. It is infinite if a value has no right digit.
  double instability = 0;
  bool operator==(const KnownFault&) const = default;
};

/// What a gate that requires a grade keeps of a cell.
struct GradedMark {
  GradeCounts counts;
  /// How many values miss by more than each of `large_errors`, or are missing.
  std::array<std::uint64_t, large_errors.size()> large{};
  std::vector<KnownFault> faults;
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
  std::uint64_t lost = 0;  ///< Values with no right digit, the failures among them.
  bool operator==(const Mark&) const = default;
};

/// The figures as they are, which no later run may exceed.
[[nodiscard]] Mark exact_mark_of(const Cell& cell);

/// The grades, for code whose rounding errors change from build to build. The gate adds the faults.
[[nodiscard]] Mark graded_mark_of(const Cell& cell);

/// An error or an instability as a mark holds it.
[[nodiscard]] double rounded_up(double error);

/// Six hexadecimal digits that stand for an input in a baseline.
[[nodiscard]] std::string input_digest(std::string_view input);

}  // namespace ellcheck
