#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>

#include "auditing.hpp"
#include "checks/catalogue/function.hpp"
#include "checks/formula/evaluation/constant.hpp"
#include "checks/formula/language/syntax.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::audit {
namespace {

std::string complaint_about(const std::string& formula) {
  try {
    validate({formula});
  } catch (const InputError& error) {
    return error.what();
  }
  return "none";
}

TEST(Language, FollowsTheUsualPrecedence) {
  for (const char* formula :
       {"-2^2 = -4", "2^3^2 = 512", "2^-1 = .5", "2**3 == 8", "1 - 2 - 3 = -4", "8/4/2 = 1",
        "2*-3 + +1 = -5", "1/2*4 = 2", "(1+2i)*i = i - 2", "0.1 + 0.2 = 0.3",
        "1e+3 = 1000. # a comment", "1 < 2 <= 2 != 3 and 3 >= 3 > 1", "sn(u|m) = sn(u; m)",
        "f(f(x)) = x^4 where f(s) = s^2", "E(E) = E(0.5) where E = 1/2"}) {
    EXPECT_EQ(verdict_on(formula), FormulaVerdict::holds) << formula;
  }
}

TEST(Language, ReadsWhatPeopleType) {
  for (const char* formula :
       {"sn(u + 4K(m), m) = sn(u, m)", "dn^2(u,m) + m sn²(u,m) = 1", "e^(I π) = −1",
        "2πi = i(2 pi) = 2·π×i", "℘(ω₁) = e1 = wp(omega1)", "sin^-1(1) = 90deg",
        "2(x+1)(x-1) = 2x^2 - 2", "e = 3 where e = 3", "2e2 = 200"}) {
    EXPECT_EQ(verdict_on(formula), FormulaVerdict::holds) << formula;
  }
}

TEST(Language, GivesConstantsToAnyPrecision) {
  EXPECT_LT(abs(constant_value("30deg", 1000).re * 6 - Real::pi(1100)), 1e-300);
  EXPECT_LT(abs(constant_value("(1e80 + 1/3) - 1e80", 100).re * 3 - 1), 1e-30);
  EXPECT_TRUE(constant_value("sin(pi)", 100).is_zero());
  for (const char* text : {"2x", "1/0", "pi/", "1 = 1"})
    EXPECT_THROW(static_cast<void>(constant_value(text, 100)), InputError) << text;
}

TEST(Language, ErrorsNameTheColumnAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"", "column 1 of the formula: expected a number"},
      {"sn(u, m = 1", "column 9 of the formula: expected an operator, ',' or ')'"},
      {"x = x 2", "column 7 of the formula: expected an operator such as '*'"},
      {"x = 1/2x", "column 8 of the formula: '1/2x' is ambiguous"},
      {"x = x\nt = t", "line 2, column 1 of the formula: expected an operator or 'and'"},
      {"x + * 2 = 1", "column 5 of"},
      {"sn(u, m)", "column 9 of"},
      {"x =\n  )", "line 2, column 3 of"},
      {"π = ∮", "column 5 of"},
      {"1 = wpp(z)", "column 5 of the formula: unknown function 'wpp'; did you mean 'wp'?"},
      {"Detla = 1", "unknown name 'Detla'; did you mean 'Delta'?"},
      {"k = 1", "give it a range"},
      {"sn(u) = 1", "write sn(u, m)"},
      {"K = 1", "'K' is a function: write K(m)"},
      {"wp(z) = 2e1", "write 2*e1 for the root"},
      {"a = 1 where a = b, b = a", "defined in terms of itself"},
      {"f(1) = 1 where f(s) = f(s)", "defined in terms of itself"},
      {"a = b for a in 0..b, b in 0..a", "depends on itself"},
      {"m = 1 for m in 2..1", "from a real number to a greater one"},
      {"pi = 3 where pi = 3", "'pi' is a constant"},
      {"int(s, s, 0, 1) = s", "outside this integral"},
      {"int(s + 1, s, 0, y) = 1", "unknown name 'y'"},
      {"e1(g2 + 1, y) = 1", "unknown name 'y'"},
      {"diff(x, 2) = 1", "expected a variable"},
      {"diff(x, x, 9) = 0", "an order from 1 to 6"},
      {"1e9999999 = 1", "exponents are limited"}};
  for (const auto& [formula, message] : faults)
    EXPECT_THAT(complaint_about(formula), testing::HasSubstr(message));
}

TEST(Language, HasLimits) {
  const auto nested = [](std::size_t levels) {
    return std::string(levels, '(') + "1" + std::string(levels, ')') + " = 1";
  };
  EXPECT_EQ(complaint_about(nested(deepest_nesting - 1)), "none");
  EXPECT_THAT(complaint_about(nested(1900)), testing::HasSubstr("limited to 50 levels"));
  EXPECT_THAT(complaint_about(std::string(3000, '-') + "1 = 1"), testing::HasSubstr("50 levels"));
  EXPECT_THAT(complaint_about(std::string(4001, '1')), testing::HasSubstr("the limit is 4000"));
  std::string doubling = "f0(x) = 1 where f40(s) = s";
  for (int i = 0; i < 40; ++i) {
    doubling += fmt::format(", f{0}(s) = f{1}(s) + f{1}(s)", i, i + 1);
  }
  EXPECT_THAT(complaint_about(doubling), testing::HasSubstr("limited to 20000 pieces"));
}

TEST(Language, KnowsEveryFunctionOfTheCatalogue) {
  for (const Function& function : catalogue()) {
    const auto builtin = std::find_if(builtins().begin(), builtins().end(), [&](const Builtin& b) {
      const auto* truth = std::get_if<reference::Function>(&b.action);
      return truth != nullptr && *truth == function.truth;
    });
    ASSERT_NE(builtin, builtins().end()) << function.id;
    EXPECT_EQ(find_builtin(builtin->name, function.arguments.size()), &*builtin) << function.id;
    std::vector<std::string> arguments(function.arguments.size(), "0.3");
    arguments.front() = "0.4";
    arguments.back() = "0.2 + 0.7i";
    const std::string formula = "abs(" + builtin->name + "(" + join(arguments, ", ") + ")) > 0";
    EXPECT_EQ(verdict_on(formula), FormulaVerdict::holds) << formula;
  }
}

TEST(Language, NamesDeclarationsThatHaveNoEffect) {
  EXPECT_THAT(validate({"K(m) > a where a = 1 for M in 1..9"}), testing::ElementsAre("M"));
}

TEST(Language, IsSetAsMathMl) {
  EXPECT_EQ(to_mathml(parse_formula("w1/(g2 - 1) < sqrt(pi)").tree),
            "<math display=\"block\"><mrow><mfrac><msub><mi>ω</mi><mn>1</mn></msub><mrow><msub>"
            "<mi>g</mi><mn>2</mn></msub><mo>−</mo><mn>1</mn></mrow></mfrac><mo>&lt;</mo><msqrt>"
            "<mi>π</mi></msqrt></mrow></math>");
}

}  // namespace
}  // namespace ellcheck::audit
