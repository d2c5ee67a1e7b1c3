#include "checks/trajectories/diagnosis/examination.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "checks/catalogue/number.hpp"
#include "checks/judge/explain/explanation.hpp"

namespace ellcheck::trajectory {
namespace {

/// A row is explained if so much of its error is left.
constexpr double share_left = 0.1;

double greatest_of(const Misses& misses) {
  return misses.so_far.empty() ? 0 : std::ranges::max(misses.so_far);
}

/// Over a whole run the error of a mistake grows, while a method of first order has most of its own
/// from the start. So there a row's error need only be halved, if little of the greatest is left.
bool leaves_little(const Misses& before, const Misses& after, bool is_whole_run) {
  const double greatest = greatest_of(before);
  // The first rows have too little error to tell.
  const double slight = greatest / 20;
  std::vector<bool> wrong;
  wrong.reserve(before.so_far.size());
  for (const double miss : before.so_far) wrong.push_back(miss > slight);
  const Hypothesis hypothesis{.fit = [&](std::size_t i) {
    const double miss = std::max(before.so_far[i], slight);
    const double allowed =
        is_whole_run ? std::clamp(miss / 2, slight, share_left * greatest) : share_left * miss;
    return Fit{after.so_far[i] <= allowed, allowed / miss};
  }};
  return explain({&hypothesis, 1}, wrong).has_value();
}

double to_digits(double value, int digits) {
  return read_real(fmt::format("{:.{}e}", value, digits - 1)).value_or(WrittenReal{}).value;
}

}  // namespace

Examination::Examination(const Patient& patient)
    : patient_{&patient}, plain_{patient.given, patient.rows}, course_{*patient.layout, plain_} {
  const auto on = [&](const Legs& legs) {
    return misses_of(*patient.layout, plain_, legs).value_or(Misses{});
  };
  on_whole_ = on(course_.whole);
  const Legs& legs = course_.short_legs;
  on_short_legs_ = on(legs);
  const auto stage = [&](const Legs& part, double share) {
    return Stage{part, share * on(part).typical()};
  };
  // What grows with the time need not show in the first radians.
  for (const Legs& part : course_.stages) stages_of_whole_.push_back({part});
  stages_of_whole_.back() = stage(course_.stages.back(), 0.5);
  stages_of_legs_ = {stage(course_.stages.front(), 0.9),
                     stage({legs.begin(), legs.begin() + (std::ssize(legs) + 1) / 2}, 0.5)};
}

bool Examination::is_possible() const {
  return !on_short_legs_.so_far.empty() &&
         std::max(greatest_of(on_whole_), greatest_of(on_short_legs_)) > 1e-10;
}

bool Examination::is_promising(const Reading& reading) const {
  const auto misses = misses_of(*patient_->layout, reading, course_.short_legs);
  return misses && misses->typical() < 0.7 * on_short_legs_.typical();
}

const Legs& Examination::legs_of(Scope scope) const {
  return scope == Scope::whole_run ? course_.whole : course_.short_legs;
}

bool Examination::explains(const MissesAt& misses_at, double value, Scope scope) const {
  const Misses& before = scope == Scope::whole_run ? on_whole_ : on_short_legs_;
  // One short leg says nothing of the later rows.
  if (before.so_far.empty() || (scope == Scope::short_legs && course_.short_legs.size() < 2))
    return false;
  const std::optional<Misses> after = misses_at(value, legs_of(scope));
  return after && leaves_little(before, *after, scope == Scope::whole_run);
}

Cause Examination::cause_from(const MissesAt& misses_at, double value, Scope scope,
                              Finding finding) const {
  constexpr double rounding = 1e-12;
  const std::optional<Misses> on_whole = misses_at(value, course_.whole);
  const std::optional<Misses> on_legs = misses_at(value, course_.short_legs);
  const double of_whole = on_whole ? on_whole->typical() : 1;
  const double of_legs = on_legs ? on_legs->typical() : of_whole;
  return {.finding = std::move(finding),
          .misfit = std::sqrt((of_whole + rounding) * (of_legs + rounding)),
          .error_left = scope == Scope::whole_run && on_whole ? on_whole->greatest_error : NAN};
}

std::optional<Cause> Examination::examine(const Reading& base, const Suspect& suspect) const {
  const MissesAt misses_at = [&](double value, const Legs& legs) {
    Reading reading = base;
    suspect.allow_for(reading, value);
    return misses_of(*patient_->layout, reading, legs);
  };
  if (!suspect.unknown) return examine_convention(misses_at, suspect);
  constexpr std::size_t least_rows = 6;
  if (plain_.rows.size() < least_rows) return std::nullopt;
  const auto cause = examine_number(misses_at, suspect, *suspect.unknown, Scope::whole_run);
  return cause ? cause : examine_number(misses_at, suspect, *suspect.unknown, Scope::short_legs);
}

std::optional<Cause> Examination::examine_convention(const MissesAt& misses_at,
                                                     const Suspect& suspect) const {
  // Most are refuted by the first leg, which is cheap.
  const std::optional<Misses> first = misses_at(0, {course_.short_legs.front()});
  if (!first || greatest_of(*first) > greatest_of(on_short_legs_) / 2) return std::nullopt;
  for (const Scope scope : {Scope::whole_run, Scope::short_legs}) {
    if (explains(misses_at, 0, scope))
      return cause_from(misses_at, 0, scope, suspect.finding(0).value_or(Finding{}));
  }
  return std::nullopt;
}

/// Whether the error on short legs is more than a method of this order makes with the run's step.
bool Examination::is_beyond_order(int order) const {
  return greatest_of(on_short_legs_) > std::pow(2 * patient_->step / course_.time_scale, order);
}

/// A method's own error can mimic another parameter over a long run, by the phase that it gains.
/// Over a radian or two it mostly leaves as much as it mimics. But on a circle it may leave little,
/// and in a single column nothing: Euler's method for x' = -k x is exact for another k.
/// `luck` is the chance that a value which nobody chose is so near to one so round.
Cause::Mimicry Examination::mimicry_of(const Misses& left, double luck, bool is_usual) const {
  using enum Cause::Mimicry;
  const double share = left.typical() / on_short_legs_.typical();
  const bool has_several = patient_->layout->columns().size() > 1;
  const bool is_too_much =
      is_beyond_order(1) || (has_several && (share < 0.01 || (share < 0.1 && is_beyond_order(2))));
  const bool is_round = luck < (has_several && is_beyond_order(2) ? 0.15 : 0.005);
  if (share <= 0.35 && (is_round || is_too_much || is_usual)) return excluded;
  return is_usual || (share <= 0.9 && is_beyond_order(2)) ? possible : likely;
}

std::optional<Cause> Examination::examine_number(const MissesAt& misses_at, const Suspect& suspect,
                                                 const Suspect::Unknown& unknown,
                                                 Scope scope) const {
  const Legs& legs = course_.short_legs;
  if (scope == Scope::short_legs ? legs.size() < 2 : on_whole_.so_far.empty()) return std::nullopt;
  const std::optional<Fitted> fitted =
      fit(misses_at, unknown, scope == Scope::whole_run ? stages_of_whole_ : stages_of_legs_);
  if (!fitted || !explains(misses_at, fitted->value, scope)) return std::nullopt;

  // The fit takes in whatever of the integrator's error is like it, so its last digits are noise.
  const double doubt = std::clamp(std::abs(fitted->value - unknown.guess) / 100,
                                  2 * fitted->resolution, 50 * fitted->resolution) +
                       1e-12 * std::abs(fitted->value);
  for (int digits = 1; digits <= 13; ++digits) {
    const double value = to_digits(fitted->value, digits);
    if (std::abs(value - fitted->value) > doubt || !explains(misses_at, value, scope)) continue;
    const std::optional<Misses> left = misses_at(value, legs);
    const double luck =
        2 * std::max(std::abs(value - fitted->value), fitted->resolution) /
        std::min(std::abs(value) * std::pow(10.0, 0.5 - digits), std::abs(value - unknown.guess));
    std::optional<Finding> finding = suspect.finding(value);
    if (!finding || !left ||
        (unknown.shows_at_once && left->so_far[0] >= share_left * on_short_legs_.so_far[0]))
      return std::nullopt;
    Cause cause = cause_from(misses_at, fitted->value, scope, std::move(*finding));
    if (!unknown.shows_at_once) cause.mimicry = mimicry_of(*left, luck, cause.finding.is_usual);
    cause.digits = digits;
    if (const auto rest = misses_at(value, course_.whole); rest && scope == Scope::whole_run)
      cause.error_left = rest->greatest_error;
    return cause;
  }
  return std::nullopt;
}

}  // namespace ellcheck::trajectory
