// The members of TableReader that make the columns of --let.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/input/forms/cells.hpp"
#include "checks/input/table/heading.hpp"
#include "checks/input/table/table_reader.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

void TableReader::begin_let(const Let& let) {
  const std::size_t in_file = places_[0].size();
  const auto refusal = [&](const std::string& cause) {
    return header_error(fmt::format("--let {}: {}", printable(let.heading(), 40), cause));
  };
  const auto columns_named = [&](const std::string& name) {
    std::vector<std::size_t> exact;
    std::vector<std::size_t> loose;
    for (std::size_t i = 0; i < headings_.size(); ++i) {
      const bool is_skipped = headings_[i] == skipped_heading && !is_defined(i) &&
                              ours_[places_[0][i]] == skipped_heading;
      const std::string& heading = is_skipped ? header_.cells[places_[0][i]] : headings_[i];
      if (heading == name) exact.push_back(i);
      if (read_heading(heading).name == name) loose.push_back(i);
    }
    return exact.empty() ? loose : exact;
  };
  for (const std::string& name : let.constants()) {
    if (std::count(headings_.begin(), headings_.end(), name) == 0) continue;
    throw refusal(
        fmt::format("{} is both a constant and a heading; name the column as c1, c2, ..., "
                    "or hide it with --columns _={}",
                    name, name));
  }
  Defined defined;
  for (const std::string& name : let.variables()) {
    auto found = columns_named(name);
    for (std::size_t i = 0; i < in_file && found.empty(); ++i) {
      if (name == fmt::format("c{}", places_[0][i] + 1)) found.push_back(i);
    }
    if (found.size() != 1) {
      throw refusal(fmt::format("{} column is named {}; the columns are c1 to c{}",
                                found.empty() ? "no" : "more than one", printable(name, 40),
                                in_file));
    }
    defined.sources.push_back(found.front());
  }
  // It takes the place of the columns that had its name.
  const std::string name = read_heading(let.heading()).name;
  for (std::string& heading : headings_) {
    if (read_heading(heading).name == name) heading = skipped_heading;
  }
  headings_.push_back(let.heading());
  defined_.push_back(std::move(defined));
}

void TableReader::define_cells() {
  for (std::size_t i = 0; i < defined_.size(); ++i) {
    Defined& defined = defined_[i];
    std::vector<std::string> values;
    bool has_value = true;
    defined.row_digits = 0;
    for (const std::size_t source : defined.sources) {
      const std::string& text = cell(source);
      if (is_defined(source)) {
        defined.row_digits =
            std::max(defined.row_digits, defined_[source - places_[0].size()].row_digits);
      }
      const bool is_formula =
          !cells::is_number(text) && !read_real(text) &&
          (is_defined(source) || text.find_first_of("/*(") != text.npos || text == "pi");
      if (is_no_value(text) || is_formula) {
        has_value = has_value && !is_no_value(text);
        values.push_back(text);
        continue;
      }
      const WrittenNumber value = number(source);
      has_value = has_value && !std::isnan(std::abs(value.value()));
      const int digits = value.re.is_decimal() ? value.re.digits : digits_of_double;
      defined.row_digits = std::max(
          defined.row_digits, means_double(value.re) ? std::min(digits, digits_of_double) : digits);
      values.push_back(as_formula(value));
    }
    defined.digits = std::max(defined.digits, defined.row_digits);
    defined.cell = lets_[i].is_alias() ? cell(defined.sources.front())
                   : has_value         ? lets_[i].with(values)
                                       : "nan";
  }
}

std::optional<int> TableReader::digits_behind(std::size_t column) const {
  if (!is_defined(column) || lets_[column - places_[0].size()].is_alias()) return std::nullopt;
  return defined_[column - places_[0].size()].row_digits;
}

}  // namespace ellcheck
