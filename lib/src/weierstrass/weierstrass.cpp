#include "elliptic/weierstrass.hpp"

#include "arrays/batches.hpp"
#include "arrays/unaliased.hpp"
#include "weierstrass/axis.hpp"
#include "weierstrass/evaluate.hpp"

namespace elliptic {
namespace {

using detail::DoubleDouble;
using detail::weierstrass::Function;
using detail::weierstrass::State;

ELLIPTIC_INLINE const State& state_of(const Weierstrass& lattice) {
  return detail::WeierstrassAccess::state(lattice);
}

ELLIPTIC_INLINE void prepare(State& state) {
  const auto [g2, g3] = state.invariants;
  state.valid = std::isfinite(g2) && std::isfinite(g3);
  state.periodic = state.valid && (g2 != 0 || g3 != 0);
  if (!state.periodic) {
    std::fill_n(state.axis.rows.begin(), detail::weierstrass::AxisTable::row_length, 0);
    return;
  }
  const auto cubic = detail::weierstrass::cubic_of<DoubleDouble>(state.invariants);
  state.roots = roots_of(cubic, g3);
  state.lattice = lattice_of(cubic);
  state.plane = plane_formula(state.lattice);
  fill(state.axis, state.lattice, state.invariants);
}

}  // namespace

Weierstrass::Weierstrass(double g2, double g3) noexcept {
  auto* state = new (state_.data()) State;
  state->invariants = {g2, g3};
  detail::dispatch([state] { prepare(*state); });
}

Invariants Weierstrass::invariants() const noexcept { return state_of(*this).invariants; }

double Weierstrass::wp(double z) const noexcept {
  return detail::dispatch([this, z] { return real_wp(state_of(*this), z); });
}
double Weierstrass::wpprime(double z) const noexcept {
  return real_value(Function::wpprime, state_of(*this), z);
}
double Weierstrass::zeta(double z) const noexcept {
  return real_value(Function::zeta, state_of(*this), z);
}
double Weierstrass::sigma(double z) const noexcept {
  return real_value(Function::sigma, state_of(*this), z);
}

std::complex<double> Weierstrass::wp(std::complex<double> z) const noexcept {
  return complex_wp(state_of(*this), z);
}
std::complex<double> Weierstrass::wpprime(std::complex<double> z) const noexcept {
  return evaluate(Function::wpprime, state_of(*this), z);
}
std::complex<double> Weierstrass::zeta(std::complex<double> z) const noexcept {
  return evaluate(Function::zeta, state_of(*this), z);
}
std::complex<double> Weierstrass::sigma(std::complex<double> z) const noexcept {
  return evaluate(Function::sigma, state_of(*this), z);
}

double Weierstrass::wpinv(double w) const noexcept { return invert(state_of(*this), w); }
std::complex<double> Weierstrass::wpinv(std::complex<double> w) const noexcept {
  return invert(state_of(*this), w);
}

void Weierstrass::wp(std::span<const double> zs, std::span<double> values) const noexcept {
  const std::size_t size = std::min(zs.size(), values.size());
  detail::fill_on_lattice(Function::wp, state_of(*this),
                          detail::Unaliased{zs.first(size), {values}}.span(), values.first(size));
}
void Weierstrass::wp(std::span<const std::complex<double>> zs,
                     std::span<std::complex<double>> values) const noexcept {
  const detail::Unaliased arguments{zs, {values}};
  zs = arguments.span();
  for (std::size_t i = 0; i < std::min(zs.size(), values.size()); ++i) values[i] = wp(zs[i]);
}

}  // namespace elliptic
