#pragma once

#include <array>
#include <complex>
#include <optional>
#include <string>
#include <vector>

#include "checks/input/table/columns.hpp"

namespace ellcheck {

using Values = std::vector<std::complex<double>>;

/// What a caller gets that uses the columns u and m.
struct Reading {
  Values values;     ///< Row after row.
  std::string open;  ///< What keeps it from passing.
};

inline Reading reading_of(const std::string& text,
                          const std::optional<TableOptions>& options = TableOptions{}) {
  auto source = TableSource::from_text(text, "t.csv");
  const std::vector<std::string> names{"u", "m", "sn"};
  TableReader reader{source, names, options, TableReader::Tables::several};
  Reading reading;
  Account account{"table"};
  do {
    ColumnPicker picker{reader};
    const std::array columns{picker.take("u"), picker.take("m")};
    if (!columns[0] || !columns[1]) throw reader.header_error("a table without u and m");
    while (reader.next()) {
      for (const auto& column : columns) {
        reading.values.push_back(read_column(reader, column.value()).value());
      }
    }
    reader.account_for_columns(account, picker.taken());
  } while (reader.next_table());
  reader.account_for_lines(account);
  Results results;
  account.close(results);
  for (const Unjudged& item : results.unjudged) {
    if (item.asked) reading.open += item.subject + ": " + item.reason + "\n";
  }
  return reading;
}

inline Values read_u_and_m(const std::string& text,
                           const std::optional<TableOptions>& options = {}) {
  return reading_of(text, options).values;
}

/// The refusal, or what stays open, or else "accepted".
inline std::string complaint_about(const std::string& text,
                                   const std::optional<TableOptions>& options = TableOptions{}) {
  try {
    const std::string open = reading_of(text, options).open;
    return open.empty() ? "accepted" : open;
  } catch (const InputError& error) {
    return error.what();
  }
}

}  // namespace ellcheck
