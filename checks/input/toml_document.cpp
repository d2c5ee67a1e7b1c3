#include "checks/input/toml_document.hpp"

#include <fmt/format.h>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// toml++ limits the nesting of values but not that of dotted keys, which would overflow the stack.
void refuse_deep_keys(std::string_view text, const std::string& file) {
  constexpr std::size_t most_dots = 500;
  std::size_t line = 1;
  std::size_t dots = 0;
  for (const char c : text) {
    if (c == '\n') {
      ++line;
      dots = 0;
    } else if (c == '.' && ++dots > most_dots) {
      throw InputError{
          fmt::format("{}, line {}: a line may hold {} dots at most", file, line, most_dots)};
    }
  }
}

}  // namespace

toml::table parse_toml(std::string_view text, const std::string& file) {
  refuse_deep_keys(text, file);
  try {
    return toml::parse(text);
  } catch (const toml::parse_error& error) {
    throw InputError{fmt::format("{}, line {}, column {}: {}", file, error.source().begin.line,
                                 error.source().begin.column, printable(error.description()))};
  }
}

}  // namespace ellcheck
