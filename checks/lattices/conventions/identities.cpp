#include "checks/lattices/conventions/identities.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "checks/support/text.hpp"

namespace ellcheck::conventions {
namespace {

using reference::Complex;
using reference::Exact;
using reference::Real;

constexpr reference::Bits working_bits = 128;
constexpr reference::Bits settled_bits = 90;

using RootValues = std::array<Complex, 3>;

Complex widened(std::complex<double> z) { return {z, working_bits}; }

Real ulp_of(const Complex& z) {
  const long least = DBL_MIN_EXP;
  const long exponent = z.is_zero() || !z.is_finite() ? least : std::max(least, abs(z).exponent());
  return ldexp(Real{1, working_bits}, exponent - DBL_MANT_DIG);
}

RootValues roots_in(const Sample& sample) {
  const auto& roots = sample.labels.roots;
  return {widened(roots[0]), widened(roots[1]), widened(roots[2])};
}

/// NaN where it is not settled.
Complex true_value(const Sample& sample, reference::Function function, const Exact& z) {
  const auto [g2, g3] = sample.lattice.invariants();
  const std::array<Exact, 3> arguments{z, g2, g3};
  return {sample.evaluator.settle(function, arguments, settled_bits).value, working_bits};
}

/// One side of an identity, and how far one ulp in each of its labels could move it.
struct Side {
  Complex value;
  Real play;
};

template <class Formula>
Side side_from_roots(const RootValues& roots, const Formula& formula) {
  Side side{formula(roots), Real::zero(working_bits)};
  for (std::size_t i = 0; i < roots.size(); ++i) {
    RootValues moved = roots;
    moved[i].re += ulp_of(roots[i]);
    side.play += abs(formula(moved) - side.value);
  }
  return side;
}

/// A side without a value counts as a failure: right labels always give one.
void add_residual(std::string_view identity, const Sample& sample, Tally& tally, const Side& left,
                  const Side& right, const std::string& note) {
  constexpr int digits = 20;
  const double ulps = (abs(left.value - right.value) / (left.play + right.play)).to_double();
  tally.add(Observation::of_error(ulps < 0x1p36 ? std::round(ulps * 0x1p16) * 0x1p-16 : ulps), [&] {
    return WorstPoint{
        .input = sample.input,
        .got = to_text(right.value, digits),
        .expected = to_text(left.value, digits),
        .note = note,
        .replay = fmt::format("ellcheck replay {} {} z_re={} z_im={} --convention {}", identity,
                              sample.input, format_exactly(sample.z.real()),
                              format_exactly(sample.z.imag()), shell_quote(sample.convention))};
  });
}

}  // namespace

void measure_wp_at_half_periods(const Sample& sample, Tally& tally) {
  const RootValues roots = roots_in(sample);
  const Real ulp = std::max({ulp_of(roots[0]), ulp_of(roots[1]), ulp_of(roots[2])});
  for (std::size_t i = 0; i < roots.size(); ++i) {
    if (!sample.truth.half_periods[i].is_settled()) continue;
    const Complex value = widened(sample.lattice.wp(sample.labels.half_periods[i]));
    add_residual("wp-at-half-periods", sample, tally, {roots[i], ulp}, {value, {}},
                 fmt::format("wp(omega{0}) against e{0}", i + 1));
  }
}

void measure_shifts(const Sample& sample, Tally& tally) {
  const Complex wp = true_value(sample, reference::Function::wp, sample.z);
  for (std::size_t i = 0; i < 3; ++i) {
    if (!sample.truth.half_periods[i].is_settled()) continue;
    const std::complex<double> omega = sample.labels.half_periods[i];
    const Exact shifted = Exact{sample.z} + Exact{omega};
    const Complex slope = true_value(sample, reference::Function::wpprime, shifted);
    const Side left{true_value(sample, reference::Function::wp, shifted),
                    abs(slope) * ulp_of(widened(omega))};
    const Side right = side_from_roots(roots_in(sample), [&](const RootValues& e) {
      return e[i] + (e[i] - e[(i + 1) % 3]) * (e[i] - e[(i + 2) % 3]) / (wp - e[i]);
    });
    add_residual("shifts", sample, tally, left, right,
                 fmt::format("wp(z + omega{}) at z = {}", i + 1, format_exactly(sample.z)));
  }
}

void measure_jacobi_form(const Sample& sample, Tally& tally) {
  const Side left{true_value(sample, reference::Function::wp, sample.z), {}};
  const Side right = side_from_roots(roots_in(sample), [&](const RootValues& e) {
    const Complex span = e[0] - e[2];
    const std::array<Exact, 2> arguments{sqrt(span) * widened(sample.z), (e[1] - e[2]) / span};
    const Complex sn{
        sample.evaluator.settle(reference::Function::sn, arguments, settled_bits).value,
        working_bits};
    return e[2] + span / (sn * sn);
  });
  add_residual("jacobi-form", sample, tally, left, right, "wp at z = " + format_exactly(sample.z));
}

}  // namespace ellcheck::conventions
