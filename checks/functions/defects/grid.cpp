#include "checks/functions/defects/grid.hpp"

#include <fmt/format.h>

#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <string_view>

namespace ellcheck::defects {
namespace {

/// The distance between the ranks of numbers with 0, 1, ... digits.
constexpr std::array<Rank, 5> rank_steps{ranks_a_decade, 2000, 200, 20, 2};

/// The even rank from `low` to `high`, both positive, with the fewest digits; of several, the
/// middle.
Rank roundest_rank(Rank low, Rank high) {
  if (high == rank_of_infinity) return high;
  if (low <= rank_of_one && rank_of_one <= high) return rank_of_one;
  for (const Rank step : rank_steps) {
    const Rank first = (low + step - 1) / step;
    const Rank last = high / step;
    if (first <= last) return (first + last) / 2 * step;
  }
  return high;
}

}  // namespace

Rank rank_of(double x) {
  if (std::isnan(x)) return rank_of_nan;
  if (x < 0) return -rank_of(-x);
  if (x == 0) return 0;
  if (std::isinf(x)) return rank_of_infinity;
  std::array<char, 32> buffer{};
  const char* end =
      std::to_chars(buffer.begin(), buffer.end(), x, std::chars_format::scientific).ptr;
  const std::string_view shortest{buffer.data(), end};  // "6.7e+09"
  const std::size_t mark = shortest.find('e');
  Rank significand = 0;
  for (const std::size_t place : {0, 2, 3, 4})
    significand = 10 * significand + (place < mark ? shortest[place] - '0' : 0);
  int exponent = 0;
  std::from_chars(&shortest[mark + (shortest[mark + 1] == '+' ? 2 : 1)], end, exponent);
  return rank_of_one + exponent * ranks_a_decade + 2 * (significand - 1000) + (mark > 5 ? 1 : 0);
}

double number_at(Rank rank) {
  if (rank < 0) return -number_at(-rank);
  const std::string text = fmt::format("{}e{}", 1000 + rank % ranks_a_decade / 2,
                                       rank / ranks_a_decade - rank_of_one / ranks_a_decade - 3);
  return std::strtod(text.c_str(), nullptr);
}

Cut roundest_cut(Rank outside, Rank inside) {
  const Rank bound = outside > 0  ? roundest_rank(outside, inside)
                     : inside < 0 ? -roundest_rank(-inside, -outside)
                                  : 0;
  return {bound == inside ? bound : bound + 1, digits_of_cut(bound)};
}

int digits_of_cut(Rank cut) {
  const Rank bound = cut - (cut & 1);
  int digits = 0;
  while (bound % rank_steps.at(digits) != 0) ++digits;
  return digits;
}

}  // namespace ellcheck::defects
