#include <gmock/gmock.h>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

TEST(Init, WritesThreeFilesWithNoPlaceholderLeft) {
  const Scratch scratch;
  ASSERT_EQ(scratch.run("ellcheck init python --out project").status, 0);
  EXPECT_EQ(scratch.run("cd project && find . -type f | LC_ALL=C sort").out,
            "./.github/workflows/ellcheck.yml\n./ellcheck/answer.py\n./ellcheck/ellcheck.toml\n");
  EXPECT_EQ(scratch.run("grep -rE '@[A-Z]+@' project").out, "");
  EXPECT_THAT(scratch.read("project/ellcheck/ellcheck.toml"),
              ::testing::HasSubstr("impl = \"exec:python3 answer.py\"\n"));
}

TEST(Init, OverwritesNothing) {
  const Scratch scratch;
  const Outcome outcome =
      scratch.run("mkdir ellcheck && echo mine > ellcheck/ellcheck.toml && ellcheck init c");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_THAT(outcome.err, ::testing::HasSubstr("ellcheck/ellcheck.toml is there already"));
  EXPECT_EQ(scratch.run("find . -type f -exec cat {} +").out, "mine\n");
}

TEST(Init, NeedsALanguageThatItKnows) {
  for (const char* line : {"ellcheck init", "ellcheck init cobol"}) {
    const Outcome outcome = run(line);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, ::testing::HasSubstr("c, c++, python"));
  }
}

}  // namespace
}  // namespace ellcheck::testing
