#pragma once

#include "checks/model/graded_table.hpp"
#include "checks/model/json/concepts.hpp"

namespace ellcheck::json {

void fields(Is<TableColumn> auto& column, auto visit) {
  visit("function", column.function);
  visit("heading", column.heading);
  visit("header_line", column.header_line);
  visit("failing", column.failing);
  visit("printed_to", column.printed_to);
  visit("last_digit", column.last_digit);
  visit("digits", column.digits);
  visit("conventions", column.conventions);
}

void fields(Is<GradedTable> auto& table, auto visit) {
  visit("rows", table.rows);
  visit("tables", table.tables);
  visit("columns", table.columns);
  visit("exact_inputs", table.exact_inputs);
  visit("rounded_inputs", table.rounded_inputs);
  visit("suggestion", table.suggestion);
}

}  // namespace ellcheck::json
