#pragma once

#include <reference/complex.hpp>
#include <string_view>

namespace ellcheck::audit {

/// The value of an expression without variables, such as pi/2, 1/3, sqrt(2), 30deg or 2K(0.5), to
/// `bits` bits of its size. One that cannot be told from 0 at several times that precision is 0.
/// Throws InputError if it is malformed, has a variable, or has no finite value.
[[nodiscard]] reference::Complex constant_value(std::string_view text, reference::Bits bits);

}  // namespace ellcheck::audit
