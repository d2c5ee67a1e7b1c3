#include "checks/input/forms/delimited.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "checks/input/forms/cells.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

class DelimitedForm final : public Form {
 public:
  DelimitedForm(LineReader& lines, Header header, const FormHints& hints)
      : lines_{&lines}, header_{std::move(header)}, hints_{hints} {}

  [[nodiscard]] bool has_semicolons() const override {
    return header_.separator == ';' && width() > 1;
  }

  bool read(Record& record) override {
    if (std::exchange(at_start_, false)) return give_header(record);
    Gap gap{.set_apart = last_row_ == 0};
    while (lines_->next(line_)) {
      if (header_.may_be_labelled_row(line_.text)) {
        throw lines_->error(line_.number, header_.headings.front(),
                            "this may be a comment or a row; put a space after the mark, or quote "
                            "the cell");
      }
      if (cells::is_filler(line_.text)) {
        gap.set_apart = true;
      } else if (cells::comment(line_.text)) {
        note_comment(gap);
      } else if (gap.header.known > 0 && starts_table(gap)) {
        lines_->unread(std::move(line_));
        return give_header(record);
      } else if (!note_text(gap, record.cells)) {
        close(gap, true);
        return give_row(record);
      }
    }
    close(gap, false);
    return false;
  }

 private:
  /// What has come since the last row.
  struct Gap {
    bool set_apart = false;  ///< From that row, by a blank line or a rule.
    Header header;           ///< The line that is likeliest to head the next rows.
    NumberedLine stray;      ///< Text where a row should be. Only a new table excuses it.
  };

  [[nodiscard]] std::size_t width() const { return header_.headings.size(); }

  bool has_width(std::vector<std::string>& found) const {
    while (found.size() > width() && found.back().empty()) found.pop_back();
    return found.size() == width();
  }

  bool give_header(Record& record) {
    record = {true, header_.line, header_.headings};
    last_row_ = 0;
    return true;
  }

  void drop_header(Gap& gap) {
    if (gap.header.known > 0) lines_->pass_over({gap.header.line, gap.header.text});
    gap.header = {};
  }

  void offer(Header header, Gap& gap) {
    if (!header.displaces(gap.header)) return lines_->pass_over(line_);
    drop_header(gap);
    gap.header = std::move(header);
  }

  void note_comment(Gap& gap) {
    Header header = Header::of(line_, hints_.names);
    // A remark may well mention a name or two.
    const auto unknown = std::ssize(header.headings) - header.known;
    const bool has_number =
        std::any_of(header.headings.begin(), header.headings.end(), cells::is_number);
    const bool starts_alike = header.headings.size() == width() && header.known > 0 &&
                              header.headings.front() == header_.headings.front();
    if (has_number || (unknown >= header.known && !starts_alike)) return lines_->pass_over(line_);
    offer(std::move(header), gap);
  }

  /// False if the line is to be a row. Leaves its cells in `found`.
  bool note_text(Gap& gap, std::vector<std::string>& found) {
    closed_ = cells::split(line_.text, header_.separator, found);
    const bool whole = has_width(found);
    const bool any_number = std::any_of(found.begin(), found.end(), cells::starts_like_number);
    if (any_number && (whole || !gap.set_apart)) return false;
    if (found == header_.headings) {  // where files were joined
      drop_header(gap);
      gap = {.set_apart = true};
      return true;
    }
    if (Header header = Header::of(line_, hints_.names);
        header.known > 0 && !header.is_prose() && !cells::has_data(line_.text)) {
      if (!gap.set_apart) gap.stray = line_;
      gap.set_apart = true;
      offer(std::move(header), gap);
      return true;
    }
    if (!closed_ || cells::has_data(line_.text)) return false;
    if (whole && (header_.separator != ' ' || !gap.set_apart)) return false;
    const bool ends_code = line_.text.find_first_not_of(" \t{}[]();") == std::string::npos;
    if (!gap.set_apart && !ends_code) gap.stray = line_;
    gap.set_apart = true;
    lines_->pass_over(line_);
    return true;
  }

  /// Whether the line is the first row under another header.
  bool starts_table(Gap& gap) {
    if (!gap.header.fit(line_.text, hints_.names)) return false;
    const bool is_new = gap.header.headings != header_.headings;
    const std::uint64_t first_line = header_.line;
    header_ = std::exchange(gap, {}).header;
    if (!is_new) header_.line = first_line;
    return is_new;
  }

  /// Refuses what was neither a row nor the start of a table.
  void close(Gap& gap, bool before_row) {
    const Header& header = gap.header;
    const bool all_names = header.known > 1 && header.known == std::ssize(header.headings);
    const auto is_new = [this](const std::string& heading) {
      return std::count(header_.headings.begin(), header_.headings.end(), heading) == 0;
    };
    // A comment such as "# cn" between rows may well announce another function.
    const bool announces = before_row && last_row_ > 0 &&
                           header.known == std::ssize(header.headings) &&
                           std::any_of(header.headings.begin(), header.headings.end(), is_new);
    if (header.known > 0 && (header.commented ? announces : before_row || all_names)) {
      throw lines_->error(
          header.line, fmt::format("'{}' looks like a header, but no row follows that fits it{}",
                                   printable(ascii::trim(header.text), 60), advice(header.line)));
    }
    drop_header(gap);
    if (gap.stray.number == 0) return;
    std::vector<std::string> found;
    cells::split(gap.stray.text, header_.separator, found);
    throw wrong_width(gap.stray, found.size());
  }

  [[nodiscard]] std::string advice(std::uint64_t line) const {
    return last_row_ == 0 ? "" : advice_on_lines(hints_, header_.line, line - 1);
  }

  [[nodiscard]] InputError wrong_width(const NumberedLine& line, std::size_t count) const {
    const bool commas = header_.separator == ',' && count > width();
    const bool headed = header_.known > 0 && hints_.width == 0;
    return lines_->error(
        line.number,
        fmt::format(
            "{} {} where {}line {} has {}: '{}'{}", count, count == 1 ? "cell" : "cells",
            headed ? "the header in " : "", header_.line, width(), printable(line.text, 60),
            commas ? "; decimal commas need quotes or another separator" : advice(line.number)));
  }

  /// A quoted cell may run over several lines.
  void join_quoted(std::vector<std::string>& found) {
    constexpr int max_lines_in_cell = 100;
    const auto unclosed = [&] {
      return lines_->error(line_.number, "a quote is opened and not closed");
    };
    NumberedLine next;
    for (int joined = 0; !closed_; ++joined) {
      if (joined == max_lines_in_cell || line_.text.size() > max_line_length ||
          !lines_->next(next)) {
        throw unclosed();
      }
      // Two stray quotes would otherwise swallow the rows between them.
      cells::split(next.text, header_.separator, found);
      if (has_width(found) && std::any_of(found.begin(), found.end(), cells::is_number)) {
        throw unclosed();
      }
      line_.text.append(" ").append(next.text);
      closed_ = cells::split(line_.text, header_.separator, found);
    }
  }

  bool give_row(Record& record) {
    join_quoted(record.cells);
    if (const auto remark = line_.text.find(" # "); remark != std::string::npos) {
      std::vector<std::string> before;
      if (cells::split(line_.text.substr(0, remark), header_.separator, before) &&
          has_width(before)) {
        record.cells = std::move(before);
      }
    }
    if (!has_width(record.cells)) throw wrong_width(line_, record.cells.size());
    record.is_header = false;
    record.line = last_row_ = line_.number;
    return true;
  }

  LineReader* lines_;
  Header header_;
  FormHints hints_;
  NumberedLine line_;
  bool closed_ = true;  ///< Whether line_ closes its quotes.
  bool at_start_ = true;
  std::uint64_t last_row_ = 0;  ///< Under header_.
};

}  // namespace

std::unique_ptr<Form> open_delimited(LineReader& lines, Header header, const FormHints& hints) {
  return std::make_unique<DelimitedForm>(lines, std::move(header), hints);
}

}  // namespace ellcheck
