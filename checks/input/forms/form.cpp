// Chooses the form by the file's own syntax. The form then consumes each line, or leaves it open.

#include "checks/input/forms/form.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/markup.hpp"
#include "checks/input/forms/text_rows.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

bool is_text(const NumberedLine& line) {
  return !cells::is_filler(line.text) && !cells::comment(line.text);
}

/// The lines in which a table must begin. Comments and blank lines do not count towards the limit.
Opening opening_of(LineReader& lines) {
  Opening opening;
  std::size_t titles = 0;
  std::size_t bytes = 0;
  while (titles < max_title_lines && bytes < 4 * max_line_length) {
    const NumberedLine* line = lines.peek(opening.size());
    if (line == nullptr) break;
    if (is_text(*line)) ++titles;
    bytes += line->text.size() + 1;
    opening.push_back(line);
  }
  return opening;
}

/// Reads up to the first row of numbers. The header is the line above it that holds the most
/// names, so a title that mentions some of them does no harm.
struct HeaderSearch {
  HeaderSearch(const Opening& opening, const FormHints& hints) {
    for (std::size_t i = 0; i < opening.size() && hints.width == 0 && !layout; ++i) {
      const NumberedLine& line = *opening[i];
      if (cells::is_filler(line.text)) continue;
      if (is_text(line) && header.known > 0 && header.fit(line.text, hints.names)) {
        layout.emplace(header, line.text);
      } else if (i == position + 1 && header.complete(line.text, hints.names)) {
        continue;
      } else if (Header other = Header::of(line, hints.names); other.displaces(header)) {
        header = std::move(other);
        position = i;
      }
    }
  }

  Header header;
  std::size_t position = 0;
  std::optional<RowLayout> layout;  ///< If a row fits the header.
};

/// Rows with no header, with labels, or under a header whose names are unknown or overridden. They
/// begin with a line that has its like close below. A lone line is a row only where none has.
struct RowSearch {
  RowSearch(LineReader& lines, const Opening& opening, const FormHints& hints) {
    constexpr std::size_t reach = 10;
    std::vector<std::string> found;
    const auto joined = [&](std::size_t i) {
      NumberedLine line = *opening[i];
      join_wrapped_row(lines, i + 1, line);
      return line;
    };
    const auto is_row = [&](const RowLayout& of, std::size_t i) {
      return is_text(*opening[i]) && of.split(joined(i).text, found);
    };
    std::tuple<bool, bool, bool> best;
    for (std::size_t i = 0; i < opening.size() && !is_sure; ++i) {
      const NumberedLine line = joined(i);
      auto other = RowLayout::of_row(line, hints);
      if (!other) continue;
      bool has_like = false;
      for (std::size_t j = i + 1; j < std::min(i + reach, opening.size()) && !has_like; ++j) {
        has_like = is_row(*other, j);
      }
      // The other numbers in a program are mostly whole.
      const bool has_data = CodeRow{line.text}.has_fraction() || other->header.known > 1;
      is_sure = has_like && (has_data || !other->is_code());
      const std::tuple rank{has_data && !other->is_code(), has_data, has_like || !other->is_code()};
      if (!is_sure && rank <= best) continue;
      best = rank;
      layout = std::move(other);
    }
    if (!layout) return;
    while (first + 1 < opening.size() && !is_row(*layout, first)) ++first;
    layout->header.line = opening[first]->number;
    if (!layout->is_labelled()) adopt_header(opening, hints, *layout);
  }

  /// The line above, or in source code one of the few before a declaration.
  void adopt_header(const Opening& opening, const FormHints& hints, RowLayout& rows) const {
    std::size_t left = rows.is_code() ? 5 : 1;
    for (std::size_t i = first; i-- > 0 && left > 0;) {
      if (cells::is_filler(opening[i]->text)) continue;
      --left;
      Header header = rows.header;
      if (!header.adopt(*opening[i], hints.names) || (rows.is_code() && header.known < 2)) continue;
      rows.header = std::move(header);
      return;
    }
  }

  std::optional<RowLayout> layout;
  std::size_t first = 0;
  bool is_sure = false;
};

InputError no_table(const LineReader& lines, const Opening& opening, const FormHints& hints) {
  const auto first =
      std::find_if(opening.begin(), opening.end(), [](const auto* line) { return is_text(*line); });
  if (first == opening.end()) return InputError{lines.name() + " holds no table"};
  const auto& names = hints.names;
  const std::string lacked =
      hints.width > 0 ? fmt::format("row of the {} columns that --columns names", hints.width)
                      : fmt::format("header that names the columns ({}{})",
                                    join(names.first(std::min<std::size_t>(6, names.size())), ", "),
                                    names.size() > 6 ? ", ..." : "");
  return InputError{fmt::format("{} has no {}; it begins '{}'", lines.name(), lacked,
                                printable((*first)->text, 60))};
}

}  // namespace

std::unique_ptr<Form> open_form(LineReader& lines, const FormHints& hints) {
  if (auto form = open_npy(lines, hints)) return form;
  if (auto form = open_nested(lines, hints)) return form;
  Opening opening = opening_of(lines);
  if (auto filter = markup_filter(opening)) {
    lines.filter_with(std::move(filter));
    opening = opening_of(lines);
  }
  HeaderSearch headed{opening, hints};
  const Assigned assigned = headed.layout && !headed.header.commented && !headed.header.is_prose()
                                ? Assigned::nothing
                                : what_is_assigned(opening, hints);
  if (assigned == Assigned::arrays) return open_assignments(lines, hints, assigned);
  if (headed.layout) return open_text_rows(lines, *headed.layout, headed.position + 1, hints);

  RowSearch rows{lines, opening, hints};
  if (assigned == Assigned::numbers && !rows.is_sure) {
    return open_assignments(lines, hints, assigned);
  }
  const bool has_header = headed.header.known > 0 && !headed.header.is_prose();
  if (rows.layout && (rows.layout->header.known > 0 ||
                      (hints.has_options && (rows.layout->is_code() || !has_header)))) {
    return open_text_rows(lines, std::move(*rows.layout), rows.first, hints);
  }
  if (headed.header.known == 0) throw no_table(lines, opening, hints);
  // This refuses the line that does not fit the header.
  return open_text_rows(lines, {std::move(headed.header), ""}, headed.position + 1, hints);
}

}  // namespace ellcheck
