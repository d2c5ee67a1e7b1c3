#pragma once

#include "checks/trajectories/layout.hpp"

namespace ellcheck::trajectory {

/// The value of --tolerance: "1e-6", "x=1e-3,v=1e-6", "position=1e-3", or several kinds in one
/// list.
class Tolerances {
 public:
  /// An empty text gives none. Throws InputError.
  Tolerances(std::string_view text, const System& system);

  [[nodiscard]] bool empty() const { return limits_.empty(); }
  [[nodiscard]] std::optional<double> of(const Layout::Quantity& quantity) const;
  /// If no column has one of its own.
  [[nodiscard]] std::optional<double> of_all() const;
  [[nodiscard]] Names names() const;
  /// Infinite if there is none.
  [[nodiscard]] double least() const;
  /// Throws InputError if one is for a column that the table lacks.
  void require_columns(const Layout& layout) const;

 private:
  MotionValues limits_;  ///< That of all other columns has an empty name.
};

}  // namespace ellcheck::trajectory
