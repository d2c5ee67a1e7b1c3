#include <gmock/gmock.h>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

/// 4 (x - 3)(x + 1)(x + 2), its mirror image, and 4 (x -+ 2)((x +- 1)^2 + 1). The middle root is
/// first.
constexpr const char* middle_first =
    "g2,g3,e1,e2,e3\n28,24,-1,3,-2\n7,3,-0.5,1.5,-1\n28,-24,1,2,-3\n8,16,-1+1i,-1-1i,2\n8,-16,1+1i,"
    "1-1i,-2\n";

TEST(OwnConvention, IsLearntFromATableAndServesEveryCommand) {
  const Scratch scratch;
  scratch.write("roots.csv", middle_first);
  EXPECT_EQ(scratch.run("ellcheck grade roots.csv").status, 1);
  const Outcome learnt =
      scratch.run("mkdir my && ellcheck identify roots.csv --write-convention my/rule.toml");
  EXPECT_EQ(learnt.status, 0) << learnt.err;
  EXPECT_THAT(learnt.out,
              AllOf(HasSubstr("middle, greatest, least"), HasSubstr("c+, c-, r"),
                    HasSubstr("The nearest is"), HasSubstr("Not seen: Delta = 0; (0,+), (0,-)"),
                    HasSubstr("next for g2=-4 g3=40")));
  EXPECT_EQ(scratch.run("ellcheck grade roots.csv --convention my/rule.toml").status, 0);
  EXPECT_THAT(scratch.run("ellcheck lattice g2=112 g3=192 --convention my/rule.toml").out,
              HasSubstr("e1   = -2\n"));
  EXPECT_THAT(scratch.run("ellcheck lattice g2=-4 g3=0 --convention my/rule.toml").out,
              HasSubstr("no rule"));
  scratch.write("my/claims.toml",
                "version = 3\n[[claim]]\nconventions = 'rule.toml'\ncases = '(+,+)'\nformula = 'e2 "
                "> e1 > e3'\n");
  EXPECT_EQ(scratch.run("ellcheck audit my/claims.toml").status, 0);
  EXPECT_EQ(scratch.run("ellcheck audit --formula 'w1 = W' --convention my/rule.toml").status, 3);
  EXPECT_EQ(
      scratch
          .run(
              "ellcheck translate --from dlmf --to my/rule.toml --case '(-,+)' --formula 'e1 - e2'")
          .out,
      "e2 - e1\n");
  EXPECT_EQ(
      scratch
          .run("ellcheck translate --from dlmf --to my/rule.toml --case '(-,+)' --formula 'w1 = W'")
          .status,
      3);
  EXPECT_EQ(
      scratch.run("ellcheck translate my/claims.toml --from my/rule.toml --to dlmf --out dlmf.toml")
          .status,
      0);
  EXPECT_THAT(scratch.read("dlmf.toml"), HasSubstr("e1 > e2 > e3"));
}

TEST(OwnConvention, AConflictFailsAndWritesNoFileUnlessAsked) {
  const Scratch scratch;
  scratch.write("roots.csv", std::string{middle_first} + "2,2,-0.5-0.5i,-0.5+0.5i,1\n");
  const Outcome outcome = scratch.run("ellcheck identify roots.csv --write-convention rule.toml");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out,
              AllOf(HasSubstr("g2=8 g3=16 (line 5)"), HasSubstr("g2=2 g3=2 (line 7)")));
  EXPECT_NE(scratch.run("test -e rule.toml").status, 0);
  EXPECT_EQ(
      scratch.run("ellcheck identify roots.csv --write-convention rule.toml --partial").status, 1);
  EXPECT_THAT(scratch.read("rule.toml"), HasSubstr("?, ?, r"));
}

TEST(OwnConvention, AnEditedFileIsNotReplacedAndAnUnusedColumnDoesNotPass) {
  const Scratch scratch;
  scratch.write("roots.csv", middle_first);
  const std::string learn = "ellcheck identify roots.csv --write-convention rule.toml";
  EXPECT_EQ(scratch.run(learn + " && " + learn).status, 0);
  EXPECT_EQ(scratch.run("echo '# mine' >> rule.toml && " + learn).status, 2);
  EXPECT_EQ(scratch.run("ellcheck identify -", "g2,g3,e1,other\n28,24,3,0.37\n").status, 3);
  EXPECT_THAT(scratch.run("ellcheck identify -", "e1;e2;e3\n-2;-1;3\n").out,
              HasSubstr("ascending"));
}

TEST(OwnConvention, WhatIsInNoRuleOrIsNotTranslatedDoesNotPass) {
  const std::string ordinary = "g2,g3,e1,w1\n28,24,3,0.742206\n";
  // At Delta = 0, W is pi / sqrt(6 e1).
  EXPECT_EQ(run("ellcheck identify -", ordinary + "12,8,2,0.906900\n").status, 0);
  EXPECT_EQ(run("ellcheck identify -", ordinary + "12,8,2,77.7\n").status, 3);
  const std::string claim = "version = 3\n[[claim]]\nconventions = 'pari'\nformula = 'w1 = W'\n";
  EXPECT_EQ(run("ellcheck translate - --from dlmf --to sage", claim).status, 3);
  EXPECT_EQ(run("ellcheck translate - --from dlmf --to pari", claim).status, 0);
}

TEST(OwnConvention, AProgramIsLearntAndThenGatedAndReported) {
  if (run("command -v gp").status != 0) GTEST_SKIP() << "gp is not installed (pari-gp)";
  const Scratch scratch;
  // Its conjugates: no known convention has these half-periods with these roots.
  ASSERT_EQ(scratch
                .run("cp '" ELLCHECK_SOURCE_DIR
                     "'/examples/pari/* . && sed -i 's/imag(/-imag(/' answer.gp")
                .status,
            0);
  const std::string gate = "ellcheck gate --settings ellcheck.toml --level quick";
  EXPECT_EQ(scratch.run(gate).status, 1);
  EXPECT_THAT(
      scratch.run("ellcheck identify --settings ellcheck.toml --write-convention mirror.toml").out,
      HasSubstr("W, (W+iH)/2, (3W+iH)/2"));
  EXPECT_EQ(scratch.run(gate + " --convention mirror.toml").status, 0);
  EXPECT_EQ(scratch
                .run("sed -i '/^convention/d' ellcheck.toml && echo 'convention = \"mirror.toml\"' "
                     ">> ellcheck.toml && "
                     "ellcheck report --level quick --out r")
                .status,
            0);
  EXPECT_THAT(scratch.read("r/tables/convention-rules.csv"), HasSubstr("mirror"));
  EXPECT_THAT(scratch.read("r/tables/mix-up-legendre.csv"), HasSubstr("mirror,holds"));
}

}  // namespace
}  // namespace ellcheck::testing
