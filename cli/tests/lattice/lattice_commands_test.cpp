#include <gmock/gmock.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using Json = nlohmann::json;
using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;

Json json_of(const std::string& line) {
  const Outcome outcome = run(line + " --format json");
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  return Json::parse(outcome.out);
}

void expect_refused(const std::string& line, const std::string& cause) {
  const Outcome outcome = run(line);
  EXPECT_EQ(outcome.status, 2) << line;
  EXPECT_THAT(outcome.err, HasSubstr(cause));
  EXPECT_EQ(std::ranges::count(outcome.err, '\n'), 1) << outcome.err;
  EXPECT_EQ(outcome.out, "");
}

TEST(LatticeCommand, JsonHoldsTheCaseAndEveryConvention) {
  const Json lattice = json_of("ellcheck lattice g2=8 g3=16");  // roots 2 and -1 +- i
  EXPECT_EQ(lattice["case"], "(+,-)");
  EXPECT_EQ(lattice["delta"], -6400);
  const Json& conventions = lattice["conventions"];
  EXPECT_EQ(conventions.size(), 7);
  EXPECT_EQ(conventions["brizard"]["roots"], Json::parse("[[2,0],[-1,-1],[-1,1]]"));
  EXPECT_EQ(conventions["sage"]["roots"], Json::parse("[[-1,-1],[-1,1],[2,0]]"));
  EXPECT_EQ(conventions["dlmf"]["half_periods"].size(), 3);
  EXPECT_TRUE(conventions["whittaker-watson"]["roots"].is_null());
  EXPECT_EQ(conventions["dlmf"]["conversions"]["brizard"],
            Json::parse(R"({"permutation": [0,2,1], "matrix": [[1,0],[-1,1]]})"));
}

TEST(LatticeCommand, WritesInfinitePeriodsAsText) {
  const Json lattice = json_of("ellcheck lattice g2=3 g3=1 --convention dlmf");
  EXPECT_EQ(lattice["conventions"]["dlmf"]["half_periods"][2], Json::parse(R"([0, "inf"])"));
  EXPECT_THAT(run("ellcheck lattice g2=0 g3=0").out, HasSubstr("undefined"));
}

TEST(LatticeCommand, TextSetsConventionsSideBySideAndConverts) {
  const std::string all = run("ellcheck lattice g2=8 g3=16").out;
  EXPECT_THAT(all, HasSubstr("case (+,-), Delta = -6400"));
  EXPECT_THAT(all, ContainsRegex("abramowitz-stegun +-1\\+1i +2 +-1-1i"));
  EXPECT_THAT(all, HasSubstr("whittaker-watson: the source gives no rule"));
  const std::string two =
      run("ellcheck lattice g2=8 g3=16 --convention dlmf --convention brizard").out;
  EXPECT_THAT(two, ContainsRegex("brizard +e1 +e3 +e2 +w1 +-w1 \\+ w3"));
  EXPECT_THAT(two, Not(HasSubstr("sage")));
  const std::string one = run("ellcheck lattice g2=3 g3=1 --convention mathematica").out;
  EXPECT_THAT(one, HasSubstr("second-hand"));
  EXPECT_THAT(one, HasSubstr("w1   = 1.282549830161864"));  // pi / sqrt(6)
}

TEST(LatticeCommand, CsvHasAFullRowForEachConvention) {
  std::istringstream table{run("ellcheck lattice g2=8 g3=16 --format csv").out};
  std::string heading;
  std::getline(table, heading);
  int rows = 0;
  for (std::string row; std::getline(table, row); ++rows) {
    EXPECT_THAT(row, HasSubstr(",8,16,\"(+,-)\",-6400,"));
    EXPECT_EQ(std::ranges::count(row, ','), std::ranges::count(heading, ',') + 1);
  }
  EXPECT_EQ(rows, 7);
}

TEST(LatticeCommand, StartsFromRootsOrHalfPeriods) {
  EXPECT_EQ(json_of("ellcheck lattice e1=3 e2=-1 e3=-2")["g3"], 24);
  EXPECT_EQ(json_of("ellcheck lattice e1=2 e3=-1+i")["g3"], 16);
  EXPECT_NEAR(json_of("ellcheck lattice e1=0.766 e2=0.174 e3=-0.9397")["g2"], 3, 0.01);
  EXPECT_EQ(json_of("ellcheck lattice w1=1 w2=-1-i w3=i")["case"], "(0,+)");
  EXPECT_NEAR(json_of("ellcheck lattice w1=1.30836 w3=0.654182+1.22937i")["g3"], 2, 1e-3);
  EXPECT_NEAR(json_of("ellcheck lattice w1=inf w3=1.28255i")["g3"], -1, 1e-4);
  for (const std::string values : {"w1=1 w3=20i", "w1=inf w3=1.28255i", "e1=0.1 e2=0.1"}) {
    EXPECT_THAT(run("ellcheck lattice --inputs double " + values).err,
                HasSubstr("rounded invariants"))
        << values;
  }
  EXPECT_EQ(run("ellcheck lattice e1=0.5 e2=0.5").err, "");
}

TEST(LatticeCommand, TakesNumbersExactly) {
  // 4 (t - 2c) (t + c)^2 has g2 = 12 c^2 and g3 = 8 c^3.
  for (const std::string values :
       {"g2=4/3 g3=8/27", "g2=0.12 g3=0.008", "e1=0.2 e2=-0.1", "g2=24 'g3=16*sqrt(2)'"}) {
    const Json lattice = json_of("ellcheck lattice " + values);
    EXPECT_EQ(lattice["case"], "(+,0)") << values;
    EXPECT_EQ(lattice["delta"], 0) << values;
    EXPECT_EQ(lattice["conventions"]["dlmf"]["half_periods"][2][1], "inf") << values;
  }
  EXPECT_EQ(json_of("ellcheck lattice g2=4/3 g3=8/27")["conventions"]["dlmf"]["roots"][0][0],
            2.0 / 3);
  EXPECT_NE(json_of("ellcheck lattice g2=4/3 g3=8/27 --inputs double")["delta"], 0);
  EXPECT_EQ(json_of("ellcheck lattice g2=3 g3=1+1e-40")["case"], "(+,-)");
  EXPECT_EQ(json_of("ellcheck lattice w1=1 w3=20i")["conventions"]["dlmf"]["tau"][1], 20);
}

TEST(LatticeCommand, ExactValuesAreLabelledAsTheirNearestDoublesAre) {
  for (const std::string values :
       {"g2=3.1 g3=0.1", "g2=3.1 g3=-0.1", "g2=0.1 g3=3", "g2=0.1 g3=-3", "g2=-0.1 g3=3",
        "g2=-3.1 g3=-0.1", "g2=0 g3=0.1", "g2=-0.1 g3=0"}) {
    const auto shown = [&](const std::string& option) {
      return run(("ellcheck lattice " + values).append(option).append(" | sed 1d")).out;
    };
    EXPECT_EQ(shown(""), shown(" --inputs double")) << values;
  }
}

TEST(LatticeCommand, NamesTheCauseOfBadInput) {
  expect_refused("ellcheck lattice", "give g2 and g3");
  expect_refused("ellcheck lattice g2=3", "g3");
  expect_refused("ellcheck lattice g2=3 g3=1x", "1x");
  expect_refused("ellcheck lattice g2=3 g4=1", "g4");
  expect_refused("ellcheck lattice g2=3 e1=1", "identify");
  expect_refused("ellcheck lattice g2=3 g3=1 --convention dlfm", "did you mean 'dlmf'");
  expect_refused("ellcheck lattice e1=1 e2=2 e3=3", "sum to 0");
  expect_refused("ellcheck lattice e1=1+i e2=-1-i", "conjugate");
  expect_refused("ellcheck lattice e1=1e200 e2=0", "too large");
  expect_refused("ellcheck lattice w1=1 w3=2", "one line");
  expect_refused("ellcheck lattice w1=1 w3=0.300+1.200i", "not real");
  expect_refused("ellcheck lattice w1=1 w2=5 w3=i", "w2");
}

TEST(IdentifyCommand, NamesTheOneConventionThatFits) {
  const Outcome outcome = run("ellcheck identify g2=12 g3=-1 w1=-0.98074i w3=1.01377");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.out, "mathematica fits in case (-,+)\nA lattice that fits: g2=12 g3=-1\n");
}

TEST(IdentifyCommand, ProposesALatticeWhenSeveralFit) {
  const std::string line = "ellcheck identify e1=3 e2=-1 e3=-2";
  EXPECT_THAT(run(line).out, HasSubstr("To tell them apart, ask the source for g2="));
  const Json result = json_of(line);
  EXPECT_EQ(result["fits"].size(), 7);
  EXPECT_NEAR(result["fits"][0]["g2"], 28, 1e-9);
  EXPECT_FALSE(result["proposals"].empty());
  EXPECT_THAT(run(line + " --format csv").out, HasSubstr("\ndlmf,half-periods,\"(+,+)\","));
}

TEST(IdentifyCommand, FailsWhenNothingFits) {
  const Outcome outcome = run("ellcheck identify e1=1.0 e2=2.0 e3=3.0");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("fit no lattice"));
  expect_refused("ellcheck identify g2=3 g3=1", "at least one root");
  expect_refused("ellcheck identify e1=nan", "e1");
  expect_refused("ellcheck identify e4=1", "e4");
  expect_refused("ellcheck identify w1=0", "cannot be 0");
}

}  // namespace
}  // namespace ellcheck::testing
