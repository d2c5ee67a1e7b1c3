#include "checks/audit/judge/evidence.hpp"

#include <fmt/format.h>

#include <utility>

namespace ellcheck::audit {
namespace {

using Aim = Recipe::Aim;

constexpr int least_rough_digits = 6;

/// Whether a point at which the formula seems false is a counterexample.
bool refutes(const Probe& probe) {
  const Comparison& comparison = probe.comparison;
  const Aim aim = probe.recipe.aim;
  if (aim == Aim::ordinary || aim == Aim::stated) return true;
  const bool may_be_flat = aim != Aim::landmark && !comparison.remarks.has_steps;
  return !comparison.at_pole && !(comparison.are_equal && may_be_flat);
}

}  // namespace

void Evidence::add(const Probe& probe) {
  using enum Comparison::Kind;
  const bool generic = probe.recipe.aim == Aim::ordinary;
  const Comparison& comparison = probe.comparison;
  if (probe.is(differs) && refutes(probe)) {
    if (!differing) differing = probe;
    generic_differing += generic ? 1 : 0;
  } else if (probe.is(agrees)) {
    coverage.add(probe);
    if (generic) agreeing.push_back(probe);
    special_agreeing += generic ? 0 : 1;
  } else if (probe.is(agrees_roughly) && (generic || probe.recipe.aim == Aim::stated)) {
    const bool counts = comparison.digits >= least_rough_digits;
    if (counts) coverage.add(probe);
    ++(counts ? rough : passed_over);
    generic_rough += generic ? 1 : 0;
    reason = comparison.reason;
  } else if (!generic) {
    ++passed_over;
    if (comparison.remarks.divergence == Divergence::certain && !comparison.is_singular)
      leave_open(probe, comparison.reason);
  } else if (probe.is(Comparison::Kind::undecided)) {
    leave_open(probe, comparison.reason);
  } else {
    this->valueless += probe.is(Comparison::Kind::valueless) ? 1 : 0;
    reason = comparison.reason;
  }
}

void Evidence::leave_open(Probe probe, std::string why) {
  probe.comparison.reason = std::move(why);
  if (!undecided) undecided = std::move(probe);
}

FormulaVerdict Evidence::verdict(const std::string& lattice_case) const {
  using enum FormulaVerdict;
  if (differing) return agreeing.empty() ? fails : conditional;
  if (this->undecided) return FormulaVerdict::undecided;
  // 0/0 is to be expected where roots meet or vanish. Elsewhere it leaves the question open.
  const bool borderline = lattice_case.find('0') != std::string::npos;
  // Invariants that the problem gives may reach a case at special points alone.
  if (3 * generic_rough > agreeing.size()) return FormulaVerdict::undecided;
  if (agreeing.empty() && valueless == 0 && special_agreeing > 0) return holds;
  if (agreeing.empty() && (valueless == 0 || borderline)) return not_applicable;
  return 3 * valueless > agreeing.size() ? FormulaVerdict::undecided : holds;
}

std::string Evidence::note(const std::string& lattice_case, const Model& model) const {
  if (verdict(lattice_case) == FormulaVerdict::holds) {
    const std::size_t count = agreeing.size() + special_agreeing + rough;
    const std::size_t others = passed_over + valueless;
    return fmt::format(
        "agrees at {} point{}{}, {}{}", count, count == 1 ? "" : "s",
        others == 0 ? "" : fmt::format(" ({} more were singular or unsettled)", others),
        coverage.closeness(model),
        rough == 0 ? "" : fmt::format(" (a series is slow at {} of them)", rough));
  }
  if (differing) return "";
  return undecided ? undecided->comparison.reason : reason;
}

}  // namespace ellcheck::audit
