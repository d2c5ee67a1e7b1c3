#include <gmock/gmock.h>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

const std::string small_report = "ellcheck report --only K --level quick";

TEST(Report, SaysWhatItFoundAndWhereItIsAndExits0) {
  const Scratch scratch;
  const Outcome outcome = scratch.run(small_report);
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(
      outcome.out,
      AllOf(HasSubstr("PASS lib"),
            HasSubstr("\nboost: 7 cells graded\n  functions: everyday and overall 1 stable"),
            ::testing::EndsWith("/ellcheck-report/index.html\n")));
  EXPECT_THAT(scratch.read("ellcheck-report/index.html"), HasSubstr("<svg"));
}

TEST(Report, StoredResultsAndMergedShardsGiveTheSameFiles) {
  const Scratch scratch;
  ASSERT_EQ(scratch.run(small_report + " --out whole").status, 0);
  EXPECT_EQ(
      scratch.run("ellcheck report --from whole/results.json --out again && diff -r whole again")
          .status,
      0);
  EXPECT_THAT(scratch.run(small_report + " --shard 1/2 --out a >/dev/null && ls a").out,
              "results.json\n");
  const Outcome merged = scratch.run(
      small_report +
      " --shard 2/2 --out b && ellcheck merge a/results.json b/results.json --out all.json"
      " && ellcheck report --from all.json --out merged && diff -r whole merged");
  EXPECT_EQ(merged.status, 0) << merged.out << merged.err;
}

TEST(Report, ComparesWithTheResultsThatItReplaces) {
  const Outcome outcome = run(small_report + " --impl lib >/dev/null && " + small_report +
                              " --impl boost --against ellcheck-report/results.json");
  EXPECT_THAT(outcome.out,
              ::testing::ContainsRegex("Since the earlier run: [1-9][0-9]* cells? worse"));
}

TEST(Report, BadInputGetsOneLineBeforeAnyCheckRuns) {
  for (const auto& [options, cause] :
       std::vector<std::pair<std::string, std::string>>{{"--out file/below", "file/below"},
                                                        {"--from file", "not valid JSON"},
                                                        {"--against absent.json", "absent.json"},
                                                        {"--from file --impl boost", "--from"},
                                                        {"--only snn", "did you mean 'sn'"}}) {
    const Outcome outcome =
        run("echo text > file; ellcheck report " + options + "; status=$?; ls; exit $status");
    EXPECT_EQ(outcome.status, 2) << options;
    EXPECT_EQ(outcome.out, "file\n");
    EXPECT_THAT(outcome.err, HasSubstr(cause));
    EXPECT_EQ(outcome.err.find('\n'), outcome.err.size() - 1) << outcome.err;
  }
}

}  // namespace
}  // namespace ellcheck::testing
