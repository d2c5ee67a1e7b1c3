#include <gmock/gmock.h>

#include <sstream>

#include "auditing.hpp"
#include "checks/formula/notation/texts.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

Problem problem_with(const std::string& option, const std::string& formula) {
  Problem problem{formula};
  if (option == "modulus" || option == "parameter") {
    problem.reading.modulus = option == "modulus";
  } else if (option.starts_with("where ")) {
    problem.given = {{false, option.substr(option.find(' '))}};
  } else if (!option.empty()) {
    problem.reading.notation = notation_named(option);
  }
  return problem;
}

/// A verdict; "refused"; "needs" and the names; "but" and a reading that holds; or "repair" and
/// one.
void expect_result(const Problem& problem, const std::string& expected) {
  const std::string kind = expected.substr(0, expected.find(' '));
  const std::string detail = expected.substr(expected.find(' ') + 1);
  if (kind == "refused") {
    EXPECT_THROW(check_problem(problem), InputError);
    return;
  }
  Calculator calculator;
  const FormulaResult result = audit_formula(
      problem, calculator,
      {.work = kind == "repair" ? 3e4 : 3e3, .repairs = kind == "repair" || kind == "needs"});
  const FormulaReading& reading = result.reading.value();
  EXPECT_EQ(join(reading.needs, " "), kind == "needs" ? detail : "");
  if (kind == "but") {
    EXPECT_EQ(result.verdict, FormulaVerdict::fails);
    ASSERT_EQ(reading.others.size(), 1U);
    EXPECT_THAT(reading.others[0].meaning, testing::HasSubstr(detail));
    EXPECT_EQ(reading.others[0].verdict, FormulaVerdict::holds);
  } else if (kind == "repair") {
    EXPECT_THAT(result.repairs, testing::Contains(testing::HasSubstr(detail)));
  } else if (kind == "not") {
    EXPECT_NE(name_of(result.verdict), detail);
  } else {
    EXPECT_EQ(name_of(result.verdict), kind == "needs" ? "undecided" : kind) << reading.native;
  }
}

TEST(Reading, GivesEachSampleItsResult) {
  std::istringstream rows{
      read_file(ELLCHECK_SOURCE_DIR "/checks/tests/audit/samples/readings.tsv")};
  std::string option;
  std::string formula;
  std::string expected;
  std::getline(rows, expected);
  int count = 0;
  for (; std::getline(rows, option, '\t') && std::getline(rows, formula, '\t') &&
         std::getline(rows, expected);
       ++count) {
    SCOPED_TRACE(formula);
    EXPECT_NO_THROW(expect_result(problem_with(option, formula), expected));
  }
  EXPECT_GT(count, 90);
}

TEST(Reading, NamesBothWhereNeitherLetterShows) {
  const FormulaResult result = audited(R"(K(\tfrac12) = K'(\tfrac12))");
  ASSERT_EQ(result.reading->others.size(), 2U);
  EXPECT_THAT(result.reading->others[0].meaning, testing::HasSubstr("parameter m"));
  EXPECT_EQ(result.reading->others[0].verdict, FormulaVerdict::holds);
  EXPECT_EQ(result.reading->others[1].verdict, FormulaVerdict::fails);
}

TEST(Reading, SaysWhereMpmathsMeanIsAnother) {
  const auto conventions = [](const char* formula) {
    return audited(problem_with("python", formula)).reading->conventions;
  };
  EXPECT_THAT(conventions("agm(-1, -2) == -agm(1, 2)"), testing::HasSubstr("not mpmath's"));
  EXPECT_EQ(conventions("agm(2, 1) == agm(1, 2)"), "");
}

}  // namespace
}  // namespace ellcheck::audit
