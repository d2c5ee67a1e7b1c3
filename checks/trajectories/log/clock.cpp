#include "checks/trajectories/log/clock.hpp"

#include <algorithm>
#include <cmath>

namespace ellcheck::trajectory {
namespace {

struct Fraction {
  double numerator = 0;
  double denominator = 1;
};

/// The one with the least denominator from `low` to `high`, both positive, by continued fractions.
Fraction simplest_between(long double low, long double high, int depth = 0) {
  constexpr int deepest = 40;
  const long double whole = std::ceil(low);
  if (whole <= high || depth == deepest) return {static_cast<double>(whole), 1};
  const long double below = whole - 1;
  const Fraction rest = simplest_between(1 / (high - below), 1 / (low - below), depth + 1);
  return {static_cast<double>(below) * rest.numerator + rest.denominator, rest.numerator};
}

bool are_evenly_spaced(std::span<const Row> rows) {
  const double first = rows.front().at.t;
  const double spacing = (rows.back().at.t - first) / static_cast<double>(rows.size() - 1);
  const double ulps = 0x1p-51 * (std::abs(first) + std::abs(rows.back().at.t));
  return std::ranges::all_of(rows, [&](const Row& row) {
    return std::abs(row.at.t - first - spacing * static_cast<double>(row.number)) <= ulps;
  });
}

}  // namespace

std::vector<Clock> Clock::readings_of(std::span<const Row> rows, const ColumnRounding& rounding) {
  constexpr std::size_t least_rows = 4;
  Clock written{rounding};
  const double first = written.first_written_ = rows.front().at.t;
  // A run that ends at a given time may have a shorter last step.
  if (rows.size() > least_rows) rows = rows.first(rows.size() - 1);
  written.is_exact_ = rows.size() < 2 || are_evenly_spaced(rows);
  if (written.is_exact_ || rows.size() < least_rows) return {written};

  const double sign = rows.back().at.t < first ? -1 : 1;
  double low = 0;
  double high = HUGE_VAL;
  for (const Row& row : rows.subspan(1)) {
    const auto count = static_cast<double>(row.number);
    const double leeway = written.leeway(count, row.at.t) + rounding.of_start(first);
    low = std::max(low, (sign * (row.at.t - first) - leeway) / count);
    high = std::min(high, (sign * (row.at.t - first) + leeway) / count);
  }
  if (!(low > 0 && low <= high)) return {written};
  // Fractions with a denominator up to q lie about 3/q^2 apart. One that is far simpler than the
  // room for it suggests is the step that somebody chose.
  const auto [numerator, denominator] = simplest_between(low, high);
  const bool is_chosen = (high - low) * denominator * denominator < 0.15;
  const double measured = std::clamp(sign * (rows[1].at.t - first), low, high);
  return {written.on_grid(sign * numerator, denominator, is_chosen ? 0 : high - low),
          written.on_grid(sign * measured, 1, high - low), written};
}

Clock Clock::on_grid(double numerator, double denominator, double doubt) const {
  Clock clock = *this;
  clock.numerator_ = numerator;
  clock.denominator_ = denominator;
  clock.doubt_of_spacing_ = doubt;
  const double before = std::round(first_written_ / clock.spacing());
  const double miss = std::abs(before * numerator / denominator - first_written_);
  if (miss <= std::min(leeway(std::abs(before), first_written_), std::abs(clock.spacing()) / 4))
    clock.rows_before_ = before;
  return clock;
}

double Clock::leeway(double rows, double time) const {
  // Each step rounds the sum by half an ulp, and a row may stand for this many steps.
  const double summing = rounding_.is_single() ? 64 * 0x1p-24 : 1024 * 0x1p-53;
  return rounding_.at_most(time) +
         rows * summing * std::max(std::abs(time), std::abs(first_written_));
}

double Clock::time_of(const Row& row) const {
  if (numerator_ == 0) return row.at.t;
  const auto count = static_cast<double>(row.number);
  return rows_before_ ? (*rows_before_ + count) * numerator_ / denominator_ + 0.0
                      : first_written_ + count * numerator_ / denominator_;
}

void Clock::set(Row& row) {
  if (numerator_ == 0 || row.number >= rows_on_grid_) return;
  const auto count = static_cast<double>(row.number);
  const double written = row.at.t;
  const double printing = rounding_.at_most(written) + rounding_.at_most(last_written_);
  const double gap_leeway = std::min(leeway(1, written), std::abs(spacing()) / 4) + printing;
  const bool fits =
      std::abs(written - last_written_ - spacing()) <= gap_leeway &&
      std::abs(written - time_of(row)) <= leeway(count, written) + leeway(1, first_written_);
  last_written_ = written;
  if (row.number > 0 && !fits) {
    rows_on_grid_ = row.number;
    return;
  }
  row.at.t = time_of(row);
  correction_ = std::max(correction_, std::abs(row.at.t - written));
}

double Clock::doubt_at(const Row& row) const {
  if (is_exact_) return 0;
  const double of_first = rows_before_ ? 0 : rounding_.of_start(first_written_);
  const auto count = static_cast<double>(row.number);
  if (numerator_ != 0 && row.number < rows_on_grid_)
    return of_first + std::min(count * doubt_of_spacing_, 2 * rounding_.at_most(row.at.t));
  // The roundings of a sum of uneven steps add up at random.
  const double of_summing =
      (rounding_.is_single() ? 0x1p-24 : 0x1p-53) * std::sqrt(count) * std::abs(row.at.t);
  return of_first + rounding_.of(row.at.t) + of_summing;
}

}  // namespace ellcheck::trajectory
