#pragma once

#include <string>
#include <vector>

#include "checks/catalogue/function.hpp"
#include "checks/model/results.hpp"

namespace ellcheck {

/// A cell's unsound values, ready to be tested against places.
class PlacedValues {
 public:
  /// Throws InputError if stored results are damaged.
  explicit PlacedValues(const Cell& cell);

  [[nodiscard]] const Cell& cell() const { return *cell_; }
  [[nodiscard]] std::size_t size() const { return points_.size(); }
  [[nodiscard]] const UnsoundValue& operator[](std::size_t i) const { return cell_->unsound[i]; }
  [[nodiscard]] const Point& point(std::size_t i) const { return points_[i]; }

  /// The indices of those that meet a condition.
  [[nodiscard]] std::vector<std::size_t> within(const std::string& condition) const;
  /// Of the defect's place, and then of its fringe. None if it is of other functions or inputs.
  [[nodiscard]] std::vector<std::string> conditions_of(const Defect& defect) const;
  /// The indices of those that meet any of these.
  [[nodiscard]] std::vector<std::size_t> within(const Defect& defect) const;

  /// How many of the cell's unsound values each of these stands for: 1 unless it had very many.
  [[nodiscard]] double weight() const;

 private:
  const Cell* cell_;
  const Function* function_;
  std::vector<Point> points_;
};

[[nodiscard]] bool has_values_in(const Defect& defect, const Cell& cell);

}  // namespace ellcheck
