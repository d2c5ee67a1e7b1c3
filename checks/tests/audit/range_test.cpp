// A verdict of "holds" covers the stated range. Values are from DLMF 19.6, 19.12, 20.7 and 22.5.

#include <gmock/gmock.h>

#include "auditing.hpp"

namespace ellcheck::audit {
namespace {

using testing::AllOf;
using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

FormulaResult unexplained(const std::string& formula) {
  Calculator calculator;
  return audit_formula({formula}, calculator, {.work = 5e4, .explains = false});
}

void expect_verdict(FormulaVerdict verdict, std::initializer_list<const char*> formulas) {
  for (const char* formula : formulas) EXPECT_EQ(unexplained(formula).verdict, verdict) << formula;
}

TEST(Range, HasItsClosedEnds) {
  expect_verdict(FormulaVerdict::conditional,
                 {R"(E(m) > 1, \quad 0 \le m \le 1)", R"(\sn(u|m) < u, \quad u \ge 0)",
                  "x + t < 2 for 0 <= x <= 1, 0 < t <= 1"});
  // Both sides are singular at an end, or one has a removable singularity there.
  expect_verdict(
      FormulaVerdict::holds,
      {"K(m) = F(pi/2, m) for 0 <= m <= 1", "K(m) > pi/2 for 0 < m <= 1",
       "sin(x)/x < 1 for 0 <= x <= 1", "diff(sqrt(x), x) = 1/(2*sqrt(x)) for 0 <= x < 1"});
  expect_verdict(FormulaVerdict::undecided,
                 {"1/(1 + x) = sum((-x)^n, n, 0, inf) for 1/4 < x <= 1"});
}

TEST(Range, LeavesOutWhatAConditionExcepts) {
  expect_verdict(FormulaVerdict::conditional, {R"(K(m) > \frac{\pi}{2}, \quad m \ne 0)"});
  expect_verdict(FormulaVerdict::holds, {"(x - t)^2 > 0 for x != t", "x^3 != 0 for x != 0",
                                         "diff(sign(x), x) = 0 for x != 0"});
  EXPECT_THAT(unexplained("x^2 > 0 for x != 0").note, HasSubstr("x != 0"));
}

TEST(Range, HasCorners) {
  expect_verdict(FormulaVerdict::conditional, {"arcsn(sn(u,m),m) = u for u in 0..1.58",
                                               "RF(x, y, 1) < 9 for x in 0..1, y in 0..1"});
  expect_verdict(FormulaVerdict::holds, {"arcsn(sn(u,m),m) = u for u in 0..pi/2"});
}

TEST(Range, HasLargeNumbers) {
  expect_verdict(
      FormulaVerdict::conditional,
      {"K(1 - 2^(-n)) < 6 for n in naturals", "dn(n*K(m)/5, m) > sqrt(1-m) for n in naturals",
       "n > -5000 for n in integers", "log(n + 1) < 100 for n in naturals",
       "abs(n - 5) + abs(j - 7) > 0 for n in naturals, j in naturals",
       "log(exp(i*a/60)) = i*a/60 for a in reals"});
  expect_verdict(FormulaVerdict::holds, {"cos(n*pi) = (-1)^n for n in integers"});
}

TEST(Range, IsSearchedForNarrowWindows) {
  expect_verdict(FormulaVerdict::conditional,
                 {"m*((m - 0.7)^2 - 1e-10) > 0", "m*(log(m) + 10)^2 > m/100",
                  "abs((m - 0.3)^2 - 1e-9) = (m - 0.3)^2 - 1e-9"});
  expect_verdict(FormulaVerdict::undecided, {"(x^2 - 2)^2 > 0"});
  // The second is true by exp(-2/m), which no precision shows beside 0.
  expect_verdict(FormulaVerdict::holds,
                 {"sin(x - 2)/(x - 2) < 1", "tanh(1/m) < 1", "(x^2 - 2)^2 >= 0"});
}

TEST(Range, AChangeOfSignRefutesAnInequation) {
  const FormulaResult result = audited("K(m) != 2");
  EXPECT_EQ(result.verdict, FormulaVerdict::conditional);
  EXPECT_THAT(result.extent, HasSubstr("passes through 0 near m=0.643856"));
  EXPECT_EQ(result.counterexample.value().replay, "ellcheck audit --formula 'K(m) != 2'");
  expect_verdict(FormulaVerdict::holds, {"1/sin(x) != 1/2", "sign(x^2 - 2)*(1 + x^2) != 1/2"});
}

TEST(Range, AJumpRefutesADerivative) {
  const FormulaResult result = audited("X'(t) = dn(t,m) and X(0) = 0 where X(s) = atan(sc(s,m))");
  EXPECT_EQ(result.verdict, FormulaVerdict::conditional);
  EXPECT_THAT(result.extent, HasSubstr("jumps by -3.14159"));
  expect_verdict(FormulaVerdict::conditional, {"diff(abs(x^2 - 2), x, 2) = 2*sign(x^2 - 2)"});
  expect_verdict(
      FormulaVerdict::holds,
      {"diff(log(x), x) = 1/x", "diff(abs(x), x) = sign(x)", "diff(log(i*z), z) = 1/z",
       "diff(atan(tan(x)), x) = 1 for x in -pi/2..pi/2", "diff(asin(x), x) > 1/2 for x in -1..1"});
}

TEST(Range, ADivergentSeriesIsNotPassedOver) {
  const FormulaResult result =
      unexplained("K(m) = pi/2*sum((binomial(2n,n)/4^n)^2*m^n, n, 0, inf) for m in -1.2..0.9");
  EXPECT_EQ(result.verdict, FormulaVerdict::undecided);
  EXPECT_THAT(result.note, HasSubstr("a series diverges, at m=-1.19"));
  expect_verdict(FormulaVerdict::holds, {"log(1 + x) = -sum((-x)^n/n, n, 1, inf) for x in 0..1"});
}

TEST(Order, HoldsOnlyIfTheRatioSettles) {
  expect_verdict(FormulaVerdict::fails,
                 {"K(m) = pi/2 + m*pi/8*(1+1e-12) + O(m^2)", "K(m) = pi/2 + O(m^(1.01))",
                  "E(m) = 1 + 6*(1-m) + O(1-m)", "K(m) = log(4/sqrt(1-m)) + 5*(1-m) + O(1-m)",
                  "sin(x) = x + 1e-30*x^3*log(x) + O(x^3)"});
  expect_verdict(FormulaVerdict::holds, {"K(m) = log(4/sqrt(1-m)) + O((1-m)^0.99)",
                                         "K(m) = log(4/sqrt(1-m))*(1 + O(1-m))"});
  expect_verdict(FormulaVerdict::undecided, {"x*log(x) = O(x^0.999)", "x*log(-log(x)) = O(x)"});
}

TEST(Digits, ConstantsGetAllThatTheWorkAllows) {
  expect_verdict(FormulaVerdict::fails, {"sum(exp(-n^2/7), n, -inf, inf) = sqrt(7*pi)",
                                         "int(exp(-s^2), s, 0, 9) = sqrt(pi)/2", "K(0) > pi/2"});
  EXPECT_EQ(unexplained("theta3(0,exp(-1/100)) = 10*sqrt(pi)").note,
            "the sides share about 428 digits");
  expect_verdict(FormulaVerdict::holds,
                 {"theta3(0,exp(-1/100)) > 10*sqrt(pi)", "int(exp(-s^2), s, 0, 9) < sqrt(pi)/2"});
  expect_verdict(FormulaVerdict::undecided, {"theta3(0,exp(-1/400)) > 20*sqrt(pi)"});
}

TEST(Digits, AnInfinityKeepsItsSign) {
  expect_verdict(FormulaVerdict::fails, {"F(pi/2, 1) = -inf", "-2*F(pi/2, 1) = inf"});
  expect_verdict(FormulaVerdict::holds,
                 {"F(pi/2, 1) = inf", "F(-pi/2, 1) = -inf", "tan(pi/2) = inf"});
}

TEST(Evidence, StatesRangesDigitsAndDefaults) {
  EXPECT_THAT(
      unexplained("sn(-u, m) = -sn(u, m) for u in 0..2").note,
      AllOf(ContainsRegex("to at least [23][0-9] digits"), HasSubstr("m in 0..1 (our default)"),
            HasSubstr("u in 0..2"), Not(HasSubstr("0..2 (our"))));
  EXPECT_THAT(unexplained("cos(n*pi) = (-1)^n for n in naturals").note,
              HasSubstr("n in {0..64} and some up to 1000000"));
  EXPECT_THAT(unexplained(R"(\theta_2(0|\tau) = 2\sum_{n=0}^\infty q^{(n+1/2)^2})").note,
              HasSubstr("tau_re in -1..1 (our default)"));
  EXPECT_THAT(unexplained("sin(x) = x + O(x^3)").note, HasSubstr("x falling to 0"));
}

}  // namespace
}  // namespace ellcheck::audit
