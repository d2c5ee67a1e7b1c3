#pragma once

#include <reference/value.hpp>
#include <span>
#include <vector>

#include "checks/input/table/call.hpp"

namespace ellcheck {

/// The calls that have the same arguments as call `first`, if none before it has.
[[nodiscard]] std::vector<std::size_t> group_led_by(std::span<const Call> calls, std::size_t first);

/// values[c] belongs to call c. Calls with the same arguments share their work.
[[nodiscard]] std::vector<reference::Value> settle_calls(std::span<const Call> calls,
                                                         const InputRow& row, reference::Bits bits);

/// The value at arguments like those of Call::given, which count as exact.
[[nodiscard]] reference::Value settle_given(const Call& call, std::vector<reference::Exact> given,
                                            reference::Bits bits);

}  // namespace ellcheck
