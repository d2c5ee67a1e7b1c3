// The gradients of Carlson's integrals, in balls of any type. Compiled as lanes/one.hpp explains.

template <class B>
struct FallingPair {
  Falling<B> first;
  Falling<B> third;
};

/// An integral and its slopes fall with every argument and have a degree of at least -5/2, which
/// bounds the effect of the arguments' errors. A quick estimate takes a zero as a tiny number.
template <Symmetric Kind, class N>
inline FallingPair<Ball<N>> falling(const Ball<N>& x, const Ball<N>& y, const Ball<N>& z,
                                    const Ball<N>& p, bool is_exact = false) {
  using Size = typename Ball<N>::Size;
  const N given[]{x.value, y.value, z.value, p.value};
  const Duplicated<N> raw = slopes_of<Kind>(given);
  Size error = raw.error;
  if (!is_exact) {
    const Size inherited =
        x.relative_error() + y.relative_error() + z.relative_error() + p.relative_error();
    error = choose(inherited < 0x1p-6, error + inherited * 2.75, Size{infinity});
  }
  FallingPair<Ball<N>> result;
  result.first.value = Ball<N>::rounded(raw.first.value).blurred(error);
  result.third.value = Ball<N>::rounded(raw.third.value).blurred(error);
#pragma GCC unroll 4
  for (int i = 0; i < 4; ++i) {
    result.first.fall[i] = Ball<N>::rounded(raw.first.fall[i]).blurred(error);
    result.third.fall[i] = Ball<N>::rounded(raw.third.fall[i]).blurred(error);
  }
  return result;
}

/// RC(a^2, b^2), with its slopes in a and b.
template <class N>
inline Falling<Ball<N>> rc_of_roots(const Ball<N>& a, const Ball<N>& b) {
  using B = Ball<N>;
  const Borchardt<N> raw = borchardt_of(a.value, b.value);
  const auto inherited = a.relative_error() + b.relative_error();
  const auto error =
      choose(inherited < 0x1p-6, raw.error + inherited * 2.25, typename B::Size{infinity});
  return {B::rounded(raw.value).blurred(error),
          {B::rounded(raw.by_a).blurred(error), B::rounded(raw.by_b).blurred(error)}};
}

/// RC(a^2, y). The principal value is a RC(a^2 - y, -y) / sqrt(a^2 - y) (DLMF 19.2.20).
template <class B, int K>
inline Dual<B, K> dual_rc(const Dual<B, K>& a, const Dual<B, K>& y) {
  const Mask principal = leading(y.value.value) < 0.0;
  const bool any_principal = any_lane(principal);
  const Dual<B, K> first = any_principal ? choose(principal, sqrt(a * a - y), a) : a;
  const Dual<B, K> second = sqrt(choose(principal, -y, y));
  const Falling<B> rc = rc_of_roots(first.value, second.value);
  const Dual<B, K> value = composed(composed(rc.value, -rc.fall[0], first), -rc.fall[1], second);
  return any_principal ? choose(principal, value * a * reciprocal(first), value) : value;
}

template <class B>
inline Partials<B, 3> negated(const Falling<B>& f) {
  return {{-f.fall[0], -f.fall[1], -f.fall[2]}};
}

template <class B>
inline Partials<B, 2> rc_partials(const B& x, const B& y) {
  if (any_lane(leading(y.value) < 0.0)) {
    return partials_in(dual_rc(sqrt(Dual<B, 2>::variable(x, 0)), Dual<B, 2>::variable(y, 1)));
  }
  // Nothing cancels from here on, so the error of the kernel is that of the result.
  const auto a = sqrt(x.value);
  const auto b = sqrt(y.value);
  const auto rc = borchardt_of(a, b);
  return {{B::rounded(-half(rc.by_a / a)).blurred(rc.error),
           B::rounded(-half(rc.by_b / b)).blurred(rc.error)}};
}

/// dRG/dz = -(x dRF/dx + y dRF/dy) / 2, by DLMF 19.18.2 and the homogeneity of RF.
template <class B>
inline Partials<B, 3> rg_partials(const B* x) {
  const Falling<B> rf = falling<Symmetric::rf>(x[0], x[1], x[2], x[2], true).first;
  B shares[3];
#pragma GCC unroll 3
  for (int i = 0; i < 3; ++i) {
    shares[i] = choose(leading(x[i].value) == 0.0, B::exact(0.0), rf.fall[i] * x[i] * 0.5);
  }
  return {{shares[1] + shares[2], shares[0] + shares[2], shares[0] + shares[1]}};
}

template <class B>
inline void order(B& low, B& high) {
  const Mask wrong = leading(high.value) < leading(low.value);
  const B least = choose(wrong, high, low);
  high = choose(wrong, low, high);
  low = least;
}

/// A p that is negative or far above the rest gives way to a q among them, as in `rj_estimate`. It
/// is then close to none of x, y and z, so the partial fractions of the integrand give
/// dRJ/dx = (RJ + 6 dRF/dx) / (2 (p - x)), and homogeneity gives dRJ/dp.
template <class B>
inline Partials<B, 4> rj_partials(const B* given) {
  const B& p = given[3];
  const Mask is_near = leading(p.value) > 0.0 &&
                       leading(p.value) < leading((given[0] + given[1] + given[2]).value) * 0x1p10;
  if (all_lanes(is_near)) {
    const Falling<B> rj = falling<Symmetric::rj>(given[0], given[1], given[2], p, true).third;
    return {{-rj.fall[0], -rj.fall[1], -rj.fall[2], -rj.fall[3]}};
  }
  B least = given[0];
  B middle = given[1];
  B z = given[2];
  order(least, middle);
  order(middle, z);
  order(least, middle);
  const Mask principal = leading(p.value) < 0.0;
  const B x = choose(principal, middle, least);
  const B y = choose(principal, least, middle);
  const B excess = (y - x) * (z - x) / (p - x);
  const B q = choose(is_near, p, x + excess);
  const auto [rf, rj] = falling<Symmetric::rf_and_rj>(given[0], given[1], given[2], q, true);
  // The principal value of RC is that of DLMF 19.2.20.
  const B root_yz = sqrt(y) * sqrt(z);
  const B first = choose(principal, sqrt(y * z - p * q), root_yz);
  const B rc = rc_of_roots(first, sqrt(abs(p) * q)).value *
               choose(principal, root_yz / first, B::exact(1.0));
  const B value =
      ((rf.value - sqrt(x) * rc) * 3 - excess * rj.value.blurred(q.relative_error())) / (p - x);
  Partials<B, 4> partials;
  B moment = value * -1.5;
  for (int i = 0; i < 3; ++i) {
    const B slope = (value * 0.5 - rf.fall[i] * 3) / (p - given[i]);
    moment = moment - choose(leading(given[i].value) == 0.0, given[i], slope * given[i]);
    partials.of[i] = choose(is_near, -rj.fall[i], slope);
  }
  partials.of[3] = choose(is_near, -rj.fall[3], moment / p);
  return partials;
}
