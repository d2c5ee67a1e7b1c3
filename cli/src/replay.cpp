#include <cmath>
#include <memory>

#include <fmt/format.h>

#include "checks/input/table/assignments.hpp"
#include "checks/lattices/conventions/jobs.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/orbit/orbit.hpp"
#include "checks/trajectories/regimes/points.hpp"
#include "command.hpp"

namespace ellcheck::cli {
namespace {

struct ReplayOptions {
  std::vector<std::string> words;
  std::string convention;
  bool attitude = false;
};

std::vector<WorstPoint> replayed_identity(const ReplayOptions& options) {
  const Assignments given{std::span{options.words}.subspan(1)};
  const std::vector<std::string> names{"g2", "g3", "z_re", "z_im"};
  given.allow_only(names, options.words.front());
  if (given.entries().size() < names.size() || options.convention.empty() || options.attitude)
    throw InputError{"an identity takes g2, g3, z_re, z_im and --convention"};
  return replay_identity(options.words.front(), options.convention,
                         {given.real("g2"), given.real("g3")},
                         {given.real("z_re"), given.real("z_im")});
}

std::vector<WorstPoint> replayed_points(const ReplayOptions& options) {
  const std::string check = options.words.empty() ? "" : options.words.front();
  if (std::ranges::count(identity_replays(), check) > 0) return replayed_identity(options);
  if (std::ranges::count(motion_replays(), check) == 0) {
    throw InputError{fmt::format("name a check first: {}, {}", join(identity_replays(), ", "),
                                 join(motion_replays(), ", "))};
  }
  if (!options.convention.empty()) throw InputError{"--convention is for the lattice identities"};
  const Orbit orbit = read_orbit(std::span{options.words}.subspan(1), elliptic::MotionForm::jacobi,
                                 options.attitude, true);
  if (orbit.instants.size() != 1) throw InputError{"a replay is of one instant"};
  return {replay_motion(check, orbit.start, orbit.instants.front())};
}

Exit run_replay(const ReplayOptions& options) {
  bool undecided = false;
  for (const WorstPoint& point : replayed_points(options)) {
    undecided |= std::isnan(point.error);
    fmt::print("{}\n  got       {}\n  expected  {}\n  error     {}\n",
               point.note.empty() ? point.input : point.note, point.got, point.expected,
               std::isnan(point.error)   ? "undecided"
               : std::isinf(point.error) ? "no value"
                                         : format_error(point.error));
  }
  return undecided ? Exit::undecided : Exit::passed;
}

const Registration replay_registration{{
    .name = "replay",
    .summary = "Repeat one point of a report's checks of motions and lattice identities",
    .examples = {"ellcheck replay plain-odeint pendulum theta0=3 omega0=0 t=20",
                 "ellcheck replay shifts g2=3 g3=-0.5 z_re=0.3 z_im=0.2 --convention dlmf"},
    .declare = [](Options& options) -> Action {
      auto given = std::make_shared<ReplayOptions>();
      options.option("words", "CHECK [SYSTEM] NAME=VALUE...", given->words,
                     fmt::format("Of a lattice: {}\nOf a motion, named as for orbit: {}",
                                 join(identity_replays(), ", "), join(motion_replays(), ", ")));
      options.option("--convention", "NAME", given->convention, "The labels of a lattice identity");
      options.flag("--attitude", given->attitude, "With the free top's quaternion");
      return [given] { return run_replay(*given); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
