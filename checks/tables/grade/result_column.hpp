#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <reference/value.hpp>
#include <string>

#include "checks/input/table/columns.hpp"
#include "checks/tables/grade/printing.hpp"

namespace ellcheck {

/// How far one printed result is from the truth.
struct Score {
  std::optional<double> ulps;  ///< Beyond the rounding of the print. Nothing if undecided.
  double digits = 0;           ///< -log10 of the relative error, rounding included.
  double rounding = 0;         ///< The most that printing may have moved the value.
  /// The N at which the error is one unit of the N-th significant digit of the truth.
  double leading_digits = 0;
  std::optional<double> last_digit;  ///< The whole error in units of the last printed digit.

  [[nodiscard]] static Score exact() {
    return {.ulps = 0, .digits = INFINITY, .leading_digits = INFINITY};
  }
};

/// A column of somebody's results.
class ResultColumn {
 public:
  ResultColumn(std::string name, Column column, std::string heading)
      : name_{std::move(name)}, heading_{std::move(heading)}, column_{column} {}

  /// Sets the type of its numbers, before the survey.
  void set_type(const NumberType& type);
  void survey(TableReader& reader);

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::string& heading() const { return heading_; }
  [[nodiscard]] std::size_t position() const { return column_.index; }
  [[nodiscard]] bool is_complex() const { return complex_; }
  [[nodiscard]] WrittenNumber read(TableReader& reader) const;
  /// The digits that the reference must settle to judge it.
  [[nodiscard]] int digits() const { return std::max(re_.digits(), im_.digits()); }
  [[nodiscard]] bool has_no_digit() const {
    return digits() == 0 && (re_.has_no_digit() || im_.has_no_digit());
  }
  /// "6 digits"; empty if the values are doubles in full.
  [[nodiscard]] std::string printed_to(PrintedAs style) const;

  /// What the number stands for: its double, or its digits.
  [[nodiscard]] reference::Complex value_of(const WrittenNumber& number, PrintedAs style,
                                            reference::Bits bits) const;
  /// The nearest number of the column's type.
  [[nodiscard]] reference::Complex in_type(const WrittenNumber& number) const;
  /// Whether the number is a double as a candidate would return it, or the truth is no number.
  [[nodiscard]] bool compares_as_double(const WrittenNumber& number, const reference::Value& truth,
                                        PrintedAs style) const;
  [[nodiscard]] Score score(const WrittenNumber& number, const reference::Value& truth,
                            PrintedAs style) const;

 private:
  std::string name_;
  std::string heading_;
  Column column_;
  NumberType type_;
  Printing re_;
  Printing im_;
  bool complex_ = false;
};

}  // namespace ellcheck
