#pragma once

#include <complex>
#include <cstddef>
#include <optional>
#include <reference/exact.hpp>
#include <string>
#include <string_view>

namespace ellcheck {

inline constexpr std::size_t max_number_length = 20'000;  ///< In bytes.
inline constexpr int max_written_exponent = 1'000'000;
/// The significant digits that tell any double from its neighbours.
inline constexpr int digits_of_double = 17;

/// A real number as somebody wrote it.
struct WrittenReal {
  enum class Notation { positional, scientific, hexadecimal, not_finite };
  /// Printed as it stands, or computed by --let. Short cells have one or two digits.
  enum class Origin { printed, from_short_cells, from_long_cells };

  double value = 0;  ///< The nearest double; infinite or zero beyond the range of doubles.
  /// The exact value as C and MPFR read it: "-1.250e-3", "0x1.8p+0", "inf", "-inf" or "nan".
  std::string text = "0";
  Notation notation = Notation::positional;
  Origin origin = Origin::printed;
  int digits = 0;      ///< Of a decimal: from the first that is not 0 to the last one printed.
  int last_place = 0;  ///< The power of ten, or of two if hexadecimal, that the last digit counts.
  bool out_of_range = false;  ///< Finite and not zero, though `value` is infinite or zero.

  [[nodiscard]] bool is_decimal() const {
    return notation == Notation::positional || notation == Notation::scientific;
  }
};

struct WrittenNumber {
  WrittenReal re;
  std::optional<WrittenReal> im;  ///< Present if it was written as complex, even as "1+0i".

  [[nodiscard]] std::complex<double> value() const { return {re.value, im ? im->value : 0}; }
};

enum class DecimalMark { point, comma };

/// Reads 1.5e-3, 1.5D-3, 1.5-300 (Fortran), 1.5`20*^-3 (Mathematica), 0x1.8p-3, inf and nan, with
/// an ASCII or a Unicode minus. Gives nothing for other text, and beyond the two limits above.
[[nodiscard]] std::optional<WrittenReal> read_real(std::string_view text,
                                                   DecimalMark mark = DecimalMark::point);

/// Also reads 2i, 1+2i, 1+2j, 1 + 2im, 1 + 2*I, (1+2j), (1,2) and (1;2).
[[nodiscard]] std::optional<WrittenNumber> read_number(std::string_view text,
                                                       DecimalMark mark = DecimalMark::point);

/// Whether the text says that there is no value: it is empty, R's NA, JSON's null or Python's None.
[[nodiscard]] bool is_no_value(std::string_view text);

/// The value as it is written, without rounding.
[[nodiscard]] reference::ExactReal exact_value(const WrittenReal& number);
[[nodiscard]] reference::Exact exact_value(const WrittenNumber& number);

/// Why read_number gave nothing: "'1,5' is not a number; write a decimal point".
[[nodiscard]] std::string why_not_a_number(std::string_view text);

/// Whether the text stands for its nearest double: it has at most 17 digits, or it is that double
/// printed at greater length, as by %.18e.
[[nodiscard]] bool means_double(const WrittenReal& number);

/// Whether the text is its nearest double, correctly rounded to as many digits as the text has.
[[nodiscard]] bool is_printed_double(const WrittenReal& number);

}  // namespace ellcheck
