// A rigid body as engines log it: a spin, a quaternion, and the motion of its centre of mass.

#include <fmt/format.h>

#include "checks/support/errors.hpp"
#include "checks/trajectories/models/body.hpp"

namespace ellcheck::trajectory {
namespace {

constexpr std::array attitude_names{"qw", "qx", "qy", "qz"};

Quaternion attitude_of(const MotionValues& values) {
  return {values.at("qw"), values.at("qx"), values.at("qy"), values.at("qz")};
}

bool spins_in_space(SpinFrame frame, const MotionValues& values) {
  return (frame == SpinFrame::space) != values.contains(altered::other_spin_frame);
}

Vector3 body_spin(const State& state, bool in_space) {
  const Vector3 spin = vector_in(state, 0);
  return in_space ? quaternion_in(state, Body::attitude).conjugate().turn(spin) : spin;
}

/// With the spin in body axes.
State body_start(const MotionValues& values, bool in_space) {
  State start{values.at("w1"), values.at("w2"), values.at("w3")};
  start.resize(Body::width);
  put_quaternion(start, Body::attitude, attitude_of(values).normalised());
  if (std::isnan(start[Body::attitude]))
    throw std::invalid_argument{"the starting quaternion is 0, or not finite"};
  put_vector(start, 0, body_spin(start, in_space));
  put_vector(start, Body::position, vector_of(values, "", {}, "0"));
  put_vector(start, Body::velocity, vector_of(values, "v", {}, "0"));
  return start;
}

std::vector<Constant> body_constants(const MotionValues& values, bool in_space) {
  const Body body{values};
  const std::vector<std::string> all{"w1", "w2", "w3", "qw", "qx", "qy", "qz"};
  const std::vector<std::string> needed{all.begin(),
                                        in_space || body.is_pivoted ? all.end() : all.begin() + 3};
  const auto momentum = [=](const State& state) {
    return body.momentum(body_spin(state, in_space));
  };
  const auto in_axes_of_space = [](const State& state, const Vector3& v) {
    return quaternion_in(state, Body::attitude).turn(v);
  };
  std::vector<Constant> constants{
      {"energy", needed,
       [=](const State& state, double) {
         const double kinetic = dot(momentum(state), body_spin(state, in_space)) / 2;
         return body.is_pivoted ? kinetic - dot(in_axes_of_space(state, body.lever), body.down)
                                : kinetic;
       }},
      {"norm of q", {all.begin() + 3, all.end()}, [](const State& state, double) {
         return quaternion_in(state, Body::attitude).norm();
       }}};
  const auto add_along = [&](const std::string& name, const Vector3& axis) {
    constants.push_back({"angular momentum along " + name, all, [=](const State& state, double) {
                           return dot(in_axes_of_space(state, momentum(state)), axis);
                         }});
  };
  if (body.is_pivoted) {
    add_along("the vertical", -1 * body.down);
    return constants;
  }
  constants.push_back({"angular momentum", needed,
                       [=](const State& state, double) { return length(momentum(state)); }});
  for (const std::string axis : {"x", "y", "z"}) add_along(axis, vector_of({{axis, 1.0}}, ""));
  return constants;
}

/// About the vertical through a pivot, or else about the angular momentum. A symmetric top on a
/// pivot may turn about its own axis too.
std::vector<Turn> body_turns(const MotionValues& values, bool in_space) {
  const Body body{values};
  const State start = body_start(values, in_space);
  const Vector3 axis =
      body.is_pivoted
          ? body.down
          : quaternion_in(start, Body::attitude).turn(body.momentum(vector_in(start, 0)));
  std::vector<Turn> turns{[=](State& state, double angle) {
    const Quaternion turn = turn_about(axis, angle);
    put_quaternion(state, Body::attitude, turn * quaternion_in(state, Body::attitude));
    if (in_space) put_vector(state, 0, turn.turn(vector_in(state, 0)));
    if (!body.is_pivoted || state.size() < Body::width) return;
    put_vector(state, Body::position,
               body.pivot + turn.turn(vector_in(state, Body::position) - body.pivot));
    put_vector(state, Body::velocity, turn.turn(vector_in(state, Body::velocity)));
  }};
  const Matrix3& inertia = body.inertia;
  const bool is_symmetric = inertia[0] == Vector3{inertia[1][1], 0, 0} && inertia[1][2] == 0 &&
                            body.lever[0] == 0 && body.lever[1] == 0;
  if (!body.is_pivoted || !is_symmetric) return turns;
  turns.emplace_back([in_space](State& state, double angle) {
    const Quaternion turn = turn_about({0, 0, 1}, angle);
    put_quaternion(state, Body::attitude, quaternion_in(state, Body::attitude) * turn);
    if (!in_space) put_vector(state, 0, turn.conjugate().turn(vector_in(state, 0)));
  });
  return turns;
}

std::vector<Breach> body_breaches(const MotionValues& values, const MotionValues& row) {
  if (!row.contains("qw")) return {};
  const Quaternion q = attitude_of(row);
  std::vector<Breach> found{
      {q.norm() - 1, fmt::format("the quaternion has a norm of {:.10g}, and not 1", q.norm())}};
  const Body body{values};
  if (length(body.centre) == 0 || parts_of(row, "") < 3) return found;
  const auto [x, y, z] = body.pivot + q.turn(body.centre);
  found.push_back(
      {length(vector_of(row, "") - Vector3{x, y, z}) / length(body.centre),
       fmt::format("x, y and z are not the centre of mass, which is at ({:.6g}, {:.6g}, "
                   "{:.6g}); give pivot=X,Y,Z, or set them aside with --columns",
                   x, y, z)});
  return found;
}

void add_body_settings(Model& model, const Setup& setup, bool has_centre) {
  std::vector<Setting>& settings = model.settings;
  if (model.name == "heavy-top") settings = {{"I1"}, {"I3"}, {"Mgh"}};
  if (model.name == "free-top") settings = {{"I1"}, {"I2"}, {"I3"}};
  if (model.name == "rigid-body")
    settings = {{"Ixx"}, {"Iyy"}, {"Izz"}, {"Ixy", 0}, {"Ixz", 0}, {"Iyz", 0}};
  const bool on_pivot = model.name == "rigid-body" && setup.gives_any({"mass", "centre", "pivot"});
  model.vectors = {"gravity"};
  if (model.name == "rigid-body") model.vectors.insert({"centre", "pivot"});
  if (on_pivot && !setup.gives_any({"centre"}))
    throw InputError{"a rigid-body on a pivot needs centre=X,Y,Z; a free one needs no mass"};
  if (on_pivot) settings.push_back({"mass"});
  if (model.name != "heavy-top") settings.push_back({"g", {}, on_pivot});

  const bool is_free = !on_pivot && model.name != "heavy-top";
  for (const std::string name : {"w1", "w2", "w3"})
    settings.push_back({.name = name, .column = name});
  for (const std::string name : attitude_names) {
    settings.push_back({.name = name, .column = name});
    if (!is_free) continue;
    settings.back().fallback = name == "qw" ? 1 : 0;
    settings.back().required = false;
  }
  if (!is_free || !has_centre) return;
  // What the table lacks of a flight bears on nothing else.
  for (const std::string axis : {"x", "y", "z"}) {
    const bool is_logged = setup.has_any({axis, "v" + axis});
    add_starts(model, {axis.c_str()}, 0);
    add_starts(model, {("v" + axis).c_str()}, is_logged ? std::nullopt : std::optional{0.0});
  }
  model.alterations.insert({altered::flight_damping, altered::flight_drag});
}

}  // namespace

Model rigid_body_model(const std::string& name, const Setup& setup) {
  const bool has_attitude = setup.has_any({"qw"});
  const bool has_centre = name != "heavy-top" && setup.gives_any({"g", "gravity"}) &&
                          setup.has_any({"x", "y", "z", "vx", "vy", "vz"});
  Model model{
      .name = name,
      .columns = columns_named(
          {"w1", "w2", "w3", "qw", "qx", "qy", "qz", "x", "y", "z", "vx", "vy", "vz"}),
      .alterations = {altered::damping, altered::drag, altered::friction, altered::gyroscopic},
      .about_others = name == "heavy-top"
                          ? "a top is given by Euler's angles or by a quaternion, not by both"
                          : "give g= or gravity= to have it judged as free flight",
      .breaches = body_breaches};
  const std::size_t width = has_centre     ? Body::width
                            : has_attitude ? Body::position
                                           : Body::attitude;
  model.columns.resize(width);
  if (has_attitude) model.alterations.insert(altered::turned_from_left);
  add_body_settings(model, setup, has_centre);
  const SpinFrame frame = model.spin_frame.emplace(setup.spin_frame);
  if (name == "free-top") {
    const MotionSystem& top = motion_system_named(name);
    model.printed_by = has_attitude ? top.with_attitude.get() : &top;
  }
  model.start = [frame](const Model& self, const MotionValues& row, Origin& origin) {
    const auto named = std::ranges::count_if(
        attitude_names, [&](const char* part) { return origin.values.contains(part); });
    if (named % 4 != 0) throw InputError{"a starting attitude needs all of qw, qx, qy and qz"};
    if (named == 0 && !row.contains("qw") && spins_in_space(frame, origin.values)) {
      throw InputError{
          "a spin in space axes needs the starting attitude: columns qw, qx, qy and qz, or "
          "qw=1 qx=0 qy=0 qz=0 if the body's axes start along those of space"};
    }
    if (self.name != "heavy-top") take_gravity(origin.values);
    take_settings(self, row, origin);
  };
  model.solve = [frame, width](const MotionValues& values, Effort effort) {
    const bool in_space = spins_in_space(frame, values);
    Motion motion =
        Body{values}.motion(body_start(values, in_space),
                            in_space ? std::max(width, Body::position) : width, values, effort);
    if (!in_space) return motion;
    return seen_as(std::move(motion), [width](State state, double) {
      put_vector(state, 0, quaternion_in(state, Body::attitude).turn(vector_in(state, 0)));
      state.resize(width);
      return state;
    });
  };
  const bool in_space = frame == SpinFrame::space;
  model.constants = [in_space](const MotionValues& values) {
    return body_constants(values, in_space);
  };
  if (has_attitude)
    model.turns = [in_space](const MotionValues& values) { return body_turns(values, in_space); };
  return model;
}

}  // namespace ellcheck::trajectory
