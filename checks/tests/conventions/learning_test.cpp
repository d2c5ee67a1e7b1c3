// The sources here are the library's labellings, which share no rule with the files.

#include <gmock/gmock.h>

#include <elliptic/conventions.hpp>

#include "checks/lattices/learn/learner.hpp"

namespace ellcheck::learning {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using enum LatticeQuantity::Kind;

using Spoil = std::function<void(elliptic::Labelling&, const Sighting&)>;

/// From two lattices of each kind among `kinds`.
Lesson lesson_of(elliptic::Convention convention, const std::vector<std::string>& columns,
                 const Spoil& spoil = {}, Kinds kinds = ~Kinds{}) {
  Learner learner;
  for (const LatticeKind& kind : lattice_kinds) {
    for (const double scale : {1.0, 0.5}) {
      Sighting sighting{kind.g2 * scale * scale, kind.g3 * scale * scale * scale};
      auto labels = labelling(elliptic::Weierstrass{sighting.g2, sighting.g3}, convention);
      if (!labels || !kinds[kind.index()]) continue;
      if (spoil) spoil(*labels, sighting);
      for (const auto& [name, quantity] : lattice_headings()) {
        if (std::ranges::count(columns, name) == 0) continue;
        const auto& three = quantity.kind == root  ? labels->roots
                            : quantity.kind == eta ? labels->etas
                                                   : labels->half_periods;
        sighting.labels.push_back({name, quantity,
                                   quantity.kind == period ? labels->basis->at(quantity.index)
                                                           : three.at(quantity.index)});
      }
      learner.add(sighting);
    }
  }
  return learner.lesson(shipped_conventions());
}

const std::vector<std::string> all_nine{"e1", "e2", "e3", "w1", "w2", "w3", "eta1", "eta2", "eta3"};

TEST(Learning, FindsEachKnownRuleAgain) {
  for (const elliptic::Convention convention : elliptic::all_conventions()) {
    const ConventionPtr filed = convention_named(std::string{name(convention)});
    const Lesson lesson = lesson_of(convention, all_nine);
    EXPECT_TRUE(lesson.has_a_rule()) << filed->name;
    EXPECT_THAT(lesson.follows, Contains(filed));
    for (const LatticeKind& kind : lattice_kinds) {
      std::optional<LabelRule> expected = filed->rule(kind);
      if (!expected || kind.g2 * kind.g2 + kind.g3 * kind.g3 == 0) continue;
      expected->basis.reset();
      EXPECT_TRUE(lesson.convention.rule(kind) == expected) << filed->name << kind.name();
    }
  }
}

TEST(Learning, StatesANewRuleAndItsDifference) {
  const Lesson lesson = lesson_of(
      elliptic::Convention::abramowitz_stegun, all_nine, [](auto& labels, const auto& at) {
        if (at.g3 >= 0 || at.g2 >= 0) return;
        for (auto* three : {&labels.roots, &labels.half_periods, &labels.etas})
          std::swap((*three)[0], (*three)[2]);
      });
  EXPECT_TRUE(lesson.has_a_rule() && lesson.follows.empty());
  EXPECT_EQ(lesson.nearest->name, "abramowitz-stegun");
  ASSERT_EQ(lesson.differences.size(), 1U);
  EXPECT_EQ(kinds_text(lesson.differences[0].kinds), "(-,-), g2 < 0");
  EXPECT_EQ(lesson.differences[0].own.roots, "c-, r, c+");
  EXPECT_EQ(lesson.differences[0].known.roots, "c+, r, c-");
}

TEST(Learning, ClaimsNothingThatItHasNotSeen) {
  const Lesson lesson =
      lesson_of(elliptic::Convention::dlmf, {"w1", "w3"}, {}, read_kinds("g2 > 0, Delta != 0"));
  EXPECT_EQ(lesson.unseen, read_kinds("g2 <= 0; Delta = 0"));
  EXPECT_FALSE(lesson.convention.rule(kind_with({-1, 1, -1})));
  EXPECT_EQ(rule_text(lesson.convention.rule(kind_with({1, 1, 1})).value(), false).half_periods,
            "W, ?, iH");
  const auto [g2, g3] = lesson.proposals.at(0);
  EXPECT_TRUE(lesson.unseen[kind_with(reference::Lattice(g2, g3).signs()).index()]);
}

TEST(Learning, ShowsTwoLatticesThatConflict) {
  const Lesson lesson =
      lesson_of(elliptic::Convention::dlmf, {"e1", "e2", "e3"}, [](auto& labels, const auto& at) {
        if (at.g3 == 2) std::swap(labels.roots[1], labels.roots[2]);
      });
  ASSERT_EQ(lesson.conflicts.size(), 1U);
  const Conflict& conflict = lesson.conflicts[0];
  EXPECT_EQ(conflict.kind, "(+,-), g2 > 0");
  EXPECT_EQ(conflict.lattices[0].text() + ", " + conflict.lattices[1].text(),
            "g2=8 g3=16, g2=2 g3=2");
  EXPECT_THAT(conflict.labels, ElementsAre(HasSubstr("'c+'"), HasSubstr("'c-'")));
}

TEST(Learning, RefusesLabelsThatCannotBe) {
  const auto fault_of = [](const Spoil& spoil) {
    const Lesson lesson =
        lesson_of(elliptic::Convention::dlmf, {"e1", "e2", "e3", "w1", "w3", "eta1"}, spoil);
    return lesson.faults.empty() ? "none" : lesson.faults.front();
  };
  EXPECT_THAT(fault_of([](auto& labels, const auto& at) {
                if (at.g3 == -24 || at.g3 == -3) std::swap(labels.roots[0], labels.roots[2]);
              }),
              HasSubstr("(-,+): the rule contradicts wp(w1) = e1"));
  EXPECT_THAT(fault_of([](auto& labels, const auto&) { labels.roots[0] *= 1.01; }),
              HasSubstr("is no root"));
  EXPECT_THAT(fault_of([](auto& labels, const auto&) { labels.half_periods[0] *= 1.01; }),
              HasSubstr("is no half-period"));
  EXPECT_THAT(fault_of([](auto& labels, const auto&) { labels.etas[0] *= -1; }),
              HasSubstr("eta1 is that of -W"));
}

TEST(Learning, TellsABasisAndFullPeriods) {
  const ConventionPtr sage = convention_named("sage");
  EXPECT_THAT(lesson_of(elliptic::Convention::sage, {"e1", "period1", "period2"}).follows,
              ElementsAre(sage));
  const Lesson renamed =
      lesson_of(elliptic::Convention::sage, {"e1", "w1", "w2"}, [](auto& labels, const auto&) {
        labels.half_periods = {labels.basis->at(0), labels.basis->at(1), 0};
      });
  EXPECT_THAT(renamed.follows, ElementsAre(sage));
  EXPECT_THAT(renamed.notes,
              ElementsAre(HasSubstr("not tied to the roots"), HasSubstr("full periods")));
}

}  // namespace
}  // namespace ellcheck::learning
