#include "checks/judge/grading/phase.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <tuple>

namespace ellcheck {
namespace {

constexpr double units_in_a_period = 4;

/// Points come in runs with one parameter or lattice, so each thread remembers its last few units.
double unit_at(const Function& function, Neighbourhood::Arguments arguments, ParameterForm form,
               regions::Axis axis) {
  using Key = std::tuple<const Function*, Neighbourhood::Arguments, ParameterForm, regions::Axis>;
  constexpr std::size_t remembered = 16;
  thread_local std::vector<std::pair<Key, double>> known;
  arguments.front() = 0.0;
  Key key{&function, arguments, form, axis};
  for (const auto& [other, unit] : known) {
    if (other == key) return unit;
  }
  const double unit =
      regions::Landmarks{function, nearest_point({arguments, form})}.multiple(1, axis);
  if (known.size() == remembered) known.erase(known.begin());
  known.emplace_back(std::move(key), unit);
  return unit;
}

}  // namespace

bool may_oscillate(const Function& function) {
  const std::string_view first = function.arguments.front();
  return first == "u" || first == "z" || first == "phi";
}

std::optional<PhaseReach> phase_reach(const Neighbourhood& around, regions::Axis axis) {
  const Function& function = around.function(0);
  if (!may_oscillate(function) || around.step(0).is_zero()) return std::nullopt;
  PhaseReach reach{axis};
  const auto add_setting = [&](const Neighbourhood::Arguments& arguments) {
    reach.settings.push_back({arguments, unit_at(function, arguments, around.input().form, axis)});
    return reach.settings.back().unit;
  };
  const double unit = add_setting(around.input().arguments);
  const std::complex<double> first =
      around.input().arguments.front().rounded(DBL_MANT_DIG).to_double();
  const double place = axis == regions::Axis::real ? first.real() : first.imag();

  double inward = around.step(0).to_double();
  double outward = inward;
  for (const std::size_t argument : around.movable()) {
    if (argument == 0) continue;
    const double below = add_setting(around.moved(argument, -1));
    const double above = add_setting(around.moved(argument, 1));
    // A period that does not lie between those at the ends is infinite here or in between, as at
    // m = 1 or Delta = 0. Then every phase between the first unit and this place is in reach.
    constexpr double beyond_rounding = 1 + 1e-6;
    const auto [shorter, longer] = std::minmax(below, above);
    const bool is_singular = unit > longer * beyond_rounding || unit * beyond_rounding < shorter;
    const double finite_unit = is_singular ? std::fmax(unit, longer) : unit;
    const double whole_units = 2 * std::round(std::fabs(place) / (2 * shorter));
    if (whole_units == 0) continue;
    outward += whole_units * std::fmax(0, finite_unit - shorter);
    inward += whole_units * std::fmax(0, longer - finite_unit);
    if (is_singular) inward = std::fmax(inward, std::fabs(place) - shorter);
  }
  reach.down = place < 0 ? outward : inward;
  reach.up = place < 0 ? inward : outward;
  return reach;
}

double shortest_unit(const Neighbourhood& around) {
  double shortest = INFINITY;
  for (const regions::Axis axis : {regions::Axis::real, regions::Axis::imaginary}) {
    if (!may_oscillate(around.function(0))) break;
    const double unit =
        unit_at(around.function(0), around.input().arguments, around.input().form, axis);
    if (unit > 0) shortest = std::fmin(shortest, unit);
  }
  return shortest;
}

Neighbourhood::Arguments along_phase(const PhaseReach& reach, const PhaseReach::Setting& setting,
                                     bool repeats, double t) {
  const double period = units_in_a_period * setting.unit;
  const double down = repeats ? period / 2 : std::fmin(reach.down, period);
  const double up = repeats ? period / 2 : std::fmin(reach.up, period);
  const double move = (up - down) / 2 + t * (up + down) / 2;
  Neighbourhood::Arguments arguments = setting.arguments;
  reference::Exact& first = arguments.front();
  reference::ExactReal& part = reach.axis == regions::Axis::real ? first.re : first.im;
  part = repeats ? move : part + move;
  return arguments;
}

bool repeats_within(const PhaseReach& reach, Neighbourhood& around, std::size_t function) {
  if (!(reach.units() >= units_in_a_period)) return false;
  const auto at = [&](double t) -> const reference::Value& {
    return around.truth(function, along_phase(reach, reach.settings.front(), true, t));
  };
  // A period apart, and a quarter of a unit from a point of symmetry.
  const reference::Value& first = at(-0.875);
  const reference::Value& second = at(1.125);
  return first.is_settled() && second.is_settled() &&
         abs(first.value - second.value) < abs(first.value) * 1e-9;
}

}  // namespace ellcheck
