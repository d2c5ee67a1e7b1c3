#include "checks/formula/latex/macros.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <vector>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit::latex {
namespace {

constexpr int deepest_macro = 16;
constexpr std::size_t most_expanded_bytes = std::size_t{1} << 24;

std::string without_comments(std::string_view document) {
  std::string text;
  for (Cursor cursor{document}; !cursor.is_done();) {
    const std::string_view token = cursor.token();
    if (token == "%") {
      cursor.at = document.find('\n', cursor.at);
    } else {
      text += token;
    }
  }
  return text;
}

class MacroExpander {
 public:
  explicit MacroExpander(std::string_view file_name) : file_name_{file_name} {}

  void expand(std::string_view text, int depth) {
    work_ += text.size() + 1;
    if (work_ > most_expanded_bytes)
      throw InputError{
          fmt::format("{}: with its macros written out, it is too long", printable(file_name_))};
    for (Cursor cursor{text}; !cursor.is_done();) {
      const std::size_t start = cursor.at;
      const std::string_view token = cursor.token();
      const auto macro = macros_.find(token);
      if (macro != macros_.end() && depth < deepest_macro) {
        expand(body_with_arguments(macro->second, cursor), depth + 1);
      } else if (!define(token, cursor)) {
        result += token;
        continue;
      }
      const std::string_view taken = text.substr(start, cursor.at - start);
      result.append(depth == 0 ? std::count(taken.begin(), taken.end(), '\n') : 0, '\n');
      // Or \alpha before x would become \alphax.
      if (!result.empty() && std::isalpha(static_cast<unsigned char>(result.back())) != 0)
        result += ' ';
    }
  }

  std::string result;

 private:
  struct Macro {
    std::string body;
    std::size_t arguments = 0;
    bool first_is_optional = false;
    std::string fallback;
  };

  bool define(std::string_view command, Cursor& cursor) {
    const bool is_operator = command == "\\DeclareMathOperator";
    if (!is_operator && command != "\\def" && command != "\\newcommand" &&
        command != "\\renewcommand" && command != "\\providecommand")
      return false;
    cursor.accept("*");
    const std::string name{cursor.argument()};
    Macro macro;
    for (; cursor.accept("#"); cursor.token()) ++macro.arguments;
    if (const std::string_view count = cursor.option(); count.size() == 1)
      macro.arguments = static_cast<std::size_t>(std::clamp(count[0] - '0', 0, 9));
    macro.first_is_optional = cursor.text.substr(cursor.at).starts_with('[');
    macro.fallback = cursor.option();
    macro.body = cursor.argument();
    if (is_operator) macro.body = "\\operatorname{" + macro.body + "}";
    if (name.starts_with('\\')) macros_[name] = std::move(macro);
    return true;
  }

  std::string body_with_arguments(const Macro& macro, Cursor& cursor) const {
    std::vector<std::string_view> arguments;
    for (std::size_t i = 0; i < macro.arguments; ++i) {
      const bool is_optional = i == 0 && macro.first_is_optional;
      arguments.push_back(is_optional ? cursor.option() : cursor.argument());
      if (is_optional && arguments[0].empty()) arguments[0] = macro.fallback;
    }
    std::string body;
    for (std::size_t i = 0; i < macro.body.size() && body.size() <= most_expanded_bytes; ++i) {
      const auto index = static_cast<std::size_t>(macro.body[i + 1] - '1');
      if (macro.body[i] == '#' && index < arguments.size()) {
        body.append(" ").append(arguments[index]).append(" ");
        ++i;
      } else {
        body += macro.body[i];
      }
    }
    std::replace(body.begin(), body.end(), '\n', ' ');
    return body;
  }

  std::string_view file_name_;
  std::map<std::string, Macro, std::less<>> macros_;
  std::size_t work_ = 0;
};

}  // namespace

bool Cursor::accept(std::string_view prefix) {
  const bool found = !is_done() && text.substr(at).starts_with(prefix);
  if (found) at += prefix.size();
  return found;
}

std::string_view Cursor::token() {
  if (is_done()) return "";
  const std::size_t start = at++;
  if (text[start] == '\\') {
    while (!is_done() && std::isalpha(static_cast<unsigned char>(text[at])) != 0) ++at;
    if (at == start + 1 && !is_done()) ++at;
  }
  return text.substr(start, at - start);
}

std::string_view Cursor::argument() {
  at = std::min(text.find_first_not_of(" \t\r\n", at), text.size());
  if (!accept("{")) return token();
  const std::size_t start = at;
  for (int depth = 1; !is_done();) {
    const std::string_view next = token();
    depth += next == "{" ? 1 : next == "}" ? -1 : 0;
    if (depth == 0) return text.substr(start, at - 1 - start);
  }
  return text.substr(start);
}

std::string_view Cursor::option() {
  if (!accept("[")) return "";
  const std::size_t start = at;
  at = std::min(text.find(']', at), text.size());
  const std::string_view inside = text.substr(start, at - start);
  accept("]");
  return inside;
}

std::string with_macros_expanded(std::string_view document, std::string_view file_name) {
  MacroExpander expander{file_name};
  expander.expand(without_comments(document), 0);
  return std::move(expander.result);
}

}  // namespace ellcheck::audit::latex
