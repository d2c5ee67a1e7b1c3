#pragma once

#include <complex>
#include <optional>
#include <reference/value.hpp>

#include "checks/judge/reply.hpp"

#include "checks/judge/observation.hpp"

namespace ellcheck {

/// An error in units in the last place of the true value, or of its norm. Infinite for a failure.
struct Ulps {
  double value = 0;
};

/// The e for which an ulp of the norm is 2^e. The exponent range has no upper end here.
[[nodiscard]] long ulp_exponent(const reference::Complex& z);

/// The error of a real or complex value; nothing if the truth is undecided. An infinity is right
/// where the truth is that infinity or rounds to it, and NaN where there is no value at all.
[[nodiscard]] std::optional<Ulps> ulp_error(std::complex<double> value,
                                            const reference::Value& truth);

/// The same for a number of any type, in the ulps of that type.
[[nodiscard]] std::optional<Ulps> ulp_error(const reference::Complex& value,
                                            const reference::Value& truth, const NumberType& type);

/// A finite error in ulps, without the digits that are the reference's own rounding.
[[nodiscard]] double kept_digits(double error);

/// Whether a value is missing, or wrong by a sixteenth of the truth or more.
[[nodiscard]] bool has_no_right_digit(const Observation& observation, const NumberType& type);

/// A candidate's reply against `truth`, which is from truth_at; without a grade. It may decline
/// wherever no finite number is right, and where a real function's value is not real. A malfunction
/// always fails.
[[nodiscard]] Observation measure_reply(const Function& function, const Point& point,
                                        const Reply& reply, const reference::Value& truth);

}  // namespace ellcheck
