#include "checks/functions/cells/repeats.hpp"

#include <fmt/format.h>

#include <cmath>

namespace ellcheck {

const Reply& reply_that_counts(const RepeatedPoint& repeated, const reference::Value& truth,
                               std::vector<Finding>& findings) {
  const auto& [subject, point, first, second] = repeated;
  if (&first == &second || !differ(first, second, point)) return first;
  const Function& function = *subject.function;
  Grader grader{{&function}, point};
  const double first_instability = grader.observe(function, first, truth).instability;
  const double second_instability = grader.observe(function, second, truth).instability;
  const bool both_sound = std::fmax(first_instability, second_instability) <= 1;
  findings.push_back(
      {subject.owner, std::string{function.name},
       fmt::format("it answers {} with {} and then with {}; {}", describe(function, point),
                   reply_text(first, point), reply_text(second, point),
                   both_sound
                       ? "both are sound, so its rounding depends on the other inputs or on chance"
                       : "look for memory that is unset or overrun, or for state that is kept "
                         "between calls"),
       replay_command(*subject.candidate, function, point),
       both_sound ? "rounding varies" : "varies"});
  return !both_sound && second_instability > first_instability ? second : first;
}

}  // namespace ellcheck
