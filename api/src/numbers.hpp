#pragma once

#include "checks/candidates/candidate.hpp"
#include "ellcheck/checks.hpp"

namespace ellcheck {

/// One of the named types if it has that shape, and otherwise a count of bits. Throws InputError.
[[nodiscard]] NumberType type_with(detail::TypeShape shape);

[[nodiscard]] Reply reply_of(const detail::Number& number, const NumberType& type);

/// A user's number as the reply at a point, where a real point drops the imaginary part.
[[nodiscard]] Reply reply_at(const Point& point, detail::Number number);

}  // namespace ellcheck
