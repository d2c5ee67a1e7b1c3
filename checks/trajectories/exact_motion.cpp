#include "checks/trajectories/exact_motion.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::trajectory {
namespace {

bool has_column(const MotionSystem& system, std::string_view name) {
  return std::count(system.state_columns.begin(), system.state_columns.end(), name) > 0;
}

bool has_all(const MotionValues& values, std::initializer_list<const char*> names) {
  return std::all_of(names.begin(), names.end(), [&](const char* n) { return values.contains(n); });
}

double value_or(const MotionValues& values, std::string_view name, double fallback) {
  const auto found = values.find(name);
  return found == values.end() ? fallback : found->second;
}

/// Adds theta and the rates of the angles to a point on a sphere, where the table lacks them.
void add_spherical(MotionValues& row) {
  if (!has_all(row, {"x", "y", "z"})) return;
  const auto [x, y, z] = Vector3{row["x"], row["y"], row["z"]};
  const double rho = std::hypot(x, y);
  row.emplace("theta", std::atan2(rho, z));
  if (!has_all(row, {"vx", "vy", "vz"})) return;
  const auto [vx, vy, vz] = Vector3{row["vx"], row["vy"], row["vz"]};
  const double outward = rho == 0 ? std::hypot(vx, vy) : (x * vx + y * vy) / rho;
  row.emplace("thetadot", (z * outward - rho * vz) / (rho * rho + z * z));
  row.emplace("phidot", rho == 0 ? 0 : (x * vy - y * vx) / (rho * rho));
}

/// The azimuth of a point on a sphere whose theta0 is known. At a pole, that in which it leaves.
void add_azimuth(MotionValues& row, const MotionValues& start) {
  if (!has_all(row, {"x", "y"})) return;
  const double theta = start.at("theta0");
  const bool at_pole = row["x"] == 0 && row["y"] == 0;
  const double sign =
      (at_pole ? std::cos(theta) * start.at("thetadot0") : std::sin(theta)) < 0 ? -1 : 1;
  row.emplace("phi",
              at_pole ? std::atan2(sign * value_or(row, "vy", 0), sign * value_or(row, "vx", sign))
                      : std::atan2(sign * row["y"], sign * row["x"]));
}

void take_parameters(const MotionValues& given, const MotionValues& row, Origin& origin) {
  const MotionSystem& system = *origin.start.system;
  // A parameter that is optional has a substitute, as a0 is for v0; the row never overrules that.
  const bool substituted =
      std::any_of(system.parameters.begin(), system.parameters.end(), [&](const auto& parameter) {
        return !parameter.required && !parameter.fallback && given.contains(parameter.name);
      });
  std::vector<std::string> missing;
  for (const auto& [name, fallback, required] : system.parameters) {
    const auto in_row = row.find(column_started_by(system, name));
    if (given.contains(name) || fallback) {
      origin.start.values[name] = value_or(given, name, fallback.value_or(0));
    } else if (in_row != row.end() && (required || !substituted)) {
      origin.start.values[name] = in_row->second;
      origin.from_row.push_back(name);
    } else if (required) {
      missing.push_back(name);
    }
  }
  if (missing.empty()) return;
  const bool of_state = std::any_of(missing.begin(), missing.end(), [&](const std::string& name) {
    return !column_started_by(system, name).empty();
  });
  throw InputError{fmt::format("{} needs {} as NAME=VALUE{}", system.name, join(missing, ", "),
                               !of_state ? ""
                               : row.empty()
                                   ? ", since the first row is not at the time of the start"
                                   : ", since the first row does not have the whole state")};
}

/// The closed forms start with phi = psi = 0 and q = 1. Any other start is theirs, turned.
void take_orientation(const MotionValues& given, const MotionValues& row, Origin& origin) {
  const auto angle = [&](const std::string& column) {
    if (row.contains(column) && !given.contains(column + "0"))
      origin.from_row.push_back(column + "0");
    return value_or(given, column + "0", value_or(row, column, 0));
  };
  origin.phi0 = angle("phi");
  origin.psi0 = angle("psi");
  const bool by_name =
      given.contains("qw") || given.contains("qx") || given.contains("qy") || given.contains("qz");
  if (!by_name && !row.contains("qw")) return;
  const MotionValues& parts = by_name ? given : row;
  if (!has_all(parts, {"qw", "qx", "qy", "qz"})) {
    throw InputError{"a starting attitude needs all of qw, qx, qy and qz"};
  }
  if (!by_name) origin.from_row.emplace_back("the attitude");
  origin.attitude =
      Quaternion{parts.at("qw"), parts.at("qx"), parts.at("qy"), parts.at("qz")}.normalised();
  if (std::isnan(origin.attitude.w))
    throw InputError{"the starting quaternion is 0, or not finite"};
}

}  // namespace

std::vector<std::string> start_names(const MotionSystem& system) {
  std::vector<std::string> names{"t0"};
  for (const auto& parameter : system.parameters) names.push_back(parameter.name);
  for (const std::string angle : {"phi", "psi"}) {
    if (has_column(system, angle)) names.push_back(angle + "0");
  }
  if (system.with_attitude) names.insert(names.end(), {"qw", "qx", "qy", "qz"});
  return names;
}

std::string column_started_by(const MotionSystem& system, const std::string& parameter) {
  const std::string name =
      parameter.ends_with('0') ? parameter.substr(0, parameter.size() - 1) : parameter;
  return has_column(system, name) ? name : "";
}

Origin find_origin(const Layout& layout, const MotionValues& given, const Row& first) {
  const MotionSystem& system = layout.system();
  bool has_a_start = false;
  bool state_is_given = false;
  for (const auto& parameter : system.parameters) {
    if (column_started_by(system, parameter.name).empty()) continue;
    has_a_start = true;
    state_is_given = state_is_given || given.contains(parameter.name);
  }
  Origin origin{{&system}, value_or(given, "t0", has_a_start && !state_is_given ? first.at.t : 0)};

  MotionValues row;
  for (const std::string& name : system.state_columns) {
    const auto column = layout.find(name);
    if (column && first.at.t == origin.t0) row[name] = first.state[*column];
  }
  const bool on_a_sphere = has_column(system, "phi") && has_column(system, "x");
  if (on_a_sphere) add_spherical(row);
  take_parameters(given, row, origin);
  if (on_a_sphere) add_azimuth(row, origin.start.values);
  take_orientation(given, row, origin);
  return origin;
}

ExactMotion::ExactMotion(const Layout& layout, Origin origin)
    : origin_{std::move(origin)},
      motion_{origin_.start.closed_form()},
      phi_{layout.place("phi")},
      psi_{layout.place("psi")},
      quaternion_{layout.place("qw")} {
  for (const char* name : {"x", "vx"}) {
    const auto column = layout.place(name);
    if (column && phi_) horizontal_.push_back(*column);
  }
}

void ExactMotion::add_angles(State& state, double phi, double psi) const {
  if (phi_) state[*phi_] += phi;
  if (psi_) state[*psi_] += psi;
  for (const std::size_t i : horizontal_) {
    const double x = state[i];
    state[i] = x * std::cos(phi) - state[i + 1] * std::sin(phi);
    state[i + 1] = x * std::sin(phi) + state[i + 1] * std::cos(phi);
  }
}

State ExactMotion::at(Instant instant) const {
  instant.t -= origin_.t0;
  const auto [birth, death] = facts().lifetime;
  State state;
  try {
    if (instant.t > birth && instant.t < death) state = motion_.whole_state(instant);
  } catch (const std::domain_error& unresolved) {
    throw InputError{unresolved.what()};
  }
  if (state.empty()) {
    state.resize(origin_.start.system->state_columns.size(), NAN);
    return state;
  }
  add_angles(state, origin_.phi0, origin_.psi0);
  if (quaternion_) {
    put_quaternion(state, *quaternion_, origin_.attitude * quaternion_in(state, *quaternion_));
  }
  return state;
}

}  // namespace ellcheck::trajectory
