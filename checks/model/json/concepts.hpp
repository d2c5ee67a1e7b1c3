#pragma once

#include <type_traits>

namespace ellcheck::json {

/// The type itself for the reader, or const for the writer.
template <class T, class Plain>
concept Is = std::is_same_v<std::remove_const_t<T>, Plain>;

struct MayBeAbsent {};
inline constexpr MayBeAbsent may_be_absent;

}  // namespace ellcheck::json
