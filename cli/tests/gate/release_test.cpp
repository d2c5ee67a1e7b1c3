// What a user stored with a release gets the verdicts that it got then.

#include <gmock/gmock.h>

#include <filesystem>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::HasSubstr;

class FilesOfRelease01 : public ::testing::Test {
 protected:
  FilesOfRelease01() {
    std::filesystem::copy(ELLCHECK_SOURCE_DIR "/cli/tests/gate/release-0.1", user.folder());
  }
  [[nodiscard]] Outcome gate(const std::string& options = "") const {
    return user.run("ellcheck gate --settings gate.toml " + options);
  }
  void edit(const std::string& file, const std::string& script) const {
    ASSERT_EQ(user.run("sed '" + script + "' " + file + " > edited && mv edited " + file).status,
              0);
  }
  Scratch user;
};

TEST_F(FilesOfRelease01, TheKnownFaultsStillPassAndNothingWorse) {
  const Outcome outcome = gate("--format json");
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_THAT(outcome.out, ::testing::ContainsRegex("K.kept-cases[^}]*\"verdict\":\"pass\""));
  edit("agm.sh", "s/3.141592653589793/3.141592653589794/");
  EXPECT_EQ(gate().status, 1);
}

TEST_F(FilesOfRelease01, StoredResultsKeepTheirBudgets) {
  std::filesystem::remove(user.folder() / "gate.baseline.txt");
  EXPECT_EQ(gate("--from results.json").status, 1);
}

TEST_F(FilesOfRelease01, TheResultsPassWithoutTheProgramAndChangeNoBaseline) {
  std::filesystem::remove(user.folder() / "agm.sh");
  const std::string baseline = user.read("gate.baseline.txt");
  const Outcome outcome = gate("--from results.json --update");
  EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("6 passed; the passes include 6 known faults"));
  EXPECT_EQ(user.read("gate.baseline.txt"), baseline);
  EXPECT_EQ(user.run("PATH=${PATH%%:*} ellcheck report --from results.json").status, 0);
}

TEST_F(FilesOfRelease01, ThoseOfOurLibraryPass) {
  const std::string command = "ellcheck gate --settings library.toml --only nome ";
  EXPECT_EQ(user.run(command + "--from library-results.json").status, 0);
  EXPECT_EQ(user.run(command + "--out now.json").status, 0);
  EXPECT_EQ(user.run(command + "--from library-results.json --require rounded").status,
            2);  // no grades
}

TEST_F(FilesOfRelease01, ACellThatAnOldBaselineHasLostStillFails) {
  edit("gate.baseline.txt", "/K.ordinary/d");
  EXPECT_THAT(gate().out, HasSubstr("not in the baseline"));
}

TEST_F(FilesOfRelease01, TheClaimsKeepTheirVerdicts) {
  const Outcome outcome = user.run("ellcheck audit claims.toml --format csv");
  EXPECT_EQ(outcome.status, 0);
  for (const char* row : {"printed,w1 = 2*K(m)/kappa,fails,fails",
                          "corrected,w1 = K(m)/kappa,holds,holds", "f(n*u) = 1,holds,holds"}) {
    EXPECT_THAT(outcome.out, HasSubstr(row));
  }
}

class FilesOfRelease02 : public ::testing::Test {
 protected:
  FilesOfRelease02() {
    std::filesystem::copy(ELLCHECK_SOURCE_DIR "/cli/tests/gate/release-0.2", user.folder());
  }
  [[nodiscard]] int status_of(const std::string& arguments) const {
    return user.run("ellcheck " + arguments).status;
  }
  Scratch user;
};

TEST_F(FilesOfRelease02, TheBaselinesExcuseTheirFaultsAndNoOthers) {
  for (const std::string rule : {"graded", "budget"}) {
    const std::string gate = "gate --settings " + rule + ".toml";
    EXPECT_EQ(status_of(gate), 0) << rule;
    const std::string from = " --from " + rule + ".json";
    EXPECT_EQ(status_of(gate + from), 0) << rule;
    EXPECT_EQ(status_of("gate" + from), 1) << rule;  // without the baseline
    EXPECT_EQ(status_of(gate + " --update"), 0) << rule;
    EXPECT_EQ(status_of(gate), 0) << rule;
  }
  ASSERT_EQ(user.run("sed -i s/3.141592653589793/3.141592653589794/ agm.sh").status, 0);
  EXPECT_EQ(status_of("gate --settings budget.toml"), 1);
  ASSERT_EQ(user.run("sed -i s/3.141592653589794/3.1415926536/ agm.sh").status, 0);
  EXPECT_EQ(status_of("gate --settings graded.toml"), 1);
}

TEST_F(FilesOfRelease02, HuntsAndTablesKeepTheirVerdicts) {
  EXPECT_THAT(user.run("ellcheck hunt --from hunt.json").out,
              HasSubstr("times what conditioning allows"));
  EXPECT_EQ(status_of("hunt --from hunt.json"), 1);
  EXPECT_EQ(status_of("gate --from hunt.json"), 2);
  EXPECT_EQ(status_of("gate --from table.json"), 1);
  EXPECT_THAT(user.run("PATH=${PATH%%:*} ellcheck report --from table.json").out,
              HasSubstr("FAIL table"));
}

}  // namespace
}  // namespace ellcheck::testing
