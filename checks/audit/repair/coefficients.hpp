#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "checks/audit/repair/phrasebook.hpp"
#include "checks/formula/evaluation/approximation.hpp"

namespace ellcheck::audit {

/// The number that the mark in a text should be, sought from a guess at some precision.
using Fitter = std::function<std::optional<Real>(const std::string& text, double guess, Bits)>;

/// The source with one coefficient at the value that a fit gives it, wherever that is a simple
/// number. The coefficient may be an unwritten 1, or a whole side that is a constant.
[[nodiscard]] std::vector<std::string> refit_coefficients(const Parsed& parsed,
                                                          const Phrasebook& book,
                                                          const Fitter& fit);

/// For "f = 1.23": the right digits, as the bound that they meet.
[[nodiscard]] std::optional<std::string> refit_decimal(const Parsed& parsed, const Phrasebook& book,
                                                       const Fitter& fit);

}  // namespace ellcheck::audit
