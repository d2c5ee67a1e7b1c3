// Carlson's algorithm with the partial derivatives carried along. Every integral falls with each
// argument, and every argument rises with the shift that the steps add, so all terms have one sign:
// equal arguments are no special case. Compiled as lanes/one.hpp explains.

enum class Symmetric { rf, rd, rj, rf_and_rj };

/// An integral, and its partial derivatives in x, y, z and p, negated.
template <class N>
struct Falling {
  N value;
  N fall[4];
};

template <class N>
struct Duplicated {
  Falling<N> first;              ///< RF
  Falling<N> third;              ///< RD or RJ
  typename Ball<N>::Size error;  ///< relative, of each number
};

/// `weight` times RF of three close arguments, or RJ of five with p twice. For the degree -k/2, the
/// mean A and the deviations Z, the slope in an argument is -(k/2) A^(-k/2 - 1) times the sum of
/// Z^j T_n / (2 (n + j) + k + 2), by DLMF 19.18.1 and 19.19.2.
template <int Count, class N>
inline Falling<N> falling_by_series(const N* x, double weight) {
  using Small = decltype(rough(x[0]));
  constexpr int k = Count - 2;
  constexpr int degree = slope_series_degree;
  constexpr int distinct = Count == 3 ? 3 : 4;
  const N one = number<N>(1.0);
  N mean = quick_add(quick_add(x[0], x[1]), x[2]);
  if constexpr (Count == 5) mean = quick_add(mean, twice(x[3]));
  mean = over(mean, Count);
  const N inverse = one / mean;
  const N power = (k == 1 ? sqrt(inverse) : sqrt(inverse) * inverse) * weight;
  N deviations[distinct];
  Small small[Count];
#pragma GCC unroll 4
  for (int i = 0; i < distinct; ++i) {
    deviations[i] = (mean + -x[i]) * inverse;
    small[i] = rough(deviations[i]);
  }
  small[Count - 1] = small[distinct - 1];
  Small terms[degree + 1];
  terms[0] = rough(one);
  fill_binomial_terms<degree>(small, terms);

  Small rest = terms[1];
  Small sums[degree + 1];  // by the power j, without the terms of order 0 and 1
#pragma GCC unroll 16
  for (int j = 0; j <= degree; ++j) {
    sums[j] = j < 2 ? terms[1] : over(terms[0], 2 * j + k + 2);
#pragma GCC unroll 16
    for (int n = 2; n + j <= degree; ++n) sums[j] = sums[j] + over(terms[n], 2 * (n + j) + k + 2);
    if (j >= 2) rest = rest + over(terms[degree + 2 - j], 2 * (degree + 2 - j) + k);
  }
  Falling<N> result{power * with_rest(one, rest * double{k}), {one, one, one, one}};
  const N scale = over(power * inverse * (0.5 * k), (k + 2) * (k + 4));
#pragma GCC unroll 4
  for (int i = 0; i < distinct; ++i) {
    Small sum = sums[degree];
#pragma GCC unroll 16
    for (int j = degree - 1; j >= 0; --j) sum = sum * small[i] + sums[j];
    const N lead = quick_add(number<N>(k + 4.0), deviations[i] * (k + 2.0));
    result.fall[i] =
        with_rest(lead, sum * double{(k + 2) * (k + 4)}) * (i == 3 ? twice(scale) : scale);
  }
  return result;
}

/// The steps add one shift to all arguments. Its derivatives in the first x, y and z turn a slope
/// in the present arguments into one in the first.
template <class N>
class Shift {
 public:
  /// `rates` are the derivatives of lambda in the present x, y and z.
  void advance(const N* rates) {
    const N growth = quick_add(quick_add(rates[0], rates[1]), quick_add(rates[2], number<N>(1.0)));
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i)
      slopes_[i] = has_begun_ ? quick_add(rates[i], slopes_[i] * growth) : rates[i];
    has_begun_ = true;
  }

  /// Adds a term that depends on the present arguments from First to before End.
  template <int First, int End>
  void add(Falling<N>& sum, const Falling<N>& term) const {
    sum.value = quick_add(sum.value, term.value);
    N total = term.fall[First];
#pragma GCC unroll 4
    for (int i = First; i < End; ++i) {
      sum.fall[i] = quick_add(sum.fall[i], term.fall[i]);
      if (i > First) total = quick_add(total, term.fall[i]);
    }
    // Before the first step, the infinite slope in a zero argument must not reach the others.
    if (!has_begun_) return;
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i) sum.fall[i] = quick_add(sum.fall[i], slopes_[i] * total);
  }

 private:
  N slopes_[3]{};
  bool has_begun_ = false;
};

/// The term 3 RC(alpha^2, beta^2) of RJ's step (DLMF 19.26.22), which also moves p.
template <class N>
inline Falling<N> step_of_rj(N& p, const N* root, const N* half_inverse, const N* rates,
                             double weight, typename Ball<N>::Size& error) {
  const N root_p = sqrt(p);
  const N pairs[]{root[1] * root[2], root[0] * root[2], root[0] * root[1]};
  const N sum = quick_add(quick_add(root[0], root[1]), root[2]);
  const N next = quick_add(quick_add(p, pairs[0]), quick_add(pairs[1], pairs[2]));
  const Borchardt<N> rc = borchardt(quick_add(p * sum, root[0] * pairs[0]), root_p * next);
  error = choose(rc.error < error, error, rc.error);
  const N by_alpha = rc.by_a * (3 * weight);
  const N by_beta = rc.by_b * (3 * weight);
  const N by_lambda = by_beta * root_p;
  Falling<N> term{rc.value * (3 * weight), {}};
#pragma GCC unroll 3
  for (int i = 0; i < 3; ++i) {
    term.fall[i] =
        quick_add(by_alpha * quick_add(p, pairs[i]) * half_inverse[i], by_lambda * rates[i]);
  }
  term.fall[3] = quick_add(quick_add(by_alpha * sum, by_lambda), by_beta * next / twice(root_p));
  p = next;
  return term;
}

/// For x, y, z >= 0, and p > 0 and not far above them. The slope in a zero is not finite.
template <Symmetric Kind, class N>
inline Duplicated<N> duplicated_with_slopes(const N* given) {
  using Size = typename Ball<N>::Size;
  N x[]{given[0], given[1], given[2], given[Kind >= Symmetric::rj ? 3 : 2]};
  Size spread = 0.0;
  for (int i = 1; i < (Kind >= Symmetric::rj ? 4 : 3); ++i) {
    for (int j = 0; j < i; ++j) {
      const Size distance = size_of(x[i] + -x[j]);
      spread = choose(distance < spread, spread, distance);
    }
  }
  const N zero = number<N>(0.0);
  Duplicated<N> result{{zero, {zero, zero, zero, zero}}, {zero, {zero, zero, zero, zero}}, 0.0};
  Shift<N> shift;
  N by_new_z = zero;  // the slope of RD's last term in the z after its step
  double weight = 1;
  for (int step = 0;
       step < most_slope_steps && any_lane(spread > size_of(x[0]) * series_reach<N>());
       ++step, weight *= 2) {
    N root[3];
    N half_inverse[3];
#pragma GCC unroll 3
    for (int i = 0; i < 3; ++i) {
      root[i] = sqrt(x[i]);
      half_inverse[i] = number<N>(1.0) / twice(root[i]);
    }
    const N sums[]{quick_add(root[1], root[2]), quick_add(root[0], root[2]),
                   quick_add(root[0], root[1])};
    const N rates[]{sums[0] * half_inverse[0], sums[1] * half_inverse[1],
                    sums[2] * half_inverse[2]};
    x[0] = sums[1] * sums[2];
    x[1] = sums[0] * sums[2];
    x[2] = sums[0] * sums[1];
    if constexpr (Kind == Symmetric::rd) {  // DLMF 19.26.20
      const N inverse = number<N>(1.0) / x[2];
      const N term = half_inverse[2] * inverse * (6 * weight);
      const N by_z = quick_add(by_new_z, term * twice(square(half_inverse[2])));
      shift.template add<2, 3>(result.third, {term, {zero, zero, by_z, zero}});
      by_new_z = term * inverse;
      x[3] = x[2];
    } else if constexpr (Kind >= Symmetric::rj) {
      shift.template add<0, 4>(result.third,
                               step_of_rj(x[3], root, half_inverse, rates, weight, result.error));
    }
    shift.advance(rates);
  }
  // No argument is further from the mean than 2/3 of the spread among three, or 4/5 among five.
  result.error = result.error +
                 series_error<N>(spread / size_of(x[0]) * (Kind == Symmetric::rf ? 0.68 : 0.82));
  if constexpr (Kind == Symmetric::rf || Kind == Symmetric::rf_and_rj)
    shift.template add<0, 3>(result.first, falling_by_series<3>(x, weight));
  if constexpr (Kind >= Symmetric::rj)
    shift.template add<0, 4>(result.third, falling_by_series<5>(x, weight));
  if constexpr (Kind == Symmetric::rd) {
    Falling<N> rest = falling_by_series<5>(x, weight);
    rest.fall[2] = quick_add(quick_add(rest.fall[2], rest.fall[3]), by_new_z);
    shift.template add<0, 3>(result.third, rest);
  }
  return result;
}
