#include "checks/judge/tally.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace ellcheck {
namespace {

constexpr std::size_t worst_points_kept = 3;

/// Rounds up to `bits` significant bits.
double round_up(double error, int bits) {
  const std::uint64_t dropped = (std::uint64_t{1} << (53 - bits)) - 1;
  const double rounded =
      std::bit_cast<double>((std::bit_cast<std::uint64_t>(error) + dropped) & ~dropped);
  return std::isinf(rounded) ? error : rounded;
}

/// Errors in ulps get bins of 1/8 up to 1/2, then one to each power of 2 up to 16; beyond that,
/// and in other units, a bin spans a factor of 16.
double bin_of(double error, bool in_ulps) {
  if (in_ulps && error <= 0.5) return std::max(1.0, std::ceil(8 * error)) / 8;
  if (error == 0) return 0;
  const int exponent = std::ilogb(round_up(error, 1));
  if (in_ulps && exponent <= 4) return std::ldexp(1.0, exponent);
  return std::ldexp(1.0, std::min(1023, (exponent + 3) & ~3));
}

}  // namespace

void Tally::add_counted(double error, std::uint64_t count) {
  Statistics& statistics = cell_.statistics;
  statistics.points += count;
  if (std::isfinite(error)) {
    statistics.max = std::max(statistics.max, error);
    counts_[round_up(error, 8)] += count;
    if (error <= 0.5) correctly_rounded_ += count;
    if (cell_.budget && error > cell_.budget->limit) statistics.over_budget += count;
  } else {
    statistics.failures += count;
  }
}

void Tally::add(double error, const Describe& describe) {
  if (!std::isfinite(error)) error = INFINITY;
  add_counted(error, 1);

  // Failures take one place at most, so that they cannot hide the greatest measured error.
  std::vector<WorstPoint>& worst = cell_.worst;
  if (std::isinf(error) && cell_.statistics.failures > 1) return;
  if (worst.size() == worst_points_kept && error <= worst.back().error) return;
  WorstPoint point = describe();
  point.error = error;
  const auto place = std::find_if(worst.begin(), worst.end(),
                                  [&](const WorstPoint& other) { return other.error < error; });
  worst.insert(place, std::move(point));
  if (worst.size() > worst_points_kept) worst.pop_back();
}

void Tally::add_undecided(const Describe& describe) {
  ++cell_.statistics.points;
  if (cell_.statistics.undecided++ == 0) first_undecided_ = describe();
}

double Tally::quantile(double share) const {
  const Statistics& statistics = cell_.statistics;
  const auto measured = statistics.points - statistics.failures - statistics.undecided;
  std::uint64_t seen = 0;
  for (const auto& [error, count] : counts_) {
    seen += count;
    if (static_cast<double>(seen) >= share * static_cast<double>(measured)) {
      return std::min(error, statistics.max);
    }
  }
  return 0;
}

Cell Tally::finish() const {
  Cell cell = cell_;
  Statistics& statistics = cell.statistics;
  const bool in_ulps = cell.unit == "ulp";
  statistics.median = quantile(0.5);
  statistics.p99 = quantile(0.99);
  if (in_ulps && statistics.points > 0) {
    statistics.correctly_rounded =
        static_cast<double>(correctly_rounded_) / static_cast<double>(statistics.points);
  }
  for (const auto& [error, count] : counts_) {
    const double upper = bin_of(error, in_ulps);
    if (statistics.histogram.empty() || statistics.histogram.back().upper != upper) {
      statistics.histogram.push_back({upper, 0});
    }
    statistics.histogram.back().count += count;
  }

  if (!cell.budget || (statistics.points == 0 && statistics.unclaimed > 0)) {
    cell.verdict = Verdict::not_applicable;
    if (cell.budget) cell.note = "outside the domain that the candidate claims";
  } else if (statistics.failures > 0 || statistics.over_budget > 0) {
    cell.verdict = Verdict::fail;
  } else if (statistics.undecided > 0 || statistics.points == 0) {
    cell.verdict = Verdict::undecided;
    if (first_undecided_) cell.worst.insert(cell.worst.begin(), *first_undecided_);
  } else {
    cell.verdict = Verdict::pass;
  }
  return cell;
}

}  // namespace ellcheck
