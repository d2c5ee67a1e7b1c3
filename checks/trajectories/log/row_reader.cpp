#include "checks/trajectories/log/row_reader.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <set>
#include <utility>

#include "checks/trajectories/log/names.hpp"

namespace ellcheck::trajectory {

RowReader::RowReader(TableSource& source, const System& system, const LogOptions& options)
    : table_{source, known_headings(system), options.table},
      headings_{read_headings(table_, system, options)},
      row_{.state = State(headings_.layout.model().columns.size())},
      skips_others_{options.table.skip_other_columns} {
  begin_run();
}

void RowReader::begin_run() {
  run_ = {.rounding = {ColumnRounding{headings_.time.unit.convert(1)},
                       std::vector<ColumnRounding>(row_.state.size())}};
  for (const Headings::Source& source : headings_.sources)
    run_.rounding.state[source.in_state] = ColumnRounding{source.unit.convert(1)};
}

WrittenReal RowReader::real(std::size_t column) {
  // pandas writes NaN as an empty cell.
  if (table_.cell(column).empty())
    return {.value = NAN, .notation = WrittenReal::Notation::not_finite};
  WrittenNumber number = table_.number(column);
  if (number.im) throw table_.error(column, "a trajectory has no complex values");
  return std::move(number.re);
}

double RowReader::finite(const Headings::Source& source) {
  return finite(source, real(source.in_table));
}

double RowReader::finite(const Headings::Source& source, const WrittenReal& cell) const {
  const double value = source.unit.convert(cell.value);
  if (!std::isfinite(value)) throw table_.error(source.in_table, "this must be a finite number");
  return value;
}

/// Each step must go a whole number of times into the gap before its row, or the one after it.
/// `rounding` is that of the gap. Where it is not well below the step, any step would fit.
void RowReader::check_step(double gap, double step, double rounding) {
  const auto fits = [=](double length) {
    const double leeway = 1e-4 * length + (rounding < length / 3 ? rounding : 0);
    return gap == 0 || (gap > length / 2 && std::abs(std::remainder(gap, length)) < leeway);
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
  const WrittenReal time_cell = real(headings_.time.in_table);
  const double time = finite(headings_.time, time_cell);
  const double step = headings_.step ? std::abs(finite(*headings_.step)) : 0;
  pending_ = starts_again(time, step);
  if (pending_) return false;

  run_.rounding.time.add(time_cell, table_.digits_behind(headings_.time.in_table));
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
    if (headings_.step)
      check_step(std::abs(row_.at.t - before), step, 2 * run_.rounding.time.of(time));
  }
  run_.last_time = time;
  run_.last_step = step;

  for (const Headings::Source& source : headings_.sources) {
    const WrittenReal value = real(source.in_table);
    row_.state[source.in_state] = source.unit.convert(value.value);
    run_.rounding.state[source.in_state].add(value, table_.digits_behind(source.in_table));
  }
  return true;
}

bool RowReader::next_run() {
  steps_fit_ = steps_fit_ && run_.last_step_fits;
  begin_run();
  return pending_;
}

LogRounding RowReader::rounding() const {
  LogRounding found = run_.rounding;
  for (const std::size_t i : headings_.layout.columns()) {
    for (const std::size_t other : headings_.layout.columns())
      found.state[i].fall_back_on(run_.rounding.state[other]);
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
      if (std::ranges::count(quantity.columns, source.in_state) == 0 || tolerances.of(quantity))
        continue;
      unjudged[source.in_table] = "--tolerance gives no limit for " + quantity.name;
    }
  }
  if (const std::string& advice = headings_.layout.model().about_others; !advice.empty()) {
    for (const std::size_t column : headings_.others)
      unjudged[column] = advice + "; --skip-other-columns sets it aside";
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
