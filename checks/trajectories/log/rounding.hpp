#pragma once

#include <climits>
#include <optional>
#include <vector>

#include "checks/catalogue/number.hpp"
#include "checks/trajectories/models/model.hpp"

namespace ellcheck::trajectory {

/// How the values of a column were cut short on their way into a log, as its cells show it: to so
/// many places or so many digits, and perhaps to a float.
class ColumnRounding {
 public:
  /// `scale` takes its values to our units.
  explicit ColumnRounding(double scale = 1) : scale_{scale} {}

  /// `digits_behind` are those of the cells from which --let has computed it.
  void add(const WrittenReal& cell, std::optional<int> digits_behind);
  /// A column that never changes shows no format, and so is taken to share that of `other`.
  void fall_back_on(const ColumnRounding& other);

  /// How far a value, in our units, may lie from the one that the simulator had.
  [[nodiscard]] double of(double value) const;
  /// The same, even in a column so short that it is more likely typed than rounded.
  [[nodiscard]] double at_most(double value) const;
  /// As `of`, but 0 for a value that is too round for chance, as 3.00000 is.
  [[nodiscard]] double of_start(double value) const;
  [[nodiscard]] bool is_single() const { return fits_float_ && digits_ >= digits_of_a_float; }
  [[nodiscard]] int digits() const { return digits_; }

 private:
  static constexpr int digits_of_a_float = 7;

  /// The worth of the last digit that is printed of such a value.
  [[nodiscard]] double last_digit(double value) const;

  double scale_;
  int digits_ = 0;
  int last_place_ = INT_MAX;
  bool fits_float_ = true;
  std::optional<double> first_;
  bool varies_ = false;
};

/// Of a run so far.
struct LogRounding {
  ColumnRounding time;
  std::vector<ColumnRounding> state;  ///< One for each of the model's columns.

  [[nodiscard]] State of(const State& values) const;
};

}  // namespace ellcheck::trajectory
