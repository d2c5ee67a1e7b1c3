#include "checks/functions/defects/kinship.hpp"

#include <algorithm>
#include <functional>

#include "checks/functions/defects/harm.hpp"

namespace ellcheck::defects {
namespace {

using Trials = std::span<const Trial* const>;

/// What can be said of a fault's values, wherever they lie.
struct Character {
  double harm = 0;
  int of_run = 0;
  bool is_remote = true;  ///< Each has an argument that is 20 powers of ten from the everyday.
  bool is_faint = false;  ///< Most lose under three digits, and some are barely unstable.
};

Character character_of(const Function& function, Trials values) {
  Character character;
  std::vector<double> instabilities;
  for (const Trial* value : values) {
    character.harm = std::max(character.harm, harm_of(function, value->sample));
    character.is_remote &= remoteness(function, value->sample.point) > 20;
    character.of_run += value->cell != nullptr ? 1 : 0;
    instabilities.push_back(value->sample.instability);
  }
  std::ranges::sort(instabilities);
  character.is_faint =
      !values.empty() && instabilities[values.size() / 2] < 64 && instabilities[0] < 2;
  return character;
}

template <class Test>
std::vector<const Trial*> trials_where(const Evidence& evidence, Test test) {
  std::vector<const Trial*> found;
  for (const Trial& trial : evidence.trials()) {
    if (test(trial)) found.push_back(&trial);
  }
  return found;
}

double share_within(const Evidence& evidence, const Box& box, Trials trials) {
  const auto inside = std::ranges::count_if(
      trials, [&](const Trial* trial) { return evidence.holds(box, *trial); });
  return static_cast<double>(inside) / static_cast<double>(std::max<std::size_t>(1, trials.size()));
}

/// Whether the range goes on from where the box ends along the same quantity.
bool extends(const RankRange& range, const Box& box) {
  const auto own = std::ranges::find(box, range.quantity, &RankRange::quantity);
  return own != box.end() && own->low <= range.high + 2 && range.low <= own->high + 2 &&
         ((own->has_low() && range.low <= own->low) ||
          (own->has_high() && range.high >= own->high));
}

bool is_missing_or_inaccurate(Symptom symptom) {
  return symptom == Symptom::inaccurate || symptom == Symptom::no_value;
}

std::vector<const Trial*> values_in(const Evidence& evidence, const Patch& patch) {
  return trials_where(evidence, [&](const Trial& trial) {
    return trial.is_faulty() && trial.sample.symptom() == patch.symptom &&
           evidence.holds(patch.box, trial);
  });
}

}  // namespace

// A range matters if it keeps out half of the run's sound values, and the one that keeps out the
// most decides.
bool continues_place(const Evidence& evidence, const Patch& patch, Trials values,
                     const Patch& lead) {
  const std::vector<const Trial*> led = values_in(evidence, lead);
  if (lead.symptom != patch.symptom || lead.box.empty() ||
      character_of(evidence.function(), values).harm >
          1.5 * character_of(evidence.function(), led).harm)
    return false;
  const std::vector<const Trial*> sound = trials_where(
      evidence, [](const Trial& trial) { return trial.cell != nullptr && !trial.is_faulty(); });
  const auto width = [&](const RankRange& range) { return share_within(evidence, {range}, sound); };
  const RankRange deciding = std::ranges::min(lead.box, {}, width);
  const bool lies_along = share_within(evidence, {deciding}, values) >= 0.8;
  const std::vector<const Trial*> along = trials_where(evidence, [&](const Trial& trial) {
    return !trial.is_declined && evidence.holds({deciding}, trial);
  });
  const bool decides_alone =
      5 * std::ranges::count_if(along, &Trial::is_faulty) >= 4 * std::ssize(along);
  if (lies_along && (decides_alone || !patch.is_pure)) return true;
  // A slanting or fading edge leaves steps, which bring in no condition that the lead is blind to.
  Box steps = patch.box;
  std::erase_if(steps, [&](const RankRange& range) { return width(range) > 0.5; });
  const auto is_familiar = [&](const RankRange& range) {
    return extends(range, lead.box) || share_within(evidence, {range}, led) >= 0.5;
  };
  const auto extends_lead = [&](const RankRange& range) { return extends(range, {deciding}); };
  return (lies_along || std::ranges::any_of(steps, extends_lead)) &&
         (!patch.is_pure || std::ranges::all_of(steps, is_familiar));
}

bool continues(const Evidence& evidence, const Patch& patch, Trials values, const Patch& lead) {
  if (lead.symptom != patch.symptom) {  // one fault may give a NaN here and a wrong number there
    const bool may_be_one = patch.symptom == Symptom::missed_infinity
                                ? lead.symptom == Symptom::no_value
                                : !patch.is_pure && is_missing_or_inaccurate(patch.symptom) &&
                                      is_missing_or_inaccurate(lead.symptom);
    return may_be_one && share_within(evidence, lead.box, values) >= 0.8;
  }
  const std::vector<const Trial*> led = values_in(evidence, lead);
  const Character own = character_of(evidence.function(), values);
  const Character leading = character_of(evidence.function(), led);
  if (own.is_faint && (leading.is_faint || (!patch.is_pure && own.of_run <= 3))) return true;
  const double overlap = share_within(evidence, patch.box, led);
  if (own.is_remote && leading.is_remote && (overlap > 0 || !patch.is_pure)) return true;
  if (overlap >= solid_share && own.harm <= 1.5 * leading.harm && !patch.box.empty()) return true;
  return continues_place(evidence, patch, values, lead);
}

}  // namespace ellcheck::defects
