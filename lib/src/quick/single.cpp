// Single calls of the functions that have a quick estimate.

#include "bindings/support.hpp"
#include "elliptic/integrals.hpp"
#include "elliptic/jacobi.hpp"
#include "elliptic/theta.hpp"
#include "quick/careful.hpp"
#include "quick/routines.hpp"

namespace elliptic {
namespace detail {
namespace {

/// No quick estimate changes if subnormals are flushed to zero. Without the FMA instruction, or in
/// another rounding mode, the careful path gives the same bits alone.
template <Routine Which>
inline double single_call(const Arguments& x, Variant variant = {}) {
  if (has_fma_target() && rounds_to_nearest()) {
    const Rounding quick =
        run_with_fma([&] { return round_within(quick_estimate<Which>(x.data(), variant)); });
    if (quick.is_certain()) return quick.value;
  }
  return careful_value(Which, x, variant);
}

ELLIPTIC_RARE double inverse_call(double x, AnyParameter m, Letter p, Letter q) {
  return single_call<Routine::inverse>({x, m.value()}, {m.form(), p, q});
}

}  // namespace

double careful_value(Routine routine, const Arguments& x, Variant variant) noexcept {
  const auto m = [&](std::size_t i) { return variant.parameter(x[i]); };
  // clang-format off
  switch (routine) {
    case Routine::complete_k: return careful::complete_k(m(0));
    case Routine::complete_kprime: return careful::complete_kprime(m(0));
    case Routine::complete_e: return careful::complete_e(m(0));
    case Routine::complete_d: return careful::complete_d(m(0));
    case Routine::complete_pi: return careful::complete_pi(x[0], m(1));
    case Routine::incomplete_f: return careful::incomplete_f(x[0], m(1));
    case Routine::incomplete_e: return careful::incomplete_e(x[0], m(1));
    case Routine::incomplete_d: return careful::incomplete_d(x[0], m(1));
    case Routine::incomplete_pi: return careful::incomplete_pi(x[0], x[1], m(2));
    case Routine::carlson_rf: return careful::carlson_rf(x[0], x[1], x[2]);
    case Routine::carlson_rd: return careful::carlson_rd(x[0], x[1], x[2]);
    case Routine::carlson_rg: return careful::carlson_rg(x[0], x[1], x[2]);
    case Routine::carlson_rj: return careful::carlson_rj(x[0], x[1], x[2], x[3]);
    case Routine::carlson_rc: return careful::carlson_rc(x[0], x[1]);
    case Routine::cel: return careful::cel(x[0], x[1], x[2], x[3]);
    case Routine::agm: return careful::agm(x[0], x[1]);
    case Routine::nome: return careful::nome(m(0));
    case Routine::jacobi_zeta_phi: return careful::jacobi_zeta_phi(x[0], m(1));
    case Routine::heuman_lambda: return careful::heuman_lambda(x[0], m(1));
    case Routine::am: return careful::am(x[0], m(1));
    case Routine::jacobi_zeta: return careful::jacobi_zeta(x[0], m(1));
    case Routine::jacobi_epsilon: return careful::jacobi_epsilon(x[0], m(1));
    case Routine::theta1: return careful::theta(1, x[0], x[1]);
    case Routine::theta2: return careful::theta(2, x[0], x[1]);
    case Routine::theta3: return careful::theta(3, x[0], x[1]);
    case Routine::theta4: return careful::theta(4, x[0], x[1]);
    case Routine::wp: return last_lattice(x[1], x[2]).wp(x[0]);
    case Routine::inverse: break;
  }
  // clang-format on
  return careful::inverse(x[0], m(1), variant.p, variant.q);
}

double routine_value(Routine routine, const Arguments& x, Variant variant) noexcept {
  static constexpr auto calls = []<std::size_t... I>(std::index_sequence<I...>) {
    return std::array{single_call<static_cast<Routine>(I)>...};
  }
  (std::make_index_sequence<routine_count>{});
  return calls[static_cast<std::size_t>(routine)](x, variant);
}

}  // namespace detail

using detail::inverse_call;
using detail::Routine;
using detail::single_call;
using enum detail::Letter;

double complete_k(AnyParameter m) noexcept {
  return single_call<Routine::complete_k>({m.value()}, {m.form()});
}
double complete_kprime(AnyParameter m) noexcept {
  return single_call<Routine::complete_kprime>({m.value()}, {m.form()});
}
double complete_e(AnyParameter m) noexcept {
  return single_call<Routine::complete_e>({m.value()}, {m.form()});
}
double complete_d(AnyParameter m) noexcept {
  return single_call<Routine::complete_d>({m.value()}, {m.form()});
}
double complete_pi(double n, AnyParameter m) noexcept {
  return single_call<Routine::complete_pi>({n, m.value()}, {m.form()});
}
double incomplete_f(double phi, AnyParameter m) noexcept {
  return single_call<Routine::incomplete_f>({phi, m.value()}, {m.form()});
}
double incomplete_e(double phi, AnyParameter m) noexcept {
  return single_call<Routine::incomplete_e>({phi, m.value()}, {m.form()});
}
double incomplete_d(double phi, AnyParameter m) noexcept {
  return single_call<Routine::incomplete_d>({phi, m.value()}, {m.form()});
}
double incomplete_pi(double n, double phi, AnyParameter m) noexcept {
  return single_call<Routine::incomplete_pi>({n, phi, m.value()}, {m.form()});
}
double carlson_rf(double x, double y, double z) noexcept {
  return single_call<Routine::carlson_rf>({x, y, z});
}
double carlson_rd(double x, double y, double z) noexcept {
  return single_call<Routine::carlson_rd>({x, y, z});
}
double carlson_rg(double x, double y, double z) noexcept {
  return single_call<Routine::carlson_rg>({x, y, z});
}
double carlson_rj(double x, double y, double z, double p) noexcept {
  return single_call<Routine::carlson_rj>({x, y, z, p});
}
double carlson_rc(double x, double y) noexcept { return single_call<Routine::carlson_rc>({x, y}); }

double cel(double kc, double p, double a, double b) noexcept {
  return single_call<Routine::cel>({kc, p, a, b});
}
double agm(double x, double y) noexcept { return single_call<Routine::agm>({x, y}); }
double nome(AnyParameter m) noexcept { return single_call<Routine::nome>({m.value()}, {m.form()}); }
double jacobi_zeta_phi(double phi, AnyParameter m) noexcept {
  return single_call<Routine::jacobi_zeta_phi>({phi, m.value()}, {m.form()});
}
double heuman_lambda(double phi, AnyParameter m) noexcept {
  return single_call<Routine::heuman_lambda>({phi, m.value()}, {m.form()});
}
double am(double u, AnyParameter m) noexcept {
  return single_call<Routine::am>({u, m.value()}, {m.form()});
}
double jacobi_zeta(double u, AnyParameter m) noexcept {
  return single_call<Routine::jacobi_zeta>({u, m.value()}, {m.form()});
}
double jacobi_epsilon(double u, AnyParameter m) noexcept {
  return single_call<Routine::jacobi_epsilon>({u, m.value()}, {m.form()});
}

double theta1(double z, double q) noexcept { return single_call<Routine::theta1>({z, q}); }
double theta2(double z, double q) noexcept { return single_call<Routine::theta2>({z, q}); }
double theta3(double z, double q) noexcept { return single_call<Routine::theta3>({z, q}); }
double theta4(double z, double q) noexcept { return single_call<Routine::theta4>({z, q}); }

double arcsn(double x, AnyParameter m) noexcept { return inverse_call(x, m, s, n); }
double arccn(double x, AnyParameter m) noexcept { return inverse_call(x, m, c, n); }
double arcdn(double x, AnyParameter m) noexcept { return inverse_call(x, m, d, n); }
double arccd(double x, AnyParameter m) noexcept { return inverse_call(x, m, c, d); }
double arcsd(double x, AnyParameter m) noexcept { return inverse_call(x, m, s, d); }
double arcnd(double x, AnyParameter m) noexcept { return inverse_call(x, m, n, d); }
double arcdc(double x, AnyParameter m) noexcept { return inverse_call(x, m, d, c); }
double arcnc(double x, AnyParameter m) noexcept { return inverse_call(x, m, n, c); }
double arcsc(double x, AnyParameter m) noexcept { return inverse_call(x, m, s, c); }
double arcns(double x, AnyParameter m) noexcept { return inverse_call(x, m, n, s); }
double arcds(double x, AnyParameter m) noexcept { return inverse_call(x, m, d, s); }
double arccs(double x, AnyParameter m) noexcept { return inverse_call(x, m, c, s); }

}  // namespace elliptic
