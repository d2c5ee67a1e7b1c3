// The gradients of Legendre's integrals and of Jacobi's functions, in balls of any type. None of
// the careful formulas divides by m, by n or by n - m. Compiled as lanes/one.hpp explains.

/// K, and the derivatives of K, E and D in m. With D = (K + mC)/2, they are those of DLMF 19.4.1-2.
template <class B>
struct Complete {
  B k;
  B k_slope;
  B e_slope;
  B d_slope;
};

template <class B>
inline Complete<B> complete_of(const Parameters<B>& parameter, const B& k) {
  const B c = c_of(parameter.m1);
  const B twice_d = k + parameter.m * c;
  const B scale = 0.25 / parameter.m1;
  return {k, (k - parameter.m * c) * scale, twice_d * -0.25, (twice_d - c * 2) * scale};
}

template <class B>
inline Complete<B> complete_of(const Parameters<B>& parameter) {
  return complete_of(parameter, k_of(parameter.m1));
}

/// Bulirsch's integral as `bulirsch_cel` has it, until the means cannot be told apart. The error
/// of a derivative is then their gap times another such gap.
template <class B, int K>
inline Dual<B, K> dual_cel(const Dual<B, K>& m1, Dual<B, K> p, Dual<B, K> a, Dual<B, K> b) {
  using D = Dual<B, K>;
  D arithmetic = D::constant(B::exact(1.0));
  D geometric = sqrt(m1);
  p = sqrt(p);
  b = b * reciprocal(p);
  for (int step = 0; step < max_agm_steps; ++step) {
    const D product = arithmetic * geometric;
    const D inverse = reciprocal(p);
    const D ratio = product * inverse;
    const D next_b = (b + a * ratio) * 2;
    a = a + b * inverse;
    b = next_b;
    p = p + ratio;
    const B gap = arithmetic.value - geometric.value;
    arithmetic = arithmetic + geometric;
    if (!any_lane(gap.size() > gap.error)) break;
    geometric = sqrt(product) * 2;
  }
  return (b + a * arithmetic) * reciprocal(arithmetic * (arithmetic + p)) * (B::pi() * 0.5);
}

/// With the principal value as in `general_complete`.
template <class B>
inline Partials<B, 4> cel_partials(const B* x) {
  using D = Dual<B, 4>;
  const D kc = D::variable(x[0], 0);
  const D m1 = kc * kc;
  D p = D::variable(x[1], 1);
  D a = D::variable(x[2], 2);
  D b = D::variable(x[3], 3);
  const Mask principal = leading(x[1].value) < 0.0;
  if (any_lane(principal)) {
    const D shrink = reciprocal(1 - p);
    const D of_cos = (a - b) * shrink;
    b = choose(principal, (a * m1 - b) * shrink, b);
    a = choose(principal, of_cos, a);
    p = choose(principal, (m1 - p) * shrink, p);
  }
  return partials_in(dual_cel(m1, p, a, b));
}

/// In n and m. The principal value is -(m/n) cel(m1, 1 - m/n, 0, 1).
template <class B>
inline Partials<B, 2> complete_pi_partials(const B& n, const Parameters<B>& parameter) {
  const auto& [m, m1] = parameter;
  const Mask principal = leading(n.value) > 1.0;
  const B one = B::exact(1.0);
  if constexpr (is_quick<typename B::Number>) {
    // DLMF 19.4.4 and its like in n, with Pi = K + nJ. They leave n = m in doubt, at a tenth of the
    // cost.
    const B d = cel_of(m1, one, 0, 1);
    const B twice_k_slope = cel_of(m1, m1, 0, 1);
    const B k = d + m1 * twice_k_slope;
    B j =
        cel_of(m1, any_lane(principal) ? choose(principal, (n - 1 + m1) / n, 1 - n) : 1 - n, 0, 1);
    if (any_lane(principal)) j = choose(principal, -(m * j / n + k) / n, j);
    const B scale = 0.5 / ((n - m) * (1 - n));
    return {{(n * k - m * d + (square(n) - m) * j) * scale,
             (n * j - m * twice_k_slope) * (1 - n) * scale}};
  } else {
    using D = Dual<B, 2>;
    const D characteristic = D::variable(n, 0);
    const D complement = -D::variable(-m1, 1);
    if (!any_lane(principal)) {
      return partials_in(
          dual_cel(complement, 1 - characteristic, D::constant(one), D::constant(one)));
    }
    const D ratio = D::variable(m, 1) * reciprocal(characteristic);
    D p = 1 - ratio;
    p.value = (n - 1 + m1) / n;
    return partials_in(-ratio *
                       dual_cel(complement, p, D::constant(B::exact(0.0)), D::constant(one)));
  }
}

template <class B>
inline bool has_turns(const Angle<B>& angle) {
  return !all_lanes(leading(angle.twice_turns.value) == 0.0);
}

/// Adds what the whole turns give. A lane without any may have no complete integral.
template <class B>
inline B with_turns(const B& rest, const Angle<B>& angle, const B& complete) {
  return choose(leading(angle.twice_turns.value) == 0.0, rest, rest + angle.twice_turns * complete);
}

/// In phi and m, for F, E or D. Under the integral, m turns 1/Delta into sin^2 / (2 Delta^3).
template <class B>
inline Partials<B, 2> incomplete_partials(Differentiable which, const B& phi,
                                          const Parameters<B>& parameter) {
  const Angle<B> angle = angle_of(phi);
  const B one = B::exact(1.0);
  const B s2 = square(angle.sin);
  const B c2 = square(angle.cos);
  const B delta2 = c2 + parameter.m1 * s2;
  const B delta = sqrt(delta2);
  const B cube = s2 * angle.sin;
  const bool is_f = which == Differentiable::incomplete_f;
  const bool is_d = which == Differentiable::incomplete_d;
  Partials<B, 2> partials;
  if (is_d) {
    const B fall = falling<Symmetric::rd>(c2, delta2, one, one).third.fall[1];
    partials = {{s2 / delta, fall * cube * s2 / 3}};
  } else {
    const B sixth = rd_of_roots(angle.cos, is_f ? one : delta, is_f ? delta : one) * cube / 6;
    partials = {{is_f ? 1 / delta : delta, is_f ? sixth : -sixth}};
  }
  if (!has_turns(angle)) return partials;
  const Complete<B> whole = complete_of(parameter);
  partials.of[1] = with_turns(partials.of[1], angle,
                              is_f   ? whole.k_slope
                              : is_d ? whole.d_slope
                                     : whole.e_slope);
  return partials;
}

/// The slopes of Pi / sin in n and m, for a reduced amplitude, by the three formulas of
/// `third_kind_over_sine`.
template <class B>
inline Partials<B, 2> slopes_by_characteristic(const B& given_n, const Angle<B>& angle,
                                               const Parameters<B>& parameter) {
  using D = Dual<B, 2>;
  const B s2 = square(angle.sin);
  const B c2 = square(angle.cos);
  const D n = D::variable(given_n, 0);
  const D m1 = -D::variable(-parameter.m1, 1);
  const D delta2 = m1 * s2 + c2;
  const D delta = sqrt(delta2);
  const D p = (1 - n) * s2 + c2;
  const Mask is_past_pole = leading(p.value.value) < 0.0;
  const Mask is_steep = leading(given_n.value) < -1.0;
  D q = p;
  D weight = n * s2;  // of RJ / 3
  D shrink = p;
  if (any_lane(is_past_pole)) {
    const D share = D::variable(parameter.m, 1) * s2 * reciprocal(n);
    D exchanged = 1 - share;
    exchanged.value = choose(leading(share.value.value) > 0.0,
                             delta2.value + share.value * (given_n - 1), exchanged.value);
    q = choose(is_past_pole, exchanged, q);
    weight = choose(is_past_pole, -share, weight);
  }
  if (any_lane(is_steep)) {
    shrink = reciprocal(1 - n);
    weight = choose(is_steep, m1 * s2 * shrink, weight);
    q = choose(is_steep, weight + c2, q);
  }
  const auto [rf, rj] = falling<Symmetric::rf_and_rj>(c2, delta2.value, B::exact(1.0), q.value);
  const D first = composed(rf.value, -rf.fall[1], delta2);
  const D third = composed(composed(rj.value, -rj.fall[1], delta2), -rj.fall[3], q) * weight *
                  (B::exact(1.0) / 3);
  D sum = first + third;
  if (any_lane(is_past_pole) || any_lane(is_steep)) {
    const D rc = dual_rc(choose(is_past_pole, delta * angle.cos, delta), p * q);
    sum = choose(is_past_pole, rc + third, sum);
    sum = choose(is_steep, (first - (rc * angle.cos + third) * n) * shrink, sum);
  }
  return partials_in(sum);
}

/// In n, phi and m.
template <class B>
inline Partials<B, 3> incomplete_pi_partials(const B& n, const B& phi,
                                             const Parameters<B>& parameter) {
  const Angle<B> angle = angle_of(phi);
  const B s2 = square(angle.sin);
  const B c2 = square(angle.cos);
  const B delta2 = c2 + parameter.m1 * s2;
  const B p = c2 + (1 - n) * s2;
  Partials<B, 2> slopes;
  if (all_lanes(leading(p.value) > 0.0 && leading(n.value) > -1.0)) {  // DLMF 19.25.14
    const auto [rf, rj] = falling<Symmetric::rf_and_rj>(c2, delta2, B::exact(1.0), p);
    const B weight = n * s2;
    slopes = {
        {(rj.value + weight * rj.fall[3]) * s2 / 3, (rf.fall[1] + weight * rj.fall[1] / 3) * s2}};
  } else {
    slopes = slopes_by_characteristic(n, angle, parameter);
  }
  Partials<B, 3> partials{
      {slopes.of[0] * angle.sin, 1 / (p * sqrt(delta2)), slopes.of[1] * angle.sin}};
  if (!has_turns(angle)) return partials;
  const Partials<B, 2> whole = complete_pi_partials(n, parameter);
  partials.of[0] = with_turns(partials.of[0], angle, whole.of[0]);
  partials.of[2] = with_turns(partials.of[2], angle, whole.of[1]);
  return partials;
}

/// In u and m. u is F(rest) plus whole half periods, so at a fixed u the amplitude moves with m by
/// -dn W, where W is the derivative of that sum in m. For m > 1 the quarter period is K(1/m) /
/// sqrt(m).
template <class B>
inline Partials<B, 2> jacobi_partials(Differentiable which, const B& u, const B& given,
                                      AnyParameter::Form form) {
  const auto [m, m1] = parameters_of(given, form);
  const auto [sn, cn, dn, k] = jacobi_of(u, given, form);
  const B cn_dn = cn * dn;
  const B sine = choose(leading(cn_dn.value) < 0.0, -sn, sn);
  B w = rd_of_roots(abs(cn), B::exact(1.0), abs(dn)) * (square(sn) * sine / 6);
  if (!all_lanes(leading(m1.value) == 0.0)) {
    const Mask above_one = leading(m1.value) < 0.0;
    const B inverse = any_lane(above_one) ? 1 / m : m;
    Complete<B> whole =
        any_lane(above_one)
            ? complete_of<B>({choose(above_one, inverse, m), choose(above_one, -m1 * inverse, m1)})
            : complete_of<B>({m, m1}, k);
    if (any_lane(above_one)) {
      const B root = sqrt(inverse);
      whole.k_slope = choose(above_one, -(whole.k * 0.5 + whole.k_slope * inverse) * inverse * root,
                             whole.k_slope);
      whole.k = choose(above_one, whole.k * root, whole.k);
    }
    w = w + half_periods_in(u, whole.k, sine) * twice(whole.k_slope);
  }
  if (which == Differentiable::sn) return {{cn_dn, -(cn_dn * w)}};
  if (which == Differentiable::cn) return {{-(sn * dn), sn * dn * w}};
  if (which == Differentiable::am) return {{dn, -(dn * w)}};
  const B slope = m * sn * cn;
  return {{-slope, slope * w - half(square(sn) / dn)}};
}
