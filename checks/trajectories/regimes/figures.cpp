#include <cmath>

#include "checks/systems/comparison.hpp"
#include "checks/trajectories/regimes/jobs.hpp"

namespace ellcheck {
namespace {

struct ShownMotion {
  const char* system;
  MotionValues values;
  bool with_values = false;  ///< Whether a second figure shows the motion itself.
};

// clang-format off
const std::vector<ShownMotion>& shown_motions() {
  static const std::vector<ShownMotion> shown{
      {"seiffert", {{"k", 0.95}}},
      {"quartic", {{"x0", 0.5}, {"v0", 0.5}}},
      {"polynomial", {{"a0", 1}, {"a2", -1.5}, {"a4", 0.5}, {"x0", 0}}},
      {"cubic", {{"x0", -1}, {"v0", 1.6}}},
      {"pendulum", {{"theta0", 0}, {"omega0", 1.99999999999999}, {"g", 1}, {"L", 1}}, true},
      {"free-top", {{"I1", 3}, {"I2", 2}, {"I3", 1}, {"w1", 0.01}, {"w2", 1}, {"w3", 0.01}}},
      {"spherical-pendulum", {{"theta0", 2}, {"thetadot0", 0.3}, {"phidot0", 0.6}, {"g", 1}, {"L", 1}}},
      {"heavy-top", {{"I1", 1}, {"I3", 0.5}, {"Mgh", 1}, {"theta0", 1}, {"thetadot0", 0},
                     {"phidot0", -0.4}, {"psidot0", 6}}},
      {"central-force", {{"n", 6}, {"k", 1}, {"r0", 1}, {"rdot0", 0.3}, {"ell", 1}}},
      {"kdv", {{"r1", -1}, {"r2", -0.9}, {"r3", 3}}},
  };
  return shown;
}
// clang-format on

void draw_motion(const ShownMotion& shown, double periods, Results& results) {
  constexpr int samples = 240;
  const MotionStart start{&motion_system_named(shown.system), shown.values};
  const MotionSystem& system = *start.system;
  const ClosedMotion motion = start.closed_form();
  std::vector<double> laps;
  std::vector<Instant> instants;
  for (int i = 1; i <= samples; ++i) {
    laps.push_back(periods * i / samples);
    const double time = laps.back() * motion.facts.period;
    instants.push_back(system.is_wave() ? Instant{0, time} : Instant{time});
  }
  const std::vector<OdeRow> truth = integrate_motion(start, instants);
  const reference::PlainRun plain = integrate_plainly(start, instants);

  const Axis across{"periods elapsed"};
  Figure errors{.id = "motion-" + system.name,
                .title = system.title + ": error over time",
                .caption =
                    "The greatest error of any column against the multiprecision "
                    "integrator, relative to max(1, |value|), for " +
                    start.text() + ".",
                .group = FigureGroup::motions,
                .x = across,
                .y = {"error", true, 1e-19},
                .series = {{"closed form", laps, {}, SeriesStyle::points},
                           {"Odeint in doubles", laps},
                           {"budget", laps, {}, SeriesStyle::guide}}};
  Figure values{.id = errors.id + "-values",
                .title = system.title + " beside its separatrix",
                .caption = "The closed form and two integrations, for " + start.text() + ".",
                .group = FigureGroup::motions,
                .x = across,
                .y = {system.columns.front()},
                .series = {{"closed form", laps},
                           {"Odeint in doubles", laps, {}, SeriesStyle::dashed},
                           {"Taylor series in multiprecision", laps, {}, SeriesStyle::points}}};
  for (std::size_t i = 0; i < instants.size(); ++i) {
    const std::vector<double> row = motion.at(instants[i]);
    errors.series[0].y.push_back(truth[i] ? motion_error(row, *truth[i], 0) : NAN);
    errors.series[1].y.push_back(truth[i] ? motion_error(plain.rows[i], *truth[i], 0) : NAN);
    errors.series[2].y.push_back(motion_budget().limit * (1 + laps[i]));
    values.series[0].y.push_back(row.front());
    values.series[1].y.push_back(plain.rows[i].front());
    values.series[2].y.push_back(truth[i] && i % 4 == 3 ? truth[i]->front().to_double() : NAN);
  }
  errors.about = values.about = {{"motions", system.name}};
  results.figures.push_back(std::move(errors));
  if (shown.with_values) results.figures.push_back(std::move(values));
}

}  // namespace

Jobs motion_figure_jobs(const Plan& plan) {
  const double periods = plan.by_level(3, 10, 10);
  Jobs jobs;
  for (const ShownMotion& shown : shown_motions()) {
    jobs.push_back({std::string{"figures.motion-"} + shown.system,
                    [&shown, periods](Results& results) { draw_motion(shown, periods, results); }});
  }
  return jobs;
}

}  // namespace ellcheck
