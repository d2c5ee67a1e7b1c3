#pragma once

#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include <gmock/gmock.h>

#include "ellcheck/checks.hpp"

namespace ellcheck {

/// A GoogleTest matcher for a real or complex number, in the ulps of its own type:
///
///   EXPECT_THAT(my_sn(0.5, 0.25), ellcheck::WithinUlps(1, "sn", {{"u", 0.5}, {"m", 0.25}}));
class WithinUlps {
 public:
  using is_gtest_matcher = void;

  WithinUlps(double ulps, std::string function, std::vector<NamedArgument> arguments)
      : ulps_{ulps}, function_{std::move(function)}, arguments_{std::move(arguments)} {}

  template <class Value>
  bool MatchAndExplain(const Value& value, std::ostream* explanation) const {
    const MeasuredError error = error_of(value, function_, arguments_);
    if (explanation != nullptr)
      *explanation << "which is " << error.ulps << " ulp from " << error.expected;
    return error.ulps <= ulps_;
  }

  void DescribeTo(std::ostream* out) const {
    *out << "is within " << ulps_ << " ulp of the true " << function_;
  }
  void DescribeNegationTo(std::ostream* out) const {
    *out << "is more than " << ulps_ << " ulp from the true " << function_;
  }

 private:
  double ulps_;
  std::string function_;
  std::vector<NamedArgument> arguments_;
};

/// A matcher for a real or complex number that has this grade or a better one:
///
///   EXPECT_THAT(my_sn(3, 0.5), ellcheck::HasGrade("stable", "sn", {{"u", 3}, {"m", 0.5}}));
class HasGrade {
 public:
  using is_gtest_matcher = void;

  HasGrade(std::string least, std::string function, std::vector<NamedArgument> arguments)
      : least_{std::move(least)},
        function_{std::move(function)},
        arguments_{std::move(arguments)} {}

  template <class Value>
  bool MatchAndExplain(const Value& value, std::ostream* explanation) const {
    const std::string grade = grade_of(value, function_, arguments_);
    if (explanation != nullptr) *explanation << "which is " << grade;
    return is_at_least(grade, least_);
  }

  void DescribeTo(std::ostream* out) const {
    *out << "is a value of " << function_ << " that is at least " << least_;
  }
  void DescribeNegationTo(std::ostream* out) const {
    *out << "is a value of " << function_ << " that is worse than " << least_;
  }

 private:
  std::string least_;
  std::string function_;
  std::vector<NamedArgument> arguments_;
};

}  // namespace ellcheck
