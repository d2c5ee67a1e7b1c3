#include "vectors_output.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "checks/catalogue/known_types.hpp"
#include "checks/judge/reply.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::cli {
namespace {

using Texts = std::vector<std::string>;

/// One function's vectors as named columns of real numbers.
struct VectorTable {
  std::string id;  ///< Names it in code: "E_incomplete".
  Texts inputs;
  Texts values;  ///< The function's name, or its two parts.
  Texts ends;
  std::vector<Texts> rows;

  [[nodiscard]] Texts headings() const {
    Texts all = inputs;
    all.insert(all.end(), values.begin(), values.end());
    all.insert(all.end(), ends.begin(), ends.end());
    return all;
  }
};

void add_heading(Texts& headings, std::string_view name, bool complex) {
  headings.push_back(fmt::format("{}{}", name, complex ? "_re" : ""));
  if (complex) headings.push_back(fmt::format("{}_im", name));
}

VectorTable table_of(const TestVectors& set, const NumberType& type) {
  const Function& function = *set.function;
  const Point& first = set.rows.front().point;
  VectorTable table{std::string{function.id}};
  std::replace(table.id.begin(), table.id.end(), '-', '_');
  table.rows.resize(set.rows.size());
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    const bool complex = std::any_of(set.rows.begin(), set.rows.end(), [i](const TestVector& row) {
      return row.point.is_complex(i);
    });
    add_heading(table.inputs, function.argument_name(i, first.form), complex);
    for (std::size_t r = 0; r < set.rows.size(); ++r) {
      const std::complex<double> argument = set.rows[r].point.at(i);
      table.rows[r].push_back(input_text(argument.real(), type));
      if (complex) table.rows[r].push_back(input_text(argument.imag(), type));
    }
  }
  const auto part_text = [&](const reference::Real& part) {
    return number_text({part, reference::Real{}}, type, false);
  };
  add_heading(table.values, function.name, first.is_complex());
  add_heading(table.ends, "low", first.is_complex());
  add_heading(table.ends, "high", first.is_complex());
  for (std::size_t r = 0; r < set.rows.size(); ++r) {
    const AllowedRange& allowed = set.rows[r].allowed;
    for (const reference::Complex* number : {&allowed.nearest, &allowed.low, &allowed.high}) {
      table.rows[r].push_back(part_text(number->re));
      if (first.is_complex()) table.rows[r].push_back(part_text(number->im));
    }
  }
  return table;
}

/// The tables share their columns, and a row leaves those of the other functions empty.
std::string vectors_csv(const std::vector<VectorTable>& tables) {
  Texts columns;
  for (const auto part : {&VectorTable::inputs, &VectorTable::values, &VectorTable::ends}) {
    for (const VectorTable& table : tables) {
      for (const std::string& name : table.*part) {
        if (std::count(columns.begin(), columns.end(), name) == 0) columns.push_back(name);
      }
    }
  }
  std::string text = join(columns, ",") + '\n';
  for (const VectorTable& table : tables) {
    const Texts own = table.headings();
    for (const Texts& row : table.rows) {
      Texts cells(columns.size());
      for (std::size_t i = 0; i < own.size(); ++i) {
        cells[std::find(columns.begin(), columns.end(), own[i]) - columns.begin()] = row[i];
      }
      text += join(cells, ",") + '\n';
    }
  }
  return text;
}

using Spelling = std::function<std::string(const std::string&)>;

std::string spelt(Texts texts, const Spelling& spell) {
  for (std::string& text : texts) text = spell(text);
  return join(texts, ", ");
}

std::string in_quotes(const std::string& text) { return '"' + text + '"'; }
bool is_a_word(const std::string& number) { return number.ends_with("inf") || number == "nan"; }
/// "-0" is an integer in each of these languages, and would lose its sign.
std::string with_point(const std::string& number) {
  return number.find_first_of(".e") == std::string::npos ? number + ".0" : number;
}

std::string vectors_json(const std::vector<VectorTable>& tables, const VectorFile& file) {
  Texts rows;
  for (std::size_t t = 0; t < tables.size(); ++t) {
    const Texts headings = tables[t].headings();
    for (const Texts& row : tables[t].rows) {
      Texts members{fmt::format(R"("function": "{}")", file.sets[t].function->name)};
      for (std::size_t i = 0; i < row.size(); ++i) {
        const bool is_text = is_a_word(row[i]) || !fits_double(file.type);
        members.push_back(fmt::format(R"("{}": {})", headings[i],
                                      is_text ? in_quotes(row[i]) : with_point(row[i])));
      }
      rows.push_back("  {" + join(members, ", ") + '}');
    }
  }
  return "[\n" + join(rows, ",\n") + "\n]\n";
}

std::string preamble(const VectorFile& file, std::string_view comment) {
  return fmt::format(
      "{0} Test vectors from 'ellcheck vectors', for the type {1}. A row has the inputs, the "
      "nearest\n"
      "{0} value, and the range from low to high that the grade '{2}' allows. NaN: no number is "
      "right.\n",
      comment, name_of(file.type), name_of(file.grade));
}

std::string vectors_python(const std::vector<VectorTable>& tables, const VectorFile& file) {
  const Spelling literal = [&](const std::string& number) {
    if (!fits_double(file.type)) return in_quotes(number);
    return is_a_word(number) ? fmt::format("float({})", in_quotes(number)) : with_point(number);
  };
  std::string text = preamble(file, "#");
  for (const VectorTable& table : tables) {
    text += fmt::format("\n{0}_columns = ({1})\n{0}_vectors = [\n", table.id,
                        spelt(table.headings(), in_quotes));
    for (const Texts& row : table.rows) text += fmt::format("    ({}),\n", spelt(row, literal));
    text += "]\n";
  }
  return text;
}

/// The type's name in C, and the suffix of its literals.
std::pair<std::string, std::string> c_type(const NumberType& type) {
  if (type == float_type) return {"float", "f"};
  if (type == NumberType{}) return {"double", ""};
  if (type == long_double_type) return {"long double", "L"};
  if (type == float128_type) return {"__float128", "Q"};
  throw InputError{fmt::format("C has no type of {} bits; take another --format", type.precision)};
}

std::string vectors_c(const std::vector<VectorTable>& tables, const VectorFile& file) {
  const auto type = c_type(file.type);
  const Spelling literal = [&](const std::string& number) -> std::string {
    if (!is_a_word(number)) return with_point(number) + type.second;
    return number == "nan" ? "NAN" : number == "inf" ? "INFINITY" : "-INFINITY";
  };
  std::string text = preamble(file, "//") + "\n#include <math.h>\n";
  for (const VectorTable& table : tables) {
    text += fmt::format("\nstatic const struct {0}_vector {{\n  {1} {2};\n}} {0}_vectors[] = {{\n",
                        table.id, type.first, join(table.headings(), ", "));
    for (const Texts& row : table.rows) text += fmt::format("    {{{}}},\n", spelt(row, literal));
    text += "};\n";
  }
  return text;
}

}  // namespace

std::string vectors_text(const VectorFile& file, const std::string& format) {
  std::vector<VectorTable> tables;
  tables.reserve(file.sets.size());
  for (const TestVectors& set : file.sets) tables.push_back(table_of(set, file.type));
  return format == "json"     ? vectors_json(tables, file)
         : format == "c"      ? vectors_c(tables, file)
         : format == "python" ? vectors_python(tables, file)
                              : vectors_csv(tables);
}

}  // namespace ellcheck::cli
