#pragma once

#include "checks/input/table/table_reader.hpp"
#include "checks/trajectories/layout.hpp"

namespace ellcheck::trajectory {

/// What a table's headings mean for a system.
struct Headings {
  /// Where a column of the state stands in the table.
  struct Source {
    std::size_t in_table = 0;
    std::size_t in_state = 0;
    bool in_degrees = false;
  };

  Layout layout;
  std::vector<Source> sources;
  Source time;
  bool time_wraps = false;            ///< It is a polar angle, headed as such.
  std::optional<std::size_t> place;   ///< Of a wave.
  std::optional<std::size_t> step;    ///< A column dt or h.
  std::vector<std::string> ignored;   ///< The columns that are not judged.
  std::vector<std::string> doubtful;  ///< Of those, any that may be a part of the state, misnamed.
};

/// The names by which a header is recognised, and that --columns may give.
[[nodiscard]] std::vector<std::string> known_headings(const MotionSystem& system);

/// With a quaternion among the columns, the layout is that of the system with its attitude.
/// Throws InputError if there is no time or nothing to judge.
[[nodiscard]] Headings read_headings(const TableReader& reader, const MotionSystem& system,
                                     bool degrees);

}  // namespace ellcheck::trajectory
