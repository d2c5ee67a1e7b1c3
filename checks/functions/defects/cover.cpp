#include "checks/functions/defects/cover.hpp"

#include <algorithm>
#include <map>

#include "checks/functions/defects/box_fit.hpp"
#include "checks/functions/defects/kinship.hpp"
#include "checks/model/mark.hpp"

namespace ellcheck::defects {
namespace {

/// The strictness that outlines a fault, and that which finds its core.
constexpr double lax = 1;
constexpr double strict = 12;

/// Takes the patches of one symptom out of the evidence, the greatest first.
class Covering {
 public:
  Covering(const Evidence& evidence, Symptom symptom, std::vector<Patch>& patches)
      : evidence_{&evidence}, symptom_{symptom}, patches_{&patches} {
    for (const Trial& trial : evidence.trials())
      votes_.push_back(is_own(trial) ? 1 : !trial.is_faulty() && trial.bears_on(symptom) ? -1 : 0);
  }

  void run(const std::vector<Patch>& earlier) {
    for (Patch patch : earlier) {
      if (patch.symptom == symptom_ && patch.is_settled && patch.is_pure && !patch.fringe_of &&
          BoxFit{*evidence_, votes_}.count(patch.box).purity() >= solid_share) {
        patch.fringe_of = patch_beside(patch, &continues);
        take(patch);
      }
    }
    while (has_open_value_of_run({})) take(next_patch(earlier));
  }

 private:
  [[nodiscard]] bool is_own(const Trial& trial) const {
    return trial.is_faulty() && trial.sample.symptom() == symptom_ &&
           trial.sample.point.form == evidence_->model().form;
  }

  [[nodiscard]] std::vector<const Trial*> open_within(const Box& box) const {
    std::vector<const Trial*> open;
    for (std::size_t i = 0; i < votes_.size(); ++i) {
      const Trial& trial = evidence_->trials()[i];
      if (votes_[i] > 0 && evidence_->holds(box, trial)) open.push_back(&trial);
    }
    return open;
  }

  [[nodiscard]] bool has_open_value_of_run(const Box& box) const {
    return std::ranges::any_of(open_within(box),
                               [](auto* trial) { return trial->cell != nullptr; });
  }

  void take(const Patch& patch) {
    if (has_open_value_of_run(patch.box)) patches_->push_back(patch);
    for (std::size_t i = 0; i < votes_.size(); ++i) {
      if (votes_[i] > 0 && evidence_->holds(patch.box, evidence_->trials()[i])) votes_[i] = 0;
    }
  }

  /// Other symptoms do not matter to a box, unless they would be most of it. Nor do inputs without
  /// a value, unless they would be a fifth of its fresh points, or have spoilt a measurement.
  [[nodiscard]] Votes votes_for(const Box& outline) const {
    int own = 0;
    int others = 0;
    int fresh = 0;
    int declined = 0;
    for (const Trial& trial : evidence_->trials()) {
      if (!evidence_->holds(outline, trial)) continue;
      if (trial.is_faulty()) ++(trial.sample.symptom() == symptom_ ? own : others);
      if (trial.cell == nullptr) ++(trial.is_declined ? declined : fresh);
    }
    Votes votes = votes_;
    for (std::size_t i = 0; i < votes.size(); ++i) {
      const Trial& trial = evidence_->trials()[i];
      const bool is_other = trial.is_faulty() && trial.sample.symptom() != symptom_;
      if ((is_other && others > own) ||
          (trial.is_declined && (4 * declined > fresh || declined > 60)))
        votes[i] = -1;
    }
    return votes;
  }

  [[nodiscard]] Patch next_patch(const std::vector<Patch>& earlier) const {
    Box outline = BoxFit{*evidence_, votes_}.search({}, lax);
    const Votes votes = votes_for(outline);
    const BoxFit fit{*evidence_, votes};
    if (votes != votes_) outline = fit.search({}, lax);
    if (!has_open_value_of_run(outline)) return {outline, symptom_};

    // An outline that continues a fault has steps for cores, which are not worth listing.
    Patch outskirts{outline, symptom_, true};
    outskirts.fringe_of = patch_beside(outskirts, &continues_place);
    if (outskirts.fringe_of) return {outline, symptom_, false, outskirts.fringe_of};

    const Box denser = fit.search(outline, strict / 3);
    const Box core = fit.search(denser, strict);
    const VoteCount outlined = fit.count(outline);
    const VoteCount inside = fit.count(core);
    Patch patch{core, symptom_};
    patch.is_pure = inside.purity() >= solid_share &&
                    inside.wanted >= std::min(16, outlined.wanted) && has_open_value_of_run(core) &&
                    (8 * inside.wanted >= outlined.wanted || stands_out(core, outline));
    if (!patch.is_pure) {
      const bool outline_is_vague = outline.empty() && has_open_value_of_run(denser);
      patch.box = outline_is_vague ? denser : outline;
    }
    patch.fringe_of = patch_beside(patch, &continues);
    return patch.fringe_of ? patch : kept_if_as_good(patch, fit, earlier);
  }

  /// Whether a small core is more than a spot at which a fault that comes and goes happens to stay.
  [[nodiscard]] bool stands_out(const Box& core, const Box& outline) const {
    const auto median_instability = [&](const Box& box) {
      std::vector<const Trial*> values = open_within(box);
      std::ranges::sort(values, {}, [](const Trial* value) { return value->sample.instability; });
      return values[values.size() / 2]->sample.instability;
    };
    return median_instability(core) > clear_instability * median_instability(outline);
  }

  /// A box that has been measured, or that a related function shares, is worth some merit.
  [[nodiscard]] Patch kept_if_as_good(Patch patch, const BoxFit& fit,
                                      const std::vector<Patch>& earlier) const {
    const double strictness = patch.is_pure ? strict : lax;
    double record = fit.merit(patch.box, strictness);
    for (const Patch& old : earlier) {
      if (old.symptom != symptom_ || old.fringe_of || old.is_pure != patch.is_pure) continue;
      const bool has_failed = old.is_pure && old.measured.rounds > 0 && !old.measured.is_solid();
      const double credit = has_failed                                        ? 1e-9
                            : old.is_borrowed                                 ? 1
                            : old.is_pure || old.measured.total().faulty == 0 ? 0.1
                                                                              : 0.5;
      const double merit = fit.merit(old.box, strictness) + credit;
      if (merit < record || !has_open_value_of_run(old.box)) continue;
      record = merit;
      patch = old;
      patch.is_settled = old.measured.rounds > (has_failed ? 2 : 0);
    }
    if (!patch.is_pure || patch.is_borrowed) return patch;
    const Box wider = fit.widened_to_sharp_edges(patch.box);
    return wider == patch.box ? patch : Patch{wider, symptom_, true};
  }

  [[nodiscard]] std::optional<std::size_t> patch_beside(const Patch& patch,
                                                        decltype(&continues) test) const {
    const std::vector<const Trial*> values = open_within(patch.box);
    for (std::size_t i = 0; i < patches_->size(); ++i) {
      const Patch& lead = (*patches_)[i];
      if (!lead.fringe_of && test(*evidence_, patch, values, lead)) return i;
    }
    return std::nullopt;
  }

  const Evidence* evidence_;
  Symptom symptom_;
  std::vector<Patch>* patches_;
  Votes votes_;
};

std::vector<Patch> cover_trials(const Evidence& evidence, const std::vector<Patch>& earlier) {
  std::map<Symptom, int> counts;
  for (const Trial& trial : evidence.trials()) {
    if (trial.is_faulty()) ++counts[trial.sample.symptom()];
  }
  std::vector<std::pair<Symptom, int>> commonest_first{counts.begin(), counts.end()};
  std::ranges::stable_sort(commonest_first, std::greater{}, &std::pair<Symptom, int>::second);
  std::vector<Patch> patches;
  std::ranges::stable_partition(
      commonest_first, [](const auto& entry) { return entry.first != Symptom::missed_infinity; });
  for (const auto& [symptom, count] : commonest_first)
    Covering{evidence, symptom, patches}.run(earlier);
  return patches;
}

}  // namespace

Hits Measurement::total() const {
  Hits sum;
  for (const Hits& hits : by_spread) sum = {sum.tried + hits.tried, sum.faulty + hits.faulty};
  return sum;
}

bool Measurement::is_solid() const {
  const auto reaches = [](const Hits& hits, double share) {
    return static_cast<double>(hits.faulty) >= share * static_cast<double>(hits.tried);
  };
  return reaches(total(), solid_share) && std::ranges::all_of(by_spread, [&](const Hits& hits) {
           return hits.faulty + 1 >= hits.tried || reaches(hits, 0.85);
         });
}

std::vector<Patch> cover_faults(Evidence& evidence, const std::vector<Patch>& earlier) {
  std::vector<Patch> patches = cover_trials(evidence, earlier);
  const auto is_uncovered = [&](const Trial& trial) {
    return trial.sample.point.form == evidence.model().form &&
           std::ranges::none_of(patches, [&](const Patch& patch) {
             return patch.symptom == trial.sample.symptom() && evidence.holds(patch.box, trial);
           });
  };
  while (evidence.call_up(is_uncovered)) patches = cover_trials(evidence, earlier);
  return patches;
}

std::optional<Box> clean_box(Evidence& evidence, const std::optional<Box>& earlier,
                             const std::vector<Box>& related) {
  constexpr int weight_of_ordinary = 16;
  if (earlier && evidence.faulty_within(*earlier).empty()) return earlier;
  for (;;) {
    Votes votes;
    for (const Trial& trial : evidence.trials()) {
      // The search asks where faults are near, which says nothing of where users ask.
      const int weight = trial.cell == nullptr ? 0 : trial.is_ordinary ? weight_of_ordinary : 1;
      votes.push_back(trial.is_faulty() ? -1 : weight);
    }
    const BoxFit fit{evidence, votes, false};
    constexpr double absolute = 1e6;
    Box by_degrees;
    for (const double strictness : {8.0, 64.0, 512.0})
      by_degrees = fit.search(by_degrees, strictness);
    std::vector<Box> choices = related;
    for (const Box& start : related) choices.push_back(fit.climb(start, absolute));
    choices.insert(choices.end(),
                   {fit.search(by_degrees, absolute), fit.search(fit.climb({}, 64), absolute)});
    Box box = std::ranges::max(choices, {}, [&](const Box& one) {
      return fit.merit(one, absolute) + (std::ranges::count(related, one) > 0 ? 0.1 : 0);
    });
    const VoteCount inside = fit.count(box);
    if (inside.unwanted > 0 || 10 * inside.wanted < fit.count({}).wanted) return std::nullopt;
    if (!evidence.call_up([&](const Trial& trial) { return evidence.holds(box, trial); }))
      return box;
  }
}

}  // namespace ellcheck::defects
