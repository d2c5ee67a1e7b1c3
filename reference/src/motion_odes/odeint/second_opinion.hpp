#pragma once

#include <vector>

#include "reference/motions_foreign.hpp"

namespace ellcheck::reference::ode {

/// Whether Odeint's Dormand-Prince stepper, in doubles, also gets from one state to the other, to
/// seven digits. It shares no recurrence and no function with the Taylor method, and since it
/// starts afresh at each step, chaos does not part the two.
[[nodiscard]] bool odeint_confirms(PlainTerms& rates, std::vector<double> from,
                                   const std::vector<double>& to, double step);

}  // namespace ellcheck::reference::ode
