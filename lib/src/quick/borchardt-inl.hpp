// RC by Borchardt's means, with its slopes, for loose pairs and the careful types alike. Compiled
// as lanes/one.hpp explains.

/// RC(a^2, b^2), and its slopes in a and in b, negated.
template <class N>
struct Borchardt {
  N value;
  N by_a;
  N by_b;
  typename Ball<N>::Size error;  ///< relative
};

/// For a >= 0 and b > 0. The step a' = (a + b)/2, b' = sqrt(a' b) keeps the value, and carries the
/// derivatives of both means in the first a along, which stay positive. The slope in b follows from
/// homogeneity, where the terms cancel by no more than log(a/b).
template <class N, bool WithSlopes = true>
inline Borchardt<N> borchardt(const N& first_a, const N& first_b) {
  const N one = number<N>(1.0);
  N a = first_a;
  N b = first_b;
  N da = one;
  N db = number<N>(0.0);
  for (int step = 0; step < most_slope_steps &&
                     any_lane(size_of(quick_add(a, -b)) * 2.0 > size_of(a) * series_reach<N>());
       ++step) {
    a = half(quick_add(a, b));
    const N mean = sqrt(a * b);
    if constexpr (WithSlopes) {
      da = half(quick_add(da, db));
      db = quick_add(da * b, a * db) / twice(mean);
    }
    b = mean;
  }
  // RC(1, 1 + e) = 1 - e/3 + e^2/5 - ..., and its slope is -(1/3 - 2e/5 + 3e^2/7 - ...).
  const N inverse = one / a;
  const N ratio = b * inverse;
  const N e = square(ratio) + -one;
  const auto small = rough(e);
  auto rest = rough(number<N>(0.0));
  auto slope_rest = rest;
  // In the later steps of RJ, e is so small that the terms past e^3 are below 2^-80.
  const bool is_short = is_quick<N> && !any_lane(size_of(e) > 0x1p-20);
#pragma GCC unroll 8
  for (int n = slope_series_degree; n > 1; --n) {
    if (is_short && n > 3) continue;
    rest = over(rough(one), 2 * n + 1) - small * rest;
    slope_rest = over(rough(number<N>(n + 1.0)), 2 * n + 3) - small * slope_rest;
  }
  const N level = with_rest(quick_add(one, -over(e, 3)), rest * small * small);
  Borchardt<N> result{level * inverse, da, db, series_error<N>(size_of(e))};
  if constexpr (WithSlopes) {
    const N slope =
        with_rest(over(quick_add(number<N>(5.0), -(e * 6.0)), 15), slope_rest * small * small);
    const N through_b = twice(slope * ratio);
    result.by_a =
        quick_add(quick_add(level, -(through_b * ratio)) * da, through_b * db) * square(inverse);
    const N share = first_a * result.by_a;
    const N other_share = result.value + -share;
    result.by_b = other_share / first_b;
    // The slope in a has up to three times the error of a series, and the difference magnifies it.
    result.error = result.error * (size_of(share) * 4.0 / size_of(other_share) + 3.0);
  }
  return result;
}
