#include "checks/lattices/identify/clues.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/lattices/identify/printed.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::identification {
namespace {

/// Programs print more digits than they get right, so those past this share are not compared.
constexpr double program_error = 1e-12;

std::optional<Clue> clue_named(const Assignments& assignments, const std::string& name,
                               Trust trust) {
  if (!assignments.has(name)) return std::nullopt;
  const WrittenNumber number = assignments.number(name);
  const bool is_invariant = name.front() == 'g';
  const std::complex<double> value = is_invariant ? assignments.real(name) : number.value();
  if (std::isnan(value.real()) || std::isnan(value.imag()) ||
      (name.front() == 'e' && std::isinf(std::abs(value)))) {
    throw InputError{
        fmt::format("{} must be finite, not {}", name, printable(assignments.text(name), 40))};
  }
  if (name.front() == 'w' && value == 0.0 && is_whole(number)) {
    throw InputError{fmt::format("{} is a half-period, which cannot be 0", name)};
  }
  if (is_invariant || is_whole(number)) {
    return Clue{value, last_place(number) * (trust == Trust::inexact ? 0.5 : 0)};
  }
  return Clue{value, last_place(number) * (trust == Trust::rounded ? 0.5 : 1)};
}

/// The error is relative to the largest of the values, as when a root of 0 is printed as 1e-17.
void allow_program_error(std::span<std::optional<Clue>> clues) {
  double largest = 0;
  for (const std::optional<Clue>& clue : clues) {
    if (!clue) continue;
    for (const double part : {clue->value.real(), clue->value.imag()}) {
      if (std::isfinite(part)) largest = std::max(largest, std::abs(part));
    }
  }
  for (std::optional<Clue>& clue : clues) {
    if (clue) clue->slack += program_error * std::complex{largest, largest};
  }
}

}  // namespace

Clues clues_from(const Assignments& assignments, Trust trust) {
  Clues clues{clue_named(assignments, "g2", trust), clue_named(assignments, "g3", trust)};
  for (std::size_t i = 0; i < 3; ++i) {
    clues.roots[i] = clue_named(assignments, fmt::format("e{}", i + 1), trust);
    clues.half_periods[i] = clue_named(assignments, fmt::format("w{}", i + 1), trust);
  }
  allow_program_error({&clues.g2, 1});
  allow_program_error({&clues.g3, 1});
  allow_program_error(clues.roots);
  allow_program_error(clues.half_periods);
  return clues;
}

std::vector<Stretch> stretches_for(const Assignments& assignments, Trust trust) {
  if (trust == Trust::inexact) return all_stretches();
  if (assignments.has("g2") && assignments.has("g3")) {
    return {Stretch{{assignments.real("g2"), assignments.real("g3")}}};
  }
  const auto vanishes = [&](const char* name) {
    return assignments.has(name) && is_whole(assignments.number(name)) &&
           assignments.number(name).value() == 0.0;
  };
  const bool no_g3 = vanishes("g3") || vanishes("e1") || vanishes("e2") || vanishes("e3");
  std::vector<Stretch> stretches = all_stretches();
  std::erase_if(stretches, [&](const Stretch& stretch) {
    return (vanishes("g2") && stretch.member().g2 != 0) || (no_g3 && stretch.member().g3 != 0);
  });
  return stretches;
}

}  // namespace ellcheck::identification
