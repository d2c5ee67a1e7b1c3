#include "checks/lattices/identify/identify.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "checks/lattices/identify/clues.hpp"
#include "checks/lattices/identify/given_lattice.hpp"
#include "checks/lattices/identify/open_choices.hpp"
#include "checks/lattices/identify/proposals.hpp"
#include "checks/support/errors.hpp"

namespace ellcheck {
namespace identification {
namespace {

using Triple = std::array<std::optional<Clue>, 3>;

std::ptrdiff_t count_of(const Triple& clues) {
  return std::ranges::count_if(clues, [](const auto& clue) { return clue.has_value(); });
}

/// The pattern with w1..w3 read in this way. Empty if the reading does not apply.
std::optional<Pattern> reread(Pattern pattern, const Convention& convention, PeriodReading reading,
                              const Triple& given) {
  if (reading == PeriodReading::half_periods) return pattern;
  if (count_of(given) == 0) return std::nullopt;
  if (reading == PeriodReading::full_periods) {
    for (std::complex<double>& multiples : pattern.half_periods) multiples *= 2;
    return pattern;
  }
  if (reading == PeriodReading::other_name) {
    const std::size_t second = convention.second_of_pair;
    if (pattern.basis || !given[0] || given.at(second) || !given.at(3 - second))
      return std::nullopt;
    std::swap(pattern.half_periods[1], pattern.half_periods[2]);
    return pattern;
  }
  // The second period of a basis may be given as w2 or as w3.
  if (!pattern.basis || (given[1] && given[2])) return std::nullopt;
  pattern.half_periods = {(*pattern.basis)[0], (*pattern.basis)[1], (*pattern.basis)[1]};
  return pattern;
}

std::optional<ConventionFit> fit_of(const ConventionPtr& convention, PeriodReading reading,
                                    std::span<const Stretch> stretches, const Clues& clues) {
  std::optional<ConventionFit> result;
  for (const Stretch& stretch : stretches) {
    const auto fit_by = [&](const std::optional<LabelRule>& rule) {
      const auto read =
          rule ? reread(pattern_of(*rule), *convention, reading, clues.half_periods) : std::nullopt;
      return read ? fit(stretch, *read, clues) : std::nullopt;
    };
    std::optional<elliptic::Invariants> example = fit_by(convention->rule(stretch.kind()));
    const bool is_open_choice = !example;
    for (const LabelRule& choice : open_choices(stretch.kind(), *convention)) {
      if (!example) example = fit_by(choice);
    }
    if (!example) continue;
    if (!result)
      result = {convention,
                reading,
                {},
                stretches.size() == 1 && clues.g2 && clues.g3 ? stretch.member() : *example,
                true};
    result->is_open_choice = result->is_open_choice && is_open_choice;
    const elliptic::LatticeCase kind = lattice_case(stretch.member()).value();
    if (std::ranges::count(result->cases, kind) == 0) result->cases.push_back(kind);
  }
  if (result) std::ranges::sort(result->cases);
  return result;
}

/// Full periods are suspected only where half-periods fit no convention. Otherwise values that do
/// not fix the scale would always raise that suspicion.
std::vector<ConventionFit> fits_of(std::span<const Stretch> stretches, const Clues& clues,
                                   const Conventions& conventions) {
  const bool halves_fit = std::ranges::any_of(conventions, [&](const ConventionPtr& convention) {
    return fit_of(convention, PeriodReading::half_periods, stretches, clues).has_value();
  });
  std::vector<ConventionFit> fits;
  for (const ConventionPtr& convention : conventions) {
    for (const PeriodReading reading : {PeriodReading::half_periods, PeriodReading::other_name,
                                        PeriodReading::own_basis, PeriodReading::full_periods}) {
      if (halves_fit && reading == PeriodReading::full_periods) break;
      if (const auto found = fit_of(convention, reading, stretches, clues)) {
        fits.push_back(*found);
        break;
      }
    }
  }
  return fits;
}

bool fits_any(std::span<const Stretch> stretches, const Clues& clues) {
  return std::ranges::any_of(
      stretches, [&](const Stretch& stretch) { return fits_some_labelling(stretch, clues); });
}

Clues halved(Clues clues) {
  for (std::optional<Clue>& clue : clues.half_periods) {
    if (clue) clue = Clue{clue->value / 2.0, clue->slack / 2.0};
  }
  return clues;
}

/// Says so if two given values are W and iH, with any signs. For Delta < 0 those are no basis.
std::optional<std::string> as_pair_on_the_axes(std::span<const Stretch> stretches,
                                               const Clues& clues) {
  if (count_of(clues.half_periods) != 2) return std::nullopt;
  Pattern pattern;
  std::vector<std::string> names;
  std::complex<double> sum;
  for (std::size_t i = 0; i < 3; ++i) {
    const std::optional<Clue>& clue = clues.half_periods.at(i);
    if (!clue) continue;
    const bool real = std::abs(clue->value.real()) > std::abs(clue->value.imag());
    const double sign = std::copysign(1.0, real ? clue->value.real() : clue->value.imag());
    pattern.half_periods.at(i) = real ? std::complex{sign, 0.0} : std::complex{0.0, sign};
    sum += real ? std::complex{1.0, 0.0} : std::complex{0.0, 1.0};
    names.push_back(fmt::format("w{} is {}{}, the {} half-period", i + 1, sign < 0 ? "-" : "",
                                real ? "W" : "iH", real ? "real" : "imaginary"));
  }
  for (const Stretch& stretch : stretches) {
    do {
      if (sum != std::complex{1.0, 1.0} || !fit(stretch, pattern, clues)) continue;
      return fmt::format("{}, and {}.{}", names[0], names[1],
                         stretch.is_rhombic()
                             ? " For Delta < 0 these are no basis: wp is the real root at both."
                             : "");
    } while (std::next_permutation(pattern.roots.begin(), pattern.roots.end()));
  }
  return std::nullopt;
}

/// Names the smallest group of values that is at fault.
std::string why_no_lattice(std::span<const Stretch> stretches, const Clues& clues) {
  if (count_of(clues.roots) == 3) {
    Clue sum;
    for (const std::optional<Clue>& root : clues.roots)
      sum = {sum.value + root->value, sum.slack + root->slack};
    if (std::abs(sum.value.real()) > sum.slack.real() ||
        std::abs(sum.value.imag()) > sum.slack.imag()) {
      return fmt::format("The roots must sum to 0, and these miss it by {:.3g}.",
                         std::abs(sum.value));
    }
  }
  if (!fits_any(stretches, {.roots = clues.roots})) {
    return "The roots must sum to 0, and be all real or one real and two conjugate.";
  }
  if (!fits_any(stretches, {clues.g2, clues.g3, clues.roots})) {
    return "The roots do not solve 4 e^3 - g2 e - g3 = 0.";
  }
  const std::string searched =
      fmt::format("(half-periods up to {0} W and {0} iH were tried)", farthest_multiple);
  if (!fits_any(stretches, {.half_periods = clues.half_periods})) {
    return fmt::format("The periods are no basis of a lattice with real invariants {}.", searched);
  }
  return fmt::format(
      "The periods do not belong to the other values, as half-periods or as full ones {}.",
      searched);
}

/// Empty if the values fit no lattice when trusted that far.
std::optional<Identification> identify_with(const Assignments& assignments, Trust trust,
                                            const Conventions& known) {
  const Clues clues = clues_from(assignments, trust);
  const std::vector<Stretch> stretches = stretches_for(assignments, trust);
  Identification result{.fits = fits_of(stretches, clues, known)};
  const auto on_the_axes =
      result.fits.empty() ? as_pair_on_the_axes(stretches, clues) : std::nullopt;
  if (on_the_axes) {
    result.notes.push_back(*on_the_axes);
  } else if (result.fits.empty() && !fits_any(stretches, clues)) {
    if (!fits_any(stretches, halved(clues))) return std::nullopt;
    result.notes.emplace_back("The values given as half-periods are full periods.");
  }
  if (trust == Trust::truncated) {
    result.notes.emplace_back(
        "Some last digit is not correctly rounded; the values may be truncated.");
  } else if (trust == Trust::inexact) {
    result.notes.emplace_back(
        "This holds only if the invariants or whole numbers given are rounded, not exact.");
  }
  return result;
}

}  // namespace
}  // namespace identification

Identification identify(const Assignments& assignments, const Conventions& known) {
  using namespace identification;
  assignments.allow_only(lattice_value_names(), "identify");
  const Clues loosest = clues_from(assignments, Trust::inexact);
  if (count_of(loosest.roots) + count_of(loosest.half_periods) == 0) {
    throw InputError{
        "give at least one root (e1..e3) or half-period (w1..w3); g2 and g3 are the same in every "
        "convention"};
  }
  for (const Trust trust : {Trust::rounded, Trust::truncated, Trust::inexact}) {
    std::optional<Identification> result = identify_with(assignments, trust, known);
    if (!result) continue;
    Conventions conventions;
    for (const ConventionFit& found : result->fits) conventions.push_back(found.convention);
    result->proposals = telling_lattices(conventions, count_of(loosest.half_periods) == 0);
    return *result;
  }
  return {.fits_a_lattice = false, .notes = {why_no_lattice(all_stretches(), loosest)}};
}

}  // namespace ellcheck
