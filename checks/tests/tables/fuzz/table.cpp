// Everything that grade does with a file, but with a fixed number for the reference's answer.

#include <cmath>

#include "checks/tables/grade/layout.hpp"
#include "fuzzing/fuzz.hpp"

namespace ellcheck {
namespace {

/// Both passes through the table that the readers are at.
void read_table(TableReader& first_pass, TableReader& reader) {
  ColumnPicker picker{first_pass};
  Inputs inputs{Assignments{{}}, &picker, {}};
  TableLayout layout = find_layout(picker, inputs);
  int rows = 0;
  for (; first_pass.next(); ++rows) {
    inputs.survey(inputs.written(&first_pass));
    for (ResultColumn& column : layout.functions) column.survey(first_pass);
  }
  const reference::Value truth{reference::Status::settled, reference::Real{0.75, 96}};
  for (; reader.next(); --rows) {
    const InputRow row = inputs.read(&reader);
    for (const Call& call : layout.calls) {
      fuzz::require(call.given(row, 64).size() == call.arguments.size(), "no input is lost");
      fuzz::require(!inputs.describe(call.arguments, row).empty(), "a row can be replayed");
    }
    for (const ResultColumn& column : layout.functions) {
      for (const PrintedAs style : {PrintedAs::rounded, PrintedAs::chopped, PrintedAs::varying}) {
        const WrittenNumber number = column.read(reader);
        fuzz::require(!is_finite(number) || column.compare(number, truth, style).last_digit >= 0,
                      "a result has an error");
      }
    }
  }
  Account account{"table"};
  reader.account_for_columns(account, picker.taken());
  reader.account_for_lines(account);
  fuzz::require(rows == 0, "both passes see the same rows");
}

void read_tables(std::string_view text) {
  auto names = Inputs::known_headings();
  for (auto& heading : lattice_headings()) names.push_back(std::move(heading.first));
  for (const TableOptions& options :
       {TableOptions{}, TableOptions{"u,m,sn"}, TableOptions{.lets = {"m = c1/2"}}}) {
    auto first_source = TableSource::from_text(std::string{text}, "table");
    auto second_source = TableSource::from_text(std::string{text}, "table");
    try {
      TableReader first_pass{first_source, names, options, TableReader::Tables::several};
      TableReader reader{second_source, names, options, TableReader::Tables::several};
      do {
        read_table(first_pass, reader);
      } while (first_pass.next_table() && reader.next_table());
    } catch (const InputError& refusal) {
      fuzz::require(std::string_view{refusal.what()}.find('\n') == std::string_view::npos,
                    "a refusal is one line");
    }
  }
}

}  // namespace
}  // namespace ellcheck

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return ellcheck::fuzz::feed(data, size, ellcheck::read_tables);
}
