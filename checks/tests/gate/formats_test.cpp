// The samples are frozen: what a release wrote must open in every later one.

#include <gmock/gmock.h>

#include <cmath>

#include "checks/candidates/settings/cases.hpp"
#include "checks/candidates/settings/settings.hpp"
#include "checks/gate/baselines/baseline.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"

namespace ellcheck {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::ThrowsMessage;

std::string sample(const std::string& name) {
  return read_text_file(ELLCHECK_SOURCE_DIR "/checks/tests/gate/samples/" + name);
}

std::string replaced(std::string text, const std::string& old, const std::string& now) {
  return text.replace(text.find(old), old.size(), now);
}

struct Damage {
  std::string old;
  std::string now;
  std::string message;
};

template <class Parse>
void expect_refused(const std::string& name, const Parse& parse,
                    const std::vector<Damage>& damages) {
  for (const Damage& damage : damages) {
    const std::string text = replaced(sample(name), damage.old, damage.now);
    EXPECT_THAT([&] { (void)parse(text, "f"); },
                ThrowsMessage<InputError>(HasSubstr(damage.message)));
  }
}

TEST(BaselineFormat, VersionOneOpensWhole) {
  const Baseline baseline = parse_baseline(sample("baseline-1.txt"), "sample");
  EXPECT_EQ(baseline.candidate, "my library");
  EXPECT_EQ(baseline.level, "quick");
  EXPECT_EQ(baseline.seed, 42U);
  EXPECT_EQ(
      baseline.cells.at(CellKey::from_id("jacobi.dn.quarter-period")),
      (BaselineEntry{Mark{240, 3, 12, 1.81e13, 0.75, 0, std::nullopt, {}, 3}, "a faster kernel"}));
  EXPECT_FALSE(baseline.cells.at(CellKey::from_id("jacobi.dn.m-is-1")).mark);
  EXPECT_EQ(parse_baseline(format_baseline(baseline), "f"), baseline);
}

TEST(BaselineFormat, VersionTwoOpensWhole) {
  const Baseline baseline = parse_baseline(sample("baseline-2.txt"), "sample");
  EXPECT_EQ(baseline.required, Grade::stable);
  const Mark mark = *baseline.cells.at(CellKey::from_id("jacobi.dn.ordinary")).mark;
  EXPECT_EQ(mark.points, 1600U);
  EXPECT_EQ(mark.graded->faults.back(), (KnownFault{KnownFault::Kind::range, "m >= 0.98", 31}));
  EXPECT_EQ(parse_baseline(format_baseline(baseline), "f"), baseline);
  expect_refused("baseline-2.txt", parse_baseline,
                 {{"require stable", "require wrong", "line 8: 'require' takes"},
                  {"m[0.2,0.3]", "m[0.3,0.2]", "line 13: expected a range"},
                  {" unstable=10", "", "do not give the grade 'unstable'"},
                  {"large=45,12,3", "large=45,,3", "'large=' takes"}});
}

TEST(BaselineFormat, VersionThreeOpensWhole) {
  const Baseline baseline = parse_baseline(sample("baseline-3.txt"), "sample");
  const Mark mark = *baseline.cells.at({"complete", "K", "special-values"}).mark;
  EXPECT_EQ(mark.points, 30U);
  EXPECT_EQ(mark.declined, 12U);
  EXPECT_EQ(format_baseline(baseline), sample("baseline-3.txt"));
  expect_refused("baseline-3.txt", parse_baseline,
                 {{"abs(u) > 30", "abs(x) > 30", "'abs(x) > 30' is no condition on an input of sn"},
                  {"5.7e3 where", "5.7e3", "expected a line such as 'defect 50 where"}});
}

TEST(BaselineFormat, DamageIsNamedWithItsLine) {
  expect_refused("baseline-1.txt", parse_baseline,
                 {{"baseline 1", "baseline 4", "f, line 1: the baseline has format 4"},
                  {"ellcheck-baseline 1", "", "not a baseline"},
                  {"max=0.499", "max=nan", "line 8: 'max=nan' needs a finite number"},
                  {"max=0.499", "max=0,499", "line 8"},
                  {" median=0.31", "", "line 11: expected 'median='"},
                  {"level quick", "level slow", "unknown level 'slow'"},
                  {"seed 42\n", "", "no 'seed' line"},
                  {"complete.K.ordinary", "jacobi.dn.m-is-1", "is repeated"},
                  {"complete.K", "<<<<<<< HEAD\ncomplete.K", "line 8: '<<<<<<<' is neither"}});
}

TEST(BaselineFormat, MarksNeverFlatterAndSurviveTheFile) {
  for (const double error : {0.0, 0.4991, 0.5, 1 / 3.0, 123456.0, 1e-300, 1.7976931348623157e308}) {
    Baseline baseline{"x", "quick"};
    baseline.cells[{"a", "b"}].mark =
        exact_mark_of({.statistics = {.points = 1, .max = error, .median = error}});
    EXPECT_GE(baseline.cells.begin()->second.mark->max, error);
    EXPECT_EQ(parse_baseline(format_baseline(baseline), "f"), baseline) << error;
  }
}

TEST(SettingsFormat, VersionOneOpensWhole) {
  const Settings settings = parse_settings(sample("settings-1.toml"), "project/gate.toml");
  EXPECT_EQ(settings.baseline, "project/marks.txt");
  EXPECT_EQ(settings.cases, "project/hard.txt");
  EXPECT_EQ(settings.level, "quick");
  EXPECT_EQ(settings.timeout, 2.5);
  EXPECT_EQ(make_candidate(settings)->impl(), "exec:cd project && ./answer");

  Settings of_library = settings;
  of_library.impl = "lib";
  const CandidatePtr candidate = make_candidate(of_library);
  EXPECT_EQ(candidate->name(), "my library");
  EXPECT_FALSE(candidate->offer(function_with_id("cn")).offered);
  EXPECT_EQ(candidate->offer(function_with_id("K")).budget->reason, "good enough for orbits");
  const Offer sn = candidate->offer(function_with_id("sn"));
  EXPECT_FALSE(sn.complex);
  EXPECT_EQ(sn.budget->limit, 16.5);
  EXPECT_THAT(sn.forms, ElementsAre(ParameterForm::m, ParameterForm::m1));
  EXPECT_THAT(sn.domain, ElementsAre(ArgumentRange{"m", 0, 1}, ArgumentRange{"u", -10, INFINITY}));
}

TEST(SettingsFormat, VersionTwoOpensWhole) {
  const CandidatePtr candidate = make_candidate(parse_settings(sample("settings-2.toml"), "f"));
  EXPECT_EQ(candidate->required_grade(), Grade::faithful);
  EXPECT_FALSE(candidate->offer(function_with_id("wp")).any_branch);
  EXPECT_THAT(candidate->left_out(),
              ElementsAre("E(phi, m)", "Delta = 0", "the region m-near-1 for E"));
  expect_refused("settings-2.toml", parse_settings,
                 {{"faithful", "unstable", "line 3: unknown grade to require"},
                  {"m-near-1", "quarter-period", "line 9: unknown region"}});
}

TEST(SettingsFormat, ABareNameGainsNoMeaning) {
  Settings settings =
      parse_settings("version = 1\nimpl = 'exec:x'\nfunctions = ['wp', 'theta1']", "f");
  settings.may_run = false;
  EXPECT_TRUE(make_candidate(settings)->offer(function_with_id("theta1")).offered);
  EXPECT_FALSE(make_candidate(settings)->offer(function_with_id("wp-tau")).offered);
}

TEST(SettingsFormat, MistakesAreNamedWithTheirLine) {
  expect_refused(
      "settings-1.toml", parse_settings,
      {{"version = 1", "version = 3", "line 1: this ellcheck reads settings of version 1"},

       {"\"K\"]", "\"K(u)\"]", "line 8: K takes (m)"},
       {"version = 1", "", "'version = 2' is missing"},
       {"budget = 4", "budgit = 4", "line 11: unknown setting 'budgit'; did you mean 'budget'?"},
       {"budget = 4", "budget = inf", "must be finite"},
       {"budget = 4", "budget = true", "must be a number"},
       {"budget = 4", "", "needs a 'budget'"},
       {"\"K\"]", "\"wpp\"]", "unknown function 'wpp'"},
       {"[function.sn]", "[function.cn]", "is not listed in 'functions'"},
       {"u = [-10, inf]", "phi = [0, 1]", "unknown argument 'phi'"},
       {"[0, 1]", "[1, 0]", "low <= high"},
       {"[0, 1]", "[nan, 1]", "low <= high"},
       {"complex", std::string(200'000, '.'), "line 10: a line may hold 500 dots"},
       {"complex = false", "complex = 0", "true, false or"},
       {"name = \"my library\"", "name = my library", "line 2, column"}});
}

TEST(CasesFormat, VersionOneOpensWhole) {
  std::vector<std::string> read;
  for (const KeptCase& kept : parse_cases(sample("cases-1.txt"), "sample")) {
    read.push_back(std::string{kept.function->id} + " " + describe(*kept.function, kept.point));
  }
  EXPECT_THAT(read,
              ElementsAre("dn u=1.685750354812596 k=0.5", "E-incomplete phi=6.283185307179586 m=1",
                          "E m1=1e-300", "wp z=0.25-2i g2=3 g3=-1.0000000000000002"));
}

TEST(CasesFormat, AddingKeepsWhatIsThere) {
  const std::string old = sample("cases-1.txt");
  EXPECT_EQ(with_cases(old, {"E m1=1e-300", "K m=0.5", "K m=0.50"}, "f"), old + "K m=0.5\n");
}

TEST(CasesFormat, MistakesAreNamedWithTheirLine) {
  expect_refused("cases-1.txt", parse_cases,
                 {{"cases 1", "cases 2", "line 1"},
                  {"dn u", "dnn u", "line 2: unknown function 'dnn'"},
                  {" k=0.5", "", "line 2"},
                  {"m1=1e-300", "m1=small", "line 4"}});
}

}  // namespace
}  // namespace ellcheck
