#include <elliptic/arrays.hpp>
#include <elliptic/complex.hpp>
#include <elliptic/gradient.hpp>
#include <memory>

#include "samples.hpp"
#include "tables.hpp"

namespace ellcheck::bench {
namespace {

/// The ordinary samples, one array for each argument, and room for the results.
struct Columns {
  std::vector<double> u, m, n, x, y, z, p;
  std::vector<double> values, second, third, fourth;
  std::vector<double> v, g2, g3;  ///< The last two hold runs of one lattice.
};

std::shared_ptr<Columns> columns_of(const std::vector<Sample>& samples) {
  const auto column = [&](double Sample::*argument) {
    std::vector<double> values;
    values.reserve(samples.size());
    for (const Sample& sample : samples) values.push_back(sample.*argument);
    return values;
  };
  const std::vector<double> room(samples.size());
  std::vector<double> g2;
  std::vector<double> g3;
  for (const auto& lattice : ordinary_lattices) {
    g2.insert(g2.end(), samples.size() / ordinary_lattices.size() + 1, lattice[0]);
    g3.resize(g2.size(), lattice[1]);
  }
  g2.resize(samples.size());
  g3.resize(samples.size());
  return std::make_shared<Columns>(
      Columns{column(&Sample::u), column(&Sample::m), column(&Sample::n), column(&Sample::x),
              column(&Sample::y), column(&Sample::z), column(&Sample::p), room, room, room, room,
              column(&Sample::v), g2, g3});
}

}  // namespace

void add_arrays(Timings& timings) {
  using namespace elliptic;
  const auto columns = columns_of(ordinary_samples(timings.inputs(sample_count)));
  const auto add = [&](const std::string& title, void (*pass)(Columns&)) {
    timings.add(title + "/array", columns->u.size(), [columns, pass] { pass(*columns); });
  };
  add("sn, cn, dn", [](Columns& c) { sncndn(c.u, Parameters{c.m}, c.values, c.second, c.third); });
  add("K", [](Columns& c) { complete_k(Parameters{c.m}, c.values); });
  add("E", [](Columns& c) { complete_e(Parameters{c.m}, c.values); });
  add("incomplete F", [](Columns& c) { incomplete_f(c.u, Parameters{c.m}, c.values); });
  add("incomplete E", [](Columns& c) { incomplete_e(c.u, Parameters{c.m}, c.values); });
  add("incomplete Pi", [](Columns& c) { incomplete_pi(c.n, c.u, Parameters{c.m}, c.values); });
  add("RF", [](Columns& c) { carlson_rf(c.x, c.y, c.z, c.values); });
  add("RD", [](Columns& c) { carlson_rd(c.x, c.y, c.z, c.values); });
  add("RJ", [](Columns& c) { carlson_rj(c.x, c.y, c.z, c.p, c.values); });
  add("RC", [](Columns& c) { carlson_rc(c.x, c.y, c.values); });
  // clang-format off
  add("sn", [](Columns& c) { sn(c.u, Parameters{c.m}, c.values); });
  add("cn", [](Columns& c) { cn(c.u, Parameters{c.m}, c.values); });
  add("dn", [](Columns& c) { dn(c.u, Parameters{c.m}, c.values); });
  add("am", [](Columns& c) { am(c.u, Parameters{c.m}, c.values); });
  add("D", [](Columns& c) { complete_d(Parameters{c.m}, c.values); });
  add("Pi", [](Columns& c) { complete_pi(c.n, Parameters{c.m}, c.values); });
  add("incomplete D", [](Columns& c) { incomplete_d(c.u, Parameters{c.m}, c.values); });
  add("RG", [](Columns& c) { carlson_rg(c.x, c.y, c.z, c.values); });
  add("agm", [](Columns& c) { agm(c.x, c.y, c.values); });
  add("nome", [](Columns& c) { nome(Parameters{c.m}, c.values); });
  add("cel", [](Columns& c) { cel(c.m, c.p, c.u, c.n, c.values); });
  add("theta1", [](Columns& c) { theta1(c.u, c.m, c.values); });
  add("theta3", [](Columns& c) { theta3(c.u, c.m, c.values); });
  add("Heuman's lambda", [](Columns& c) { heuman_lambda(c.u, Parameters{c.m}, c.values); });
  add("Jacobi's zeta", [](Columns& c) { jacobi_zeta(c.u, Parameters{c.m}, c.values); });
  add("Jacobi's epsilon", [](Columns& c) { jacobi_epsilon(c.u, Parameters{c.m}, c.values); });
  add("wp'", [](Columns& c) { wpprime(c.u, c.g2, c.g3, c.values); });
  add("zeta", [](Columns& c) { zeta(c.u, c.g2, c.g3, c.values); });
  add("sigma", [](Columns& c) { sigma(c.u, c.g2, c.g3, c.values); });
  add("wp, new invariants", [](Columns& c) { wp(c.n, c.u, c.v, c.values); });
  add("gradient of sn", [](Columns& c) { gradient::sn(c.u, Parameters{c.m}, {c.values, c.second}); });
  add("gradient of cn", [](Columns& c) { gradient::cn(c.u, Parameters{c.m}, {c.values, c.second}); });
  add("gradient of dn", [](Columns& c) { gradient::dn(c.u, Parameters{c.m}, {c.values, c.second}); });
  add("gradient of am", [](Columns& c) { gradient::am(c.u, Parameters{c.m}, {c.values, c.second}); });
  add("gradient of K", [](Columns& c) { gradient::complete_k(Parameters{c.m}, {c.values}); });
  add("gradient of E", [](Columns& c) { gradient::complete_e(Parameters{c.m}, {c.values}); });
  add("gradient of D", [](Columns& c) { gradient::complete_d(Parameters{c.m}, {c.values}); });
  add("gradient of Pi", [](Columns& c) { gradient::complete_pi(c.n, Parameters{c.m}, {c.values, c.second}); });
  add("gradient of incomplete F", [](Columns& c) { gradient::incomplete_f(c.u, Parameters{c.m}, {c.values, c.second}); });
  add("gradient of incomplete E", [](Columns& c) { gradient::incomplete_e(c.u, Parameters{c.m}, {c.values, c.second}); });
  add("gradient of incomplete D", [](Columns& c) { gradient::incomplete_d(c.u, Parameters{c.m}, {c.values, c.second}); });
  add("gradient of incomplete Pi", [](Columns& c) { gradient::incomplete_pi(c.n, c.u, Parameters{c.m}, {c.values, c.second, c.third}); });
  add("gradient of RF", [](Columns& c) { gradient::carlson_rf(c.x, c.y, c.z, {c.values, c.second, c.third}); });
  add("gradient of RD", [](Columns& c) { gradient::carlson_rd(c.x, c.y, c.z, {c.values, c.second, c.third}); });
  add("gradient of RG", [](Columns& c) { gradient::carlson_rg(c.x, c.y, c.z, {c.values, c.second, c.third}); });
  add("gradient of RJ", [](Columns& c) { gradient::carlson_rj(c.x, c.y, c.z, c.p, {c.values, c.second, c.third, c.fourth}); });
  add("gradient of RC", [](Columns& c) { gradient::carlson_rc(c.x, c.y, {c.values, c.second}); });
  // clang-format on
}

}  // namespace ellcheck::bench
