// NumPy's .npy, as numpy.lib.format describes it: six magic bytes, a version, the length of a
// header, the header as a Python dictionary, and then the array.

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <utility>

#include "checks/input/forms/form.hpp"
#include "checks/input/forms/tokens.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

constexpr std::string_view npy_magic = "\x93NUMPY";

std::uint64_t as_unsigned(std::string_view bytes, bool big_endian) {
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    value = value << 8 | static_cast<unsigned char>(bytes[big_endian ? i : bytes.size() - 1 - i]);
  }
  return value;
}

/// A type such as "<f8": the order of the bytes, a letter for the kind, and the size.
struct NpyType {
  bool big_endian = false;
  char kind = 'f';
  std::size_t size = 8;

  static std::optional<NpyType> named(std::string_view name) {
    if (name.size() < 3) return std::nullopt;
    NpyType type{name[0] == '>', name[1], 0};
    std::from_chars(name.data() + 2, name.data() + name.size(), type.size);
    const std::size_t part = type.kind == 'c' ? type.size / 2 : type.size;
    const bool is_float = (type.kind == 'f' || type.kind == 'c') && (part == 4 || part == 8);
    const bool is_integer = (type.kind == 'i' || type.kind == 'u') && part > 0 && part <= 8;
    const bool is_gap = type.kind == 'V' && part <= max_line_length;
    return is_float || is_integer || is_gap ? std::optional{type} : std::nullopt;
  }

  /// In hexadecimal, which is exact and cannot be taken for a rounded decimal.
  [[nodiscard]] std::string text_of(std::string_view bytes) const {
    if (kind == 'c') {
      return fmt::format("{:a}{:+a}i", real(bytes.substr(0, size / 2)),
                         real(bytes.substr(size / 2)));
    }
    return fmt::format("{:a}", real(bytes));
  }

  [[nodiscard]] double real(std::string_view bytes) const {
    const std::uint64_t bits = as_unsigned(bytes, big_endian);
    if (kind == 'u') return static_cast<double>(bits);
    const std::size_t unused = 64 - 8 * bytes.size();
    if (kind == 'i')
      return static_cast<double>(std::bit_cast<std::int64_t>(bits << unused) >> unused);
    const auto low = static_cast<std::uint32_t>(bits);
    return bytes.size() == 8 ? std::bit_cast<double>(bits) : std::bit_cast<float>(low);
  }
};

class NpyForm final : public Form {
 public:
  NpyForm(LineReader& lines, const FormHints& hints) : lines_{&lines} {
    const std::size_t version = static_cast<unsigned char>(bytes(npy_magic.size() + 2)[6]);
    const std::uint64_t length = as_unsigned(bytes(version == 1 ? 2 : 4), false);
    if (length > max_line_length) throw refusal("its header is too long");
    read_header(bytes(length));
    if (!headings_.empty()) {
      if (shape_.size() != 1) throw refusal("an array with named fields must have one dimension");
      rows_ = shape_[0];
      return;
    }
    if (shape_.size() == 1) shape_.push_back(1);
    if (shape_.size() != 2 || types_.size() != 1) throw refusal("a table has two dimensions");
    // numpy.array([phi, m, F]) has a row for each quantity.
    const bool transposed = hints.width > 0 ? shape_[1] != hints.width && shape_[0] == hints.width
                                            : shape_[1] > max_columns;
    if (transposed) std::swap(shape_[0], shape_[1]);
    if (shape_[1] == 0 || shape_[1] > max_columns) {
      throw refusal(fmt::format("a table has from 1 to {} columns", max_columns));
    }
    rows_ = shape_[0];
    headings_.resize(shape_[1]);
    types_.resize(shape_[1], NpyType{types_[0]});
    by_columns_ = by_columns_ != transposed;
    if (!by_columns_) return;
    if (rows_ > max_values_held / shape_[1]) {
      throw refusal(fmt::format("more than the limit of {} values that are stored by columns",
                                max_values_held));
    }
    held_ = bytes(rows_ * shape_[1] * types_[0].size);
  }

  bool read(Record& record) override {
    if (std::exchange(at_start_, false)) {
      record = {true, 1, headings_};
      return true;
    }
    if (row_ == rows_) {
      if (!lines_->read_bytes(1).empty()) throw refusal("more data follows the array");
      return false;
    }
    record = {false, row_ + 1};
    for (std::size_t column = 0; column < types_.size(); ++column) {
      const NpyType& type = types_[column];
      if (type.kind == 'V') {
        static_cast<void>(bytes(type.size));
        continue;
      }
      record.cells.push_back(type.text_of(
          held_.empty() ? bytes(type.size)
                        : held_.substr((column * rows_ + row_) * type.size, type.size)));
    }
    ++row_;
    return true;
  }

 private:
  [[nodiscard]] InputError refusal(std::string_view cause) const {
    return InputError{fmt::format("{}, a NumPy array: {}", lines_->name(), cause)};
  }

  std::string bytes(std::size_t count) {
    std::string found = lines_->read_bytes(count);
    if (found.size() < count) throw refusal("the file is cut short");
    return found;
  }

  /// {'descr': '<f8', 'fortran_order': False, 'shape': (6, 3), }, where descr may also be a list
  /// such as [('m', '<f8'), ('K', '<f8')].
  void read_header(const std::string& header) {
    std::string_view key;
    const auto tokens = tokens_of(header);
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
      const auto& [kind, text] = tokens[i];
      if (tokens[i + 1].kind == Token::Kind::label_mark) {
        key = text;
      } else if (key == "fortran_order" && kind == Token::Kind::word) {
        by_columns_ = text == "True";
      } else if (key == "shape" && kind == Token::Kind::number) {
        std::from_chars(text.data(), text.data() + text.size(), shape_.emplace_back());
      } else if (key != "descr" || (kind != Token::Kind::quoted && kind != Token::Kind::number)) {
        continue;
      } else if (tokens[i - 1].text == "(" && kind == Token::Kind::quoted) {
        headings_.emplace_back(text);
      } else if (const auto type = NpyType::named(text);
                 type && (type->kind != 'V' || (!headings_.empty() && headings_.back().empty()))) {
        types_.push_back(*type);
        if (type->kind == 'V') headings_.pop_back();  // the gap that aligns the next field
      } else {
        throw refusal(fmt::format(
            "the type '{}' is not float32, float64, complex64, complex128 or an integer",
            printable(text, 20)));
      }
    }
    const auto gaps =
        std::count_if(types_.begin(), types_.end(), [](NpyType type) { return type.kind == 'V'; });
    if ((!headings_.empty() || gaps > 0) &&
        (headings_.empty() || std::ssize(headings_) + gaps != std::ssize(types_))) {
      throw refusal("its header is damaged");
    }
  }

  LineReader* lines_;
  std::vector<std::string> headings_;
  std::vector<NpyType> types_;  ///< One for each column.
  std::vector<std::size_t> shape_;
  bool by_columns_ = false;
  std::string held_;  ///< The whole array, if it is stored by columns.
  std::size_t rows_ = 0;
  std::size_t row_ = 0;
  bool at_start_ = true;
};

}  // namespace

std::unique_ptr<Form> open_npy(LineReader& lines, const FormHints& hints) {
  if (!lines.start().starts_with(npy_magic)) return nullptr;
  if (!lines.account().all_chosen())
    throw InputError{lines.name() + " is a NumPy array, which has no lines"};
  return std::make_unique<NpyForm>(lines, hints);
}

}  // namespace ellcheck
