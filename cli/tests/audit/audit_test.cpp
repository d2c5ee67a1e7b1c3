#include <gmock/gmock.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::HasSubstr;

nlohmann::json first_claim(const std::string& line) {
  return nlohmann::json::parse(run(line + " --format json").out).at("claims").at(0);
}

TEST(Audit, ExitsByItsVerdict) {
  EXPECT_EQ(run("ellcheck audit --formula 'K(0) = pi/2'").status, 0);
  EXPECT_EQ(run("ellcheck audit --formula 'K(0) = pi'").status, 1);
  EXPECT_EQ(run("ellcheck audit --formula 'abs(x) = x'").status, 1);
  EXPECT_EQ(run("ellcheck audit --formula 'int(1/s, s, 0, 1) = 1'").status, 3);
  for (const char* words :
       {"--formula 'K(0 = 1'", "--formula ''", "missing.toml", "'x = 1'", "--where 'a = 1'",
        "--only eq-99", "--formula 'e1 = 0' --convention nobody",
        "--formula 'x = 1' claims.toml"}) {
    const Outcome outcome = run(std::string{"ellcheck audit "} + words);
    EXPECT_EQ(outcome.status, 2) << words;
    EXPECT_EQ(outcome.out, "") << words;
  }
}

TEST(Audit, ShowsTheMatrixAndTheRepair) {
  const Outcome outcome = run("ellcheck audit --formula 'Delta = g2^2 - 27*g3^2'");
  EXPECT_THAT(outcome.out, ::testing::ContainsRegex("dlmf +fails +fails"));
  EXPECT_THAT(outcome.out, HasSubstr("Delta = g2^3 - 27*g3^2"));
  EXPECT_THAT(outcome.out, HasSubstr("numerical evidence, not proof"));
}

TEST(Audit, CounterexamplesReplay) {
  for (const char* words :
       {("--formula '-w1 = K(m)/kappa' --where 'kappa = sqrt(e1 - e3), m = (e2 - e3)/(e1 - e3)' "
         "--case '(-,+)'"),
        "--formula 'sn(u, m) < 1'", "--formula \"wp'(z) = z for z in 1..2\"", "--only eq-57",
        "--formula 'K(k) = 2' --parameter"}) {
    const nlohmann::json claim = first_claim(std::string{"ellcheck audit "} + words);
    const nlohmann::json& example = claim.at("counterexample");
    const nlohmann::json again = first_claim(example.at("replay"));
    EXPECT_EQ(again.at("verdict"), "fails") << words;
    EXPECT_EQ(again.at("counterexample").at("left"), example.at("left")) << words;
    EXPECT_EQ(again.at("counterexample").at("right"), example.at("right")) << words;
  }
}

TEST(Audit, GivesCellsOnlyForALattice) {
  const nlohmann::json claim =
      first_claim("ellcheck audit --formula 'wp(w1) = e1' --case '(+,-)' --convention sage");
  ASSERT_EQ(claim.at("cells").size(), 1U);
  EXPECT_EQ(claim["cells"][0].at("case"), "(+,-)");
  EXPECT_EQ(claim["cells"][0].at("convention"), "sage");
  EXPECT_EQ(claim["cells"][0].at("verdict"), "holds");
  EXPECT_FALSE(
      first_claim("ellcheck audit --formula 'k^2 = m' --where 'k = sqrt(m)' --for 'm in 1..9'")
          .contains("cells"));
}

TEST(Audit, HoldsAFileToWhatItExpects) {
  const std::string file = "version = 1\n[[claim]]\nid = '=cmd'\nformula = 'K(0) = pi'\n";
  EXPECT_EQ(run("ellcheck audit -", file).status, 1);
  EXPECT_EQ(run("ellcheck audit -", "\xef\xbb\xbf" + file + "expected = 'fails'\r\n").status, 0);
  const Outcome outcome =
      run("ellcheck audit -", file + "expected = 'fails'\ncorrection = 'K(0) = pi/3'\n");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("the correction should hold"));
  EXPECT_THAT(run("ellcheck audit - --format csv", file).out,
              HasSubstr("\n'=cmd,,printed,K(0) = pi,fails,holds,"));
}

TEST(Audit, WarnsOfARangeThatIsNotUsed) {
  EXPECT_THAT(run("ellcheck audit --formula 'K(m) > 0' --for 'M in 1..9'").err,
              HasSubstr("'M' does not occur"));
}

TEST(Audit, TakesABareKForTheModulusUnlessToldOtherwise) {
  const std::string line = "ellcheck audit --formula 'dn(u,k)^2 + k^2*sn(u,k)^2 = 1'";
  EXPECT_EQ(run(line).status, 0);
  const Outcome outcome = run(line + " --parameter");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out,
              ::testing::StartsWith("fails\nbut holds with the last argument as the modulus k\n"));
  EXPECT_EQ(run(line + " --parameter --modulus").status, 2);
  EXPECT_EQ(run("ellcheck audit --formula 'theta3(z+1, q) = theta3(z, q)' --reading theta-period-1")
                .status,
            0);
}

TEST(Audit, PassesNoPaperWithAPartThatItDidNotRead) {
  const Scratch folder;
  folder.write("p.tex", "\\[ K(0) = \\frac{\\pi}{2} \\]\n\\input{rest}\n");
  const Outcome outcome = folder.run("ellcheck audit p.tex --write-claims p.toml");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.out, HasSubstr("not read      line 2"));
  EXPECT_EQ(folder.run("ellcheck audit p.toml").status, 3);
}

TEST(Audit, AdvisesOnOtherLibrariesNames) {
  for (const auto& [name, advice] : {std::pair{"EllipticE", "Maple takes sin(phi)"},
                                     {"EllipticPi", "Maple takes sin(phi), n"},
                                     {"eta", "only eta(tau, 1)"},
                                     {"boost::math::jacobi_zeta", "the modulus k and then phi"},
                                     {"gsl_sf_ellint_Kcomp_e", "'K': Boost, C++17 and GSL take"},
                                     {"K\\'", "here it is 'Kprime'"},
                                     {"mpmath.agm", "another branch"}})
    EXPECT_THAT(run("ellcheck eval " + std::string{name} + " m=0.5").err, HasSubstr(advice));
}

TEST(Audit, RefusesAnUndefinedNameInLatex) {
  const Outcome outcome = run(R"(ellcheck audit --formula 'K(m) = \kappa \omega')");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, HasSubstr("needs kappa, omega"));
}

TEST(Audit, NamesTheNotationThatReadsARefusedText) {
  for (const auto& [formula, notation] : {std::pair{"g_2 = 2(e_1^2 + e_2^2 + e_3^2)", "latex"},
                                          {"JacobiSN(0, k) = 0", "maple"},
                                          {"Eq(elliptic_k(0), pi/2)", "python"}}) {
    const std::string command = "ellcheck audit --formula '" + std::string{formula} + "'";
    const Outcome refused = run(command);
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, HasSubstr("with --notation " + std::string{notation} + ")"));
    EXPECT_EQ(run(command + " --notation " + notation).status, 0);
  }
  EXPECT_THAT(run("ellcheck audit --formula 'snn(u, m) = 0'").err,
              ::testing::Not(HasSubstr("--notation")));
}

TEST(Audit, TurnsAPaperIntoClaimsAndAReport) {
  const Scratch folder;
  folder.write("p.tex", R"(\begin{equation} K(0) = \frac{\pi}{2} \end{equation}
\begin{equation} K(m) = c \, R_F(0, 1 - m, 1) + m' d \end{equation})");
  const Outcome first = folder.run("ellcheck audit p.tex --write-claims p.toml");
  EXPECT_EQ(first.status, 3);
  EXPECT_THAT(first.out, HasSubstr("needs         Eq. (2), line 2: c, d"));
  EXPECT_EQ(folder.run("ellcheck audit p.tex --write-claims p.toml").status, 2);
  EXPECT_EQ(folder.run("ellcheck audit p.toml").status, 3);
  folder.write("p.toml", folder.read("p.toml") + "where = ['c = 1', 'd = 0']\n");
  EXPECT_EQ(folder.run("ellcheck audit p.toml --out report").status, 0);
  const std::string page = folder.read("report/index.html");
  EXPECT_THAT(page, HasSubstr("Eq. (2), line 2"));
  EXPECT_THAT(page, ::testing::Not(HasSubstr("Brizard")));
}

TEST(Audit, ThePaperHasTheVerdictsOnRecord) {
  const Outcome outcome = run("ellcheck audit");
  EXPECT_EQ(outcome.status, 0) << outcome.out;
  EXPECT_THAT(outcome.out, ::testing::ContainsRegex("fails +Eq. .40."));
}

}  // namespace
}  // namespace ellcheck::testing
