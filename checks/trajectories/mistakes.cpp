#include "checks/trajectories/mistakes.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "checks/trajectories/exact_motion.hpp"

namespace ellcheck::trajectory {
namespace {

constexpr double degree = std::numbers::pi / 180;

using ColumnTest = bool (*)(std::string_view);

bool is_angular(std::string_view column) { return is_angle(column) || is_angular_rate(column); }
bool is_nothing(std::string_view /*column*/) { return false; }

/// Converts some columns of the table, and the values given by name for some.
auto in_degrees(ColumnTest of_table, ColumnTest of_start) {
  return [=](const Layout& layout, Reading& reading) {
    bool changed = false;
    for (const auto& [name, column, width, unit] : layout.quantities()) {
      if (!of_table(name)) continue;
      for (Row& row : reading.rows) row.state[column] *= degree;
      changed = true;
    }
    for (auto& [name, value] : reading.given) {
      if (!of_start(column_started_by(layout.system(), name))) continue;
      value *= degree;
      changed = true;
    }
    return changed;
  };
}

auto with_quaternions(void (*change)(const Quaternion& q, State& state, std::size_t first)) {
  return [change](const Layout& layout, Reading& reading) {
    const auto first = layout.find("qw");
    if (!first) return false;
    for (Row& row : reading.rows) change(quaternion_in(row.state, *first), row.state, *first);
    return true;
  };
}

bool has_parameter(const Layout& layout, std::string_view name) {
  const auto& parameters = layout.system().parameters;
  return std::any_of(parameters.begin(), parameters.end(),
                     [&](const auto& parameter) { return parameter.name == name; });
}

bool spins_are_in_space(const Layout& layout, Reading& reading) {
  if (!layout.find("w1") || !layout.find("w2") || !layout.find("w3")) return false;
  reading.spins_in_space = !with_quaternions([](const Quaternion& q, State& state, std::size_t) {
    const Vector3 spins = q.conjugate().turn({state[0], state[1], state[2]});
    std::copy(spins.begin(), spins.end(), state.begin());
  })(layout, reading);
  return true;
}

bool earthly_gravity(const Layout& layout, Reading& reading) {
  return has_parameter(layout, "g") && reading.given.emplace("g", 9.81).second;
}

bool reversed_gravity(const Layout& layout, Reading& reading) {
  const char* name = has_parameter(layout, "g") ? "g" : "Mgh";
  if (!has_parameter(layout, name)) return false;
  reading.given.emplace(name, 1).first->second *= -1;
  return true;
}

/// The term is proportional to the differences of the moments.
bool without_gyroscopic_term(const Layout& layout, Reading& reading) {
  if (!has_parameter(layout, "I1")) return false;
  reading.given["I2"] = reading.given["I3"] = reading.given.at("I1");
  return true;
}

/// Beyond a half turn, a table that fits the linear equation may just as well be in degrees.
auto without_sine(bool beyond_half_turn) {
  return [=](const Layout& layout, Reading& reading) {
    const auto theta = layout.find("theta");
    const auto is_wide = [&](const Row& row) {
      return theta && std::abs(row.state[*theta]) > std::numbers::pi;
    };
    return reading.linearised = layout.place("omega") &&
                                std::ranges::any_of(reading.rows, is_wide) == beyond_half_turn;
  };
}

}  // namespace

const std::vector<Mistake>& usual_mistakes() {
  static const std::vector<Mistake> mistakes{
      {"degrees",
       "the table's angles and their rates are in degrees; give --degrees, or head them so",
       in_degrees(is_angular, is_nothing)},
      {"degrees",
       "the table's angles are in degrees, though their rates are not; head them 'theta (deg)'",
       in_degrees(is_angle, is_nothing)},
      {"degrees",
       "the table's rates are in degrees, though its angles are not; head them 'omega (deg/s)'",
       in_degrees(is_angular_rate, is_nothing)},
      {"degrees", "the table and the start are in degrees; give --degrees, and the start as 30deg",
       in_degrees(is_angular, is_angular)},
      {"degrees",
       "the angles of the table and of the start are in degrees, though the rates are not",
       in_degrees(is_angle, is_angle)},
      {"degrees", "the start is given in degrees; write it as 30deg",
       in_degrees(is_nothing, is_angular)},
      {"degrees", "the start's angles are given in degrees; write them as 30deg",
       in_degrees(is_nothing, is_angle)},
      {"scalar-last", "the quaternion has its scalar last; name its columns qx,qy,qz,qw",
       with_quaternions([](const Quaternion& q, State& state, std::size_t first) {
         put_quaternion(state, first, {q.z, q.w, q.x, q.y});
       })},
      {"scalar-first", "the quaternion has its scalar first; name its columns qw,qx,qy,qz",
       with_quaternions([](const Quaternion& q, State& state, std::size_t first) {
         put_quaternion(state, first, {q.x, q.y, q.z, q.w});
       })},
      {"inverse-attitude",
       "body and space axes are exchanged: the quaternion turns space axes to body axes, and is "
       "the conjugate of ours",
       with_quaternions([](const Quaternion& q, State& state, std::size_t first) {
         put_quaternion(state, first, q.conjugate());
       })},
      {"spin-in-space-axes",
       "body and space axes are exchanged: w is in space axes, not the body's", spins_are_in_space},
      {"turned-in-space-axes",
       "body and space axes are exchanged: the attitude follows q' = (0, w) q/2, but w is in body "
       "axes, so it should be q' = q (0, w)/2",
       [](const Layout& layout, Reading& reading) {
         return reading.turned_from_left = layout.find("qw").has_value();
       }},
      {"no-gyroscopic-term", "the gyroscopic term w x Iw is missing, as if all moments were equal",
       without_gyroscopic_term},
      {"gyroscopic-sign", "the gyroscopic term w x Iw has the wrong sign",
       [](const Layout& layout, Reading& reading) {
         return reading.gyroscopic_reversed = layout.place("w1").has_value();
       }},
      {"default-gravity", "the run has g = 9.81, but g is 1 unless given", earthly_gravity},
      {"gravity-sign", "gravity has the wrong sign, or theta is measured from the other vertical",
       reversed_gravity},
      {"small-angle",
       "the sine is missing: the run solves theta'' = -(g/L) theta, which holds only for small "
       "angles",
       without_sine(false)},
      {"small-angle",
       "the run fits theta'' = -(g/L) theta: the sine is missing, or these are small angles in "
       "degrees and the run is too crude to show it",
       without_sine(true)},
  };
  return mistakes;
}

}  // namespace ellcheck::trajectory
