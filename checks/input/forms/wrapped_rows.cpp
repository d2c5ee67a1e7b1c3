#include "checks/input/forms/wrapped_rows.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/tokens.hpp"
#include "checks/support/ascii.hpp"

namespace ellcheck {
namespace {

constexpr std::size_t most_continuation_lines = 7;

bool ends_in_comma(std::string_view line) { return ascii::trim(line).ends_with(','); }

/// A declaration, as in "table = [0.5, 1.68,", opens the list of all rows and not one row.
bool may_be_wrapped(std::string_view line) {
  if (!ends_in_comma(line) || cells::bracket_depth(line) <= 0 || cells::comment(line)) return false;
  const bool is_declaration = cells::bracket_depth(line.substr(0, line.find('='))) == 0;
  const std::vector<Token> tokens = tokens_of(line);
  return !is_declaration && std::any_of(tokens.begin(), tokens.end(), [](const Token& token) {
    return token.kind == Token::Kind::number;
  });
}

/// Appends the lines that complete its row to `first`, and gives their number. It stays as it is
/// if its bracket is not closed soon, or if a list of its own, and so another row, comes first.
std::size_t complete_row(NumberedLine& first, std::span<const NumberedLine> following) {
  std::string row = first.text;
  for (std::size_t i = 0; i < std::min(following.size(), most_continuation_lines); ++i) {
    const std::string_view rest = ascii::trim(following[i].text);
    const bool is_adjacent = following[i].number == first.number + i + 1;
    if (!is_adjacent || rest.find_first_of("([{") == 0 || cells::comment(rest)) break;
    row.append(" ").append(rest);
    if (cells::bracket_depth(row) <= 0) {
      first.text = std::move(row);
      return i + 1;
    }
    if (!ends_in_comma(rest)) break;
  }
  return 0;
}

}  // namespace

std::vector<NumberedLine> with_wrapped_rows_joined(std::span<const NumberedLine> lines) {
  std::vector<NumberedLine> joined;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    NumberedLine& line = joined.emplace_back(lines[i]);
    if (may_be_wrapped(line.text)) i += complete_row(line, lines.subspan(i + 1));
  }
  return joined;
}

std::uint64_t read_rest_of_row(LineReader& lines, NumberedLine& line) {
  if (!may_be_wrapped(line.text)) return line.number;
  std::vector<NumberedLine> following;
  for (NumberedLine next; following.size() < most_continuation_lines && lines.next(next);) {
    following.push_back(std::exchange(next, {}));
  }
  const std::size_t used = complete_row(line, following);
  for (std::size_t i = following.size(); i > used; --i) lines.unread(std::move(following[i - 1]));
  return line.number + used;
}

}  // namespace ellcheck
