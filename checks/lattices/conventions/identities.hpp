#pragma once

#include "checks/lattices/conventions/quantities.hpp"

// Identities that must hold with a convention's labels.

namespace ellcheck::conventions {

/// wp(omega_i) = e_i, with our own wp, in ulps of the largest root.
void measure_wp_at_half_periods(const Sample& sample, Tally& tally);

// The reference evaluates both sides of the next two, so only the labels can be at fault. The error
// is their difference, divided by the most that one ulp in each label could change it.

/// wp(z + omega_i) = e_i + (e_i - e_j)(e_i - e_k) / (wp(z) - e_i) (Whittaker and Watson, 20.33).
void measure_shifts(const Sample& sample, Tally& tally);

/// wp(z) = e3 + (e1 - e3) / sn^2(sqrt(e1 - e3) z, (e2 - e3) / (e1 - e3)).
void measure_jacobi_form(const Sample& sample, Tally& tally);

}  // namespace ellcheck::conventions
