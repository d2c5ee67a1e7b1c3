#include <algorithm>
#include <numbers>

#include <fmt/format.h>

#include "checks/trajectories/diagnosis/suspects.hpp"
#include "checks/trajectories/models/parts.hpp"

namespace ellcheck::trajectory {
namespace {

using Change = std::function<void(Reading&)>;

class Conventions {
 public:
  explicit Conventions(const Patient& patient)
      : patient_{&patient}, layout_{patient.layout}, model_{&layout_->model()} {
    add_degrees();
    add_quaternions();
    add_body_axes();
    add_verticals();
    add_equations();
  }

  std::vector<Suspect> all;

 private:
  void add(const std::string& name, const std::string& explanation, const Change& change) {
    all.push_back({[change](Reading& reading, double) { change(reading); },
                   [finding = Finding{name, explanation}](double) { return finding; }});
  }

  /// Converts the table's columns in some units, and the values given by name in some.
  void add_in_degrees(const Names& of_table, const Names& of_start, const char* explanation) {
    constexpr double degree = std::numbers::pi / 180;
    std::vector<std::size_t> columns;
    std::vector<std::string> starts;
    for (std::size_t i = 0; i < model_->columns.size(); ++i) {
      const Column& column = model_->columns[i];
      const std::string unit = column.unit.value_or("");
      if (of_table.contains(unit) && layout_->find(column.name)) columns.push_back(i);
      const auto start = std::ranges::find(model_->settings, column.name, &Setting::column);
      if (of_start.contains(unit) && start != model_->settings.end() &&
          patient_->given.contains(start->name))
        starts.push_back(start->name);
    }
    if (columns.empty() != of_table.empty() || starts.empty() != of_start.empty()) return;
    add("degrees", explanation, [columns, starts](Reading& reading) {
      for (Row& row : reading.rows) {
        for (const std::size_t i : columns) row.state[i] *= degree;
      }
      for (const std::string& name : starts) reading.given.at(name) *= degree;
    });
  }

  void add_degrees() {
    const Names angles{"rad"};
    const Names both{"rad", "rad/s"};
    add_in_degrees(
        both, {},
        "the table's angles and their rates are in degrees; give --degrees, or head them so");
    add_in_degrees(
        angles, {},
        "the table's angles are in degrees, though their rates are not; head them 'theta (deg)'");
    add_in_degrees(
        {"rad/s"}, {},
        "the table's rates are in degrees, though its angles are not; head them 'omega (deg/s)'");
    add_in_degrees(
        both, both,
        "the table and the start are in degrees; give --degrees, and the start as 30deg");
    add_in_degrees(
        angles, angles,
        "the angles of the table and of the start are in degrees, though the rates are not");
    add_in_degrees({}, both, "the start is given in degrees; write it as 30deg");
    add_in_degrees({}, angles, "the start's angles are given in degrees; write them as 30deg");
  }

  void add_quaternions() {
    const auto first = layout_->find("qw");
    if (!first || model_->columns[*first].vector != "attitude") return;
    const auto each = [first = *first](Quaternion (*change)(const Quaternion&)) {
      return [=](Reading& reading) {
        for (Row& row : reading.rows)
          put_quaternion(row.state, first, change(quaternion_in(row.state, first)));
      };
    };
    add("scalar-last", "the quaternion has its scalar last; name its columns qx,qy,qz,qw",
        each([](const Quaternion& q) {
          return Quaternion{q.z, q.w, q.x, q.y};
        }));
    add("scalar-first", "the quaternion has its scalar first; name its columns qw,qx,qy,qz",
        each([](const Quaternion& q) {
          return Quaternion{q.x, q.y, q.z, q.w};
        }));
    add("inverse-attitude",
        "body and space axes are exchanged: the quaternion turns space axes to body axes, and is "
        "the conjugate of ours",
        each([](const Quaternion& q) { return q.conjugate(); }));
  }

  void add_values(const std::string& name, const std::string& explanation,
                  const MotionValues& values) {
    add(name, explanation, [values](Reading& reading) {
      for (const auto& [key, value] : values) reading.given[key] = value;
    });
  }

  void add_body_axes() {
    if (!model_->spin_frame) return;
    const MotionValues& values = patient_->exact->origin().values;
    MotionValues other_frame{{altered::other_spin_frame, 1}};
    // Without a logged attitude, the body's axes are taken to start along those of space.
    for (const char* part : {"qw", "qx", "qy", "qz"}) {
      if (!layout_->find(part)) other_frame[part] = values.at(part);
    }
    if (model_->spin_frame == SpinFrame::body) {
      add_values("spin-in-space-axes",
                 "w is in space axes, not the body's; give --spin-frame space", other_frame);
    } else {
      add_values("spin-in-body-axes", "w is in the body's axes; give --spin-frame body",
                 other_frame);
    }

    const bool is_matrix = values.contains("Ixx");
    if (!is_matrix && !values.contains("I2")) return;
    const auto names = is_matrix ? std::array{"Ixx", "Iyy", "Izz"} : std::array{"I1", "I2", "I3"};
    for (auto order = names;
         std::ranges::next_permutation(order, std::less<std::string_view>{}).found;) {
      MotionValues moments;
      std::string words;
      for (std::size_t i = 0; i < names.size(); ++i)
        words += fmt::format(" {}={}", names[i], moments[names[i]] = values.at(order[i]));
      add_values("axes-order", "the moments belong to other axes; give" + words, moments);
    }
    if (!is_matrix) return;
    add_values(
        "products-of-inertia",
        "Ixy, Ixz and Iyz have the other sign: give the entries of the matrix, which are "
        "minus the products of inertia",
        {{"Ixy", -values.at("Ixy")}, {"Ixz", -values.at("Ixz")}, {"Iyz", -values.at("Iyz")}});
  }

  /// Gravity along each other axis. Its size is a number like any other.
  void add_verticals() {
    if (!model_->vectors.contains("gravity")) return;
    const MotionValues& values = patient_->exact->origin().values;
    const double g = value_or(values, "g", 1);
    for (std::size_t axis = 0; axis < 3; ++axis) {
      for (const double sign : {-1.0, 1.0}) {
        Vector3 down{};
        down[axis] = sign;
        if (down == down_of(values)) continue;
        MotionValues gravity;
        set_vector(gravity, "gravity.", g * down);
        const bool is_reversed = down == -1 * down_of(values);
        const std::string where = fmt::format("{}{}", sign < 0 ? '-' : '+', "xyz"[axis]);
        add_values(is_reversed ? "gravity-sign" : "up-axis",
                   fmt::format("{}; give gravity={}",
                               is_reversed ? "gravity has the wrong sign, and is along " + where
                               : sign < 0 ? fmt::format("the frame is {}-up, with gravity along {}",
                                                        "xyz"[axis], where)
                                          : "gravity is along " + where,
                               vector_text(g * down)),
                   gravity);
      }
    }
  }

  void add_altered(const char* key, double value, const std::string& name,
                   const std::string& explanation) {
    if (model_->alterations.contains(key)) add_values(name, explanation, {{key, value}});
  }

  void add_equations() {
    add_altered(altered::turned_from_left, 1, "turned-in-space-axes",
                "body and space axes are exchanged: the attitude follows q' = (0, w) q/2, but w is "
                "in body axes, so it should be q' = q (0, w)/2");
    add_altered(altered::gyroscopic, 0, "no-gyroscopic-term",
                "the gyroscopic term w x Iw is missing, as if all moments were equal");
    add_altered(altered::gyroscopic, -1, "gyroscopic-sign",
                "the gyroscopic term w x Iw has the wrong sign");
    // Beyond a half turn, a table that fits the linear equation may just as well be in degrees.
    const auto theta = layout_->find("theta");
    const bool is_wide = theta && std::ranges::any_of(patient_->rows, [&](const Row& row) {
                           return std::abs(row.state[*theta]) > std::numbers::pi;
                         });
    add_altered(altered::no_sine, 1, "small-angle",
                is_wide ? "the run fits theta'' = -(g/L) theta: the sine is missing, or these are "
                          "small angles in degrees and the run is too crude to show it"
                        : "the sine is missing: the run solves theta'' = -(g/L) theta, which holds "
                          "only for small angles");
  }

  const Patient* patient_;
  const Layout* layout_;
  const Model* model_;
};

}  // namespace

std::vector<Suspect> other_conventions(const Patient& patient) { return Conventions{patient}.all; }

}  // namespace ellcheck::trajectory
