#include "checks/trajectories/row_reader.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numbers>
#include <set>
#include <utility>

namespace ellcheck::trajectory {
namespace {

constexpr int digits_of_a_double = std::numeric_limits<double>::max_digits10;

}  // namespace

RowReader::RowReader(TableSource& source, const MotionSystem& system, const TableOptions& options,
                     bool degrees)
    : table_{source, known_headings(system), options},
      headings_{read_headings(table_, system, degrees)},
      row_{.state = State(headings_.layout.system().state_columns.size())},
      skips_others_{options.skip_other_columns} {}

WrittenReal RowReader::real(std::size_t column) {
  // pandas writes NaN as an empty cell.
  if (table_.cell(column).empty())
    return {.value = NAN, .notation = WrittenReal::Notation::not_finite};
  WrittenNumber number = table_.number(column);
  if (number.im) throw table_.error(column, "a trajectory has no complex values");
  return std::move(number.re);
}

double RowReader::finite(const Headings::Source& source) {
  const double value = source.unit.convert(real(source.in_table).value);
  if (!std::isfinite(value)) throw table_.error(source.in_table, "this must be a finite number");
  return value;
}

/// Each step must go a whole number of times into the gap before its row, or the one after it.
void RowReader::check_step(double gap, double step) {
  const auto fits = [gap](double length) {
    return gap == 0 || (gap > length / 2 && std::abs(std::remainder(gap, length)) < 1e-4 * length);
  };
  steps_fit_ = steps_fit_ && (run_.last_step_fits || fits(run_.last_step));
  run_.last_step_fits = fits(step);
}

/// A run that retraces its steps reaches the first time too, but not by a jump.
bool RowReader::starts_again(double time, double step) const {
  if (run_.rows < 2 || time != run_.first_time || time == run_.last_time) return false;
  if (headings_.time_wraps || headings_.place) return step != run_.last_step;
  return step != run_.last_step || std::abs(time - run_.last_time) > 1.5 * run_.widest_gap;
}

bool RowReader::next() {
  if (!std::exchange(pending_, false) && !table_.next()) return false;
  const double time = finite(headings_.time);
  const double step = headings_.step ? std::abs(finite(*headings_.step)) : 0;
  pending_ = starts_again(time, step);
  if (pending_) return false;

  const double before = row_.at.t;
  row_.at = {time, headings_.place ? finite(*headings_.place) : 0};
  row_.line = table_.line();
  row_.number = run_.rows++;
  if (row_.number == 0) {
    run_.first_time = time;
    run_.last_step_fits = step == 0;
  } else {
    constexpr double turn = 2 * std::numbers::pi;
    const bool within_a_turn = std::abs(time) <= turn && std::abs(run_.last_time) <= turn;
    if (headings_.time_wraps && within_a_turn)
      row_.at.t += turn * std::round((before - time) / turn);
    run_.widest_gap = std::max(run_.widest_gap, std::abs(row_.at.t - before));
    run_.distance += std::abs(row_.at.t - before);
    run_.sum_of_steps += step;
    if (headings_.step) check_step(std::abs(row_.at.t - before), step);
  }
  run_.last_time = time;
  run_.last_step = step;

  for (const Headings::Source& source : headings_.sources) {
    const WrittenReal value = real(source.in_table);
    row_.state[source.in_state] = source.unit.convert(value.value);
    const bool binary = value.notation == WrittenReal::Notation::hexadecimal;
    run_.digits = std::max(run_.digits, binary ? digits_of_a_double : value.digits);
    if (row_.number == 0) run_.first_values.push_back(value);
  }
  return true;
}

bool RowReader::next_run() {
  steps_fit_ = steps_fit_ && run_.last_step_fits;
  run_ = {};
  return pending_;
}

Printing RowReader::printing() const {
  Printing found{run_.digits};
  if (run_.digits >= digits_of_a_double - 1) return found;
  // A value that is much shorter than the rest, as 3 among 2.99718, is taken to be exact.
  for (std::size_t i = 0; i < run_.first_values.size(); ++i) {
    const WrittenReal& value = run_.first_values[i];
    if (!value.is_decimal() || value.digits < std::max(3, run_.digits - 2)) continue;
    const double last_digit = headings_.sources[i].unit.convert(std::pow(10.0, value.last_place));
    found.start_rounding = std::max(found.start_rounding, last_digit / 2);
  }
  return found;
}

double RowReader::step() const {
  if (run_.rows < 2) return 0;
  return (headings_.step ? run_.sum_of_steps : run_.distance) / static_cast<double>(run_.rows - 1);
}

std::vector<std::string> RowReader::account_for(Account& account,
                                                const Tolerances& tolerances) const {
  std::set<std::size_t> used{headings_.time.in_table};
  std::map<std::size_t, std::string> unjudged;
  for (const Headings::Source& source : headings_.sources) {
    used.insert(source.in_table);
    for (const Layout::Quantity& quantity : headings_.layout.quantities()) {
      if (source.in_state - quantity.column >= quantity.width || tolerances.of(quantity)) continue;
      unjudged[source.in_table] = "--tolerance gives no limit for " + quantity.name;
    }
  }
  if (headings_.place) used.insert(headings_.place->in_table);
  if (headings_.step) used.insert(headings_.step->in_table);
  if (!steps_fit_) {
    unjudged[headings_.step->in_table] =
        "it is taken for the step, but the times do not advance by whole steps; "
        "--skip-other-columns sets it aside";
  }
  table_.account_for_columns(account, used);
  for (const auto& [column, reason] : unjudged) {
    const std::string name = "column " + table_.label(column);
    account.enter(Item::column, name, reason);
    if (skips_others_) account.set_aside(Item::column, name, "skipped by --skip-other-columns");
  }
  table_.account_for_lines(account);

  std::vector<std::string> unused;
  for (std::size_t i = 0; i < table_.headings().size(); ++i) {
    if (!used.contains(i) && table_.headings()[i] != skipped_heading)
      unused.push_back(table_.label(i));
  }
  return unused;
}

}  // namespace ellcheck::trajectory
