#include "checks/input/forms/row_layout.hpp"

#include <algorithm>
#include <utility>

#include "checks/input/forms/cells.hpp"

namespace ellcheck {
namespace {

std::size_t count_values(std::span<const std::string> found) {
  return static_cast<std::size_t>(std::count_if(found.begin(), found.end(), cells::may_be_value));
}

std::size_t count_filled(std::span<const std::string> found) {
  return found.size() - static_cast<std::size_t>(std::count(found.begin(), found.end(), ""));
}

}  // namespace

RowLayout::RowLayout(Header first_header, std::string_view first_row)
    : header{std::move(first_header)} {
  std::vector<std::string> found;
  cells::split(first_row, header.separator, found);
  const auto known = static_cast<std::size_t>(std::max<std::ptrdiff_t>(header.known, 1));
  words_ = std::min(count_filled(found) - count_values(found), width() - known);
}

std::optional<RowLayout> RowLayout::of_row(const NumberedLine& row, const FormHints& hints) {
  if (cells::comment(row.text)) return std::nullopt;
  std::optional<RowLayout> layout;
  if (auto header = Header::of_bare_row(row.text, hints)) {
    layout.emplace(std::move(*header), row.text);
  } else {
    CodeRow code{row.text};
    const std::size_t width = code.numbers.size();
    if (!code.is_sound() || (hints.width > 0 ? width != hints.width : width < 2)) return layout;
    layout.emplace(Header{code.is_labelled() ? code.labels : std::vector<std::string>(width)}, "");
    layout->header.count_known(hints.names);
    layout->code_ = std::move(code);
  }
  layout->header.line = row.number;
  return layout;
}

bool RowLayout::split_at(char separator, std::string_view line,
                         std::vector<std::string>& found) const {
  if (!cells::split(line, separator, found)) return false;
  while (found.size() > width() && found.back().empty()) found.pop_back();
  if (std::count(short_widths.begin(), short_widths.end(), found.size()) > 0) found.resize(width());
  if (found.size() != width()) return false;
  // A spoilt cell leaves it a row, to be refused with its cause. A sentence has more words.
  const std::size_t values = count_values(found);
  const std::size_t words = count_filled(found) - values;
  return values > 0 && 2 * words + (separator == ' ' ? 1 : 0) <= width() + words_;
}

bool RowLayout::split(std::string_view line, std::vector<std::string>& found) const {
  if (code_) {
    CodeRow row{line};
    found = std::move(row.numbers);
    return row.shape == code_->shape && !row.is_cut_short && !row.computes;
  }
  const char separator = header.separator;
  const auto remark = line.find(" # ");
  if (remark != std::string_view::npos && split_at(separator, line.substr(0, remark), found)) {
    return true;
  }
  // Aligned fields may come as close as one blank, and tabs and blanks may be mixed.
  const bool is_aligned = separator == '\t' || separator == cells::wide_gap;
  return split_at(separator, line, found) || (is_aligned && split_at(' ', line, found));
}

bool RowLayout::resembles(std::string_view line, std::size_t lost) const {
  const CodeRow row{line};
  const auto& numbers = row.numbers;
  const bool is_bare = row.words == 0 && !numbers.empty();
  if (is_bare && (lost > 0 || row.has_fraction() ||
                  std::count_if(numbers.begin(), numbers.end(), cells::is_number) > 1)) {
    return true;
  }
  if (code_) {
    return (row.lead == code_->lead && !numbers.empty() && numbers.size() + lost >= width()) ||
           (row.has_fraction() && numbers.size() >= width()) || row.shape == code_->shape;
  }
  std::vector<std::string> found;
  cells::split(line, header.separator, found);
  const std::size_t values = count_values(found);
  const std::size_t filled = count_filled(found);
  if (filled == 1) return lost > 0 && values == 1 && row.words == 0;
  constexpr std::size_t length_of_result = 7;
  const bool ends_in_result =
      found.back().size() >= length_of_result && cells::is_fraction(found.back());
  if (cells::is_fraction(found.front()) ? values + lost > 1 : lost > 0 && ends_in_result)
    return true;
  return values > 0 && values + words_ + lost >= width() && filled <= values + words_ + 2 * lost;
}

}  // namespace ellcheck
