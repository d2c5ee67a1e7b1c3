#include "motions/closed_form.hpp"

#include <charconv>
#include <cmath>

namespace elliptic::detail::motions {
namespace {

/// Up to this time, a double-double has digits of the phase to spare.
constexpr double quick_reach = 0x1p44;
/// Within this share of a blow-up, the distance to it needs more than a double-double.
constexpr double near_blow_up = 0x1p-16;

void require_finite(const Named& argument) {
  if (!std::isfinite(argument.value)) throw std::domain_error{quoted(argument) + " is not finite"};
}

void require_alive(const Solution& solution, double t) {
  const auto [birth, death] = solution.facts.lifetime;
  if (t >= death) {
    const bool falls = solution.fates[1] == Fate::falls;
    throw std::domain_error{quoted({"t", t}) + " is past the end of the motion: it " +
                            (falls ? "falls to the centre" : "escapes to infinity") + " at " +
                            quoted({"t", death})};
  }
  if (t <= birth) {
    const bool falls = solution.fates[0] == Fate::falls;
    throw std::domain_error{quoted({"t", t}) + " is before the motion begins: it comes from " +
                            (falls ? "the centre" : "infinity") + " at " + quoted({"t", birth})};
  }
}

}  // namespace

std::string quoted(const Named& parameter) {
  std::array<char, 32> digits{};
  char* end = std::to_chars(digits.data(), digits.data() + digits.size(), parameter.value).ptr;
  return std::string{parameter.name} + " = " + std::string{digits.data(), end};
}

bool check_parameters(std::initializer_list<Named> parameters) {
  bool moderate = true;
  for (const Named& parameter : parameters) {
    const double size = std::abs(parameter.value);
    if (!std::isfinite(size)) throw std::invalid_argument{quoted(parameter) + " is not finite"};
    if (parameter.positive && parameter.value <= 0) {
      throw std::invalid_argument{quoted(parameter) + " must be positive"};
    }
    moderate = moderate && (size == 0 || (size > 0x1p-64 && size < 0x1p64));
  }
  return moderate;
}

ClosedForm::ClosedForm(const KernelSet& kernels, bool moderate, const Solver<Quick>& quick,
                       Solver<Thorough> thorough)
    : kernels_{&kernels}, solve_thoroughly_{std::move(thorough)} {
  try {
    if (moderate) quick_ = quick(kernels.quick);
  } catch (const Unresolved&) {
    // The thorough types take over below.
  }
  if (!quick_.at) thorough_ = solve_thoroughly_(kernels.thorough);
}

const Solution& ClosedForm::thorough() const {
  if (quick_.at)
    std::call_once(solved_, [&] { thorough_ = solve_thoroughly_(kernels_->thorough); });
  return thorough_;
}

Row ClosedForm::evaluate(RowAt Solution::*wanted, double t, double x) const {
  const auto row_from = [&](const Solution& solution) {
    try {
      return solution.*wanted ? (solution.*wanted)(t, x) : solution.at(t, x);
    } catch (const Unresolved&) {
      return Row{std::numeric_limits<double>::quiet_NaN()};
    }
  };
  require_finite({"t", t});
  require_finite({"x", x});
  if (t != 0) require_alive(first(), t);  // A lifetime may be shorter than the least double.
  const auto [birth, death] = facts().lifetime;
  const double reach = quick_reach * std::min(1.0, facts().period);
  const bool far_from_blow_up = t > birth * (1 - near_blow_up) && t < death * (1 - near_blow_up);
  if (quick_.at && far_from_blow_up && std::abs(t) < reach && std::abs(x) < reach) {
    const Row row = row_from(quick_);
    if (std::all_of(row.begin(), row.end(), [](double y) { return std::isfinite(y); })) return row;
  }
  const Row row = row_from(thorough());
  if (std::any_of(row.begin(), row.end(), [](double y) { return std::isnan(y); })) {
    throw std::domain_error{quoted({"t", t}) + (x == 0 ? "" : ", " + quoted({"x", x})) +
                            " is too far from the start to resolve the motion: its phase is "
                            "past the limit of 2^196, or about 1e58 periods"};
  }
  return row;
}

}  // namespace elliptic::detail::motions
