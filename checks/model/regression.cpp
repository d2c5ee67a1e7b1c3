#include "checks/model/regression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// Eight points share each parameter or lattice, and may share its luck. If each such group is
/// counted by the toss of a coin, two counts differ by about 3 sqrt(count).
double most_by_chance(double count) { return count + 8 + 6 * std::sqrt(count); }

/// How many errors are surely above `limit`. The histogram may hide some more.
std::uint64_t errors_surely_above(const Statistics& statistics, double limit) {
  std::uint64_t count = 0;
  for (const auto& [upper, in_bin] : statistics.histogram) {
    // The widths of Tally's bins for ulps.
    const double lower = upper <= 0.5 ? upper - 0.125 : upper <= 16 ? upper / 2 : upper / 16;
    if (lower > 0 && lower >= limit) count += in_bin;
  }
  return count;
}

/// Where values have replaced failures, their errors join the maximum and the median. Those may
/// then rise as far as the new values explain, provided that these are right.
bool new_values_explain(const Cell& cell, const Mark& before) {
  const Statistics& now = cell.statistics;
  if (now.failures >= before.failures) return false;
  const std::uint64_t mended = before.failures - now.failures;
  const std::uint64_t measured_before = before.points - before.failures - before.declined;
  const bool all_sound =
      cell.grading && cell.grading->counts.worse_than(Grade::stable) <= now.failures;
  const bool are_right =
      all_sound ||
      now.max <= std::max(before.max, cell.rule.tolerance ? cell.rule.tolerance->limit : 0);
  return are_right && errors_surely_above(now, before.max) <= mended &&
         errors_surely_above(now, before.median) <= mended + measured_before / 2;
}

/// One figure of a cell, and the most that it may be.
struct Limit {
  std::string name;
  double now = 0;
  double before = 0;
  double most = before;
  bool of_faults = true;
};

Limit count_limit(std::string name, std::uint64_t now, std::uint64_t before, bool by_chance) {
  const auto was = static_cast<double>(before);
  return {std::move(name), static_cast<double>(now), was, by_chance ? most_by_chance(was) : was};
}

/// Whether the values with no right digit could make up all that exceeds the former maximum.
bool garbage_explains(const Cell& cell, const Mark& now, const Mark& before) {
  const std::uint64_t garbage = now.lost - now.failures;
  return garbage > 0 && now.lost <= before.lost + before.lost / 4 &&
         errors_surely_above(cell.statistics, before.max) <= garbage;
}

std::vector<Limit> error_limits(const Cell& cell, const Mark& now, const Mark& before) {
  std::vector<Limit> limits{
      count_limit("points without a value", now.failures, before.failures, false)};
  limits.back().most = static_cast<double>(before.lost);
  const bool explained = new_values_explain(cell, before) || garbage_explains(cell, now, before);
  if (!explained) limits.push_back({"greatest error", now.max, before.max});
  const std::uint64_t mended = before.failures - std::min(before.failures, now.failures);
  limits.push_back(count_limit("points over budget", now.over_budget, before.over_budget, false));
  limits.back().most += static_cast<double>(mended);
  // The medians of different sets of points say nothing about each other.
  if (!explained && now.declined == before.declined && now.failures <= before.failures)
    limits.push_back({"median error", now.median, before.median});
  return limits;
}

std::vector<Limit> grade_limits(const Cell& cell, const Mark& now, const Mark& before,
                                std::uint64_t varying) {
  std::vector<Limit> limits{count_limit("values with no right digit", now.lost, before.lost, true)};
  const GradedMark& graded = now.graded.value();
  const GradedMark& known = before.graded.value();
  const auto add_count = [&](Grade grade) -> Limit& {
    Limit& limit = limits.emplace_back(
        count_limit(fmt::format("values worse than {}", name_of(grade)),
                    graded.counts.worse_than(grade), known.counts.worse_than(grade), true));
    limit.of_faults = grade >= Grade::stable;
    return limit;
  };
  // A few values just over the limit of rounded or faithful are no clear fall from that grade.
  if (const Grade was = known.counts.worst();
      was <= Grade::faithful && graded.counts.worse_than(was) > 0 && varying == 0) {
    limits.push_back({"greatest error", now.max, before.max,
                      clear_factor * std::max(0.5, before.max), now.max > stable_ulps});
    add_count(was).most = std::max(16.0, static_cast<double>(now.points) / 4);
  }
  for (const Grade grade :
       {Grade::stable, Grade::unstable, cell.rule.grade.value_or(Grade::stable)}) {
    Limit& limit = add_count(grade);
    // Unlike the limit of a stable value, those of the better grades are promises to the bit.
    if (grade < Grade::stable && limit.before == 0) limit.most = 0;
  }
  // This also catches a loss where the conditioning is so bad that nearly any value is stable.
  for (std::size_t i = large_errors.size() - 1; i > 0; --i) {
    limits.push_back(
        count_limit(fmt::format("errors above {} ulp (before, above {})",
                                format_error(large_errors[i]), format_error(large_errors[i - 1])),
                    graded.large[i], std::max(known.large[i - 1], before.lost), true));
  }
  for (Limit& limit : limits) limit.most += static_cast<double>(varying);
  return limits;
}

}  // namespace

Regression regression(const Cell& cell, const Mark& before, std::uint64_t varying) {
  const Mark now = before.graded ? graded_mark_of(cell) : exact_mark_of(cell);
  if (now.points < before.points) return {fmt::format("points {} → {}", before.points, now.points)};
  for (const std::string& input : cell.fatal_inputs) {
    if (before.fatal_inputs && !before.fatal_inputs->contains(input_digest(input))) {
      return {"a new crash or hang at " + input, input, true};
    }
  }
  if (before.graded && !cell.grading && cell.statistics.measured() > 0)
    return {"it has no grades to compare"};
  for (const auto& [name, figure, was, most, of_faults] :
       before.graded ? grade_limits(cell, now, before, varying) : error_limits(cell, now, before)) {
    if (figure > most)
      return {fmt::format("{} {} → {}", name, format_exactly(was), format_exactly(figure)), "",
              of_faults};
  }
  return {};
}

bool is_clearly_better(const Mark& now, const Mark& before) {
  if (!now.graded || !before.graded) return true;
  if (now.points != before.points || now.fatal_inputs != before.fatal_inputs) return true;
  if (now.lost == 0 && clear_factor * std::max(0.5, now.max) < before.max) return true;
  for (const Grade grade : {Grade::rounded, Grade::faithful, Grade::stable, Grade::unstable}) {
    const Limit back = count_limit("", before.graded->counts.worse_than(grade),
                                   now.graded->counts.worse_than(grade), true);
    if (back.now > back.most) return true;
  }
  return false;
}

}  // namespace ellcheck
