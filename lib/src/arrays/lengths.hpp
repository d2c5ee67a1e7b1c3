#pragma once

#include <cstddef>
#include <initializer_list>

namespace elliptic::detail {

/// Throws std::invalid_argument unless the spans of a call, given in order, have one length.
void require_one_length(const char* function, std::initializer_list<std::size_t> lengths);

}  // namespace elliptic::detail
