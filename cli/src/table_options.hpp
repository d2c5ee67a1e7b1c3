#pragma once

#include <string>

#include "checks/input/table/table_options.hpp"
#include "command.hpp"

namespace ellcheck::cli {

/// --columns, --lines, --skip-other-columns and --let.
void declare_table_options(Options& options, TableOptions& given);

/// Those that are given, quoted for a shell, and each after a blank: " --lines 2-".
[[nodiscard]] std::string table_options_text(const TableOptions& given);

/// The value of --digits. Throws InputError.
[[nodiscard]] int read_digits(const std::string& text);

}  // namespace ellcheck::cli
