#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "checks/input/table/line_account.hpp"
#include "checks/input/table/table_source.hpp"
#include "checks/support/encoding.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck {

inline constexpr std::size_t max_line_length = std::size_t{1} << 20;  ///< In bytes.

/// Appends what a line stands for: any number of lines. It is given null at the end.
using LineFilter = std::function<void(const NumberedLine*, std::deque<NumberedLine>&)>;

/// The lines of a text, with any line ends. No-break spaces become plain ones. Throws InputError
/// for binary data and for a line beyond the limit.
class LineReader {
 public:
  /// Gives only the lines in `ranges`, unless that is empty.
  explicit LineReader(TableSource& source, std::vector<LineRange> ranges = {});

  /// The first few hundred bytes or more, before anything is read.
  [[nodiscard]] std::string_view start() const { return text_; }

  /// False at the end.
  [[nodiscard]] bool next(NumberedLine& line);
  /// The same, but a long line comes in parts that end in a comma outside quotes.
  [[nodiscard]] bool next_part(NumberedLine& line) { return read_chosen(line, true); }
  /// The line that comes after so many more. Null beyond the end.
  [[nodiscard]] const NumberedLine* peek(std::size_t ahead);
  /// Makes `line` the next one.
  void unread(NumberedLine line) { ahead_.push_front(std::move(line)); }
  /// For all lines that next() has not given yet.
  void filter_with(LineFilter filter);
  /// For a binary file. Gives fewer only at the end.
  [[nodiscard]] std::string read_bytes(std::size_t count);

  [[nodiscard]] LineAccount& account() { return account_; }
  [[nodiscard]] const LineAccount& account() const { return account_; }
  [[nodiscard]] std::uint64_t count() const { return last_line_; }

  [[nodiscard]] const std::string& name() const { return source_->name(); }
  /// "FILE, line 3: cause"
  [[nodiscard]] InputError error(std::uint64_t line, std::string_view cause) const;
  /// "FILE, line 3, column u: cause"
  [[nodiscard]] InputError error(std::uint64_t line, std::string_view column,
                                 std::string_view cause) const;

 private:
  bool refill();
  bool read_chosen(NumberedLine& line, bool in_parts);
  bool read_line(NumberedLine& line, bool in_parts);

  TableSource* source_;
  LineAccount account_;
  std::string raw_;
  Decoder decoder_;
  std::string text_;
  std::size_t position_ = 0;
  std::uint64_t lines_ended_ = 0;
  std::uint64_t last_line_ = 0;
  bool after_return_ = false;
  std::deque<NumberedLine> ahead_;
  LineFilter filter_;
};

}  // namespace ellcheck
