#include "checks/tables/grade/grade.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <memory>

#include "checks/support/text.hpp"
#include "checks/tables/grade/proposal.hpp"
#include "checks/tables/grade/table_grader.hpp"

namespace ellcheck {
namespace {

constexpr std::size_t max_tables = 1000;

/// All the rows of a file that stand under the same headings.
struct Table {
  std::uint64_t header_line = 0;
  std::unique_ptr<TableGrader> grader;
  std::string refusal;  ///< Why there is no grader.
  ColumnProposer proposer;
};

class Tables {
 public:
  explicit Tables(const GradeRequest& request) : request_{&request} {}

  /// The first pass, from the first row of one table.
  void survey(TableReader& reader) {
    const auto [place, is_new] = places_.try_emplace(reader.headings(), tables_.size());
    if (is_new) add(reader);
    Table& table = tables_[place->second];
    do {
      table.grader ? table.grader->survey(reader) : table.proposer.offer(reader);
    } while (reader.next());
  }

  /// Refuses a file with nothing to judge, and an option that none of its tables uses.
  void require_usable() const {
    const auto any = [this](const auto& test) {
      return std::any_of(tables_.begin(), tables_.end(),
                         [&](const Table& table) { return table.grader && test(*table.grader); });
    };
    if (!any([](const TableGrader&) { return true; }))
      throw InputError{refusal_of(tables_.front())};
    const Assignments constants{request_->constants};
    for (const auto& entry : constants.entries()) {
      if (any([&](const TableGrader& grader) { return grader.inputs().uses(entry.name); }))
        continue;
      for (const Table& table : tables_) {
        if (table.grader) table.grader->inputs().require_all_used();
      }
    }
    if (request_->rules.inputs.degrees && !any(std::mem_fn(&TableGrader::has_angle))) {
      throw InputError{"--degrees is for phi, alpha and am, and the table has none of them"};
    }
  }

  /// The second pass, through one table.
  void judge(TableReader& reader, GradedFile& graded) {
    const auto place = places_.find(reader.headings());
    if (place == places_.end()) throw reader.header_error("the file changed while it was read");
    if (const auto& grader = tables_[place->second].grader) {
      graded.rows += grader->judge(reader);
    } else {
      while (reader.next()) {
      }
    }
  }

  void finish(GradedFile& graded) const {
    graded.tables = tables_.size();
    for (const Table& table : tables_) {
      if (table.grader) {
        table.grader->finish(graded);
      } else {
        graded.unjudged.push_back(
            {"table", fmt::format("the table in line {}", table.header_line), refusal_of(table)});
      }
    }
  }

 private:
  void add(const TableReader& reader) {
    if (tables_.size() == max_tables) {
      throw reader.header_error(fmt::format("more than the limit of {} tables", max_tables));
    }
    Table& table = tables_.emplace_back(Table{reader.header_line()});
    try {
      table.grader = std::make_unique<TableGrader>(*request_, reader);
    } catch (const InputError& refusal) {
      table.refusal = refusal.what();
    }
  }

  [[nodiscard]] std::string refusal_of(const Table& table) const {
    const std::string options = table.proposer.propose(Assignments{request_->constants});
    if (options.empty()) return table.refusal;
    if (tables_.size() > 1) return fmt::format("{}; this fits {}", table.refusal, options);
    return fmt::format("{}; this fits {}, so try: {}", table.refusal, options,
                       request_->command_with(options));
  }

  const GradeRequest* request_;
  std::vector<Table> tables_;
  std::map<std::vector<std::string>, std::size_t> places_;
};

/// Where two columns hold one function, their headings tell them apart, or else their places.
void name_uniquely(std::vector<GradedColumn>& columns) {
  const auto rename_shared = [&columns](const auto& other_name) {
    std::map<std::string, int> uses;
    for (const GradedColumn& column : columns) ++uses[column.name];
    for (GradedColumn& column : columns) {
      if (uses[column.name] > 1) column.name = other_name(column);
    }
  };
  rename_shared([](const GradedColumn& column) { return column.heading; });
  const bool one_table = columns.front().header_line == columns.back().header_line;
  if (!one_table) {
    rename_shared([](const GradedColumn& column) {
      return fmt::format("{}@{}", column.name, column.header_line);
    });
  }
  rename_shared([](const GradedColumn& column) {
    return fmt::format("{}#{}", column.name, column.position + 1);
  });
}

}  // namespace

GradedFile grade_file(const GradeRequest& request) {
  auto names = Inputs::known_headings();
  for (auto& name : lattice_headings()) names.push_back(std::move(name));
  auto source = TableSource::open(request.table);
  Tables tables{request};
  TableReader first_pass{source, names, request.options, TableReader::Tables::several};
  do {
    if (first_pass.next()) tables.survey(first_pass);
  } while (first_pass.next_table());
  tables.require_usable();

  source.rewind();
  GradedFile graded{source.name(), request.rules};
  TableReader second_pass{source, names, request.options, TableReader::Tables::several};
  do {
    tables.judge(second_pass, graded);
  } while (second_pass.next_table());
  tables.finish(graded);
  name_uniquely(graded.columns);
  graded.passed_over = second_pass.passed_over();
  return graded;
}

}  // namespace ellcheck
