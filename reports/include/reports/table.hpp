#pragma once

#include <string>

#include "checks/model/results.hpp"

/// The verdict on a user's table. The results must have their `table`.
namespace ellcheck::reports {

[[nodiscard]] std::string graded_table_text(const Results& results);
/// One line a column, and one for each thing that was not judged.
[[nodiscard]] std::string graded_table_csv(const Results& results);
[[nodiscard]] std::string graded_table_json(const Results& results);

}  // namespace ellcheck::reports
