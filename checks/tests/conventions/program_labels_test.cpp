// A program's convention must be named, and wrong labels caught in the right cells only.

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <elliptic/conventions.hpp>
#include <functional>
#include <set>
#include <string>
#include <vector>

#include "checks/catalogue/labels.hpp"
#include "checks/lattices/conventions/program_jobs.hpp"

namespace ellcheck {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using Spoil = std::function<void(elliptic::Labelling&, const elliptic::Weierstrass&)>;

/// Our library's labels in one convention, with a fault planted in them.
class LabelProgram final : public Candidate {
 public:
  LabelProgram(elliptic::Convention convention, Spoil spoil, AskedLabels asked)
      : convention_{convention}, spoil_{std::move(spoil)}, asked_{std::move(asked)} {}

  [[nodiscard]] std::string name() const override { return "program"; }
  [[nodiscard]] std::string description() const override { return ""; }
  [[nodiscard]] std::string impl() const override { return "exec:./program"; }
  [[nodiscard]] AskedLabels labels() const override { return asked_; }
  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const override {
    Replies replies(functions.size());
    for (const Point& point : points) {
      const elliptic::Weierstrass lattice{point.arguments[0], point.arguments[1]};
      elliptic::Labelling all = labelling(lattice, convention_).value();
      if (spoil_) spoil_(all, lattice);
      for (std::size_t f = 0; f < functions.size(); ++f) {
        const LabelKind kind = kind_of_label(*functions[f]);
        const auto& three = kind == LabelKind::root  ? all.roots
                            : kind == LabelKind::eta ? all.etas
                                                     : all.half_periods;
        replies[f].push_back({three.at(index_of_label(*functions[f]))});
      }
    }
    return replies;
  }

 private:
  elliptic::Convention convention_;
  Spoil spoil_;
  AskedLabels asked_;
};

struct Judgement {
  std::vector<std::string> remarks;
  std::set<std::string> failing;
  std::size_t passing = 0;
  std::vector<Unjudged> unjudged;
};

Judgement judged(elliptic::Convention convention, const Spoil& spoil = {},
                 const std::vector<std::string>& names = {}, const std::string& stated = "") {
  AskedLabels asked{.convention = stated.empty() ? nullptr : convention_named(stated)};
  for (const Function& label : label_functions()) {
    if (names.empty() || std::count(names.begin(), names.end(), label.name) > 0) {
      asked.functions.push_back(&label);
    }
  }
  Results results;
  const auto program = std::make_shared<LabelProgram>(convention, spoil, asked);
  program_convention_jobs({.level = Level::quick, .candidates = {program}}).at(0).run(results);
  Judgement judgement{.unjudged = results.unjudged};
  for (const Finding& finding : results.findings) judgement.remarks.push_back(finding.message);
  for (const Cell& cell : results.cells) {
    if (cell.verdict == Verdict::fail) judgement.failing.insert(cell.key.id());
    if (cell.verdict == Verdict::pass) ++judgement.passing;
  }
  return judgement;
}

bool is_rhombic_with_negative_g3(const elliptic::Weierstrass& lattice) {
  const auto [g2, g3] = lattice.invariants();
  return g3 < 0 && g2 * g2 * g2 < 27 * g3 * g3;
}

TEST(ProgramLabels, ASoundProgramPassesAndItsConventionIsNamed) {
  using enum elliptic::Convention;
  for (const elliptic::Convention convention : {brizard, mathematica, sage}) {
    const Judgement found = judged(convention);
    EXPECT_THAT(found.remarks,
                ElementsAre("it follows the convention " + std::string{name(convention)}));
    EXPECT_THAT(found.failing, ElementsAre());
    EXPECT_EQ(found.passing, 3 * 18);
  }
}

TEST(ProgramLabels, RootsAloneMayFitSeveralConventions) {
  EXPECT_THAT(judged(elliptic::Convention::pari, {}, {"e1", "e2", "e3"}).remarks,
              ElementsAre(::testing::ContainsRegex("convention dlmf or.* pari")));
}

TEST(ProgramLabels, TwoPeriodsMayBeTheSourcesOwnBasis) {
  const auto as_printed = [](elliptic::Labelling& labels, const auto& /*lattice*/) {
    labels.half_periods = {labels.basis->at(0) / 2.0, labels.basis->at(1) / 2.0, 0};
  };
  EXPECT_THAT(judged(elliptic::Convention::sage, as_printed, {"w1", "w2"}).remarks,
              ElementsAre(HasSubstr("sage, with the halves of that source's own basis")));
  // Some of these periods are the negatives of our numbered ones.
  const Judgement found = judged(elliptic::Convention::sage_normalised, as_printed, {"w1", "w2"});
  EXPECT_THAT(found.remarks, ElementsAre(HasSubstr("follows the convention sage-normalised")));
  EXPECT_FALSE(found.failing.contains("conventions.half-periods.(-,+).sage-normalised"));
}

TEST(ProgramLabels, RootsThatAreSwappedInOneCaseFollowNoConvention) {
  const Judgement found = judged(elliptic::Convention::dlmf, [](auto& labels, const auto& lattice) {
    if (is_rhombic_with_negative_g3(lattice)) std::swap(labels.roots[1], labels.roots[2]);
  });
  EXPECT_THAT(found.remarks,
              ElementsAre(HasSubstr("no convention consistently: the nearest, dlmf, fits 40 of 48"),
                          HasSubstr("half-periods dlmf; eta values dlmf"),
                          HasSubstr("(-,-) none; (-,+) dlmf")));
  EXPECT_TRUE(found.failing.contains("conventions.roots.(-,-).dlmf"));
  EXPECT_FALSE(found.failing.contains("conventions.roots.(+,-).dlmf"));
  EXPECT_FALSE(found.failing.contains("conventions.half-periods.(-,-).dlmf"));
}

TEST(ProgramLabels, AnInaccurateValueFailsUnderItsOwnConvention) {
  const Judgement found =
      judged(elliptic::Convention::dlmf,
             [](auto& labels, const auto& /*lattice*/) { labels.etas[0] *= 1 + 1e-12; });
  EXPECT_THAT(found.remarks, ElementsAre("it follows the convention dlmf"));
  EXPECT_TRUE(found.failing.contains("conventions.etas.(+,+).dlmf"));
  EXPECT_FALSE(found.failing.contains("conventions.roots.(+,+).dlmf"));
}

TEST(ProgramLabels, FullPeriodsAreNamedAndFail) {
  const auto doubled = [](auto& labels, const auto& /*lattice*/) {
    labels.half_periods[0] *= 2;
    labels.half_periods[2] *= 2;
  };
  const Judgement found = judged(elliptic::Convention::dlmf, doubled, {"w1", "w3"});
  EXPECT_THAT(
      found.remarks,
      ::testing::Contains(HasSubstr("full periods: their halves follow the convention dlmf")));
  EXPECT_FALSE(found.failing.empty());
}

TEST(ProgramLabels, AStatedConventionIsDemanded) {
  const Judgement found = judged(elliptic::Convention::sage, {}, {"e1"}, "dlmf");
  EXPECT_THAT(found.remarks, ElementsAre(HasSubstr("and not dlmf as its settings say")));
  EXPECT_TRUE(found.failing.contains("conventions.roots.(+,+).dlmf"));
}

TEST(ProgramLabels, ALabelWithoutAnyValueIsNotJudged) {
  const auto lost = [](auto& labels, const auto& /*lattice*/) { labels.roots[1] = NAN; };
  const Judgement found = judged(elliptic::Convention::dlmf, lost, {"e1", "e2"});
  ASSERT_EQ(found.unjudged.size(), 1U);
  EXPECT_EQ(found.unjudged[0].subject, "e2");
  EXPECT_TRUE(found.unjudged[0].asked);
}

}  // namespace
}  // namespace ellcheck
