// Source code that has one array for each column, as tests in Octave, NumPy and Fortran often do,
// and output that has one labelled number on each line.

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "checks/input/forms/array_scanner.hpp"
#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/form.hpp"
#include "checks/input/forms/source_cells.hpp"
#include "checks/input/table/heading.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

class AssignmentsForm final : public Form {
 public:
  AssignmentsForm(LineReader& lines, const FormHints& hints, Assigned assigned)
      : lines_{&lines}, hints_{hints}, assigned_{assigned} {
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
    for (const NumberedLine& line : scanner.unfinished().lines) pass_over(line, false);
    if (!columns_.empty()) records_ = records_of_columns(lines, columns_.front().line, columns_);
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
    const bool is_known = names_one_of(numbers.key, hints_.names);
    const auto column = std::find_if(columns_.begin(), columns_.end(),
                                     [&](const auto& other) { return other.key == numbers.key; });
    const bool is_taken = column != columns_.end();
    const bool of_numbers = assigned_ == Assigned::numbers;
    const bool is_column =
        statement.assigns == assigned_
            ? !of_numbers || is_known || !columns_.empty()
            : statement.assigns == Assigned::numbers && is_known && hints_.width == 0;
    if (is_taken && !(of_numbers && is_column)) {
      throw refusal(statement, statement.assigns == Assigned::arrays
                                   ? "begins another table, which may be of another function"
                                   : "changes an array that was read as a column");
    }
    if (!is_column && is_known && numbers.members.size() > 1) {
      throw refusal(statement, "is no plain array of numbers, and only casts may wrap one");
    }
    const auto is_fraction = [](const auto& number) { return cells::is_fraction(number.text); };
    const bool has_data = numbers.members.size() > 1 &&
                          (!numbers.key.empty() || std::any_of(numbers.members.begin(),
                                                               numbers.members.end(), is_fraction));
    for (const NumberedLine& line : statement.lines) {
      const bool is_before = line.number < numbers.line;
      const auto remark = line.text.starts_with("%!") ? std::nullopt : cells::comment(line.text);
      if (is_column && !is_before && !remark) continue;
      // Within an array, a number in a comment is a cell that was taken out.
      const bool holds_cells = remark ? is_column && !is_before && holds_only_numbers(*remark)
                                      : (has_data && !is_before) || holds_only_numbers(line.text);
      pass_over(line, holds_cells);
    }
    if (!is_column) return;
    held_ += numbers.members.size();
    if (is_taken) return column->members.push_back(std::move(numbers.members.front()));
    if (statement.assigns != assigned_) {
      numbers = {Token::Kind::number, numbers.line, numbers.key, numbers.members.front().text};
    }
    columns_.push_back(std::move(numbers));
    if (columns_.size() > max_columns) throw refusal(statement, "is beyond the limit of columns");
  }

  void pass_over(const NumberedLine& line, bool holds_cells) {
    LineAccount& account = lines_->account();
    const bool is_comment = is_code_comment(line.text);
    if (!is_comment && is_punctuation(line.text)) return account.count_blank();
    holds_cells || (!is_comment && !columns_.empty()) ? account.leave_open(line)
                                                      : account.set_aside(line);
  }

  [[nodiscard]] InputError refusal(const Statement& statement, std::string_view cause) const {
    const NumberedLine& first = statement.lines.front();
    const bool can_advise = hints_.has_options && columns_.size() > 1;
    return lines_->error(
        first.number,
        fmt::format("'{}' {}{}", printable(ascii::trim(first.text), 60), cause,
                    can_advise ? lines_->account().advice({{first.number, UINT64_MAX}}) : ""));
  }

  LineReader* lines_;
  FormHints hints_;
  Assigned assigned_;
  std::vector<NestedValue> columns_;
  std::size_t held_ = 0;
  std::deque<Record> records_;
};

}  // namespace

Assigned what_is_assigned(const Opening& opening, const FormHints& hints) {
  ArrayScanner scanner;
  std::set<std::string> stems;  // of arrays; row1, row2 and row3 have the same
  std::set<std::string> known;
  std::set<std::string> known_numbers;
  for (const NumberedLine* line : opening) {
    const auto statement = scanner.add(*line);
    if (!statement || statement->numbers.members.empty()) continue;
    const std::string& name = statement->numbers.key;
    if (statement->assigns == Assigned::arrays) {
      stems.insert(name.substr(0, name.find_last_not_of("0123456789") + 1));
    }
    if (!names_one_of(name, hints.names)) continue;
    known.insert(name);
    if (statement->assigns == Assigned::numbers) known_numbers.insert(name);
  }
  const bool has_known_array =
      !stems.empty() && known.size() > std::max<std::size_t>(known_numbers.size(), 1);
  if (has_known_array || (hints.has_options && stems.size() > 1)) return Assigned::arrays;
  return known_numbers.size() > 1 ? Assigned::numbers : Assigned::nothing;
}

std::unique_ptr<Form> open_assignments(LineReader& lines, const FormHints& hints,
                                       Assigned assigned) {
  return std::make_unique<AssignmentsForm>(lines, hints, assigned);
}

}  // namespace ellcheck
