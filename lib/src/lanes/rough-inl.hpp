// Compiled as one.hpp explains.

/// A complex double whose operations are spelt out, so that every compiler rounds them alike.
struct Rough {
  Lanes re;
  Lanes im;
};

ELLIPTIC_INLINE Rough times_plus(Rough a, Rough b, Lanes c) {
  return {fused(a.re, b.re, fused(-a.im, b.im, c)), fused(a.re, b.im, a.im * b.re)};
}

ELLIPTIC_INLINE Rough operator*(Rough a, Rough b) {
  return {fused(a.re, b.re, -a.im * b.im), fused(a.re, b.im, a.im * b.re)};
}

ELLIPTIC_INLINE Rough operator-(Rough a) { return {-a.re, -a.im}; }
ELLIPTIC_INLINE Rough operator+(Rough a, Rough b) { return {a.re + b.re, a.im + b.im}; }
ELLIPTIC_INLINE Rough operator-(Rough a, Rough b) { return {a.re - b.re, a.im - b.im}; }
ELLIPTIC_INLINE Rough operator*(Rough a, Lanes b) { return {a.re * b, a.im * b}; }
ELLIPTIC_INLINE Rough over(Rough a, int n) { return a * (1.0 / n); }
ELLIPTIC_INLINE Lanes size_of(Rough a) { return magnitude(a.re) + magnitude(a.im); }

/// A complex loose pair, whose errors are small beside its norm.
struct LooseComplex {
  Rough hi;
  Rough lo;

  [[nodiscard]] ELLIPTIC_INLINE LoosePair re() const { return {hi.re, lo.re}; }
  [[nodiscard]] ELLIPTIC_INLINE LoosePair im() const { return {hi.im, lo.im}; }

  ELLIPTIC_INLINE static LooseComplex of_parts(LoosePair re, LoosePair im) {
    return {{re.hi, im.hi}, {re.lo, im.lo}};
  }
};

ELLIPTIC_INLINE LooseComplex operator-(const LooseComplex& a) { return {-a.hi, -a.lo}; }

ELLIPTIC_INLINE LooseComplex operator+(const LooseComplex& a, const LooseComplex& b) {
  return LooseComplex::of_parts(quick_add(a.re(), b.re()), quick_add(a.im(), b.im()));
}

ELLIPTIC_INLINE LooseComplex operator*(const LooseComplex& a, const LooseComplex& b) {
  return LooseComplex::of_parts(quick_add(a.re() * b.re(), -a.im() * b.im()),
                                quick_add(a.re() * b.im(), a.im() * b.re()));
}

ELLIPTIC_INLINE LooseComplex operator*(const LooseComplex& a, LoosePair b) {
  return LooseComplex::of_parts(a.re() * b, a.im() * b);
}

/// Times a power of two.
ELLIPTIC_INLINE LooseComplex scaled(const LooseComplex& a, Lanes power) {
  return {a.hi * power, a.lo * power};
}

/// a - b z, where that is as small as the error of b z in doubles.
ELLIPTIC_INLINE Rough residual(const LooseComplex& a, const LooseComplex& b, Rough z) {
  const LoosePair re = quick_add(b.re() * z.re, b.im() * -z.im);
  const LoosePair im = quick_add(b.re() * z.im, b.im() * z.re);
  return {(a.hi.re - re.hi) + (a.lo.re - re.lo), (a.hi.im - im.hi) + (a.lo.im - im.lo)};
}

ELLIPTIC_INLINE LooseComplex operator/(const LooseComplex& a, const LooseComplex& b) {
  const Rough inverse = Rough{b.hi.re, -b.hi.im} * (1 / fused(b.hi.re, b.hi.re, b.hi.im * b.hi.im));
  const Rough first = a.hi * inverse;
  return {first, residual(a, b, first) * inverse};
}

/// Newton's step from the principal root in doubles. On the cut, the limit from above.
ELLIPTIC_INLINE LooseComplex sqrt(const LooseComplex& a) {
  const auto [re, im] = a.hi;
  const Lanes size = square_root(fused(re, re, im * im));
  const Lanes greater = square_root(0.5 * (size + magnitude(re)));
  const Lanes lesser = 0.5 * im / greater;
  const Mask is_left = re < 0;
  const Rough first{choose(is_left, magnitude(lesser), greater),
                    choose(is_left, choose(im < 0, -greater, greater), lesser)};
  return {first, residual(a, {first, {0, 0}}, first) * (Rough{first.re, -first.im} * (0.5 / size))};
}

ELLIPTIC_INLINE LooseComplex choose(Mask mask, const LooseComplex& yes, const LooseComplex& no) {
  return LooseComplex::of_parts(choose(mask, yes.re(), no.re()), choose(mask, yes.im(), no.im()));
}
