#include <algorithm>
#include <cmath>
#include <reference/function_odes.hpp>

#include "checks/catalogue/regions/lattices.hpp"
#include "checks/catalogue/regions/values.hpp"
#include "checks/functions/witnesses/witness_jobs.hpp"
#include "checks/functions/witnesses/witness_tally.hpp"

namespace ellcheck {
namespace {

using reference::ode::Ray;
using reference::ode::RayValues;
using regions::Draw;

constexpr int points_on_a_ray = 32;

/// One ray, with the setting that it was integrated for.
struct Path {
  Ray ray;
  RayValues values;
  double n = 0;  ///< The characteristic, if Pi is among the functions.
};

/// Functions that one system of equations gives, and the settings to solve it for.
struct OdeScope {
  std::string table;
  std::vector<std::string_view> function_ids;
  bool complex = false;
  std::vector<regions::LatticeFamily> settings;
  Path (*integrate)(Draw& draw, bool complex) = nullptr;
};

/// Directions have 8 bits and times 40, so that every point is exactly a double. A complex one has
/// the prime 251 in its slope, which keeps it off the nearby poles of a square lattice.
Ray draw_ray(Random& random, bool complex, double first, double last) {
  Ray ray{random.either_sign(1)};
  if (complex) {
    const double lesser = random.either_sign(static_cast<double>(random.integer(40, 250)));
    ray.direction *= std::complex{251.0, lesser} / 256.0;
    if (random.integer(0, 1) == 0) ray.direction = {ray.direction.imag(), ray.direction.real()};
  }
  const int last_bit = std::ilogb(last) - 39;
  for (int i = 0; i < points_on_a_ray; ++i) {
    const double time = random.uniform(first, last);
    ray.times.push_back(std::ldexp(std::floor(std::ldexp(time, -last_bit)), last_bit));
  }
  return ray;
}

Path jacobi_path(Draw& draw, bool complex) {
  const double m = draw.last_argument();
  const double length = (complex ? 5 : 12) / std::sqrt(std::max({1.0, m, 1 - m}));
  const Ray ray = draw_ray(draw.random, complex, 0, length);
  return {ray, jacobi_along(ray, m)};
}

/// A real ray stops short of the first pole; a complex one runs between the poles.
Path weierstrass_path(Draw& draw, bool complex) {
  const double g2 = draw.point.arguments[1];
  const double g3 = draw.point.arguments[2];
  const double unit = 1 / reference::ode::lattice_scale(g2, g3);
  double last = 5 * unit;
  if (!complex) last = std::min(last, draw.landmarks().multiple(1.8, regions::Axis::real));
  const Ray ray = draw_ray(draw.random, complex, unit / 4, last);
  return {ray, weierstrass_along(ray, g2, g3)};
}

Path legendre_path(Draw& draw, bool /*complex*/) {
  const double n = draw.random.uniform(-2, 0.8);
  const Ray ray = draw_ray(draw.random, false, 0, 5);
  return {ray, legendre_along(ray, n, draw.last_argument()), n};
}

std::vector<OdeScope> ode_scopes() {
  using namespace regions;
  const LatticeFamily unit{"ordinary", "m in [0, 1]", parameter(between(0, 1))};
  const LatticeFamily near_one{"m-near-1", "1 - m in 1e-12..1e-3",
                               parameter(one_minus(log_between(1e-12, 1e-3)))};
  const LatticeFamily above{"m-above-1", "m in 1..100", parameter(log_between(1, 100))};
  const LatticeFamily negative{"m-negative", "m in -10..0", parameter(between(-10, 0))};
  const std::vector<std::string_view> weierstrass{"wp", "wpprime", "zeta", "sigma"};
  // clang-format off
  return {
      {"sn' = cn dn and its companions, real u",
       {"sn", "cn", "dn", "am", "cd", "sd", "nd", "dc", "nc", "sc", "ns", "ds", "cs"}, false,
       {unit, near_one, above, negative}, jacobi_path},
      {"sn' = cn dn and its companions, complex u", {"sn", "cn", "dn"}, true,
       {unit, near_one, above, negative}, jacobi_path},
      {"wp'' = 6 wp^2 - g2/2, real z", weierstrass, false, lattices_by_case(), weierstrass_path},
      {"wp'' = 6 wp^2 - g2/2, complex z", weierstrass, true, lattices_by_case(), weierstrass_path},
      {"Legendre's integrands", {"F", "E-incomplete", "Pi-incomplete"}, false,
       {unit, negative}, legendre_path},
  };
  // clang-format on
}

void compare_along_path(const Path& path, const Point& setting, bool complex, WitnessTally& tally) {
  const reference::Function function = tally.function().truth;
  for (std::size_t i = 0; i < path.values.size(); ++i) {
    const std::complex<double> z = path.ray.times[i] * path.ray.direction;
    Point point = setting;
    point.arguments[0] = z.real();
    if (complex) point.imaginary = z.imag();
    if (function == reference::Function::Pi_incomplete) {
      point.arguments = {path.n, z.real(), setting.arguments[1]};
    }
    const auto& row = path.values[i];
    tally.add(point, row.empty() ? std::nullopt : std::optional{row.at(function)});
  }
}

void compare_for_setting(const Plan& plan, const CandidatePtr& library, const OdeScope& scope,
                         const regions::LatticeFamily& setting, Results& results) {
  const WitnessColumn column{
      .witness = "ode",
      .table = "Against Boost.Odeint: " + scope.table,
      .column = setting.name,
      .description =
          setting.description + "; along rays from 0, by our own Taylor stepper in Odeint's loop",
      .reason = "the library's own budget: two integrations agree to 26 digits",
      .complex = scope.complex};
  std::vector<WitnessTally> tallies;
  tallies.reserve(scope.function_ids.size());
  for (const auto id : scope.function_ids)
    tallies.emplace_back(library, function_with_id(id), column);

  Draw draw{tallies.front().function(), Random{plan.seed, scope.table + setting.name}};
  for (int left = plan.by_level(1, scope.complex ? 1 : 2, 24); left > 0; --left) {
    draw.known_landmarks.reset();
    setting.lattices(draw);
    const Path path = scope.integrate(draw, scope.complex);
    for (WitnessTally& tally : tallies) compare_along_path(path, draw.point, scope.complex, tally);
  }
  for (const WitnessTally& tally : tallies) results.cells.push_back(tally.finish());
}

}  // namespace

Jobs ode_witness_jobs(const Plan& plan, const CandidatePtr& library) {
  Jobs jobs;
  for (const OdeScope& scope : ode_scopes()) {
    for (const regions::LatticeFamily& setting : scope.settings) {
      jobs.push_back({"Odeint as a witness: " + scope.table + ": " + setting.name,
                      [plan, library, scope, setting](Results& results) {
                        compare_for_setting(plan, library, scope, setting, results);
                      }});
    }
  }
  return jobs;
}

}  // namespace ellcheck
