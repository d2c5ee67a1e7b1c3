#include <gmock/gmock.h>

#include "checks/audit/claims/audit.hpp"
#include "checks/audit/claims/claim_text.hpp"
#include "checks/audit/claims/ledger.hpp"
#include "checks/audit/mix_ups/mix_ups.hpp"
#include "checks/audit/translate/checker.hpp"
#include "checks/audit/translate/claims.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/random.hpp"

namespace ellcheck::audit {
namespace {

using ::testing::HasSubstr;

std::vector<Version> versions_of(const std::string& from, const std::string& to,
                                 const Problem& problem, const std::string& cases = "everywhere") {
  Calculator calculator;
  return translated(problem, change_between({&from, 1}, {&to, 1}), {true, true, read_kinds(cases)},
                    calculator)
      .versions;
}

std::string text_of(const std::string& from, const std::string& to, const std::string& formula,
                    const std::string& cases = "everywhere") {
  const Version version = versions_of(from, to, {formula}, cases).at(0);
  return version.gap == Version::Gap::none ? version.problem.formula : "no text: " + version.reason;
}

FormulaVerdict audited_verdict(const Problem& problem) {
  Calculator calculator;
  return audit_formula(problem, calculator, {.work = 1e5, .explains = false}).verdict;
}

// By hand, from the table in docs/conventions.md.
TEST(Translation, RelabelsInTheNotationOfTheText) {
  EXPECT_EQ(text_of("dlmf", "sage", "eta1*w3 - eta3*w1 = i*pi/2", "(+,+)"),
            "eta3*w1 - eta1*w3 = i*pi/2");
  EXPECT_EQ(text_of("dlmf", "pari", "eta1*w3 - eta3*w1 = i*pi/2", "(+,+)"),
            "-eta1*w3 + eta3*w1 = i*pi/2");
  EXPECT_EQ(text_of("dlmf", "brizard", R"(\wp(\omega_3) = e_{3})", "(+,-)"),
            R"(\wp(-\omega_2) = e_{2})");
  EXPECT_EQ(text_of("mathematica", "dlmf", "WeierstrassP[w1, {g2, g3}] == WeierstrassE1[{g2, g3}]",
                    "(-,+)"),
            "WeierstrassP[-w3, {g2, g3}] == WeierstrassE3[{g2, g3}]");
  EXPECT_THAT(text_of("dlmf", "whittaker-watson", "e1 = e2", "(+,-)"), HasSubstr("has no rule"));
}

// DLMF 22.6.1, 19.4.1, 20.4.6 and 20.2.3.
TEST(Translation, ChangesTheParameterThePeriodAndTheNome) {
  EXPECT_EQ(text_of("k", "m", "dn(u, k)^2 = 1 - k^2*sn(u, k)^2"), "dn(u, m)^2 = 1 - m*sn(u, m)^2");
  EXPECT_EQ(text_of("m", "k", "K(1/4) = F(pi/2, 1/4)"), "K(1/2) = F(pi/2, 1/2)");
  EXPECT_EQ(text_of("m", "k", "EllipticK[m] == EllipticF[Pi/2, m]"),
            "EllipticK[k^2] == EllipticF[Pi/2, k^2]");
  EXPECT_EQ(text_of("k", "m", "diff(E(k), k) = (E(k) - K(k))/k"),
            "2*sqrt(m)*diff(E(m), m) = (E(m) - K(m))/sqrt(m)");
  EXPECT_EQ(text_of("theta-period-pi", "theta-period-1",
                    "theta1'(0, q) = theta2(0, q)*theta3(pi, q)*theta4(0, q)"),
            "theta1'(0, q)/pi = theta2(0, q)*theta3(1, q)*theta4(0, q)");
  EXPECT_EQ(text_of("nome", "squared-nome", "theta3(0, q) = sum(q^(n^2), n, -inf, inf)"),
            "theta3(0, q) = sum(q^(n^2/2), n, -inf, inf)");
}

TEST(Translation, WhatHoldsInOneConventionHoldsInTheOtherOnceTranslated) {
  Random random{5, "translation"};
  const auto any = [&](const auto& all) {
    return all[static_cast<std::size_t>(random.integer(0, std::ssize(all) - 1))];
  };
  int changed = 0;
  for (int trial = 0; trial < 30; ++trial) {
    const std::string formula =
        "eta1*w3 - eta3*w1 = i*pi/2 and w1 = W and wp(z + W) = e1 + (e1 - e2)*(e1 - e3)/(wp(z) - "
        "e1)";
    const std::string to = any(shipped_conventions())->name;
    const std::string lattice_case = any(std::span{lattice_kinds}.first(10)).case_name();
    Version version = versions_of("dlmf", to, {formula}, lattice_case).at(0);
    if (to == "whittaker-watson" && version.gap != Version::Gap::none) continue;
    version.problem.cases = {lattice_case};
    EXPECT_EQ(audited_verdict(version.problem), FormulaVerdict::holds)
        << to << version.problem.formula;
    changed += version.problem.formula == formula ? 0 : 1;
  }
  EXPECT_GT(changed, 15);
}

TEST(Translation, AWrongRewordingIsNotGivenOut) {
  Calculator calculator;
  const Problem problem{"w3 = i*H"};
  Checker checker{problem, convention_named("dlmf"), calculator};
  const auto result_of = [&](const char* formula) {
    const std::array<Attempt, 1> attempts{{{[formula] { return Problem{formula}; }}}};
    return checker.first_sound(attempts, convention_named("pari"), read_kinds("(+,+)"), false)
        .formula;
  };
  EXPECT_EQ(result_of("-w3 = i*H"), "-w3 = i*H");
  EXPECT_THROW(result_of("w3 = i*H"), InputError);
}

TEST(Translation, ACaseThatCannotBeCheckedIsNotDropped) {
  const Version version = versions_of("dlmf", "sage", {"e1 = 1/im(e2)"}, "(+,+)").at(0);
  EXPECT_EQ(version.gap, Version::Gap::failed);
  EXPECT_EQ(version.problem.conventions.at(0)->name, "dlmf");
}

TEST(Translation, ClaimsKeepTheirVerdicts) {
  Calculator calculator;
  std::vector<Entry> entries;
  for (const Entry& entry : paper_claims()) {
    if (entry.claim.id != "eq-47" && entry.claim.id != "eq-55" && entry.claim.id != "pendulum-root")
      continue;
    const TranslatedClaim result = translated_claim(
        entry, {.from = convention_named("brizard"), .to = convention_named("mathematica")},
        ~Kinds{}, calculator);
    EXPECT_THAT(result.shortfalls, ::testing::IsEmpty());
    entries.insert(entries.end(), result.entries.begin(), result.entries.end());
  }
  EXPECT_GT(entries.size(), 3U);
  for (const Entry& entry : read_claims(claims_text(entries, ""), "translated")) {
    EXPECT_EQ(entry.printed->conventions.at(0)->name, "mathematica");
    EXPECT_EQ(audited_verdict(*entry.printed), entry.expected) << entry.claim.id;
    EXPECT_EQ(entry.expected == FormulaVerdict::fails, entry.claim.id == "pendulum-root");
  }
}

TEST(MixUps, EachFormulaHoldsAtHomeFailsElsewhereAndIsTranslated) {
  Results results;
  for (const Job& job : mix_up_jobs({.for_report = true, .convention = convention_named("dlmf")}))
    job.run(results);
  EXPECT_EQ(results.mix_ups.size(), 8U);
  for (const MixUp& mix_up : results.mix_ups) {
    EXPECT_GT(std::ranges::count(mix_up.cells, FormulaVerdict::fails, &MixUpCell::verdict), 0);
    for (const MixUpCell& cell : mix_up.cells) {
      SCOPED_TRACE(mix_up.id + " " + cell.lattice_case + " " + cell.convention);
      EXPECT_TRUE(cell.convention != mix_up.written_for || cell.verdict == FormulaVerdict::holds);
      EXPECT_EQ(cell.verdict == FormulaVerdict::fails, cell.counterexample && cell.error > 0);
      EXPECT_EQ(cell.translation.empty(), cell.verdict == FormulaVerdict::not_applicable);
      EXPECT_TRUE(cell.verdict != FormulaVerdict::fails ||
                  cell.translation != mix_up.formula.formula);
    }
  }
}

}  // namespace
}  // namespace ellcheck::audit
