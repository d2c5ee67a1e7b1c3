// Identities are from DLMF chapters 19 to 23, and from the manuals of the other systems.

#include <gmock/gmock.h>

#include "auditing.hpp"
#include "checks/formula/notation/texts.hpp"
#include "checks/formula/notation/translate.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck::audit {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

FormulaResult read_in(Notation notation, const std::string& formula) {
  Calculator calculator;
  return audit_formula({.formula = formula, .reading = {notation}}, calculator, {.work = 3e3});
}

void expect_to_hold(Notation notation, std::initializer_list<const char*> formulas) {
  for (const char* formula : formulas)
    EXPECT_EQ(read_in(notation, formula).verdict, FormulaVerdict::holds) << formula;
}

std::string as_native(const std::string& latex) {
  try {
    return translate({.formula = latex, .reading = {Notation::latex}}).native.formula;
  } catch (const InputError& error) {
    return error.what();
  }
}

TEST(Notation, KnowsDoubleFactorialsAndCatalansConstant) {
  expect_to_hold(
      Notation::latex,
      {R"(K(m) = \frac\pi2 \sum_{n=0}^\infty \left[\frac{(2n-1)!!}{(2n)!!}\right]^2 m^n, \quad m = 1/4)"});
  expect_to_hold(Notation::mathematica, {"5!! == Factorial2[5] == 15",
                                         "Integrate[EllipticK[k^2], {k, 0, 1}] == 2 Catalan"});
}

TEST(Notation, IsToldByItsLook) {
  EXPECT_EQ(notation_by_look("sn(u, m) = 1 for n in {1, 2} # see \\ref{a} [3]"), Notation::native);
  EXPECT_EQ(notation_by_look("e_{1} > 0"), Notation::latex);
  EXPECT_EQ(notation_by_look("EllipticK[0] == Pi/2"), Notation::mathematica);
}

TEST(Notation, LatexGroupsAsPrintDoes) {
  const std::vector<std::pair<std::string, std::string>> texts{
      {R"(x^23 = \frac12 x)", "x^2*3 = 1/2*x"},
      {R"(\sin^2 2x\cos t = \ln\sqrt[3]{x})", "sin(2*x)^2*cos(t) = ln(x^(1/3))"},
      {R"(x(1-m) = K(1-m) K\,(1-m))", "x*(1 - m) = K(1 - m)*K*(1 - m)"},
      {R"(2|x|\,|t| = {\rm sn}^{-1}(|x|\,|\,m))", "2*abs(x)*abs(t) = arcsn(abs(x), m)"},
      {R"(\int_0^1 dt\, t x + x = \int_0^x \frac{du}{u} x)",
       "int(t*x, t, 0, 1) + x = int(1/u*x, u, 0, x)"},
      {R"(\int_0^1 t + 1\,dt\, x = {x \over t})", "int(t + 1, t, 0, 1)*x = x/t"},
      {R"(\left(x\frac{d}{dx} + 1\right) x^2 = \lim_{t\to 0^+} t)",
       "x*diff(x^2, x) + 1*x^2 = limit(t, t, 0, 1)"},
      {R"(x^2 &= t^2 \\ &\quad - x, \\ 2t &= x \cdot 1\;000.)", "x^2 = t^2 - x and 2*t = x*1000"},
      {R"(x^2 = a x, \quad a = 2x, \qquad (0 \le x < 1))",
       "x^2 = a*x where a = 2*x for 0 <= x < 1"},
      {R"(\begin{pmatrix} 2x \\ 3x \end{pmatrix} = x (2, 3))", ""},
      {R"(\begin{pmatrix} 2x \\ 3x \end{pmatrix} = x \cdot (2, 3))", "2*x = x*2 and 3*x = x*3"},
      {R"((dK/dm)^2 = a^{*} x \;{\rm and}\; 2x = 3t)", "diff(K, m)^2 = a_star*x and 2*x = 3*t"},
      {R"({}_2F_1(1,1;2;x) = (x)_{3} 3!)", "hyp2f1(1, 1, 2, x) = pochhammer(x, 3)*factorial(3)"}};
  for (const auto& [latex, native] : texts) EXPECT_EQ(as_native(latex), native) << latex;
}

TEST(Notation, RefusesWhatIsAmbiguous) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {R"(\pi/2K = 1)", "column 6 of the formula: a product after '/' is ambiguous"},
      {R"(\sin x/2 = 1)", "whether the argument or the function is divided"},
      {R"(\sin(2n+1)z = 0)", "where the argument of sin ends"},
      {R"(K \approx 2)", "does not say how near"},
      {R"(\sum x = 1)", "the index and both ends"},
      {R"(\int_0^1 x = 1)", "no differential"},
      {R"(2x \quad ({\rm for}\; x > 1))", "expected an operator"},
      {R"(\foo = 1)", "unknown command '\\foo'"},
      {R"(\frac{d^2 x^3}{dx} = 1)", "the same order"},
      {R"(x^2 = 1, \quad K(x) > 2)", "a condition or a claim"},
      {std::string(900, '{') + "x", "limited to 50 levels"}};
  for (const auto& [latex, message] : faults) EXPECT_THAT(as_native(latex), HasSubstr(message));
}

TEST(Notation, KnowsTheStandingSymbolsOfTheDlmf) {
  expect_to_hold(
      Notation::dlmf,
      {R"(\operatorname{sn}\left(z+iK^{\prime},k\right)=\frac{1}{k\operatorname{sn}z})",
       R"({k^{\prime}}^{2}+k^{2}{\operatorname{cn}}^{2}u={\operatorname{dn}}^{2}u)",
       R"(\Pi\left(\phi,0,k\right)=F\left(\phi,k\right)=R_{F}\left(c-1,c-k^{2},c\right))",
       R"(\operatorname{dn}\left(z,k\right)=\sqrt{k'}\frac{\theta_3(\zeta,q)}{\theta_4(\zeta|\tau)})",
       R"(\theta_{1}\left(z\middle|\tau+1\right)=e^{i\pi/4}\theta_{1}\left(z\middle|\tau\right))",
       R"(\wp\left(\omega_{j}\right)=e_{j}=-e_k-e_\ell)", R"(J(i) = 1)",
       R"(\int\operatorname{dn}\left(x,k\right)\,\mathrm{d}x=\operatorname{am}\left(x,k\right))",
       R"(\operatorname{sn}\left(z,k\right)=z-\left(1+k^{2}\right)\frac{z^{3}}{3!}+O\left(z^{5}\right))"});
  EXPECT_EQ(read_in(Notation::dlmf, R"(K = \frac{\pi}{2} + \frac{\pi}{4}k^2 + O(k^4))").verdict,
            FormulaVerdict::fails);
}

TEST(Notation, HasEachSystemsConventions) {
  expect_to_hold(
      Notation::mathematica,
      {"D[JacobiAmplitude[u, m], u] == JacobiDN[u, m] && E^(I Pi) == -1/2 2",
       "JacobiZeta[phi, m] == EllipticE[phi, m] - EllipticE[m] EllipticF[phi, m]/EllipticK[m]",
       "EllipticK'[m] == (EllipticE[m] - (1 - m) EllipticK[m])/(2 m (1 - m))",
       "EllipticPi[0, x, m] == EllipticF[x, m]", "KleinInvariantJ[I] == 1",
       "WeierstrassP[z, {0, 0}] == Limit[Sin[x]/(x z^2), x -> 0]", "ArcTan[0, 1] == Pi/2"});
  expect_to_hold(
      Notation::maple,
      {"EllipticF(1/2, k) = int(1/sqrt((1-t^2)*(1-k^2*t^2)), t=0..1/2);",
       "EllipticPi(1/2, 0, k) = InverseJacobiAM(Pi/6, k)", "EllipticCK(k) = EllipticK(sqrt(1-k^2))",
       "diff(JacobiAM(u,k), u$1) = JacobiDN(u,k)"});
  expect_to_hold(Notation::python,
                 {"mp.ellipfun('dn', u, k=k)**2 + k**2*ellipfun('sn', u, m=k**2)**2 == 1",
                  "Eq(elliptic_e(m), integrate(sqrt(1 - m*sin(t)**2), (t, 0, pi/2)))",
                  "jtheta(3, 0, qfrom(m=m))**2 == 2*ellipk(m)/pi", "kleinj(1j) == 1",
                  "nsum(lambda n: 2**-n, [1, inf]) == 1"});
}

TEST(Notation, NamesWhatAFormulaNeeds) {
  const auto needs = [](Notation notation, const char* formula) {
    const FormulaResult result = read_in(notation, formula);
    EXPECT_EQ(result.verdict, FormulaVerdict::undecided) << formula;
    return result.reading->needs;
  };
  EXPECT_THAT(needs(Notation::latex, R"(x(t) = a \sin t)"), ElementsAre("a", "x()"));
  EXPECT_THAT(needs(Notation::latex, R"(F(i\phi, m) = i F(\psi, m'))"), ElementsAre("psi"));
  EXPECT_THAT(needs(Notation::latex, R"(\frac{dy}{dx} = 0)"), ElementsAre("y"));
  EXPECT_THAT(needs(Notation::latex, R"(K(0) = \pi/2 = H)"), ElementsAre("H"));
  // Riemann's function, not ours.
  EXPECT_THAT(needs(Notation::python, "zeta(2) == pi**2/6"), ElementsAre("zeta()"));
  expect_to_hold(Notation::latex, {R"(\sin(a + b) = \sin a \cos b + \cos a \sin b)"});
  EXPECT_EQ(read_in(Notation::latex, R"(\sqrt{a^2} = a)").verdict, FormulaVerdict::conditional);
  EXPECT_EQ(read_in(Notation::latex, R"(K(0) = 2 = f(x))").verdict, FormulaVerdict::fails);
}

TEST(Reading, OthersAreTriedBeforeRepairs) {
  const std::vector<std::pair<std::string, std::string>> meant{
      {"K(sqrt(2) - 1) = K'(sqrt(2) - 1)/sqrt(2)", "the modulus k"},
      {"Pi(x, 0, m) = F(x, m) for x in 0..1", "amplitude first"},
      {"K'(m) = (E(m) - (1 - m)*K(m))/(2*m*(1 - m))", "a prime as a derivative"},
      {"wp(z + 2, 1, i) = wp(z, 1, i)", "half-periods"},
      {"K(1/2) = 0.59017*pi", "rounded"},
      {"RC(0, -1) = -i*pi/2", "from above"}};
  for (const auto& [formula, meaning] : meant) {
    const FormulaResult result = read_in(Notation::native, formula);
    EXPECT_EQ(result.verdict, FormulaVerdict::fails) << formula;
    EXPECT_THAT(result.repairs, testing::IsEmpty()) << formula;
    ASSERT_EQ(result.reading->others.size(), 1U) << formula;
    EXPECT_THAT(result.reading->others[0].meaning, HasSubstr(meaning));
    EXPECT_EQ(result.reading->others[0].verdict, FormulaVerdict::holds);
  }
  EXPECT_THAT(read_in(Notation::native, "K(1/2) = 1.8540").reading->others, testing::IsEmpty());
}

}  // namespace
}  // namespace ellcheck::audit
