#pragma once

#include <cstdint>
#include <limits>

// The bounds of a place are numbers of up to four digits, so the search only needs to know where
// among those a value lies.
namespace ellcheck::defects {

/// Rises with the value. Such a number has an even rank, and all values between it and the next
/// share the odd one. The rank of -x is the negative of that of x.
using Rank = std::int32_t;

inline constexpr Rank ranks_a_decade = 2 * 9000;
inline constexpr Rank rank_of_one = 330 * ranks_a_decade;
inline constexpr Rank rank_of_infinity = rank_of_one + 309 * ranks_a_decade;
inline constexpr Rank rank_of_nan = std::numeric_limits<Rank>::min();

[[nodiscard]] Rank rank_of(double x);

/// The number with this rank, which is even.
[[nodiscard]] double number_at(Rank rank);

/// The lowest rank that a bound lets in.
struct Cut {
  Rank rank = 0;
  int digits = 0;  ///< Of the bound; 0 for zero and for a power of ten.
};

/// The bound with the fewest digits that parts two values, of which `outside` is the lower.
[[nodiscard]] Cut roundest_cut(Rank outside, Rank inside);

[[nodiscard]] int digits_of_cut(Rank cut);

}  // namespace ellcheck::defects
