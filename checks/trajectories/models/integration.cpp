#include <mutex>

#include <fmt/format.h>

#include "checks/support/text.hpp"
#include "checks/systems/declared/declared.hpp"
#include "checks/trajectories/models/parts.hpp"

namespace ellcheck::trajectory {

Motion motion_of(ClosedMotion closed) {
  return {std::move(closed.facts), std::move(closed.whole_state), std::move(closed.end_before)};
}

Motion declared_motion(const MotionSystem& system, const MotionValues& values, Effort effort) {
  return motion_of(effort.is_rough ? system.solve_roughly(values, effort.most_steps)
                                   : MotionStart{&system, values}.closed_form());
}

bool is_damped(const MotionValues& values) {
  return values.contains(altered::damping) || values.contains(altered::drag);
}

void Integration::set(const std::string& name, const Vector3& value) {
  for (std::size_t i = 0; i < 3; ++i) set(name + "123"[i], value[i]);
}

std::string Integration::damping_of(const std::string& rate, const std::string& speed_squared,
                                    const MotionValues& values, bool in_flight) {
  std::string terms;
  const auto add_term = [&](const char* key, const std::string& factor) {
    if (!values.contains(key)) return;
    set(key, values.at(key));
    terms += fmt::format(" - {}*{}{}", key, factor, rate);
  };
  add_term(in_flight ? altered::flight_damping : altered::damping, "");
  // The small term rounds off the kink at rest, which no Taylor series crosses.
  add_term(in_flight ? altered::flight_drag : altered::drag,
           "sqrt(" + speed_squared + " + 1e-10)*");
  return terms;
}

Motion Integration::from(const State& start, Effort effort) const {
  // A fit asks for the same equations hundreds of times.
  static std::map<std::string, std::shared_ptr<const MotionSystem>> known;
  static std::mutex guard;
  const MotionSystem* system = nullptr;
  {
    const std::scoped_lock lock{guard};
    std::shared_ptr<const MotionSystem>& kept = known[join(equations_, "\n")];
    if (!kept) {
      SystemText text{.name = "motion"};
      for (const auto& parameter : parameters_) text.parameters.push_back({parameter.first});
      for (const std::string& equation : equations_) text.equations.push_back({equation});
      kept = declare_system(text);
    }
    system = kept.get();
  }
  MotionValues values = parameters_;
  for (std::size_t i = 0; i < start.size(); ++i)
    values[system->state_columns.at(i) + "0"] = start[i];
  return declared_motion(*system, values, effort);
}

}  // namespace ellcheck::trajectory
