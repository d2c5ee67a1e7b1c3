#include "eval_output.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <numeric>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::cli {
namespace {

/// As in the table, and constants last.
std::vector<std::size_t> printing_order(const std::vector<Inputs::Input>& inputs) {
  std::vector<std::size_t> order(inputs.size());
  std::iota(order.begin(), order.end(), 0);
  const auto place = [&](std::size_t i) {
    return inputs[i].column ? inputs[i].column->index : max_columns;
  };
  std::stable_sort(order.begin(), order.end(),
                   [&](std::size_t a, std::size_t b) { return place(a) < place(b); });
  return order;
}

std::vector<std::string> eval_headings(const EvaluatedRows& batch) {
  std::vector<std::string> headings;
  const auto add = [&](std::string_view name, bool complex) {
    headings.push_back(fmt::format("{}{}", name, complex ? "_re" : ""));
    if (complex) headings.push_back(fmt::format("{}_im", name));
  };
  const auto& inputs = batch.inputs.all();
  for (const std::size_t i : printing_order(inputs)) {
    add(inputs[i].name + (inputs[i].unit == AngleUnit::degrees ? "_deg" : ""), inputs[i].complex);
  }
  for (const Call& call : batch.calls) add(call.function->name, call.complex);
  return headings;
}

/// JSON has no NaN, infinity, hexadecimal or complex number, so those are strings.
std::string json_number(const std::string& text) {
  const auto first = text.find_first_not_of('-');
  const bool padded =
      text[first] == '0' && text.find_first_of("0123456789", first + 1) == first + 1;
  const bool plain = text.find_first_not_of("0123456789.e+-") == std::string::npos && !padded;
  return plain ? text : '"' + text + '"';
}

/// In a table, a short decimal means a double. Beside columns that are read so, an exact constant
/// gets zeros until it no longer can.
std::string cell_text(const InputPart& part, bool is_constant_beside_columns) {
  const auto number = is_constant_beside_columns ? read_real(part.digits) : std::nullopt;
  if (!number || !number->is_decimal() || exact_value(*number) == number->value ||
      !means_double(*number)) {
    return part.text();
  }
  std::string text = part.digits;
  const bool has_point = text.find('.') != text.npos;
  return text.insert(std::min(text.find('e'), text.size()),
                     (has_point ? "" : ".") + std::string(digits_of_double + 2, '0'));
}

void print_point(const EvaluatedRows& batch) {
  for (std::size_t c = 0; c < batch.calls.size(); ++c) {
    if (batch.calls.size() > 1) fmt::print("{} = ", batch.calls[c].function->name);
    fmt::print("{}\n", batch.answers[c].front().text());
  }
}

}  // namespace

void EvalOutput::append_line(const std::vector<std::string>& cells, std::string& text) const {
  if (format_ == "json") text += !is_table_ ? "{" : any_row_ ? ",\n{" : "[\n{";
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const bool last = i + 1 == cells.size();
    if (format_ == "json") {
      text += fmt::format("\"{}\": {}{}", headings_[i], json_number(cells[i]), last ? "}" : ", ");
    } else if (format_ == "text") {
      text += last ? cells[i] + '\n' : fmt::format("{:24} ", cells[i]);
    } else {
      text.append(cells[i]).push_back(last ? '\n' : ',');
    }
  }
}

void EvalOutput::print(const EvaluatedRows& batch) {
  if (format_ == "text" && !is_table_) return print_point(batch);
  std::string text;
  if (headings_.empty()) {
    headings_ = eval_headings(batch);
    if (format_ != "json") append_line(headings_, text);
  }
  const auto& inputs = batch.inputs.all();
  const auto order = printing_order(inputs);
  std::vector<std::string> cells;
  for (std::size_t r = 0; r < batch.rows.size(); ++r) {
    cells.clear();
    for (const std::size_t i : order) {
      const bool beside_columns = !inputs[i].column && inputs[order.front()].column;
      cells.push_back(cell_text(batch.rows[r][i].re, beside_columns));
      if (inputs[i].complex) cells.push_back(cell_text(batch.rows[r][i].im, beside_columns));
    }
    for (std::size_t c = 0; c < batch.calls.size(); ++c) {
      const Answer& answer = batch.answers[c][r];
      cells.push_back(batch.calls[c].complex ? answer.re : answer.text());
      if (batch.calls[c].complex) cells.push_back(answer.im);
    }
    append_line(cells, text);
    any_row_ = true;
  }
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) {
    throw RunError{"cannot write to standard output"};
  }
}

void EvalOutput::finish() const {
  if (format_ == "json") fmt::print("{}", is_table_ ? "\n]\n" : "\n");
}

}  // namespace ellcheck::cli
