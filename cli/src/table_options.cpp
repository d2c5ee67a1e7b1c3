#include "table_options.hpp"

#include <fmt/format.h>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/tables/eval/evaluation.hpp"

namespace ellcheck::cli {

void declare_table_options(Options& options, TableOptions& given) {
  options.option(
      "--columns", "NAMES", given.columns,
      "Name all columns in order (phi,m,F; _ skips one), or rename some (m=x,K=expected)");
  options.option("--lines", "RANGES", given.lines, "Read only these lines, such as 1,5-20,40-");
  options.flag("--skip-other-columns", given.skip_other_columns,
               "Set aside the columns that nothing uses");
  options.option("--let", "NAME=FORMULA", given.lets,
                 "Define a column from others, named by heading or as c1, c2: 'phi = pi*a'");
}

std::string table_options_text(const TableOptions& given) {
  std::string text =
      given_option("--columns", given.columns) + given_option("--lines", given.lines);
  for (const std::string& let : given.lets) text += given_option("--let", let);
  return given.skip_other_columns ? text + " --skip-other-columns" : text;
}

int read_digits(const std::string& text) {
  const double digits = finite_real("--digits", text);
  if (digits < 1 || digits > max_reference_digits || digits != static_cast<int>(digits)) {
    throw InputError{fmt::format("--digits must be a whole number from 1 to {}, not {}",
                                 max_reference_digits, printable(text, 40))};
  }
  return static_cast<int>(digits);
}

}  // namespace ellcheck::cli
