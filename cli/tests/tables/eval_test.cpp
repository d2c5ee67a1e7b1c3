#include <gmock/gmock.h>

#include <algorithm>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

// Expected values: sn(u|0) = sin u, K(0) = pi/2, RC(x, x) = 1/sqrt(x) and wp(z; 0, 0) = 1/z^2.

TEST(Eval, PrintsOnePoint) {
  EXPECT_EQ(run("ellcheck eval K m=0").out, "1.5707963267948966\n");
  EXPECT_EQ(run("ellcheck eval sn dn u=1 m1=1").out, "sn = 0.8414709848078965\ndn = 1\n");
  EXPECT_EQ(run("ellcheck eval wp z=1+i g2=0 g3=0 --impl reference").out, "0-0.5i\n");
  EXPECT_EQ(run("ellcheck eval RC x=4 y=4 --format csv").out, "x,y,RC\n4,4,0.5\n");
  EXPECT_EQ(run("ellcheck eval K m=1 --format json").out, "{\"m\": 1, \"K\": \"inf\"}\n");
  EXPECT_EQ(run("ellcheck eval K k=0 --impl reference --digits 40").out,
            "1.570796326794896619231321691639751442099\n");
}

TEST(Eval, SaysHowToGetAValueThatIsNotReal) {
  const Outcome complex = run("ellcheck eval RF x=-4 y=-4 z=-4");  // RF(x, x, x) = 1/sqrt(x)
  EXPECT_EQ(complex.out, "nan\n");
  EXPECT_EQ(complex.status, 1);
  EXPECT_THAT(complex.err, HasSubstr("--impl reference gives 0-0.5i"));
  EXPECT_EQ(run("ellcheck eval K m=0:2:3").status, 1);
  EXPECT_EQ(run("ellcheck eval dn u=0 --input - --impl boost", "m\n0\n-1\n").status, 1);
  const Outcome undefined = run("ellcheck eval theta3 z=0 q=2");
  EXPECT_EQ(undefined.err, "");
  EXPECT_EQ(undefined.status, 0);
}

/// Im K(m + 0i) = K(1 - 1/m) / sqrt(m) for m > 1.
TEST(Eval, TheSignOfAZeroChoosesTheSideOfACut) {
  for (const auto& [given, imaginary] : {std::pair{"m=2+0i", "+1.31102877714"},
                                         {"m=2-0i", "-1.31102877714"},
                                         {"m=1.00000000000000000001+0i", "+1.57079632679"},
                                         {"k=-1.00000000000000000001+0i", "-1.57079632679"}}) {
    EXPECT_THAT(run(std::string{"ellcheck eval K "} + given).out, HasSubstr(imaginary)) << given;
  }
}

TEST(Eval, AnswersWhatWasTyped) {
  // K = ln(4 / sqrt(m1)) + O(m1 ln m1), DLMF 19.12.1.
  for (const std::string words : {"K m=1-1e-20", "K m=0.99999999999999999999", "K k=1-5e-21",
                                  "K k=-1+5e-21", "K alpha=pi/2-1e-10", "Kprime m1=1-1e-20"}) {
    const Outcome outcome = run("ellcheck eval " + words);
    EXPECT_THAT(outcome.out, StartsWith("24.41214529106034")) << words;
    EXPECT_EQ(outcome.status, 0) << words << outcome.err;
  }
  EXPECT_THAT(run("ellcheck eval K m=1-1e-20 --format csv").out,
              HasSubstr("\n0.99999999999999999999,"));
  EXPECT_EQ(run("ellcheck eval K m=1-1e-20 --inputs double").out, "inf\n");
}

TEST(Eval, GivesTheValueAtWhatWasTypedUnlessACandidateIsNamed) {
  // Pi(n, 0) = pi / (2 sqrt(1 - n)), DLMF 19.6.3.
  const Outcome outcome = run("ellcheck eval Pi n=1-1e-20 m=0");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_THAT(outcome.out, ::testing::StartsWith("15707963267.94896"));
  EXPECT_THAT(outcome.err, HasSubstr("the reference gives it"));
}

TEST(Eval, DoesNotPassOffTheValueAtAnotherInput) {
  for (const std::string words :
       {"sn u=1e23 m=0 --impl lib", "K m=1-1e-400 --impl lib", "Pi n=1-1e-20 m=0 --impl lib",
        "arccn x=1-1e-30 m=0 --impl lib", "nc u=pi/2 m=0", "K k=1-1e-15 --impl boost",
        "K m1=1e-15 --impl boost"}) {
    const Outcome outcome = run("ellcheck eval " + words);
    EXPECT_EQ(outcome.status, 3) << words;
    EXPECT_THAT(outcome.err, HasSubstr("could only be given")) << words;
  }
  for (const std::string words : {"sn u=1e23 m=0 --inputs double", "sn u=1e22 m=0", "K m=1",
                                  "sn u=-pi:pi:9 m=0", "sn u=0.1 m=0.3"}) {
    EXPECT_EQ(run("ellcheck eval " + words).status, 0) << words;
  }
}

TEST(Eval, AccountsForItsTable) {
  const Outcome spare = run("ellcheck eval sn --input -", "u,m,weight\n1,0,2.5\n");
  EXPECT_EQ(spare.status, 0);
  EXPECT_THAT(spare.err, HasSubstr("column weight is not used"));
  EXPECT_EQ(run("ellcheck eval E --input -", "m,tilt\n0,2.5\n").status, 3);
  EXPECT_EQ(run("ellcheck eval E --input - --skip-other-columns", "m,tilt\n0,2.5\n").status, 0);
  EXPECT_EQ(run("ellcheck eval E --input -", "m,E\n0,2.5\n").status, 0);
  EXPECT_NE(run("ellcheck eval K --input -", "m\n0\n0.5\nKilled\n").status, 0);
}

TEST(Eval, PhiChoosesTheIncompleteIntegral) {
  EXPECT_EQ(run("ellcheck eval E m=0").out, "1.5707963267948966\n");
  EXPECT_EQ(run("ellcheck eval E phi=0.25 m=0").out, "0.25\n");
}

TEST(Eval, ReadsTypedNumbersExactlyAndShortCellsAsDoubles) {
  const auto am = [](const std::string& rest, const std::string& table = "") {  // am(u|0) = u
    return run("ellcheck eval am m=0 --impl reference --digits 22 " + rest, table).out;
  };
  EXPECT_EQ(am("u=0.1"), "0.1\n");
  EXPECT_EQ(am("u=0.1 --inputs double"), "0.1000000000000000055511\n");
  EXPECT_EQ(am("u=0.100000000000000000001 --inputs double"), "0.1000000000000000055511\n");
  EXPECT_THAT(am("--input -", "u\n0.1\n"), HasSubstr(",0.1000000000000000055511\n"));
  EXPECT_THAT(am("--input -", "u\n1.000000000000000056e-01\n"),
              HasSubstr(",0.1000000000000000055511\n"));
  EXPECT_THAT(am("--input - --inputs exact", "u\n0.1\n"), HasSubstr(",0.1\n"));
  EXPECT_THAT(run("ellcheck eval am m=0 --impl reference --input -",
                  "u\n0.1000000000000000056\n0.2000000000000000001\n")
                  .out,
              HasSubstr("\n0.1000000000000000056,0,0.1000000000000000056\n"));
}

TEST(Eval, AnswersTablesWithInputsThenFunctions) {
  EXPECT_EQ(run("ellcheck eval cn dn --input -", "note;K;U\na;0,5;0\n").out,
            "k,u,cn,dn\n0.5,0,1,1\n");
  EXPECT_EQ(run("ellcheck eval wp g2=0 g3=0 --input - --impl reference", "z\n2\n1+1j\n").out,
            "z_re,z_im,g2,g3,wp_re,wp_im\n2,0,0,0,0.25,0\n1,1,0,0,0,-0.5\n");
  EXPECT_EQ(run("ellcheck eval RC --input - --format json", "x y\n4 4\n1 1\n").out,
            "[\n{\"x\": 4, \"y\": 4, \"RC\": 0.5},\n{\"x\": 1, \"y\": 1, \"RC\": 1}\n]\n");
}

TEST(Eval, GivesTheLibraryTheNearestDoubleAndTheReferenceTheExactValue) {
  const auto value = [](const std::string& words) { return run("ellcheck eval " + words).out; };
  EXPECT_EQ(value("am u=1/3 m=0"), "0.3333333333333333\n");
  EXPECT_EQ(value("am u=1/3 m=0 --impl reference --digits 20"), "0.33333333333333333333\n");
  EXPECT_EQ(value("cn u=pi/2 m=0"), "6.123233995736766e-17\n");
  EXPECT_EQ(value("cn u=pi/2 m=0 --impl reference"), "0\n");
  EXPECT_EQ(value("cn u=pi/2+1e-100 m=0 --impl reference"), "-1e-100\n");
  EXPECT_EQ(value("nc u=pi/2 m=0 --impl reference"), "inf\n");
  EXPECT_EQ(value("sn u=30deg m=0 --impl reference"), "0.5\n");
  EXPECT_EQ(value("RC 'x=sqrt(2)^4' y=4 --impl reference"), "0.5\n");
  EXPECT_EQ(value("K alpha=90 --degrees") + value("K alpha=pi/2 --impl reference"), "inf\ninf\n");
  EXPECT_EQ(value("K alpha=30deg"), value("K m=0.25"));
  EXPECT_EQ(value("K alpha=60deg --impl reference --digits 99"),
            value("K m=0.75 --impl reference --digits 99"));
  EXPECT_EQ(run("ellcheck eval sn m=0 --impl reference --input - | cut -d, -f3", "u\npi/6\n").out,
            "sn\n0.5\n");
}

TEST(Eval, TakesRanges) {
  EXPECT_EQ(run("ellcheck eval am u=0:0.9:4 m=0").out,
            "u,m,am\n0,0,0\n0.3,0,0.3\n0.6,0,0.6\n0.9,0,0.9\n");
  EXPECT_EQ(run("ellcheck eval RC x=1:4:2 y=1:4:2 | cut -d, -f1,2").out,
            "x,y\n1,1\n1,4\n4,1\n4,4\n");
  EXPECT_EQ(run("ellcheck eval sn u=-pi:pi:5 m=0 --impl reference | cut -d, -f3").out,
            "sn\n0\n-1\n0\n1\n0\n");
}

TEST(Eval, OtherCommandsTakeFormulasToo) {
  const auto same = [](const std::string& typed, const std::string& plain) {
    const Outcome outcome = run("ellcheck " + typed);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(outcome.out, run("ellcheck " + plain).out);
  };
  same("lattice g2=1/4 g3=2^-5", "lattice g2=0.25 g3=0.03125");
  same("orbit pendulum theta0=90deg omega0=0 t=0:1/2:3",
       "orbit pendulum theta0=1.5707963267948966 omega0=0 t=0:0.5:3");
}

TEST(Eval, StreamsAnEndlessPipe) {
  const Outcome outcome =
      run("(echo x,y; yes 4,4) | ellcheck eval RC --input - | sed -n '30000{p;q}'");
  EXPECT_EQ(outcome.out, "4,4,0.5\n");
  EXPECT_EQ(outcome.err, "");
}

TEST(Eval, ServesAsACandidate) {
  EXPECT_EQ(run("ellcheck eval K k=0 --impl 'exec:ellcheck eval --input -'").out,
            "1.5707963267948966\n");
}

TEST(Eval, ConvertsTheParameterForBoostAndSaysIfThatRounds) {
  const Outcome exact = run("ellcheck eval dn u=0 m=0.25 --impl boost");
  EXPECT_EQ(exact.out + exact.err, "1\n");
  EXPECT_THAT(run("ellcheck eval dn u=0 m=0.5 --impl boost").err,
              HasSubstr("k=0.7071067811865476"));
  EXPECT_EQ(run("ellcheck eval dn u=0 m=-1 --impl boost").status, 1);
}

TEST(Eval, ReplaysACrash) {
  const Outcome outcome = run("ellcheck eval sn u=1 m=0.5 --impl 'exec:kill -ABRT $$ #'");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, HasSubstr("no value for sn u=1 m=0.5: crashed (Aborted)"));
}

TEST(Eval, NoChildOutlivesAnInterrupt) {
  // `cat` ends only when every process that holds the pipe has.
  const Outcome outcome = Scratch{}.run(
      "mkfifo held; env --default-signal=INT ellcheck eval K m=0 "
      "--impl 'exec:(echo up; sleep 100; echo survived) > held & wait #' & "
      "{ read -r line; kill -INT $!; cat; } < held; wait $!");
  EXPECT_EQ(outcome.out, "");
  EXPECT_EQ(outcome.status, 130);
}

TEST(Eval, BadUsageGetsOneClearLine) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"", "name a function"},
      {"snn u=1 m=0", "unknown function 'snn'; did you mean 'sn'?"},
      {"sn m=0", "sn needs u"},
      {"sn u=1", "sn needs m, k or m1"},
      {"sn 1 0.5", "'1' is not of the form NAME=VALUE"},
      {"sn u=1..5 m=0", "u: '1..5' is not a number"},
      {"sn u=1,5 m=0", "u: '1,5' is not a number; write a decimal point"},
      {"sn u=1e999 m=0", "u: '1e999' is beyond the range of doubles"},
      {"sn u=1 m=0 k=0", "both m and k give the parameter"},
      {"sn u=1 m=0 x=1", "'x' is not among the arguments (u, m)"},
      {"dsn/du u=1 m=1+i", "m: dsn/du takes a complex value here only with --impl reference"},
      {"sn u=1.5e- m=0", "u: '1.5e-' is not a number"},
      {"sn u=pi/x m=0", "u: 'pi/x' is not a number, nor a formula with a value"},
      {"sn u=0:1 m=0", "u=0:1: a range is written start:stop:count"},
      {"F phi=10:90deg:3 m=0", "phi=10:90deg:3: write deg at both ends"},
      {"F phi=pi/2 m=0 --degrees", "phi: 'pi/2' may be in degrees or in radians"},
      {"sn u=30 m=0 --degrees", "--degrees is for phi, alpha and am"},
      {"K m=0 --digits 50", "--digits needs --impl reference"},
      {"K m=0 --impl reference --digits 10001", "--digits must be a whole number from 1 to 10000"},
      {"K --input missing.csv", "cannot read missing.csv"},
  };
  for (const auto& [arguments, cause] : cases) {
    const Outcome outcome = run("ellcheck eval " + arguments);
    EXPECT_EQ(outcome.status, 2) << arguments;
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, StartsWith("ellcheck: " + cause));
    EXPECT_EQ(std::count(outcome.err.begin(), outcome.err.end(), '\n'), 1);
  }
}

}  // namespace
}  // namespace ellcheck::testing
