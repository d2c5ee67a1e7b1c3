#pragma once

#include "checks/input/table/table_reader.hpp"
#include "checks/trajectories/layout.hpp"
#include "checks/trajectories/log/units.hpp"

namespace ellcheck::trajectory {

/// What the command says of every table.
struct LogOptions {
  TableOptions table;
  bool degrees = false;
  Setup setup;  ///< Without what the table adds to it.
  Names whole;  ///< The vectors that have a tolerance.
};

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
  std::vector<std::size_t> others;     ///< The table's columns that only another model would judge.
  std::vector<std::string> converted;  ///< "t from ms", for each unit that is not ours.
};

/// Chooses the model that suits the columns. Throws InputError if there is no time or nothing to
/// judge, and for a unit that does not fit.
[[nodiscard]] Headings read_headings(const TableReader& reader, const System& system,
                                     const LogOptions& options);

}  // namespace ellcheck::trajectory
