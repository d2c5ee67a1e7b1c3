#pragma once

#include <optional>
#include <vector>

#include "checks/catalogue/regions/landmarks.hpp"
#include "checks/judge/grading/neighbourhood.hpp"

namespace ellcheck {

/// How far a neighbourhood reaches along the periods of an oscillating function. The first argument
/// moves by its own step, and a change of the parameter or the lattice changes the period, which
/// shifts the n-th period n times as far. Where this is much, a few samples say nothing.
struct PhaseReach {
  /// The parameter or lattice as given, and at each end of its neighbourhood.
  struct Setting {
    Neighbourhood::Arguments arguments;
    double unit = 0;  ///< As in Landmarks: a quarter period of sn, or a half-period of wp.
  };

  regions::Axis axis = regions::Axis::real;
  std::vector<Setting> settings;
  double down = 0;  ///< The equivalent moves of the first argument.
  double up = 0;

  [[nodiscard]] double units() const { return (down + up) / settings.front().unit; }
};

/// Whether the first argument is an angle or a time: u, z or phi.
[[nodiscard]] bool may_oscillate(const Function& function);

/// Nothing for a function that does not oscillate.
[[nodiscard]] std::optional<PhaseReach> phase_reach(const Neighbourhood& around,
                                                    regions::Axis axis);

/// The shorter of the two units of an oscillating function; infinite for any other.
[[nodiscard]] double shortest_unit(const Neighbourhood& around);

/// The arguments along a path that covers the phases in reach, for t from -1 to 1. For a function
/// that `repeats`, a whole period is taken near 0, where the reference is quicker.
[[nodiscard]] Neighbourhood::Arguments along_phase(const PhaseReach& reach,
                                                   const PhaseReach::Setting& setting, bool repeats,
                                                   double t);

/// Whether a whole period is in reach, and the function has the same value one period on.
[[nodiscard]] bool repeats_within(const PhaseReach& reach, Neighbourhood& around,
                                  std::size_t function);

}  // namespace ellcheck
