// Tests the gate for ordinary libraries: it must see planted faults through rounding noise, and
// take no fresh noise for a fault.

#include <gmock/gmock.h>

#include <bit>
#include <cmath>
#include <cstdio>
#include <functional>

#include "checks/candidates/implementations/library.hpp"
#include "checks/gate/gate.hpp"
#include "checks/run/suites.hpp"

namespace ellcheck::testing {
namespace {

/// Changes the value of cn at (u, m). `noise` is from -1 to 1, and new in each build.
using Spoiler = std::function<double(double u, double m, double value, double noise)>;

/// Our cn at an input up to 2 ulps away, and then up to 3 ulps off: stable, and no better.
class NoisyCn final : public Candidate {
 public:
  NoisyCn(std::string name, std::uint64_t build, std::vector<Spoiler> spoilers)
      : name_{std::move(name)}, build_{build}, spoilers_{std::move(spoilers)} {}

  [[nodiscard]] std::string name() const override { return name_; }
  [[nodiscard]] std::string description() const override { return ""; }
  [[nodiscard]] std::string impl() const override { return ""; }
  [[nodiscard]] std::optional<Grade> required_grade() const override { return Grade::stable; }
  [[nodiscard]] Offer offer(const Function& /*function*/) const override {
    return {
        .complex = false, .forms = {ParameterForm::m}, .domain = {{"m", 0, 1}, {"u", -100, 100}}};
  }

  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const override {
    std::vector<Point> moved{points.begin(), points.end()};
    for (Point& point : moved) point.arguments[0] *= 1 + 0x1p-52 * noise(point, 1);
    Replies replies = make_library_candidate()->evaluate(functions, moved);
    for (std::size_t i = 0; i < points.size(); ++i) {
      const auto& [u, m, unused, unused_too] = points[i].arguments;
      double value = replies[0][i].value.real() * (1 + 0x1.8p-52 * noise(points[i], 2));
      for (const Spoiler& spoil : spoilers_) value = spoil(u, m, value, noise(points[i], 3));
      replies[0][i].value = value;
    }
    return replies;
  }

 private:
  /// SplitMix64's finaliser, on the input, the build and the use.
  [[nodiscard]] double noise(const Point& point, std::uint64_t use) const {
    std::uint64_t bits = 4 * build_ + use;
    for (const double x : {point.arguments[0], point.arguments[1]}) {
      bits = bits * 0x9e3779b97f4a7c15 + std::bit_cast<std::uint64_t>(x);
      bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
      bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
      bits ^= bits >> 31;
    }
    return static_cast<double>(bits >> 11) * 0x1p-52 - 1;
  }

  std::string name_;
  std::uint64_t build_;
  std::vector<Spoiler> spoilers_;
};

struct PlantedFault {
  std::string name;
  std::function<bool(double u, double m)> strikes;
  double relative_error;  ///< NaN for no value.
  std::string where;      ///< Part of a true description.

  [[nodiscard]] Spoiler spoiler() const {
    return [fault = *this](double u, double m, double value, double /*noise*/) {
      return fault.strikes(u, m) ? value * (1 + fault.relative_error) : value;
    };
  }
};

const std::vector<PlantedFault> faults_under_noise{
    {"a narrow band of m", [](double, double m) { return 0.7 < m && m < 0.71; }, 1e-12,
     "m between 0.7 and 0.71"},
    {"a band of u", [](double u, double) { return 0.5 < u && u < 0.55; }, 1e-9,
     "u between 0.5 and 0.55"},
    {"tiny u", [](double u, double) { return u != 0 && std::fabs(u) < 1e-200; }, NAN, "e-200"},
    {"tiny m", [](double, double m) { return m > 0 && m < 1e-100; }, 1e-6, "1e-100"},
    {"large u", [](double u, double) { return u > 50; }, 0.01, "u above 50"},
    {"m = 1", [](double, double m) { return m == 1; }, 1e-10, "m = 1"}};

/// A defect whose errors are noise too, and which fades out at its edge, as real ones do.
double known_defect(double u, double m, double value, double noise) {
  const double distance = std::max(std::fabs(m - 0.25), 0.02);
  return value * (1 + (std::fabs(u) > 1 ? noise * 1e-9 * std::pow(0.02 / distance, 8) : 0));
}

/// One run judges all the builds, which share the reference's work.
std::vector<Results> results_of_builds(const std::vector<std::vector<Spoiler>>& builds) {
  RunRequest request{.plan = {.level = Level::quick}, .only = {"cn"}};
  for (std::size_t i = 0; i < builds.size(); ++i) {
    request.plan.candidates.push_back(std::make_shared<NoisyCn>(std::to_string(i), i, builds[i]));
  }
  const Results all = run_checks(request);
  std::vector<Results> each;
  each.reserve(builds.size());
  for (std::size_t i = 0; i < builds.size(); ++i)
    each.push_back(results_of(all, std::to_string(i)));
  return each;
}

/// The failed checks; empty if the gate passes.
std::string complaints_on(Results results, std::optional<Baseline> baseline = {}) {
  if (baseline) {
    baseline->candidate = results.provenance.candidates[0].name;
    hold_to_baseline(results, *baseline);
  }
  std::string text;
  for (const Cell& cell : results.cells) {
    if (cell.outcome() == Verdict::pass || cell.outcome() == Verdict::not_applicable) continue;
    text += cell.key.id() + ": " + cell.baseline.value_or(BaselineStanding{}).remark + '\n';
  }
  return text;
}

Baseline baseline_in_a_file(const Results& results) {
  return parse_baseline(format_baseline(updated_baseline(results, nullptr, "")), "file");
}

TEST(NoisyCandidate, FreshNoiseRaisesNoAlarm) {
  constexpr std::size_t tries = 20;
  std::vector<std::vector<Spoiler>> builds(tries + 1);
  builds.resize(2 * (tries + 1), {known_defect});
  const std::vector<Results> runs = results_of_builds(builds);
  const Baseline sound = baseline_in_a_file(runs[0]);
  const Baseline with_defect = baseline_in_a_file(runs[tries + 1]);
  EXPECT_NE(complaints_on(runs[tries + 1]), "");
  for (std::size_t i = 1; i <= tries; ++i) {
    EXPECT_EQ(complaints_on(runs[i]), "");
    EXPECT_EQ(complaints_on(runs[i], sound), "");
    EXPECT_EQ(complaints_on(runs[tries + 1 + i], with_defect), "");
  }
}

TEST(NoisyCandidate, PlantedFaultsAreCaughtWithAndWithoutABaseline) {
  std::vector<std::vector<Spoiler>> builds{{}, {known_defect}};
  for (const PlantedFault& fault : faults_under_noise) {
    builds.push_back({fault.spoiler()});
    builds.push_back({known_defect, fault.spoiler()});
  }
  const std::vector<Results> runs = results_of_builds(builds);
  for (std::size_t i = 0; i < faults_under_noise.size(); ++i) {
    const PlantedFault& fault = faults_under_noise[i];
    const Results& alone = runs[2 + 2 * i];
    SCOPED_TRACE(fault.name);
    EXPECT_NE(complaints_on(alone), "");
    EXPECT_NE(complaints_on(alone, baseline_in_a_file(runs[0])), "");
    EXPECT_NE(complaints_on(runs[3 + 2 * i], baseline_in_a_file(runs[1])), "");
    EXPECT_THAT(alone.defects.size(), ::testing::AnyOf(1U, 2U));
    for (const Defect& defect : alone.defects) {
      EXPECT_THAT(defect.where, ::testing::HasSubstr(fault.where));
      double u = 0;
      double m = 0;
      ASSERT_EQ(std::sscanf(defect.input.c_str(), "u=%lf m=%lf", &u, &m), 2);
      EXPECT_TRUE(fault.strikes(u, m)) << defect.input;
    }
  }
}

}  // namespace
}  // namespace ellcheck::testing
