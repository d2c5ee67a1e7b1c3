#include "checks/input/forms/form.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/delimited.hpp"
#include "checks/input/forms/embedded.hpp"
#include "checks/input/forms/named_arrays.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// The lines in which a table must begin. Comments and blank lines do not count towards the limit.
class Opening {
 public:
  explicit Opening(LineReader& reader) : reader_{&reader} {}

  bool read_more() {
    NumberedLine line;
    if (titles_ >= max_title_lines || bytes_ >= 4 * max_line_length || !reader_->next(line)) {
      return false;
    }
    if (!cells::is_filler(line.text) && !cells::comment(line.text)) ++titles_;
    bytes_ += line.text.size() + 1;
    lines.push_back(std::move(line));
    return true;
  }

  /// Hands back the lines from `first` on, to be read as rows. The text before is passed over.
  void start_at(std::size_t first, std::uint64_t header_line) {
    for (std::size_t i = 0; i < first; ++i) {
      if (lines[i].number != header_line && !cells::is_filler(lines[i].text)) {
        reader_->pass_over(lines[i]);
      }
    }
    for (std::size_t i = lines.size(); i > first; --i) reader_->unread(std::move(lines[i - 1]));
  }

  std::vector<NumberedLine> lines;

 private:
  LineReader* reader_;
  std::size_t titles_ = 0;
  std::size_t bytes_ = 0;
};

/// Reads up to the first row of numbers. The header is the line above it that holds the most
/// names, so a title that mentions some of them does no harm.
struct HeaderSearch {
  HeaderSearch(Opening& opening, const FormHints& hints) {
    while (!has_row && opening.read_more()) {
      const NumberedLine& line = opening.lines.back();
      if (hints.width > 0 || cells::is_filler(line.text)) continue;
      const bool may_be_row = !cells::comment(line.text) || header.may_be_labelled_row(line.text);
      has_row = may_be_row && header.known > 0 && header.fit(line.text, hints.names);
      if (has_row) break;
      if (Header other = Header::of(line, hints.names); other.displaces(header)) {
        header = std::move(other);
        position = opening.lines.size() - 1;
      }
    }
  }

  Header header;
  std::size_t position = 0;
  bool has_row = false;
};

InputError no_table(const LineReader& lines, const Opening& opening, const FormHints& hints) {
  const auto first = std::find_if(opening.lines.begin(), opening.lines.end(), [](const auto& line) {
    return !cells::is_filler(line.text) && !cells::comment(line.text);
  });
  if (first == opening.lines.end()) return InputError{lines.name() + " holds no table"};
  const auto& names = hints.names;
  const std::string lacked =
      hints.width > 0 ? fmt::format("row of the {} columns that --columns names", hints.width)
                      : fmt::format("header that names the columns ({}{})",
                                    join(names.first(std::min<std::size_t>(6, names.size())), ", "),
                                    names.size() > 6 ? ", ..." : "");
  return InputError{fmt::format("{} has no {}; it begins '{}'", lines.name(), lacked,
                                printable(first->text, 60))};
}

std::unique_ptr<Form> under_header(LineReader& lines, Opening& opening, HeaderSearch search,
                                   const FormHints& hints) {
  for (std::size_t i = 0; i < search.position; ++i) {
    const auto row = Header::of_bare_row(opening.lines[i].text, {});
    if (row && row->headings.size() == search.header.headings.size()) {
      throw lines.error(
          opening.lines[i].number,
          fmt::format("a row of numbers above the header in line {}{}", search.header.line,
                      advice_on_lines(hints, search.header.line, 0)));
    }
  }
  opening.start_at(search.position + 1, search.header.line);
  return open_delimited(lines, std::move(search.header), hints);
}

/// Rows of cells, with no header or with one whose names are unknown or overridden.
struct BareRows {
  BareRows(const Opening& opening, const FormHints& hints) {
    for (std::size_t i = 0; i < opening.lines.size(); ++i) {
      auto row = Header::of_bare_row(opening.lines[i].text, hints);
      if (!row || (count > 0 && row->headings.size() != header.headings.size())) continue;
      if (count++ > 0) continue;
      header = std::move(*row);
      header.line = opening.lines[i].number;
      first = i;
    }
  }

  Header header;
  std::size_t first = 0;
  std::size_t count = 0;
};

std::unique_ptr<Form> without_names(LineReader& lines, Opening& opening, BareRows rows,
                                    const FormHints& hints) {
  const std::uint64_t first_row = rows.header.line;
  bool nearest = true;
  for (std::size_t i = rows.first; i-- > 0;) {
    const NumberedLine& line = opening.lines[i];
    if (cells::is_filler(line.text)) continue;
    if (std::exchange(nearest, false) && rows.header.adopt(line, hints.names)) continue;
    if (cells::comment(line.text) || !cells::has_data(line.text)) continue;
    throw lines.error(
        line.number,
        fmt::format("'{}' looks like a row, but not like that in line {}{}",
                    printable(line.text, 60), first_row, advice_on_lines(hints, first_row, 0)));
  }
  opening.start_at(rows.first, rows.header.line);
  return open_delimited(lines, std::move(rows.header), hints);
}

}  // namespace

std::string advice_on_lines(const FormHints& hints, std::uint64_t first, std::uint64_t last) {
  if (!hints.has_options) return "";
  return fmt::format("; --lines {}-{} would leave it out", first,
                     last == 0 ? "" : std::to_string(last));
}

std::unique_ptr<Form> open_form(LineReader& lines, const FormHints& hints) {
  if (auto form = open_npy(lines, hints)) return form;
  if (auto form = open_nested(lines, hints)) return form;
  Opening opening{lines};
  HeaderSearch search{opening, hints};
  // A formula in a comment may pass for a header, so arrays are looked for even after one.
  while (opening.read_more()) continue;
  if (has_array_for_each_column(opening.lines, hints)) {
    opening.start_at(0, 0);
    return open_named_arrays(lines, hints);
  }
  if (search.has_row) return under_header(lines, opening, std::move(search), hints);

  BareRows bare{opening, hints};
  // Numbers between separators that change within a line are read as source code is.
  const bool is_headed = search.header.known > 0 && !search.header.is_prose();
  RowPattern pattern = RowPattern::commonest(opening.lines, hints, bare.count == 0 && !is_headed);
  if (pattern.count >= std::max<std::size_t>(bare.count, 1)) {
    opening.start_at(0, 0);
    return open_embedded(lines, std::move(pattern), hints);
  }
  const bool may_lack_names = bare.count > 0 && hints.has_options;
  if (search.header.known > 0 && !(may_lack_names && search.header.is_prose())) {
    return under_header(lines, opening, std::move(search), hints);  // which refuses the first row
  }
  if (may_lack_names) return without_names(lines, opening, std::move(bare), hints);
  throw no_table(lines, opening, hints);
}

}  // namespace ellcheck
