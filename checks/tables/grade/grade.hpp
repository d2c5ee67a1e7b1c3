#pragma once

#include <functional>
#include <string>
#include <vector>

#include "checks/catalogue/conventions/convention.hpp"
#include "checks/model/results.hpp"
#include "checks/tables/grade/table_rules.hpp"

namespace ellcheck {

struct GradeRequest {
  std::string table;                   ///< A path or "-".
  std::vector<std::string> constants;  ///< NAME=VALUE
  TableOptions options;
  TableRules rules;
  ConventionPtr convention;  ///< Of roots and periods; if null, the one that fits best.
  std::size_t worst_rows = 3;
  /// The command line that makes a request, for the results and for advice.
  std::function<std::string(const GradeRequest&)> command_for;
};

/// Holds every result in a file against the reference, in memory that does not grow with the rows.
/// Each column of results is a cell. Throws InputError.
[[nodiscard]] Results grade_file(const GradeRequest& request);

}  // namespace ellcheck
