#include "checks/formula/latex/document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "checks/formula/latex/macros.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit::latex {
namespace {

/// LaTeX's counters, as the standard classes and REVTeX keep them.
class Numbering {
 public:
  /// Heeds a command outside the displays, whose arguments are at the cursor.
  void note(std::string_view command, Cursor cursor) {
    if (command == "\\documentclass") {
      cursor.option();
      letters_appendices_ = cursor.argument().starts_with("revtex");
    } else if (command == "\\numberwithin") {
      by_section_ = by_section_ || cursor.argument() == "equation";
    } else if (command == "\\appendix") {
      in_appendix_ = true;
      section_ = 0;
    } else if (command == "\\section" && !cursor.accept("*")) {
      ++section_;
      if (by_section_ || (in_appendix_ && letters_appendices_)) equation_ = 0;
    } else if ((command == "\\begin" || command == "\\end") &&
               cursor.argument() == "subequations") {
      letter_ = command == "\\begin" ? 'a' : '\0';
      if (letter_ != 0) ++equation_;
    }
  }

  std::string next() {
    if (letter_ == 0) ++equation_;
    const std::string section = in_appendix_
                                    ? std::string{static_cast<char>('A' + (section_ + 25) % 26)}
                                    : std::to_string(section_);
    const std::string prefix = by_section_                           ? section + "."
                               : in_appendix_ && letters_appendices_ ? section
                                                                     : "";
    std::string number = prefix + std::to_string(equation_);
    if (letter_ != 0)
      number += std::exchange(letter_, static_cast<char>('a' + (letter_ - 'a' + 1) % 26));
    return number;
  }

 private:
  int section_ = 0;
  int equation_ = 0;
  char letter_ = 0;
  bool by_section_ = false;
  bool in_appendix_ = false;
  bool letters_appendices_ = false;
};

struct Row {
  std::string text;
  std::string tag;
  bool is_numbered = true;
  std::size_t line = 0;

  /// It has a left side and a relation of its own.
  [[nodiscard]] bool starts_formula() const {
    const std::size_t lead = text.find_first_not_of(" &");
    if (lead == std::string::npos || text.starts_with('&') || text[lead] == '+') return false;
    std::size_t relation = text.find_first_of("=<>");
    for (const char* command : {"\\equiv", "\\le ", "\\leq", "\\ge ", "\\geq"})
      relation = std::min(relation, text.find(command));
    return relation != std::string::npos && relation > lead;
  }
};

class DisplayFinder {
 public:
  DisplayFinder(std::string_view text, std::string_view file_name)
      : cursor_{text}, file_name_{file_name} {}

  std::vector<Display> all() {
    static const std::set<std::string_view> one_number{"equation", "multline", "displaymath"};
    static const std::set<std::string_view> by_row{"eqnarray", "align", "gather", "flalign",
                                                   "alignat"};
    while (!cursor_.is_done()) {
      const std::string_view token = take();
      numbering_.note(token, cursor_);
      if (token == "\\[" || (token == "$" && cursor_.accept("$"))) {
        read(token == "$" ? "$$" : "\\]", false, false);
      } else if (token == "$") {
        while (!cursor_.is_done() && take() != "$") continue;
      } else if (token == "\\begin") {
        const std::string_view name = cursor_.argument();
        const std::string_view plain = name.substr(0, name.find('*'));
        if (plain == "alignat") cursor_.argument();
        if (one_number.contains(plain) || by_row.contains(plain))
          read(fmt::format("\\end{{{}}}", name), name == plain && name != "displaymath",
               by_row.contains(plain));
      } else if (token == "\\end" && cursor_.accept("{document}")) {
        break;
      }
    }
    return std::move(displays_);
  }

 private:
  std::string_view take() {
    const std::string_view token = cursor_.token();
    if (token.ends_with('\n')) ++line_;
    return token;
  }

  void read(const std::string& end, bool is_numbered, bool has_rows) {
    std::vector<Row> rows{{.line = line_}};
    for (int depth = 0; !cursor_.accept(end);) {
      if (cursor_.is_done())
        throw InputError{fmt::format("{}, line {}: this display has no {}", printable(file_name_),
                                     rows[0].line, printable(end))};
      const std::string_view token = take();
      Row& row = rows.back();
      depth += token == "{" || token == "\\begin" ? 1 : token == "}" || token == "\\end" ? -1 : 0;
      if (token == "\\\\" && depth == 0 && has_rows) {
        cursor_.option();
        rows.push_back({.line = line_});
      } else if (token == "\\label" || token == "\\tag") {
        cursor_.accept("*");
        const std::string_view argument = cursor_.argument();
        if (token == "\\tag") row.tag = argument;
      } else if (token == "\\nonumber" || token == "\\notag") {
        row.is_numbered = false;
      } else if (token.find_first_not_of(" \t\r\n") != std::string_view::npos) {
        if (row.text.empty()) row.line = line_;
        row.text += token == "\\\n" ? "\\ " : token;
      } else if (!row.text.empty() && row.text.back() != ' ') {
        row.text += ' ';
      }
    }
    const std::size_t before = displays_.size();
    for (Row& row : rows) {
      if (row.text.ends_with(' ')) row.text.pop_back();
      if (displays_.size() == before || row.starts_formula())
        displays_.push_back({.line = row.line});
      Display& display = displays_.back();
      display.formula += (display.formula.empty() || row.text.empty() ? "" : " \\\\ ") + row.text;
      if (!row.tag.empty() || (is_numbered && row.is_numbered))
        display.numbers.push_back(row.tag.empty() ? numbering_.next() : row.tag);
    }
  }

  Cursor cursor_;
  std::string_view file_name_;
  std::size_t line_ = 1;
  Numbering numbering_;
  std::vector<Display> displays_;
};

}  // namespace

std::vector<Display> displays_of(std::string_view document, std::string_view file_name) {
  const std::string text = with_macros_expanded(document, file_name);
  return DisplayFinder{text, file_name}.all();
}

}  // namespace ellcheck::audit::latex
