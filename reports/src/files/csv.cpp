#include "checks/support/text.hpp"

#include "files/formats.hpp"
#include "text/escape.hpp"

namespace ellcheck::reports {
namespace {

Records as_shown(const Table& table) {
  Records records(1);
  for (const Column& column : table.columns) records.back().push_back(flat_name(column));
  for (const Row& row : table.rows) {
    records.emplace_back();
    for (const Entry& entry : row) records.back().push_back(flat_text(entry));
  }
  return records;
}

}  // namespace

std::string csv_table(const Table& table) {
  std::string text;
  for (std::vector<std::string>& record :
       table.records.empty() ? as_shown(table) : Records{table.records}) {
    for (std::string& field : record) field = csv_field(field);
    text += join(record, ",") + '\n';
  }
  return text;
}

}  // namespace ellcheck::reports
