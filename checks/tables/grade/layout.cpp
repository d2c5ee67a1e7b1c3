#include "checks/tables/grade/layout.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// Which of the columns named k or K hold the integral. The others may be the modulus.
ColumnPicker::Test integral_test(const ColumnPicker& picker, const Inputs& inputs,
                                 bool any_other_result) {
  const auto is_capital = [](const Heading& heading) { return heading.name == "K"; };
  if (inputs.has_parameter_besides_column_k()) {
    if (picker.has("K", is_capital) || any_other_result) return is_capital;
    return [](const Heading&) { return true; };
  }
  if (picker.has_exactly("k")) return is_capital;
  // A header in capitals: K, K(K).
  return [](const Heading& heading) { return !heading.is_plain(); };
}

InputError no_result(const ColumnPicker& picker) {
  const auto arguments = Inputs::known_headings();
  const auto columns = picker.left_over();
  std::string hint;
  std::size_t headed = 0;
  std::size_t named_k = 0;
  for (const std::size_t column : columns) {
    const std::string& heading = picker.heading(column).name;
    if (!heading.empty()) ++headed;
    if (heading == "K" || heading == "k") ++named_k;
    if (!hint.empty() || heading.size() < 2 || names_one_of(heading, arguments)) continue;
    hint = suggestion(heading, function_names());
    if (!hint.empty()) hint = fmt::format("; there is '{}'{}", printable(heading, 40), hint);
  }
  if (headed == 0) {
    return picker.error(
        fmt::format("there is no header; name the {} columns with --columns", columns.size()));
  }
  if (named_k > 1) hint = "; write k for the modulus and K for the integral";
  return picker.error("no column is named after a function, such as sn, K or wp" +
                      (hint.empty() ? "; name them with --columns" : hint));
}

}  // namespace

TableLayout find_layout(ColumnPicker& picker, Inputs& inputs) {
  TableLayout layout;
  const auto take = [&](const std::string& name, const ColumnPicker::Test& test) {
    const auto is_result = [&](const Heading& heading) {
      return test(heading) && inputs.can_call(name, heading.arguments);
    };
    for (const Column& column : picker.take_all(name, is_result)) {
      layout.functions.emplace_back(name, column, picker.label(column.index));
    }
  };
  for (const std::string& name : function_names()) {
    if (name == "K") continue;
    // A small d is far likelier dn, or a distance, than Legendre's D.
    take(name, [](const Heading& heading) { return heading.name != "d"; });
  }
  take("K", integral_test(picker, inputs, !layout.functions.empty()));
  for (const ResultColumn& column : layout.functions) {
    const Heading& heading = picker.heading(column.position());
    Call& call = layout.calls.emplace_back(inputs.find_call(column.name(), heading.arguments));
    if (heading.unit == AngleUnit::unstated) continue;
    call.gives_degrees = heading.unit == AngleUnit::degrees;
    if (call.gives_degrees && column.name() != "am") {
      throw picker.error(fmt::format(
          "the column {} is in degrees, which of the results only am can be", column.heading()));
    }
  }
  if (inputs.has("g2") || inputs.has("g3")) layout.lattice = take_lattice_columns(picker);
  if (!layout.lattice.empty()) {
    const std::string& first = layout.lattice.front().results.name();
    layout.invariants.arguments = {inputs.find("g2", first), inputs.find("g3", first)};
  } else if (layout.functions.empty()) {
    throw no_result(picker);
  }
  return layout;
}

}  // namespace ellcheck
