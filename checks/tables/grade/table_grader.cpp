#include "checks/tables/grade/table_grader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <reference/lattice.hpp>

#include "checks/catalogue/truth.hpp"
#include "checks/support/text.hpp"
#include "checks/tables/eval/evaluation.hpp"
#include "checks/tables/eval/parallel_rows.hpp"
#include "checks/tables/eval/true_values.hpp"
#include "checks/tables/eval/typed_values.hpp"

namespace ellcheck {
namespace {

void add_once(std::vector<std::string>& list, const std::string& entry) {
  if (std::count(list.begin(), list.end(), entry) == 0) list.push_back(entry);
}

}  // namespace

TableGrader::TableGrader(const GradeRequest& request, const TableReader& reader)
    : request_{&request},
      header_line_{reader.header_line()},
      picker_{reader},
      inputs_{Assignments{request.constants}, &picker_, request.rules.inputs, read_formula},
      layout_{find_layout(picker_, inputs_)},
      unused_{unused_columns(reader, picker_)},
      printings_(inputs_.all().size()),
      read_exactly_(inputs_.all().size()),
      conventions_{reference::convention_names.begin(),
                   reference::convention_names.begin() + reference::usual_conventions} {
  if (!request.convention.empty()) conventions_ = {request.convention};
  for (ResultColumn& column : layout_.functions) column.set_type(request.rules.inputs.type);
  for (LatticeColumn& column : layout_.lattice) column.results.set_type(request.rules.inputs.type);
  require_sure_modulus(inputs_, layout_.calls, picker_, unused_);
  // Beside K and no F, an angle is likelier the modular angle than the amplitude of E.
  const auto has_result = [this](std::string_view name) {
    return std::any_of(layout_.functions.begin(), layout_.functions.end(),
                       [name](const ResultColumn& column) { return column.name() == name; });
  };
  const bool has_amplitude = std::any_of(unused_.begin(), unused_.end(), [](const auto& column) {
    return column.role == UnusedColumn::Role::amplitude;
  });
  const std::string doubt = doubt_about_amplitude(layout_.calls, unused_);
  if (has_amplitude && !doubt.empty() && !has_result("K")) throw picker_.error(doubt);
}

bool TableGrader::has_angle() const { return uses_angle(inputs_, layout_.calls); }

void TableGrader::survey(TableReader& reader) {
  const WrittenRow row = inputs_.written(&reader);
  inputs_.survey(row);
  for (std::size_t i = 0; i < row.size(); ++i) {
    if (inputs_.all()[i].column) printings_[i].survey(row[i]);
  }
  for (ResultColumn& column : layout_.functions) column.survey(reader);
  for (LatticeColumn& column : layout_.lattice) column.results.survey(reader);
}

void TableGrader::make_tallies() {
  int digits = request_->rules.digits.value_or(0);
  for (const ResultColumn& column : layout_.functions) digits = std::max(digits, column.digits());
  for (const auto& column : layout_.lattice) digits = std::max(digits, column.results.digits());
  bits_ =
      std::max(truth_bits_for(request_->rules.inputs.type), reference::bits_for_digits(digits + 3));
  for (std::size_t c = 0; c < layout_.calls.size(); ++c) {
    layout_.calls[c] = inputs_.with_kind(layout_.calls[c]);
    tallies_.emplace_back(
        ColumnJudge{&inputs_, &printings_, &layout_.functions[c], layout_.calls[c], bits_}, "",
        *request_);
  }
  for (const std::string& convention : conventions_) {
    for (const LatticeColumn& column : layout_.lattice) {
      tallies_.emplace_back(
          ColumnJudge{&inputs_, &printings_, &column.results, layout_.invariants, bits_},
          convention, *request_);
    }
  }
}

std::uint64_t TableGrader::judge(TableReader& reader) {
  if (tallies_.empty()) make_tallies();
  constexpr reference::Bits bits_in_batch = 300'000;  // a few thousand doubles
  const auto batch = static_cast<std::size_t>(
      std::max<reference::Bits>(8, bits_in_batch / bits_ / std::ssize(tallies_)));
  std::uint64_t count = 0;
  std::vector<Row> rows;
  for (bool more = true; more; rows.clear()) {
    while (rows.size() < batch && (more = reader.next())) rows.push_back(read_row(reader));
    for_each_row(rows.size(), [&](reference::Evaluator& evaluator, std::size_t r) {
      judge_row(evaluator, rows[r]);
    });
    for (const Row& row : rows) {
      for (std::size_t t = 0; t < tallies_.size(); ++t) tallies_[t].add(row.given, row.results[t]);
    }
    count += rows.size();
  }
  return count;
}

TableGrader::Row TableGrader::read_row(TableReader& reader) {
  Row row{{reader.line(), inputs_.written(&reader)}};
  InputRow& values = row.given.values;
  const InputRules& rules = request_->rules.inputs;
  const bool in_type = rules.type != NumberType{} && rules.reading != InputReading::exact;
  values = inputs_.resolve(row.given.written, rules, &reader);
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (!values[i].is_double() && !in_type) read_exactly_[i] = true;
  }
  for (const std::size_t i : layout_.invariants.arguments) {
    const reference::Exact invariant = values[i].exact(bits_);
    if (invariant.is_real() && invariant.is_finite()) continue;
    throw inputs_.error(i, &reader, "roots and periods need real, finite invariants");
  }
  const std::size_t distinct = layout_.functions.size() + layout_.lattice.size();
  row.results.resize(tallies_.size());
  for (std::size_t t = 0; t < tallies_.size(); ++t) {
    row.results[t].got = t < distinct ? tallies_[t].judge().column->read(reader)
                                      : row.results[t - layout_.lattice.size()].got;
  }
  return row;
}

void TableGrader::judge_row(reference::Evaluator& evaluator, Row& row) const {
  const InputRow& values = row.given.values;
  auto truths = settle_calls(evaluator, layout_.calls, values, bits_);
  if (const auto& g = layout_.invariants.arguments; !g.empty()) {
    const reference::Bits bits = 3 * bits_;  // a root moves by a cube root of their error at most
    const auto more = lattice_truths(layout_.lattice, conventions_, values[g[0]].exact(bits),
                                     values[g[1]].exact(bits), bits_);
    truths.insert(truths.end(), more.begin(), more.end());
  }
  for (std::size_t t = 0; t < truths.size(); ++t) {
    row.results[t].truth = std::move(truths[t]);
    tallies_[t].judge().judge(evaluator, row.given, request_->rules, row.results[t]);
  }
}

void TableGrader::finish_lattice(bool of_basis, std::vector<GradedColumn>& graded) const {
  const std::size_t width = layout_.lattice.size();
  const auto tally = [&](std::size_t convention, std::size_t column) -> const ColumnTally& {
    return tallies_[layout_.calls.size() + convention * width + column];
  };
  std::vector<std::size_t> group;
  std::vector<std::uint64_t> misfits(conventions_.size());
  for (std::size_t c = 0; c < width; ++c) {
    if (layout_.lattice[c].quantity.of_basis != of_basis) continue;
    group.push_back(c);
    for (std::size_t n = 0; n < misfits.size(); ++n) misfits[n] += tally(n, c).rows_not_passed();
  }
  const auto best = std::min_element(misfits.begin(), misfits.end());
  for (const std::size_t c : group) {
    graded.push_back(tally(static_cast<std::size_t>(best - misfits.begin()), c).finish());
    for (std::size_t n = 0; n < misfits.size(); ++n) {
      if (misfits[n] == *best) graded.back().conventions.push_back(conventions_[n]);
    }
  }
}

void TableGrader::finish(GradedFile& graded) const {
  std::vector<GradedColumn> columns;
  for (std::size_t c = 0; c < layout_.calls.size(); ++c) columns.push_back(tallies_[c].finish());
  for (const bool of_basis : {false, true}) finish_lattice(of_basis, columns);
  std::sort(columns.begin(), columns.end(),
            [](const GradedColumn& a, const GradedColumn& b) { return a.position < b.position; });
  for (GradedColumn& column : columns) {
    column.header_line = header_line_;
    graded.columns.push_back(std::move(column));
  }
  for (std::size_t i = 0; i < read_exactly_.size(); ++i) {
    if (read_exactly_[i]) add_once(graded.exact_inputs, inputs_.all()[i].name);
  }
  for (const auto& [label, role] : unused_) {
    add_once(graded.ignored, label);
    if (role != UnusedColumn::Role::result) continue;
    graded.unjudged.push_back(
        {"table", "the column " + label,
         fmt::format("it seems to hold results, but its heading is not understood; name the "
                     "function, as in --columns {}, or skip it with --columns {}",
                     shell_quote("FUNCTION=" + label), shell_quote("_=" + label))});
  }
  if (const auto doubt = doubt_about_amplitude(layout_.calls, unused_); !doubt.empty()) {
    add_once(graded.assumptions, doubt);
  }
}

}  // namespace ellcheck
