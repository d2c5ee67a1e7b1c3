#include "checks/lattices/identify/given_lattice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <elliptic/conventions.hpp>

#include "checks/lattices/identify/printed.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace {

/// What a program's own rounding errors may add, relative to each value.
constexpr double least_tolerance = 1e-14;

struct Rounded {
  std::complex<double> value;
  double error;
};

bool is_infinite(std::complex<double> z) { return std::isinf(z.real()) || std::isinf(z.imag()); }

/// Those of e1..e3 or w1..w3 that are given.
std::vector<Rounded> given_values(const Assignments& assignments, char letter) {
  std::vector<Rounded> values;
  for (int i = 1; i <= 3; ++i) {
    const std::string name = fmt::format("{}{}", letter, i);
    if (!assignments.has(name)) continue;
    const WrittenNumber number = assignments.number(name);
    const std::complex<double> value = number.value();
    if (std::isnan(value.real()) || std::isnan(value.imag()) ||
        (letter == 'e' && is_infinite(value))) {
      throw InputError{
          fmt::format("{} must be finite, not {}", name, printable(assignments.text(name), 40))};
    }
    const double printing = is_whole(number) ? 0 : std::abs(last_place(number)) / 2;
    values.push_back(
        {value, is_infinite(value) ? 0 : printing + least_tolerance * std::abs(value)});
  }
  return values;
}

elliptic::Invariants in_range(elliptic::Invariants invariants) {
  if (!std::isfinite(invariants.g2) || !std::isfinite(invariants.g3)) {
    throw InputError{"the invariants of this lattice are too large for doubles; rescale it"};
  }
  return invariants;
}

constexpr std::string_view rounding_warning =
    "doubles cannot hold the invariants of this lattice well, because Delta is 0 or nearly so, or "
    "they underflow; the lattice shown is that of the rounded invariants";

bool is_degenerate(elliptic::Invariants invariants) {
  return name(lattice_case(invariants).value()).ends_with("0)");
}

elliptic::Labelling dlmf_labels(elliptic::Invariants invariants) {
  return labelling(elliptic::Weierstrass{invariants}, elliptic::Convention::dlmf).value();
}

GivenLattice lattice_with_roots(std::vector<Rounded> roots) {
  if (roots.size() == 2)
    roots.push_back({-roots[0].value - roots[1].value, roots[0].error + roots[1].error});
  const std::array values{roots[0].value, roots[1].value, roots[2].value};
  const double error = roots[0].error + roots[1].error + roots[2].error;
  const double largest = std::max({std::abs(values[0]), std::abs(values[1]), std::abs(values[2])});
  const std::complex<double> sum = values[0] + values[1] + values[2];
  if (std::abs(sum) > error) {
    throw InputError{
        fmt::format("the roots must sum to 0, and these miss it by {:.3g}", std::abs(sum))};
  }
  const auto invariants =
      elliptic::invariants_from_roots(values, largest > 0 ? error / largest : 0);
  if (!invariants) {
    throw InputError{
        "the roots must all be real, or one real and two conjugate; otherwise g2 and g3 are not "
        "real"};
  }
  const auto found = dlmf_labels(in_range(*invariants)).roots;
  const bool repeated = values[0] == values[1] || values[1] == values[2] || values[2] == values[0];
  const bool kept =
      (!repeated || is_degenerate(*invariants)) &&
      std::all_of(values.begin(), values.end(), [&](std::complex<double> root) {
        return std::any_of(found.begin(), found.end(), [&](std::complex<double> other) {
          return std::abs(root - other) <= 4 * error + 1e-11 * largest;
        });
      });
  return {*invariants, kept ? "" : std::string{rounding_warning}};
}

double cell_area(std::complex<double> a, std::complex<double> b) {
  return std::abs(a.real() * b.imag() - a.imag() * b.real());
}

void check_middle_half_period(const std::vector<Rounded>& omegas) {
  if (is_infinite(omegas[0].value) || is_infinite(omegas[2].value)) return;
  for (const double first : {1, -1}) {
    for (const double third : {1, -1}) {
      const auto miss = first * omegas[0].value + third * omegas[2].value - omegas[1].value;
      if (std::abs(miss) <= omegas[0].error + omegas[1].error + omegas[2].error) return;
    }
  }
  throw InputError{"w2 is not a sum or difference of w1 and w3; give only two half-periods"};
}

GivenLattice lattice_with_half_periods(const std::vector<Rounded>& omegas) {
  if (omegas.size() == 3) check_middle_half_period(omegas);
  const Rounded& first = omegas.front();
  const Rounded& second = omegas.back();
  const double area = cell_area(first.value / std::abs(first.value), second.value);
  if (first.value == 0.0 || second.value == 0.0 || area == 0) {
    throw InputError{"the half-periods must not be 0 or lie on one line through 0"};
  }
  const double tolerance =
      std::max(first.error / std::abs(first.value), second.error / std::abs(second.value));
  const auto invariants =
      elliptic::invariants_from_half_periods(first.value, second.value, tolerance);
  if (!invariants) {
    throw InputError{
        "to the digits given, these half-periods make neither a rectangular nor a rhombic lattice, "
        "so g2 and g3 are not real"};
  }
  const auto found = dlmf_labels(in_range(*invariants)).half_periods;
  const double change = cell_area(found[0] / std::abs(first.value), found[2]) / area - 1;
  const bool kept = is_infinite(first.value) || is_infinite(second.value)
                        ? is_degenerate(*invariants)
                        : std::abs(change) <= 8 * tolerance + 1e-11;
  return {*invariants, kept ? "" : std::string{rounding_warning}};
}

}  // namespace

const std::vector<std::string>& lattice_value_names() {
  static const std::vector<std::string> names{"g2", "g3", "e1", "e2", "e3", "w1", "w2", "w3"};
  return names;
}

GivenLattice given_lattice(const Assignments& assignments) {
  assignments.allow_only(lattice_value_names(), "lattice");
  const std::vector<Rounded> roots = given_values(assignments, 'e');
  const std::vector<Rounded> omegas = given_values(assignments, 'w');
  const std::size_t total = assignments.entries().size();
  if (total > 0 && roots.empty() && omegas.empty()) {
    return {{assignments.real("g2"), assignments.real("g3")}};
  }
  if (total >= 2 && roots.size() == total) return lattice_with_roots(roots);
  if (total >= 2 && omegas.size() == total) return lattice_with_half_periods(omegas);
  throw InputError{
      fmt::format("give g2 and g3, or at least two of the roots e1..e3, or at least two of the "
                  "half-periods w1..w3{}",
                  total >= 2 ? "; 'ellcheck identify' takes a mixture" : "")};
}

}  // namespace ellcheck
