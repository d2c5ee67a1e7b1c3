#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "checks/systems/quaternion.hpp"
#include "checks/systems/system.hpp"

/// Judging somebody's trajectory against the exact motion (docs/trajectories.md).
namespace ellcheck::trajectory {

/// One value for each of the system's state columns.
using State = std::vector<double>;

struct Row {
  Instant at;
  State state;  ///< 0 where the table has no column.
  std::uint64_t line = 0;
  std::uint64_t number = 0;  ///< Within its run, from 0.
};

[[nodiscard]] bool is_angle(std::string_view column);
[[nodiscard]] bool is_angular_rate(std::string_view column);

/// The unit in which we hold a column.
[[nodiscard]] std::string_view base_unit(const MotionSystem& system, std::string_view name);

/// The four values from `first` on.
[[nodiscard]] Quaternion quaternion_in(const State& state, std::size_t first);
void put_quaternion(State& state, std::size_t first, const Quaternion& q);

/// Which of a system's columns a table has, and how two states differ in them.
class Layout {
 public:
  /// What has an error of its own: a column, or the four of the attitude.
  struct Quantity {
    std::string name;
    std::size_t column = 0;
    std::size_t width = 1;
    std::string unit;
  };

  Layout(const MotionSystem& system, std::vector<bool> in_table);

  [[nodiscard]] const MotionSystem& system() const { return *system_; }
  [[nodiscard]] const std::vector<Quantity>& quantities() const { return quantities_; }
  /// The place of a column in a State, if the system has it.
  [[nodiscard]] std::optional<std::size_t> place(std::string_view column) const;
  /// The same, if the table has it too.
  [[nodiscard]] std::optional<std::size_t> find(std::string_view column) const;

  /// got - exact, leaving out what is no error: whole turns, the sign and norm of a quaternion, and
  /// the choice between (theta, phi, psi) and (-theta, phi + pi, psi + pi).
  [[nodiscard]] State difference(const State& got, const State& exact) const;
  /// The absolute error of each quantity; infinite if either state is not finite there. That of the
  /// attitude is the angle between the two, or the error of the norm if that is greater.
  [[nodiscard]] std::vector<double> errors(const State& got, const State& exact) const;
  /// The greatest of those.
  [[nodiscard]] double error(const State& got, const State& exact) const;
  /// The greatest finite value in the table's columns. An angle counts for pi at most.
  [[nodiscard]] double size_of(const State& state) const;

 private:
  [[nodiscard]] State plain_difference(const State& got, const State& exact) const;

  const MotionSystem* system_;
  std::vector<bool> in_table_;
  std::vector<Quantity> quantities_;
  std::vector<std::size_t> angles_;
  std::optional<std::size_t> quaternion_;
  std::vector<std::size_t> mirrored_;     ///< theta and its rate, among Euler's angles
  std::vector<std::size_t> half_turned_;  ///< phi and psi
};

[[nodiscard]] double dot(const State& a, const State& b);

}  // namespace ellcheck::trajectory
