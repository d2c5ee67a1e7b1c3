// Faults that are planted in a noisy but stable library must each come out as one defect, in the
// words in which they were planted.

#include <gmock/gmock.h>

#include <fmt/format.h>
#include <algorithm>
#include <cmath>

#include "checks/judge/described_point.hpp"
#include "checks/judge/place/place.hpp"
#include "checks/model/json.hpp"
#include "checks/run/gather.hpp"
#include "checks/run/suites.hpp"
#include "checks/support/random.hpp"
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
      {"dn", "dn: m between 0 and 0.9 and u within [0-9.]+e-5 of an odd multiple of K",
       [](Called c) { return c.m() > 0 && c.m() < 0.9 && std::fabs(c.of("cn")) < 3e-5; }, nine_digits},
      {"sn", "sn: \\|u\\| below [12]e-100", [](Called c) { return std::fabs(c.x()) < 1e-100; }, gives_nan},
      {"RF", "RF: x = 0( and .*)?", [](Called c) { return c.x() == 0 && std::isfinite(c.value.real()); }, nine_digits},
      {"RD", "RD: the largest argument above .*e[0-9]+",
       [](Called c) { return std::max({c.x(0), c.x(1), c.x(2)}) > 1e100; }, gives_nan},
      {"E", "E: m below 0 but finite", [](Called c) { return c.m() < 0 && std::isfinite(c.m()); }, gives_nan},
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
  ASSERT_THAT(places_in(results),
              ElementsAre(MatchesRegex("sn cn: m between 0.6 and 0.7 and \\|u\\| below .*"),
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

TEST(Defects, TakeInTheNanThatTheSameFaultGivesNowAndThen) {
  const auto garbled = [](Called c) {
    return digest(fmt::format("{}", c.m())) % 4 == 0 ? gives_nan(c) : nine_digits(c);
  };
  const Results results = run_checks(
      noisy_request({{"K", "", [](Called c) { return c.m() > 0.3 && c.m() < 0.4; }, garbled}}));
  ASSERT_THAT(places_in(results), ElementsAre("K: m between 0.3 and 0.4"));
  EXPECT_THAT(results.defects[0].what, MatchesRegex("loses .* or gives NaN"));
  EXPECT_FALSE(results.defects[0].occasional);
}

/// Three faults of F, of which some cross.
std::vector<std::vector<Fault>> triples() {
  const auto m_in = [](double low, double high) {
    return [=](Called c) { return low < c.m() && c.m() < high; };
  };
  const auto phi_in = [](double low, double high) {
    return [=](Called c) { return low < std::fabs(c.x()) && std::fabs(c.x()) < high; };
  };
  const auto corner = [](Called c) {
    return c.m() > 0.99 && c.m() < 1 && c.x() > 30 && c.x() < 1e9;
  };
  const auto negated = [](Called c) { return -c.value; };
  return {{{"F", "", m_in(0.2, 0.25), nine_digits},
           {"F", "", m_in(0.5, 0.55), nine_digits},
           {"F", "", m_in(0.7, 0.71), nine_digits}},
          {{"F", "", m_in(0.6, 0.7), nine_digits},
           {"F", "", phi_in(100, 1e6), nine_digits},
           {"F", "", phi_in(1e-200, 1e-30), nine_digits}},
          {{"F", "", corner, negated},
           {"F", "", m_in(-100, -1), gives_nan},
           {"F", "", phi_in(0.4, 0.5), nine_digits}},
          {{"F", "", m_in(0.9, 0.99), gives_nan},
           {"F", "", phi_in(1e3, 1e12), gives_nan},
           {"F", "", m_in(1e-30, 1e-10), negated}}};
}

/// The share of the points in a place at which a fault strikes, drawn without regard to the place.
std::pair<double, int> share_struck(const std::string& condition,
                                    const std::vector<Fault>& faults) {
  const Function& function = function_with_id("F");
  const Place place = Place::parse(function, condition);
  Random random{1, condition};
  int tried = 0;
  int struck = 0;
  for (int i = 0; i < 40'000 && tried < 200; ++i) {
    const double size =
        i % 2 == 0 ? random.log_uniform(1e-3, 1e4) : random.log_uniform(1e-100, 1e12);
    const double tiny = random.log_uniform(1e-30, 1);
    const std::array<double, 5> parameters{random.uniform(0, 1), tiny, 1 - tiny,
                                           -random.log_uniform(1e-3, 1e3), 0.5};
    const Point point{{random.either_sign(size), parameters.at(i % 5)}};
    if (!place.holds(point)) continue;
    ++tried;
    struck += std::ranges::any_of(faults,
                                  [&](const Fault& fault) {
                                    return fault.strikes({&function, point});
                                  })
                  ? 1
                  : 0;
  }
  return {1.0 * struck / tried, tried};
}

TEST(Defects, ThreeFaultsComeOutAsThreeInPlacesThatAreTrue) {
  for (const std::vector<Fault>& faults : triples()) {
    const Results results = run_checks(noisy_request(faults));
    EXPECT_EQ(results.defects.size(), 3U) << join(places_in(results), "; ");
    for (const Defect& defect : results.defects) {
      EXPECT_FALSE(defect.occasional) << defect.where;
      EXPECT_GE(defect.inside.value().tried, 50U);
      EXPECT_GE(share_struck(defect.condition, faults).first, 0.95) << defect.where;
    }
    const FunctionGrade& grade = results.grades.at(0);
    EXPECT_EQ(share_struck(grade.clean_condition, faults), std::pair(0.0, 200))
        << grade.clean_domain;
    const Place clean = Place::parse(function_with_id("F"), grade.clean_condition);
    for (const Cell& cell : results.cells) {
      for (const UnsoundValue& value : cell.unsound)
        EXPECT_FALSE(clean.holds(parse_point(function_with_id("F"), value.input))) << value.input;
    }
  }
}

TEST(Defects, SayIfTheyStrikeOnlyNowAndThen) {
  const auto one_in_five = [](Called c) {
    return c.m() > 0.2 && c.m() < 0.6 && digest(fmt::format("{}", c.m())) % 5 == 0;
  };
  const Results results = run_checks(noisy_request({{"K", "", one_in_five, nine_digits}}));
  ASSERT_EQ(results.defects.size(), 1U) << join(places_in(results), "; ");
  const Hits inside = results.defects[0].inside.value();
  EXPECT_TRUE(results.defects[0].occasional);
  EXPECT_NEAR(1.0 * static_cast<double>(inside.faulty) / static_cast<double>(inside.tried), 0.2,
              0.12);
}

TEST(Defects, AreFollowedToTheirWorstPoint) {
  // The run's own points come no nearer to the peak than to lose 7 digits.
  const auto peaked = [](Called c) {
    return c.value * (1 + 1e-13 / std::fmax(std::fabs(c.m() - 0.4321), 1e-13));
  };
  const Results results = run_checks(noisy_request(
      {{"K", "", [](Called c) { return std::fabs(c.m() - 0.4321) < 0.01; }, peaked}}));
  ASSERT_EQ(results.defects.size(), 1U);
  EXPECT_THAT(results.defects[0].what, MatchesRegex("loses up to (9|1[0-9]|all its) digits"));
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
  EXPECT_EQ(to_json(merge_shards(shards, request.plan.candidates)), to_json(whole));
  const Results unasked = merge_shards(shards);
  EXPECT_FALSE(unasked.defects.at(0).inside);
  EXPECT_EQ(unasked.grades.at(0).clean_domain, "");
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
