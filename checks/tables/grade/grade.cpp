// Advice is a second request, and is given only once the whole file has been graded by it.

#include "checks/tables/grade/grade.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "checks/judge/provenance.hpp"
#include "checks/model/verdict_count.hpp"
#include "checks/tables/grade/file_grader.hpp"

namespace ellcheck {
namespace {

std::optional<Results> try_request(const GradeRequest& request, TableSource& source) {
  try {
    source.rewind();
    return FileGrader{request, source}.results();
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// The command with names for the columns that have none, if it then judges them all.
std::string proposed_command(GradeRequest request, TableSource& source,
                             const ColumnProposal& proposal) {
  if (proposal.columns.empty()) return "";
  request.options.columns = proposal.columns;
  request.rules.inputs.degrees = request.rules.inputs.degrees || proposal.degrees;
  const auto tried = try_request(request, source);
  const auto is_whole = [](const AccountLine& line) {
    return line.item != Item::column || line.judged + line.set_aside == line.given;
  };
  return tried && std::ranges::all_of(tried->account, is_whole) ? request.command_for(request) : "";
}

bool has_failure(const Results& results) { return verdict_of(results) == Verdict::fail; }

/// A cause that is a way to read the table counts only if that mends most of the column. Rounded
/// inputs excuse so much that they must mend everything, or they might hide what is left.
bool is_mended(std::size_t column, const Cause& cause, const Results& before,
               const Results& after) {
  return 2 * after.table->columns[column].failing <= before.table->columns[column].failing &&
         (cause.rules.rounded == RoundedInputs::none || !has_failure(after));
}

void add_causes(const GradeRequest& request, TableSource& source, const FileGrader& grader,
                Results& results) {
  std::map<std::string, std::optional<Results>> tried;
  const auto columns = grader.columns();
  for (std::size_t c = 0; c < columns.size(); ++c) {
    Cell& cell = results.cells[c];
    if (cell.verdict != Verdict::fail) continue;
    const std::optional<Cause> cause = columns[c]->cause();
    if (cause && cause->option.empty()) cell.diagnosis = cause->description;
    if (!cause || cause->option.empty()) continue;
    GradeRequest other = request;
    other.rules = cause->rules;
    if (!tried.contains(cause->option)) tried[cause->option] = try_request(other, source);
    const std::optional<Results>& after = tried[cause->option];
    if (!after || !is_mended(c, *cause, results, *after)) continue;
    // More digits than a double has do not fit the inputs as they are written by chance.
    if (columns[c]->is_long() && request.rules.inputs.reading == InputReading::by_length &&
        other.rules.inputs.reading == InputReading::exact && !has_failure(*after)) {
      results = *after;
      return;
    }
    cell.diagnosis = cause->description;
    if (results.table->suggestion.empty()) results.table->suggestion = request.command_for(other);
  }
}

}  // namespace

Results grade_file(const GradeRequest& request) {
  auto source = TableSource::open(request.table);
  std::optional<FileGrader> grader;
  try {
    grader.emplace(request, source);
  } catch (const UnnamedColumns& refusal) {
    const std::string command = proposed_command(request, source, refusal.proposal);
    const std::string remark = command.empty() ? refusal.proposal.remark
                                               : fmt::format("this fits --columns {}, so try: {}",
                                                             refusal.proposal.columns, command);
    throw InputError{fmt::format("{}{}{}", refusal.what(), remark.empty() ? "" : "; ", remark)};
  }
  Results results = grader->results();
  results.table->suggestion = proposed_command(request, source, grader->proposal());
  add_causes(request, source, *grader, results);
  for (const Cell& cell : results.cells) {
    if (cell.diagnosis.empty()) continue;
    results.findings.push_back(
        {cell.candidate, cell.row, cell.diagnosis, results.table->suggestion});
  }
  auto candidates = std::move(results.provenance.candidates);
  results.provenance = provenance_of_command(request.command_for(request));
  results.provenance.candidates = std::move(candidates);
  return results;
}

}  // namespace ellcheck
