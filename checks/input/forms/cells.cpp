#include "checks/input/forms/cells.hpp"

#include <algorithm>

#include "checks/catalogue/number.hpp"
#include "checks/support/ascii.hpp"

namespace ellcheck::cells {
namespace {

constexpr auto nowhere = std::string_view::npos;

/// Every group but the last has the same three or five digits.
void join_digit_groups(std::string& cell) {
  const auto blank = cell.find(' ');
  const auto point = cell.find('.');
  if (blank == nowhere || point > blank) return;
  const std::size_t stride = blank - point;
  if (stride != 4 && stride != 6) return;
  for (std::size_t at = point + 1; at < cell.size(); ++at) {
    if ((at - point) % stride == 0 ? cell[at] != ' ' : !ascii::is_digit(cell[at])) return;
  }
  std::erase(cell, ' ');
}

/// Moves a quoted text from the front of `rest` to `cell`. False if it is not closed.
bool take_quoted(std::string_view& rest, std::string& cell) {
  do {
    const auto end = rest.find('"', 1);
    if (end == nowhere) return false;
    cell += rest.substr(1, end - 1);
    rest.remove_prefix(end + 1);
    if (rest.starts_with('"')) cell += '"';
  } while (rest.starts_with('"'));
  return true;
}

/// Where a cell without quotes ends. "(1,2)" is one cell, but a stray bracket joins nothing.
std::size_t plain_length(std::string_view rest, char separator) {
  std::size_t at = 0;
  if (rest.starts_with('(')) {
    const auto close = rest.find_first_of("()", 1);
    if (close != nowhere && rest[close] == ')') at = close;
  }
  if (separator == ' ') {
    while (at < rest.size() && !ascii::is_blank(rest[at])) ++at;
    return at;
  }
  return std::min(separator == wide_gap ? rest.find("  ", at) : rest.find(separator, at),
                  rest.size());
}

/// Between aligned columns, "1 + 2i" has fallen into three cells.
void rejoin_sums(std::vector<std::string>& cells) {
  const auto size = cells.size();
  if (size < 3 || (cells[size - 2] != "+" && cells[size - 2] != "-")) return;
  const auto& last = cells.back();
  if (last.size() < 2 || !ascii::is_digit(last.front())) return;
  if (std::string_view{"ijIm"}.find(last.back()) == nowhere) return;
  cells[size - 3] += cells[size - 2] + last;
  cells.resize(size - 2);
}

bool is_spreadsheet_error(std::string_view line) {
  constexpr std::array errors{"#N/A", "#DIV/0!", "#VALUE!", "#NUM!", "#REF!", "#NAME?", "#NULL!"};
  const auto after_hashes = line.find_first_not_of('#');
  const bool too_narrow = after_hashes != nowhere && after_hashes >= 3 &&
                          (line[after_hashes] == ',' || line[after_hashes] == ';');
  return too_narrow || std::any_of(errors.begin(), errors.end(),
                                   [line](const char* error) { return line.starts_with(error); });
}

}  // namespace

bool split(std::string_view line, char separator, std::vector<std::string>& cells) {
  cells.clear();
  std::string_view rest = separator == '\t' ? line : ascii::trim(line);
  if (separator == '|' && rest.starts_with('|') && rest.ends_with('|')) rest.remove_prefix(1);
  for (;;) {
    while (!rest.empty() && ascii::is_blank(rest.front()) &&
           !(separator == '\t' && rest.front() == '\t')) {
      rest.remove_prefix(1);
    }
    std::string& cell = cells.emplace_back();
    if (rest.starts_with('"') && !take_quoted(rest, cell)) return false;
    const auto length = plain_length(rest, separator);
    cell += rest.substr(0, length);
    auto bare = ascii::trim(cell);
    if (bare.size() >= 2 && bare.starts_with('\'') && bare.ends_with('\'')) {
      bare = bare.substr(1, bare.size() - 2);
    }
    if (bare.size() != cell.size()) cell = std::string{bare};
    join_digit_groups(cell);
    if (separator == ' ') rejoin_sums(cells);
    if (length == rest.size()) return true;
    rest.remove_prefix(length + 1);
  }
}

std::vector<std::string> headings(std::string_view line, char separator) {
  std::vector<std::string> pieces;
  split(line, separator, pieces);
  std::vector<std::string> joined;
  const bool balanced = bracket_depth(line) == 0;
  int depth = 0;
  for (std::string& piece : pieces) {
    const bool is_remark = separator == ' ' && (piece.starts_with('(') || piece.starts_with('['));
    const bool continues = balanced && !joined.empty() && (depth > 0 || is_remark);
    depth += bracket_depth(piece);
    if (continues) {
      joined.back() += separator + piece;
    } else {
      joined.push_back(std::move(piece));
    }
  }
  while (!joined.empty() && joined.back().empty()) joined.pop_back();
  return joined;
}

int bracket_depth(std::string_view text) {
  int depth = 0;
  for (const char c : text) {
    depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
  }
  return depth;
}

bool is_number(const std::string& cell) {
  return cell.find_first_of("0123456789") != nowhere &&
         (read_number(cell) || read_number(cell, DecimalMark::comma));
}

bool is_fraction(const std::string& cell) {
  const auto number = read_number(cell);
  return number && number->re.last_place < 0;
}

bool starts_like_number(const std::string& cell) {
  const auto first = cell.find_first_not_of("( +-.\u2212");
  if (first == nowhere) return false;
  if (ascii::is_digit(cell[first])) return !cell.ends_with("-m");  // the heading 1-m
  // Fortran fills a field with stars when the number does not fit.
  return cell.find_first_not_of('*') == nowhere || read_real(cell).has_value();
}

bool may_be_value(const std::string& cell) {
  if (cell.empty()) return false;
  if (ascii::is_digit(cell.back()) && ascii::is_digit(cell.front())) return true;
  const std::string_view rest =
      std::string_view{cell}.substr(std::min(cell.find_first_not_of("(-"), cell.size()));
  const bool is_pi = rest.starts_with("pi") && (rest.size() == 2 || !ascii::is_in_name(rest[2]));
  return starts_like_number(cell) || is_no_value(cell) || is_pi || rest.starts_with("Pi/") ||
         rest.starts_with("\u03c0") || rest.starts_with("sqrt(");
}

std::optional<std::string_view> comment(std::string_view line) {
  line = ascii::trim(line);
  if (line.starts_with("\"# ")) return line.substr(2);  // as a spreadsheet saves it again
  const bool marked = line.starts_with('#') || line.starts_with('%') || line.starts_with('!') ||
                      line.starts_with("//");
  if (!marked || is_spreadsheet_error(line)) return std::nullopt;
  return line.substr(std::min(line.find_first_not_of(line.front()), line.size()));
}

bool is_filler(std::string_view line) {
  return line.find_first_not_of(" \t,;|\"\f\x1a") == nowhere || line == "```" ||
         (line.find_first_not_of(" \t|+:-=") == nowhere &&
          (line.find("---") != nowhere || line.find("-|") != nowhere ||
           line.find("-:") != nowhere || line.find("- |") != nowhere ||
           line.find("===") != nowhere));
}

}  // namespace ellcheck::cells
