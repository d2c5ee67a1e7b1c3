#pragma once

#include <functional>
#include <span>
#include <vector>

#include "checks/candidates/exec/exchange.hpp"

namespace ellcheck {

/// Puts a table of one function to the program.
using Ask = std::function<Exchange(std::span<const Point>)>;

/// "cause: at u=1 m=0.5; particulars", where `context` is what stands before the input.
[[nodiscard]] Reply refusal_for(const Malfunction& malfunction, std::string_view context,
                                const Function& function, const Point& point);

/// One reply a point, for a table that ended in `malfunction`. Splits the table to find the rows
/// that cause it and to answer the others. If too many rows cause it, the rest are unjudged. The
/// effort is counted for this table alone, so no other table or thread changes the replies.
[[nodiscard]] std::vector<Reply> isolate(const Function& function, std::span<const Point> points,
                                         const Malfunction& malfunction, const Ask& ask);

}  // namespace ellcheck
