#include "checks/input/forms/code_row.hpp"

#include <algorithm>
#include <set>

#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/source_cells.hpp"
#include "checks/support/ascii.hpp"

namespace ellcheck {
namespace {

/// The first row often shares its line with a declaration: "table = [(0.5, 1.68),".
std::size_t start_of_row(std::span<const Token> tokens) {
  bool assigned = false;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const auto& [kind, text] = tokens[i];
    if (kind == Token::Kind::number && (assigned || cells::is_fraction(text))) break;
    assigned = assigned || text == "=";
    if (assigned && (text == "[" || text == "{")) return i;
  }
  return 0;
}

/// As in np.sqrt([0.5, 1.68]), also if the list goes on in the next lines.
bool computes_from_list(std::span<const Token> tokens, std::size_t at) {
  if (!is_computation(tokens, at)) return false;
  int depth = 0;
  for (std::size_t i = at + 2; i < tokens.size(); ++i) {
    depth += tokens[i].nesting();
    if (depth > 0) continue;
    return i > at + 2 && (i + 1 == tokens.size() || tokens[i + 1].kind == Token::Kind::close);
  }
  return true;
}

bool ends_in_comma(std::string_view line) { return ascii::trim(line).ends_with(','); }

}  // namespace

CodeRow::CodeRow(std::string_view line) {
  using Kind = Token::Kind;
  std::vector<Token> tokens = source_cells(line.substr(0, line.find(" ! ")));  // Fortran's comment
  const auto is = [&](std::size_t i, Kind kind) {
    return i < tokens.size() && tokens[i].kind == kind;
  };
  const std::size_t start = start_of_row(tokens);
  if (start < tokens.size()) lead = is(start, Kind::number) ? "#" : tokens[start].text;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    computes = computes || computes_from_list(tokens, i) || tokens[i].is_operator();
  }
  int depth = 0;
  int depth_of_number = 0;
  for (std::size_t i = start; i < tokens.size(); ++i) {
    depth += tokens[i].nesting();
    if (depth < depth_of_number) is_cut_short = false;
    const bool is_cast =
        is(i + 1, Kind::open) && tokens[i + 1].text == "(" && !is_computation(tokens, i);
    if ((is(i, Kind::word) && !is_cast) || (is(i, Kind::quoted) && is(i + 1, Kind::label_mark))) {
      shape.append(tokens[i].text).push_back(' ');
      ++words;
    }
    if (is(i, Kind::quoted)) shape += '"';
    if (is(i, Kind::other) && tokens[i].text != "\\") shape += tokens[i].text;
    if (!is(i, Kind::number)) continue;
    shape += '#';
    numbers.push_back(std::move(tokens[i].text));
    depth_of_number = depth;
    is_cut_short = depth > 0;
    std::string& label = labels.emplace_back();
    if (!is(i - 1, Kind::label_mark) || !(is(i - 2, Kind::word) || is(i - 2, Kind::quoted)))
      continue;
    label = tokens[i - 2].text;
    if (is(i + 1, Kind::word) && !is(i + 2, Kind::label_mark)) {
      label += " (" + tokens[i + 1].text + ")";
    }
  }
}

bool CodeRow::is_labelled() const {
  const std::set<std::string_view> distinct{labels.begin(), labels.end()};
  return !labels.empty() && distinct.size() == labels.size() && !distinct.contains("");
}

bool CodeRow::has_fraction() const {
  return std::any_of(numbers.begin(), numbers.end(), cells::is_fraction);
}

std::size_t join_wrapped_row(LineReader& lines, std::size_t ahead, NumberedLine& line) {
  constexpr std::size_t most_lines_joined = 7;
  if (!ends_in_comma(line.text) || cells::bracket_depth(line.text) <= 0) return 0;
  // A declaration, as in "table = [0.5, 1.68,", opens the list of all rows and not one row.
  const bool is_declaration = cells::bracket_depth(line.text.substr(0, line.text.find('='))) == 0;
  if (is_declaration || cells::comment(line.text) || !CodeRow{line.text}.is_cut_short) return 0;
  std::string row = line.text;
  for (std::size_t count = 1; count <= most_lines_joined; ++count) {
    const NumberedLine* next = lines.peek(ahead + count - 1);
    if (next == nullptr || next->number != line.number + count) break;
    const std::string_view rest = ascii::trim(next->text);
    if (rest.find_first_of("([{") == 0 || cells::comment(rest)) break;
    row.append(" ").append(rest);
    if (cells::bracket_depth(row) <= 0) {
      line = {line.number, std::move(row), count};
      return count;
    }
    if (!ends_in_comma(rest)) break;
  }
  return 0;
}

}  // namespace ellcheck
