#include "text/escape.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <initializer_list>
#include <utility>

#include <fmt/format.h>

#include "checks/support/text.hpp"

namespace ellcheck::reports {
namespace {

using Replacements = std::initializer_list<std::pair<std::string_view, std::string_view>>;

/// One pass; at each place the first pattern that matches wins.
std::string replace_each(std::string_view text, Replacements replacements) {
  std::string result;
  while (!text.empty()) {
    const auto* match = std::find_if(replacements.begin(), replacements.end(), [&](const auto& r) {
      return text.front() == r.first.front() && text.starts_with(r.first);
    });
    const bool found = match != replacements.end();
    result += found ? match->second : text.substr(0, 1);
    text.remove_prefix(found ? match->first.size() : 1);
  }
  return result;
}

bool is_letter_or_digit(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0; }

bool is_number(std::string_view text) {
  double value = 0;
  const char* end = text.data() + text.size();
  return std::from_chars(text.data(), end, value).ptr == end;
}

}  // namespace

std::string plain_line(std::string_view text) {
  // XML forbids these two code points, though they are valid UTF-8.
  return replace_each(printable(text, std::string_view::npos),
                      {{"\xef\xbf\xbe", "\\ufffe"}, {"\xef\xbf\xbf", "\\uffff"}});
}

std::string plain_lines(std::string_view text) {
  std::string lines;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    lines += plain_line(text.substr(0, end)) + '\n';
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

std::string escape_markup(std::string_view text) {
  std::string lines = plain_lines(text);
  if (!lines.empty()) lines.pop_back();
  return replace_each(
      lines, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}});
}

std::string escape_markdown(std::string_view text) {
  // A word joiner after @ keeps a pull request's comment from notifying anybody.
  return replace_each(plain_line(text), {{"< ", "< "},
                                         {"<", "&lt;"},
                                         {"&", "&amp;"},
                                         {"\\", "\\\\"},
                                         {"`", "\\`"},
                                         {"*", "\\*"},
                                         {"_", "\\_"},
                                         {"[", "\\["},
                                         {"]", "\\]"},
                                         {"|", "\\|"},
                                         {"~", "\\~"},
                                         {"#", "\\#"},
                                         {"$", "\\$"},
                                         {"@", "@&#8288;"},
                                         {"://", "&#58;//"}});
}

std::string markdown_block(std::string_view text) {
  std::string fence = "```";
  while (text.find(fence) != std::string_view::npos) fence += fence;
  return fmt::format("{0}text\n{1}{0}", fence, plain_lines(text));
}

std::string csv_field(std::string_view text) {
  std::string field = plain_line(text);
  const std::size_t first = field.find_first_not_of(' ');
  if (first != std::string::npos && field.find_first_of("=+-@") == first && !is_number(field)) {
    field.insert(0, "'");
  }
  if (field.find_first_of(",;\"") == std::string::npos) return field;
  return '"' + replace_each(field, {{"\"", "\"\""}}) + '"';
}

std::string gnuplot_string(std::string_view text) {
  // gnuplot copies "&#x" and "]]>" into its SVG unescaped; a word joiner breaks them up.
  const std::string safe = replace_each(plain_line(text), {{"&#", "&\u2060#"}, {"]>", "]\u2060>"}});
  // Octal escapes are read after backquotes and macros are expanded, so they stay text.
  std::string literal = "\"";
  for (const char c : safe) {
    literal +=
        is_letter_or_digit(c) || c == ' ' ? std::string{c} : fmt::format("\\{:04o}", c & 255);
  }
  return literal + '"';
}

std::string slug(std::string_view text) {
  constexpr std::size_t longest = 80;
  std::string name;
  for (const char c : text.substr(0, longest)) {
    if (is_letter_or_digit(c)) {
      name += static_cast<char>(std::tolower(c));
    } else if (!name.empty() && name.back() != '-') {
      name += '-';
    }
  }
  if (name.ends_with('-')) name.pop_back();
  return name.empty() ? "untitled" : name;
}

}  // namespace ellcheck::reports
