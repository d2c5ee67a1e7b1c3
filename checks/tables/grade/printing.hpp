#pragma once

#include <limits>
#include <optional>
#include <string>
#include <utility>

#include "checks/catalogue/number_type.hpp"
#include "checks/input/table/input_value.hpp"

namespace ellcheck {

/// How the values were cut to their printed digits.
enum class PrintedAs {
  rounded,  ///< To nearest, and all cells alike.
  chopped,  ///< Towards zero.
  varying,  ///< To nearest, each cell at its own last digit.
};

/// How a column of real numbers was printed: to so many significant digits, to so many decimals, or
/// as doubles in full. Trailing zeros are often dropped, so only the whole column can tell.
class Printing {
 public:
  /// For another type, read its numbers wherever this class speaks of doubles.
  explicit Printing(const NumberType& type = {}) : type_{type} {}

  void survey(const WrittenReal& number);

  /// Whether the number is just its nearest double, with nothing lost in print.
  [[nodiscard]] bool is_whole_double(const WrittenReal& number, PrintedAs style) const;
  /// The e for which printing may have moved the number by half of 10^e. Nothing if it is exact.
  /// `true_size` tells whether 1.00 was rounded up from the decade below.
  [[nodiscard]] std::optional<int> rounded_place(const WrittenReal& number, double true_size,
                                                 PrintedAs style) const;

  [[nodiscard]] int digits() const { return digits_; }
  /// Whether its numbers are all rounded zeros, such as 0.000000.
  [[nodiscard]] bool has_no_digit() const { return digits_ == 0 && !is_exact(); }
  /// Whether any of its numbers may have lost digits in print.
  [[nodiscard]] bool is_rounded(PrintedAs style) const;
  /// Half of all doubles need only 16 digits, so a few rows may have none that needs 17.
  [[nodiscard]] bool may_be_doubles() const {
    return holds_doubles() || (digits_ == digits_of_double - 1 && all_shortest_);
  }
  [[nodiscard]] bool is_long() const { return digits_ > digits_of_double && !holds_doubles(); }
  /// "6 digits" or "6 decimals"; empty if nothing was rounded.
  [[nodiscard]] std::string describe(PrintedAs style) const;

 private:
  [[nodiscard]] bool is_exact() const;
  [[nodiscard]] bool holds_doubles() const;
  [[nodiscard]] bool has_fixed_decimals() const;
  [[nodiscard]] bool is_general_format() const;

  NumberType type_;
  int digits_ = 0;         ///< The most in any number.
  int longest_place_ = 0;  ///< The last place of the first number with that many.
  int shortest_ = std::numeric_limits<int>::max();
  int finest_place_ = std::numeric_limits<int>::max();
  int coarsest_place_ = std::numeric_limits<int>::min();
  int widest_ = 0;  ///< In characters without the sign, as a spreadsheet would write the numbers.
  bool longest_float_ = false;  ///< Numbers with the most digits end at different places.
  bool from_long_cells_ = false;
  bool any_positional_ = false;
  bool any_scientific_ = false;
  bool any_below_one_ = false;
  bool any_fraction_ = false;
  bool all_doubles_ = true;
  bool all_shortest_ = true;  ///< Each is the shortest decimal that gives some float, or double.
};

/// How a column of inputs was printed.
class InputPrinting {
 public:
  void survey(const WrittenInput& input);

  /// How far the real and the imaginary part may be from those of a number that prints the same.
  /// With `long_only`, a column of short numbers is taken not to be rounded in print, and a
  /// binary fraction not to be rounded at all.
  [[nodiscard]] std::pair<reference::Real, reference::Real> reach(const WrittenInput& input,
                                                                  bool long_only) const;

 private:
  Printing re_;
  Printing im_;
  bool surveyed_ = false;  ///< Not for NAME=VALUE, which is exact.
  bool any_long_ = false;
};

/// Half of 10^place, rounded up.
[[nodiscard]] reference::Real half_unit(int place, reference::Bits bits);

}  // namespace ellcheck
