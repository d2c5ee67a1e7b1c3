#include "checks/judge/tally.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>

namespace ellcheck {
namespace {

using Outcome = Observation::Outcome;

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

bool is_over_tolerance(const Observation& observation, const Rule& rule) {
  return rule.tolerance && observation.error > observation.limit.value_or(rule.tolerance->limit);
}

WorstPoint described(const Observation& observation, const Tally::Describe& describe) {
  WorstPoint point = describe();
  point.error = observation.error;
  point.grade = observation.grade;
  return point;
}

using ErrorCounts = std::map<double, std::uint64_t>;

double quantile(const ErrorCounts& counts, const Statistics& statistics, double share) {
  std::uint64_t seen = 0;
  for (const auto& [error, count] : counts) {
    seen += count;
    if (static_cast<double>(seen) >= share * static_cast<double>(statistics.measured())) {
      return std::min(error, statistics.max);
    }
  }
  return 0;
}

}  // namespace

Verdict verdict_of(const Observation& observation, const Rule& rule) {
  if (observation.outcome == Outcome::declined) return Verdict::pass;
  if (observation.outcome == Outcome::undecided) return Verdict::undecided;
  if (observation.outcome == Outcome::failed || is_over_tolerance(observation, rule))
    return Verdict::fail;
  if (!rule.grade) return Verdict::pass;
  if (!observation.grade) return Verdict::undecided;
  return *observation.grade <= *rule.grade ? Verdict::pass : Verdict::fail;
}

Verdict verdict_by_rule(const Cell& cell) {
  const Statistics& counts = cell.statistics;
  const auto& [grade, tolerance] = cell.rule;
  if (!cell.rule.is_set() || (counts.points == 0 && counts.unclaimed > 0))
    return Verdict::not_applicable;
  const GradeCounts grades =
      cell.grading ? cell.grading->counts : GradeCounts{.wrong = counts.failures};
  if (tolerance && counts.failures + counts.over_budget > 0) return Verdict::fail;
  if (grade && grades.worse_than(*grade) > 0) return Verdict::fail;
  const bool lacks_grades = grade && grades.total() < counts.measured() + counts.failures;
  return counts.undecided > 0 || counts.points == 0 || lacks_grades ? Verdict::undecided
                                                                    : Verdict::pass;
}

void Tally::add_counted(const Observation& observation, std::uint64_t count) {
  if (count == 0) return;
  Statistics& statistics = cell_.statistics;
  statistics.points += count;
  if (observation.outcome == Outcome::declined) statistics.declined += count;
  if (observation.outcome == Outcome::undecided) statistics.undecided += count;
  if (!observation.counts()) return;
  if (const auto grade = observation.counted_grade(); grade && cell_.grading)
    cell_.grading->counts.add(*grade, count);
  if (std::isinf(observation.error)) {
    statistics.failures += count;
    return;
  }
  statistics.max = std::max(statistics.max, observation.error);
  counts_[round_up(observation.error, 8)] += count;
  if (observation.grade ? observation.grade == Grade::rounded : observation.error <= 0.5)
    correctly_rounded_ += count;
  if (is_over_tolerance(observation, cell_.rule)) statistics.over_budget += count;
}

void Tally::add(const Observation& observation, const Describe& describe) {
  add_counted(observation, 1);
  if (observation.outcome == Outcome::declined) return;
  if (observation.counts()) {
    const std::optional<Grade> grade = observation.counted_grade();
    const bool faulty = grade ? !is_sound(*grade) : is_over_tolerance(observation, cell_.rule);
    for (const auto& [argument, at] : place_)
      profiles_.add(argument, at, observation.error, faulty);
  }
  if (kept_.by_verdict || observation.counts()) {
    keep_if_worst(observation, describe);
    keep_if_least_stable(observation, describe);
  } else if (!first_undecided_) {
    first_undecided_ = describe();
  }
}

void Tally::keep_if_worst(const Observation& observation, const Describe& describe) {
  Rank rank{0, false, observation.error};
  if (kept_.by_verdict) {
    // A great error that conditioning explains matters less than a small one that it does not.
    const Verdict verdict = verdict_of(observation, cell_.rule);
    rank = {verdict == Verdict::fail   ? 2
            : verdict == Verdict::pass ? 0
                                       : 1,
            !is_sound(observation.counted_grade().value_or(Grade::rounded)), observation.error};
  } else if (std::isinf(observation.error) && cell_.statistics.failures > 1) {
    return;  // failures take one place, so that they cannot hide the greatest measured error
  }
  const auto place = std::upper_bound(ranks_.begin(), ranks_.end(), rank, std::greater{});
  if (place == ranks_.end() && ranks_.size() == kept_.count) return;
  cell_.worst.insert(cell_.worst.begin() + (place - ranks_.begin()),
                     described(observation, describe));
  ranks_.insert(place, rank);
  if (ranks_.size() <= kept_.count) return;
  ranks_.pop_back();
  cell_.worst.pop_back();
}

void Tally::keep_if_least_stable(const Observation& observation, const Describe& describe) {
  const Grade grade = observation.counted_grade().value_or(Grade::rounded);
  if (!cell_.grading || grade == Grade::rounded) return;
  Grading& grading = *cell_.grading;
  if (std::tie(grade, observation.instability) <= std::tie(grading.grade, grading.instability))
    return;
  grading.grade = grade;
  grading.instability = observation.instability;
  grading.least_stable = described(observation, describe);
}

Cell Tally::finish() const {
  Cell cell = cell_;
  Statistics& statistics = cell.statistics;
  const bool in_ulps = cell.unit == "ulp";
  const ErrorCounts counts{counts_.begin(), counts_.end()};
  statistics.median = quantile(counts, statistics, 0.5);
  statistics.p99 = quantile(counts, statistics, 0.99);
  if (in_ulps && statistics.measured() > 0) {
    statistics.correctly_rounded =
        static_cast<double>(correctly_rounded_) / static_cast<double>(statistics.measured());
  }
  for (const auto& [error, count] : counts) {
    const double upper = bin_of(error, in_ulps);
    if (statistics.histogram.empty() || statistics.histogram.back().upper != upper) {
      statistics.histogram.push_back({upper, 0});
    }
    statistics.histogram.back().count += count;
  }

  if (cell.grading) cell.grading->grade = cell.grading->counts.worst();
  if (cell.grading && cell.grading->counts.total() == 0) cell.grading.reset();
  cell.profiles = profiles_.finish();
  cell.verdict = verdict_by_rule(cell);
  if (cell.rule.is_set() && cell.verdict == Verdict::not_applicable)
    cell.note = "outside the domain that the candidate claims";
  if (cell.verdict == Verdict::undecided && first_undecided_)
    cell.worst.insert(cell.worst.begin(), *first_undecided_);
  return cell;
}

}  // namespace ellcheck
