#include "checks/tables/grade/table_grader.hpp"

#include <algorithm>
#include <reference/lattice.hpp>

#include "checks/catalogue/truth.hpp"
#include "checks/tables/eval/evaluation.hpp"
#include "checks/tables/eval/parallel_rows.hpp"
#include "checks/tables/eval/true_values.hpp"
#include "checks/tables/eval/typed_values.hpp"

namespace ellcheck {

TableGrader::TableGrader(const GradeRequest& request, const TableReader& reader)
    : request_{&request},
      header_line_{reader.header_line()},
      picker_{reader},
      inputs_{Assignments{request.constants}, &picker_, request.rules.inputs, read_formula},
      layout_{find_layout(picker_, inputs_)},
      used_{picker_.taken()},
      leaves_columns_{!picker_.left_over().empty()},
      printings_(inputs_.all().size()),
      read_exactly_(inputs_.all().size()),
      conventions_{request.convention ? Conventions{request.convention} : usual_conventions()} {
  for (ResultColumn& column : layout_.functions) column.set_type(request.rules.inputs.type);
  for (LatticeColumn& column : layout_.lattice) column.results.set_type(request.rules.inputs.type);
  layout_.invariants.type = request.rules.inputs.type;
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

void TableGrader::make_records() {
  int digits = request_->rules.digits.value_or(0);
  for (const ResultColumn& column : layout_.functions) digits = std::max(digits, column.digits());
  for (const auto& column : layout_.lattice) digits = std::max(digits, column.results.digits());
  bits_ =
      std::max(truth_bits_for(request_->rules.inputs.type), reference::bits_for_digits(digits + 8));
  for (std::size_t c = 0; c < layout_.calls.size(); ++c) {
    layout_.calls[c] = inputs_.with_kind(layout_.calls[c]);
    records_.emplace_back(
        ColumnObserver{&inputs_, &printings_, &layout_.functions[c], layout_.calls[c], bits_},
        nullptr, *request_);
  }
  for (const ConventionPtr& convention : conventions_) {
    for (const LatticeColumn& column : layout_.lattice) {
      records_.emplace_back(
          ColumnObserver{&inputs_, &printings_, &column.results, layout_.invariants, bits_},
          convention, *request_);
    }
  }
}

std::uint64_t TableGrader::observe(TableReader& reader) {
  if (records_.empty()) make_records();
  constexpr reference::Bits bits_in_batch = 300'000;  // a few thousand doubles
  const auto batch = static_cast<std::size_t>(
      std::max<reference::Bits>(8, bits_in_batch / bits_ / std::ssize(records_)));
  std::uint64_t count = 0;
  std::vector<Row> rows;
  for (bool more = true; more; rows.clear()) {
    while (rows.size() < batch && (more = reader.next())) rows.push_back(read_row(reader));
    for_each_row(rows.size(), [&](std::size_t r) { observe_row(rows[r]); });
    for (const Row& row : rows) {
      for (std::size_t t = 0; t < records_.size(); ++t) records_[t].add(row.given, row.results[t]);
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
  row.results.resize(records_.size());
  for (std::size_t t = 0; t < records_.size(); ++t) {
    row.results[t].got = t < distinct ? records_[t].observer().column->read(reader)
                                      : row.results[t - layout_.lattice.size()].got;
  }
  return row;
}

void TableGrader::observe_row(Row& row) const {
  const InputRow& values = row.given.values;
  auto truths = settle_calls(layout_.calls, values, bits_);
  if (const auto& g = layout_.invariants.arguments; !g.empty()) {
    const reference::Bits bits = 3 * bits_;  // a root moves by a cube root of their error at most
    const auto more = lattice_truths(layout_.lattice, conventions_, values[g[0]].exact(bits),
                                     values[g[1]].exact(bits), bits_);
    truths.insert(truths.end(), more.begin(), more.end());
  }
  for (std::size_t t = 0; t < truths.size(); ++t) {
    Seen& seen = row.results[t];
    seen = records_[t].observer().observe(row.given, request_->rules, std::move(seen.got),
                                          std::move(truths[t]));
  }
}

std::vector<std::size_t> TableGrader::best_conventions(bool of_basis) const {
  const std::size_t width = layout_.lattice.size();
  std::vector<std::uint64_t> misfits(conventions_.size());
  for (std::size_t i = 0; i < width * misfits.size(); ++i) {
    if (layout_.lattice[i % width].quantity.of_basis != of_basis) continue;
    misfits[i / width] += records_[layout_.calls.size() + i].rows_not_passed();
  }
  std::vector<std::size_t> best;
  for (std::size_t n = 0; n < misfits.size(); ++n) {
    if (misfits[n] == std::ranges::min(misfits)) best.push_back(n);
  }
  return best;
}

std::vector<const ColumnRecord*> TableGrader::columns() const {
  const std::size_t width = layout_.lattice.size();
  std::vector<const ColumnRecord*> columns;
  columns.reserve(layout_.calls.size());
  for (std::size_t c = 0; c < layout_.calls.size(); ++c) columns.push_back(&records_[c]);
  for (std::size_t c = 0; c < width; ++c) {
    const std::size_t best = best_conventions(layout_.lattice[c].quantity.of_basis).front();
    columns.push_back(&records_[layout_.calls.size() + best * width + c]);
  }
  std::ranges::sort(columns, {}, &ColumnRecord::position);
  return columns;
}

void TableGrader::add_to(Results& results) const {
  for (const ColumnRecord* record : columns()) {
    results.cells.push_back(record->cell());
    TableColumn& figures = results.table->columns.emplace_back(record->figures());
    figures.header_line = header_line_;
    for (const auto& [column, quantity] : layout_.lattice) {
      if (&column != record->observer().column) continue;
      for (const std::size_t n : best_conventions(quantity.of_basis))
        figures.conventions.push_back(conventions_[n]->name);
    }
  }
  std::vector<std::string>& exact = results.table->exact_inputs;
  for (std::size_t i = 0; i < read_exactly_.size(); ++i) {
    const std::string& name = inputs_.all()[i].name;
    if (read_exactly_[i] && std::ranges::count(exact, name) == 0) exact.push_back(name);
  }
}

}  // namespace ellcheck
