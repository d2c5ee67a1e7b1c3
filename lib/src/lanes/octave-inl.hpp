// Compiled as one.hpp explains.

/// The relative error of `quick_exp`. The offset r from a node is below 2^-8.5, and the term r^2/2
/// takes 6 roundings: 2^-68.4. About the node at 0, that is at most 2^9 |x| of this bound.
inline constexpr double quick_exp_error = 0x1p-68;

/// exp x, for x from -600 to 600.
ELLIPTIC_INLINE LoosePair quick_exp(LoosePair x) {
  constexpr DoubleDouble spacing = ln2<DoubleDouble>() * (1.0 / steps_per_octave);
  const Lanes shifted = fused(x.hi, 1 / spacing.hi, rounding_shift);
  const Lanes node = shifted - rounding_shift;
  const LoosePair r = exact_sum(fused(-node, spacing.hi, x.hi), fused(-node, spacing.lo, x.lo));
  const Lanes r2 = r.hi * r.hi;
  const Lanes series =
      fused(r2, fused(r2, 1.0 / 720, fused(r.hi, 1.0 / 120, 1.0 / 24)), fused(r.hi, 1.0 / 6, 0.5));
  const Lanes tail = fused(r2, series, fused(r.hi, r.lo, r.lo));

  const TableRow row{shifted,
                     [](std::uint64_t i) -> const void* { return &octave[i % steps_per_octave]; }};
  const LoosePair power = pair_at(row, 0);
  const LoosePair linear = power * r.hi;
  const LoosePair sum = ordered_sum(power.hi, linear.hi);
  constexpr double to_floor = 0.5 / steps_per_octave - 0.5;
  const Lanes octaves = nearest_integer(fused(node, 1.0 / steps_per_octave, to_floor));
  return scaled(ordered_sum(sum.hi, fused(power.hi, tail, power.lo + linear.lo + sum.lo)),
                two_to_the(octaves));
}

ELLIPTIC_INLINE Bounded exp(const Bounded& x) {
  const Mask valid = x.size() < 600 && x.error < 0x1p-10;
  return Bounded::rounded(quick_exp(only_where(valid, x.value)))
      .blurred(fused(x.error, 1.125, quick_exp_error));
}
