#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "checks/trajectories/diagnosis/suspects.hpp"

namespace ellcheck::trajectory {
namespace {

using Found = std::optional<Finding>;

bool is_near(double value, double other) {
  return std::abs(value - other) < 0.04 * std::abs(other);
}

Suspect other_value(const std::string& name, double asked, bool is_given, bool of_start) {
  constexpr double earthly_gravity = 9.81;
  const auto finding = [=](double value) -> Found {
    const MotionValues fitted{{name, value}};
    const bool is_unsaid_g = name == "g" && !is_given && asked == 1;
    if (is_unsaid_g && is_near(value, earthly_gravity))
      return {{"default-gravity", fmt::format("the run has g = {}, but g is 1 unless given", value),
               fitted}};
    if ((name == "g" || name == "Mgh") &&
        (is_near(value, -asked) || (is_unsaid_g && is_near(value, -earthly_gravity)))) {
      return {{"gravity-sign",
               "gravity has the wrong sign, or theta is measured from the other vertical", fitted}};
    }
    return {{of_start ? "start" : "parameter",
             fmt::format("the run has {} = {} in place of {}", name, value, asked), fitted}};
  };
  return {[name](Reading& reading, double value) { reading.given[name] = value; }, finding,
          Suspect::Unknown{asked, asked == 0 ? 1e-3 : std::abs(asked), name == "g" && !is_given,
                           of_start}};
}

void add_values(const Patient& patient, std::vector<Suspect>& all) {
  const Model& model = patient.layout->model();
  const MotionValues& values = patient.exact->origin().values;
  for (const Setting& setting : model.settings) {
    const bool is_given = patient.given.contains(setting.name);
    if (values.contains(setting.name) && (is_given || !setting.of_start))
      all.push_back(other_value(setting.name, values.at(setting.name), is_given, setting.of_start));
  }
  for (const std::string& vector : model.vectors) {
    for (const char axis : vector == "gravity" ? "" : std::string{"xyz"}) {
      const std::string name = fmt::format("{}.{}", vector, axis);
      all.push_back(other_value(name, value_or(values, name, 0), true, false));
    }
  }
}

/// One rate for all the terms of a law.
struct DampingLaw {
  std::vector<const char*> terms;
  const char* formula;
  bool is_of_bullet = false;
};

void add_damping(const Patient& patient, const Scales& scales, std::vector<Suspect>& all) {
  using namespace altered;
  const std::vector<DampingLaw> laws{
      {{damping}, "each rate v gains -{} v"},
      {{drag}, "each rate v gains -{} |v| v"},
      {{damping, drag}, "each rate v gains -{} (1 + |v|) v", true},
      {{friction}, "there is a torque of -{} w"},
      {{flight_damping}, "the velocity v gains -{} v"},
      {{flight_drag}, "the velocity v gains -{} |v| v"},
      {{damping, flight_damping}, "the spin and the velocity each gain -{} v"},
      {{damping, drag, flight_damping, flight_drag},
       "the spin and the velocity each gain -{} (1 + |v|) v",
       true}};
  const Names& alterations = patient.layout->model().alterations;
  for (const DampingLaw& law : laws) {
    if (!std::ranges::all_of(law.terms,
                             [&](const char* term) { return alterations.contains(term); }))
      continue;
    const auto allow_for = [law](Reading& reading, double rate) {
      for (const char* term : law.terms) reading.given[term] = rate;
    };
    const auto finding = [law](double rate) -> Found {
      if (rate <= 0) return std::nullopt;
      constexpr double default_of_bullet = 0.04;
      const bool is_usual = law.is_of_bullet && is_near(rate, default_of_bullet);
      return {{"damping",
               "the run is damped: " + fmt::format(fmt::runtime(law.formula), rate) +
                   (is_usual
                        ? ", as by default in Bullet; set its linearDamping and angularDamping to 0"
                        : ""),
               {{"damping", rate}},
               is_usual}};
    };
    all.push_back({allow_for, finding, Suspect::Unknown{0, 1e-3 / scales.time}});
  }
}

/// `kept` rows, from the first, have the right time.
Suspect clock_offset(const Patient& patient, const Scales& scales, std::size_t kept) {
  const auto allow_for = [kept](Reading& reading, double offset) {
    for (Row& row : std::span{reading.rows}.subspan(kept)) row.at.t += offset;
  };
  const bool is_one_column = patient.layout->columns().size() == 1;
  const auto finding = [=, step = patient.step](double offset) -> Found {
    // The semi-implicit Euler method has its positions half a step early.
    if (is_one_column && std::abs(offset) < 0.75 * step) return std::nullopt;
    const double steps = std::round(std::abs(offset) / step);
    const std::string amount = !is_near(std::abs(offset), steps * step)
                                   ? fmt::format("{}", std::abs(offset))
                               : steps == 1 ? "one step"
                                            : fmt::format("{} steps", steps);
    return {{"clock-offset",
             fmt::format("the times are {} {}: each row{} holds the state at t {} {}", amount,
                         offset < 0 ? "late" : "early", kept > 0 ? " after the first" : "",
                         offset < 0 ? '-' : '+', std::abs(offset)),
             {{"clock-offset", offset}}}};
  };
  return {allow_for, finding, Suspect::Unknown{0, 1e-2 * scales.time}};
}

Suspect clock_rate(const Patient& patient, const Scales& scales) {
  const double t0 = patient.exact->origin().t0;
  const auto allow_for = [t0](Reading& reading, double rate) {
    for (Row& row : reading.rows) row.at.t = t0 + (row.at.t - t0) * rate;
  };
  // A method of second order may run fast or slow by about so much of itself.
  const double own = 1e-3 + std::min(0.2, std::pow(patient.step / scales.time, 2) / 4);
  const auto finding = [own](double rate) -> Found {
    if (std::abs(rate - 1) < own) return std::nullopt;
    return {{"clock-rate",
             fmt::format("the clock is off: the motion's own time is {} t", rate),
             {{"clock-rate", rate}}}};
  };
  // The first two rows show a rate that is far from 1, as that of milliseconds is.
  const Layout& layout = *patient.layout;
  const Row& first = patient.rows[0];
  const Row& second = patient.rows[1];
  constexpr double share = 1e-7;
  const State soon = patient.exact->at({std::lerp(first.at.t, second.at.t, share), first.at.x});
  const double shown = scales.relative(layout.difference(second.state, first.state)) * share /
                       scales.relative(layout.difference(soon, patient.exact->at(first.at)));
  const double guess = std::isnormal(shown) && std::abs(std::log(shown)) > 0.5 ? shown : 1;
  return {allow_for, finding, Suspect::Unknown{guess, guess}};
}

}  // namespace

std::vector<Suspect> other_numbers(const Patient& patient) {
  const Scales scales = scales_of(*patient.layout, patient.rows);
  std::vector<Suspect> all;
  add_values(patient, all);
  add_damping(patient, scales, all);
  all.insert(all.end(), {clock_offset(patient, scales, 0), clock_offset(patient, scales, 1),
                         clock_rate(patient, scales)});
  return all;
}

}  // namespace ellcheck::trajectory
