#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "checks/input/table/table_options.hpp"
#include "checks/judge/account.hpp"

namespace ellcheck {

struct NumberedLine {
  std::uint64_t number = 0;  ///< From 1.
  std::string text;
  std::uint64_t more = 0;  ///< The further lines that the text stood on.
};

/// Some lines that were neither a header nor a row.
struct PassedOver {
  std::uint64_t count = 0;
  std::vector<NumberedLine> first;  ///< A few of them, shortened.

  void add(const NumberedLine& line);
};

/// "passed over 2 lines: 1 'Title', 9 'Done'"
[[nodiscard]] std::string describe(const PassedOver& lines);

/// What became of the lines of a file that are no part of its tables.
class LineAccount {
 public:
  explicit LineAccount(std::vector<LineRange> chosen) : chosen_{std::move(chosen)} {}

  /// Whether --lines has chosen it.
  [[nodiscard]] bool is_chosen(std::uint64_t line) const;
  [[nodiscard]] bool all_chosen() const { return chosen_.empty(); }

  void count_left_out() { ++left_out_; }
  void count_blank() { ++blank_; }
  /// A title or a comment.
  void set_aside(const NumberedLine& line) { remarks_.add(line); }
  /// It keeps the run from passing.
  void leave_open(const NumberedLine& line);

  [[nodiscard]] const PassedOver& remarks() const { return remarks_; }
  /// The lines so far that may have been rows.
  [[nodiscard]] std::uint64_t unread() const { return left_out_ + open_.count; }
  /// "; --lines 1-4,9- would leave them out", of the open lines and these.
  [[nodiscard]] std::string advice(std::vector<LineRange> also = {}) const;

  /// The rest of the file's `total` lines are judged.
  void enter(Account& account, std::uint64_t total) const;

 private:
  std::vector<LineRange> chosen_;
  std::uint64_t left_out_ = 0;
  std::uint64_t blank_ = 0;
  PassedOver remarks_;
  PassedOver open_;
  std::vector<LineRange> open_ranges_;
};

}  // namespace ellcheck
