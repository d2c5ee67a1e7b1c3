#include <cmath>
#include <elliptic/elliptic.hpp>
#include <memory>

#include <fmt/format.h>

#include "arb/against_arb.hpp"
#include "samples.hpp"
#include "tables.hpp"

namespace ellcheck::bench {
namespace {

struct Unit {
  const char* symbol;
  const char* timing;
  bool fastest_peer = false;  ///< Then `timing` is the title of a row in the table of peers.

  [[nodiscard]] double nanoseconds(const Timings& timings) const {
    if (!fastest_peer) return timings[timing].value;
    const auto of = [&](const char* peer) {
      return timings[fmt::format("{}/{}", timing, peer)].value;
    };
    return std::fmin(of("GSL"), std::fmin(of("Boost"), of("Boost, no promotion")));
  }
};

constexpr Unit gsl_call{"G", "sn, cn, dn/GSL"};
constexpr Unit peer(const char* title) { return {"P", title, true}; }

struct Target {
  const char* work;
  const char* timing;
  Unit unit;
  double limit;
  const char* limit_text;
};

// clang-format off
constexpr std::array targets{
    Target{"array of sn, cn, dn", "sn, cn, dn/array", peer("sn, cn, dn"), 1 / 2.5, "P/2.5"},
    Target{"array of K", "K/array", peer("K"), 1 / 4.0, "P/4"},
    Target{"array of E", "E/array", peer("E"), 1 / 4.0, "P/4"},
    Target{"array of incomplete F", "incomplete F/array", peer("incomplete F"), 1 / 1.5, "P/1.5"},
    Target{"array of incomplete E", "incomplete E/array", peer("incomplete E"), 1 / 1.5, "P/1.5"},
    Target{"array of incomplete Pi", "incomplete Pi/array", peer("incomplete Pi"), 1 / 1.5, "P/1.5"},
    Target{"array of RF", "RF/array", peer("RF"), 1 / 1.5, "P/1.5"},
    Target{"array of RD", "RD/array", peer("RD"), 1 / 1.5, "P/1.5"},
    Target{"array of RJ", "RJ/array", peer("RJ"), 1 / 1.5, "P/1.5"},
    Target{"array of RC", "RC/array", peer("RC"), 1, "P"},
    Target{"array of am", "am/array", gsl_call, 1 / 2.0, "G/2"},
    Target{"array of agm", "agm/array", gsl_call, 1 / 3.0, "G/3"},
    Target{"array of nome", "nome/array", gsl_call, 1 / 3.0, "G/3"},
    Target{"array of cel", "cel/array", gsl_call, 1, "G"},
    Target{"array of theta1", "theta1/array", gsl_call, 1, "G"},
    Target{"array of theta3", "theta3/array", gsl_call, 1, "G"},
    Target{"array of Heuman's lambda", "Heuman's lambda/array", gsl_call, 1, "G"},
    Target{"array of Jacobi's zeta", "Jacobi's zeta/array", gsl_call, 1, "G"},
    Target{"array of Jacobi's epsilon", "Jacobi's epsilon/array", gsl_call, 1, "G"},
    Target{"array of wp'", "wp'/array", gsl_call, 1, "G"},
    Target{"array of zeta", "zeta/array", gsl_call, 1, "G"},
    Target{"array of sigma", "sigma/array", gsl_call, 1, "G"},
    Target{"array of wp, new invariants", "wp, new invariants/array", gsl_call, 3, "3 G"},
    Target{"gradients of sn", "gradient of sn/array", {"V", "sn/array"}, 4, "4 V"},
    Target{"gradients of cn", "gradient of cn/array", {"V", "cn/array"}, 4, "4 V"},
    Target{"gradients of dn", "gradient of dn/array", {"V", "dn/array"}, 4, "4 V"},
    Target{"gradients of am", "gradient of am/array", {"V", "am/array"}, 4, "4 V"},
    Target{"gradients of K", "gradient of K/array", {"V", "K/array"}, 4, "4 V"},
    Target{"gradients of E", "gradient of E/array", {"V", "E/array"}, 4, "4 V"},
    Target{"gradients of D", "gradient of D/array", {"V", "D/array"}, 4, "4 V"},
    Target{"gradients of Pi", "gradient of Pi/array", {"V", "Pi/array"}, 4, "4 V"},
    Target{"gradients of incomplete F", "gradient of incomplete F/array", {"V", "incomplete F/array"}, 4, "4 V"},
    Target{"gradients of incomplete E", "gradient of incomplete E/array", {"V", "incomplete E/array"}, 4, "4 V"},
    Target{"gradients of incomplete D", "gradient of incomplete D/array", {"V", "incomplete D/array"}, 4, "4 V"},
    Target{"gradients of incomplete Pi", "gradient of incomplete Pi/array", {"V", "incomplete Pi/array"}, 4, "4 V"},
    Target{"gradients of RF", "gradient of RF/array", {"V", "RF/array"}, 4, "4 V"},
    Target{"gradients of RD", "gradient of RD/array", {"V", "RD/array"}, 4, "4 V"},
    Target{"gradients of RG", "gradient of RG/array", {"V", "RG/array"}, 4, "4 V"},
    Target{"gradients of RJ", "gradient of RJ/array", {"V", "RJ/array"}, 4, "4 V"},
    Target{"gradients of RC", "gradient of RC/array", {"V", "RC/array"}, 4, "4 V"},
    Target{"one call of incomplete F", "incomplete F/ellcheck", peer("incomplete F"), 1.25, "1.25 P"},
    Target{"one call of incomplete E", "incomplete E/ellcheck", peer("incomplete E"), 1, "P"},
    Target{"one call of incomplete Pi", "incomplete Pi/ellcheck", peer("incomplete Pi"), 1, "P"},
    Target{"one call of RC", "RC/ellcheck", {"Boost", "RC/Boost"}, 1, "Boost"},
    Target{"`sncndn`, a new m on each call", "sn, cn, dn/ellcheck", gsl_call, 1.25, "1.25 G"},
    Target{"the same, against default Boost", "sn, cn, dn/ellcheck", {"Boost", "sn, cn, dn/Boost"}, 1 / 12.0, "Boost/12"},
    Target{"`Jacobi` object, one u", "Jacobi/one", gsl_call, 1 / 6.0, "G/6"},
    Target{"`Jacobi` object, a span", "Jacobi/span", gsl_call, 1 / 14.0, "G/14"},
    Target{"the same, at m = 1 - 1e-3", "Jacobi/span/1e-3", gsl_call, 1 / 6.0, "G/6"},
    Target{"the same, at m = 1 - 1e-5", "Jacobi/span/1e-5", gsl_call, 1 / 6.0, "G/6"},
    Target{"the same, at m = 1 - 1e-12", "Jacobi/span/1e-12", gsl_call, 1 / 6.0, "G/6"},
    Target{"the same, at m = 1 - 1e-16", "Jacobi/span/1e-16", gsl_call, 1 / 6.0, "G/6"},
    Target{"`complete_k`", "K/ellcheck", gsl_call, 1 / 5.0, "G/5"},
    Target{"wp, real z, on a prepared lattice", "wp/real", gsl_call, 1 / 4.0, "G/4"},
    Target{"wp, real z, a span", "wp/span", gsl_call, 1 / 4.0, "G/4"},
    Target{"wp, complex z", "wp/complex", gsl_call, 1.4, "1.4 G"},
    Target{"preparing a `Jacobi` object", "Jacobi/prepare", gsl_call, 100, "100 G"},
    Target{"preparing a `Weierstrass` object", "wp/prepare", gsl_call, 100, "100 G"},
    Target{"the reference at 128 bits: sn, cn, dn", "reference/jacobi", {"Arb", "Arb/jacobi"}, 1.5, "1.5 Arb"},
    Target{"the reference at 128 bits: wp, real z", "reference/wp-real", {"Arb", "Arb/wp-real"}, 1.5, "1.5 Arb"},
    Target{"the reference at 128 bits: wp, complex z", "reference/wp-complex", {"Arb", "Arb/wp-complex"}, 1.5, "1.5 Arb"},
};
// clang-format on

/// Times `pass` on each of a few prepared objects, as their speed varies with the parameter.
template <class Object, class Pass>
void add_prepared(Timings& timings, const std::string& name, const std::vector<Object>& objects,
                  std::size_t values, Pass pass) {
  timings.add(name, objects.size() * values, [objects, pass = std::move(pass)]() mutable {
    for (const Object& object : objects) pass(object);
  });
}

void add_prepared_objects(Timings& timings) {
  using elliptic::Jacobi;
  using elliptic::Weierstrass;
  const std::vector<Sample> samples = ordinary_samples(timings.inputs(sample_count));
  const std::size_t count = samples.size();
  std::vector<double> us;
  std::vector<std::complex<double>> zs;
  for (const Sample& sample : samples) {
    us.push_back(sample.u);
    zs.emplace_back(sample.u, sample.v);
  }

  std::vector<Jacobi> jacobis;
  for (const double m : {0.1, 0.3, 0.5, 0.7, 0.9}) jacobis.emplace_back(elliptic::Parameter{m});
  add_prepared(timings, "Jacobi/one", jacobis, count, [us](const Jacobi& jacobi) {
    for (const double u : us) benchmark::DoNotOptimize(jacobi(u));
  });
  const auto span = [us, sns = us, cns = us, dns = us](const Jacobi& jacobi) mutable {
    jacobi(us, sns, cns, dns);
  };
  add_prepared(timings, "Jacobi/span", jacobis, count, span);
  for (const std::string m1 : {"1e-3", "1e-5", "1e-12", "1e-16"}) {
    const std::vector near_one{Jacobi{elliptic::Parameter{1 - std::stod(m1)}}};
    add_prepared(timings, "Jacobi/span/" + m1, near_one, count, span);
  }

  std::vector<Weierstrass> lattices;
  lattices.reserve(ordinary_lattices.size());
  for (const auto& [g2, g3] : ordinary_lattices) lattices.emplace_back(g2, g3);
  add_prepared(timings, "wp/real", lattices, count, [us](const Weierstrass& lattice) {
    for (const double z : us) benchmark::DoNotOptimize(lattice.wp(z));
  });
  add_prepared(timings, "wp/span", lattices, count,
               [us, values = us](const Weierstrass& lattice) mutable { lattice.wp(us, values); });
  add_prepared(timings, "wp/complex", lattices, count, [zs](const Weierstrass& lattice) {
    for (const std::complex<double> z : zs) benchmark::DoNotOptimize(lattice.wp(z));
  });

  const std::vector<Sample> settings = ordinary_samples(timings.inputs(256));
  timings.add_each("Jacobi/prepare", settings,
                   [](const Sample& s) { return Jacobi{elliptic::Parameter{s.m}}; });
  timings.add_each("wp/prepare", settings, [](const Sample& s) {
    return Weierstrass{s.u, s.v / 2};
  });
}

void print_target(const Target& target, const Timings& timings) {
  const double ratio = timings[target.timing].value / target.unit.nanoseconds(timings);
  const std::string measured =
      ratio < 1 && target.limit <= 1
          ? fmt::format("{}/{}", target.unit.symbol, three_digits(1 / ratio))
          : fmt::format("{} {}", three_digits(ratio), target.unit.symbol);
  const char* verdict = std::isnan(ratio) ? "-" : ratio <= target.limit ? "met" : "**missed**";
  fmt::print("| {} | {} | {} | {} | {} |\n", target.work, to_text(timings[target.timing]), measured,
             target.limit_text, verdict);
}

}  // namespace

Printer target_table(Timings& timings) {
  add_arrays(timings);
  add_prepared_objects(timings);
  add_reference_and_arb(timings);
  return [&timings] {
    fmt::print(
        "\n### Targets\n\nG, one call of `gsl_sf_elljac_e`, took {}. "
        "P is one call of the same function in the fastest of GSL, Boost and Boost without "
        "promotion. V is the time of the array of values.\n\n"
        "| Work, per value | Time | Ratio | At most | |\n|---|---|---|---|---|\n",
        to_text(timings[gsl_call.timing]));
    for (const Target& target : targets) print_target(target, timings);
  };
}

}  // namespace ellcheck::bench
