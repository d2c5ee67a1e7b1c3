#include "checks/input/forms/named_arrays.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "checks/input/forms/array_scanner.hpp"
#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/header.hpp"
#include "checks/input/table/heading.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// As in "pi = 3.14159".
bool is_constant(const Statement& statement) {
  return statement.numbers.members.size() == 1 && !statement.numbers.key.empty() &&
         statement.lines.front().text.find_first_of("([{") == std::string::npos;
}

/// How many of its numbers look like results.
std::ptrdiff_t results_in(const Statement& statement) {
  if (is_constant(statement)) return 0;
  const auto& numbers = statement.numbers.members;
  return std::count_if(numbers.begin(), numbers.end(), [](const NestedValue& number) {
    return cells::is_long_fraction(number.text);
  });
}

/// Several lines with the same count of numbers, two or more, may be a table's rows.
bool is_laid_out_as_rows(const NestedValue& array) {
  std::map<std::uint64_t, std::size_t> counts;
  for (const NestedValue& number : array.members) ++counts[number.line];
  const std::size_t width = counts.begin()->second;
  return counts.size() > 1 && width > 1 &&
         std::all_of(counts.begin(), counts.end(),
                     [width](const auto& line) { return line.second == width; });
}

class NamedArraysForm final : public Form {
 public:
  NamedArraysForm(LineReader& lines, const FormHints& hints) : lines_{&lines}, hints_{hints} {
    ArrayScanner scanner;
    for (NumberedLine line; lines.next(line);) {
      if (auto statement = scanner.add(line)) add(*statement);
      const std::size_t pending = scanner.unfinished().numbers.members.size();
      check_values_held(lines, line.number,
                        held_ + std::max(pending, scanner.unfinished().lines.size()));
    }
    if (!scanner.unfinished().numbers.members.empty()) {
      throw lines.error(scanner.unfinished().numbers.line, "the file ends within this array");
    }
    for (const NumberedLine& line : scanner.unfinished().lines) pass_over(line);
    std::vector<const NestedValue*> columns;
    columns.reserve(arrays_.size());
    for (const NestedValue& array : arrays_) columns.push_back(&array);
    records_ = records_of_columns(lines, arrays_.front().line, columns);
  }

  bool read(Record& record) override {
    if (records_.empty()) return false;
    record = std::move(records_.front());
    records_.pop_front();
    return true;
  }

 private:
  void add(Statement& statement) {
    NestedValue& numbers = statement.numbers;
    std::erase_if(statement.lines, [&](const NumberedLine& line) {
      if (line.number < numbers.line) pass_over(line);
      return line.number < numbers.line;
    });
    const bool name_is_taken = names_.contains(numbers.key);
    if (name_is_taken && statement.is_array) {
      throw doubt(statement, "begins another table, which may be of another function");
    }
    if (statement.is_array) {
      held_ += numbers.members.size();
      names_.insert(numbers.key);
      arrays_.push_back(std::move(numbers));
      return;
    }
    if (name_is_taken) throw doubt(statement, "changes an array that was read as a column");
    if (may_hold_data(statement)) {
      throw doubt(statement, "may hold data, but is no plain array of numbers");
    }
    for (const NumberedLine& line : statement.lines) pass_over(line);
  }

  /// Short numbers count too if they fill a line, if they go to a column, as in "E = [x, 1.5]" and
  /// "K.append(1.5)", or if several with decimals are assigned. A lone integer is likelier an
  /// index.
  [[nodiscard]] bool may_hold_data(const Statement& statement) const {
    if (is_constant(statement)) return false;
    const auto is_row = [](const NumberedLine& line) {
      return Header::of_bare_row(line.text, {}).has_value();
    };
    const NestedValue& numbers = statement.numbers;
    const auto fractions =
        std::count_if(numbers.members.begin(), numbers.members.end(),
                      [](const NestedValue& number) { return cells::is_fraction(number.text, 1); });
    const std::string_view text = ascii::trim(statement.lines.front().text);
    const bool goes_to_column = names_one_of(numbers.key, hints_.names) ||
                                names_.contains(std::string{text.substr(0, text.find('.'))});
    const bool has_values = goes_to_column ? numbers.members.size() > 1 || fractions > 0
                                           : !numbers.key.empty() && fractions > 1;
    return has_values || results_in(statement) > 0 ||
           std::any_of(statement.lines.begin(), statement.lines.end(), is_row);
  }

  void pass_over(const NumberedLine& line) {
    if (!cells::is_filler(line.text)) lines_->pass_over(line);
  }

  [[nodiscard]] InputError doubt(const Statement& statement, std::string_view cause) const {
    const NumberedLine& first = statement.lines.front();
    const std::string advice =
        arrays_.empty() ? advice_on_lines(hints_, statement.lines.back().number + 1, 0)
                        : advice_on_lines(hints_, arrays_.front().line, first.number - 1);
    return lines_->error(
        first.number,
        fmt::format("'{}' {}{}", printable(ascii::trim(first.text), 60), cause, advice));
  }

  LineReader* lines_;
  FormHints hints_;
  std::vector<NestedValue> arrays_;
  std::set<std::string> names_;
  std::size_t held_ = 0;
  std::deque<Record> records_;
};

}  // namespace

bool has_array_for_each_column(std::span<const NumberedLine> opening, const FormHints& hints) {
  ArrayScanner scanner;
  std::set<std::string> stems;  // row1, row2 and row3 have the same
  std::set<std::string> known;
  std::ptrdiff_t results_inside = 0;
  std::ptrdiff_t results_outside = 0;
  bool has_rows = false;
  bool may_all_be_tables = true;
  for (const NumberedLine& line : opening) {
    const auto statement = scanner.add(line);
    if (!statement) continue;
    (statement->is_array ? results_inside : results_outside) += results_in(*statement);
    if (!statement->is_array) {
      has_rows = has_rows || (!statement->numbers.members.empty() && cells::has_data(line.text));
      continue;
    }
    const std::string& name = statement->numbers.key;
    stems.insert(name.substr(0, name.find_last_not_of("0123456789") + 1));
    if (names_one_of(name, hints.names)) known.insert(name);
    may_all_be_tables = may_all_be_tables && is_laid_out_as_rows(statement->numbers);
  }
  if (results_inside == results_outside) return known.size() > 1 && !has_rows;
  if (known.size() > 1) return results_inside > results_outside;
  return hints.has_options && stems.size() > 1 && !may_all_be_tables &&
         results_inside > results_outside;
}

std::unique_ptr<Form> open_named_arrays(LineReader& lines, const FormHints& hints) {
  return std::make_unique<NamedArraysForm>(lines, hints);
}

}  // namespace ellcheck
