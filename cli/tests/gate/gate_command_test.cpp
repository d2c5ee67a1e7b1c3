#include <gmock/gmock.h>

#include <algorithm>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr const char* boost_dn = "ellcheck gate --impl boost --only dn --level quick ";

TEST(GateCommand, OurLibraryMeetsTheBuiltInBaseline) {
  const Outcome outcome = run("ellcheck gate --only K --only RC");
  EXPECT_EQ(outcome.status, 0) << outcome.out;
  EXPECT_THAT(outcome.err, HasSubstr("built-in baseline"));
}

TEST(GateCommand, FindsBoostsWrongDnAtTheQuarterPeriod) {
  const Outcome outcome = run(boost_dn);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, ContainsRegex("FAIL jacobi.dn.quarter-period .boost.: wrong, with "
                                         "[0-9]+ of [0-9]+ values worse than stable"));
}

TEST(GateCommand, AFailureReplays) {
  const Scratch scratch;
  const Outcome replay =
      scratch.run(boost_dn + std::string{"> log; sed -n 's/^  replay *//p' log | head -n 1 | sh"});
  std::string got = scratch.run("sed -n 's/^  got *//p' log | head -n 1").out;
  ASSERT_GT(got.size(), 1U);
  EXPECT_THAT(replay.out, HasSubstr(got));
}

TEST(GateCommand, AnImperfectLibraryAdoptsTheGateAndOnlyImproves) {
  const Scratch scratch;
  const auto gate = [&](const std::string& impl, const std::string& more) {
    return scratch
        .run("ellcheck gate --only K --level quick --settings my.toml --impl " + impl + " " + more)
        .status;
  };
  const std::string good = "'exec:ellcheck eval --input -'";
  const std::string bad = "'exec:sh six-digits.sh'";
  scratch.write("my.toml", "version = 1\nname = 'mine'\nfunctions = ['K']\n");
  scratch.write(
      "six-digits.sh",
      "ellcheck eval --input - \"$@\" | sed 's/\\(,[0-9]*[.][0-9]\\{6\\}\\)[0-9]*$/\\1/'");
  EXPECT_EQ(gate(bad, ""), 1);
  EXPECT_EQ(gate(bad, "--update"), 0);
  EXPECT_EQ(gate(bad, ""), 0);
  EXPECT_EQ(gate(good, "--update"), 0);
  const std::string tightened = scratch.read("my.baseline.txt");
  EXPECT_EQ(gate(bad, "--update"), 1);
  EXPECT_THAT(scratch.read("my.baseline.txt"), Not(HasSubstr("unstable")));
  EXPECT_EQ(gate(bad, "--update --loosen 'a faster kernel'"), 0);
  EXPECT_THAT(scratch.read("my.baseline.txt"), HasSubstr("reason: a faster kernel"));
  EXPECT_THAT(tightened, Not(HasSubstr("reason")));
}

TEST(GateCommand, ARequiredGradeTravelsWithTheResults) {
  const Scratch scratch;
  const std::string gate = "ellcheck gate --impl boost --only RF --level quick ";
  scratch.write("my.toml",
                "version = 2\ndomain = { x = [0.01, 10], y = [0.01, 10], z = [0.01, 10] }");
  EXPECT_EQ(scratch.run(gate + "--settings my.toml --require rounded --out r.json").status, 0);
  EXPECT_EQ(scratch.run("ellcheck gate --from r.json --only RF").status, 0);
  EXPECT_EQ(
      scratch.run("ellcheck gate --impl boost --only wp --level quick --require stable").status, 3);
}

TEST(GateCommand, AnotherBranchIsNamedAndMayBeAccepted) {
  const Scratch scratch;
  scratch.write("minus.sh", "ellcheck eval --input - wpinv | sed '1s/.*/wpinv/; 2,$s/.*,/-/'");
  scratch.write("my.toml",
                "version = 2\nimpl = 'exec:sh minus.sh'\nfunctions = ['wpinv']\n"
                "complex = false\nlevel = 'quick'\ndomain = { w = [1, 100] }");
  const Outcome strict = scratch.run(
      "(echo \"branch = 'principal'\"; cat my.toml) > strict.toml; ellcheck gate --settings "
      "strict.toml");
  EXPECT_EQ(strict.status, 1);
  EXPECT_THAT(strict.out, HasSubstr("another valid inverse"));
  EXPECT_THAT(strict.out, Not(HasSubstr("suspect the algorithm")));
  const Outcome graded = scratch.run("ellcheck gate --settings my.toml --require faithful");
  EXPECT_EQ(graded.status, 0) << graded.out;
  EXPECT_THAT(graded.out, HasSubstr("that is accepted"));
}

TEST(GateCommand, AFullDiskLeavesTheBaselineWhole) {
  const Scratch scratch;
  ASSERT_EQ(scratch.run(boost_dn + std::string{"--update --baseline b.txt"}).status, 0);
  const std::string before = scratch.read("b.txt");
  const Outcome full = scratch.run("ulimit -f 2; " + std::string{boost_dn} +
                                   "--only sn --update --loosen more --baseline b.txt");
  EXPECT_EQ(full.status, 3);
  EXPECT_THAT(full.err, HasSubstr("cannot write"));
  EXPECT_EQ(scratch.read("b.txt"), before);
  EXPECT_EQ(scratch.run("ls -A").out, "b.txt\n");
}

TEST(GateCommand, BadUsageGetsOneLine) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"gate --only snn", "did you mean 'sn'"},
      {"gate --impl bost", "did you mean 'boost'"},
      {"gate --impl lib --impl boost", "one candidate"},
      {"gate --baseline nowhere.txt", "--update writes a first one"},
      {"gate --from ''", "--from: the value is empty"},
      {"gate --loosen why", "needs --update"},
      {"gate --shard 3/2", "1 <= i <= n"},
      {"gate --seed -1", "whole number"},
      {"gate --junit /dev/null/gate.xml", "/dev/null"},
      {"hunt", "needs a function"},
      {"hunt sn --points 0", "--points"},
      {"merge", "needs the results"},
      {"list fuctions", "did you mean 'functions'"},
      {"gaet", "did you mean 'gate'"}};
  for (const auto& [line, message] : cases) {
    const Outcome outcome = run("ellcheck " + line);
    EXPECT_EQ(outcome.status, 2) << line;
    EXPECT_THAT(outcome.err, HasSubstr(message));
    EXPECT_EQ(std::count(outcome.err.begin(), outcome.err.end(), '\n'), 1) << outcome.err;
  }
}

TEST(HuntCommand, ItsFindsAreReplayedByTheGate) {
  const Scratch scratch;
  EXPECT_EQ(scratch.run("ellcheck hunt dn --impl boost --points 4000 --keep hard.txt").status, 1);
  EXPECT_THAT(scratch.run(boost_dn + std::string{"--cases hard.txt"}).out,
              ContainsRegex("FAIL jacobi[-a-z]*.dn.kept-cases"));
  EXPECT_EQ(scratch.run("ellcheck gate --only dn --level quick --cases hard.txt").status, 0);
}

TEST(HuntCommand, ForInstabilityPassesAStableFunctionAndFindsADefect) {
  const std::string hunt = "ellcheck hunt --impl boost --points 1000 ";
  EXPECT_EQ(run(hunt + "K").status, 0);
  EXPECT_EQ(run(hunt + "K --for instability").status, 0);
  const Outcome outcome = run(hunt + "dn --for instability");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out, HasSubstr("times what conditioning allows"));
}

TEST(HuntCommand, StopsAtItsTimeBudget) {
  const Outcome outcome = run("timeout 300 ellcheck hunt Pi --seconds 0.3");
  EXPECT_THAT(outcome.out, HasSubstr("0 over budget, 0 failed"));
}

}  // namespace
}  // namespace ellcheck::testing
