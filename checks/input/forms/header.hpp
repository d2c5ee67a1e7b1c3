#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "checks/input/forms/form.hpp"

namespace ellcheck {

/// A line of text, read as the header of delimited rows.
struct Header {
  std::vector<std::string> headings;
  std::uint64_t line = 0;
  std::string text;
  char separator = ',';      ///< Once it fits a row, that of the row; numpy's header has another.
  std::ptrdiff_t known = 0;  ///< How many of the headings are among the caller's names.
  bool commented = false;
  std::size_t more_lines = 0;  ///< Over which it goes on.

  /// With the separator that shows the most names.
  [[nodiscard]] static Header of(const NumberedLine& line, std::span<const std::string> names);
  /// Empty headings for a line that is a row by itself, of the width that `hints` may give.
  [[nodiscard]] static std::optional<Header> of_bare_row(std::string_view row,
                                                         const FormHints& hints);

  /// Whether `row` has a number under a known heading. If so, it settles the separator, and how
  /// the words of the header group into headings.
  [[nodiscard]] bool fit(std::string_view row, std::span<const std::string> names);
  /// Takes the headings from `above`, if it has as many and no number.
  bool adopt(const NumberedLine& above, std::span<const std::string> names);
  /// Takes headings from `below`, if it has them only where this has none, as pandas writes the
  /// name of an index.
  bool complete(std::string_view below, std::span<const std::string> names);
  void count_known(std::span<const std::string> names);

  /// Words between blanks, most of them no names.
  [[nodiscard]] bool is_prose() const;
  /// Prose ranks below any list of names, and a comment below a plain header with as many.
  [[nodiscard]] bool displaces(const Header& earlier) const;
};

}  // namespace ellcheck
