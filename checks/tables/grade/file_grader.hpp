#pragma once

#include <map>
#include <memory>
#include <vector>

#include "checks/judge/account.hpp"
#include "checks/tables/grade/proposal.hpp"
#include "checks/tables/grade/table_grader.hpp"

namespace ellcheck {

/// It is not clear what the columns of a table are.
struct UnnamedColumns : InputError {
  UnnamedColumns(const std::string& cause, ColumnProposal found)
      : InputError{cause}, proposal{std::move(found)} {}
  ColumnProposal proposal;
};

/// Reads all the tables of a file twice, and accounts for their columns and lines.
class FileGrader {
 public:
  /// Throws InputError, and UnnamedColumns if no table has anything to judge.
  FileGrader(const GradeRequest& request, TableSource& source);

  /// Without causes or advice.
  [[nodiscard]] Results results() const;
  /// One for each cell of the results.
  [[nodiscard]] std::vector<const ColumnRecord*> columns() const;
  /// Names for the columns that nothing uses, if the file is one table.
  [[nodiscard]] ColumnProposal proposal() const;

 private:
  /// All the rows that stand under the same headings.
  struct Table {
    ColumnProposer proposer;
    std::unique_ptr<TableGrader> grader;
    std::string refusal;  ///< Why there is no grader.
  };

  void survey(TableReader& reader);
  void require_usable() const;
  void observe(TableReader& reader);

  const GradeRequest* request_;
  std::string name_;
  std::vector<Table> tables_;
  std::map<std::vector<std::string>, std::size_t> places_;
  std::uint64_t rows_ = 0;
  Account account_;
};

}  // namespace ellcheck
