#include <gmock/gmock.h>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

// Expected values: sn(u|0) = sin u and am(u|0) = u.
// sin 1 = 0.84147098480789650665..., sin 2 = 0.90929742682568169539..., sin 0.01 = 0.00999983333...

Outcome graded(const std::string& table, const std::string& options = "") {
  return run("ellcheck grade - " + options, table);
}

int status_of_sn(const std::string& rows, const std::string& options = "") {
  return graded("u,sn\n" + rows, "m=0 " + options).status;
}

TEST(Grade, MeasuresDoublesInUlps) {
  const std::string table = "u,m,am,note\n1.25,0,1.25,a\n1,0,1.0000000000000007,b\n";
  EXPECT_EQ(graded(table).status, 0);
  EXPECT_THAT(
      graded(table, "--max-ulp 1").out,
      AllOf(HasSubstr("FAIL am, line 3: stable: off by 3 ulp"), HasSubstr("condition  1\n"),
            HasSubstr("replay     ellcheck eval am u=1 m=0 --inputs double --impl reference\n"),
            HasSubstr("set aside column note"), Not(HasSubstr("printed to"))));
  EXPECT_EQ(graded(table, "--max-ulp 3").status, 0);
  EXPECT_EQ(graded(table, "--max-ulp 2.9").status, 1);
  EXPECT_THAT(graded(table, "--format csv").out, HasSubstr("\nam,pass,2,3,"));
  EXPECT_THAT(graded(table, "--format json").out, HasSubstr("\"max\": 3.0"));
}

TEST(Grade, JudgesAColumnToItsPrintedDigits) {
  const Outcome outcome = graded("u,m,sn\n1,0,0.841471\n0.01,0,0.00999983\n");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, HasSubstr("sn: printed to 6 digits"));
  EXPECT_EQ(status_of_sn("1,0.841470\n"), 1);
  EXPECT_EQ(status_of_sn("1,0.841470\n", "--max-ulp 1e10"), 0);
  EXPECT_EQ(status_of_sn("1,0.841471\n0.01,0.00999984\n"), 1);
  EXPECT_EQ(status_of_sn("1,0.841471\n0.01,0.010000\n"), 0);  // %.6f
  EXPECT_EQ(status_of_sn("1,0.841471\n0.01,0.01\n"), 0);      // the same without its zeros
  EXPECT_EQ(status_of_sn("1,8.41471e-01\n0.01,1.00000e-02\n"), 1);
  EXPECT_EQ(status_of_sn("1,0.84147098480789651\n0.01,0.00999983333416666\n"), 0);  // %.17f
}

TEST(Grade, SixteenDigitsAreDoublesOnlyIfEachCellMayBe) {
  // The first is 6 ulps off. sin 0.25 = 0.24740395925452293, and no shortest decimal ends in 0.
  EXPECT_EQ(status_of_sn("1,0.8414709848078972\n"), 0);
  EXPECT_EQ(status_of_sn("1,0.8414709848078972\n0.25,0.2474039592545230\n"), 1);
  EXPECT_EQ(status_of_sn("1,0.8414709848078965\n0.25,0.2474039592545230\n"), 0);
}

TEST(Grade, AShortCellDoesNotExcuseItself) {
  EXPECT_EQ(status_of_sn("1,0.841471\n2,0.91\n"), 1);
  EXPECT_EQ(status_of_sn("1,0.84147098480789650\n2,0.909297\n"), 1);
  EXPECT_EQ(status_of_sn("1,0.84147098480789650\n1e-20,0.0\n"), 1);
  EXPECT_EQ(status_of_sn("1,0.841471\n0.01,0.00999983\n1e-20,0\n"), 1);
  EXPECT_EQ(status_of_sn("0,0\n1.5,1.0\n"), 1);
}

TEST(Grade, JudgesBeyondDoubles) {
  for (const char* options : {"", "--max-ulp 0"}) {
    EXPECT_EQ(status_of_sn("1,0.841470984807896506652502321630\n", options), 0);
    EXPECT_EQ(status_of_sn("1,0.841470984807896506652502321631\n", options), 1);
  }
  EXPECT_EQ(status_of_sn("1,0.841470984807896506652502321631\n", "--require rounded"), 0);
}

TEST(Grade, PassesWhatTheReferencePrints) {
  for (const std::string command :
       {"ellcheck eval sn u=0.1:0.9:5 m=0.3", "ellcheck eval sn u=0.1:0.9:5 m=0.3 --inputs double",
        "printf 'u\\n0.1\\n0.7\\n' | ellcheck eval sn k=0.8 --input -"}) {
    EXPECT_EQ(run(command + " --impl reference | ellcheck grade -").status, 0) << command;
  }
}

TEST(Grade, PrintedDigitsAreNeitherUlpsNorGrades) {
  const Scratch scratch;
  scratch.write("t.csv", "u,m,sn\n1,0,0.841471\n");
  EXPECT_EQ(scratch.run("ellcheck grade t.csv --out r").status, 0);
  EXPECT_THAT(scratch.read("r/results.json"),
              AllOf(HasSubstr(R"("unit":"in the last digit")"), HasSubstr(R"("grades": [])"),
                    Not(HasSubstr(R"("correctly_rounded":1)"))));
  for (const char* demand : {"--max-ulp 0", "--max-ulp 1000", "--require stable", "--digits 12"}) {
    EXPECT_EQ(status_of_sn("1,0.841471\n", demand), 3) << demand;
    EXPECT_EQ(status_of_sn("1,0.841472\n", demand), 1) << demand;
  }
  // Each part has its own last digit. sin(1 + i/1000) = 0.84147141 + 0.00054030240i.
  EXPECT_EQ(status_of_sn("1+0.001i,0.841471+0.000540302i\n"), 0);
  EXPECT_EQ(status_of_sn("1+0.001i,0.841471+0.000540304i\n"), 1);
}

TEST(Grade, NaNIsRightOnlyWhereThereIsNoRealValue) {
  EXPECT_EQ(status_of_sn("1,nan\n"), 1);
  EXPECT_EQ(graded("m,K\n2,nan\n1,inf\n").status, 0);
  EXPECT_THAT(graded("m,K\n2,nan\n1,inf\n", "--format csv").out, ::testing::EndsWith(",ulp,1\n"));
  EXPECT_EQ(graded("m,K\n2,nan\n3,nan\n").status, 3);
  EXPECT_EQ(graded("m,K\n2,1.311029\n").status, 1);
  EXPECT_EQ(graded("m,K\n1,1e308\n").status, 1);
}

TEST(Grade, TellsTheModulusFromTheIntegral) {
  for (const char* table : {"k,K\n0,1.570796", "M,K\n0,1.570796", "m,k\n0,1.570796",
                            "K,E\n0,1.570796", "U,K,SN\n1,0,0.841471"}) {
    EXPECT_EQ(graded(table).status, 0) << table;
  }
  EXPECT_THAT(graded("K,K\n0,1.570796").err, HasSubstr("write k for the modulus"));
  EXPECT_THAT(graded("u,k,m,sn\n1,0,0,0.841471").err, HasSubstr("both m and k"));
}

TEST(Grade, DiagnosesAPrintedTable) {
  const Outcome outcome =
      run("printf 'u,k\\n1,0.3\\n2,0.6\\n3,0.9\\n' | ellcheck eval sn --input - --impl reference "
          "--digits 6 | sed 1s/k/m/ | ellcheck grade -");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.out,
              HasSubstr("Diagnosis of sn: the values fit if the parameter m is taken"));
}

TEST(Grade, JudgesRootsByOneConvention) {
  // 4 t^3 - 28 t - 24 has the roots 3, -1 and -2.
  const std::string header = "g2,g3,e1,e2,e3\n";
  EXPECT_THAT(graded(header + "28,24,3,-1,-2\n").out, AllOf(HasSubstr("PASS"), HasSubstr("dlmf")));
  EXPECT_THAT(graded(header + "28,24,-2,-1,3\n").out, AllOf(HasSubstr("PASS"), HasSubstr("sage")));
  EXPECT_EQ(graded(header + "28,24,-2,-1,3\n", "--convention dlmf").status, 1);
  EXPECT_EQ(graded(header + "28,24,3,-1,-2\n28,24,-2,-1,3\n").status, 1);
  // The lemniscatic case, DLMF 23.5(iii): omega1 = K(1/2) and eta1 = pi / (4 omega1).
  EXPECT_EQ(graded("g2,g3,omega1,eta1\n1,0,1.854075,0.4236065\n").status, 0);
  EXPECT_EQ(graded("g2,g3,period1\n1,0,1.854075\n").status, 1);
}

TEST(Grade, ReadsAPipeTooLongForMemory) {
  const std::string rows = "(echo x,y,RC,note; yes 4,4,0.5,n$(printf %0500d 0) | head -n 3000";
  EXPECT_THAT(run(rows + ") | ellcheck grade -").out, HasSubstr("PASS standard input: 3000 rows"));
  EXPECT_THAT(run(rows + "; echo 4,4,0.6,) | ellcheck grade -").out,
              HasSubstr("FAIL RC, line 3002"));
}

TEST(Grade, RefusesTablesWithNothingToJudge) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"u,m,sn\n", "no rows"},
      {"u,m,snn\n1,0,1\n", "there is 'snn'; did you mean 'sn'?"},
      {"u,sn\n1,1\n", "line 1: sn needs m, k or m1"},
      {"u,m,sn\n1,0,0.841471\n2,,0.909297\n", "line 3, column m: the value is missing"},
      {"g2,g3,e1\nnan,0,1\n", "line 2, column g2: roots and periods need real, finite invariants"},
  };
  for (const auto& [table, cause] : cases) {
    const Outcome outcome = graded(table);
    EXPECT_EQ(outcome.status, 2) << table;
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
}

TEST(Grade, AMissingResultIsNaN) {
  for (const std::string none : {"", "NA", "null"}) {
    EXPECT_EQ(status_of_sn("1,0.841471\n2," + none + "\n"), 1) << none;
  }
  EXPECT_EQ(status_of_sn("nan,nan\n"), 3);  // right, but nothing was judged
}

TEST(Grade, NamesResultsThatItCouldNotJudge) {
  const Scratch scratch;
  scratch.write("t.csv", "u,m,sn,sn_mine\n1,0,0.841471,0.5\n");
  for (const std::string output :
       {"--format text", "--format csv", "--format json", "--junit - --format csv | grep '<'",
        "--summary - | grep '|\\|^[-*#]'", "--out r > log; cat r/index.html"}) {
    EXPECT_THAT(scratch.run("ellcheck grade t.csv " + output).out, HasSubstr("column sn"))
        << output;
  }
  EXPECT_EQ(scratch.run("ellcheck grade t.csv").status, 3);
  EXPECT_EQ(scratch.run("ellcheck grade t.csv --columns sn=sn_mine").status, 1);
  EXPECT_EQ(scratch.run("ellcheck grade t.csv --columns _=sn_mine").status, 0);
  EXPECT_EQ(graded("u,m,sn,cn(u)\n1,0,0.841471,0.841471\n").status, 1);
  EXPECT_EQ(graded("u,m,sn,cnn\n1,0,0.841471,0.841471\n").status, 3);
  EXPECT_EQ(graded("u,m,sn,cn/2\n1,0,0.841471,0.540302\n").status, 3);
  EXPECT_EQ(graded("m,K,expected\n0,1.570796,2.5\n").status, 3);
  EXPECT_EQ(graded("m,E,K(1-m)\n0,1.570796,1.570796\n").status, 3);
  EXPECT_EQ(graded("u m sn\n1 0 0.841471\n\nu m cosine\n1 0 0.5\n").status, 3);
  EXPECT_EQ(graded("1,0,0.841471,0.5\n", "--columns u,m,sn,cnn").status, 2);
}

TEST(Grade, AnUnusedColumnMayBeAnArgument) {
  EXPECT_EQ(graded("theta,m,E\n1.5,0,1.570796\n").status, 3);
  EXPECT_EQ(graded("theta,m,E\n1.5,0,1.570796\n", "--columns _=theta").status, 0);
  EXPECT_THAT(
      run("ellcheck eval E phi=0.5:1.5:4 m=0.25:0.75:2 | sed 1s/phi/theta/ | ellcheck grade -").out,
      HasSubstr("Try: ellcheck grade - --columns phi,m,E\n"));
  EXPECT_EQ(graded("par,K,E\n0.5,0,1.570796\n").status, 3);
  EXPECT_EQ(graded("mc,K,E\n1,1.570796,1.570796\n").status, 0);
  EXPECT_EQ(graded("mc,K,E\n1,0,1.570796\n").status, 1);
}

TEST(Grade, TakesTheArgumentsThatAHeadingStates) {
  // At m = 0, the complete E is pi/2 and the incomplete one is phi.
  EXPECT_EQ(graded("phi,m,E(m),E(\u03c6|m)\n0.25,0,1.570796,0.250000\n").status, 0);
  EXPECT_EQ(graded("phi,m,E(\u03c6|m),E(m)\n0.25,0,1.570796,0.250000\n").status, 1);
  EXPECT_EQ(graded("phi (deg),k^2,F\n90,0,1.570796\n").status, 0);
  EXPECT_EQ(graded("X,Y,RC(X,Y)\n4,4,0.5\n").status, 0);
  EXPECT_EQ(graded("k,k^2,K\n0,0,1.570796\n", "--skip-other-columns").status, 0);
}

TEST(Grade, HoldsAResultOfLetToTheDigitsOfItsCells) {
  // Half of sin 1 is 0.42073549..., and half of sin 2 is 0.45464871...
  const std::string options = "m=0 --let 'sn = 2*half'";
  EXPECT_EQ(graded("u,half\n1,0.420735\n2,0.454649\n", options).status, 0);
  EXPECT_EQ(graded("u,half\n1,0.420735\n2,0.454659\n", options).status, 1);
  // Six decimals leave a small cell few digits, in the first row or any other. Half of sin 0.02 is
  // 0.00999933..., and half of sin 0.000025 is 0.00001249999...
  const std::string small = "u,half\n0.000025,0.000012\n1,0.420735\n0.02,";
  EXPECT_EQ(graded(small + "0.009999\n", options).status, 0);
  EXPECT_EQ(graded(small + "0.009989\n", options).status, 1);
  EXPECT_EQ(graded("u,half\n1,0.42\n2,0.454649\n", options).status, 1);
}

TEST(Grade, WorksOutTheConstantsOfSourceCode) {
  const std::string rows = "{ SC_(0.25), 0.25 },\n{ 1 - T(1) / 8, 0.875 },\n{ -M_PI_4*(1 + 1), ";
  EXPECT_EQ(graded(rows + "-1.57 },\n{ 0, 0 }\n", "--columns u,am m=0 --digits 3").status, 0);
  EXPECT_EQ(graded(rows + "1.57 },\n{ 0, 0 }\n", "--columns u,am m=0 --digits 3").status, 1);
}

TEST(Grade, ProposesNoReadingForAColumnThatRepeatsAnother) {
  EXPECT_THAT(graded("0,1.2345678,1.2345678\n0,2.3456789,2.3456789\n").err,  // am(u|0) = u
              AllOf(HasSubstr("there is no header"), Not(HasSubstr("fit"))));
}

TEST(Grade, NoAdviceLetsAWrongTablePass) {
  const std::string table = "ellcheck eval sn u=0.5:1.5:3 k=0.3:0.9:2 | sed ";
  for (const std::string spoiling : {"'1d; s/$/,0.123456/'", "1s/u,k/x,m/", "1s/u,k,sn/x,k,cn/"}) {
    const Outcome outcome = run(table + spoiling + " | ellcheck grade -");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, Not(HasSubstr("ellcheck grade"))) << spoiling;
  }
  // One slip among long inputs. sin 0.523599 = 0.50000019.
  EXPECT_THAT(graded("u,sn\n0.523599,0.5000004\n1.000000,0.8414710\n", "m=0").out,
              AllOf(HasSubstr("FAIL"), Not(HasSubstr("Try:"))));
}

TEST(Grade, TakesDegreesExactly) {
  // F(90 degrees | 1) and K at 90 degrees are infinite, but finite at the nearest doubles.
  EXPECT_EQ(graded("phi,m,F\n90,1,inf\n", "--degrees").status, 0);
  EXPECT_EQ(graded("phi,m,F\n90,1,38.025003\n", "--degrees").status, 1);
  EXPECT_EQ(graded("alpha,K,E\n90,inf,1\n", "--degrees").status, 0);
  EXPECT_EQ(graded("u,m,am\n1,0,57.29578\n", "--degrees").status, 0);
  EXPECT_EQ(graded("u,m,sn\n1,0,0.841471\n", "--degrees").status, 2);
}

TEST(Grade, RoundedInputsExcuseOnlyWhatSomeInputGives) {
  // sin 0.9995 = 0.841201 and sin 1.0005 = 0.841741. The maximum is at 1.5708, and a zero
  // at 3.1416.
  const auto status = [](const std::string& row) { return status_of_sn(row, "--inputs rounded"); };
  EXPECT_EQ(status("1.000,0.841202\n1.000,0.841740\n"), 0);
  EXPECT_EQ(status("1.000,0.841199\n"), 1);
  EXPECT_EQ(status("1.000,0.841743\n"), 1);
  EXPECT_EQ(status("1.571,1.000000000000000E+00\n3.142,0.000000000000000E+00\n"), 0);
  EXPECT_EQ(status("1.571,1.000000000000010E+00\n"), 1);
  EXPECT_EQ(graded("u,ns\n3.142,5.12345\n", "m=0 --inputs rounded").status, 1);  // across a pole
  // Inputs as short as these would excuse anything, so they are not blamed.
  EXPECT_THAT(graded("u,m,sn\n0.5,0,0.479526\n1.5,0,0.997595\n").out,
              Not(HasSubstr("--inputs rounded")));
  EXPECT_THAT(graded("u,sn\n0.1,0.0998334166468281523068141984\n0.3,0.29552020666133957510532\n",
                     "m=0 --inputs exact --digits 26")
                  .out,
              AllOf(HasSubstr("FAIL"), Not(HasSubstr("--inputs rounded"))));
}

TEST(Grade, ACauseDoesNotClaimTheCellsThatAreNan) {
  const std::string negated = "u,sn\n1,-0.8414709848\n2,-0.9092974268\n";  // sn(u|0) = sin u
  EXPECT_THAT(graded(negated, "m=0").out, HasSubstr("sn: the sign is wrong"));
  EXPECT_THAT(graded(negated + "3,nan\n", "m=0").out,
              HasSubstr("sn: apart from the NaN or empty cells, the sign is wrong"));
}

TEST(Grade, GivesGradesAndCanRequireOne) {
  // sin(3.141592653589793) = 1.2246467991473532e-16, and it moves by 4.4e-16 with each ulp of u.
  const std::vector<std::pair<std::string, std::string>> cases{
      {"1,0.84147098480789650", "rounded"},
      {"1,0.84147098480789662", "faithful"},
      {"3.141592653589793,5.6655388976479796e-16", "stable"},
      {"1,0.84147098480790650", "unstable"},
      {"1,0.74147098480789650", "wrong"}};
  for (const auto& [row, grade] : cases) {
    const Outcome outcome = graded("u,sn\n" + row, "m=0 --format csv");
    EXPECT_THAT(outcome.out, HasSubstr("," + grade + ",ulp,")) << row;
    EXPECT_EQ(outcome.status, grade == "unstable" || grade == "wrong" ? 1 : 0) << row;
  }
  EXPECT_EQ(status_of_sn(cases[1].first, "--require rounded"), 1);
  EXPECT_EQ(status_of_sn("3.141592653589793,5.66554e-16\n"), 0);  // as if u were one ulp less
}

TEST(Grade, DiagnosesKForMWhereManyRowsLieAtZeros) {
  // The zeros are those of the true sn of k; the values are a few ulps off, so have no right digit.
  const Outcome outcome =
      run("(echo u,m,sn; for k in 0.2 0.4 0.6 0.8; do ellcheck eval sn \"u=1:2*K($k^2):3\" k=$k | "
          "sed '1d; $s/[^,]*$/4.4408920985006262e-16/'; done) | ellcheck grade -");
  EXPECT_THAT(outcome.out, HasSubstr("the parameter m is taken for the modulus"));
}

TEST(Grade, CountsInTheLastPrintedDigit) {
  EXPECT_THAT(graded("u,m,sn\n1,0,0.841470987\n").out, HasSubstr("off by 2.2 in the last digit,"));
  EXPECT_EQ(status_of_sn("1,0.841470987\n", "--digits 8"), 0);
  EXPECT_EQ(status_of_sn("1,0.841470987\n", "--digits 9"), 1);
  EXPECT_EQ(status_of_sn("1,nan\n", "--digits 1"), 1);
  EXPECT_EQ(status_of_sn("1,0.841470985\n0.00001,1.00001E-05\n"), 1);  // the General format
}

TEST(Grade, ReachesTheSameReportsAsTheGate) {
  const Scratch scratch;
  scratch.write("t.csv", "u,m,sn,cn\n1,0,0.841471,0.540302\n2,0,0.909297,-0.416157\n");
  EXPECT_EQ(scratch.run("ellcheck grade t.csv --out r --junit j.xml --summary s.md").status, 1);
  EXPECT_THAT(scratch.read("j.xml"), HasSubstr("tests=\"2\" failures=\"1\""));
  EXPECT_THAT(scratch.read("s.md"), HasSubstr("line 3"));
  EXPECT_THAT(scratch.read("r/index.html"), HasSubstr("table.cn.rows"));
  EXPECT_EQ(
      scratch.run("ellcheck report --from r --out again && cmp r/report.md again/report.md").status,
      0);
}

}  // namespace
}  // namespace ellcheck::testing
