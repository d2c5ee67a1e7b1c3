#include "checks/catalogue/number.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <limits>

#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

using Notation = WrittenReal::Notation;

/// Reads the parts of a number from left to right. Words match in any letter case.
class NumberScanner {
 public:
  NumberScanner(std::string_view text, DecimalMark mark)
      : rest_{text}, mark_{mark == DecimalMark::point ? "." : ","} {}

  [[nodiscard]] bool done() const { return rest_.empty(); }
  void skip_blanks() { rest_ = ascii::trim(rest_); }

  bool take(std::string_view word) {
    if (rest_.size() < word.size()) return false;
    for (std::size_t i = 0; i < word.size(); ++i) {
      if (ascii::lower(rest_[i]) != word[i]) return false;
    }
    rest_.remove_prefix(word.size());
    return true;
  }

  /// -1, +1, or 0 for no sign.
  int sign() {
    if (take("-") || take("\u2212") || take("\u2013")) return -1;
    return take("+") ? 1 : 0;
  }

  bool imaginary_unit() {
    const auto start = rest_;
    skip_blanks();
    if (take("*")) skip_blanks();
    if (take("im") || take("i") || take("j")) return true;
    rest_ = start;
    return false;
  }

  std::optional<WrittenReal> magnitude(bool negative) {
    const auto start = rest_;
    auto number = take("0x") ? hexadecimal() : decimal();
    if (!number) {
      rest_ = start;
      number = not_finite();
    }
    if (number && negative && !std::isnan(number->value)) {
      number->value = -number->value;
      number->text.insert(0, 1, '-');
    }
    return number;
  }

 private:
  std::string_view run_of(std::string_view characters) {
    const auto run = rest_.substr(0, rest_.find_first_not_of(characters));
    rest_.remove_prefix(run.size());
    return run;
  }

  std::string_view digits() {
    std::size_t length = 0;
    while (length < rest_.size() && ascii::is_digit(rest_[length])) ++length;
    const auto run = rest_.substr(0, length);
    rest_.remove_prefix(run.size());
    return run;
  }

  std::optional<int> exponent() {
    const int direction = sign() < 0 ? -1 : 1;
    const auto run = digits();
    int value = 0;
    const auto parsed = std::from_chars(run.data(), run.data() + run.size(), value);
    if (parsed.ec != std::errc{} || value > max_written_exponent) return std::nullopt;
    return direction * value;
  }

  /// Fortran leaves out the letter of an exponent with three digits: 0.15-300.
  [[nodiscard]] bool at_bare_exponent() const {
    return rest_.size() == 4 && (rest_[0] == '-' || rest_[0] == '+') && rest_[1] != '0' &&
           std::all_of(rest_.begin() + 1, rest_.end(), ascii::is_digit);
  }

  std::optional<WrittenReal> decimal() {
    const auto whole = digits();
    const auto fraction = take(mark_) ? digits() : std::string_view{};
    if (whole.empty() && fraction.empty()) return std::nullopt;
    if (take("``") || take("`")) run_of("0123456789.");

    WrittenReal number;
    number.text = whole.empty() ? "0" : whole;
    if (!fraction.empty()) number.text.append(".").append(fraction);
    int power = 0;
    if (take("e") || take("d") || take("q") || take("*^") || take(" e") ||
        (!fraction.empty() && at_bare_exponent())) {
      const auto written = exponent();
      if (!written) return std::nullopt;
      power = *written;
      number.notation = Notation::scientific;
      number.text.append("e").append(std::to_string(power));
    }
    const auto zeros = [](std::string_view run) {
      return std::min(run.find_first_not_of('0'), run.size());
    };
    const auto leading = zeros(whole) + (zeros(whole) == whole.size() ? zeros(fraction) : 0);
    number.digits = static_cast<int>(whole.size() + fraction.size() - leading);
    number.last_place = power - static_cast<int>(fraction.size());

    const char* begin = number.text.data();
    if (std::from_chars(begin, begin + number.text.size(), number.value).ec != std::errc{}) {
      const auto integral = fmt::format("{}{}e{}", whole, fraction, number.last_place);
      number.value = std::strtod(integral.c_str(), nullptr);  // no point, so no locale
    }
    number.out_of_range = number.digits > 0 && (number.value == 0 || std::isinf(number.value));
    return number;
  }

  std::optional<WrittenReal> hexadecimal() {
    constexpr std::string_view figures = "0123456789abcdefABCDEF";
    const auto whole = run_of(figures);
    const auto fraction = take(mark_) || take(".") ? run_of(figures) : std::string_view{};
    const auto power = take("p") ? exponent() : 0;
    if ((whole.empty() && fraction.empty()) || !power) return std::nullopt;

    WrittenReal number;
    number.notation = Notation::hexadecimal;
    number.text = fmt::format("0x{}{}{}p{:+}", whole.empty() ? "0" : whole,
                              fraction.empty() ? "" : ".", fraction, *power);
    number.last_place = *power - 4 * static_cast<int>(fraction.size());
    const auto integral = fmt::format("0x{}{}p{}", whole, fraction, number.last_place);
    number.value = std::strtod(integral.c_str(), nullptr);
    const bool zero = integral[integral.find_first_not_of('0', 2)] == 'p';
    number.out_of_range = !zero && (number.value == 0 || std::isinf(number.value));
    return number;
  }

  std::optional<WrittenReal> not_finite() {
    using Limits = std::numeric_limits<double>;
    if (take("infinity") || take("inf") || take("complexinfinity") || take("\u221e")) {
      return WrittenReal{Limits::infinity(), "inf", Notation::not_finite};
    }
    if (take("nan(ind)") || take("nan") || take("indeterminate")) {
      return WrittenReal{Limits::quiet_NaN(), "nan", Notation::not_finite};
    }
    return std::nullopt;
  }

  std::string_view rest_;
  std::string_view mark_;
};

/// "1", "2i", "i" or "1+2i".
std::optional<WrittenNumber> read_sum(std::string_view text, DecimalMark mark) {
  const auto unit = [](bool negative) { return read_real(negative ? "-1" : "1"); };
  NumberScanner scanner{ascii::trim(text), mark};
  const bool negative = scanner.sign() < 0;
  auto first = scanner.magnitude(negative);
  if (scanner.imaginary_unit()) {
    if (!scanner.done()) return std::nullopt;
    return WrittenNumber{{}, first ? first : unit(negative)};
  }
  if (!first) return std::nullopt;
  if (scanner.done()) return WrittenNumber{std::move(*first), std::nullopt};

  scanner.skip_blanks();
  int sign = scanner.sign();
  if (sign == 0) return std::nullopt;
  scanner.skip_blanks();
  if (sign > 0 && scanner.take("-")) sign = -1;  // numpy has written 1+-2j
  const auto second = scanner.magnitude(sign < 0);
  if (!scanner.imaginary_unit() || !scanner.done()) return std::nullopt;
  return WrittenNumber{std::move(*first), second ? second : unit(sign < 0)};
}

std::string significant_digits(std::string_view text) {
  std::string result;
  for (const char c : text.substr(0, text.find('e'))) {
    if (ascii::is_digit(c) && (c != '0' || !result.empty())) result += c;
  }
  return result;
}

}  // namespace

std::optional<WrittenReal> read_real(std::string_view text, DecimalMark mark) {
  if (text.size() > max_number_length) return std::nullopt;
  NumberScanner scanner{ascii::trim(text), mark};
  const bool negative = scanner.sign() < 0;
  auto number = scanner.magnitude(negative);
  if (!scanner.done()) return std::nullopt;
  return number;
}

std::optional<WrittenNumber> read_number(std::string_view text, DecimalMark mark) {
  if (text.size() > max_number_length) return std::nullopt;
  text = ascii::trim(text);
  if (!text.starts_with('(') || !text.ends_with(')')) return read_sum(text, mark);

  text = text.substr(1, text.size() - 2);
  auto separator = text.find(';');
  if (separator == std::string_view::npos && mark == DecimalMark::point) separator = text.find(',');
  if (separator == std::string_view::npos) {
    auto sum = read_sum(text, mark);
    // Accountants write a negative number in brackets, so "(1.5)" is not safe to read.
    return sum && sum->im ? sum : std::nullopt;
  }
  auto re = read_real(text.substr(0, separator), mark);
  auto im = read_real(text.substr(separator + 1), mark);
  if (!re || !im) return std::nullopt;
  return WrittenNumber{std::move(*re), std::move(im)};
}

bool is_no_value(std::string_view text) {
  return text.empty() || text == "NA" || text == "<NA>" || text == "null" || text == "None";
}

reference::ExactReal exact_value(const WrittenReal& number) {
  if (number.notation == Notation::not_finite) return number.value;
  const bool decimal = number.is_decimal();
  std::string figures = number.text.substr(0, number.text.find(decimal ? 'e' : 'p'));
  std::erase(figures, '.');
  auto integer = reference::Real::zero(4 * std::ssize(figures));  // a figure has 4 bits at most
  mpfr_set_str(integer.get(), figures.c_str(), decimal ? 10 : 16, MPFR_RNDN);
  return reference::ExactReal::scaled(integer, number.last_place, decimal ? number.last_place : 0);
}

reference::Exact exact_value(const WrittenNumber& number) {
  return {exact_value(number.re), number.im ? exact_value(*number.im) : 0.0};
}

std::string why_not_a_number(std::string_view text) {
  if (ascii::trim(text).empty()) return "the value is missing";
  if (text.size() > max_number_length) {
    return fmt::format("the number is longer than the limit of {} characters", max_number_length);
  }
  std::string advice;
  const auto last_digits = text.size() - (text.find_last_not_of("0123456789") + 1);
  if (read_number(text, DecimalMark::comma)) {
    advice = "; write a decimal point";
  } else if (last_digits >= 7 && last_digits < text.size() &&
             read_real(std::string{text.substr(0, text.size() - last_digits)} + "0")) {
    advice = fmt::format("; exponents are limited to {}", max_written_exponent);
  }
  return fmt::format("'{}' is not a number{}", printable(text, 60), advice);
}

bool is_printed_double(const WrittenReal& number) {
  if (number.out_of_range) return false;
  if (number.notation == Notation::hexadecimal) {
    // A double has 53 bits from its first 1 to its last.
    const auto figures = number.text.substr(0, number.text.find('p'));
    std::string bits;
    for (const char c : figures.substr(figures.find('x') + 1)) {
      if (c != '.') bits += fmt::format("{:04b}", std::stoi(std::string{c}, nullptr, 16));
    }
    return bits.find('1') == std::string::npos || bits.rfind('1') - bits.find('1') < 53;
  }
  if (number.digits == 0) return true;
  constexpr int longest_double = 767;  // significant digits; any more are zeros
  const auto printed =
      fmt::format("{:.{}e}", number.value, std::min(number.digits, longest_double) - 1);
  auto expected = significant_digits(printed);
  expected.resize(static_cast<std::size_t>(number.digits), '0');
  return expected == significant_digits(number.text);
}

bool means_double(const WrittenReal& number) {
  if (number.is_decimal() && number.digits <= digits_of_double && !number.out_of_range) return true;
  return is_printed_double(number);
}

}  // namespace ellcheck
