#include "checks/functions/defects/description.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/functions/defects/harm.hpp"
#include "checks/judge/branches.hpp"
#include "checks/judge/explain/diagnosis.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::defects {
namespace {

double harm_at(const Located& value) { return harm_of(*value.function, value.sample); }

/// The first function with nearly as many values as any. The first of a family are those that the
/// others are made from.
const Function* source_of(const Group& group) {
  std::map<const Function*, std::size_t> counts;
  std::size_t most = 0;
  for (const Located* value : group.values) most = std::max(most, ++counts[value->function]);
  return std::find_if(counts.begin(), counts.end(),
                      [&](const auto& entry) { return 3 * entry.second >= 2 * most; })
      ->first;
}

/// Among the values that do nearly the greatest harm, one that is short to write.
const Located& example_of(const Group& group) {
  const Function* source = source_of(group);
  const double greatest = harm_of(group);
  const Located* best = nullptr;
  double best_merit = -1;
  for (const Located* value : group.values) {
    const double harm = harm_at(*value);
    if (2 * harm < greatest) continue;
    const auto length = static_cast<double>(describe(*value->function, value->sample.point).size());
    const double merit = harm / (20 + length) * (value->function == source ? 3 : 1);
    if (merit > best_merit) {
      best_merit = merit;
      best = value;
    }
  }
  return best != nullptr ? *best : *group.values.front();
}

std::string failure_of(const Reply& reply) {
  if (reply.malfunction)
    return printable(reply.refusal.substr(0, reply.refusal.find_first_of(":,")));
  if (!reply.refusal.empty()) return "refuses the input";
  if (std::isnan(std::abs(reply.value))) return "gives NaN";
  return std::isinf(std::abs(reply.value)) ? "gives an infinity" : "gives a finite value";
}

std::string what_of(const Group& group) {
  if (group.symptom == Symptom::spurious_value) return "gives a value that does not exist";
  std::set<std::string> failures;
  double digits = 0;
  for (const Located* value : group.values) {
    if (value->sample.symptom() == Symptom::inaccurate) {
      digits = std::max(digits, digits_lost(value->sample));
    } else {
      failures.insert(failure_of(value->sample.reply));
    }
  }
  std::vector<std::string> parts(failures.begin(), failures.end());
  if (digits > 0) {
    const bool is_total = digits > digits_of(group.values.front()->sample.point.type) - 2.5;
    parts.insert(parts.begin(), is_total       ? "loses up to all its digits"
                                : digits < 1.5 ? "loses 1 digit"
                                               : fmt::format("loses up to {:.0f} digits", digits));
  }
  return join(parts, " or ");
}

bool is_on_other_branch(const Function& function, const Sample& sample) {
  return has_branches(function) &&
         other_branch(function, exact_arguments(function, sample.point), sample.reply.exact(),
                      truth_at(function, sample.point));
}

/// Tries the usual mistakes on the least remote values like the example.
std::string diagnosis_of(const Group& group, const Located& example) {
  if (is_on_other_branch(*example.function, example.sample)) {
    return "this is another valid branch; branch = \"any\" in the settings accepts it";
  }
  if (example.sample.symptom() != Symptom::inaccurate) return "";
  std::multimap<double, const Sample*> by_remoteness;
  for (const Located* value : group.values) {
    const Point& point = value->sample.point;
    if (value->function == example.function && point.form == example.sample.point.form) {
      by_remoteness.emplace(remoteness(*value->function, point), &value->sample);
    }
  }
  constexpr std::size_t enough = 20;
  std::vector<GivenValue> observations;
  for (const auto& [distance, sample] : by_remoteness) {
    if (observations.size() < enough) observations.push_back({sample->point, sample->reply.value});
  }
  return diagnose(*example.function, observations).value_or(Diagnosis{}).text;
}

std::string expected_of(const Located& example) {
  const reference::Value truth = truth_at(*example.function, example.sample.point);
  const Point& point = example.sample.point;
  const reference::Complex nearest = Reply::of(truth.value, point.type).exact();
  if (!truth.is_settled() || !nearest.is_finite()) return to_text(truth, 17);
  if (!point.is_complex() && !truth.value.is_real()) return "no real value";
  return number_text(nearest, point.type, point.is_complex());
}

}  // namespace

double harm_of(const Group& group) {
  double greatest = 0;
  for (const Located* value : group.values) greatest = std::max(greatest, harm_at(*value));
  return greatest;
}

Defect describe_defect(const Group& group, const std::string& impl) {
  const Located& example = example_of(group);
  const Point& point = example.sample.point;
  Defect defect{.functions = {std::string{example.function->id}},
                .grade = Grade::unstable,
                .what = what_of(group),
                .diagnosis = diagnosis_of(group, example),
                .input = describe(*example.function, point),
                .got = reply_text(example.sample.reply, point),
                .expected = expected_of(example),
                .replay = replay_command(impl, *example.function, point)};
  if (example.sample.reply.malfunction)
    defect.got = "no value: " + failure_of(example.sample.reply);
  for (const Function* function : group.functions) {
    if (function != example.function) defect.functions.emplace_back(function->id);
  }
  std::set<std::string> cells;
  for (const Located* value : group.values) {
    defect.grade = std::max(defect.grade, value->sample.grade);
    cells.insert(value->cell->id());
  }
  defect.cells.assign(cells.begin(), cells.end());
  return defect;
}

}  // namespace ellcheck::defects
