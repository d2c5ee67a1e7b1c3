#include "checks/trajectories/exact_motion.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include "checks/support/errors.hpp"

namespace ellcheck::trajectory {

Origin find_origin(const Layout& layout, const MotionValues& given, const Row& first) {
  const Model& model = layout.model();
  bool has_a_start = false;
  bool state_is_given = false;
  for (const Setting& setting : model.settings) {
    has_a_start = has_a_start || setting.of_start;
    state_is_given = state_is_given || (setting.of_start && given.contains(setting.name));
  }
  Origin origin{given, value_or(given, "t0", has_a_start && !state_is_given ? first.at.t : 0)};
  origin.values.erase("t0");
  model.start(model, first.at.t == origin.t0 ? layout.values_in(first.state) : MotionValues{},
              origin);
  return origin;
}

ExactMotion::ExactMotion(const Model& model, Origin origin, Effort effort)
    : origin_{std::move(origin)},
      motion_{model.solve(origin_.values, effort)},
      width_{model.columns.size()} {}

State ExactMotion::at(Instant instant) const {
  instant.t -= origin_.t0;
  const auto [birth, death] = facts().lifetime;
  try {
    if (instant.t > birth && instant.t < death) return motion_.at(instant);
  } catch (const std::domain_error& unresolved) {
    throw InputError{unresolved.what()};
  }
  State unknown(width_, NAN);
  return unknown;
}

std::optional<MotionEnd> ExactMotion::end_before(double time) const {
  const double elapsed = time - origin_.t0;
  const double end = facts().lifetime[elapsed > 0 ? 1 : 0];
  if (std::abs(elapsed) >= std::abs(end)) {
    return MotionEnd{true, fmt::format("the exact motion ends at t = {:.6g}", end + origin_.t0)};
  }
  return motion_.end_before(elapsed, origin_.t0);
}

std::optional<ExactMotion> rough_motion(const Layout& layout, const MotionValues& given,
                                        const Row& first, std::size_t most_steps) {
  try {
    return ExactMotion{layout.model(),
                       find_origin(layout, given, first),
                       {.is_rough = true, .most_steps = most_steps}};
  } catch (const std::invalid_argument&) {
    return std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace ellcheck::trajectory
