// Every function that can be named, and the default budgets.

#include <stdexcept>
#include <utility>

#include "checks/catalogue/function.hpp"

namespace ellcheck {
namespace {

using Truth = reference::Function;
using Arguments = std::vector<std::string_view>;

enum class Numbers { real, complex_first, all_complex };

/// What the rows of a family have in common.
struct Family {
  std::string_view name;
  Arguments arguments;
  Numbers numbers = Numbers::real;

  [[nodiscard]] Family of(Arguments others) const { return {name, std::move(others), numbers}; }
  [[nodiscard]] Function operator()(std::uint64_t since, std::string_view id,
                                    std::string_view summary) const {
    return {.name = id.substr(0, id.find('-')),
            .id = id,
            .family = name,
            .arguments = arguments,
            .takes_complex = numbers != Numbers::real,
            .summary = summary,
            .since = since,
            .always_complex = numbers == Numbers::all_complex};
  }
};

/// A row gives Function::since, the id and the summary. An id is the name, or the name and a suffix
/// after "-". The switch has no default, so a function without a row does not compile.
Function entry_of(Truth truth) {
  const Family jacobi{"jacobi", {"u", "m"}, Numbers::complex_first};
  const Family inverse{"inverse", {"x", "m"}};
  const Family complete{"complete", {"m"}};
  const Family legendre{"legendre", {"phi", "m"}};
  const Family carlson{"carlson", {"x", "y", "z"}};
  const Family weierstrass{"weierstrass", {"z", "g2", "g3"}, Numbers::complex_first};
  const Family jacobi_integral{"jacobi", {"u", "m"}};
  const Family theta{"theta", {"z", "q"}};
  const Family modular{"modular", {"tau"}, Numbers::all_complex};
  const Family half_periods{"half_periods", {"z", "w1", "w3"}, Numbers::all_complex};
  const Family period_ratio{"period_ratio", {"z", "tau"}, Numbers::all_complex};
  using enum reference::Function;
  // clang-format off
  switch (truth) {
    case sn: return jacobi(1, "sn", "sine of the amplitude");
    case cn: return jacobi(1, "cn", "cosine of the amplitude");
    case dn: return jacobi(1, "dn", "derivative of the amplitude");
    case am: return jacobi(1, "am", "the amplitude, continuous in u");
    case cd: return jacobi(1, "cd", "cn / dn");
    case sd: return jacobi(1, "sd", "sn / dn");
    case nd: return jacobi(1, "nd", "1 / dn");
    case dc: return jacobi(1, "dc", "dn / cn");
    case nc: return jacobi(1, "nc", "1 / cn");
    case sc: return jacobi(1, "sc", "sn / cn");
    case ns: return jacobi(1, "ns", "1 / sn");
    case ds: return jacobi(1, "ds", "dn / sn");
    case cs: return jacobi(1, "cs", "cn / sn");
    case arcsn: return inverse(1, "arcsn", "inverse of sn");
    case arccn: return inverse(1, "arccn", "inverse of cn");
    case arcdn: return inverse(1, "arcdn", "inverse of dn");
    case K: return complete(1, "K", "complete integral of the first kind");
    case Kprime: return complete(1, "Kprime", "K(1 - m)");
    case nome: return complete(1, "nome", "exp(-pi Kprime / K)");
    case E: return complete(1, "E", "complete integral of the second kind");
    case Pi: return complete.of({"n", "m"})(1, "Pi", "complete integral of the third kind, with 1 - n sin^2");
    case F: return legendre(1, "F", "integral of the first kind");
    case E_incomplete: return legendre(1, "E-incomplete", "integral of the second kind");
    case Pi_incomplete: return legendre.of({"n", "phi", "m"})(1, "Pi-incomplete", "integral of the third kind, with 1 - n sin^2");
    case RF: return carlson(1, "RF", "symmetric, first kind");
    case RD: return carlson(1, "RD", "RJ(x, y, z, z)");
    case RJ: return carlson.of({"x", "y", "z", "p"})(1, "RJ", "symmetric, third kind");
    case RC: return carlson.of({"x", "y"})(1, "RC", "RF(x, y, y)");
    case wp: return weierstrass(1, "wp", "the solution of wp'^2 = 4 wp^3 - g2 wp - g3 with a pole at 0");
    case wpprime: return weierstrass(1, "wpprime", "derivative of wp");
    case zeta: return weierstrass(1, "zeta", "the odd function with zeta' = -wp");
    case sigma: return weierstrass(1, "sigma", "the entire function with sigma' / sigma = zeta");
    case wpinv: return weierstrass.of({"w", "g2", "g3"})(1, "wpinv", "inverse of wp");
    case arccd: return inverse(2, "arccd", "inverse of cd");
    case arcsd: return inverse(2, "arcsd", "inverse of sd");
    case arcnd: return inverse(2, "arcnd", "inverse of nd");
    case arcdc: return inverse(2, "arcdc", "inverse of dc");
    case arcnc: return inverse(2, "arcnc", "inverse of nc");
    case arcsc: return inverse(2, "arcsc", "inverse of sc");
    case arcns: return inverse(2, "arcns", "inverse of ns");
    case arcds: return inverse(2, "arcds", "inverse of ds");
    case arccs: return inverse(2, "arccs", "inverse of cs");
    case jacobi_zeta: return jacobi_integral(2, "jacobi_zeta", "Jacobi's Z: jacobi_epsilon - u E / K");
    case jacobi_epsilon: return jacobi_integral(2, "jacobi_epsilon", "E(am u), the integral of dn^2");
    case jacobi_zeta_of_phi: return legendre(2, "jacobi_zeta-phi", "Jacobi's Z at u = F(phi)");
    case heuman_lambda: return legendre(2, "heuman_lambda", "Heuman's Lambda_0");
    case D: return complete(2, "D", "(K - E) / m");
    case D_incomplete: return legendre(2, "D-incomplete", "(F - E) / m");
    case RG: return carlson(2, "RG", "symmetric, second kind");
    case agm: return complete.of({"x", "y"})(2, "agm", "the arithmetic-geometric mean");
    case cel: return complete.of({"kc", "p", "a", "b"})(2, "cel", "Bulirsch's general complete integral");
    case theta1: return theta(2, "theta1", "the odd theta function, with sin z");
    case theta2: return theta(2, "theta2", "theta1(z + pi/2)");
    case theta3: return theta(2, "theta3", "1 + 2q cos 2z + 2q^4 cos 4z + ...");
    case theta4: return theta(2, "theta4", "theta3(z + pi/2)");
    case inverse_nome: return theta.of({"q"})(2, "inverse_nome", "the parameter m whose nome is q");
    case theta1_of_tau: return modular.of({"z", "tau"})(2, "theta1-tau", "theta1 at q = exp(i pi tau)");
    case theta2_of_tau: return modular.of({"z", "tau"})(2, "theta2-tau", "theta2 at q = exp(i pi tau)");
    case theta3_of_tau: return modular.of({"z", "tau"})(2, "theta3-tau", "theta3 at q = exp(i pi tau)");
    case theta4_of_tau: return modular.of({"z", "tau"})(2, "theta4-tau", "theta4 at q = exp(i pi tau)");
    case theta3m1: return theta(2, "theta3m1", "theta3 - 1");
    case theta4m1: return theta(2, "theta4m1", "theta4 - 1");
    case theta3m1_of_tau: return modular.of({"z", "tau"})(2, "theta3m1-tau", "theta3 - 1 at q = exp(i pi tau)");
    case theta4m1_of_tau: return modular.of({"z", "tau"})(2, "theta4m1-tau", "theta4 - 1 at q = exp(i pi tau)");
    case dedekind_eta: return modular(2, "dedekind_eta", "Dedekind's eta");
    case klein_j: return modular(2, "klein_j", "Klein's invariant, with j(i) = 1728");
    case modular_lambda: return modular(2, "modular_lambda", "the parameter m with i Kprime / K = tau");
    case wp_of_half_periods: return half_periods(2, "wp-half-periods", "wp with the periods 2 w1 and 2 w3");
    case wpprime_of_half_periods: return half_periods(2, "wpprime-half-periods", "wpprime with the periods 2 w1 and 2 w3");
    case zeta_of_half_periods: return half_periods(2, "zeta-half-periods", "zeta with the periods 2 w1 and 2 w3");
    case sigma_of_half_periods: return half_periods(2, "sigma-half-periods", "sigma with the periods 2 w1 and 2 w3");
    case wpinv_of_half_periods: return half_periods.of({"w", "w1", "w3"})(2, "wpinv-half-periods", "wpinv with the periods 2 w1 and 2 w3");
    case wp_of_tau: return period_ratio(2, "wp-tau", "wp with the periods 1 and tau");
    case wpprime_of_tau: return period_ratio(2, "wpprime-tau", "wpprime with the periods 1 and tau");
    case zeta_of_tau: return period_ratio(2, "zeta-tau", "zeta with the periods 1 and tau");
    case sigma_of_tau: return period_ratio(2, "sigma-tau", "sigma with the periods 1 and tau");
    case wpinv_of_tau: return period_ratio.of({"w", "tau"})(2, "wpinv-tau", "wpinv with the periods 1 and tau");
  }
  // clang-format on
  throw std::logic_error{"a function of the reference is not in the catalogue"};
}

}  // namespace

std::span<const Function> catalogue() {
  static const std::vector<Function> functions = [] {
    std::vector<Function> entries;
    for (const Truth truth : reference::all_functions()) {
      entries.push_back(entry_of(truth));
      entries.back().truth = truth;
    }
    return entries;
  }();
  return functions;
}

}  // namespace ellcheck
