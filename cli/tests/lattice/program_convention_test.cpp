#include <gmock/gmock.h>

#include <string>

#include "support/program.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::HasSubstr;

/// A copy of examples/pari, in which sed's `edit` has planted a fault.
void copy_pari(const Scratch& scratch, const std::string& edit) {
  const Outcome copied = scratch.run("cp '" ELLCHECK_SOURCE_DIR "'/examples/pari/* . && sed '" +
                                     edit + "' answer.gp > edited && mv edited answer.gp");
  ASSERT_EQ(copied.status, 0) << copied.err;
}

constexpr const char* gate_on_pari = "ellcheck gate --settings ellcheck.toml --level quick";

TEST(ProgramConvention, PariFollowsItsOwn) {
  if (run("command -v gp").status != 0) GTEST_SKIP() << "gp is not installed (pari-gp)";
  const Scratch scratch;
  copy_pari(scratch, "");
  const Outcome outcome = scratch.run(gate_on_pari);
  EXPECT_EQ(outcome.status, 0) << outcome.out;
  EXPECT_THAT(outcome.out, HasSubstr("it follows the convention pari"));
}

TEST(ProgramConvention, HalfPeriodsInTheWrongOrderFailAndReplay) {
  if (run("command -v gp").status != 0) GTEST_SKIP() << "gp is not installed (pari-gp)";
  const Scratch scratch;
  copy_pari(scratch, "s/curve.disc > 0/1/");
  const Outcome outcome =
      scratch.run(gate_on_pari + std::string{" --junit gate.xml --format json > gate.json"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(scratch.read("gate.json"), HasSubstr("it follows no convention consistently"));
  const Outcome replay = scratch.run(
      R"(grep -o 'printf [^|]*| ([^)]*)' gate.json | head -n 1 | sed 's/\\\\/\\/' | sh)");
  EXPECT_THAT(replay.out, ::testing::ContainsRegex("_re,.*_im\n-?[0-9]"));
}

TEST(ProgramConvention, SettingsThatCannotBeMetAreRefused) {
  const Scratch scratch;
  const auto complaint = [&](const std::string& settings) {
    scratch.write("s.toml", settings);
    const Outcome outcome = scratch.run("ellcheck gate --settings s.toml");
    EXPECT_EQ(outcome.status, 2) << settings;
    return outcome.err;
  };
  EXPECT_THAT(complaint("version = 2\nimpl = 'exec:true'\nfunctions = ['e1']\nrequire = 'rounded'"),
              HasSubstr("held to the grade stable"));
  EXPECT_THAT(complaint("version = 2\nimpl = 'boost'\nfunctions = ['e1']"),
              HasSubstr("only a program"));
  EXPECT_THAT(complaint("version = 2\nimpl = 'exec:true'\nconvention = 'pari'"),
              HasSubstr("needs some of e1"));
  EXPECT_THAT(complaint("version = 2\nimpl = 'exec:true'\nconvention = 'dlfm'"),
              HasSubstr("'dlmf'"));
}

TEST(ProgramConvention, AProgramWithoutLabelsNeverPasses) {
  const Scratch scratch;
  scratch.write("s.toml", "version = 2\nimpl = 'exec:false'\nfunctions = ['e1']\nlevel = 'quick'");
  EXPECT_EQ(scratch.run("ellcheck gate --settings s.toml --update").status, 3);
  EXPECT_EQ(scratch.run("ellcheck gate --settings s.toml").status, 3);
}

}  // namespace
}  // namespace ellcheck::testing
