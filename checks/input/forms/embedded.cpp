#include "checks/input/forms/embedded.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include "checks/input/forms/arithmetic.hpp"
#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/header.hpp"
#include "checks/input/forms/tokens.hpp"
#include "checks/input/forms/wrapped_rows.hpp"
#include "checks/input/table/heading.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

struct NumbersInLine {
  std::string shape;
  std::vector<std::string> numbers;
  std::vector<std::string> labels;  ///< One for each number; empty where it has none.
  bool is_dressed = false;          ///< It has words, labels or brackets.
  bool has_arithmetic = false;      ///< An operator may change one of its numbers.

  explicit NumbersInLine(std::string_view line) {
    if (cells::comment(line)) return;
    const std::vector<Token> written = tokens_of(line);
    is_dressed = std::any_of(written.begin(), written.end(), [](const Token& token) {
      return token.text == "&" ||
             (token.kind != Token::Kind::number && token.kind != Token::Kind::separator &&
              token.kind != Token::Kind::other);
    });
    std::deque<std::string> constants;
    const std::vector<Token> tokens = with_constants_joined(written, constants);
    std::size_t shape_length = 0;
    for (std::size_t i = start_of_row(tokens); i < tokens.size(); ++i) {
      const Token& token = tokens[i];
      const bool is_key = i + 1 < tokens.size() && tokens[i + 1].kind == Token::Kind::label_mark;
      if (token.kind == Token::Kind::number) {
        numbers.emplace_back(token.text);
        labels.emplace_back(label_before(tokens, i));
        shape_length = (shape += '#').size();
      } else if (token.kind == Token::Kind::word || (token.kind == Token::Kind::quoted && is_key)) {
        shape.append(token.text).push_back(' ');
      } else if (token.kind == Token::Kind::other &&
                 token.text.find_first_of("+-*/^?") != std::string_view::npos) {
        has_arithmetic = true;
      }
    }
    shape.resize(shape_length);
  }

  [[nodiscard]] bool has_fraction() const {
    return std::any_of(numbers.begin(), numbers.end(),
                       [](const std::string& text) { return cells::is_fraction(text, 1); });
  }
  [[nodiscard]] bool has_long_fraction() const {
    return std::any_of(numbers.begin(), numbers.end(), cells::is_long_fraction);
  }

 private:
  /// The first row often shares its line with a declaration: "table = [(0.5, 1.68),".
  static std::size_t start_of_row(std::span<const Token> tokens) {
    bool assigned = false;
    for (std::size_t i = 0; i < tokens.size() && tokens[i].kind != Token::Kind::number; ++i) {
      assigned = assigned || tokens[i].text == "=";
      if (assigned && (tokens[i].text == "[" || tokens[i].text == "{")) return i;
    }
    return 0;
  }

  static std::string_view label_before(std::span<const Token> tokens, std::size_t at) {
    if (at < 2 || tokens[at - 1].kind != Token::Kind::label_mark) return "";
    const Token& label = tokens[at - 2];
    return label.kind == Token::Kind::word || label.kind == Token::Kind::quoted ? label.text : "";
  }
};

class EmbeddedForm final : public Form {
 public:
  EmbeddedForm(LineReader& lines, RowPattern pattern, const FormHints& hints)
      : lines_{&lines}, pattern_{std::move(pattern)}, hints_{hints} {}

  bool read(Record& record) override {
    if (std::exchange(at_start_, false)) {
      record = {true, pattern_.header_line, pattern_.headings};
      return true;
    }
    NumberedLine between;  // the line right after a row, if it has numbers
    std::uint64_t after_between = 0;
    for (NumberedLine line; lines_->next(line);) {
      if (cells::is_filler(line.text)) continue;
      const std::uint64_t end = read_rest_of_row(*lines_, line);
      NumbersInLine found{line.text};
      if (found.shape == pattern_.shape && !found.has_arithmetic) {
        if (line.number == after_between) throw doubt(between);
        record = {false, line.number, std::move(found.numbers)};
        last_row_ = end;
        return true;
      }
      if (may_be_row(found, last_row_ > 0 && line.number == last_row_ + 1)) throw doubt(line);
      if (line.number == last_row_ + 1 && last_row_ > 0 && !found.numbers.empty()) {
        between = line;
        after_between = end + 1;
      }
      if (is_another_header(line)) throw doubt(line, "the header of another table");
      if (line.number != pattern_.header_line) lines_->pass_over(line);
    }
    return false;
  }

 private:
  [[nodiscard]] bool may_be_row(const NumbersInLine& found, bool follows_row) const {
    if (found.numbers.empty()) return false;
    const std::string lead = pattern_.shape.substr(0, pattern_.shape.find('#'));
    if (found.numbers.size() >= pattern_.headings.size()) {
      const bool is_other_call = !found.has_arithmetic && found.has_fraction() &&
                                 found.numbers.size() == pattern_.headings.size();
      return found.shape == pattern_.shape || follows_row || is_other_call ||
             found.has_long_fraction() || (!lead.empty() && found.shape.starts_with(lead));
    }
    const bool is_cut_short = pattern_.shape.starts_with(found.shape);
    return is_cut_short && (!lead.empty() || follows_row || found.has_long_fraction());
  }

  [[nodiscard]] bool is_another_header(const NumberedLine& line) const {
    if (last_row_ == 0 || !cells::comment(line.text)) return false;
    const Header header = Header::of(line, hints_.names);
    return header.known == std::ssize(pattern_.headings) &&
           header.headings.size() == pattern_.headings.size() &&
           header.headings != pattern_.headings;
  }

  [[nodiscard]] InputError doubt(const NumberedLine& line, std::string_view what = "a row") const {
    const std::string advice = last_row_ == 0 ? advice_on_lines(hints_, line.number + 1, 0)
                                              : advice_on_lines(hints_, 1, line.number - 1);
    return lines_->error(
        line.number,
        fmt::format("'{}' may be {}, but is not like the other rows of {} numbers{}",
                    printable(ascii::trim(line.text), 60), what, pattern_.headings.size(), advice));
  }

  LineReader* lines_;
  RowPattern pattern_;
  FormHints hints_;
  bool at_start_ = true;
  std::uint64_t last_row_ = 0;  ///< The line in which it ends.
};

/// Labels that do not repeat are the headings. Otherwise a line above the rows may have them.
void find_headings(std::span<const NumberedLine> above, std::vector<std::string> labels,
                   const FormHints& hints, RowPattern& pattern) {
  const auto is_unique = [&](const std::string& label) {
    return !label.empty() && std::count(labels.begin(), labels.end(), label) == 1;
  };
  if (std::all_of(labels.begin(), labels.end(), is_unique)) {
    pattern.headings = std::move(labels);
    return;
  }
  pattern.headings.resize(labels.size());
  constexpr std::size_t reach = 5;  // for a declaration and a rule in between
  for (std::size_t i = above.size(); i-- > 0 && i + reach >= above.size();) {
    Header header{.headings = pattern.headings};
    NumberedLine line = above[i];
    if (cells::may_be_fortran_comment(line.text)) line.text.front() = '!';
    if (!header.adopt(line, hints.names) || header.known < 2) continue;
    pattern.headings = std::move(header.headings);
    pattern.header_line = header.line;
    return;
  }
}

}  // namespace

RowPattern RowPattern::commonest(std::span<const NumberedLine> written, const FormHints& hints,
                                 bool bare_too) {
  const std::vector<NumberedLine> lines = with_wrapped_rows_joined(written);
  struct Use {
    std::size_t first = 0;
    std::size_t count = 0;
    std::size_t with_results = 0;
  };
  std::map<std::string, Use> uses;
  const auto rank = [](const Use& use) { return std::pair{use.with_results, use.count}; };
  RowPattern pattern;
  Use best;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const NumbersInLine found{lines[i].text};
    const std::size_t width = found.numbers.size();
    if ((!found.is_dressed && !bare_too) || found.has_arithmetic) continue;
    if (hints.width > 0 ? width != hints.width : width < 2) continue;
    Use& use = uses.try_emplace(found.shape, Use{i}).first->second;
    ++use.count;
    if (found.has_long_fraction()) ++use.with_results;
    if (rank(use) <= rank(best)) continue;
    best = use;
    pattern.shape = found.shape;
  }
  if (best.count == 0) return pattern;
  pattern.header_line = lines[best.first].number;
  find_headings(std::span{lines}.first(best.first), NumbersInLine{lines[best.first].text}.labels,
                hints, pattern);
  const bool is_named =
      std::any_of(pattern.headings.begin(), pattern.headings.end(),
                  [&](const std::string& heading) { return names_one_of(heading, hints.names); });
  // A lone line with short numbers is likelier a title.
  const bool is_table = best.count > 1 || best.with_results > 0 || is_named;
  if (is_table && (is_named || hints.has_options)) pattern.count = best.count;
  return pattern;
}

std::unique_ptr<Form> open_embedded(LineReader& lines, RowPattern pattern, const FormHints& hints) {
  return std::make_unique<EmbeddedForm>(lines, std::move(pattern), hints);
}

}  // namespace ellcheck
