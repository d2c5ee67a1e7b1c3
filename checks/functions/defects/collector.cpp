#include "checks/functions/defects/collector.hpp"

#include <algorithm>
#include <cmath>

namespace ellcheck::defects {
namespace {

constexpr std::size_t points_for_edges = 1024;
constexpr std::size_t most_slices = 256;
constexpr std::size_t most_kept_whole = 1000;
constexpr std::size_t most_waiting = 4096;

}  // namespace

void Collector::add(const Sample& sample) {
  if (first_points_.size() < points_for_edges) first_points_.push_back(sample.point);
  if (is_sound(sample.grade)) return sound_.offer(sample);
  std::vector<Sample>& faulty = faulty_[sample.symptom()];
  faulty.push_back(sample);
  if (faulty.size() == most_waiting) faulty = worst_of_slices(faulty);
}

std::vector<Sample> Collector::worst_of_slices(const std::vector<Sample>& faulty) const {
  // Values with no right digit are all alike, so varying garbage does not change the choice.
  const auto badness = [&](std::size_t i) {
    return faulty[i].lost ? INFINITY : faulty[i].instability;
  };
  std::vector<bool> kept(faulty.size());
  for (std::size_t axis = 0; axis < 2 * function_->arguments.size(); ++axis) {
    const auto coordinate = [axis](const Point& point) {
      const double x = axis % 2 == 0 ? point.at(axis / 2).real() : point.at(axis / 2).imag();
      return std::isnan(x) ? INFINITY : x;
    };
    std::vector<double> edges(first_points_.size());
    std::ranges::transform(first_points_, edges.begin(), coordinate);
    std::ranges::sort(edges);
    std::map<std::size_t, std::size_t> worst;
    for (std::size_t i = 0; i < faulty.size(); ++i) {
      const auto rank = static_cast<std::size_t>(
          std::ranges::lower_bound(edges, coordinate(faulty[i].point)) - edges.begin());
      std::size_t& holder = worst.try_emplace(rank * most_slices / edges.size(), i).first->second;
      if (badness(i) > badness(holder)) holder = i;
    }
    for (const auto& [slice, i] : worst) kept[i] = true;
  }
  std::vector<Sample> chosen;
  for (std::size_t i = 0; i < faulty.size(); ++i) {
    if (kept[i]) chosen.push_back(faulty[i]);
  }
  return chosen;
}

void Collector::finish(std::string impl, Cell& cell) const {
  CellSamples samples{.impl = std::move(impl)};
  for (const auto& [symptom, all] : faulty_) {
    for (const Sample& sample : all.size() <= most_kept_whole ? all : worst_of_slices(all)) {
      samples.unsound.push_back(packed(*function_, sample));
      cell.unsound.push_back({sample.instability, describe(*function_, sample.point), sample.lost});
    }
  }
  // Sound values say the most where they lie among faulty ones.
  for (const Sample& sample : thinned(sound_.items(), faulty_.empty() ? 32 : 128))
    append_packed(*function_, sample, samples.accurate);
  cell.grading.value().samples = std::move(samples);
}

}  // namespace ellcheck::defects
