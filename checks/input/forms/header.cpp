#include "checks/input/forms/header.hpp"

#include <algorithm>
#include <tuple>

#include "checks/catalogue/number.hpp"
#include "checks/input/forms/cells.hpp"
#include "checks/input/table/heading.hpp"
#include "checks/support/ascii.hpp"

namespace ellcheck {
namespace {

using Cells = std::vector<std::string>;

Cells filled_cells(std::string_view line, char separator) {
  Cells found;
  cells::split(line, separator, found);
  while (!found.empty() && found.back().empty()) found.pop_back();
  return found;
}

/// Between blanks, "Exact CN" may be one heading or two. The width of the rows decides.
Cells regrouped(std::string_view text, std::size_t width) {
  Cells words = cells::headings(text, ' ');
  if (words.size() <= width) return words;
  std::string tabbed{ascii::trim(text)};
  for (auto at = tabbed.find("  "); at != tabbed.npos; at = tabbed.find("  ", at)) {
    tabbed.replace(at, tabbed.find_first_not_of(' ', at) - at, "\t");
  }
  if (Cells aligned = cells::headings(tabbed, '\t'); aligned.size() == width) return aligned;
  Cells joined;
  bool awaits_name = false;
  for (const std::string& word : words) {
    if (awaits_name || (is_qualifier(word) && &word == &words.back() && !joined.empty())) {
      joined.back() += " " + word;
    } else {
      joined.push_back(word);
    }
    awaits_name = is_qualifier(word);
  }
  return joined.size() == width ? joined : words;
}

/// R and pandas write no heading over the names of the rows. They quote the names, or else they
/// align the header with the ends of the rows.
bool starts_with_row_name(std::string_view row, std::string_view header) {
  if (row.starts_with('"')) return header.starts_with('"');
  return header.starts_with(' ') && !row.starts_with(' ') && header.size() == row.size();
}

/// A cell such as "{ 0.5" shows that the row is source code.
bool has_open_bracket(const std::string& cell) {
  return cells::bracket_depth(cell) > 0 && std::any_of(cell.begin(), cell.end(), ascii::is_digit);
}

bool is_plain_number(const std::string& cell) { return cells::is_number(cell) || read_real(cell); }

/// Then the separator is another.
bool is_several_numbers(const std::string& cell) {
  const Cells words = filled_cells(cell, ' ');
  return words.size() > 1 && std::all_of(words.begin(), words.end(), is_plain_number);
}

bool assigns(const std::string& cell) { return cell == "=" || cell.starts_with("= "); }

}  // namespace

Header Header::of(const NumberedLine& line, std::span<const std::string> names) {
  Header best;
  const auto comment = cells::comment(line.text);
  std::string_view text = comment.value_or(line.text);
  if (const auto colon = text.find(": "); comment && colon != text.npos) {  // # Columns: u m sn
    const auto caption = cells::headings(text.substr(0, colon), ' ');
    const auto is_name = [names](const std::string& word) { return names_one_of(word, names); };
    if (std::none_of(caption.begin(), caption.end(), is_name)) text.remove_prefix(colon + 2);
  }
  for (const char separator : cells::separators) {
    Header header{cells::headings(text, separator), line.number, std::string{text}, separator};
    if (std::any_of(header.headings.begin(), header.headings.end(), assigns)) return {};
    if (header.headings.size() > max_columns + 1) header.headings.resize(max_columns + 1);
    header.commented = comment.has_value();
    header.count_known(names);
    // Only a tab shows an empty first heading.
    const bool ties = separator == '\t' && header.known == best.known &&
                      header.headings.size() > best.headings.size();
    if (header.known > best.known || (ties && best.known > 0)) best = std::move(header);
  }
  return best;
}

void Header::count_known(std::span<const std::string> names) {
  known = std::count_if(headings.begin(), headings.end(), [names](const std::string& heading) {
    return !heading.empty() && !cells::may_be_value(heading) && names_one_of(heading, names);
  });
}

std::optional<Header> Header::of_bare_row(std::string_view row, const FormHints& hints) {
  if (cells::comment(row)) return std::nullopt;
  for (const char separator : {';', '\t', '|', ' ', ',', cells::wide_gap}) {
    Cells found;
    cells::split(row, separator, found);
    while (found.size() > std::max<std::size_t>(hints.width, 1) && found.back().empty()) {
      found.pop_back();
    }
    const auto numbers =
        static_cast<std::size_t>(std::count_if(found.begin(), found.end(), is_plain_number));
    // Between blanks, words are likelier a title than the labels of a row.
    const std::size_t others = separator == ' ' || !hints.has_options
                                   ? hints.skipped
                                   : std::max(hints.skipped, found.size() / 2);
    const bool has_width = hints.width > 0 ? found.size() == hints.width : numbers >= 2;
    const bool has_stray_comma = std::any_of(found.begin(), found.end(), [](const auto& cell) {
      return cell.ends_with(',') && cells::starts_like_number(cell);
    });
    const bool is_tuple = found.size() == 2 && found[0].starts_with('(') && found[1].empty();
    if (has_width && !is_tuple && !has_stray_comma && numbers > 0 &&
        numbers + others >= found.size() &&
        std::none_of(found.begin(), found.end(), has_open_bracket) &&
        std::none_of(found.begin(), found.end(), is_several_numbers)) {
      return Header{.headings = Cells(found.size()), .separator = separator};
    }
  }
  return std::nullopt;
}

bool Header::fit(std::string_view row, std::span<const std::string> names) {
  std::vector<char> order{separator};
  order.insert(order.end(), cells::separators.begin(), cells::separators.end());
  for (const char tried : order) {
    const Cells found = filled_cells(row, tried);
    Cells grouped = separator == ' ' ? regrouped(text, found.size()) : headings;
    if (found.size() == grouped.size() + 1 && !commented && starts_with_row_name(row, text)) {
      grouped.insert(grouped.begin(), "");
    }
    const bool may_be_short = tried == separator && tried != ' ' && found.size() > 1;
    if (found.size() > grouped.size() || (found.size() < grouped.size() && !may_be_short)) continue;
    const auto is_foreign = [](const auto& cell) {
      return assigns(cell) || is_several_numbers(cell);
    };
    if (!found.empty() && has_open_bracket(found.front())) continue;
    if (std::any_of(found.begin(), found.end(), is_foreign)) continue;
    if (is_prose() && 2 * std::count_if(found.begin(), found.end(), cells::is_number) < known + 1) {
      continue;
    }
    for (std::size_t i = 0; i < found.size(); ++i) {
      const bool is_formula = cells::may_be_value(found[i]) && !cells::starts_like_number(found[i]);
      if (!(is_plain_number(found[i]) || is_formula) || !names_one_of(grouped[i], names)) continue;
      headings = std::move(grouped);
      separator = tried;
      return true;
    }
  }
  return false;
}

bool Header::adopt(const NumberedLine& above, std::span<const std::string> names) {
  const auto comment = cells::comment(above.text);
  const std::string_view words = comment.value_or(above.text);
  for (const char tried : {separator, ',', ' '}) {
    Cells found = tried == ' ' ? regrouped(words, headings.size()) : cells::headings(words, tried);
    if (found.size() != headings.size()) continue;
    if (std::any_of(found.begin(), found.end(), cells::may_be_value)) return false;
    headings = std::move(found);
    count_known(names);
    line = above.number;
    text = words;
    commented = comment.has_value();
    return true;
  }
  return false;
}

bool Header::complete(std::string_view below, std::span<const std::string> names) {
  const Cells found = filled_cells(below, separator);
  if (found.size() != 1 || headings.size() < 2 || !headings.front().empty() ||
      cells::may_be_value(found.front()) || below.find(separator) == below.npos) {
    return false;
  }
  headings.front() = found.front();
  count_known(names);
  more_lines = 1;
  return true;
}

bool Header::is_prose() const { return separator == ' ' && std::ssize(headings) > 2 * known; }

bool Header::displaces(const Header& earlier) const {
  const auto rank = [](const Header& header) {
    return std::tuple{!header.is_prose(), header.known, !header.commented,
                      header.known - std::ssize(header.headings)};
  };
  return known > 0 && (earlier.known == 0 || rank(*this) >= rank(earlier));
}

}  // namespace ellcheck
