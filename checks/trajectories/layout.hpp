#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

#include "checks/trajectories/models/vectors.hpp"

namespace ellcheck::trajectory {

struct Row {
  Instant at;
  State state;  ///< 0 where the table has no column.
  std::uint64_t line = 0;
  std::uint64_t number = 0;  ///< Within its run, from 0.
};

/// Which of a model's columns a table has, and how two states differ in them.
class Layout {
 public:
  /// What has an error of its own: a column, or the columns of a vector.
  struct Quantity {
    std::string name;
    std::vector<std::size_t> columns;
    std::string unit;  ///< Empty if it is not known.
  };

  /// The attitude is one quantity, and so is each vector that is named in `whole`.
  Layout(Model model, const Names& in_table, const Names& whole);

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] const std::vector<Quantity>& quantities() const { return quantities_; }
  /// The vectors whose parts are quantities of their own, if the table has more than one part.
  [[nodiscard]] const std::vector<Quantity>& vectors() const { return vectors_; }
  /// Those of the model that the table has.
  [[nodiscard]] const std::vector<std::size_t>& columns() const { return columns_; }
  /// The place of a column in a State, if the table has it.
  [[nodiscard]] std::optional<std::size_t> find(std::string_view column) const;
  /// The table's columns by name.
  [[nodiscard]] MotionValues values_in(const State& state) const;

  /// got - exact, leaving out what is no error: whole turns, the sign and norm of a quaternion, and
  /// the choice between (theta, phi, psi) and (-theta, phi + pi, psi + pi).
  [[nodiscard]] State difference(const State& got, const State& exact) const;
  /// The absolute error of each quantity; infinite if either state is not finite there. That of the
  /// attitude is the angle between the two, or the error of the norm if that is greater.
  [[nodiscard]] std::vector<double> errors(const State& got, const State& exact) const;
  /// The greatest of those.
  [[nodiscard]] double error(const State& got, const State& exact) const;
  /// The error of a quantity, if each of its columns is off by so much.
  [[nodiscard]] double length_in(const Quantity& quantity, const State& miss) const;
  /// The greatest finite value in the table's columns. An angle counts for pi at most.
  [[nodiscard]] double size_of(const State& state) const;

 private:
  [[nodiscard]] State plain_difference(const State& got, const State& exact) const;

  std::shared_ptr<const Model> model_;
  std::vector<std::size_t> columns_;
  std::vector<Quantity> quantities_;
  std::vector<Quantity> vectors_;
  std::vector<std::size_t> angles_;
  std::optional<std::size_t> quaternion_;
  std::vector<std::size_t> mirrored_;     ///< theta and its rate, among Euler's angles
  std::vector<std::size_t> half_turned_;  ///< phi and psi
};

[[nodiscard]] double dot(const State& a, const State& b);

}  // namespace ellcheck::trajectory
