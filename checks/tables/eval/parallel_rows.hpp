#pragma once

#include <cstddef>
#include <functional>

namespace ellcheck {

/// Calls `work` for each row below `count`, on all cores.
/// An exception is thrown again once all have ended.
void for_each_row(std::size_t count, const std::function<void(std::size_t)>& work);

}  // namespace ellcheck
