// The gradients at any arguments: first the partials that no formula gives, and then the ladder.

#include "gradients/careful.hpp"

#include "integrals/ranges.hpp"

namespace elliptic::detail {
namespace {

constexpr Settled none_exists{not_a_number, not_a_number, not_a_number, not_a_number};

/// The partial in m, where that is infinite.
double along_parameter(double by_m, const GradientOf& gradient, double given) {
  using Form = AnyParameter::Form;
  const bool is_negative_k = gradient.given == Form::modulus && given < 0;
  return gradient.along == Form::complement || (gradient.along == Form::modulus && is_negative_k)
             ? -by_m
             : by_m;
}

Settled of_legendre(const GradientOf& gradient, const Arguments& x) {
  using enum Differentiable;
  const Differentiable which = gradient.function;
  const std::size_t last = gradient.size() - 1;
  const AnyParameter m = Variant{gradient.given}.parameter(x[last]);
  const double m1 = which == complete_kprime ? rough_m(m) : rough_m1(m);
  const double phi = which <= complete_pi ? 2 : x[last - 1];
  if (!passes_right_angle(phi)) {
    return m1 < 0 && Amplitude<Middle>{phi}.factor(m) < 0 ? none_exists : Settled{};
  }
  const bool has_n = which == complete_pi || which == incomplete_pi;
  if (m1 < 0 || (has_n && x[0] == 1)) return none_exists;
  if (m1 > 0) return {};
  // At m = 1 only E is finite.
  Settled settled = which == incomplete_e ? Settled{} : none_exists;
  if (which == complete_kprime && gradient.along == AnyParameter::Form::modulus) return settled;
  const bool falls = which == complete_kprime || which == complete_e || which == incomplete_e ||
                     (has_n && x[0] > 1);
  settled[last] = along_parameter((falls ? -phi : phi) * infinity, gradient, x[last]);
  return settled;
}

Settled of_carlson(Differentiable which, const Arguments& x) {
  using enum Differentiable;
  const std::size_t roots = which == carlson_rc ? 1 : 3;
  const double pole = which == carlson_rd                          ? x[2]
                      : which == carlson_rj || which == carlson_rc ? x[roots]
                                                                   : 1;
  const auto zeros = std::count(x.begin(), x.begin() + roots, 0.0);
  if (*std::min_element(x.begin(), x.begin() + roots) < 0 || pole == 0) return none_exists;
  if (zeros > 1 && which != carlson_rg) return none_exists;
  Settled settled;
  for (std::size_t i = 0; i < roots; ++i) {
    if (which != carlson_rg) {
      if (x[i] == 0) settled[i] = -pole * infinity;
    } else if (zeros > 1) {  // RG(0, 0, z) = sqrt(z) / 2
      settled[i] = x[i] == 0 ? infinity
                             : round_from<Middle>([&]<class T>(T) { return 0.25 / sqrt(T{x[i]}); });
    }
  }
  return settled;
}

/// For kc = 0 or p = 0, cel is finite only if b = 0: it is a RC(1, p) or a K.
Arguments degenerate_cel_gradient(const Arguments& x) {
  const double kc = x[0];
  if (x[3] != 0) return no_partials;
  if (kc == 0 && x[1] == 0)
    return x[2] == 0 ? Arguments{0, 0, not_a_number, not_a_number} : no_partials;
  Settled settled;
  settled[kc == 0 ? 0 : 1] = kc == 0 || x[2] == 0 ? 0 : not_a_number;
  return round_each(
      [&]<class T>(T) {
        using B = Ball<T>;
        using D = Dual<B, 2>;
        const D one = D::constant(B::exact(1.0));
        const D modulus = D::variable(B::exact(kc), 0);
        const D f = kc == 0 ? dual_rc(one, D::variable(B::exact(x[1]), 1))
                            : dual_cel(modulus * modulus, one, one, one);
        return Partials<B, 3>{{f.slope[0] * x[2], f.slope[1] * x[2], f.value}};
      },
      settled);
}

template <Differentiable Which>
Arguments on_the_ladder(const GradientOf& gradient, const Arguments& x, const Settled& settled) {
  return round_each(
      [&]<class T>(T) {
        return run_for<T>([&] { return partials_of<Which, Ball<T>>(gradient, x.data()); });
      },
      settled);
}

struct GradientKernels {
  void (*quick)(const GradientOf&, const double*, double*);
  Arguments (*careful)(const GradientOf&, const Arguments&, const Settled&);
};

const GradientKernels& kernels_of(Differentiable function) {
  static constexpr auto all = []<std::size_t... I>(std::index_sequence<I...>) {
    return std::array{GradientKernels{round_partials<static_cast<Differentiable>(I)>,
                                      on_the_ladder<static_cast<Differentiable>(I)>}...};
  }
  (std::make_index_sequence<quick_gradient_count>{});
  return all[static_cast<std::size_t>(function)];
}

Arguments any_gradient(const GradientOf& gradient, const Arguments& x, const Arguments& known) {
  using enum Differentiable;
  const Differentiable which = gradient.function;
  const std::size_t count = gradient.size();
  if (!std::all_of(x.begin(), x.begin() + count, [](double a) { return std::isfinite(a); }))
    return no_partials;
  if (which == wp) return wp_gradient(x);
  if (which == cel && (x[0] == 0 || x[1] == 0)) return degenerate_cel_gradient(x);
  Settled settled;
  if (which > am && which <= incomplete_pi) settled = of_legendre(gradient, x);
  if (which > incomplete_pi && which < cel) settled = of_carlson(which, x);
  if (gradient.along == AnyParameter::Form::modulus &&
      rough_m(Variant{gradient.given}.parameter(x[count - 1])) < 0) {
    settled[count - 1] = not_a_number;
  }
  for (std::size_t i = 0; i < settled.size(); ++i) {
    if (!settled[i] && !std::isnan(known[i])) settled[i] = known[i];
  }
  return kernels_of(which).careful(gradient, x, settled);
}

}  // namespace

Arguments careful_gradient(const GradientOf& gradient, const Arguments& x,
                           Arguments known) noexcept {
  return run_portably([&] { return any_gradient(gradient, x, known); });
}

Arguments gradient_value(const GradientOf& gradient, const Arguments& x) noexcept {
  Arguments known = no_partials;
  if (gradient.function != Differentiable::wp && has_fma_target() &&
      StandardArithmetic::in_force()) {
    kernels_of(gradient.function).quick(gradient, x.data(), known.data());
    const auto is_in_doubt = [](double partial) { return std::isnan(partial); };
    if (std::none_of(known.begin(), known.begin() + gradient.size(), is_in_doubt)) return known;
  }
  return careful_gradient(gradient, x, known);
}

}  // namespace elliptic::detail
