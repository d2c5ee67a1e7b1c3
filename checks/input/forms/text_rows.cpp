#include "checks/input/forms/text_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "checks/input/forms/cells.hpp"
#include "checks/input/forms/source_cells.hpp"
#include "checks/input/table/heading.hpp"
#include "checks/input/table/repeats.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// The forms of the parameter stand for one argument.
std::string argument_of(std::string_view heading) {
  const std::string name = read_heading(heading).name;
  return name == "k" || name == "m1" || name == "alpha" || name == "M" ? "m" : name;
}

class TextRows final : public Form {
 public:
  TextRows(LineReader& lines, RowLayout layout, std::size_t titles, const FormHints& hints)
      : lines_{&lines}, layout_{std::move(layout)}, hints_{hints} {
    const Header& header = layout_.header;
    for (std::size_t i = 0; i < titles && lines.next(line_); ++i) {
      // In markup, several may have the number of the header's line.
      if (header.text.empty() || line_.number != header.line ||
          line_.text.find(header.text) == std::string::npos) {
        note_text(true);
      }
    }
    for (std::size_t i = 0; i < header.more_lines; ++i) static_cast<void>(lines.next(line_));
  }

  [[nodiscard]] bool has_semicolons() const override {
    return layout_.header.separator == ';' && layout_.width() > 1;
  }

  bool read(Record& record) override {
    while (lines_->next(line_)) {
      if (!cells::is_filler(line_.text) && !cells::comment(line_.text)) {
        join_continued_row();
        const bool is_new = next_ && starts_table();
        const bool is_row = layout_.split(line_.text, record.cells) || is_answer(record.cells);
        if (is_row && !is_new && !at_start_) return give_row(record);
        if (is_row || is_new) {
          lines_->unread(std::move(line_));
          return give_header(record);
        }
      }
      // A declaration may stand between a comment and the rows that it heads.
      note_text(at_start_ && layout_.header.commented && cells::bracket_depth(line_.text) > 0);
    }
    if (at_start_ && misfit_) throw wrong_width(*misfit_);
    if (at_start_) return give_header(record);
    drop_next_header();
    drop_unused_statements();
    return false;
  }

 private:
  /// An argument that a line such as "m = 0.25" gives to the rows below it.
  struct Statement {
    std::string name;
    std::string value;
    NumberedLine line;
  };

  bool give_header(Record& record) {
    const auto& headings = layout_.header.headings;
    const auto names = hints_.given->names_for(headings);
    layout_.short_widths.clear();
    for (const auto& places : repeats_in(names)) {
      layout_.short_widths.push_back(*std::max_element(places.begin(), places.end()) + 1);
    }
    record = {true, layout_.header.line, headings};
    at_start_ = false;
    stated_.clear();
    for (const Statement& statement : statements_) {
      const auto is_same = [&](const std::string& name) {
        return argument_of(name) == argument_of(statement.name);
      };
      if (std::any_of(names.begin(), names.end(), is_same)) continue;
      stated_.push_back(statement);
      record.cells.push_back(statement.name);
    }
    record.stated = stated_.size();
    return true;
  }

  bool give_row(Record& record) {
    drop_next_header();
    for (Statement& statement : stated_) {
      const auto found = find_statement(statement.name);
      if (found != statements_.end()) {
        statement = std::move(*found);
        statements_.erase(found);
      }
      record.cells.push_back(statement.value);
    }
    drop_unused_statements();
    record.is_header = false;
    record.line = line_.number;
    last_row_ = line_.number + line_.more;
    return true;
  }

  /// A row of source code may be wrapped, and a quoted cell may run over several lines.
  void join_continued_row() {
    constexpr std::size_t most_lines_in_cell = 100;
    std::size_t count = 0;
    std::vector<std::string> found;
    if (layout_.is_code()) {
      count = join_wrapped_row(*lines_, 0, line_);
    } else if (line_.text.find('"') != std::string::npos) {
      std::string row = line_.text;
      while (!cells::split(row, layout_.header.separator, found)) {
        const NumberedLine* next = lines_->peek(count++);
        // Two stray quotes would otherwise swallow the rows between them.
        if (next == nullptr || count > most_lines_in_cell || row.size() > max_line_length ||
            layout_.resembles(next->text, 1)) {
          throw lines_->error(line_.number, "a quote is opened and not closed");
        }
        row.append(" ").append(next->text);
      }
      line_ = {line_.number, std::move(row), line_.more + count};
    }
    for (NumberedLine joined; count > 0 && lines_->next(joined);) --count;
  }

  /// A program's answer may be a word, to be refused for that row alone.
  [[nodiscard]] bool is_answer(const std::vector<std::string>& found) const {
    return !hints_.has_options && !layout_.is_code() && found.size() == layout_.width() &&
           line_.number == std::max(last_row_, layout_.header.line) + 1 &&
           found != layout_.header.headings;
  }

  /// Whether the line is the first row under other headings.
  bool starts_table() {
    std::vector<std::string> found;
    Header& header = next_->header;
    const bool is_row = layout_.split(line_.text, found);
    const bool fits =
        layout_.is_code()
            ? is_row && !layout_.is_labelled() && found.size() == header.headings.size()
        : header.headings == layout_.header.headings ? is_row
                                                     : header.fit(line_.text, hints_.names);
    if (!fits) return false;
    const bool is_new = header.headings != layout_.header.headings;
    if (layout_.is_code()) {
      layout_.header = std::move(header);
    } else if (is_new || !is_row) {
      layout_ = {std::move(header), line_.text};
    }
    next_.reset();
    return is_new;
  }

  /// Text that comes after the rows have begun is no title, whatever it says.
  void note_text(bool is_title) {
    if (is_punctuation(line_.text)) return lines_->account().count_blank();
    const auto remark = cells::comment(line_.text);
    const std::string_view text = remark.value_or(line_.text);
    if (!layout_.resembles(text, 0) && note_statements(text)) return;
    if (!at_start_ && note_header(text, remark.has_value())) return;
    // Without a header, the first row is told only by its form, so it may be spoilt.
    const bool is_headed = !layout_.header.text.empty() && !layout_.is_code();
    const bool is_like_row = layout_.resembles(text, remark || is_headed ? 0 : 1);
    const bool opens_call =
        is_title && layout_.is_code() && CodeRow{text}.computes && cells::bracket_depth(text) > 0;
    if (!is_like_row && (remark || (is_title && !opens_call))) {
      return lines_->account().set_aside(line_);
    }
    // Who cannot give --lines is told at once.
    if (!hints_.has_options && !remark && (is_like_row || line_.number == last_row_ + 1)) {
      throw wrong_width(line_);
    }
    if (!misfit_ && line_.number > layout_.header.line) misfit_ = line_;
    lines_->account().leave_open(line_);
  }

  bool note_statements(std::string_view text) {
    if (!hints_.takes_statements || text.find_first_of("=:") == text.npos) return false;
    const CodeRow row{text};
    const auto is_argument = [](const std::string& label) {
      return names_argument(read_heading(label).name);
    };
    if (!row.is_sound() || !row.is_labelled() || row.words > 2 * row.labels.size() ||
        !std::all_of(row.labels.begin(), row.labels.end(), is_argument) ||
        !row.labels.front().starts_with(row.lead)) {
      return false;
    }
    for (std::size_t i = 0; i < row.labels.size(); ++i) {
      if (const auto old = find_statement(row.labels[i]); old != statements_.end()) {
        drop(*old);
        statements_.erase(old);
      }
      statements_.push_back({row.labels[i], row.numbers[i], line_});
    }
    return true;
  }

  std::vector<Statement>::iterator find_statement(const std::string& name) {
    return std::find_if(statements_.begin(), statements_.end(),
                        [&](const Statement& statement) { return statement.name == name; });
  }

  void drop(const Statement& statement) {
    const bool is_title = last_row_ == 0 && !layout_.resembles(statement.line.text, 1);
    is_title || cells::comment(statement.line.text) ? lines_->account().set_aside(statement.line)
                                                    : lines_->account().leave_open(statement.line);
  }

  void drop_unused_statements() {
    for (const Statement& statement : statements_) drop(statement);
    statements_.clear();
  }

  /// A line may head the next rows if it is the header again, or a list of mostly known names.
  bool note_header(std::string_view text, bool is_comment) {
    const Header& current = layout_.header;
    Header header = Header::of(line_, hints_.names);
    if (!current.text.empty() && ascii::trim(text) == ascii::trim(current.text)) {
      header = current;
      header.known = std::ssize(header.headings);
    }
    const auto& headings = header.headings;
    if (header.known == 0 || std::any_of(headings.begin(), headings.end(), cells::may_be_value)) {
      return false;
    }
    const bool starts_alike =
        headings.size() == layout_.width() && headings.front() == current.headings.front();
    const bool is_list = !is_comment && header.separator != ' ' && headings.size() > 1;
    if (2 * header.known <= std::ssize(headings) && !starts_alike && !is_list) return false;
    if (next_ && !header.displaces(next_->header)) return false;
    drop_next_header();
    next_ = {std::move(header), line_};
    return true;
  }

  /// No row has come that fits it. Even a comment such as "# cn" may announce another function.
  void drop_next_header() {
    if (!next_) return;
    const Header& header = next_->header;
    const auto& current = layout_.header.headings;
    const auto is_new = [&](const std::string& heading) {
      return std::count(current.begin(), current.end(), heading) == 0;
    };
    const bool announces = header.known == std::ssize(header.headings) &&
                           std::any_of(header.headings.begin(), header.headings.end(), is_new);
    cells::comment(next_->line.text) && !announces ? lines_->account().set_aside(next_->line)
                                                   : lines_->account().leave_open(next_->line);
    next_.reset();
  }

  [[nodiscard]] InputError wrong_width(const NumberedLine& line) const {
    const Header& header = layout_.header;
    std::vector<std::string> found;
    cells::split(line.text, header.separator, found);
    const std::string shown = printable(line.text, 60);
    if (line.number < header.line)
      return lines_->error(line.number, "a row of numbers above the header");
    if (layout_.is_code() || found.size() == layout_.width()) {
      return lines_->error(line.number, fmt::format("'{}' is not a row of numbers", shown));
    }
    const bool commas = header.separator == ',' && found.size() > layout_.width();
    return lines_->error(
        line.number,
        fmt::format("{} cell{} where the header in line {} has {}: '{}'{}", found.size(),
                    found.size() == 1 ? "" : "s", header.line, layout_.width(), shown,
                    commas ? "; decimal commas need quotes or another separator" : ""));
  }

  struct NextHeader {
    Header header;
    NumberedLine line;
  };

  LineReader* lines_;
  RowLayout layout_;
  FormHints hints_;
  NumberedLine line_;
  bool at_start_ = true;
  std::uint64_t last_row_ = 0;  ///< The line in which it ends.
  std::optional<NextHeader> next_;
  std::optional<NumberedLine> misfit_;  ///< The first that stands where a row should.
  std::vector<Statement> statements_;   ///< Since the last row.
  std::vector<Statement> stated_;       ///< The last columns of the table.
};

}  // namespace

std::unique_ptr<Form> open_text_rows(LineReader& lines, RowLayout layout, std::size_t titles,
                                     const FormHints& hints) {
  return std::make_unique<TextRows>(lines, std::move(layout), titles, hints);
}

}  // namespace ellcheck
