// Quick estimates of wp', zeta and sigma on the real axis, by the formulas of generic.hpp and
// reduction.hpp. Compiled as lanes/one.hpp explains.

/// A number of a prepared lattice, which has 96 right bits or more.
ELLIPTIC_INLINE Bounded stored(DoubleDouble x) { return Bounded::rounded(LoosePair::from(x)); }

ELLIPTIC_INLINE Bounded quick_theta34(const Lattice<DoubleDouble>& lattice, const Bounded& x) {
  const Bounded twice_cos = square(x) * 4 - 2;
  const Bounded nome_step = square(stored(lattice.squared_nome));
  Bounded factor = -stored(lattice.squared_nome);
  Bounded before = Bounded::exact(2.0);
  Bounded term = twice_cos * factor;
  Bounded sum = term + 1;
  for (int n = 2; n <= lattice.degree; ++n) {
    const Bounded damped = before * factor;
    factor = factor * nome_step;
    before = term;
    term = (twice_cos * term - damped) * factor;
    sum = sum + term;
  }
  return sum * stored(lattice.theta34_scale);
}

/// For any function but wp, which has its table.
ELLIPTIC_SHARED Bounded quick_weierstrass(Function function, const Lattice<DoubleDouble>& lattice,
                                          const Lanes& z) {
  const Bounded c = stored(lattice.c);
  const Bounded w = Bounded{c.value * only_where(magnitude(z) * c.size() < quick_sincos_limit, z),
                            Bounded::least_error}
                        .blurred(0x1p-94);
  Bounded rest = w;
  Lanes rows = 0;
  SinCos<Bounded> angle;
  if (lattice.hyperbolic) {
    const double stride = lattice.rhombic ? 2 : 1;
    const double per_unit = lattice.degenerate ? 0 : 1 / (stride * lattice.row_distance.hi);
    const Lanes strides = nearest_integer(w.value.hi * per_unit);
    rows = strides * stride;
    rest = w - within(LoosePair::from(lattice.row_distance) * rows, 0x1p-94);
    // Two shifted rows differ by half a turn as well.
    const Bounded rising =
        times(exp(rest), {lattice.rhombic ? 0.5 * parity_of(strides) : Lanes{0.5}, 0});
    const Bounded falling = 0.25 / rising;
    angle = {rising - falling, rising + falling};
  } else {
    angle = sincos(w);
  }
  const Bounded x = square(angle.sin) * (lattice.hyperbolic ? 2 : -2) + 1;
  Bounded polynomial = stored(lattice.theta[lattice.degree]);
  // P(-x) for wp', and P'(x) for zeta.
  const bool is_zeta = function == Function::zeta;
  Bounded other = is_zeta ? Bounded::exact(0.0) : polynomial;
  for (int j = lattice.degree - 1; j >= 0; --j) {
    if (is_zeta) other = other * x + polynomial;
    if (function == Function::wpprime) other = stored(lattice.theta[j]) - other * x;
    polynomial = polynomial * x + stored(lattice.theta[j]);
  }
  const Bounded first = angle.sin * polynomial;
  const Bounded drift = w * stored(lattice.drift);
  const Bounded crossed = Bounded::exact(rows);
  if (is_zeta) {
    return (drift + crossed * 2 + angle.cos * (polynomial + (x - 1) * other * 2) / first) * c;
  }
  if (function == Function::sigma) {
    const Bounded growth =
        exp(drift * w * 0.5 + crossed * (rest * 2 + crossed * stored(lattice.row_distance)));
    return times(growth * first / c, {parity_of(rows), 0});
  }
  const Bounded inverse = c / first;
  return angle.cos * other * stored(lattice.theta2_scale) * quick_theta34(lattice, x) *
         (square(inverse) * inverse) * -2;
}
