#include "checks/support/toml_document.hpp"

#include <fmt/format.h>
#include <sstream>

#include "checks/support/encoding.hpp"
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

/// A file name, for one, need not be UTF-8.
std::string with_valid_characters(std::string_view text) {
  std::string valid;
  while (!text.empty()) {
    const std::optional<Utf8Character> character = first_character(text);
    const std::string_view bytes = text.substr(0, character ? character->length : 1);
    valid += character ? std::string{bytes} : printable(bytes);
    text.remove_prefix(bytes.size());
  }
  return valid;
}

/// In single quotes where that saves escapes, as for LaTeX.
std::string toml_text(const std::string& text) {
  std::ostringstream out;
  const bool has_escapes = text.find_first_of("\\\"") != std::string::npos;
  out << toml::toml_formatter{
      toml::value{with_valid_characters(text)},
      toml::format_flags::allow_unicode_strings |
          (has_escapes ? toml::format_flags::allow_literal_strings : toml::format_flags::none)};
  return out.str();
}

}  // namespace

std::string toml_line(std::string_view key, const std::string& text) {
  return text.empty() ? "" : fmt::format("{} = {}\n", key, toml_text(text));
}

std::string toml_list(std::string_view key, std::vector<std::string> texts) {
  for (std::string& text : texts) text = toml_text(text);
  return texts.empty() ? "" : fmt::format("{} = [{}]\n", key, join(texts, ", "));
}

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
