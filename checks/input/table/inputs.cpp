// The members of Inputs that turn what was written into values.

#include "checks/input/table/inputs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/catalogue/known_types.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

bool rounds_to_type(const NumberType& type, InputReading reading) {
  if (type == NumberType{} || reading == InputReading::exact) return false;
  return reading == InputReading::by_length || fits_double(type);
}

/// The nearest number of the type; nothing if that is an overflow or an underflow.
std::optional<InputPart> part_in_type(const WrittenReal& written, const NumberType& type) {
  const reference::Real number = read_in_type(written.text, type).value();
  if (written.notation == WrittenReal::Notation::not_finite) return InputPart{written.value};
  if (number.is_inf() || (number.is_zero() && !exact_value(written).is_zero())) return std::nullopt;
  const double nearest = number.to_double();
  return InputPart{nearest, number == nearest ? "" : hexadecimal_text(number)};
}

bool reads_as_double(const WrittenReal& number, bool among_doubles, InputReading reading) {
  if (number.notation == WrittenReal::Notation::not_finite) return true;
  if (reading != InputReading::by_length) return reading == InputReading::nearest_double;
  const bool is_long = number.is_decimal() && number.digits > digits_of_double;
  return (among_doubles || !is_long) && means_double(number);
}

/// In a cell, 2024-01-02 and 1/2/24 are dates that a spreadsheet has made of numbers.
bool may_be_formula_cell(const std::string& cell) {
  const auto has = [&cell](const char* piece) { return cell.find(piece) != std::string::npos; };
  const bool is_fraction =
      std::count(cell.begin(), cell.end(), '/') == 1 && ascii::is_digit(cell.back());
  return is_fraction || has("pi") || has("Pi") || has("\u03c0") || has("sqrt") || has("deg") ||
         has("\u00b0") || has(" - ") || has(" + ") || has(" * ") || has(" / ") || has(" ^ ");
}

}  // namespace

InputReading input_reading_named(std::string_view name) {
  return name == "exact"    ? InputReading::exact
         : name == "double" ? InputReading::nearest_double
                            : InputReading::by_length;
}

Inputs::Inputs(Assignments constants, ColumnPicker* columns, InputRules rules,
               FormulaReader formulas)
    : constants_{std::move(constants)},
      columns_{columns},
      rules_{rules},
      formulas_{std::move(formulas)} {}

WrittenInput Inputs::read_constant(std::string_view name) const {
  try {
    if (auto formula = formulas_ ? formulas_(constants_.text(name)) : std::nullopt) return *formula;
  } catch (const InputError& fault) {
    throw InputError{fmt::format("{}: {}", name, fault.what())};
  }
  return {constants_.number(name)};
}

WrittenRow Inputs::written(TableReader* reader) const {
  const auto formula_in = [&](const Column& column) -> std::optional<WrittenInput> {
    const std::string& cell = reader->cell(column.index);
    const bool is_formula = reader->is_defined(column.index) || may_be_formula_cell(cell);
    if (!formulas_ || column.imaginary || !is_formula) return std::nullopt;
    try {
      return formulas_(cell);
    } catch (const InputError& fault) {
      throw reader->error(column.index, fault.what());
    }
  };
  WrittenRow row;
  row.reserve(inputs_.size());
  for (const Input& input : inputs_) {
    auto formula = input.column ? formula_in(*input.column) : input.constant;
    row.push_back(formula ? std::move(*formula)
                          : WrittenInput{read_column(*reader, *input.column)});
  }
  return row;
}

void Inputs::Input::learn_from(const WrittenInput& cell) {
  const auto& [re, im] = cell.number;
  complex = complex || im;
  all_doubles = all_doubles && (cell.formula || (means_double(re) && (!im || means_double(*im))));
}

void Inputs::survey(const WrittenRow& row) {
  for (std::size_t i = 0; i < row.size(); ++i) inputs_[i].learn_from(row[i]);
}

Call Inputs::with_kind(Call call) const {
  call.type = rules_.type;
  call.complex = std::any_of(call.arguments.begin(), call.arguments.end(),
                             [this](std::size_t i) { return inputs_[i].complex; });
  if (call.function->always_complex) call.complex = true;
  return call;
}

InputRow Inputs::resolve(const WrittenRow& row, const InputRules& rules,
                         const TableReader* reader) const {
  InputRow values;
  values.reserve(row.size());
  for (const WrittenInput& cell : row) {
    const WrittenNumber& number = cell.number;
    const auto& formula = cell.formula;
    const Input& input = inputs_[values.size()];
    const auto refuse = [&](const std::string& cause) {
      return error(values.size(), reader, cause);
    };
    const bool degrees = input.unit == AngleUnit::degrees ||
                         (input.unit == AngleUnit::unstated && input.is_angle() && rules.degrees);
    if (degrees && formula && !formula->names_degrees()) {
      throw refuse(
          fmt::format("'{0}' may be in degrees or in radians; write ({0})deg, or do "
                      "without --degrees",
                      printable(formula->text, 60)));
    }
    // An angle is rounded only once it is in radians, and a modular angle once it is m.
    const bool rounds_later = degrees || (formula && input.name == "alpha");
    const bool keeps_formula =
        formula && (rounds_later || rules.reading != InputReading::nearest_double);
    const bool as_typed =
        rules.exact_constants && !input.column && rules.reading == InputReading::by_length;
    const InputReading reading =
        rounds_later || keeps_formula || as_typed ? InputReading::exact : rules.reading;
    const auto part = [&, among_doubles = input.all_doubles](const WrittenReal& x) -> InputPart {
      if (rounds_to_type(rules.type, reading)) {
        if (const auto rounded = part_in_type(x, rules.type)) return *rounded;
        throw refuse(fmt::format("'{}' is beyond the range of the type {}", printable(x.text, 60),
                                 name_of(rules.type)));
      }
      const bool as_double = reads_as_double(x, among_doubles, reading);
      if (x.out_of_range && as_double) {
        throw refuse(fmt::format("'{}' is beyond the range of doubles", printable(x.text, 60)));
      }
      return {x.value, as_double ? "" : x.text};
    };
    if (number.im && !input.complex) {
      throw refuse("the first complex value comes too late for a pipe; read from a file");
    }
    values.push_back({part(number.re), number.im ? part(*number.im) : InputPart{},
                      keeps_formula ? formula : nullptr, degrees && !formula});
  }
  return values;
}

InputError Inputs::error(std::size_t input, const TableReader* reader,
                         const std::string& cause) const {
  const auto& column = inputs_[input].column;
  return column && reader != nullptr ? reader->error(column->index, cause)
                                     : InputError{inputs_[input].name + ": " + cause};
}

std::string Inputs::describe(std::span<const std::size_t> which, const InputRow& row,
                             bool for_replay) const {
  const bool all_doubles =
      std::all_of(which.begin(), which.end(), [&](std::size_t i) { return row[i].is_double(); });
  const auto text = [&](const InputPart& part) {
    const bool misleads = for_replay && !all_doubles && part.digits.empty() &&
                          std::isfinite(part.value) &&
                          exact_value(read_real(part.text()).value()) != part.value;
    return misleads ? fmt::format("{:a}", part.value) : part.text();
  };
  std::vector<std::string> words;
  for (const std::size_t i : which) {
    std::string value = text(row[i].re);
    const std::string im = text(row[i].im);
    if (inputs_[i].complex) value += fmt::format("{}{}i", im.starts_with('-') ? "" : "+", im);
    if (row[i].degrees && inputs_[i].complex) value = fmt::format("({})", value);
    if (row[i].degrees) value += "deg";
    if (row[i].formula) value = row[i].formula->text;
    words.push_back(inputs_[i].name + "=" + shell_quote(value));
  }
  if (for_replay && all_doubles) words.emplace_back("--inputs double");
  return join(words, " ");
}

}  // namespace ellcheck
