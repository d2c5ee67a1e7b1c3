#include "checks/trajectories/row_reader.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <utility>

namespace ellcheck::trajectory {
namespace {

constexpr int digits_of_a_double = std::numeric_limits<double>::max_digits10;

double in_radians(double value, const Headings::Source& source) {
  return source.in_degrees ? value * (std::numbers::pi / 180) : value;
}

}  // namespace

RowReader::RowReader(TableSource& source, const MotionSystem& system, const TableOptions& options,
                     bool degrees)
    : table_{source, known_headings(system), options},
      headings_{read_headings(table_, system, degrees)},
      row_{.state = State(headings_.layout.system().state_columns.size())} {}

WrittenReal RowReader::real(std::size_t column) {
  // pandas writes NaN as an empty cell.
  if (table_.cell(column).empty())
    return {.value = NAN, .notation = WrittenReal::Notation::not_finite};
  WrittenNumber number = table_.number(column);
  if (number.im) throw table_.error(column, "a trajectory has no complex values");
  return std::move(number.re);
}

double RowReader::finite(std::size_t column) {
  const double value = real(column).value;
  if (!std::isfinite(value)) throw table_.error(column, "this must be a finite number");
  return value;
}

/// A run that retraces its steps reaches the first time too, but not by a jump.
bool RowReader::starts_again(double time, double step) const {
  if (run_.rows < 2 || time != run_.first_time || time == run_.last_time) return false;
  if (headings_.time_wraps || headings_.place) return step != run_.last_step;
  return step != run_.last_step || std::abs(time - run_.last_time) > 1.5 * run_.widest_gap;
}

bool RowReader::next() {
  if (!std::exchange(pending_, false) && !table_.next()) return false;
  const double time = in_radians(finite(headings_.time.in_table), headings_.time);
  const double step = headings_.step ? std::abs(finite(*headings_.step)) : 0;
  pending_ = starts_again(time, step);
  if (pending_) return false;

  const double before = row_.at.t;
  row_.at = {time, headings_.place ? finite(*headings_.place) : 0};
  row_.line = table_.line();
  row_.number = run_.rows++;
  if (row_.number == 0) {
    run_.first_time = time;
  } else {
    constexpr double turn = 2 * std::numbers::pi;
    const bool within_a_turn = std::abs(time) <= turn && std::abs(run_.last_time) <= turn;
    if (headings_.time_wraps && within_a_turn)
      row_.at.t += turn * std::round((before - time) / turn);
    run_.widest_gap = std::max(run_.widest_gap, std::abs(row_.at.t - before));
    run_.distance += std::abs(row_.at.t - before);
    run_.sum_of_steps += step;
  }
  run_.last_time = time;
  run_.last_step = step;

  for (const Headings::Source& source : headings_.sources) {
    const WrittenReal value = real(source.in_table);
    row_.state[source.in_state] = in_radians(value.value, source);
    const bool binary = value.notation == WrittenReal::Notation::hexadecimal;
    run_.digits = std::max(run_.digits, binary ? digits_of_a_double : value.digits);
    if (row_.number == 0) run_.first_values.push_back(value);
  }
  return true;
}

bool RowReader::next_run() {
  run_ = {};
  return pending_;
}

Printing RowReader::printing() const {
  Printing found{run_.digits};
  if (run_.digits >= digits_of_a_double - 1) return found;
  // A value that is much shorter than the rest, as 3 among 2.99718, is taken to be exact.
  for (const WrittenReal& value : run_.first_values) {
    if (!value.is_decimal() || value.digits < std::max(3, run_.digits - 2)) continue;
    found.start_rounding = std::max(found.start_rounding, std::pow(10.0, value.last_place) / 2);
  }
  return found;
}

double RowReader::step() const {
  if (run_.rows < 2) return 0;
  return (headings_.step ? run_.sum_of_steps : run_.distance) / static_cast<double>(run_.rows - 1);
}

}  // namespace ellcheck::trajectory
