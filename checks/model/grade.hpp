#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ellcheck {

/// How good a value is (docs/grades.md). A worse grade is greater.
enum class Grade { rounded, faithful, stable, unstable, wrong };

/// A stable value is within this many ulps of the truth, at an input within as many of the given
/// one. Sound libraries were measured at up to half of it, and faulty ones at twice it or more.
inline constexpr double stable_ulps = 16;

[[nodiscard]] std::string_view name_of(Grade grade);
[[nodiscard]] std::optional<Grade> grade_named(std::string_view name);

/// Stable or better: no defect.
[[nodiscard]] constexpr bool is_sound(Grade grade) { return grade <= Grade::stable; }

/// How many values have each grade as their best.
struct GradeCounts {
  std::uint64_t rounded = 0;
  std::uint64_t faithful = 0;
  std::uint64_t stable = 0;
  std::uint64_t unstable = 0;
  std::uint64_t wrong = 0;

  void add(Grade grade, std::uint64_t count = 1);
  void add(const GradeCounts& other);
  [[nodiscard]] std::uint64_t of(Grade grade) const;
  [[nodiscard]] std::uint64_t worse_than(Grade grade) const;
  [[nodiscard]] std::uint64_t total() const { return rounded + worse_than(Grade::rounded); }
  /// The worst grade that any value has.
  [[nodiscard]] Grade worst() const;
  bool operator==(const GradeCounts&) const = default;
};

/// What was found at fresh points that meet a condition. They had no part in choosing it.
struct Hits {
  std::uint64_t tried = 0;
  std::uint64_t faulty = 0;
  bool operator==(const Hits&) const = default;
};

/// The worst grade of one function's values, over all its cells.
struct FunctionGrade {
  std::string candidate;
  std::string function;  ///< Its id in the catalogue: "E" or "E-incomplete".
  Grade grade = Grade::rounded;
  GradeCounts counts;
  std::uint64_t undecided = 0;  ///< Values that have no grade.
  /// For a function with defects: simple conditions under which none was found, if there are any.
  std::string clean_domain;
  std::string clean_condition;       ///< The same, in the formula language.
  std::optional<Hits> clean_inside;  ///< Absent if the candidate could not be asked.
  std::optional<Grade> everyday;     ///< Absent if no value was at an everyday input.
  GradeCounts everyday_counts;
  std::optional<Grade> real;  ///< This and the next are absent without such inputs.
  std::optional<Grade> complex;
};

/// One of the quantities that best show a defect's place, at some points in and around it.
struct PlaceAxis {
  std::string quantity;  ///< In the formula language: "1 - m".
  double low = 0;        ///< The bounds in the condition, which are infinite where it has none.
  double high = 0;
  std::vector<double> faulty;  ///< The axes of a defect list the same points in the same order.
  std::vector<double> sound;
};

/// Holds faulty values at the outskirts of a defect, among sound ones. It is not measured.
struct FringePlace {
  std::string function;
  std::string condition;
};

/// The value of a defect that has lost the most digits.
struct WorstValue {
  std::string function;
  std::string input;
  std::string got;
  std::string expected;
};

/// Whether a baseline has a defect on record.
enum class DefectStatus { added, known };

/// Unstable or wrong values that lie together and look like one fault.
struct Defect {
  std::string candidate;
  std::vector<std::string> functions;  ///< Ids. The example is of the first.
  Grade grade = Grade::wrong;
  std::string where;      ///< "u within 1e-4 of an odd multiple of K"
  std::string what;       ///< "loses up to 13 digits"
  std::string diagnosis;  ///< A usual mistake that gives these values, if one does.
  std::string input;      ///< A simple example: "u=1.685750354812596 k=0.5".
  std::string got;
  std::string expected;
  std::string replay;
  std::vector<std::string> cells;  ///< The ids of those that hold its values.
  /// `where` as comparisons in the formula language, joined by "and".
  std::string condition;
  std::vector<FringePlace> fringe;
  std::optional<Hits> inside;          ///< Absent if the candidate could not be asked.
  bool occasional = false;             ///< Many values in its place are sound.
  bool varies = false;                 ///< The candidate has answered one input in two ways.
  bool everyday = false;               ///< Some of its values are at everyday inputs.
  bool complex = false;                ///< Its inputs are complex.
  std::optional<WorstValue> worst;     ///< Absent if it is hardly worse than the example.
  std::vector<std::string> inputs;     ///< Up to 32 faulty ones of the first function.
  std::vector<PlaceAxis> picture;      ///< Up to two axes.
  double harm = 0;                     ///< It orders the defects, and is not stored.
  std::optional<DefectStatus> status;  ///< This and the next are set under a baseline.
  std::string remark;
};

/// An unstable or wrong value, as a shard keeps it.
struct UnsoundSample {
  std::vector<double> input;  ///< A packed point.
  double real = 0;
  double imaginary = 0;
  std::string refusal;
  bool malfunction = false;
  double true_size = 0;
  Grade grade = Grade::wrong;
  double instability = 0;
  bool lost = false;
  std::vector<std::string> wide;  ///< Both parts in full, if doubles do not hold the type.
};

/// Some of a cell's values, from which the defects are found once all cells are together.
struct CellSamples {
  std::string impl;  ///< For replay commands.
  std::vector<UnsoundSample> unsound;
  /// Packed points with sound values, each followed by the size of the true value there.
  std::vector<double> accurate;
};

}  // namespace ellcheck
