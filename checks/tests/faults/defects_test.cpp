// Faults that are planted in a noisy but stable library must each come out as one defect, in the
// words in which they were planted.

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>

#include "checks/model/json.hpp"
#include "checks/run/gather.hpp"
#include "checks/run/suites.hpp"
#include "checks/support/text.hpp"
#include "noisy.hpp"

namespace ellcheck::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::MatchesRegex;
using Called = const LibraryCall&;

std::complex<double> nine_digits(Called c) { return c.value * (1 + 1e-9); }
std::complex<double> gives_nan(Called /*call*/) { return NAN; }

RunRequest noisy_request(const std::vector<Fault>& faults) {
  RunRequest request{.plan = {.level = Level::quick, .candidates = {noisy_library(1, faults)}}};
  for (const Fault& fault : faults) {
    request.only.emplace_back(function_with_id(fault.function_id).name);
  }
  return request;
}

/// "sn cn: m below 0", for each defect.
std::vector<std::string> places_in(const Results& results) {
  std::vector<std::string> places;
  places.reserve(results.defects.size());
  for (const Defect& defect : results.defects) {
    places.push_back(join(defect.functions, " ") + ": " + defect.where);
  }
  return places;
}

TEST(Defects, NoiseAloneIsStable) {
  RunRequest request = noisy_request({});
  request.only = {"sn", "cn", "dn", "dc", "K", "F", "RF", "wp", "arcsn"};
  const Results results = run_checks(request);
  EXPECT_THAT(places_in(results), IsEmpty())
      << results.defects.at(0).input << " " << results.defects[0].got;
  EXPECT_EQ(results.grades.size(), request.only.size());
  for (const FunctionGrade& grade : results.grades) EXPECT_EQ(name_of(grade.grade), "stable");
}

TEST(Defects, AreSaidInTheTermsOfTheProblem) {
  // clang-format off
  const std::vector<Fault> faults{
      {"K", "K: m between 0.3 and 0.4", [](Called c) { return c.m() > 0.3 && c.m() < 0.4; }, nine_digits},
      {"F", "F: \\|phi\\| above 6(\\.[0-7])?e9", [](Called c) { return std::fabs(c.x()) > 6.7e9; },
       [](Called c) { return -c.value; }},
      {"Kprime", "Kprime: 1 - m (below|between 0 and) 1(\\.1)?e-9",
       [](Called c) { return c.m() < 1 && 1 - c.m() < 1e-9; }, nine_digits},
      {"dn", "dn: u within [0-9.]+e-[45] of an odd multiple of K( and m .*)?",
       [](Called c) { return c.m() > 0 && c.m() < 0.9 && std::fabs(c.of("cn")) < 3e-5; }, nine_digits},
      {"sn", "sn: \\|u\\| below [12]e-100", [](Called c) { return std::fabs(c.x()) < 1e-100; }, gives_nan},
      {"RF", "RF: x = 0", [](Called c) { return c.x() == 0 && std::isfinite(c.value.real()); }, nine_digits},
      {"RD", "RD: the largest argument above .*e[0-9]+",
       [](Called c) { return std::max({c.x(0), c.x(1), c.x(2)}) > 1e100; }, gives_nan},
      {"E", "E: m below 0", [](Called c) { return c.m() < 0 && std::isfinite(c.m()); }, gives_nan},
  };
  // clang-format on
  for (const Fault& fault : faults) {
    const Results results = run_checks(noisy_request({fault}));
    EXPECT_THAT(places_in(results), ElementsAre(MatchesRegex(fault.description)))
        << (results.defects.empty()
                ? ""
                : results.defects.back().input + " " + results.defects.back().got);
  }
}

/// Two faults in sn, of which cn shares the second.
std::vector<Fault> two_faults() {
  const auto middle_m = [](Called c) { return c.m() > 0.6 && c.m() < 0.7; };
  return {{"sn", "", [](Called c) { return std::fabs(c.x()) < 1e-200; }, gives_nan},
          {"sn", "", middle_m, nine_digits},
          {"cn", "", middle_m, nine_digits}};
}

TEST(Defects, AreJoinedAcrossFunctionsAndRankedByHarm) {
  const Results results = run_checks(noisy_request(two_faults()));
  ASSERT_THAT(places_in(results), ElementsAre("sn cn: m between 0.6 and 0.7",
                                              MatchesRegex("sn: \\|u\\| below [12]e-200")));
  const Defect& first = results.defects[0];
  EXPECT_EQ(first.what, "loses up to 7 digits");
  EXPECT_THAT(first.input, MatchesRegex("u=-?[0-9.]{1,4} m=0.6[0-9]{1,2}"));
  EXPECT_EQ(first.replay, "ellcheck eval sn " + first.input + " --inputs double --impl noisy");
  EXPECT_NEAR(std::stod(first.got) / std::stod(first.expected), 1 + 1e-9, 1e-13);
  EXPECT_EQ(results.defects[1].what, "gives NaN");
  ASSERT_EQ(results.grades.size(), 2U);
  EXPECT_THAT(results.grades[1].clean_domain,
              MatchesRegex("m (below 0.(6|5[0-9])|above 0.7[0-9]?)"));
}

TEST(Defects, TakeInTheNanThatTheSameFaultGivesInOneMoreFunction) {
  const auto below = [](double bound) {
    return [bound](Called c) { return c.x() != 0 && std::fabs(c.x()) < bound; };
  };
  const auto worsening = [](Called c) {
    return std::fabs(c.x()) < 1e-104 ? gives_nan(c) : nine_digits(c);
  };
  const Results results = run_checks(noisy_request({{"sn", "", below(1e-100), worsening},
                                                    {"cn", "", below(1e-100), worsening},
                                                    {"dn", "", below(1e-104), gives_nan}}));
  ASSERT_THAT(places_in(results),
              ElementsAre(MatchesRegex("(.n ){2}dn: \\|u\\| below .*e-10[01].*")));
  EXPECT_THAT(results.defects[0].what, MatchesRegex("loses .* or gives NaN"));
}

TEST(Defects, AreTheSameFromStoredShards) {
  RunRequest request = noisy_request({{"K", "", [](Called c) { return c.m() > 0.9; }, nine_digits},
                                      {"RC", "", [](Called c) { return c.x(1) < 0; }, gives_nan}});
  const Results whole = run_checks(request);
  std::vector<Results> shards;
  for (int index = 3; index > 0; --index) {
    request.shard = {index, 3};
    shards.push_back(results_from_json(to_json(run_checks(request))));
  }
  EXPECT_GE(whole.defects.size(), 2U);
  EXPECT_EQ(to_json(merge_shards(shards)), to_json(whole));
}

TEST(Defects, CarryTheDiagnosis) {
  const Results results =
      run_checks(noisy_request({{"K", "", [](Called c) { return std::fabs(c.m()) < 1; },
                                 [](Called c) { return c.with_m(c.m() * c.m()); }}}));
  ASSERT_FALSE(results.defects.empty());
  EXPECT_THAT(results.defects[0].diagnosis, HasSubstr("m is taken for the modulus k"));
}

}  // namespace
}  // namespace ellcheck::testing
