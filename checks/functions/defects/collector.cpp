#include "checks/functions/defects/collector.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "checks/functions/defects/harm.hpp"
#include "checks/functions/defects/probes.hpp"

namespace ellcheck::defects {
namespace {

/// A value that is stable only thanks to its condition could hide a fault, so it shows no absence.
bool is_accurate(const Sample& sample, Ulps error) {
  return error.value <= stable_ulps && std::isfinite(sample.true_size) &&
         sample.reply.refusal.empty() && !std::isnan(sample.reply.value.real());
}

// The places in Faults::extremes.
constexpr std::size_t most_harmful = 0;
constexpr std::size_t least_stable = 1;
constexpr std::size_t first_argument_place = 2;
constexpr std::size_t places_per_argument = 4;

}  // namespace

void Collector::keep_extremes(const Sample& sample, std::vector<Sample>& extremes) const {
  const std::size_t arguments = function_->arguments.size();
  if (extremes.empty()) {
    extremes.assign(first_argument_place + places_per_argument * arguments, sample);
  }
  if (harm_of(*function_, sample) > harm_of(*function_, extremes[most_harmful])) {
    extremes[most_harmful] = sample;
  }
  if (sample.instability > extremes[least_stable].instability) {
    extremes[least_stable] = sample;
  }
  for (std::size_t i = 0; i < arguments; ++i) {
    const double x = sample.point.arguments.at(i);
    Sample* places = &extremes[first_argument_place + places_per_argument * i];
    if (x < places[0].point.arguments[i]) places[0] = sample;
    if (x > places[1].point.arguments[i]) places[1] = sample;
    if (std::fabs(x) < std::fabs(places[2].point.arguments[i])) places[2] = sample;
    if (std::fabs(x) > std::fabs(places[3].point.arguments[i])) places[3] = sample;
  }
}

void Collector::add(const Sample& sample, Ulps error) {
  if (is_sound(sample.grade)) {
    if (is_accurate(sample, error)) accurate_.offer(sample);
    return;
  }
  Faults& faults = faults_[sample.symptom()];
  faults.spread.offer(sample);
  faults.grade = std::max(faults.grade, sample.grade);
  keep_extremes(sample, faults.extremes);
}

std::vector<Point> Collector::probes(std::size_t most) const {
  std::vector<Point> simple;
  std::vector<Point> beyond;
  const auto append = [](std::vector<Point>& list, const std::vector<Point>& more) {
    list.insert(list.end(), more.begin(), more.end());
  };
  if (faults_.contains(Symptom::malfunction)) return {};
  for (const auto& [symptom, faults] : faults_) {
    append(simple, simpler_points(*function_, faults.extremes[most_harmful].point));
    for (std::size_t i = 0; i < function_->arguments.size(); ++i) {
      const Sample* places = &faults.extremes[first_argument_place + places_per_argument * i];
      append(beyond, points_beyond(places[2].point, i, Towards::zero));
      append(beyond, points_beyond(places[3].point, i, Towards::infinity));
    }
  }
  std::vector<Point> points = thinned(simple, most / 2);
  append(points, thinned(beyond, most - points.size()));
  return points;
}

void Collector::add_probe(const Sample& sample, Ulps error) {
  const auto known = faults_.find(sample.symptom());
  if (is_sound(sample.grade) ? is_accurate(sample, error)
                             : known != faults_.end() && sample.grade <= known->second.grade) {
    probes_.push_back(sample);
  }
}

CellSamples Collector::finish(std::string impl) const {
  CellSamples samples{.impl = std::move(impl)};
  const auto add_once = [&](const Sample& sample) {
    UnsoundSample stored = packed(*function_, sample);
    const auto is_same = [&](const UnsoundSample& other) { return other.input == stored.input; };
    if (std::none_of(samples.unsound.begin(), samples.unsound.end(), is_same)) {
      samples.unsound.push_back(std::move(stored));
    }
  };
  for (const auto& [symptom, faults] : faults_) {
    for (const Sample& sample : faults.spread.items()) {
      samples.unsound.push_back(packed(*function_, sample));
    }
    for (const Sample& sample : faults.extremes) add_once(sample);
  }
  for (const Sample& probe : probes_) {
    is_sound(probe.grade) ? append_packed(*function_, probe, samples.accurate_probes)
                          : add_once(probe);
  }
  // Accurate values say the most where they lie among faulty ones.
  for (const Sample& sample : thinned(accurate_.items(), faults_.empty() ? 32 : 128)) {
    append_packed(*function_, sample, samples.accurate);
  }
  return samples;
}

}  // namespace ellcheck::defects
