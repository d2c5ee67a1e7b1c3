#include <unistd.h>

#include <cmath>
#include <stdexcept>

#include <ellcheck/gtest.hpp>
#include <elliptic/elliptic.hpp>

namespace ellcheck {
namespace {

using elliptic::Modulus;
using elliptic::Parameter;
using ::testing::HasSubstr;
using ::testing::Not;

double good_k(double m) { return elliptic::complete_k(Parameter{m}); }

/// K, too large by the factor 1 + `excess` for m between 0.5 and 0.75.
Implementation spoilt_k(double excess) {
  Implementation mine{"mine"};
  mine.add("K(m)", [=](double m) { return good_k(m) * (m > 0.5 && m < 0.75 ? 1 + excess : 1); });
  return mine;
}

Assessment quickly(const Implementation& mine) { return Assessment{mine, {.level = "quick"}}; }

template <class Action>
void expect_complaint(Action action, const char* words) {
  EXPECT_THAT(action, ::testing::ThrowsMessage<std::runtime_error>(HasSubstr(words)));
}

class Api : public ::testing::Test {
 protected:
  void SetUp() override { create_directories(folder); }
  void TearDown() override { remove_all(folder); }
  std::filesystem::path folder = ::testing::TempDir() + "ellcheck-api-" + std::to_string(getpid());
};

TEST_F(Api, TheGateTellsRightFromWrong) {
  EXPECT_TRUE(quickly(spoilt_k(0)).gate().passed);
  EXPECT_TRUE(quickly(spoilt_k(1e-15)).gate().passed);  // it is stable
  const GateResult gate = quickly(spoilt_k(1e-13)).gate();
  EXPECT_FALSE(gate.passed);
  EXPECT_THAT(gate.text, HasSubstr("FAIL complete.K."));
  EXPECT_THAT(gate.junit, HasSubstr("<failure"));
  EXPECT_THAT(gate.markdown, HasSubstr("gate: FAIL"));
}

TEST_F(Api, TheSignatureGivesTheOrderAndTheFormOfTheParameter) {
  const auto gate_as = [](const char* signature) {
    Implementation mine{"mine"};
    mine.add(signature, [](double k, double u) { return elliptic::dn(u, Modulus{k}); });
    return quickly(mine.domain("dn", "u", -10, 10).domain("dn", "m", 0, 1)).gate();
  };
  EXPECT_TRUE(gate_as("dn(k, u)").passed);
  EXPECT_FALSE(gate_as("dn(m, u)").passed);
}

TEST_F(Api, ComplexCodeIsCheckedAtComplexPoints) {
  Implementation mine{"mine"};
  mine.add("sn(u, m)", [](std::complex<double> u, double m) {
    return std::conj(elliptic::sn(u, Parameter{m}));
  });
  const std::string text =
      quickly(mine.domain("sn", "u", -10, 10).domain("sn", "m", 0, 1)).gate().text;
  EXPECT_THAT(text, HasSubstr("FAIL jacobi-complex.sn.ordinary"));
  EXPECT_THAT(text, Not(HasSubstr("FAIL jacobi.sn.")));
}

TEST_F(Api, BudgetsAndDomainsAreTheUsers) {
  EXPECT_FALSE(quickly(spoilt_k(1e-15).budget("K", 1, "one rounding")).gate().passed);
  EXPECT_TRUE(quickly(spoilt_k(1e-13).budget("K", 1000, "a short series")).gate().passed);
  EXPECT_TRUE(quickly(spoilt_k(1e-13).domain("K", "m", 0, 0.5)).gate().passed);
}

TEST_F(Api, AGradeMayReplaceTheBudgets) {
  EXPECT_TRUE(quickly(spoilt_k(1e-15).require("stable")).gate().passed);
  EXPECT_FALSE(quickly(spoilt_k(1e-15).require("faithful")).gate().passed);
  EXPECT_FALSE(quickly(spoilt_k(1e-13).require("stable")).gate().passed);
  EXPECT_THAT(quickly(spoilt_k(0).leave_out("small-m")).gate().text,
              HasSubstr(", the region small-m ("));
  expect_complaint([] { spoilt_k(0).require("wrong"); }, "rounded, faithful or stable");
  expect_complaint([] { spoilt_k(0).leave_out("smal-m"); }, "did you mean 'small-m'");
}

TEST_F(Api, AnExceptionIsAFailureWithItsMessage) {
  Implementation mine{"mine"};
  mine.add("K(m)",
           [](double m) { return m < 0 ? throw std::domain_error{"m is negative"} : good_k(m); });
  EXPECT_THAT(quickly(mine).gate().text, HasSubstr("m is negative"));
}

TEST_F(Api, ABaselineAdmitsKnownFaultsAndNothingWorse) {
  const auto baseline = folder / "baseline.txt";
  const Assessment first = quickly(spoilt_k(1e-15));
  const Assessment worse = quickly(spoilt_k(1e-12));
  expect_complaint([&] { return first.gate(baseline); }, "baseline.txt");
  first.update_baseline(baseline);
  EXPECT_TRUE(first.gate(baseline).passed);
  worse.update_baseline(baseline);
  EXPECT_FALSE(worse.gate(baseline).passed);
  worse.update_baseline(baseline, "a faster series");
  EXPECT_TRUE(worse.gate(baseline).passed);

  Implementation without_k{"mine"};
  without_k.add("E(m)", [](double m) { return elliptic::complete_e(Parameter{m}); });
  EXPECT_TRUE(quickly(without_k).gate().passed);
  EXPECT_FALSE(quickly(without_k).gate(baseline).passed);
}

TEST_F(Api, WritesAReportWithFigures) {
  EXPECT_THAT(quickly(spoilt_k(0)).write_report(folder), ::testing::IsEmpty());
  EXPECT_TRUE(exists(folder / "index.html"));
  EXPECT_TRUE(exists(folder / "figures/error-k-m-near-1.svg"));
}

TEST_F(Api, MistakesAreNamed) {
  expect_complaint([] { spoilt_k(0).add("Kprim(m)", good_k); }, "did you mean 'Kprime'");
  expect_complaint([] { spoilt_k(0).add("sn", good_k); }, "does not name its arguments");
  expect_complaint([] { spoilt_k(0).add("sn(x, m)", good_k); }, "sn takes (u, m)");
  expect_complaint([] { spoilt_k(0).add("sn(u, m)", good_k); }, "its code takes 1");
  expect_complaint([] { spoilt_k(0).add("K(k)", good_k); }, "added already");
  expect_complaint([] { spoilt_k(0).budget("sn", 4, "why"); }, "add sn before");
  expect_complaint([] { spoilt_k(0).budget("K", NAN, "why"); }, "positive number");
  expect_complaint([] { spoilt_k(0).domain("K", "k", 0, 1); }, "no argument 'k'");
  expect_complaint([] { return quickly(Implementation{"empty"}); }, "no function");
}

TEST(WithinUlps, MeasuresAgainstTheTruth) {
  // K(0) = pi/2, which M_PI_2 misses by 0.28 ulp; wp(z; 0, 0) = 1/z^2.
  EXPECT_THAT(M_PI_2, WithinUlps(0.28, "K", {{"m", 0}}));
  EXPECT_THAT(M_PI_2, Not(WithinUlps(0.27, "K", {{"m1", 1}})));
  EXPECT_THAT(NAN, Not(WithinUlps(1e300, "K", {{"k", 0}})));
  EXPECT_THAT(std::complex(0.0, -0.5),
              WithinUlps(0.01, "wp", {{"g2", 0}, {"g3", 0}, {"z", {1, 1}}}));
  ::testing::StringMatchResultListener listener;
  EXPECT_FALSE(::testing::ExplainMatchResult(WithinUlps(1, "wp", {{"z", 1}, {"g2", 0}, {"g3", 0}}),
                                             1 + 0x1p-50, &listener));
  EXPECT_THAT(listener.str(), HasSubstr("ulp from 1"));
  expect_complaint([] { return error_of(1.0, "sn", {{"u", {1, 1}}, {"m", 0}}); }, "u must be real");
}

}  // namespace
}  // namespace ellcheck
