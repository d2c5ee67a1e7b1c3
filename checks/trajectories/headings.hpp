#pragma once

#include "checks/input/table/table_reader.hpp"
#include "checks/trajectories/layout.hpp"
#include "checks/trajectories/units.hpp"

namespace ellcheck::trajectory {

/// What a table's headings mean for a system.
struct Headings {
  /// Where a quantity stands in the table.
  struct Source {
    std::size_t in_table = 0;
    Unit unit;
    std::size_t in_state = 0;
  };

  Layout layout;
  std::vector<Source> sources;
  Source time;
  bool time_wraps = false;             ///< It is a polar angle, headed as such.
  std::optional<Source> place;         ///< Of a wave.
  std::optional<Source> step;          ///< A column dt or h.
  std::vector<std::string> converted;  ///< "t from ms", for each unit that is not ours.
};

/// The names by which a header is recognised, and that --columns may give.
[[nodiscard]] std::vector<std::string> known_headings(const MotionSystem& system);

/// Our name for what people call `written`, as w1 for "Omega_x"; empty if the system has none.
[[nodiscard]] std::string own_name(const MotionSystem& system, std::string_view written);

/// With a quaternion among the columns, the layout is that of the system with its attitude.
/// Throws InputError if there is no time or nothing to judge, and for a unit that does not fit.
[[nodiscard]] Headings read_headings(const TableReader& reader, const MotionSystem& system,
                                     bool degrees);

}  // namespace ellcheck::trajectory
