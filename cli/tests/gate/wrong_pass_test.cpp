// Ordinary mistakes that must not end in status 0.

#include <gmock/gmock.h>

#include <string>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

class NoWrongPass : public ::testing::Test {
 protected:
  void settings(const std::string& lines) const {
    user.write("my.toml", "version = 2\nname = 'mine'\nlevel = 'quick'\n" + lines + "\n");
  }
  [[nodiscard]] Outcome gate(const std::string& options = "") const {
    return user.run("ellcheck gate --settings my.toml " + options);
  }
  static void expect(const Outcome& outcome, int status, const std::string& words) {
    EXPECT_EQ(outcome.status, status) << outcome.out << outcome.err;
    EXPECT_THAT(outcome.out + outcome.err, HasSubstr(words));
  }
  Scratch user;
};

TEST_F(NoWrongPass, AProgramWithoutAnswersIsNeverRecorded) {
  user.write("crash.sh", "kill -SEGV $$");
  user.write("nan.sh", "sed '1s/.*/K/; 2,$s/.*/nan/'");
  for (const char* program : {"./nosuchprogram", "sh crash.sh", "sh nan.sh"}) {
    settings("functions = ['K']\nimpl = 'exec:" + std::string{program} + "'");
    EXPECT_NE(gate("--update").status, 0) << program;
    const Outcome outcome = gate();
    EXPECT_NE(outcome.status, 0) << program;
    EXPECT_THAT(outcome.out, HasSubstr("not judged: the candidate gives no value"));
    EXPECT_EQ(user.run("test -e my.baseline.txt").status, 1);
  }
}

TEST_F(NoWrongPass, AFunctionThatIsNotOfferedIsNamedInEveryFormat) {
  settings("impl = 'lib'\nfunctions = ['K']");
  const Outcome outcome = gate("--only K --only cn --junit j --summary s --out r.json");
  expect(outcome, 3, "cn [mine]: not judged");
  for (const char* file : {"j", "s", "r.json"}) {
    EXPECT_THAT(user.read(file), HasSubstr("does not offer it")) << file;
  }
  expect(user.run("ellcheck gate --from r.json --format json"), 3, "\"subject\":\"cn\"");
  expect(user.run("PATH=${PATH%%:*} ellcheck report --from r.json"), 3, "NOT JUDGED cn");
  EXPECT_THAT(user.read("ellcheck-report/index.html"), HasSubstr("does not offer it"));
}

TEST_F(NoWrongPass, KeptCasesAreNotPassedOver) {
  settings("impl = 'lib'\nfunctions = ['K']\nparameter = 'm'\ndomain = { m = [0, 1] }");
  const auto with_case = [&](const std::string& line) {
    user.write("hard", "ellcheck-cases 1\nK m=0.5\n" + line);
    return gate("--cases hard");
  };
  expect(with_case("K k=0.5"), 3, "does not take the parameter as k");
  expect(with_case("dn u=1 m=0.5"), 3, "kept cases of dn");
  expect(with_case("K m=-1"), 0, "not covered: kept cases of K");
}

TEST_F(NoWrongPass, ANarrowDomainIsSampled) {
  const std::string domain =
      "functions = ['wp']\ncomplex = false\ndomain = { g2 = [2.1, 2.2], g3 = [0.1, 0.2] }\n";
  user.write("quarter.sh", "sed '1s/.*/wp/; 2,$s/.*/0.25/'");
  settings(domain + "impl = 'exec:sh quarter.sh'");
  expect(gate(), 1, "weierstrass.wp.claimed-domain");
  settings(domain + "impl = 'lib'");
  expect(gate(), 0, "the verdict covers real input only for wp");
}

TEST_F(NoWrongPass, StoredResultsMustMeetTheSettings) {
  const std::string made = "impl = 'lib'\nfunctions = ['K', 'RC']\nbudget = 4\n";
  settings(made + "domain = { m = [0, 0.5] }");
  ASSERT_EQ(gate("--out whole.json").status, 0);
  ASSERT_EQ(gate("--only K --out part.json").status, 0);
  expect(gate("--from part.json"), 3, "RC [mine]: not judged");
  expect(gate("--from part.json --only K"), 0, "set aside: RC");
  expect(user.run("ellcheck gate --from part.json"), 3, "add --only K");
  expect(user.run("ellcheck gate --from part.json --only K"), 0, "PASS mine");
  expect(user.run("ellcheck gate --from part.json --only RC"), 3, "the results lack it");

  settings(made + "domain = { m = [0, 0.5] }  # only a comment is new");
  expect(gate("--from whole.json"), 0, "PASS");
  settings(made + "domain = { m = [0, 1] }");
  expect(gate("--from whole.json"), 2, "another domain");
  settings("impl = 'lib'\nfunctions = ['K', 'RC']\nbudget = 2\ndomain = { m = [0, 0.5] }");
  expect(gate("--from whole.json"), 2, "another budget");
  settings("impl = 'lib'\nfunctions = ['K', 'RF']\nbudget = 4\ndomain = { m = [0, 0.5] }");
  expect(gate("--from whole.json"), 3, "RF [mine]: not judged");
  settings("impl = 'exec:./other'\nfunctions = ['K']");
  expect(gate("--from whole.json"), 2, "not of './other'");
  user.write("my.toml", "version = 1\nname = 'mine'\nlevel = 'standard'\n" + made);
  expect(gate("--from whole.json"), 2, "made at level quick");
}

TEST_F(NoWrongPass, TheBaselineOfAnotherCandidateIsRefused) {
  const std::string boost = "--only K --level quick --impl boost --baseline b.txt";
  ASSERT_EQ(user.run("ellcheck gate --update " + boost).status, 0);
  settings("");
  expect(gate(boost), 2, "the baseline belongs to 'boost', not to 'mine'");
}

TEST_F(NoWrongPass, ACrashIsAKnownFaultAtItsInputsAlone) {
  const auto crash_at = [&](const std::string& pattern) {
    user.write("k.sh", "t=$(cat); echo \"$t\" | grep -q '" + pattern +
                           "' && kill -SEGV $$; echo \"$t\" | ellcheck eval --input - K");
  };
  settings("impl = 'exec:sh k.sh'\nfunctions = ['K']\nparameter = 'm'\ndomain = { m = [0.1, 1] }");
  crash_at("^0.5$");
  ASSERT_EQ(gate("--update").status, 0);
  crash_at("^0.25$");
  expect(gate(), 1, "a new crash or hang at m=0.25");
  crash_at("^0.[5-9]");
  const std::string before = user.read("my.baseline.txt");
  const Outcome given_up = gate("--update --loosen 'it crashes'");
  expect(given_up, 1, "and 1079 undecided");
  EXPECT_THAT(user.read("my.baseline.txt"),
              HasSubstr(before.substr(before.find("complete.K.ordinary"), 50)));
}

TEST_F(NoWrongPass, WhatIsLeftOutIsNamed) {
  settings(
      "impl = 'lib'\nfunctions = ['E(m)', 'wp']\ncomplex = false\ndegenerate = false\n"
      "leave_out = ['m-near-1']\n[function.wp]\ndomain = { z = [1, 1.01] }");
  const Outcome outcome = gate("--update");
  EXPECT_EQ(outcome.status, 0) << outcome.out;
  EXPECT_THAT(outcome.out, HasSubstr("not covered: unlisted functions, complex input, E(phi, m), "
                                     "Delta = 0, the region m-near-1"));
  EXPECT_THAT(user.read("my.baseline.txt"),
              AllOf(HasSubstr("complete.E.ordinary"), Not(HasSubstr("legendre.E")),
                    Not(HasSubstr("E.m-near-1")), Not(HasSubstr("wp.(+,0)"))));
}

TEST(NothingLost, NoOutputOverwritesAnInput) {
  const Scratch user;
  user.write("t.csv", "m,K\n0,1.5707963267948966\n");
  user.write("my.toml", "version = 1\nimpl = 'exec:sh k.sh'\nfunctions = ['K']\ncases = 'hard'");
  user.write("k.sh", "ellcheck eval --input - K");
  user.write("hard", "ellcheck-cases 1\n");
  ASSERT_EQ(
      user.run("ln -s t.csv link; ln t.csv twin; ellcheck gate --only K --level quick --update"
               " --baseline b.txt --out r/results.json")
          .status,
      0);
  const std::string before = user.run("cat t.csv my.toml k.sh hard b.txt r/*").out;
  for (const char* line :
       {"grade t.csv --summary t.csv", "grade t.csv --junit link", "grade - --junit twin < t.csv",
        "grade t.csv --append-summary ./t.csv", "gate --baseline b.txt --out b.txt",
        "gate --baseline b.txt --update --junit b.txt", "gate --junit new --summary ./new",
        "gate --settings my.toml --summary my.toml", "gate --settings my.toml --out hard",
        "gate --settings my.toml --update --out my.baseline.txt --junit k.sh",
        "gate --from r --summary r/results.json", "merge r --out r",
        "hunt K --settings my.toml --out my.toml", "hunt K --keep hard --out hard"}) {
    const Outcome outcome = user.run(std::string{"ellcheck "} + line);
    EXPECT_EQ(outcome.status, 2) << line;
    EXPECT_THAT(outcome.err, ::testing::ContainsRegex("overwrite the input|two outputs")) << line;
  }
  EXPECT_EQ(user.run("cat t.csv my.toml k.sh hard b.txt r/*").out, before);
}

TEST(NothingLost, ASummaryCanBeAppendedAndAbandonedFilesGo) {
  const Scratch user;
  user.write("step.md", "An earlier step\n");
  const Outcome outcome = user.run(
      "touch .ellcheck-1-0.tmp; ellcheck gate --only K --append-summary step.md"
      " --level quick --junit j.xml >/dev/null; ls -A");
  EXPECT_EQ(outcome.out, "j.xml\nstep.md\n");
  EXPECT_THAT(user.read("step.md"), ::testing::StartsWith("An earlier step\n\n### ellcheck gate"));
}

TEST(NothingLost, TwoReportsInOneFolderLeaveOneWhole) {
  const Outcome outcome = run(
      "report() { PATH=${PATH%%:*} ellcheck report --impl lib --level quick --only $1 --out $2; }\n"
      "report K one; report RC two; mkdir both\n"
      "report K both & report RC both; wait; diff -r one both || diff -r two both");
  EXPECT_EQ(outcome.status, 0) << outcome.out;
}

}  // namespace
}  // namespace ellcheck::testing
