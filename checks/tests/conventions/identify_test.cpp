#include "checks/lattices/identify/identify.hpp"

#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <reference/lattice.hpp>
#include <sstream>

#include "checks/support/random.hpp"

namespace ellcheck {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

Identification identified(const std::string& line) {
  std::istringstream stream{line};
  const std::vector<std::string> words{std::istream_iterator<std::string>{stream}, {}};
  return identify(Assignments{words});
}

std::vector<std::string> names_in(const Identification& result,
                                  PeriodReading reading = PeriodReading::half_periods) {
  std::vector<std::string> names;
  for (const ConventionFit& fit : result.fits) {
    if (fit.reading == reading) names.emplace_back(fit.convention->name);
  }
  return names;
}

/// What a source would print of the values whose bits are in `chosen`: g2, g3, e1..e3, w1..w3.
std::string printed_table(double g2, double g3, const reference::Labelling& labels, unsigned chosen,
                          int digits) {
  const auto text = [&](const reference::Value& value) {
    const std::complex<double> z = value.value.to_double();
    return fmt::format("{:.{}e}{:+.{}e}i", z.real(), digits - 1, z.imag(), digits - 1);
  };
  std::string line;
  if ((chosen & 1) != 0) line += fmt::format(" g2={}", g2);
  if ((chosen & 2) != 0) line += fmt::format(" g3={}", g3);
  for (unsigned i = 0; i < 3; ++i) {
    if ((chosen >> (2 + i) & 1) != 0) line += fmt::format(" e{}={}", i + 1, text(labels.roots[i]));
    if ((chosen >> (5 + i) & 1) != 0)
      line += fmt::format(" w{}={}", i + 1, text(labels.half_periods[i]));
  }
  return line;
}

TEST(Identify, NeverMissesTheTrueConventionWhateverIsGivenToHoweverFewDigits) {
  Random random{3, "identify"};
  for (int trial = 0; trial < 140; ++trial) {
    const double g2 = trial % 4 == 0 ? 3 : random.uniform(-9, 9);
    const double g3 =
        trial % 4 == 0 ? random.either_sign(1 + random.either_sign(random.log_uniform(1e-15, 0.1)))
                       : random.uniform(-9, 9);
    const Convention& source = *shipped_conventions().at(trial % shipped_conventions().size());
    const std::string& convention = source.name;
    const auto labels = source.labelling({g2, g3}, 64);
    if (!labels) continue;
    const auto chosen = static_cast<unsigned>(random.integer(4, 255));
    const std::string line =
        printed_table(g2, g3, *labels, chosen, static_cast<int>(random.integer(1, 17)));
    EXPECT_THAT(names_in(identified(line)), Contains(convention)) << line;
  }
}

TEST(Identify, ItsProposalsLeaveOneConvention) {
  const Identification vague = identified("g2=8 g3=1 w1=1.08");
  ASSERT_EQ(vague.fits.size(), 7);
  for (const ConventionFit& source : vague.fits) {
    const std::string convention{source.convention->name};
    std::vector<std::string> left = names_in(vague);
    for (const auto& [g2, g3] : vague.proposals) {
      const auto labels = source.convention->labelling({g2, g3}, 64);
      if (!labels) continue;
      const auto names = names_in(identified(printed_table(g2, g3, *labels, 255, 4)));
      std::erase_if(
          left, [&](const std::string& other) { return std::ranges::count(names, other) == 0; });
    }
    EXPECT_THAT(left, ElementsAre(convention));
  }
}

TEST(Identify, NoticesFullPeriods) {
  EXPECT_THAT(
      names_in(identified("g2=12 g3=-1 w1=-1.96148i w3=2.02754"), PeriodReading::full_periods),
      ElementsAre("mathematica"));
  EXPECT_THAT(names_in(identified("g2=12 g3=1 w1=1.96148 w2=-2.02754i"), PeriodReading::own_basis),
              ElementsAre("pari"));
  EXPECT_THAT(identified("g2=12 g3=1 w1=-1.961 w3=2.028i").notes,
              ElementsAre(HasSubstr("full periods")));
}

TEST(Identify, NamesThePairOnTheAxes) {
  const Identification result = identified("g2=-10 g3=2 w1=-1.52561i w3=1.402395");
  EXPECT_TRUE(result.fits_a_lattice && result.fits.empty());
  EXPECT_THAT(result.notes, ElementsAre(HasSubstr("w1 is -iH, the imaginary half-period, and w3 is "
                                                  "W, the real half-period. For Delta < 0")));
}

TEST(Identify, TakesTheSecondHalfPeriodAsW2) {
  EXPECT_THAT(
      names_in(identified("g2=1 g3=2 w1=1.30836 w2=0.654182+1.22937i"), PeriodReading::other_name),
      ElementsAre("dlmf", "mathematica", "dlmf-23.22"));
}

TEST(Identify, AcceptsBothAnswersWhereTheEvidenceOnMathematicaConflicts) {
  // The first of each is from stblake/mathilda, tests/test_weierstrass.c.
  for (const auto& [line, is_open] :
       {std::pair{"g2=0 g3=-1 w1=1.324979-0.764977i w3=1.529954i", true},
        {"g2=0 g3=-1 w1=-1.529954i w3=1.324979-0.764977i", false},
        {"g2=-3 g3=0 w1=0.996166-0.996166i w3=0.996166+0.996166i", true},
        {"g2=-3 g3=0 w1=0.996166+0.996166i w3=-0.996166+0.996166i", false}}) {
    const std::vector<ConventionFit> fits = identified(line).fits;
    const auto fit =
        std::ranges::find(fits, convention_named("mathematica"), &ConventionFit::convention);
    ASSERT_NE(fit, fits.end()) << line;
    EXPECT_EQ(fit->is_open_choice, is_open) << line;
  }
}

TEST(Identify, KnowsWhatTheFurtherSourcesGive) {
  // The example in Sage's period_lattice.py.
  EXPECT_THAT(names_in(identified("w1=1.907264886-1.340477860i w2=-1.907264886-1.340477860i"),
                       PeriodReading::own_basis),
              Contains("sage-normalised"));
  // DLMF 23.22(ii) for g3 = 1, turned by 120 degrees.
  EXPECT_THAT(names_in(identified("g2=0 g3=1 w1=-0.764977+1.324979i w3=-1.529954")),
              ElementsAre("dlmf-23.22"));
  // By pyweierstrass's formulas, tau is i K'/K of the lambda above 1/2.
  EXPECT_THAT(names_in(identified("g2=12 g3=1 w1=-1.01377i w2=0.98074")),
              Contains("pyweierstrass"));
}

TEST(Identify, TellsAnUnknownConventionFromNoLattice) {
  const Identification unknown = identified("e1=-1 e2=3 e3=-2");
  EXPECT_TRUE(unknown.fits.empty() && unknown.fits_a_lattice);
  const auto reason = [](const std::string& line) {
    const Identification result = identified(line);
    EXPECT_FALSE(result.fits_a_lattice) << line;
    return result.notes.at(0);
  };
  EXPECT_THAT(reason("e1=1.00 e2=0.20 e3=-1.00"), HasSubstr("miss it by 0.2"));
  EXPECT_THAT(reason("e1=1.0+1.0i e2=-1.0-2.0i"), HasSubstr("conjugate"));
  EXPECT_THAT(reason("g2=28 g3=24 e1=3.1000"), HasSubstr("do not solve"));
  EXPECT_THAT(reason("w1=1.000 w3=0.300+1.200i"), HasSubstr("no basis"));
  EXPECT_THAT(reason("g2=12 g3=1 w1=1.30000"), HasSubstr("do not belong"));
}

TEST(Identify, SaysWhatItAssumedAboutTheDigits) {
  // The greatest root of (3, -0.5) is cos(2 pi / 9) = 0.76604444.
  EXPECT_TRUE(identified("g2=3 g3=-0.5 e1=0.766044").notes.empty());
  EXPECT_THAT(identified("g2=3 g3=-0.5 e1=0.766045").notes, ElementsAre(HasSubstr("last digit")));
  EXPECT_THAT(identified("g2=3 g3=-0.5 e1=0.767000").notes,
              ElementsAre(HasSubstr("rounded, not exact")));
}

TEST(Identify, KnowsTheLatticesOnTheBoundariesOfTheCases) {
  EXPECT_THAT(names_in(identified("e1=1 e2=0 w2=-1.311+1.311i")),
              ElementsAre("brizard", "whittaker-watson"));
  EXPECT_THAT(names_in(identified("g2=3 g3=-1 w1=-1.28255i w3=inf")), ElementsAre("mathematica"));
  EXPECT_THAT(names_in(identified("e1=-1 e2=0.5 e3=0.5")), Contains("sage"));
}

}  // namespace
}  // namespace ellcheck
