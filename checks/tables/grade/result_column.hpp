#pragma once

#include <algorithm>
#include <cmath>
#include <optional>
#include <reference/value.hpp>
#include <string>

#include "checks/input/table/columns.hpp"
#include "checks/tables/grade/printing.hpp"

namespace ellcheck {

/// How one finite result stands to a finite truth.
struct PrintedError {
  reference::Complex value;    ///< What it stands for: its digits, or the number that they name.
  reference::Complex nearest;  ///< The nearest to the truth of all numbers that print so.
  double rounding = 0;         ///< The most that printing may have moved it.
  double last_digit = 0;       ///< The error in units of the last printed digit.
  double digits = 0;           ///< -log10 of the relative error.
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

  [[nodiscard]] bool is_printed(PrintedAs style) const {
    return re_.is_rounded(style) || im_.is_rounded(style);
  }
  [[nodiscard]] bool may_be_doubles() const { return re_.may_be_doubles() || im_.may_be_doubles(); }
  /// Whether it claims more digits than a double has.
  [[nodiscard]] bool is_long() const { return re_.is_long() || im_.is_long(); }

  /// The nearest number of the column's type.
  [[nodiscard]] reference::Complex in_type(const WrittenNumber& number) const;
  [[nodiscard]] PrintedError compare(const WrittenNumber& number, const reference::Value& truth,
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

[[nodiscard]] bool is_finite(const WrittenNumber& number);

/// One unit of that significant digit of the value's norm.
[[nodiscard]] reference::Real unit_of_digit(const reference::Complex& value, int digit);

}  // namespace ellcheck
