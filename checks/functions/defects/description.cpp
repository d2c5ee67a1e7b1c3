#include "checks/functions/defects/description.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/functions/defects/harm.hpp"
#include "checks/functions/defects/picture.hpp"
#include "checks/judge/branches.hpp"
#include "checks/judge/everyday.hpp"
#include "checks/judge/explain/diagnosis.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::defects {
namespace {

/// A faulty value of a defect.
struct Located {
  const Function* function = nullptr;
  const Sample* sample = nullptr;

  [[nodiscard]] double harm() const { return harm_of(*function, *sample); }
};

/// The values in the site's place that are its own. Where two defects cross, a value may be due to
/// either, so those count only if there are no others.
std::vector<Located> own_values(const Site& site) {
  const Evidence& evidence = site.survey->evidence;
  const std::vector<Patch>& patches = site.survey->patches;
  std::set<Symptom> symptoms{site.lead().symptom};
  for (const Patch& patch : patches) {
    if (patch.fringe_of == site.patch) symptoms.insert(patch.symptom);
  }
  std::vector<Located> alone;
  std::vector<Located> shared;
  for (const Trial* value : evidence.faulty_within(site.lead().box)) {
    if (!symptoms.contains(value->sample.symptom()) ||
        value->sample.point.form != evidence.model().form)
      continue;
    const bool is_shared = std::ranges::any_of(patches, [&](const Patch& other) {
      return &other != &site.lead() && other.fringe_of != site.patch &&
             other.symptom == value->sample.symptom() && evidence.holds(other.box, *value);
    });
    (is_shared ? shared : alone).push_back({&evidence.function(), &value->sample});
  }
  return alone.empty() ? shared : alone;
}

/// Among the values that do nearly the greatest harm, one that is short to write. The first
/// functions of a family are those that the others are made from.
const Located& example_of(const std::vector<Located>& values, double greatest_harm) {
  return *std::ranges::max_element(values, {}, [&](const Located& value) {
    if (2 * value.harm() < greatest_harm) return 0.0;
    const auto length = static_cast<double>(describe(*value.function, value.sample->point).size());
    return value.harm() / (20 + length) * (value.function == values.front().function ? 3 : 1);
  });
}

std::string failure_of(const Reply& reply) {
  if (reply.malfunction)
    return printable(reply.refusal.substr(0, reply.refusal.find_first_of(":,")));
  if (!reply.refusal.empty()) return "refuses the input";
  if (std::isnan(std::abs(reply.value))) return "gives NaN";
  return std::isinf(std::abs(reply.value)) ? "gives an infinity" : "gives a finite value";
}

std::string what_of(const std::vector<Located>& values, const Sample& worst) {
  if (worst.symptom() == Symptom::spurious_value) return "gives a value that does not exist";
  std::set<std::string> failures;
  for (const Located& value : values) {
    if (value.sample->symptom() != Symptom::inaccurate)
      failures.insert(failure_of(value.sample->reply));
  }
  std::vector<std::string> parts;
  bool gives = false;
  for (const std::string& failure : failures) {
    constexpr std::string_view verb = "gives ";
    const bool gave = std::exchange(gives, failure.starts_with(verb));
    parts.push_back(gives && gave ? failure.substr(verb.size()) : failure);
  }
  if (worst.symptom() == Symptom::inaccurate) {
    const double digits = digits_lost(worst);
    parts.insert(parts.begin(), has_lost_all_digits(worst) ? "loses up to all its digits"
                                : digits < 1.5             ? "loses 1 digit"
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
std::string diagnosis_of(const std::vector<Located>& values, const Located& example) {
  if (is_on_other_branch(*example.function, *example.sample)) {
    return "this is another valid branch; branch = \"any\" in the settings accepts it";
  }
  if (example.sample->symptom() != Symptom::inaccurate) return "";
  std::multimap<double, const Sample*> by_remoteness;
  for (const auto& [function, sample] : values) {
    if (function == example.function && sample->point.form == example.sample->point.form)
      by_remoteness.emplace(remoteness(*function, sample->point), sample);
  }
  constexpr std::size_t enough = 20;
  std::vector<GivenValue> observations;
  for (const auto& [distance, sample] : by_remoteness) {
    if (observations.size() < enough) observations.push_back({sample->point, sample->reply.value});
  }
  return diagnose(*example.function, observations).value_or(Diagnosis{}).text;
}

std::string expected_of(const Function& function, const Point& point) {
  const reference::Value truth = truth_at(function, point);
  const reference::Complex nearest = Reply::of(truth.value, point.type).exact();
  if (!truth.is_settled() || !nearest.is_finite()) return to_text(truth, 17);
  if (!point.is_complex() && !truth.value.is_real()) return "no real value";
  return number_text(nearest, point.type, point.is_complex());
}

/// A wrong number before a missing one, since it tells how many digits are lost.
const Located& worst_of(const std::vector<Located>& values) {
  return *std::ranges::max_element(values, {}, [](const Located& value) {
    const Sample& sample = *value.sample;
    const bool has_lost_all =
        sample.symptom() != Symptom::inaccurate || has_lost_all_digits(sample);
    return std::tuple{sample.symptom() == Symptom::inaccurate, has_lost_all,
                      has_lost_all ? value.harm() : sample.instability};
  });
}

std::vector<std::string> inputs_of(const std::vector<Located>& values, const Located& example) {
  constexpr std::size_t most = 32;
  std::vector<Located> own = values;
  std::erase_if(own, [&](const Located& value) {
    return value.function != example.function ||
           value.sample->point.form != example.sample->point.form;
  });
  std::vector<Located> chosen = thinned(own, most - 2);
  chosen.insert(chosen.begin(), {example, worst_of(own)});
  std::vector<std::string> inputs;
  for (const Located& value : chosen) {
    const std::string input = describe(*value.function, value.sample->point);
    if (std::ranges::count(inputs, input) == 0) inputs.push_back(input);
  }
  return inputs;
}

/// What the run's own values in the site and its fringe say.
void add_site(const Site& site, std::set<std::string>& cells, Defect& defect) {
  const Survey& survey = *site.survey;
  const std::string function{survey.evidence.function().id};
  if (std::ranges::count(defect.functions, function) == 0) defect.functions.push_back(function);
  if (const Hits hits = site.lead().measured.total(); hits.tried > 0) {
    const Hits sum = defect.inside.value_or(Hits{});
    defect.inside = {sum.tried + hits.tried, sum.faulty + hits.faulty};
  }
  for (const Patch& patch : survey.patches) {
    if (&patch != &site.lead() && patch.fringe_of != site.patch) continue;
    if (patch.fringe_of)
      defect.fringe.push_back({function, survey.evidence.place_of(patch.box).condition()});
    for (const Trial* value : survey.evidence.faulty_within(patch.box)) {
      if (value->cell == nullptr || value->sample.symptom() != patch.symptom ||
          value->sample.point.form != survey.evidence.model().form)
        continue;
      cells.insert(value->cell->key.id());
      defect.varies = defect.varies || survey.varying.contains(bits_of(value->sample.point));
    }
  }
}

}  // namespace

Defect describe_defect(const std::vector<Site>& sites, const std::string& impl) {
  std::vector<Located> values;
  for (const Site& site : sites) std::ranges::copy(own_values(site), std::back_inserter(values));
  const double harm = std::ranges::max(values, {}, &Located::harm).harm();
  const Located& example = example_of(values, harm);
  const Located& worst = worst_of(values);
  const Function& function = *example.function;
  const Point& point = example.sample->point;
  const Reply& reply = example.sample->reply;
  Defect defect{
      .functions = {std::string{function.id}},
      .grade = Grade::unstable,
      .what = what_of(values, *worst.sample),
      .diagnosis = diagnosis_of(values, example),
      .input = describe(function, point),
      .got = reply.malfunction ? "no value: " + failure_of(reply) : reply_text(reply, point),
      .expected = expected_of(function, point),
      .replay = replay_command(impl, function, point),
      .occasional = sites.front().lead().is_occasional(),
      .complex = point.is_complex(),
      .inputs = inputs_of(values, example),
      .picture = picture_of(sites.front().survey->evidence, sites.front().lead().box),
      .harm = harm};
  if (worst.sample->symptom() == Symptom::inaccurate && !has_lost_all_digits(*example.sample) &&
      digits_lost(*worst.sample) >= digits_lost(*example.sample) + 1) {
    const Point& at = worst.sample->point;
    defect.worst = {std::string{worst.function->id}, describe(*worst.function, at),
                    reply_text(worst.sample->reply, at), expected_of(*worst.function, at)};
  }
  for (const auto& [of, sample] : values) {
    defect.grade = std::max(defect.grade, sample->grade);
    defect.everyday = defect.everyday || is_everyday(sample->point, sample->true_size);
  }
  std::set<std::string> cells;
  for (const Site& site : sites) add_site(site, cells, defect);
  defect.cells.assign(cells.begin(), cells.end());
  return defect;
}

}  // namespace ellcheck::defects
