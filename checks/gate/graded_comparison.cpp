#include "checks/gate/graded_comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/judge/span_tally.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// The greatest of many rounding errors changes by far less than this between builds.
constexpr double clear_factor = 4;
/// A single one may have been small by luck, but this much smaller less than once in a hundred.
constexpr double clear_factor_of_one_value = 64;

/// Eight points share each parameter or lattice, and may share its luck. If each such group is
/// counted by the toss of a coin, two counts differ by about 3 sqrt(count).
bool is_beyond_chance(std::uint64_t now, std::uint64_t before) {
  const auto count = static_cast<double>(before);
  return static_cast<double>(now) > count + 8 + 6 * std::sqrt(count);
}

/// The instability up to which a value passes at this place on one argument.
double allowed_instability(const Mark& before, const GradedMark& known, const std::string& argument,
                           double at) {
  // No stable value had an instability above its error over 16, or above 1.
  double elsewhere = std::clamp(clear_factor * before.max / 16, 1.0, clear_factor);
  double here = 0;
  for (const KnownSpan& span : known.spans) {
    elsewhere = std::max(elsewhere, std::min(clear_factor * span.instability, clear_instability));
    if (span.argument == argument && span.low <= at && at <= span.high) {
      here = std::max(here, clear_factor_of_one_value * span.instability);
    }
  }
  return std::max(here, elsewhere);
}

Regression new_unsound_value(const Cell& cell, const Mark& before, const GradedMark& known) {
  Regression found;
  double greatest_excess = 1;
  for (const UnsoundSpan& span : cell.unsound_spans) {
    for (const UnsoundValue& value : span.examples) {
      const double allowed = allowed_instability(before, known, span.argument, value.at);
      if (value.instability <= greatest_excess * allowed) continue;
      greatest_excess = value.instability / allowed;
      const std::string state =
          std::isinf(value.instability)
              ? "no right value"
              : format_error(value.instability) + " times the error of a stable value";
      found = {fmt::format("{} at {}, where {}", state, value.input,
                           allowed > clear_instability ? "the known fault was far smaller"
                                                       : "no fault was known"),
               value.input};
    }
  }
  return found;
}

/// From rounded or faithful. A few values just over the limit of a grade are no clear fall.
std::string fall_in_grade(const Mark& now, const GradeCounts& counts, const Mark& before,
                          Grade was) {
  if (was > Grade::faithful) return "";
  const std::uint64_t fallen = counts.worse_than(was);
  const bool many = 4 * fallen > now.points && fallen > 16;
  if (fallen == 0 || (!many && now.max <= clear_factor * std::max(0.5, before.max))) return "";
  return fmt::format("it was {}, with at most {} ulp", name_of(was), format_error(before.max));
}

std::string rise_in_counts(const Mark& now, const GradedMark& graded, const Mark& before,
                           const GradedMark& known, Grade required) {
  for (const Grade grade : {required, Grade::stable, Grade::unstable}) {
    const std::uint64_t count = graded.counts.worse_than(grade);
    const std::uint64_t old = known.counts.worse_than(grade);
    // Unlike the limit of a stable value, those of the better grades are promises to the bit.
    const bool breaks_promise = grade < Grade::stable && old == 0 && count > 0;
    if (breaks_promise || is_beyond_chance(count, old)) {
      return fmt::format("{} values worse than {}, baseline {}", count, name_of(grade), old);
    }
  }
  if (is_beyond_chance(now.failures, before.failures)) {
    return fmt::format("{} failures, baseline {}", now.failures, before.failures);
  }
  // This also catches a loss where the conditioning is so bad that nearly any value is stable.
  for (std::size_t i = large_errors.size() - 1; i > 0; --i) {
    if (!is_beyond_chance(graded.large[i], known.large[i - 1])) continue;
    return fmt::format("{} errors above {} ulp, baseline {} above {}", graded.large[i],
                       format_error(large_errors[i]), known.large[i - 1],
                       format_error(large_errors[i - 1]));
  }
  return "";
}

}  // namespace

Regression graded_regression(const Cell& cell, const Mark& before, Grade required) {
  const Mark now = graded_mark_of(cell);
  if (!now.graded || !before.graded) return {"it has no grades to compare"};
  const GradedMark& known = *before.graded;
  if (now.points < before.points) {
    return {fmt::format("{} points, baseline {}", now.points, before.points)};
  }
  for (const std::string& input : cell.fatal_inputs) {
    if (!before.fatal_inputs.contains(input_digest(input))) {
      return {"a new crash or hang at " + input, input};
    }
  }
  if (Regression found = new_unsound_value(cell, before, known); !found.what.empty()) return found;
  const std::string fall = fall_in_grade(now, now.graded->counts, before, known.counts.worst());
  return {fall.empty() ? rise_in_counts(now, *now.graded, before, known, required) : fall};
}

bool is_clearly_better(const Mark& now, const Mark& before) {
  if (!now.graded || !before.graded) return true;
  if (now.points != before.points || now.fatal_inputs != before.fatal_inputs) return true;
  if (clear_factor * std::max(0.5, now.max) < before.max) return true;
  for (const Grade grade : {Grade::rounded, Grade::faithful, Grade::stable, Grade::unstable}) {
    if (is_beyond_chance(before.graded->counts.worse_than(grade),
                         now.graded->counts.worse_than(grade))) {
      return true;
    }
  }
  const std::vector<KnownSpan>& left = now.graded->spans;
  const auto is_mended = [&](const KnownSpan& old) {
    return std::none_of(left.begin(), left.end(), [&](const KnownSpan& span) {
      return span.argument == old.argument && span.low <= old.high && old.low <= span.high &&
             clear_factor_of_one_value * span.instability >= old.instability;
    });
  };
  return std::any_of(before.graded->spans.begin(), before.graded->spans.end(), is_mended);
}

}  // namespace ellcheck
