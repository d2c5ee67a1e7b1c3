// Quick estimates of the theta functions, by the series of theta/theta.cpp. Compiled as
// lanes/one.hpp explains.

/// For |q| <= 1/2. The terms left out are below 32 times the first weight that is.
ELLIPTIC_INLINE Bounded quick_fourier(bool odd, const Bounded& sine, Lanes nome) {
  const Bounded q = Bounded::exact(nome);
  const Bounded twice_cos = 2 - square(sine) * 4;
  const LoosePair q2 = exact_product(nome, nome);
  Bounded before = odd ? -sine : twice_cos;
  Bounded wave = odd ? sine : Bounded::exact(2.0);
  Bounded sum = odd ? sine : Bounded::exact(1.0);
  LoosePair factor = odd ? -q2 : -q.value;
  LoosePair weight = factor;
  for (; any_lane(magnitude(weight.hi) > 0x1p-76); weight = weight * factor) {
    const Bounded next = twice_cos * wave - before;
    before = wave;
    wave = next;
    sum = sum + times(wave, weight);
    factor = factor * q2;
  }
  sum.error = fused(magnitude(weight.hi), odd ? 32 * sine.size() : Lanes{32}, sum.error);
  return odd ? sum * sqrt(sqrt(q)) * 2 : sum;
}

/// exp(-depth), for a term beside 1.
ELLIPTIC_INLINE Bounded decayed(const Bounded& depth) {
  return choose(depth.value.hi > 200, Bounded{{0, 0}, 0x1p-280}, exp(-depth));
}

/// For 1/2 <= q < 1, where the third pair of Gaussians is below 2^-82 of the first.
ELLIPTIC_INLINE Bounded quick_gaussians(bool odd, const Bounded& from_centre, Lanes q) {
  // -log q = (1 - q) RC((1 + q)^2 / 4, q), by DLMF 19.2.19.
  const Borchardt<LoosePair> rc =
      borchardt<LoosePair, false>(half(exact_sum(1, q)), sqrt(LoosePair{q, 0}));
  const Bounded inverse_t = 1 / within(rc.value * exact_sum(1, -q), rc.error);
  const Bounded half_turn = Bounded::pi();
  const Bounded rate = half_turn * inverse_t;
  const Bounded mirror = decayed(rate * (half_turn - from_centre * 2));
  const Bounded next = decayed(rate * (half_turn + from_centre * 2));
  const Bounded cube = mirror * square(mirror);
  const Bounded sum = odd ? 1 - mirror - next * (1 - cube) : mirror + 1 + next * (cube + 1);
  return (sqrt(rate) * sum * exp(-(square(from_centre) * inverse_t))).blurred(0x1p-78);
}

/// theta1 or theta4 at z, or a quarter turn further.
ELLIPTIC_SHARED Bounded quick_theta(bool odd, bool turned, const Lanes& z, const Lanes& q) {
  const SinCos<Bounded> angle = sincos(Bounded::exact(z));
  const Bounded sine = turned ? angle.cos : angle.sin;
  const Mask steep = magnitude(q) > 0.5;
  Bounded value = Bounded::unknown();
  const Mask is_near = magnitude(z) < quick_sincos_limit;
  if (!all_lanes(steep)) value = only_where(is_near, quick_fourier(odd, sine, choose(steep, 0, q)));
  if (!any_lane(steep)) return value;
  // Negating q moves the centres by a quarter turn.
  const Lanes offset = choose(q < 0, turned ? 0.5 : 0, Lanes{turned ? 0 : 0.5});
  const Lanes centre = nearest_integer(fused(z, 1 / pi<DoubleDouble>().hi, -offset)) + offset;
  const Bounded distance{LoosePair{z, 0} + -(LoosePair::from(pi<DoubleDouble>()) * centre),
                         0x1p-102 * (magnitude(z) + 2)};
  const Mask valid = is_between(odd ? q : magnitude(q), 0.5, 1) && is_near;
  const Bounded size = quick_gaussians(odd, abs(distance), only_where(valid, magnitude(q)));
  return choose(steep, odd ? choose(sine.value.hi < 0, -size, size) : size, value);
}
