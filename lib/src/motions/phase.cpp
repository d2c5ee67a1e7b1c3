#include "motions/phase.hpp"

namespace elliptic::detail::motions {
namespace {

/// For |u| <= K/2. The differences lose bits, which X has to spare.
template <class X>
typename Kernels<X>::JacobiAt through_wp(const LatticeKernels<X>& lattice,
                                         const Parameters<X>& given) {
  using T = Value<X>;
  return [wp = lattice.wp, m = given.m, height = lattice.rf(0, given.m, 1),
          e3 = (1 + given.m) / -3](const T& u) -> JacobiTriple<T> {
    if (u == 0) return {0, 1, 1};
    const X rise = wp({X{u}, height}).re - e3;
    const X squared_sn = rise / m;
    return {sign_of(u) * safe_sqrt(T{squared_sn}), sqrt(T{1 - squared_sn}), sqrt(T{1 - rise})};
  };
}

}  // namespace

template <class X>
Phase<X>::Phase(const Kernels<X>& kernels, const Parameters<X>& parameters, const X& rate,
                const Bearing<X>& start, MotionForm form)
    : kernels_{&kernels}, parameters_{parameters}, rate_{narrow(rate)} {
  const T m1 = narrow(parameters.m1);
  complement_root_ = sqrt(m1);
  if (is_periodic()) quarter_ = kernels.rf(0, m1, 1);
  start_ = argument_of(start);
  if (form == MotionForm::weierstrass && is_periodic() && parameters.m != 0) {
    lattice_ = kernels.lattice(parameters.m, parameters.m1);
    functions_ = through_wp(*lattice_, parameters);
  } else {
    functions_ = kernels.jacobi(narrow(parameters.m), m1);
  }
}

/// Inverts from the nearest multiple of K, by DLMF 19.25.5 and the shifts of DLMF Table 22.4.3.
template <class X>
auto Phase<X>::argument_of(const Bearing<X>& bearing) const -> Argument {
  const T sn = narrow(bearing.sn);
  const T cn = narrow(bearing.cn);
  const T m1 = narrow(parameters_.m1);
  const T squared_dn = narrow(parameters_.m1 + parameters_.m * square(bearing.cn));
  if (square(cn) >= complement_root_ * square(sn)) {
    if (sn == 0) return {cn > 0 ? 0 : 2, 0};
    return {cn > 0 ? 0 : 2, sign_of(cn) * sn * kernels_->rf(square(cn), squared_dn, 1)};
  }
  return {sn > 0 ? 1 : -1, -sign_of(sn) * cn * kernels_->rf(m1 * square(sn), m1, squared_dn)};
}

template <class X>
auto Phase<X>::at(const T& time) const -> PhasePoint<T> {
  PhasePoint<T> point;
  point.offset = start_.offset + rate_ * time;
  T quarters = start_.quarters;
  // The bound is a little above K/2, so that a start at K/2 stays where it is.
  if (is_periodic() && abs(point.offset) > quarter_ * 0.5000001) {
    const T passed = round(resolved(point.offset) / quarter_);
    point.offset -= passed * quarter_;
    quarters += passed;
  }
  const JacobiTriple<T> near = functions_(point.offset);
  if ((to_integer(quarters) & 1) == 0) {
    point.reduced = near;
  } else {
    point.side = point.offset > 0 ? -1 : 1;
    const T shifted_dn = complement_root_ / near.dn;
    point.reduced = {point.side * near.cn / near.dn, abs(near.sn) * shifted_dn, shifted_dn};
  }
  point.half_periods = ldexp(quarters - point.side, -1);
  const double flip = (to_integer(point.half_periods) & 1) == 0 ? 1 : -1;
  point.whole = {flip * point.reduced.sn, flip * point.reduced.cn, point.reduced.dn};
  return point;
}

template <class X>
auto Phase<X>::first_quarter() const -> PhasePoint<T> {
  const JacobiTriple<T> values{1, 0, complement_root_};
  return {.side = 1, .reduced = values, .whole = values};
}

template <class X>
auto Phase<X>::passes(std::span<const Bearing<X>> bearings, int quarters) const -> Window<T> {
  Window<T> window;
  for (const Bearing<X>& bearing : bearings) {
    if (!is_periodic() && bearing.cn <= 0) continue;
    const Argument target = argument_of(bearing);
    for (int lap = -2; lap <= 2; ++lap) {
      const int apart = target.quarters - start_.quarters + lap * quarters;
      window.include((apart * quarter_ + (target.offset - start_.offset)) / rate_);
    }
  }
  return window;
}

template <class X>
double Phase<X>::duration(int quarters) const {
  return is_periodic() ? to_double(quarters * quarter_ / abs(rate_)) : never;
}

template <class X>
LatticeCase Phase<X>::lattice_case() const {
  const auto& [m, m1] = parameters_;
  return case_of_signs(sum({m1, -m}) <=> 0, m * m1 <=> 0);
}

LatticeCase case_of_signs(std::partial_ordering g3, std::partial_ordering delta) {
  using enum LatticeCase;
  if (std::is_lt(delta))
    return std::is_lt(g3) ? minus_minus : std::is_gt(g3) ? plus_minus : zero_minus;
  if (std::is_gt(delta))
    return std::is_lt(g3) ? minus_plus : std::is_gt(g3) ? plus_plus : zero_plus;
  return std::is_lt(g3) ? minus_zero : std::is_gt(g3) ? plus_zero : zero_zero;
}

template class Phase<Quick>;
template class Phase<Thorough>;

}  // namespace elliptic::detail::motions
