// How the exact motion answers a change in each number from which it starts.

#include <algorithm>
#include <cmath>

#include "checks/support/errors.hpp"
#include "checks/trajectories/run.hpp"

namespace ellcheck::trajectory {
namespace {

/// A column of the first row, or a value that is given by name.
struct StartValue {
  std::optional<std::size_t> column;
  std::string name;
  double value = 0;
  double swing = 0;     ///< Of such values in the run.
  double printing = 0;  ///< How far the log may have rounded it.
};

/// For each sample, the greatest distance so far in each quantity.
using Distances = std::vector<std::vector<double>>;

/// A system whose start is fixed has its parameters in their place.
std::vector<StartValue> start_values(const Run& run) {
  const Layout& layout = run.headings.layout;
  const std::vector<Setting>& settings = layout.model().settings;
  const State& first = run.measured.opening.front().row.state;
  std::vector<StartValue> values;
  for (const std::size_t i : layout.columns()) {
    if (run.exact.origin().from_row.empty()) break;
    values.push_back(
        {i, "", first[i], run.scales.swings[i], run.rounding.state[i].of_start(first[i])});
  }
  const bool has_start = std::ranges::any_of(settings, &Setting::of_start);
  for (const Setting& setting : settings) {
    const auto given = run.given.find(setting.name);
    if (given == run.given.end() || setting.of_start != has_start) continue;
    const auto column = layout.find(setting.column);
    values.push_back({{}, setting.name, given->second, column ? run.scales.swings[*column] : 0});
  }
  for (StartValue& one : values) {
    if (one.swing == 0) one.swing = one.value == 0 ? 1 : std::abs(one.value);
  }
  return values;
}

/// The greatest of some errors, one for each quantity.
double in_swings(const Run& run, const std::vector<double>& errors) {
  double greatest = 0;
  for (std::size_t q = 0; q < errors.size(); ++q)
    greatest = std::max(greatest, errors[q] / run.swing_of(q));
  return greatest;
}

class Neighbours {
 public:
  explicit Neighbours(const Run& run) : run_{&run} {
    // An integration in doubles has errors of its own, most of which its neighbours share.
    const std::optional<ExactMotion> rough =
        rough_motion(run.headings.layout, run.given, run.measured.opening.front().row);
    for (const Sample& sample : run.measured.samples)
      states_.push_back((rough ? *rough : run.exact).at(sample.row.at));
  }

  /// Of the two motions whose start differs by +-change in one value.
  [[nodiscard]] Distances distances(const StartValue& value, double change) const {
    const Layout& layout = run_->headings.layout;
    Distances greatest(states_.size(), std::vector<double>(layout.quantities().size()));
    for (const double signed_change : {-change, change}) {
      MotionValues given = run_->given;
      Row first = run_->measured.opening.front().row;
      (value.column ? first.state[*value.column] : given[value.name]) += signed_change;
      const std::optional<ExactMotion> neighbour = rough_motion(layout, given, first);
      if (!neighbour || neighbour->origin().values == run_->exact.origin().values) continue;
      for (std::size_t i = 0; i < states_.size(); ++i) {
        const std::vector<double> apart =
            layout.errors(neighbour->at(run_->measured.samples[i].row.at), states_[i]);
        for (std::size_t q = 0; q < apart.size(); ++q) {
          greatest[i][q] = std::max({greatest[i][q], i == 0 ? 0 : greatest[i - 1][q],
                                     std::isfinite(apart[q]) ? apart[q] : 0});
        }
      }
    }
    return greatest;
  }

  /// Whether they are still in proportion to the change that made them.
  [[nodiscard]] bool are_small(const Distances& distances) const {
    return in_swings(*run_, distances.back()) <= 1e-3;
  }

 private:
  const Run* run_;
  std::vector<State> states_;
};

struct Response {
  std::vector<double> magnifications;  ///< For each sample.
  Distances of_doubles;
  Distances of_printing;
};

Response response_to(const StartValue& value, const Run& run, const Neighbours& neighbours) {
  Response response;
  Distances distances;
  double change = 0;
  // The change must be far above the rounding of the results, yet its effect must stay small.
  for (const double share : {0x1p-30, 0x1p-40, 0x1p-50}) {
    change = share * std::max(value.swing, std::abs(value.value));
    distances = neighbours.distances(value, change);
    response.magnifications.resize(distances.size(), 1);
    for (std::size_t i = 0; i < distances.size(); ++i) {
      response.magnifications[i] =
          std::max(response.magnifications[i], in_swings(run, distances[i]) * value.swing / change);
    }
    if (neighbours.are_small(distances)) break;
  }
  const auto effect_of = [&](double rounding) {
    Distances scaled = distances;
    for (std::vector<double>& sample : scaled) {
      for (double& distance : sample) distance *= rounding / change;
    }
    const bool is_linear = neighbours.are_small(distances) && neighbours.are_small(scaled);
    return is_linear || rounding == 0 ? scaled : neighbours.distances(value, rounding);
  };
  response.of_doubles = effect_of(0x1p-52 * std::abs(value.value));
  response.of_printing = effect_of(value.printing);
  return response;
}

}  // namespace

void find_sensitivity(Run& run) {
  const std::vector<StartValue> values = start_values(run);
  const Neighbours neighbours{run};
  std::vector<Response> responses(values.size());
#pragma omp parallel for schedule(dynamic)
  for (std::size_t i = 0; i < values.size(); ++i) {
    try {
      responses[i] = response_to(values[i], run, neighbours);
    } catch (const InputError&) {
      // The run ends too far out for a neighbour to be resolved. It then excuses nothing.
    }
  }

  const std::vector<Sample>& samples = run.measured.samples;
  const std::vector<double> none(run.measured.quantities.size());
  run.start_effects.assign(samples.size(), {none, none});
  std::vector<double> magnifications(samples.size(), 1);
  for (const Response& response : responses) {
    for (std::size_t i = 0; i < response.of_printing.size(); ++i) {
      magnifications[i] = std::max(magnifications[i], response.magnifications[i]);
      for (std::size_t q = 0; q < none.size(); ++q) {
        run.start_effects[i].of_doubles[q] += response.of_doubles[i][q];
        run.start_effects[i].of_printing[q] += response.of_printing[i][q];
      }
    }
  }
  Sensitivity& found = run.record.sensitivity = {magnifications.back()};
  for (std::size_t q = 0; q < none.size(); ++q)
    found.from_rounding = std::max(found.from_rounding, run.start_effects.back().on(q));
  for (std::size_t i = 0; i < samples.size(); ++i)
    run.backward_error =
        std::max(run.backward_error, in_swings(run, samples[i].errors) / magnifications[i]);
  found.backward_error = run.backward_error * run.swing_of(run.measured.worst.quantity);
}

}  // namespace ellcheck::trajectory
