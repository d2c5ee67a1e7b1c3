#pragma once

#include "checks/input/table/table_options.hpp"
#include "checks/model/results.hpp"

namespace ellcheck::trajectory {

struct Request {
  std::string system;  ///< A name, or a file.
  std::vector<std::string> files;
  std::vector<std::string> values;  ///< NAME=VALUE
  std::string tolerance;            ///< As typed. Without it nothing is judged.
  std::optional<double> until;      ///< The time that each run must reach.
  std::string spin_frame;           ///< "body", "space", or empty.
  TableOptions table;
  bool degrees = false;
  std::string command;  ///< For the provenance.
};

/// A cell for each quantity of each run, the account of the files, and `Results::trajectories`.
/// Reads each table once, in memory that does not grow with it. Throws InputError.
[[nodiscard]] Results grade(const Request& request);

}  // namespace ellcheck::trajectory
