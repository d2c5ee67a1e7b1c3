#include "checks/judge/branches.hpp"

#include <algorithm>
#include <array>
#include <reference/evaluator.hpp>
#include <reference/lattice.hpp>
#include <vector>

namespace ellcheck {
namespace {

using BranchValues = std::vector<reference::Complex>;

constexpr reference::Bits branch_bits = 192;

reference::Value settled_branch(reference::Function function,
                                std::span<const reference::Exact> arguments) {
  thread_local reference::Evaluator evaluator;
  return evaluator.settle(function, arguments, branch_bits);
}

bool is_jacobi_inverse(const Function& function) {
  return function.family == "inverse" && !function.partial;
}
bool has_pole_on_path(const Function& function) {
  return function.name == "Pi" || function.name == "RJ" || function.name == "RC";
}

/// Steps that lead from one preimage, or its negative, to every other: 2K and 2iK', or the periods
/// of wp. An infinite one is left out.
BranchValues preimage_steps(const Function& function, std::span<const reference::Exact> arguments) {
  std::vector<reference::Value> halves;
  if (is_jacobi_inverse(function)) {
    halves = {settled_branch(reference::Function::K, arguments.last(1)),
              settled_branch(reference::Function::Kprime, arguments.last(1))};
    halves[1].value = times_i(halves[1].value);
  } else if (arguments[1].is_real() && arguments[2].is_real()) {
    const reference::Lattice lattice{arguments[1].re, arguments[2].re};
    const reference::Labelling labels = lattice.labelling(branch_bits);
    halves = {labels.half_periods[0], labels.half_periods[2]};
  }
  BranchValues steps;
  for (const reference::Value& half : halves) {
    if (half.is_settled()) steps.push_back(half.value * 2.0);
  }
  return steps;
}

/// The combination of the steps that is nearest to `offset`. The count is limited, since any huge
/// number lies within an ulp of some preimage.
reference::Complex nearest_combination(const BranchValues& steps,
                                       const reference::Complex& offset) {
  const auto whole = [](const reference::Real& count) {
    constexpr double most_steps = 4;
    return count.is_finite() ? std::clamp(round(count).to_double(), -most_steps, most_steps) : 0.0;
  };
  if (steps.empty()) return {};
  if (steps.size() == 1) return steps[0] * whole((offset / steps[0]).re);
  return steps[0] * whole((offset / steps[1]).im / (steps[0] / steps[1]).im) +
         steps[1] * whole((offset / steps[0]).im / (steps[1] / steps[0]).im);
}

/// Half a period of a Jacobi function may change its sign, so a step need not give a preimage.
bool is_preimage(const Function& function, std::span<const reference::Exact> arguments,
                 const reference::Complex& u) {
  if (!is_jacobi_inverse(function)) return true;
  const Function& forward = function_with_id(function.name.substr(std::string_view{"arc"}.size()));
  const reference::Value value =
      settled_branch(forward.truth, std::array<reference::Exact, 2>{u, arguments[1]});
  const reference::Complex x = arguments[0].rounded(branch_bits);
  return value.is_settled() && abs(value.value - x) <= abs(value.value + x);
}

BranchValues preimages_near(const Function& function, std::span<const reference::Exact> arguments,
                            const reference::Complex& result) {
  const reference::Value principal = settled_branch(function.truth, arguments);
  if (!principal.is_settled()) return {};
  const BranchValues steps = preimage_steps(function, arguments);
  BranchValues found;
  for (const reference::Complex& start : {principal.value, -principal.value}) {
    reference::Complex u = start + nearest_combination(steps, result - start);
    if (abs(u.im) <= ldexp(abs(u.re), -branch_bits / 2)) u = u.re;  // the steps' parts cancelled
    if (is_preimage(function, arguments, u)) found.push_back(u);
  }
  return found;
}

/// The limits from either side of the real axis, in the argument that places the pole.
BranchValues values_round_the_pole(const Function& function,
                                   std::span<const reference::Exact> given,
                                   const reference::Value& principal) {
  std::vector<reference::Exact> arguments{given.begin(), given.end()};
  reference::Exact& pole = function.name == "Pi" ? arguments.front() : arguments.back();
  if (!pole.is_real() || !principal.value.is_real()) return {};
  pole.im = ldexp(abs(pole.re.rounded(branch_bits)), -branch_bits);
  const reference::Value above = settled_branch(function.truth, arguments);
  const reference::Real& residue = above.value.im;
  if (!above.is_settled() || abs(residue) <= ldexp(abs(above.value), -branch_bits / 2)) return {};
  return {{principal.value.re, residue}, {principal.value.re, -residue}};
}

}  // namespace

bool is_inverse(const Function& function) {
  return is_jacobi_inverse(function) || function.id == "wpinv";
}

bool has_branches(const Function& function) {
  return is_inverse(function) || has_pole_on_path(function);
}

std::optional<reference::Value> other_branch(const Function& function,
                                             std::span<const reference::Exact> arguments,
                                             const reference::Complex& result,
                                             const reference::Value& principal) {
  if (!has_branches(function) || !principal.is_settled() || !result.is_finite()) return {};
  const reference::Real miss = abs(result - principal.value);
  const bool inverse = is_inverse(function);
  constexpr double rounding_errors = 1e-13;  // this near, a result means the principal value
  if (inverse ? miss <= abs(principal.value) * rounding_errors : result.is_real()) return {};
  const BranchValues branches = inverse ? preimages_near(function, arguments, result)
                                        : values_round_the_pole(function, arguments, principal);
  const auto nearest = std::min_element(
      branches.begin(), branches.end(),
      [&](const auto& a, const auto& b) { return abs(result - a) < abs(result - b); });
  if (nearest == branches.end() || abs(result - *nearest) * 1000.0 > miss) return std::nullopt;
  reference::Value value = principal;
  value.value = *nearest;
  value.real_bits = value.imaginary_bits = std::max(principal.real_bits, principal.imaginary_bits);
  return value;
}

}  // namespace ellcheck
