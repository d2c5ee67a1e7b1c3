#include "checks/formula/latex/document.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <set>
#include <utility>

#include "checks/formula/latex/commands.hpp"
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

/// Those of the usual classes that set text. Their displays are found as any other.
constexpr std::string_view prose_environments =
    " document abstract titlepage center flushleft flushright quote quotation verse minipage "
    "itemize"
    " enumerate description list figure table tabular thebibliography appendix appendices proof"
    " subequations widetext acknowledgments frontmatter keyword keywords small footnotesize"
    " theorem lemma proposition corollary definition remark example ";

constexpr std::string_view inclusions =
    " input include subfile import subimport inputfrom includefrom InputIfFileExists ";

class DisplayFinder {
 public:
  DisplayFinder(std::string_view text, std::string_view file_name)
      : cursor_{text}, file_name_{file_name} {}

  std::vector<Display> all() {
    is_in_body_ = cursor_.text.find("\\begin{document}") == std::string_view::npos;
    while (!cursor_.is_done()) {
      const std::string_view token = take();
      numbering_.note(token, cursor_);
      if (token == "\\[" || (token == "$" && cursor_.accept("$"))) {
        read(token == "$" ? "$$" : "\\]", false, false);
      } else if (token == "$" || token == "\\(") {
        skip_inline(token == "$" ? "$" : "\\)");
      } else if (token == "\\begin") {
        begin(argument());
      } else if (token == "\\end") {
        const std::string_view name = argument();
        if (name == "document") break;
        if (name == silent_until_) silent_until_ = "";
      } else {
        note_prose(token);
      }
    }
    return std::move(displays_);
  }

 private:
  void obstruct(std::size_t line, std::string reason) {
    displays_.push_back({.line = line, .obstacle = std::move(reason)});
  }

  std::string_view argument() {
    const std::size_t start = cursor_.at;
    const std::string_view inside = cursor_.argument();
    line_ += static_cast<std::size_t>(
        std::ranges::count(cursor_.text.substr(start, cursor_.at - start), '\n'));
    return inside;
  }

  void begin(std::string_view name) {
    const std::string_view plain = name.substr(0, name.find('*'));
    const std::string end = fmt::format("\\end{{{}}}", name);
    const bool has_rows = among(plain, " eqnarray align gather flalign alignat ");
    if (plain == "alignat") argument();
    is_in_body_ = is_in_body_ || name == "document";
    if (has_rows || among(plain, " equation multline displaymath ")) {
      read(end, name == plain && name != "displaymath", has_rows);
    } else if (among(plain, " verbatim lstlisting comment math ")) {
      while (!cursor_.is_done() && !cursor_.accept(end)) take();
    } else if (!among(plain, prose_environments) && !theorems_.contains(plain)) {
      obstruct(line_, fmt::format("unknown environment '{}'", printable(name, 40)));
      if (silent_until_.empty()) silent_until_ = name;
    }
  }

  /// A '$' without its partner would hide the displays after it.
  void skip_inline(std::string_view end) {
    const std::size_t first = line_;
    for (Cursor ahead = cursor_; !ahead.accept(end);) {
      const std::string_view token = ahead.token();
      const bool starts_display =
          token == "\\[" ||
          (token == "\\begin" && among(ahead.argument(),
                                       " equation equation* align align* eqnarray eqnarray* gather "
                                       "gather* multline multline* "));
      if (token.empty() || starts_display)
        return obstruct(first, "this formula in the text has no end");
    }
    while (!cursor_.accept(end)) take();
  }

  /// As in \parindent=0pt.
  [[nodiscard]] bool is_before_length() const {
    const std::size_t unit = cursor_.text.find_first_not_of(" -.0123456789", cursor_.at);
    return unit < cursor_.text.size() && among(cursor_.text.substr(unit, 2), " pt mm cm em ex in ");
  }

  /// Mathematics in prose belongs to a display that a macro of some package has opened.
  void note_prose(std::string_view token) {
    if (token == "\\newtheorem") {
      cursor_.accept("*");
      theorems_.insert(argument());
    } else if (token == "\\verb") {
      cursor_.accept("*");
      for (const std::string_view mark = take(); !cursor_.is_done() && take() != mark;) continue;
    } else if (token == "\\ensuremath") {
      argument();
    } else if (token.starts_with('\\') && among(token.substr(1), inclusions)) {
      obstruct(line_,
               fmt::format("{} is not followed: give the text of that file in its place", token));
    }
    depth_ = std::max(0, depth_ + (token == "{" || token == "["   ? 1
                                   : token == "}" || token == "]" ? -1
                                                                  : 0));
    if (token == "\n" && last_token_ == "\n") depth_ = 0;
    const bool is_assignment = token == "=" && last_token_.starts_with('\\') && is_before_length();
    const bool is_mathematics = (depth_ == 0 && (token == "=" || token == "^") && !is_assignment) ||
                                (token.starts_with('\\') &&
                                 among(token.substr(1), " frac sqrt int sum equiv le leq ge geq "));
    const bool is_known =
        !displays_.empty() && !displays_.back().obstacle.empty() && displays_.back().line == line_;
    if (is_mathematics && is_in_body_ && silent_until_.empty() && !is_known)
      obstruct(line_, fmt::format("'{}' stands outside any formula that is known", token));
    if (token != " " && token != "\r") last_token_ = token;
  }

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
  std::set<std::string_view> theorems_;  ///< The environments of \newtheorem.
  std::string_view silent_until_;        ///< The unknown environment that is open.
  std::string_view last_token_;
  int depth_ = 0;  ///< Of braces and options in prose.
  bool is_in_body_ = false;
};

}  // namespace

std::vector<Display> displays_of(std::string_view document, std::string_view file_name) {
  const std::string text = with_macros_expanded(document, file_name);
  return DisplayFinder{text, file_name}.all();
}

}  // namespace ellcheck::audit::latex
