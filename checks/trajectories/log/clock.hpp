#pragma once

#include <span>

#include "checks/trajectories/layout.hpp"
#include "checks/trajectories/log/rounding.hpp"

namespace ellcheck::trajectory {

/// A way to read a log's times. A simulator with a fixed step is at whole multiples of it, whatever
/// a clock that is summed up in floating point, or printed short, may say.
class Clock {
 public:
  /// The ways that the rounding of the first rows of a run allows, the likeliest first. The last
  /// takes the times as they are written.
  [[nodiscard]] static std::vector<Clock> readings_of(std::span<const Row> rows,
                                                      const ColumnRounding& rounding);

  /// Gives each row of a run in turn its true time. Once one is off the grid, the rest stay as
  /// they are written.
  void set(Row& row);
  /// The true time of a row before that one.
  [[nodiscard]] double time_of(const Row& row) const;
  /// How far the time that a row was given may still lie from the simulator's.
  [[nodiscard]] double doubt_at(const Row& row) const;

  /// Of the grid; 0 if there is none.
  [[nodiscard]] double spacing() const { return numerator_ / denominator_; }
  /// The most by which `set` has moved a time.
  [[nodiscard]] double correction() const { return correction_; }

 private:
  explicit Clock(const ColumnRounding& rounding) : rounding_{rounding} {}

  [[nodiscard]] Clock on_grid(double numerator, double denominator, double doubt) const;
  /// How far so many rows of a summed clock, which end at this time, may be from as many spacings.
  [[nodiscard]] double leeway(double rows, double time) const;

  ColumnRounding rounding_;
  double first_written_ = 0;
  double numerator_ = 0;
  double denominator_ = 1;
  double doubt_of_spacing_ = 0;
  std::optional<double> rows_before_;  ///< The first row's multiple of the spacing, if it is one.
  bool is_exact_ = false;              ///< The written times are evenly spaced to the last bit.
  std::uint64_t rows_on_grid_ = UINT64_MAX;
  double last_written_ = 0;
  double correction_ = 0;
};

}  // namespace ellcheck::trajectory
