// A maintainer's days with the gate: faults come, are recorded, are mended and are taken away.

#include <gmock/gmock.h>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;

constexpr const char* first_fault = "if (m > 0.3 && m < 0.4) value *= 1 + 1e-9;";
constexpr const char* second_fault = "if (m > 0.7 && m < 0.72) value *= 1 + 1e-6;";

class DayToDay : public Scratch, public ::testing::Test {
 public:
  DayToDay() {
    write("ellcheck.toml", R"(version = 2
name = "mine"
library_version = "3.1"
impl = "exec:./k"
level = "quick"
functions = ["K"]
parameter = ["m"]
complex = false
[function.'K(m)']
domain = { m = [0, 0.999] }
)");
  }

  void build_with(const std::string& faults) const {
    write("k.c", R"(#include <math.h>
#include <stdio.h>
#include <unistd.h>
int main(void) {
  scanf("%*s");
  puts("K");
  for (double m; scanf("%lf", &m) == 1;) {
    double a = 1, b = sqrt(1 - m);
    for (int i = 0; i < 9; ++i) {
      double mean = (a + b) / 2;
      b = sqrt(a * b);
      a = mean;
    }
    double value = acos(-1) / (2 * a);
)" + faults + R"(
    printf("%.17g\n", value);
  }
})");
    ASSERT_EQ(run("cc -w k.c -o k -lm").status, 0);
  }
};

TEST_F(DayToDay, NewDefectsComeFirstAndKnownOnesFold) {
  build_with(first_fault);
  const Outcome first = run("ellcheck gate --update");
  EXPECT_THAT(first.err, ContainsRegex("%: in mine, K m=0.3[0-9]* gives"));
  EXPECT_THAT(read("ellcheck.baseline.txt"),
              ContainsRegex("defect [0-9.e]+ where m > 0.3 and m < 0.4\n"));
  build_with(std::string{first_fault} + second_fault);
  const Outcome second = run("ellcheck gate --out now.json");
  EXPECT_EQ(second.status, 1);
  EXPECT_THAT(second.out,
              AllOf(HasSubstr("2 defects: 1 new, 1 known\n  1. new unstable K"),
                    HasSubstr("m between 0.7 and 0.72"), Not(HasSubstr("m between 0.3"))));
  EXPECT_THAT(run("ellcheck gate --all").out, ContainsRegex("2. known .* m between 0.3 and 0.4"));
  EXPECT_THAT(read("now.json"),
              AllOf(HasSubstr(R"("status":"new")"), HasSubstr(R"("status":"known")")));
}

TEST_F(DayToDay, AFixIsNamedAndAnUpdateKeepsIt) {
  build_with(std::string{first_fault} + second_fault);
  ASSERT_EQ(run("ellcheck gate --update").status, 0);
  build_with(first_fault);
  const Outcome mended = run("ellcheck gate");
  EXPECT_EQ(mended.status, 0);
  EXPECT_THAT(
      mended.out,
      HasSubstr(
          "Fixed\n  K: no fault is left at m > 0.7 and m < 0.72; --update will keep it so\n"));
  ASSERT_EQ(run("ellcheck gate --update").status, 0);
  EXPECT_THAT(run("ellcheck gate").out, Not(HasSubstr("Fixed")));
  build_with(std::string{first_fault} + second_fault);
  EXPECT_EQ(run("ellcheck gate").status, 1);
}

TEST_F(DayToDay, VaryingGarbageIsNamedAndPassesItsOwnBaseline) {
  build_with(
      "if (m > 0.3 && m < 0.4) value = getpid() % 7 == 0 ? NAN : ldexp(getpid(), getpid() * 37 % "
      "900 - 300);");
  EXPECT_THAT(run("ellcheck gate").out, HasSubstr("the same input gets different answers"));
  ASSERT_EQ(run("ellcheck gate --update").status, 0);
  for (int again = 0; again < 8; ++again) {
    const Outcome outcome = run("ellcheck gate");
    EXPECT_EQ(outcome.status, 0) << outcome.out;
  }
}

TEST_F(DayToDay, TwoRunsAreComparedByTheirDefects) {
  build_with(first_fault);
  (void)run("ellcheck gate --out old.json");
  build_with(second_fault);
  (void)run("ellcheck gate --out new.json");
  EXPECT_THAT(
      run("ellcheck report --from new.json --against old.json").out,
      AllOf(HasSubstr("1 defect new, 1 fixed"), ContainsRegex("new +now +K: .* 0.7 and 0.72"),
            ContainsRegex("fixed +before +K: .* 0.3 and 0.4")));
  EXPECT_THAT(read("ellcheck-report/index.html"), HasSubstr("Defects side by side"));
}

TEST_F(DayToDay, ADefectIsTakenAwayAsVectorsAndAsAParagraph) {
  build_with(first_fault);
  EXPECT_THAT(
      run("ellcheck gate --upstream --out r.json").out,
      ContainsRegex(
          "In mine 3.1, K loses up to 7 digits for m between 0.3 and 0.4. For example, K.m=0.3"));
  const std::string vectors = "ellcheck vectors K --from r.json --defect 1 | grep '^0' ";
  EXPECT_GT(std::stoi(run(vectors + "| grep -c '^0.3'").out), 20);
  EXPECT_EQ(run(vectors + "| grep -v '^0.3'").out, "");
  EXPECT_THAT(run("ellcheck eval K m=0.25 --settings ellcheck.toml").out,
              HasSubstr("1.68575035481259"));
}

TEST_F(DayToDay, MergeRunsOnlyAProgramThatItIsGiven) {
  build_with(first_fault);
  (void)run(
      "mv ellcheck.toml my.toml; for i in 1 2; do ellcheck gate --settings my.toml --shard $i/2 "
      "--out $i.json; done;"
      "ellcheck gate --settings my.toml --out whole.json");
  EXPECT_TRUE(run("ellcheck merge 1.json 2.json --settings my.toml").out == read("whole.json"));
  write("k", "#!/bin/sh\ntouch started\n");
  EXPECT_THAT(run("ellcheck merge 1.json 2.json --out all.json").err, HasSubstr("not measured"));
  EXPECT_FALSE(exists(folder() / "started"));
  EXPECT_THAT(run("ellcheck gate --from all.json --only K").out,
              HasSubstr("(the place is not measured)"));
  EXPECT_EQ(run("ellcheck merge 1.json 2.json --impl boost").status, 2);
}

TEST_F(DayToDay, TheEverydayGradeTellsARemoteFaultFromANearOne) {
  build_with("if (m > 0 && m < 1e-100) value = NAN;");
  EXPECT_THAT(run("ellcheck gate").out, HasSubstr("everyday  overall\n  stable    wrong     K\n"));
  build_with("if (m > 0.3 && m < 0.4) value = NAN;");
  EXPECT_THAT(run("ellcheck gate").out, HasSubstr("  wrong     wrong     K\n"));
  EXPECT_THAT(run("ellcheck gate --impl lib --only wp --level quick").out,
              AllOf(HasSubstr("rounded   rounded   wp\n"), HasSubstr("faithful  wp(complex) ")));
}

TEST(Settings, ASignatureHeadsASectionForOneFunctionOfAName) {
  const Scratch scratch;
  const std::string start = "version = 2\nimpl = 'boost'\nlevel = 'quick'\nfunctions = ['E']\n";
  scratch.write("a.toml", start + "[function.'E(phi, m)']\ndomain = { m = [0, 0.9] }");
  scratch.write("b.toml", start + "[function.'E(m)']\ndomain = { m = [0, 0.9] }");
  scratch.write("c.toml", start + "[function.'E(m)']\n[function.'E(k)']");
  EXPECT_EQ(scratch.run("ellcheck gate --settings a.toml").status, 0);
  EXPECT_EQ(scratch.run("ellcheck gate --settings b.toml").status, 1);
  EXPECT_THAT(scratch.run("ellcheck gate --settings c.toml").err,
              HasSubstr("E(m) has two sections"));
}

TEST(Programs, OneThatStaysAliveIsStartedAFewTimes) {
  const Scratch scratch;
  const std::string count_starts =
      "sed -i 's/exec:/exec:echo >> starts; /' ellcheck/ellcheck.toml && ellcheck gate --level "
      "quick > log && wc -l < ellcheck/starts";
  const int alive = std::stoi(
      scratch.run("export OMP_NUM_THREADS=2; ellcheck init python > log && " + count_starts).out);
  const int afresh =
      std::stoi(scratch
                    .run("rm ellcheck/starts; sed -i '/print(\"# ellcheck/d' ellcheck/answer.py; "
                         "ellcheck gate --level quick > log && wc -l < ellcheck/starts")
                    .out);
  EXPECT_LE(alive, 6);
  EXPECT_GT(afresh, 2 * alive);
}

}  // namespace
}  // namespace ellcheck::testing
