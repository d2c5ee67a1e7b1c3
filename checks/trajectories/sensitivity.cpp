#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "checks/trajectories/run.hpp"

namespace ellcheck::trajectory {
namespace {

/// The values of the starting state, or all parameters of a system whose start is fixed.
MotionValues varied_values(const MotionStart& start) {
  MotionValues values = start.values;
  std::erase_if(values, [&](const auto& value) {
    return column_started_by(*start.system, value.first).empty();
  });
  return values.empty() ? start.values : values;
}

class Neighbours {
 public:
  Neighbours(const Layout& layout, const ExactMotion& exact, std::span<const Sample> samples)
      : layout_{&layout}, origin_{&exact.origin()}, samples_{samples} {
    for (const Sample& sample : samples) states_.push_back(exact.at(sample.row.at));
  }

  /// For each sample, the greatest distance so far of the two motions whose start differs by
  /// +-change in one value.
  [[nodiscard]] std::vector<double> distances(const std::string& name, double change) const {
    std::vector<double> greatest(samples_.size());
    for (const double signed_change : {-change, change}) {
      Origin origin = *origin_;
      origin.start.values[name] += signed_change;
      try {
        const ExactMotion neighbour{*layout_, origin};
        double so_far = 0;
        for (std::size_t i = 0; i < samples_.size(); ++i) {
          const double distance = layout_->error(neighbour.at(samples_[i].row.at), states_[i]);
          if (std::isfinite(distance)) so_far = std::max(so_far, distance);
          greatest[i] = std::max(greatest[i], so_far);
        }
      } catch (const std::invalid_argument&) {
        // No motion starts on that side.
      }
    }
    return greatest;
  }

 private:
  const Layout* layout_;
  const Origin* origin_;
  std::span<const Sample> samples_;
  std::vector<State> states_;
};

}  // namespace

void find_sensitivity(Run& run) {
  const std::vector<Sample>& samples = run.measured.samples;
  const Neighbours neighbours{run.headings.layout, run.exact, samples};
  const MotionValues values = varied_values(run.exact.origin().start);
  const std::vector<std::string>& from_row = run.exact.origin().from_row;
  double scale = 0;
  for (const auto& entry : values) scale = std::max(scale, std::abs(entry.second));
  if (scale == 0) scale = 1;

  run.from_rounding.resize(samples.size());
  std::vector<double> magnifications(samples.size(), 1);
  for (const auto& [name, value] : values) {
    // The change must be far above the rounding of the results, yet its effect must stay small.
    for (const double share : {0x1p-30, 0x1p-40, 0x1p-50}) {
      const std::vector<double> distances = neighbours.distances(name, share * scale);
      for (std::size_t i = 0; i < samples.size(); ++i) {
        magnifications[i] = std::max(magnifications[i], distances[i] / (share * scale));
      }
      if (distances.back() < 1e-3 * scale) break;
    }
    const bool printed = std::count(from_row.begin(), from_row.end(), name) > 0;
    const double rounding =
        std::max(0x1p-52 * std::abs(value), printed ? run.printing.start_rounding : 0);
    if (rounding == 0) continue;
    const std::vector<double> distances = neighbours.distances(name, rounding);
    for (std::size_t i = 0; i < samples.size(); ++i) {
      run.from_rounding[i] = std::max(run.from_rounding[i], distances[i]);
    }
  }
  Sensitivity& found = run.record.sensitivity = {magnifications.back(), run.from_rounding.back()};
  for (std::size_t i = 0; i < samples.size(); ++i) {
    found.backward_error = std::max(found.backward_error, samples[i].error / magnifications[i]);
  }
}

}  // namespace ellcheck::trajectory
