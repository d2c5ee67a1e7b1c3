#pragma once

#include <optional>

#include "motion_odes/tape.hpp"

// How far the series on a tape can be followed. Number is Real or double.
namespace ellcheck::reference::ode {

/// log2 of the least radius of convergence among the variables, and if asked for, among the
/// quotients and functions too: the tail of a pulse is lost in a variable, but not in its own
/// series. It depends on binary exponents alone, so it is the same on every machine.
template <class Number>
[[nodiscard]] double least_log_radius(const Tape<Number>& tape, bool of_every_part);

/// If a switch changes its sign within the step, the shorter step that passes that place by
/// 2^-bits of `step` at most.
template <class Number>
[[nodiscard]] std::optional<Number> step_to_switch(const Tape<Number>& tape, const Number& step,
                                                   int bits);

}  // namespace ellcheck::reference::ode
