#include "checks/candidates/exec/exchange.hpp"

#include <fmt/format.h>

#include <cstring>

#include "checks/candidates/real_answers.hpp"
#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/labels.hpp"
#include "checks/input/table/columns.hpp"
#include "checks/support/text.hpp"

#include "checks/candidates/exec/isolation.hpp"

namespace ellcheck {
namespace {

using Kind = Malfunction::Kind;

std::optional<Malfunction> malfunction_of(const ProcessResult& run) {
  const std::string said = run.last_error_line();
  switch (run.end) {
    case ProcessResult::End::timed_out:
      return Malfunction{Kind::hung, "hung, and was stopped at the timeout", ""};
    case ProcessResult::End::flooded:
      return Malfunction{Kind::garbled, "flooded its output, and was stopped", ""};
    case ProcessResult::End::signalled:
      return Malfunction{Kind::crashed, fmt::format("crashed ({})", strsignal(run.code)), said};
    case ProcessResult::End::exited:
    case ProcessResult::End::waiting:
      break;
  }
  if (run.could_not_start()) {
    return Malfunction{Kind::crashed, "could not be started", said};
  }
  if (run.code != 0) {
    return Malfunction{Kind::declined, fmt::format("exited with status {}", run.code), said};
  }
  if (run.output.find_first_not_of(" \t\r\n") == std::string::npos) {
    return Malfunction{Kind::declined, "printed nothing", said};
  }
  return std::nullopt;
}

/// The table reader limits exponents. A program with a wider range may print 1e49081298259, which
/// as a double is an overflow.
std::optional<Reply> read_extreme(TableReader& reader, const Column& column,
                                  const NumberType& type) {
  const auto read_part = [&](std::size_t index) {
    return read_in_type(std::string{reader.cell(index)}, type);
  };
  const auto real = read_part(column.index);
  const auto imaginary = column.imaginary ? read_part(*column.imaginary) : reference::Real{};
  if (!real || !imaginary) return std::nullopt;
  return Reply::of({*real, *imaginary}, type);
}

Reply reply_in_type(const WrittenNumber& number, const NumberType& type) {
  if (type == NumberType{}) return {number.value()};
  const auto part = [&](const WrittenReal& written) {
    return read_in_type(written.text, type).value();
  };
  return Reply::of({part(number.re), number.im ? part(*number.im) : reference::Real{}}, type);
}

Reply read_reply(TableReader& reader, const Column& column, const Function& function,
                 const Point& point) {
  try {
    const Reply reply = reply_in_type(read_column(reader, column), point.type);
    return is_label(function) ? reply : as_real_answer(reply, point);
  } catch (const InputError&) {
    if (const auto reply = read_extreme(reader, column, point.type)) return *reply;
    const bool in_real_part = !column.imaginary || !read_real(reader.cell(column.index));
    const auto& cell = reader.cell(in_real_part ? column.index : *column.imaginary);
    const Malfunction rubbish{Kind::garbled, "printed rubbish",
                              fmt::format("'{}' is not a number", printable(cell, 60))};
    return refusal_for(rubbish, "at", function, point);
  }
}

std::optional<Malfunction> read_answer(std::string output, const Functions& functions,
                                       std::span<const Point> points, Replies& replies) {
  const Function& first = *functions.front();
  std::vector<std::string> names;
  for (const Function* function : functions) names.emplace_back(function->name);
  for (std::size_t i = 0; i < first.arguments.size(); ++i) {
    names.emplace_back(first.argument_name(i, points.front().form));
  }
  auto source = TableSource::from_text(std::move(output), "its output");
  TableReader reader{source, names};
  ColumnPicker picker{reader};
  if (points.front().form == ParameterForm::k && picker.has_exactly("k")) {
    static_cast<void>(picker.take("k"));  // so that the echoed modulus is not read as K
  }
  std::vector<Column> columns;
  for (const Function* function : functions) {
    const auto column = picker.take(function->name);
    if (!column) {
      return Malfunction{Kind::declined, "lacks the function",
                         fmt::format("its output has no column {}", function->name)};
    }
    columns.push_back(*column);
  }
  replies.resize(functions.size());
  std::size_t rows = 0;
  for (; reader.next(); ++rows) {
    for (std::size_t f = 0; f < columns.size() && rows < points.size(); ++f) {
      replies[f].push_back(read_reply(reader, columns[f], *functions[f], points[rows]));
    }
  }
  if (rows == points.size()) return std::nullopt;
  return Malfunction{Kind::garbled,
                     fmt::format("returned too {} rows", rows < points.size() ? "few" : "many"),
                     fmt::format("{} for {}", rows, points.size())};
}

}  // namespace

std::string question_table(const Function& function, std::span<const Point> points) {
  const std::size_t count = function.arguments.size();
  const Point& first = points.front();
  std::string table;
  std::vector<bool> complex;
  for (std::size_t i = 0; i < count; ++i) {
    const auto is_complex = [i](const Point& point) { return point.is_complex(i); };
    complex.push_back(std::any_of(points.begin(), points.end(), is_complex));
    const auto name = function.argument_name(i, first.form);
    table += complex[i] ? fmt::format("{0}_re,{0}_im", name) : std::string{name};
    table += i + 1 < count ? ',' : '\n';
  }
  for (const Point& point : points) {
    for (std::size_t i = 0; i < count; ++i) {
      table += input_text(point.arguments[i], point.type);
      if (complex[i]) table += ',' + input_text(point.at(i).imag(), point.type);
      table += i + 1 < count ? ',' : '\n';
    }
  }
  return table;
}

Exchange read_exchange(const ProcessResult& run, const Functions& functions,
                       std::span<const Point> points) {
  Exchange result{{}, malfunction_of(run)};
  if (result.malfunction) return result;
  try {
    result.malfunction = read_answer(run.output, functions, points, result.replies);
  } catch (const NoRows& error) {
    result.malfunction = {Kind::garbled, "returned too few rows", error.what()};
  } catch (const InputError& error) {
    result.malfunction = {Kind::garbled, "printed rubbish", error.what()};
  }
  if (result.malfunction) result.replies.clear();
  return result;
}

}  // namespace ellcheck
