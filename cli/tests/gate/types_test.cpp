#include <gmock/gmock.h>

#include <string>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::HasSubstr;

/// The reference as a program, which prints so many digits.
std::string reference_program(int digits) {
  return " --impl 'exec:ellcheck eval --impl reference --inputs exact --digits " +
         std::to_string(digits) + " --input -'";
}

TEST(TypeOption, AProgramOf200BitsNeedsAllItsDigits) {
  const Scratch scratch;
  scratch.write("s.toml",
                "version = 2\ntype = 200\nfunctions = ['RC']\nlevel = 'quick'\ncomplex = false\n"
                "parameter = 'm'\nbudget = 1\nleave_out = ['any-size', 'huge-or-tiny', "
                "'principal-value', 'spread', 'round-numbers', 'nan']\n");
  const Outcome whole = scratch.run("ellcheck gate --settings s.toml" + reference_program(64));
  EXPECT_EQ(whole.status, 0) << whole.out;
  const Outcome cut = scratch.run("ellcheck gate --settings s.toml" + reference_program(57));
  EXPECT_EQ(cut.status, 1);
  EXPECT_THAT(cut.out, HasSubstr("--type 200"));
}

TEST(TypeOption, AProgramIsToldTheTypeAndGetsExactInputs) {
  const std::string echo =
      " --impl 'exec:f() { echo K; tail -n 1; echo $ELLCHECK_TYPE > type; }; f'";
  const Scratch scratch;
  EXPECT_EQ(scratch.run("ellcheck eval K m=0.1 --type float" + echo).out, "0.10000000149011612\n");
  EXPECT_EQ(scratch.run("ellcheck eval K m=0.1 --type float128" + echo).out,
            "0.100000000000000005551115123125782702\n");
  EXPECT_EQ(scratch.read("type"), "float128\n");
}

TEST(TypeOption, BoostGivesTheDigitsOfEachType) {
  // K(0) = pi/2
  EXPECT_EQ(run("ellcheck eval K k=0 --impl boost --type float").out, "1.5707963705062866\n");
  EXPECT_THAT(run("ellcheck eval K k=0 --impl boost --type long-double").out,
              HasSubstr("1.570796326794896619"));
  EXPECT_THAT(run("ellcheck eval K k=0 --impl boost --type float128").out,
              HasSubstr("1.570796326794896619231321691639751"));
}

TEST(TypeOption, BaselinesAndResultsOfAnotherTypeAreRefused) {
  const Scratch scratch;
  const std::string gate = "ellcheck gate --impl boost --only RC --baseline b.txt ";
  ASSERT_EQ(scratch.run(gate + "--level quick --type float --update --out r.json").status, 0);
  EXPECT_THAT(scratch.read("b.txt"), HasSubstr("\ntype float\n"));
  EXPECT_EQ(scratch.run(gate + "--type float --from r.json").status, 0);
  for (const char* options : {"", "--type long-double", "--from r.json", "--update"}) {
    const Outcome outcome = scratch.run(gate + options);
    EXPECT_EQ(outcome.status, 2) << options;
    EXPECT_THAT(outcome.err, HasSubstr("for the type float"));
  }
}

TEST(TypeOption, TypesThatACandidateLacksAreRefused) {
  EXPECT_THAT(run("ellcheck gate --type float").err, HasSubstr("double only"));
  EXPECT_THAT(run("ellcheck hunt K --impl boost --type 200").err, HasSubstr("built in for float"));
  EXPECT_THAT(run("ellcheck gate --impl boost --type flaot").err,
              HasSubstr("did you mean 'float'"));
}

TEST(TypeOption, ATableOfFloatsIsRecognisedAndThenJudgedAsFloats) {
  const Scratch scratch;
  ASSERT_EQ(scratch.run("ellcheck eval K k=0.1:0.9:30 --impl boost --type float > t.csv").status,
            0);
  const Outcome as_doubles = scratch.run("ellcheck grade t.csv");
  EXPECT_EQ(as_doubles.status, 1);
  EXPECT_THAT(as_doubles.out, HasSubstr("--type float"));
  EXPECT_EQ(scratch.run("ellcheck grade t.csv --type float --max-ulp 0.5").status, 0);
  // K(m = 1/2) = 1.85407467730137, and floats are 1.2e-7 apart there.
  EXPECT_EQ(run("ellcheck grade - --type float", "m,K\n0.5,1.8540747\n").status, 0);
  EXPECT_EQ(run("ellcheck grade - --type float --max-ulp 1", "m,K\n0.5,1.8540750\n").status, 1);
}

TEST(TypeOption, AWideTableIsJudgedBeyondTheDigitsOfADouble) {
  const std::string right = "m,K\n0,1.57079632679489661923132169163975140\n";
  const std::string wrong = "m,K\n0,1.57079632679489661923132169163985140\n";
  EXPECT_EQ(run("ellcheck grade - --type float128", right).status, 0);
  EXPECT_EQ(run("ellcheck grade - --type float128", wrong).status, 1);
  // The input 0.1 is the type's own, and not the nearest double.
  const std::string exact =
      "ellcheck eval K m=0.1:0.3:3 --impl reference --inputs exact --digits 36";
  EXPECT_EQ(run(exact + " | ellcheck grade - --type float128").status, 0);
  EXPECT_EQ(run(exact + " | ellcheck grade - --type float128 --inputs double").status, 1);
}

}  // namespace
}  // namespace ellcheck::testing
