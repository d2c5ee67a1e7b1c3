#include "checks/trajectories/diagnosis/diagnosis.hpp"

#include <algorithm>
#include <tuple>

#include "checks/support/text.hpp"
#include "checks/trajectories/diagnosis/examination.hpp"

namespace ellcheck::trajectory {
namespace {

/// A suspect, perhaps on top of another convention.
struct Supposition {
  const Suspect* first = nullptr;
  const Suspect* second = nullptr;
};

struct Explained {
  std::optional<Finding> first;
  Cause cause;
};

Reading under(const Examination& examination, const Suspect* convention) {
  Reading reading = examination.plain();
  if (convention != nullptr) convention->allow_for(reading, 0);
  return reading;
}

std::vector<Explained> examine_all(const Examination& examination,
                                   const std::vector<Supposition>& suppositions) {
  std::vector<std::optional<Cause>> causes(suppositions.size());
#pragma omp parallel for schedule(dynamic)
  for (std::size_t i = 0; i < suppositions.size(); ++i)
    causes[i] =
        examination.examine(under(examination, suppositions[i].first), *suppositions[i].second);
  std::vector<Explained> found;
  for (std::size_t i = 0; i < causes.size(); ++i) {
    std::optional<Cause>& cause = causes[i];
    if (!cause) continue;
    const Suspect* first = suppositions[i].first;
    // Two mistakes must fit ten times as well as one.
    if (first != nullptr) cause->misfit *= 10;
    found.push_back({first == nullptr ? std::nullopt : first->finding(0), std::move(*cause)});
  }
  return found;
}

std::vector<Supposition> pairs_of(const Examination& examination,
                                  const std::vector<Suspect>& conventions,
                                  const std::vector<Suspect>& numbers) {
  const auto name_of = [](const Suspect& one) { return one.finding(0).value_or(Finding{}).name; };
  std::vector<Supposition> pairs;
  for (auto first = conventions.begin(); first != conventions.end(); ++first) {
    for (auto second = first + 1; second != conventions.end(); ++second) {
      if (name_of(*first) != name_of(*second)) pairs.push_back({&*first, &*second});
    }
    const bool is_promising = examination.is_promising(under(examination, &*first));
    for (const Suspect& number : numbers) {
      if (is_promising || (number.unknown && number.unknown->is_default))
        pairs.push_back({&*first, &number});
    }
  }
  return pairs;
}

/// Among causes that fit about as well: a known mistake, then the roundest parameter, then the
/// rest. Reading a table as degrees makes any motion nearly linear, so that must fit twice as well.
auto plainness_of(const Explained& one) {
  const std::string& name = one.cause.finding.name;
  const bool is_value = name == "parameter" || name == "start";
  const bool is_known = one.cause.digits == 0 || one.cause.finding.is_usual ||
                        name == "default-gravity" || name == "gravity-sign";
  return std::tuple{one.first.has_value(),
                    is_known   ? 0
                    : is_value ? 1
                               : 2,
                    is_value ? one.cause.digits : 0,
                    one.cause.misfit * (name == "degrees" ? 2 : 1)};
}

Diagnosis best_of(std::vector<Explained> found) {
  if (found.empty()) return {};
  const auto misfit_of = [](const Explained& one) { return one.cause.misfit; };
  const double least = misfit_of(std::ranges::min(found, {}, misfit_of));
  std::erase_if(found, [&](const Explained& one) {
    return one.cause.misfit > (one.cause.digits == 0 ? 2 : 1.3) * least;
  });
  std::ranges::stable_sort(found, {}, plainness_of);
  const Explained& best = found.front();
  Finding finding = best.cause.finding;
  // Only g/L shows in a pendulum's angle, so either may be the one.
  for (const Explained& other : std::span{found}.subspan(1)) {
    if (finding.name != "parameter" || other.cause.finding.name != finding.name) continue;
    for (const auto& [name, value] : other.cause.finding.fitted) {
      if (finding.fitted.emplace(name, value).second)
        finding.explanation += (finding.fitted.size() == 2 ? ", or just as well " : " or ") + name +
                               " = " + format_exactly(value);
    }
  }
  Diagnosis diagnosis{{finding}, best.cause.error_left};
  if (best.first) diagnosis.findings.insert(diagnosis.findings.begin(), *best.first);
  const auto mimicry_of = [](const Explained& one) { return one.cause.mimicry; };
  const Cause::Mimicry mimicry = mimicry_of(std::ranges::min(found, {}, mimicry_of));
  if (mimicry == Cause::Mimicry::excluded) return diagnosis;
  return {.guess = mimicry == Cause::Mimicry::possible ? diagnosis.text() : ""};
}

}  // namespace

std::string Diagnosis::text() const {
  std::vector<std::string> parts;
  parts.reserve(findings.size());
  for (const Finding& finding : findings) parts.push_back(finding.explanation);
  return join(parts, "; and ");
}

Diagnosis diagnose(const Patient& patient) {
  if (patient.rows.size() < 3) return {};
  const Examination examination{patient};
  if (!examination.is_possible()) return {};
  const std::vector<Suspect> conventions = other_conventions(patient);
  const std::vector<Suspect> numbers = other_numbers(patient);
  std::vector<Supposition> singles;
  for (const auto* suspects : {&conventions, &numbers}) {
    for (const Suspect& suspect : *suspects) singles.push_back({nullptr, &suspect});
  }
  std::vector<Explained> found = examine_all(examination, singles);
  for (Explained& pair : examine_all(examination, pairs_of(examination, conventions, numbers)))
    found.push_back(std::move(pair));
  return best_of(std::move(found));
}

}  // namespace ellcheck::trajectory
