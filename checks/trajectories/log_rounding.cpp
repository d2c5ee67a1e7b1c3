// What the rounding of a log itself can do to the errors that are measured from it.

#include <algorithm>
#include <cmath>

#include "checks/trajectories/run.hpp"

namespace ellcheck::trajectory {
namespace {

/// By the time of this row, or of the first sample after it.
const StartEffect& start_effect_at(const Run& run, const Row& row) {
  const std::vector<Sample>& samples = run.measured.samples;
  const auto later = std::ranges::lower_bound(samples.begin(), samples.end() - 1, row.number, {},
                                              [](const Sample& one) { return one.row.number; });
  return run.start_effects[later - samples.begin()];
}

/// What the rounding of a row's own values can add to each error.
std::vector<double> rounding_of_values(const Run& run, const Row& row) {
  const Layout& layout = run.headings.layout;
  State rounding = run.rounding.of(row.state);
  for (const std::size_t i : layout.columns()) {
    if (layout.model().columns[i].vector == "attitude") rounding[i] *= 2;
  }
  std::vector<double> found;
  for (const Layout::Quantity& quantity : layout.quantities())
    found.push_back(layout.length_in(quantity, rounding));
  return found;
}

/// Whether some time within the doubt of the row's own brings all its errors within their limits.
bool fits_some_time(const Run& run, const Sample& sample, std::span<const double> limits) {
  const Row& row = sample.row;
  std::vector<double> allowed = rounding_of_values(run, row);
  for (std::size_t q = 0; q < allowed.size(); ++q)
    allowed[q] += limits[q] + start_effect_at(run, row).on(q);
  const auto excess = [&](const std::vector<double>& errors) {
    double greatest = 0;
    for (std::size_t q = 0; q < errors.size(); ++q) {
      if (errors[q] > allowed[q]) greatest = std::max(greatest, errors[q] / allowed[q]);
    }
    return greatest;
  };
  if (excess(sample.errors) == 0) return true;
  const auto excess_at = [&](double shift) {
    return excess(
        run.headings.layout.errors(row.state, run.exact.at({row.at.t + shift, row.at.x})));
  };
  // The excess is convex over so short a time, so a ternary search finds its least.
  constexpr int most_cuts = 80;
  double high = run.clock.doubt_at(row);
  double low = -high;
  for (int cut = 0; cut < most_cuts && high > low; ++cut) {
    const double early = excess_at(std::lerp(low, high, 0.45));
    const double late = excess_at(std::lerp(low, high, 0.55));
    if (std::min(early, late) == 0) return true;
    const double middle = std::lerp(low, high, early < late ? 0.55 : 0.45);
    (early < late ? high : low) = middle;
  }
  return false;
}

}  // namespace

void find_log_rounding(Run& run) {
  const Layout& layout = run.headings.layout;
  run.log_rounding.resize(layout.quantities().size());
  for (const Sample& sample : run.measured.samples) {
    if (std::isinf(sample.error)) continue;
    const Row& row = sample.row;
    const std::vector<double> of_values = rounding_of_values(run, row);
    std::vector<double> of_clock(of_values.size());
    if (const double doubt = run.clock.doubt_at(row); doubt > 0) {
      const double earlier = row.at.t - std::copysign(doubt, row.at.t - run.exact.origin().t0);
      of_clock = layout.errors(run.exact.at({earlier, row.at.x}), run.exact.at(row.at));
    }
    for (std::size_t q = 0; q < of_values.size(); ++q) {
      run.log_rounding[q] =
          std::max(run.log_rounding[q],
                   of_values[q] + of_clock[q] + start_effect_at(run, row).of_printing[q]);
    }
  }
}

bool is_within_rounding(const Run& run, std::span<const double> limits) {
  const auto fits = [&](const Sample& sample) { return fits_some_time(run, sample, limits); };
  const Measurement& measured = run.measured;
  return std::ranges::all_of(measured.quantities, fits, &Observed::worst) &&
         std::ranges::all_of(measured.opening, fits) && std::ranges::all_of(measured.samples, fits);
}

}  // namespace ellcheck::trajectory
