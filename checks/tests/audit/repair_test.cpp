#include <gmock/gmock.h>

#include "auditing.hpp"

namespace ellcheck::audit {
namespace {

std::vector<std::string> repairs_of(const Problem& problem) {
  Calculator calculator;
  return audit_formula(problem, calculator, {.work = 1e5}).repairs;
}

TEST(Repair, MendsTheDiscriminant) {
  EXPECT_EQ(verdict_on("Delta = g2^2 - 27*g3^2"), FormulaVerdict::fails);
  EXPECT_THAT(repairs_of({"Delta = g2^2 - 27*g3^2"}),
              testing::ElementsAre("Delta = g2^3 - 27*g3^2"));
}

TEST(Repair, UndoesEachUsualSlip) {
  const std::vector<std::pair<std::string, std::string>> spoilt_and_true{
      {"dn(u, m)^2 = 1 + m*sn(u, m)^2", "dn(u, m)^2 = 1 - m*sn(u, m)^2"},
      {"diff(cn(u, m), u) = sn(u, m)*dn(u, m)", "diff(cn(u, m), u) = -sn(u, m)*dn(u, m)"},
      {"diff(wp(z), z, 2) = 6*wp(z)^2 - g2", "diff(wp(z), z, 2) = 6*wp(z)^2 - g2/2"},
      {"sn(i*u, m) = sc(u, 1 - m)", "sn(i*u, m) = i*sc(u, 1 - m)"},
      {"sn(u + i*Kprime(m), m) = 1/(m*sn(u, m))", "sn(u + i*Kprime(m), m) = 1/(sqrt(m)*sn(u, m))"},
      {"cn(i*u, m) = nc(u, m)", "cn(i*u, m) = nc(u, 1 - m)"},
      {"wpprime(z)^2 = 4*wp(z)^2 - g2*wp(z) - g3", "wpprime(z)^2 = 4*wp(z)^3 - g2*wp(z) - g3"},
      {"wp(z + w1) = e2 + (e2 - e1)*(e2 - e3)/(wp(z) - e2)",
       "wp(z + w2) = e2 + (e2 - e1)*(e2 - e3)/(wp(z) - e2)"},
      {"wp(z) = e3 + (e1 - e3)*ns(sqrt(e1 - e3)*z, (e1 - e3)/(e2 - e3))^2", ""},
      {"zeta(z + w1) = zeta(z) + 2*eta1", "zeta(z + 2*w1) = zeta(z) + 2*eta1"},
      {"wp(2*w1) = e1", "wp(w1) = e1"},
      {"sn(u + K(m), m) = sn(u, m)/dn(u, m)", "sn(u + K(m), m) = cn(u, m)/dn(u, m)"},
      {"dn(u, m)^2 + m^2*sn(u, m)^2 = 1", "dn(u, m)^2 + m*sn(u, m)^2 = 1"},
      {"sn^2(u,m) + cn^3(u,m) = 1", "sn^2(u,m) + cn^2(u,m) = 1"},
      {"E(m)*K(1 - m) + E(1 - m)*K(m) - K(m)*K(1 - m) = pi",
       "E(m)*K(1 - m) + E(1 - m)*K(m) - K(m)*K(1 - m) = pi/2"}};
  for (const auto& [spoilt, sound] : spoilt_and_true) {
    const std::vector<std::string> repairs = repairs_of({spoilt});
    ASSERT_THAT(repairs, testing::Not(testing::IsEmpty())) << spoilt;
    if (!sound.empty()) {
      EXPECT_THAT(repairs, testing::Contains(sound));
    }
    EXPECT_EQ(verdict_on(repairs.back()), FormulaVerdict::holds) << repairs.back();
  }
}

TEST(Repair, ComesBackInTheUsersNotation) {
  const auto expect = [](Notation notation, const char* spoilt, const char* sound) {
    EXPECT_THAT(repairs_of({.formula = spoilt, .reading = {notation}}), testing::Contains(sound));
  };
  expect(Notation::dlmf, R"(\operatorname{cn}(iu,k) = \operatorname{nc}(u,k))",
         R"(\operatorname{cn}(iu,k) = \operatorname{nc}(u,k'))");
  expect(Notation::latex, R"(\Delta = g_{2}^{2} - 27\,g_3^2)", R"(\Delta = g_{2}^{3} - 27\,g_3^2)");
  expect(Notation::latex, R"(K(0) = \pi)", R"(K(0) = \frac{\pi}{2})");
  expect(Notation::mathematica, "JacobiSN[I u, m] == JacobiSC[u, 1 - m]",
         "JacobiSN[I u, m] == I*JacobiSC[u, 1 - m]");
  expect(Notation::maple, "JacobiDN(u,k)^2 - k^2*JacobiSN(u,k)^2 = 1",
         "JacobiDN(u,k)^2 + k^2*JacobiSN(u,k)^2 = 1");
  expect(Notation::python, "ellipfun('sn', u, m)**2 + ellipfun('dn', u, m)**2 == 1",
         "ellipfun('sn', u, m)**2 + ellipfun('cn', u, m)**2 == 1");
}

TEST(Repair, ReachesDefinitions) {
  EXPECT_THAT(repairs_of({"dn(k*u, 1/m) = cn(u, m)", {{false, "k = m"}}}),
              testing::Contains("dn(k*u, 1/m) = cn(u, m) where k = sqrt(m)"));
}

TEST(Repair, SaysWhenItHoldsInSomeCellsOnly) {
  EXPECT_THAT(repairs_of({"eta1*w3 - eta3*w1 = i*pi"}),
              testing::Contains(testing::StartsWith("eta1*w3 - eta3*w1 = i*pi/2  # holds in ")));
}

TEST(Repair, NamesTheWrongCoefficientOfASeries) {
  // DLMF 22.10.1 and 19.5.1
  EXPECT_THAT(repairs_of({"sn(u,m) = u - (1+m)*u^3/6 + (1+12*m+m^2)*u^5/120 + O(u^7)"}),
              testing::ElementsAre("sn(u,m) = u - (1+m)*u^3/6 + (1+14*m+m^2)*u^5/120 + O(u^7)"));
  EXPECT_THAT(
      repairs_of({R"(\sn u = u - (1+k^2)\frac{u^3}{3!} + (1+4k^2+k^4)\frac{u^5}{5!} - \cdots)"}),
      testing::ElementsAre(
          R"(\sn u = u - (1+k^2)\frac{u^3}{3!} + (1+14k^2+k^4)\frac{u^5}{5!} - \cdots)"));
  EXPECT_THAT(repairs_of({"K(m) = pi/2*(1 + m/4 + 9*m^2/46) + O(m^3)"}),
              testing::ElementsAre("K(m) = pi/2*(1 + m/4 + 9*m^2/64) + O(m^3)"));
}

TEST(Repair, NeverWeakensAnOTerm) {
  for (const char* formula : {"sin(x) = x - x^3/6 + O(x^7)", "sin(x) = x + x^2*O(x^2)"})
    EXPECT_THAT(repairs_of({formula}), testing::IsEmpty()) << formula;
}

TEST(Repair, NamesTheValueOfAConstant) {
  const std::string limit = "limit((K(4*x/(1+x))-E(4*x/(1+x)))/x^2 - pi/x, x, 0)";
  EXPECT_EQ(repairs_of({limit + " = 3*pi/2"}).at(0), limit + " = pi/2");
  EXPECT_EQ(repairs_of({"sum(1/n^2, n, 1, inf) = 5/3"}).at(0), "sum(1/n^2, n, 1, inf) = pi^2/6");
  EXPECT_THAT(repairs_of({"K(1/2) = 1.8540746873"}),
              testing::ElementsAre("abs(K(1/2) - 1.8540746773) < 1/10^10"));
  EXPECT_THAT(repairs_of({"theta3(0,exp(-1/50)) = sqrt(50*pi)"}), testing::IsEmpty());
}

TEST(Repair, OffersNothingFalseOrEmpty) {
  // Without its 2, the first would hold at its counterexample but not at fresh points.
  for (const char* formula : {"abs(x) = 2*x", "sn(u, m) = cn(u, m)", "K(m) = 17*exp(m)",
                              "sn(u, m) > 2", "2*(x^3 - t^5 + 7) = 0"}) {
    EXPECT_THAT(repairs_of({formula}), testing::IsEmpty()) << formula;
  }
}

}  // namespace
}  // namespace ellcheck::audit
