#pragma once

#include <string>

#include "checks/input/table/table_options.hpp"
#include "command.hpp"

namespace ellcheck::cli {

/// --columns and --lines.
void declare_table_options(Options& options, TableOptions& given);

/// The value of --digits. Throws InputError.
[[nodiscard]] int read_digits(const std::string& text);

}  // namespace ellcheck::cli
