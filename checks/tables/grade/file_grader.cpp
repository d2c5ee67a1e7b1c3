#include "checks/tables/grade/file_grader.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/catalogue/known_types.hpp"

namespace ellcheck {
namespace {

constexpr std::size_t max_tables = 1000;

/// Where two columns hold one function, their headings tell them apart, or else their places.
void name_uniquely(std::span<const ColumnRecord* const> records, Results& results) {
  const auto rename_shared = [&](const auto& other_name) {
    std::map<std::string, int> uses;
    for (const Cell& cell : results.cells) ++uses[cell.row];
    for (std::size_t c = 0; c < records.size(); ++c) {
      std::string& name = results.cells[c].row;
      if (uses[name] > 1) name = other_name(name, c);
    }
  };
  const std::vector<TableColumn>& columns = results.table->columns;
  rename_shared([&](const std::string&, std::size_t c) { return columns[c].heading; });
  if (columns.front().header_line != columns.back().header_line) {
    rename_shared([&](const std::string& name, std::size_t c) {
      return fmt::format("{}@{}", name, columns[c].header_line);
    });
  }
  rename_shared([&](const std::string& name, std::size_t c) {
    return fmt::format("{}#{}", name, records[c]->position() + 1);
  });
  for (Cell& cell : results.cells) {
    cell.key = {"table", cell.row, "rows"};
    std::ranges::replace(cell.key.subject, ' ', '-');
  }
}

/// Two columns of one function share a grade.
void add_grade(const Cell& cell, std::vector<FunctionGrade>& grades) {
  if (!cell.grading) return;
  auto grade = std::ranges::find(grades, cell.grading->function, &FunctionGrade::function);
  if (grade == grades.end()) grade = grades.insert(grade, {cell.candidate, cell.grading->function});
  grade->counts.add(cell.grading->counts);
  grade->grade = grade->counts.worst();
  grade->undecided += cell.statistics.undecided;
}

}  // namespace

FileGrader::FileGrader(const GradeRequest& request, TableSource& source)
    : request_{&request}, name_{source.name()}, account_{table_candidate} {
  auto names = Inputs::known_headings();
  for (auto& heading : lattice_headings()) names.push_back(std::move(heading.first));
  TableReader first_pass{source, names, request.options, TableReader::Tables::several};
  do {
    if (first_pass.next()) survey(first_pass);
  } while (first_pass.next_table());
  require_usable();

  source.rewind();
  TableReader second_pass{source, names, request.options, TableReader::Tables::several};
  do {
    observe(second_pass);
  } while (second_pass.next_table());
  second_pass.account_for_lines(account_);
}

/// The reader is at the first row of a table.
void FileGrader::survey(TableReader& reader) {
  const auto [place, is_new] = places_.try_emplace(reader.headings(), tables_.size());
  if (is_new) {
    if (tables_.size() == max_tables) {
      throw reader.header_error(fmt::format("more than the limit of {} tables", max_tables));
    }
    Table& table = tables_.emplace_back(Table{ColumnProposer{reader}});
    try {
      table.grader = std::make_unique<TableGrader>(*request_, reader);
    } catch (const InputError& refusal) {
      table.refusal = refusal.what();
    }
  }
  Table& table = tables_[place->second];
  do {
    if (table.grader) table.grader->survey(reader);
    if (!table.grader || table.grader->leaves_columns()) table.proposer.offer(reader);
  } while (reader.next());
}

/// Refuses a file with nothing to judge, and an option that none of its tables uses.
void FileGrader::require_usable() const {
  const auto any = [this](const auto& test) {
    return std::ranges::any_of(
        tables_, [&](const Table& table) { return table.grader && test(*table.grader); });
  };
  if (!any([](const TableGrader&) { return true; }))
    throw UnnamedColumns{tables_.front().refusal, proposal()};
  const Assignments constants{request_->constants};
  for (const auto& entry : constants.entries()) {
    if (any([&](const TableGrader& grader) { return grader.inputs().uses(entry.name); })) continue;
    for (const Table& table : tables_) {
      if (table.grader) table.grader->inputs().require_all_used();
    }
  }
  if (request_->rules.inputs.degrees && !any(std::mem_fn(&TableGrader::has_angle))) {
    throw InputError{"--degrees is for phi, alpha and am, and the table has none of them"};
  }
}

void FileGrader::observe(TableReader& reader) {
  const auto place = places_.find(reader.headings());
  if (place == places_.end()) throw reader.header_error("the file changed while it was read");
  const Table& table = tables_[place->second];
  if (table.grader) {
    rows_ += table.grader->observe(reader);
    return reader.account_for_columns(account_, table.grader->used_columns());
  }
  account_.enter(Item::column, fmt::format("the table in line {}", reader.header_line()),
                 table.refusal, reader.headings().size());
  while (reader.next()) {
  }
}

std::vector<const ColumnRecord*> FileGrader::columns() const {
  std::vector<const ColumnRecord*> all;
  for (const Table& table : tables_) {
    if (table.grader) std::ranges::copy(table.grader->columns(), std::back_inserter(all));
  }
  return all;
}

ColumnProposal FileGrader::proposal() const {
  const Table& table = tables_.front();
  if (tables_.size() > 1 || (table.grader && request_->options.skip_other_columns)) return {};
  return table.proposer.propose(Assignments{request_->constants}, table.grader
                                                                      ? table.grader->used_columns()
                                                                      : std::set<std::size_t>{});
}

Results FileGrader::results() const {
  const TableRules& rules = request_->rules;
  Results results;
  results.provenance.candidates = {{.name = table_candidate,
                                    .description = name_,
                                    .required = rules.require,
                                    .type = name_of(rules.inputs.type)}};
  results.table = {.rows = rows_,
                   .tables = tables_.size(),
                   .rounded_inputs = rules.rounded != RoundedInputs::none};
  for (const Table& table : tables_) {
    if (table.grader) table.grader->add_to(results);
  }
  name_uniquely(columns(), results);
  for (const Cell& cell : results.cells) add_grade(cell, results.grades);
  std::ranges::stable_sort(results.grades, std::greater{}, &FunctionGrade::grade);
  account_.close(results);
  return results;
}

}  // namespace ellcheck
