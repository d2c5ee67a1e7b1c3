#include "checks/catalogue/conventions/convention_file.hpp"

#include <gmock/gmock.h>

#include <elliptic/conventions.hpp>

#include "checks/support/errors.hpp"

namespace ellcheck {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

reference::Labelling labelled(double g2, double g3, const std::string& convention) {
  return convention_named(convention)->labelling({g2, g3}, 64).value();
}

void expect_roots(double g2, double g3, const std::string& convention,
                  const std::array<std::complex<double>, 3>& roots) {
  for (std::size_t i = 0; i < 3; ++i)
    EXPECT_EQ(labelled(g2, g3, convention).roots[i].value.to_double(), roots[i]) << convention;
}

Convention with_rule(const std::string& lines) {
  return read_convention("version = 1\n[[rule]]\n" + lines, "mine.toml");
}

std::string refusal_of(const std::string& lines) {
  try {
    static_cast<void>(with_rule(lines));
  } catch (const InputError& error) {
    return error.what();
  }
  return "it is accepted";
}

TEST(Conventions, OrdersRootsAsEachSourceDoes) {
  // 4 (x - 1)(x - 2)(x + 3), and 4 (x -+ 2)((x +- 1)^2 + 1)
  for (const char* name : {"brizard", "dlmf", "abramowitz-stegun", "whittaker-watson", "pari"}) {
    expect_roots(28, -24, name, {2, 1, -3});
  }
  expect_roots(28, -24, "sage", {-3, 1, 2});
  expect_roots(28, -24, "mathematica", {-3, 1, 2});
  const std::complex<double> above{-1, 1};
  const std::complex<double> below{-1, -1};
  expect_roots(8, 16, "brizard", {2, below, above});
  expect_roots(8, -16, "brizard", {-above, -below, -2});
  expect_roots(8, 16, "dlmf", {2, above, below});
  expect_roots(8, 16, "pari", {2, above, below});
  expect_roots(8, 16, "abramowitz-stegun", {above, 2, below});
  expect_roots(8, 16, "sage", {below, above, 2});
}

// Outputs of Mathematica that mpmath's sources quote.
TEST(Conventions, GivesMathematicasHalfPeriods) {
  const auto expect = [](double g2, double g3, std::complex<double> first,
                         std::complex<double> third) {
    const reference::Labelling labelling = labelled(g2, g3, "mathematica");
    EXPECT_LT(std::abs(labelling.half_periods[0].value.to_double() - first), 1e-5);
    EXPECT_LT(std::abs(labelling.half_periods[2].value.to_double() - third), 1e-5);
  };
  expect(12, 1, 0.98074, {0, 1.01377});
  expect(12, -1, {0, -0.98074}, 1.01377);
  expect(1, 2, 1.30836, {0.654182, 1.22937});
}

TEST(Conventions, TheLibraryHasTheSameNamesSourcesAndExtensions) {
  ASSERT_EQ(shipped_conventions().size(), elliptic::all_conventions().size());
  for (std::size_t i = 0; i < shipped_conventions().size(); ++i) {
    const Convention& filed = *shipped_conventions()[i];
    const elliptic::Convention coded = elliptic::all_conventions()[i];
    EXPECT_EQ(filed.name, name(coded));
    EXPECT_EQ(filed.source, source(coded));
    for (const LatticeKind& kind : lattice_kinds) {
      const auto labels = labelling(elliptic::Weierstrass(kind.g2, kind.g3), coded);
      ASSERT_EQ(labels.has_value(), filed.rule(kind).has_value()) << filed.name << kind.name();
      if (!labels) continue;
      EXPECT_EQ(labels->extension, filed.extended[kind.index()]) << filed.name << kind.name();
    }
  }
}

TEST(Conventions, WhatIsWrittenReadsBack) {
  for (unsigned long bits = 1; bits < 1UL << lattice_kinds.size(); ++bits)
    ASSERT_EQ(read_kinds(kinds_text(bits)), Kinds{bits}) << kinds_text(bits);
  for (const ConventionPtr& convention : shipped_conventions())
    EXPECT_TRUE(read_convention(convention_file_text(*convention), "x").rules == convention->rules);
  for (const LatticeKind& kind : lattice_kinds)
    EXPECT_TRUE(reference::Lattice(kind.g2, kind.g3).signs() == kind.signs) << kind.name();
}

TEST(Conventions, ARuleMayBeSpeltAsPeopleDo) {
  const auto expected = convention_named("dlmf")->rule(kind_with({1, 1, -1}));
  for (const char* lines :
       {"case = 'Δ < 0'\nroots = 'R, C+, C−'\nhalf_periods = 'w, −(3W + iH)/2, W/2 + i*H/2'",
        "case = ['(+, -), g2 ≥ 0', '(-,-)']\nhalf_periods = ['W', '-1.5W - 0.5iH', '(Hi + "
        "W)/2']"}) {
    EXPECT_TRUE(with_rule(lines).rule(kind_with({1, 1, -1})) == expected) << lines;
  }
}

TEST(Conventions, AFaultyRuleIsRefusedWithItsLineAndCase) {
  EXPECT_THAT(refusal_of("case = '(-,+)'\nroots = 'descending'\nhalf_periods = 'iH, W+iH, W'"),
              AllOf(HasSubstr("mine.toml, line 2"), HasSubstr("(-,+)"), HasSubstr("wp(w1) = e1")));
  for (const auto& [lines, cause] : std::vector<std::pair<std::string, std::string>>{
           {"case = 'Delta < 0'\nhalf_periods = 'W, ?, iH'", "are both the root 'r'"},
           {"case = 'Delta > 0'\nhalf_periods = '2W, ?, iH'", "2W is no half-period"},
           {"case = 'Delta > 0'\nhalf_periods = 'W, ?, 3iH'", "span the lattice"},
           {"case = 'Delta > 0'\nhalf_periods = 'W, ?, H'", "multiples of W and iH"},
           {"case = 'Delta > 0'\nhalf_periods = 'W*W, ?, iH'", "multiples of W and iH"},
           {"case = 'Delta > 0'\nhalf_periods = 'W, iH'", "must list 3"},
           {"case = 'Delta > 0'\nbasis = 'W, iH'", "no basis of full periods"},
           {"case = 'g3 > 0'\nroots = 'descending'", "in the case (+,-)"},
           {"case = '(+,+), g2 < 0'\nroots = 'descending'", "no lattice has"},
           {"case = '(+,+) or so'\nroots = 'descending'", "names no case"},
           {"case = '(+,+)'\nroot = 'descending'", "did you mean 'roots'"},
           {"case = '(+,+)'\nroots = 'ascending'\n[[rule]]\ncase = 'Delta > 0'\nroots = "
            "'ascending'",
            "(+,+) has a rule already"},
           {"roots = 'descending'", "needs a 'case'"}}) {
    EXPECT_THAT(refusal_of(lines), HasSubstr(cause));
  }
}

}  // namespace
}  // namespace ellcheck
