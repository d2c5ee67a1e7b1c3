#include "checks/trajectories/diagnosis/fit.hpp"

#include <cmath>

namespace ellcheck::trajectory {
namespace {

std::optional<Fitted> fit_on(const MissesAt& misses_at, double value, double scale,
                             const Legs& legs, int most_steps) {
  constexpr int most_halvings = 5;
  std::optional<Misses> misses = misses_at(value, legs);
  if (!misses) return std::nullopt;
  Fitted fitted{value};
  for (int pass = 0; pass < most_steps; ++pass) {
    const double nudge = 1e-7 * std::max(scale, std::abs(fitted.value));
    std::optional<Misses> nudged = misses_at(fitted.value + nudge, legs);
    if (!nudged) return std::nullopt;
    State& slopes = nudged->parts;
    for (std::size_t i = 0; i < slopes.size(); ++i) slopes[i] -= misses->parts[i];
    const double steepness = dot(slopes, slopes);
    if (!(steepness > 1e-28)) return std::nullopt;

    // A step that could take away only a hundredth of the squares is not worth its evaluations.
    const double lean = dot(slopes, misses->parts);
    const double squares = dot(misses->parts, misses->parts);
    fitted.resolution = nudge * std::sqrt(squares / steepness);
    if (lean * lean < 0.01 * steepness * squares) break;
    double step = -nudge * lean / steepness;
    std::optional<Misses> nearer;
    for (int i = 0; i <= most_halvings && !nearer; ++i, step /= nearer ? 1 : 2) {
      nearer = misses_at(fitted.value + step, legs);
      if (nearer && nearer->typical() >= misses->typical()) nearer.reset();
    }
    if (!nearer) break;
    fitted.value += step;
    fitted.resolution *= nearer->typical() / misses->typical();
    misses = std::move(nearer);
  }
  fitted.typical_miss = misses->typical();
  return fitted;
}

}  // namespace

std::optional<Fitted> fit(const MissesAt& misses_at, const Suspect::Unknown& unknown,
                          std::span<const Stage> stages) {
  std::optional<Fitted> fitted;
  for (const Stage& stage : stages) {
    // On a short stage the integrator's own error may have led the fit astray.
    const auto miss_at = [&](double value) {
      return misses_at(value, stage.legs).value_or(Misses{}).typical();
    };
    const bool goes_on = fitted && miss_at(fitted->value) < miss_at(unknown.guess);
    fitted = fit_on(misses_at, goes_on ? fitted->value : unknown.guess, unknown.scale, stage.legs,
                    &stage == &stages.front() ? 10 : 5);
    if (std::isfinite(stage.ceiling) && (!fitted || fitted->typical_miss > stage.ceiling))
      return std::nullopt;
  }
  return fitted;
}

}  // namespace ellcheck::trajectory
