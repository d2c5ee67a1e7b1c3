#include <gmock/gmock.h>

#include <cctype>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "support/program.hpp"

namespace ellcheck::testing {

namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr const char* only_k =
    "version = 2\nname = 'mine'\nlevel = 'quick'\nfunctions = ['K']\nparameter = 'm'\ncomplex = "
    "false\n";

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream{text};
  for (std::string line; std::getline(stream, line);) lines.push_back(line + '\n');
  return lines;
}

/// The line with one of its numbers, words or names changed.
std::string spoilt(const std::string& line, std::mt19937& random) {
  std::size_t at = 0;
  do {
    at = random() % line.size();
  } while (std::isalnum(static_cast<unsigned char>(line[at])) == 0 ||
           (at > 0 && line[at - 1] == '.'));
  // A change in the seventeenth digit may leave the same double.
  const std::size_t start = line.find_last_not_of("0123456789", at) + 1;
  if (start <= at) at = start;
  return line.substr(0, at) + (line[at] == '7' ? '3' : '7') + line.substr(at + 1);
}

TEST(Account, NoStoredResultsPassOnceALineIsSpoiltAddedOrLost) {
  const Scratch user;
  ASSERT_EQ(
      user.run("ellcheck gate --impl boost --only K --only RC --level quick --update --out r.json")
          .status,
      0);
  const auto status_of = [&](const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines) text += line;
    return user.run("ellcheck gate --from - --only K --only RC", text).status;
  };
  const std::vector<std::string> whole = lines_of(user.read("r.json"));
  ASSERT_EQ(status_of(whole), 0);
  std::mt19937 random{22};
  for (std::size_t i = 0; i < whole.size(); ++i) {
    const auto place = [i](std::vector<std::string>& lines) {
      return lines.begin() + static_cast<std::ptrdiff_t>(i);
    };
    std::vector<std::string> lines = whole;
    lines.erase(place(lines));
    EXPECT_NE(status_of(lines), 0) << "without line " << i + 1;
    if (whole[i].find('"') == std::string::npos) continue;
    lines = whole;
    lines[i] = spoilt(whole[i], random);
    EXPECT_NE(status_of(lines), 0) << lines[i];
    lines.insert(place(lines) + 1, whole[i]);
    if (whole[i].starts_with('{')) {
      EXPECT_NE(status_of(lines), 0) << "with " << lines[i];
    }
  }
}

TEST(Account, AProgramWithoutAListIsAskedForEveryFunction) {
  const Scratch user;
  user.write("agm.sh",
             "[ \"$*\" = agm ] || { echo \"no such function: $1\" >&2; exit 1; }\nellcheck eval "
             "--input - agm");
  const std::string gate = "ellcheck gate --impl 'exec:sh agm.sh' --level quick ";
  const Outcome outcome = user.run(gate + "--junit j.xml");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_THAT(outcome.out, AllOf(HasSubstr("rounded   agm"),
                                 HasSubstr("1 of 77 functions judged, 76 not judged"),
                                 HasSubstr("klein_j"), HasSubstr("functions = [\"agm(")));
  EXPECT_THAT(user.read("j.xml"), HasSubstr("no such function: theta1"));
  EXPECT_EQ(user.run(gate + "--only agm").status, 0);
}

TEST(Account, APermittedNanIsNotCorrectlyRounded) {
  const Scratch user;
  ASSERT_EQ(user.run("ellcheck gate --only K --level quick --out r.json").status, 0);
  EXPECT_THAT(user.run("grep complete.K.m-above-1 r.json").out,
              AllOf(HasSubstr("\"declined\":60"), HasSubstr("\"correctly_rounded\":null"),
                    HasSubstr("\"grading\":null")));
}

TEST(Defaults, ABareGateUsesTheUsersSettings) {
  const Scratch user;
  user.write("ellcheck.toml", std::string{only_k} + "impl = 'exec:sed 1s/.*/K/ #'\n");
  const Outcome outcome = user.run("ellcheck gate | tail -n 1");
  EXPECT_THAT(outcome.out, ::testing::StartsWith("FAIL mine: "));
}

TEST(Defaults, AUsualMistakeIsRecordedOnlyWithAReason) {
  const Scratch user;
  user.write("k.sh", "sed 1s/m/k/ | ellcheck eval --inputs double --input - K | sed 's/.*,//'");
  user.write("ellcheck.toml",
             std::string{only_k} + "impl = 'exec:sh k.sh'\ndomain = { m = [0, 1] }\n");
  const Outcome refused = user.run("ellcheck gate --update");
  EXPECT_EQ(refused.status, 2);
  EXPECT_THAT(refused.err,
              AllOf(HasSubstr("taken for the modulus k"), HasSubstr("--loosen REASON")));
  EXPECT_EQ(user.run("test -e ellcheck.baseline.txt").status, 1);
  EXPECT_EQ(user.run("ellcheck gate --update --loosen 'users rely on it'").status, 0);
  EXPECT_THAT(user.read("ellcheck.baseline.txt"), HasSubstr("reason: users rely on it"));
}

TEST(Defaults, AReportHasTheGatesStatusOnlyIfARuleWasAskedFor) {
  const Scratch user;
  const std::string options = "--impl boost --only dn --level quick";
  const auto report = [&](const std::string& more) {
    return user.run("PATH=${PATH%%:*} ellcheck report " + options + more);
  };
  const Outcome described = report("");
  EXPECT_EQ(described.status, 0);
  EXPECT_THAT(described.out + user.read("ellcheck-report/tables/overview.md"),
              AllOf(HasSubstr("1 wrong"), Not(HasSubstr("FAIL"))));
  EXPECT_EQ(report(" --require stable").status, 1);
  ASSERT_EQ(user.run("ellcheck gate --update " + options).status, 0);
  EXPECT_EQ(report(" --require stable").status, 0);
}

TEST(NothingLost, AReportReplacesNoPageThatItDidNotWrite) {
  const Scratch user;
  const std::string report =
      "PATH=${PATH%%:*} ellcheck report --impl lib --only K --level quick --out .";
  for (const std::string name : {"index.html", "results.json", "tables/grades.csv"}) {
    ASSERT_EQ(user.run("mkdir -p tables; echo mine > " + name).status, 0);
    const Outcome outcome = user.run(report);
    EXPECT_EQ(outcome.status, 2) << name;
    EXPECT_EQ(user.read(name), "mine\n");
    std::filesystem::remove(user.folder() / name);
  }
  EXPECT_EQ(user.run(report + " && " + report).status, 0);
}

TEST(NothingLost, TwoUpdatesAtOnceAreBothKept) {
  const Scratch user;
  // Each program answers only once the other has started, so both gates have read the baseline.
  user.write("wait.sh",
             "touch $1; until [ -e K ] && [ -e E ]; do sleep 0.05; done; ellcheck eval --inputs "
             "double --input - $1");
  user.write("s.toml",
             "version = 2\nimpl = 'exec:sh wait.sh'\nlevel = 'quick'\nfunctions = ['K', "
             "'E(m)']\nparameter = 'm'\ncomplex = false\n");
  const std::string update = "ellcheck gate --settings s.toml --update --only ";
  ASSERT_EQ(user.run(update + "K & " + update + "E; wait").status, 0);
  EXPECT_THAT(user.read("s.baseline.txt"),
              AllOf(HasSubstr("complete.K.ordinary"), HasSubstr("complete.E.ordinary")));
}

}  // namespace

}  // namespace ellcheck::testing
