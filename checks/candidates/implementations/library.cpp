#include "checks/candidates/implementations/library.hpp"

#include <algorithm>
#include <bit>
#include <elliptic/integrals.hpp>
#include <elliptic/jacobi.hpp>
#include <elliptic/theta.hpp>
#include <elliptic/weierstrass.hpp>

namespace ellcheck {
namespace {

using Id = reference::Function;

elliptic::AnyParameter parameter_at(const Function& function, const Point& point) {
  const double value = point.arguments.at(function.arguments.size() - 1);
  if (point.form == ParameterForm::k) return elliptic::Modulus{value};
  if (point.form == ParameterForm::m1) return elliptic::Complement{value};
  return elliptic::Parameter{value};
}

/// A point, as the library takes it.
template <class Number>
struct LibraryInput {
  Number x;           ///< The first argument, for the functions that take it complex too.
  double a, b, c, d;  ///< All arguments, or their real parts.
  elliptic::AnyParameter m;
  const std::optional<elliptic::Weierstrass>& lattice;
};

template <class Number>
using LibraryRow = Number (*)(const LibraryInput<Number>&);

/// Null if the library lacks the function. The switch has no default, so a function of the
/// reference without a row here does not compile.
template <class Number>
LibraryRow<Number> library_row(Id function) {
  using namespace elliptic;
  using In = const LibraryInput<Number>&;
  // clang-format off
  switch (function) {
    case Id::sn: return [](In in) -> Number { return sn(in.x, in.m); };
    case Id::cn: return [](In in) -> Number { return cn(in.x, in.m); };
    case Id::dn: return [](In in) -> Number { return dn(in.x, in.m); };
    case Id::am: return [](In in) -> Number { return am(in.x, in.m); };
    case Id::cd: return [](In in) -> Number { return cd(in.x, in.m); };
    case Id::sd: return [](In in) -> Number { return sd(in.x, in.m); };
    case Id::nd: return [](In in) -> Number { return nd(in.x, in.m); };
    case Id::dc: return [](In in) -> Number { return dc(in.x, in.m); };
    case Id::nc: return [](In in) -> Number { return nc(in.x, in.m); };
    case Id::sc: return [](In in) -> Number { return sc(in.x, in.m); };
    case Id::ns: return [](In in) -> Number { return ns(in.x, in.m); };
    case Id::ds: return [](In in) -> Number { return ds(in.x, in.m); };
    case Id::cs: return [](In in) -> Number { return cs(in.x, in.m); };
    case Id::arcsn: return [](In in) -> Number { return arcsn(in.a, in.m); };
    case Id::arccn: return [](In in) -> Number { return arccn(in.a, in.m); };
    case Id::arcdn: return [](In in) -> Number { return arcdn(in.a, in.m); };
    case Id::K: return [](In in) -> Number { return complete_k(in.m); };
    case Id::Kprime: return [](In in) -> Number { return complete_kprime(in.m); };
    case Id::nome: return [](In in) -> Number { return nome(in.m); };
    case Id::E: return [](In in) -> Number { return complete_e(in.m); };
    case Id::Pi: return [](In in) -> Number { return complete_pi(in.a, in.m); };
    case Id::F: return [](In in) -> Number { return incomplete_f(in.a, in.m); };
    case Id::E_incomplete: return [](In in) -> Number { return incomplete_e(in.a, in.m); };
    case Id::Pi_incomplete: return [](In in) -> Number { return incomplete_pi(in.a, in.b, in.m); };
    case Id::RF: return [](In in) -> Number { return carlson_rf(in.a, in.b, in.c); };
    case Id::RD: return [](In in) -> Number { return carlson_rd(in.a, in.b, in.c); };
    case Id::RJ: return [](In in) -> Number { return carlson_rj(in.a, in.b, in.c, in.d); };
    case Id::RC: return [](In in) -> Number { return carlson_rc(in.a, in.b); };
    case Id::wp: return [](In in) -> Number { return in.lattice->wp(in.x); };
    case Id::wpprime: return [](In in) -> Number { return in.lattice->wpprime(in.x); };
    case Id::zeta: return [](In in) -> Number { return in.lattice->zeta(in.x); };
    case Id::sigma: return [](In in) -> Number { return in.lattice->sigma(in.x); };
    case Id::wpinv: return [](In in) -> Number { return in.lattice->wpinv(in.x); };
    case Id::arccd: return [](In in) -> Number { return arccd(in.a, in.m); };
    case Id::arcsd: return [](In in) -> Number { return arcsd(in.a, in.m); };
    case Id::arcnd: return [](In in) -> Number { return arcnd(in.a, in.m); };
    case Id::arcdc: return [](In in) -> Number { return arcdc(in.a, in.m); };
    case Id::arcnc: return [](In in) -> Number { return arcnc(in.a, in.m); };
    case Id::arcsc: return [](In in) -> Number { return arcsc(in.a, in.m); };
    case Id::arcns: return [](In in) -> Number { return arcns(in.a, in.m); };
    case Id::arcds: return [](In in) -> Number { return arcds(in.a, in.m); };
    case Id::arccs: return [](In in) -> Number { return arccs(in.a, in.m); };
    case Id::jacobi_zeta: return [](In in) -> Number { return jacobi_zeta(in.a, in.m); };
    case Id::jacobi_epsilon: return [](In in) -> Number { return jacobi_epsilon(in.a, in.m); };
    case Id::jacobi_zeta_of_phi: return [](In in) -> Number { return jacobi_zeta_phi(in.a, in.m); };
    case Id::heuman_lambda: return [](In in) -> Number { return heuman_lambda(in.a, in.m); };
    case Id::D: return [](In in) -> Number { return complete_d(in.m); };
    case Id::D_incomplete: return [](In in) -> Number { return incomplete_d(in.a, in.m); };
    case Id::RG: return [](In in) -> Number { return carlson_rg(in.a, in.b, in.c); };
    case Id::agm: return [](In in) -> Number { return agm(in.a, in.b); };
    case Id::cel: return [](In in) -> Number { return cel(in.a, in.b, in.c, in.d); };
    case Id::theta1: return [](In in) -> Number { return theta1(in.a, in.b); };
    case Id::theta2: return [](In in) -> Number { return theta2(in.a, in.b); };
    case Id::theta3: return [](In in) -> Number { return theta3(in.a, in.b); };
    case Id::theta4: return [](In in) -> Number { return theta4(in.a, in.b); };
    case Id::inverse_nome: return [](In in) -> Number { return inverse_nome(in.a); };
    // The library has no functions of tau or of the half-periods, nor these two.
    case Id::theta3m1: case Id::theta4m1: case Id::theta3m1_of_tau: case Id::theta4m1_of_tau:
    case Id::theta1_of_tau: case Id::theta2_of_tau: case Id::theta3_of_tau: case Id::theta4_of_tau:
    case Id::dedekind_eta: case Id::klein_j: case Id::modular_lambda:
    case Id::wp_of_half_periods: case Id::wpprime_of_half_periods: case Id::zeta_of_half_periods:
    case Id::sigma_of_half_periods: case Id::wpinv_of_half_periods: case Id::wp_of_tau:
    case Id::wpprime_of_tau: case Id::zeta_of_tau: case Id::sigma_of_tau: case Id::wpinv_of_tau:
      break;
  }
  // clang-format on
  return nullptr;
}

bool library_has(const Function& function) {
  return library_row<double>(function.truth) != nullptr;
}

Reply library_reply(const Function& function, const Point& point,
                    const std::optional<elliptic::Weierstrass>& lattice) {
  if (!library_has(function)) return {.refusal = "the library lacks it; use --impl reference"};
  const auto [a, b, c, d] = point.arguments;
  const elliptic::AnyParameter m = parameter_at(function, point);
  if (!point.is_complex())
    return {library_row<double>(function.truth)({a, a, b, c, d, m, lattice})};
  if (is_complex_throughout(function, point)) {
    return {.refusal = "the library takes no complex value there; use --impl reference"};
  }
  return {
      library_row<std::complex<double>>(function.truth)({point.first(), a, b, c, d, m, lattice})};
}

/// The leading points that differ in their first argument alone.
std::span<const Point> first_setting(std::span<const Point> points) {
  const auto same_bits = [](double x, double y) {
    return std::bit_cast<std::uint64_t>(x) == std::bit_cast<std::uint64_t>(y);
  };
  const auto& first = points.front().arguments;
  return {points.begin(), std::find_if(points.begin(), points.end(), [&](const Point& point) {
            return !std::equal(first.begin() + 1, first.end(), point.arguments.begin() + 1,
                               same_bits);
          })};
}

/// Prepares each parameter or lattice once.
class LibraryBase : public Candidate {
 public:
  [[nodiscard]] std::string description() const final { return "ellcheck's own library"; }
  [[nodiscard]] std::string impl() const final { return std::string{own_name}; }
  [[nodiscard]] bool is_own() const final { return true; }

  [[nodiscard]] Replies evaluate(const Functions& functions,
                                 std::span<const Point> points) const final {
    Replies replies(functions.size());
    while (!points.empty() && !functions.empty()) {
      const std::span<const Point> setting = first_setting(points);
      append(functions, setting, replies);
      points = points.subspan(setting.size());
    }
    return replies;
  }

 private:
  virtual void append(const Functions& functions, std::span<const Point> setting,
                      Replies& replies) const = 0;
};

class LibraryBatches final : public LibraryBase {
 public:
  [[nodiscard]] std::string name() const override { return "batch"; }
  [[nodiscard]] Offer offer(const Function& function) const override {
    const Id id = function.truth;
    return {.offered = id == Id::sn || id == Id::cn || id == Id::dn || id == Id::wp,
            .note = id == Id::wp ? "through spans" : "through a Jacobi object; spans for real u"};
  }

 private:
  template <class Number>
  static std::vector<Number> values_of(const Function& function, const Point& setting,
                                       std::vector<Number> xs) {
    if (function.truth == Id::wp) {
      elliptic::Weierstrass{setting.arguments[1], setting.arguments[2]}.wp(xs, xs);
      return xs;
    }
    const elliptic::Jacobi jacobi{parameter_at(function, setting)};
    elliptic::JacobiTriple<std::vector<Number>> all{xs, xs, xs};
    if constexpr (std::is_same_v<Number, double>) {
      jacobi(xs, all.sn, all.cn, all.dn);
    } else {
      for (std::size_t i = 0; i < xs.size(); ++i) {
        const auto [sn, cn, dn] = jacobi(xs[i]);
        std::tie(all.sn[i], all.cn[i], all.dn[i]) = std::tuple{sn, cn, dn};
      }
    }
    return function.truth == Id::sn ? all.sn : function.truth == Id::cn ? all.cn : all.dn;
  }

  void append(const Functions& functions, std::span<const Point> setting,
              Replies& replies) const override {
    std::vector<double> reals;
    std::vector<std::complex<double>> complexes;
    for (const Point& point : setting) {
      reals.push_back(point.arguments[0]);
      complexes.push_back(point.first());
    }
    for (std::size_t f = 0; f < functions.size(); ++f) {
      const auto keep = [&](const auto& xs) {
        for (const auto value : values_of(*functions[f], setting[0], xs))
          replies[f].push_back({value});
      };
      setting[0].is_complex() ? keep(complexes) : keep(reals);
    }
  }
};

class Library final : public LibraryBase {
 public:
  [[nodiscard]] std::string name() const override { return std::string{own_name}; }
  [[nodiscard]] Offer offer(const Function& function) const override {
    return {.offered = library_has(function)};
  }
  [[nodiscard]] CandidatePtr batch_interface() const override {
    return std::make_shared<LibraryBatches>();
  }

 private:
  void append(const Functions& functions, std::span<const Point> setting,
              Replies& replies) const override {
    std::optional<elliptic::Weierstrass> lattice;
    if (functions[0]->family == "weierstrass") {
      lattice.emplace(setting[0].arguments[1], setting[0].arguments[2]);
    }
    for (std::size_t f = 0; f < functions.size(); ++f) {
      for (const Point& point : setting) {
        replies[f].push_back(library_reply(*functions[f], point, lattice));
      }
    }
  }
};

}  // namespace

CandidatePtr make_library_candidate() { return std::make_shared<Library>(); }

}  // namespace ellcheck
