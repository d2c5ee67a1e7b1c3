#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "checks/systems/system.hpp"

/// Judging somebody's trajectory against the exact motion (docs/trajectories.md).
namespace ellcheck::trajectory {

/// One value for each of a model's columns.
using State = std::vector<double>;
using Names = std::set<std::string, std::less<>>;

struct Column {
  std::string name;
  std::optional<std::string> unit;  ///< "m/s". A user's own system does not say.
  std::string vector;               ///< That of which it is a part: "position", "attitude".
  bool wraps = false;               ///< Whole turns mean nothing.
};

/// What NAME=VALUE may give.
struct Setting {
  std::string name;
  std::optional<double> fallback;
  bool required = !fallback;
  std::string column;  ///< The one whose first value it is, as theta for theta0.
  bool of_start = !column.empty();
};

/// Where and when a motion starts.
struct Origin {
  MotionValues values;
  double t0 = 0;
  std::vector<std::string> from_row;  ///< The names of what the first row gave.
};

/// Its times count from the start.
struct Motion {
  elliptic::MotionFacts facts;
  std::function<State(Instant)> at;
  MotionEnding end_before = never_ends;
};

/// A verdict needs a settled integration. For a fit, one run in double precision will do.
struct Effort {
  bool is_rough = false;
  std::size_t most_steps = SIZE_MAX;  ///< Of a rough run.
};

/// A constant of the motion. One may be listed several times, from different columns.
struct Constant {
  std::string name;
  std::vector<std::string> columns;
  std::function<double(const State&, double t)> value;
};

/// A turn by an angle that takes the motion into another with the same constants.
using Turn = std::function<void(State&, double)>;

/// How far a row is from a constraint.
struct Breach {
  double miss = 0;  ///< Relative.
  std::string text;
};

/// Keys of values that alter a model's equations, with which a diagnosis tries a wrong simulation.
namespace altered {
/// A rate v gains -(damping + drag |v|) v. A body in flight has a pair for its velocity too.
inline constexpr const char* damping = "added_damping";
inline constexpr const char* drag = "added_drag";
inline constexpr const char* flight_damping = "added_flight_damping";
inline constexpr const char* flight_drag = "added_flight_drag";
inline constexpr const char* friction = "added_friction";  ///< A torque of -friction w.
inline constexpr const char* gyroscopic = "gyroscopic_factor";
inline constexpr const char* no_sine = "without_sine";
inline constexpr const char* turned_from_left = "turned_from_left";
inline constexpr const char* other_spin_frame = "other_spin_frame";
}  // namespace altered

enum class SpinFrame { body, space };

/// A system in the terms of one table: its columns, the start that they give, and its motion.
struct Model {
  std::string name;
  std::string time = "time";  ///< What t measures, in words.
  MotionSystem::Variable variable = MotionSystem::Variable::time;
  std::vector<Column> columns;
  bool has_euler_angles = false;
  std::optional<SpinFrame> spin_frame;  ///< Of a rigid body.
  std::vector<Setting> settings;
  Names vectors;      ///< Settings of three numbers, held as NAME.x, NAME.y and NAME.z.
  Names alterations;  ///< Those that `solve` heeds.
  /// For columns of the system that this model lacks, what would have them judged.
  std::string about_others;
  const MotionSystem* printed_by = nullptr;  ///< `orbit` may print the same motion as this system.

  /// Completes the origin, whose values are those given. `row` has the table's columns at the time
  /// of the start, and is empty if there is no such row. Throws InputError.
  std::function<void(const Model&, MotionValues row, Origin&)> start;
  /// Throws std::invalid_argument for impossible values.
  std::function<Motion(const MotionValues&, Effort)> solve;
  std::function<std::vector<Constant>(const MotionValues&)> constants;
  std::function<std::vector<Turn>(const MotionValues&)> turns = [](const MotionValues&) {
    return std::vector<Turn>{};
  };
  std::function<std::vector<Breach>(const MotionValues&, const MotionValues& row)> breaches =
      [](const MotionValues&, const MotionValues&) { return std::vector<Breach>{}; };
};

/// What decides the form of a model.
struct Setup {
  Names columns;             ///< Those of the table, with t.
  bool states_time = false;  ///< Its t is headed as a time, by a word or a unit.
  Names given;
  SpinFrame spin_frame = SpinFrame::body;

  [[nodiscard]] bool has_any(std::initializer_list<std::string_view> names) const;
  [[nodiscard]] bool gives_any(std::initializer_list<std::string_view> names) const;
};

/// What --system names.
struct System {
  std::string name;
  std::vector<Column> columns;                 ///< Of all its models.
  std::map<std::string, std::string> aliases;  ///< Its own further names for those.
  bool is_wave = false;
  std::string file;  ///< Of a user's own.
  std::function<Model(const Setup&)> model_for;
};

/// By its name, or by the path of its file. Throws InputError.
[[nodiscard]] System system_named(const std::string& name);

}  // namespace ellcheck::trajectory
