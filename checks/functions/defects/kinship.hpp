#pragma once

#include <span>

#include "checks/functions/defects/cover.hpp"

namespace ellcheck::defects {

/// Whether `values`, which are those in `patch` that no other patch holds, look like more of the
/// fault in `lead`. In doubt they do not, since a defect that is listed twice does less harm than a
/// hidden one.
[[nodiscard]] bool continues(const Evidence& evidence, const Patch& patch,
                             std::span<const Trial* const> values, const Patch& lead);

/// The same, by their places alone.
[[nodiscard]] bool continues_place(const Evidence& evidence, const Patch& patch,
                                   std::span<const Trial* const> values, const Patch& lead);

}  // namespace ellcheck::defects
