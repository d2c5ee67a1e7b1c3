#pragma once

#include <cstddef>
#include <functional>
#include <reference/evaluator.hpp>

namespace ellcheck {

/// Calls `work` for each row below `count`, on all cores, with an evaluator for each thread.
/// An exception is thrown again once all have ended.
void for_each_row(std::size_t count,
                  const std::function<void(reference::Evaluator&, std::size_t)>& work);

}  // namespace ellcheck
