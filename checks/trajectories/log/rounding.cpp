#include "checks/trajectories/log/rounding.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ellcheck::trajectory {
namespace {

/// Whether printing some float to these digits gives the cell.
bool could_be_a_float(const WrittenReal& cell) {
  if (std::abs(cell.value) > std::numeric_limits<float>::max()) return false;
  const double miss = std::abs(cell.value - static_cast<double>(static_cast<float>(cell.value)));
  return miss == 0 || (cell.is_decimal() && miss <= 0.5001 * std::pow(10.0, cell.last_place));
}

}  // namespace

void ColumnRounding::add(const WrittenReal& cell, std::optional<int> digits_behind) {
  if (!std::isfinite(cell.value)) return;
  varies_ = varies_ || cell.value != first_.value_or(cell.value);
  first_ = first_.value_or(cell.value);
  const bool shows_digits = cell.is_decimal() && !digits_behind;
  digits_ = std::max(
      digits_, shows_digits ? cell.digits
                            : digits_behind.value_or(std::numeric_limits<double>::max_digits10));
  last_place_ = std::min(last_place_, shows_digits ? cell.last_place : INT_MIN);
  fits_float_ = fits_float_ && !digits_behind && could_be_a_float(cell);
}

void ColumnRounding::fall_back_on(const ColumnRounding& other) {
  if (varies_ || !other.varies_) return;
  digits_ = std::max(digits_, other.digits_);
  last_place_ = std::min(last_place_, other.last_place_);
  fits_float_ = fits_float_ && other.fits_float_;
}

double ColumnRounding::last_digit(double value) const {
  const double leading = std::floor(std::log10(std::abs(value) / scale_));
  return scale_ * std::pow(10.0, std::max<double>(last_place_, leading + 1 - digits_));
}

double ColumnRounding::of(double value) const {
  // Values with fewer digits than these are typed, and mean what they say.
  const bool is_typed = digits_ < 3 && (last_place_ > -3 || last_place_ == INT_MIN);
  return is_typed ? 0 : at_most(value);
}

double ColumnRounding::at_most(double value) const {
  if (!std::isfinite(value)) return 0;
  return last_digit(value) / 2 + (is_single() ? 0x1p-24 * std::abs(value) : 0);
}

double ColumnRounding::of_start(double value) const {
  const double unit = last_digit(value);
  const bool is_round = unit > 0 && std::abs(std::remainder(value / unit, 1000)) < 0.01;
  return value == 0 || (is_round && !is_single()) ? 0 : of(value);
}

State LogRounding::of(const State& values) const {
  State found(values.size());
  for (std::size_t i = 0; i < found.size(); ++i) found[i] = state[i].of(values[i]);
  return found;
}

}  // namespace ellcheck::trajectory
