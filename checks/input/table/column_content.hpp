#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace ellcheck {

/// What the cells of one column have shown so far: whether it can hold values at all.
class ColumnContent {
 public:
  /// `most` is the greatest number that this row could have, counted from 1.
  void add(const std::string& cell, std::uint64_t most);

  [[nodiscard]] bool is_empty() const { return !has_text_; }
  /// Some cell has a word, and none has a number.
  [[nodiscard]] bool is_words() const { return has_word_ && !has_number_; }
  /// Whole numbers that count up from 0 or 1.
  [[nodiscard]] bool counts_rows() const { return counts_; }
  [[nodiscard]] bool is_constant() const { return !varies_; }

 private:
  std::optional<std::string> first_;
  bool varies_ = false;
  bool has_text_ = false;
  bool has_word_ = false;
  bool has_number_ = false;
  bool counts_ = true;
  bool from_zero_ = false;
  double count_ = -1;
};

}  // namespace ellcheck
