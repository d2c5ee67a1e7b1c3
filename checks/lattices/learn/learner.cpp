#include "checks/lattices/learn/learner.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "checks/lattices/identify/open_choices.hpp"
#include "checks/lattices/learn/rules.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::learning {
namespace {

using GivenRules = std::array<LabelRule, lattice_kinds.size()>;

/// A known rule, without the labels that the source has not given.
LabelRule as_far_as(LabelRule known, const LabelRule& given) {
  for (std::size_t i = 0; i < 3; ++i) {
    if (!given.roots.at(i)) known.roots.at(i).reset();
    if (!given.half_periods.at(i)) known.half_periods.at(i).reset();
  }
  if (!given.basis) known.basis.reset();
  return known;
}

std::size_t labels_apart(const LabelRule& given, const Convention& known, const LatticeKind& kind) {
  for (const LabelRule& choice : identification::open_choices(kind, known)) {
    if (as_far_as(choice, given) == given) return 0;
  }
  const LabelRule other = as_far_as(known.rule(kind).value_or(LabelRule{}), given);
  std::size_t count = given.basis == other.basis ? 0 : 2;
  for (std::size_t i = 0; i < 3; ++i) {
    if (given.roots.at(i) != other.roots.at(i)) ++count;
    if (given.half_periods.at(i) != other.half_periods.at(i)) ++count;
  }
  return count;
}

void compare(const GivenRules& given, const Conventions& known, Lesson& lesson) {
  const auto distance = [&](const ConventionPtr& convention) {
    std::pair<std::size_t, std::size_t> kinds_and_labels;
    for (const LatticeKind& kind : lattice_kinds) {
      const std::size_t apart = labels_apart(given.at(kind.index()), *convention, kind);
      kinds_and_labels.first += apart > 0 ? 1 : 0;
      kinds_and_labels.second += apart;
    }
    return kinds_and_labels;
  };
  if (given == GivenRules{}) return;
  lesson.nearest = std::ranges::min(known, {}, distance);
  std::ranges::copy_if(known, std::back_inserter(lesson.follows),
                       [&](const ConventionPtr& one) { return distance(one).first == 0; });
  for (const LatticeKind& kind : lattice_kinds) {
    const LabelRule& own = given.at(kind.index());
    if (labels_apart(own, *lesson.nearest, kind) == 0) continue;
    const LabelRule other = as_far_as(lesson.nearest->rule(kind).value_or(LabelRule{}), own);
    const Difference here{
        {}, rule_text(own, kind.is_rhombic()), rule_text(other, kind.is_rhombic())};
    auto same = std::ranges::find_if(lesson.differences, [&](const Difference& earlier) {
      return earlier.own == here.own && earlier.known == here.known;
    });
    if (same == lesson.differences.end()) same = lesson.differences.insert(same, here);
    same->kinds.set(kind.index());
  }
}

Lesson lesson_in(std::span<const KindRecord> records, PeriodSense sense, const Conventions& known) {
  Lesson lesson;
  GivenRules given;
  Kinds stated;
  std::map<std::string, Kinds> contradictions;
  for (const LatticeKind& kind : lattice_kinds) {
    const std::size_t index = kind.index();
    const KindRecord& record = records[index];
    std::optional<LabelRule>& rule = lesson.convention.rules.at(index);
    lesson.lattices.at(index) = record.lattices();
    lesson.unseen[index] = record.lattices() == 0;
    if (record.conflict()) lesson.conflicts.push_back(*record.conflict());
    if (!record.misfit().empty()) lesson.faults.push_back(record.misfit());
    if (record.lattices() == 0) continue;
    stated.set(index);
    if (kind.is_degenerate()) {
      const std::size_t neighbour = proper_neighbour(kind).index();
      rule = degenerate_rule(record, records[neighbour], lesson.convention.rules.at(neighbour));
      if (record.has_periods() &&
          rule != lesson.convention.rules.at(neighbour).value_or(LabelRule{})) {
        lesson.unexplained.emplace_back("the periods in the case " + kind.name(),
                                        "they are not the limits of a rule for Delta > 0");
      }
      continue;
    }
    if (record.is_vague()) {
      lesson.unexplained.emplace_back("the periods in the case " + kind.name(),
                                      "the digits are too few to tell each");
    }
    try {
      given.at(index) = given_rule(record, sense);
      if (given.at(index) != LabelRule{}) rule = completed_rule(given.at(index), kind.is_rhombic());
    } catch (const InputError& error) {
      contradictions[error.what()].set(index);
    }
  }
  for (const auto& [cause, kinds] : contradictions)
    lesson.faults.push_back(fmt::format("in the case {}: {}", kinds_text(kinds), cause));
  lesson.convention.take_limits(stated);
  compare(given, known, lesson);
  return lesson;
}

void add_proposals(Lesson& lesson) {
  std::vector<const LatticeKind*> wanted;
  for (const LatticeKind& kind : lattice_kinds) {
    if (lesson.unseen[kind.index()]) wanted.push_back(&kind);
  }
  const auto merit = [&](const LatticeKind* kind) {
    std::vector<std::optional<LabelRule>> rules;
    for (const ConventionPtr& convention : lesson.follows) {
      if (std::ranges::count(rules, convention->rule(*kind)) == 0)
        rules.push_back(convention->rule(*kind));
    }
    return std::tuple{!kind->is_degenerate(), kind->signs.g2 * kind->signs.g3 != 0, rules.size()};
  };
  std::ranges::stable_sort(wanted, std::greater{}, merit);
  for (const LatticeKind* kind : wanted) lesson.proposals.emplace_back(kind->g2, kind->g3);
  for (const LatticeKind& kind : lattice_kinds) {
    // Of another shape than the example, where the kind has more than one.
    if (lesson.lattices.at(kind.index()) == 1 && !kind.is_degenerate())
      lesson.proposals.emplace_back(kind.g2 + kind.signs.g2, kind.g3 + kind.signs.g3);
  }
}

}  // namespace

void Learner::add(const Sighting& sighting) {
  if (sighting.labels.empty()) return;
  if (sighting.is_near_another_kind()) return on_edges_.push_back(sighting);
  records_.at(sighting.kind().index()).add(sighting);
}

Lesson Learner::lesson(const Conventions& known) const {
  if (std::ranges::all_of(records_,
                          [](const KindRecord& record) { return record.lattices() == 0; })) {
    throw InputError{
        on_edges_.empty()
            ? "the source gives no root or period of any lattice"
            : "each lattice lies within rounding of another case; give ordinary ones too"};
  }
  const bool are_full = has_only_full_periods(records_);
  Lesson lesson = lesson_in(records_, {are_full, false}, known);
  if (lesson.follows.empty()) {
    // Half-periods that contradict the roots are a fault, unless a known source prints just these.
    Lesson untied = lesson_in(records_, {are_full, true}, known);
    if (!untied.follows.empty() || (are_full && untied.faults.size() < lesson.faults.size())) {
      lesson = std::move(untied);
      lesson.notes.emplace_back("Its two periods are a basis that is not tied to the roots.");
    }
  }
  if (are_full) lesson.notes.emplace_back("The values given as half-periods are full periods.");
  for (const Sighting& sighting : on_edges_) {
    if (std::ranges::none_of(records_,
                             [&](const auto& record) { return record.explains(sighting); }))
      lesson.unexplained.emplace_back(
          sighting.text(), "it lies within rounding of another case, and fits no rule above");
  }
  add_proposals(lesson);
  return lesson;
}

}  // namespace ellcheck::learning
