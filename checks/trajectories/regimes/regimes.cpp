// The regimes of each system. Starts are made with arithmetic, square roots and MPFR alone, so
// that they are the same doubles everywhere. Draws stand inside braces, which fix their order.

#include "checks/trajectories/regimes/regimes.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include <reference/real.hpp>

namespace ellcheck {
namespace {

using Regimes = std::vector<Regime>;
using StartDraw = std::function<MotionValues(Random&)>;
constexpr double half_turn = std::numbers::pi;

double portable_cos(double x) { return cos(reference::Real{x, 53}).to_double(); }
double about_one(Random& r) { return r.log_uniform(0.5, 2); }
double within(Random& r, double limit) { return r.uniform(-limit, limit); }
double signed_size(Random& r, double low, double high) {
  return r.either_sign(r.log_uniform(low, high));
}
/// A factor within 1e-12 of 1, on either side.
double nearly_one(Random& r) { return 1 + signed_size(r, 1e-16, 1e-12); }
/// A number of few bits, with which a separatrix can be met exactly.
double short_number(Random& r) { return static_cast<double>(r.integer(4, 16)) / 8; }

/// One regime for each name that the closed form gives to starts of this kind.
void add_named(Regimes& regimes, const std::string& system, const StartDraw& draw,
               const std::vector<std::string>& names) {
  for (const std::string& name : names) regimes.push_back({system, name, draw, name});
}

double one_of(Random& r, const std::vector<double>& choices) {
  return choices[r.integer(0, static_cast<std::int64_t>(choices.size()) - 1)];
}

MotionValues line_start(double x0, double v0) { return {{"x0", x0}, {"v0", v0}}; }

// clang-format off
void add_spirals(Regimes& all) {
  const auto add = [&](const char* name, double (*k)(Random&)) {
    all.push_back({"seiffert", name, [k](Random& r) { return MotionValues{{"k", k(r)}}; }});
  };
  add("k below 1", [](Random& r) { return within(r, 1); });
  add("k at 1", [](Random& r) { return r.either_sign(1); });
  add("k above 1", [](Random& r) { return signed_size(r, 1.001, 30); });
  add("near the separatrix", [](Random& r) { return 1 + signed_size(r, 3e-16, 1e-12); });
}

void add_potentials(Regimes& all) {
  const StartDraw anywhere = [](Random& r) { return MotionValues{{"x0", within(r, 4)}, {"v0", within(r, 2)}}; };
  add_named(all, "quartic", anywhere, {"left well", "right well", "over the barrier"});
  // The hilltop is the only point of the separatrix whose coordinates are both doubles.
  const auto on_separatrix = [](Random& r, double factor) {
    const double x = within(r, 2.8);
    return line_start(x, r.either_sign(x * std::sqrt(1 - x * x / 8) * factor));
  };
  all.push_back({"quartic", "separatrix, rounded", [=](Random& r) { return on_separatrix(r, 1); }});
  all.push_back({"quartic", "near the separatrix", [=](Random& r) { return on_separatrix(r, nearly_one(r)); }});
  all.push_back({"quartic", "beside the hilltop", [](Random& r) {
    return MotionValues{{"x0", signed_size(r, 1e-16, 1e-6)}, {"v0", signed_size(r, 1e-16, 1e-6)}};
  }});
  add_named(all, "quartic", [](Random& r) { return line_start(one_of(r, {-2, 0, 2}), 0); }, {"equilibrium"});

  add_named(all, "cubic", anywhere, {"(a) over the barrier", "(b) bound", "(c) reflected", "(d) bound",
                                     "(e) reflected", "(f) reflected, below the well"});
  // With x = 6 s^2 - 2 the energy is 2/3 if v = 2 s (x - 1); with x = 6 s^2 + 2, -2/3 if v = 2 s (x + 1).
  const auto level = [](double turn) {
    return [turn](Random& r) {
      const double s = static_cast<double>(r.integer(-80, 80)) / 64;
      const double x = 6 * s * s + turn;
      return line_start(x, 2 * s * (x + turn / 2));
    };
  };
  add_named(all, "cubic", level(-2), {"separatrix loop", "open separatrix"});
  add_named(all, "cubic", level(2), {"reflected, level with the well"});
  all.push_back({"cubic", "near the separatrix", [](Random& r) {
    const double x = r.uniform(-2, 2);
    const double speed = (x - 1) * std::sqrt(2 * (x + 2) / 3) * nearly_one(r);
    return line_start(x, r.either_sign(speed));
  }});
  add_named(all, "cubic", [](Random& r) { return line_start(r.either_sign(1), 0); }, {"equilibrium"});
}

/// A multiple of the product of x - root, started at rest or in motion where it is positive.
MotionValues with_roots(Random& r, const std::vector<double>& roots, std::array<double, 5> a) {
  const double x0 = static_cast<double>(2 * r.integer(-24, 23) + 1) / 16;
  for (const double root : roots) {
    for (int i = 4; i >= 0; --i) a[i] = (i > 0 ? a[i - 1] : 0) - root * a[i];
  }
  const double at_start = a[0] + x0 * (a[1] + x0 * (a[2] + x0 * (a[3] + x0 * a[4])));
  const double scale = std::copysign(short_number(r) / 8, at_start);
  MotionValues values{{"x0", x0}, {"direction", r.either_sign(1)}};
  for (int i = 0; i < 5; ++i) values["a" + std::to_string(i)] = scale * a[i];
  return values;
}

void add_polynomials(Regimes& all) {
  // Each letter is a real root; `pairs` counts the pairs of complex ones.
  const auto add = [&](const char* name, const std::string& letters, int pairs) {
    all.push_back({"polynomial", name, [=](Random& r) {
      std::array<double, 4> places{};
      for (double& place : places) place = static_cast<double>(r.integer(-16, 16)) / 8;
      std::vector<double> roots;
      for (const char letter : letters) roots.push_back(places.at(letter - 'a'));
      const std::array<double, 4> q{within(r, 1), short_number(r), within(r, 1), short_number(r)};
      if (pairs == 2) {
        return with_roots(r, roots, {q[1] * q[3], q[0] * q[3] + q[1] * q[2], q[1] + q[3] + q[0] * q[2], q[0] + q[2], 1});
      }
      return with_roots(r, roots, pairs == 1 ? std::array<double, 5>{q[1], places[3] / 2, 1} : std::array<double, 5>{1});
    }, "", 8});
  };
  add("four real roots", "abcd", 0);
  add("two real roots", "ab", 1);
  add("no real root", "", 2);
  add("a double root", "aabc", 0);
  add("a double root and a complex pair", "aa", 1);
  add("two double roots", "aabb", 0);
  add("a triple root", "aaab", 0);
  add("a quadruple root", "aaaa", 0);
  add("cubic, three real roots", "abc", 0);
  add("cubic, one real root", "a", 1);
  add("cubic, a triple root", "aaa", 0);
  add("quadratic", "ab", 0);
  add("linear", "a", 0);
  all.push_back({"polynomial", "from rest", [](Random& r) {
    return MotionValues{{"a1", within(r, 1)}, {"a2", within(r, 1)}, {"a3", within(r, 1)}, {"a4", within(r, 1)},
                        {"x0", within(r, 2)}, {"v0", 0}};
  }});
}

void add_pendulums(Regimes& all) {
  add_named(all, "pendulum", [](Random& r) {
    return MotionValues{{"theta0", within(r, 10)}, {"omega0", within(r, 4)}, {"g", about_one(r)}, {"L", about_one(r)}};
  }, {"swinging", "rotating"});
  add_named(all, "pendulum", [](Random& r) {
    const auto [rate, length] = std::array{short_number(r), short_number(r)};
    return MotionValues{{"theta0", 0}, {"omega0", r.either_sign(2 * rate)}, {"g", rate * rate * length}, {"L", length}};
  }, {"separatrix"});
  all.push_back({"pendulum", "near the separatrix", [](Random& r) {
    const double theta = within(r, 7);
    return MotionValues{{"theta0", theta}, {"omega0", 2 * portable_cos(theta / 2) * nearly_one(r)}, {"g", 1}, {"L", 1}};
  }});
  all.push_back({"pendulum", "beside the top", [](Random& r) {
    return MotionValues{{"theta0", step(half_turn, r.integer(-4, 4))}, {"omega0", within(r, 1e-15)}, {"g", 1}, {"L", 1}};
  }});

  const auto bob = [](const StartDraw& change) {
    return [change](Random& r) {
      MotionValues values = change(r);
      values.insert({{"theta0", r.uniform(0.1, 3)}, {"thetadot0", within(r, 2)}, {"phidot0", within(r, 2)},
                     {"g", about_one(r)}, {"L", about_one(r)}});
      return values;
    };
  };
  const std::string sphere = "spherical-pendulum";
  add_named(all, sphere, bob([](Random&) { return MotionValues{}; }), {"precessing"});
  add_named(all, sphere, bob([](Random& r) {
    const double theta = r.uniform(1.7, 3);
    return MotionValues{{"theta0", theta}, {"thetadot0", 0}, {"g", 1}, {"L", 1},
                        {"phidot0", r.either_sign(std::sqrt(-1 / portable_cos(theta)))}};
  }), {"conical"});
  add_named(all, sphere, bob([](Random&) { return MotionValues{{"phidot0", 0}}; }), {"planar, swinging", "planar, rotating"});
  all.push_back({sphere, "grazing the poles", bob([](Random& r) { return MotionValues{{"phidot0", signed_size(r, 1e-14, 1e-4)}}; })});
  all.push_back({sphere, "near the separatrix", bob([](Random& r) {
    const double theta = r.uniform(0.5, 3);
    return MotionValues{{"theta0", theta}, {"thetadot0", std::sqrt(2 - 2 * portable_cos(theta)) * nearly_one(r)},
                        {"phidot0", signed_size(r, 1e-9, 1e-6)}, {"g", 1}, {"L", 1}};
  })});
}

/// The moments and spins, given to the axes in a random order.
MotionValues shuffled_top(Random& r, std::array<double, 3> moments, std::array<double, 3> spins) {
  std::array order{0, 1, 2};
  for (auto turns = r.integer(0, 5); turns > 0; --turns) std::next_permutation(order.begin(), order.end());
  MotionValues values;
  for (int i = 0; i < 3; ++i) {
    values["I" + std::to_string(i + 1)] = moments[order[i]];
    values["w" + std::to_string(i + 1)] = r.either_sign(spins[order[i]]);
  }
  return values;
}

void add_free_tops(Regimes& all) {
  const auto three = [](Random& r) { return std::array{about_one(r), about_one(r), about_one(r)}; };
  const auto spun = [three](Random& r, const std::array<double, 3>& moments) { return shuffled_top(r, moments, three(r)); };
  add_named(all, "free-top", [=](Random& r) { return spun(r, three(r)); },
            {"about the greatest moment", "about the least moment"});
  // For the moments 3, 4 and 6, the separatrix is |w1| = 2 |w3|.
  const auto on_separatrix = [three](Random& r, double factor) {
    const std::array w = three(r);
    const double size = short_number(r);
    return shuffled_top(r, {3 * size, 4 * size, 6 * size}, {2 * w[0] * factor, w[1], w[0]});
  };
  all.push_back({"free-top", "separatrix", [=](Random& r) { return on_separatrix(r, 1); }, "separatrix"});
  all.push_back({"free-top", "near the separatrix", [=](Random& r) { return on_separatrix(r, nearly_one(r)); }});
  all.push_back({"free-top", "beside the middle axis", [](Random& r) {
    const std::array w{r.log_uniform(1e-15, 1e-6), about_one(r), r.log_uniform(1e-15, 1e-6)};
    return shuffled_top(r, {1, 2, 2.5}, w);
  }});
  add_named(all, "free-top", [=](Random& r) { const std::array i = three(r); return spun(r, {i[0], i[0], i[1]}); }, {"symmetric"});
  all.push_back({"free-top", "spherical", [=](Random& r) { const double i = about_one(r); return spun(r, {i, i, i}); }, "steady spin"});
  all.push_back({"free-top", "spin about an axis", [=](Random& r) {
    const std::array moments = three(r);
    return shuffled_top(r, moments, {about_one(r), 0, 0});
  }, "steady spin"});
}

void add_heavy_tops(Regimes& all) {
  const auto top = [](const std::function<void(MotionValues&, Random&)>& change) {
    return [change](Random& r) {
      MotionValues values{{"I1", about_one(r)}, {"I3", about_one(r)}, {"Mgh", about_one(r)}, {"theta0", r.uniform(0.2, 2.9)},
                          {"thetadot0", within(r, 1)}, {"phidot0", within(r, 1.5)}, {"psidot0", signed_size(r, 1, 4)}};
      change(values, r);
      return values;
    };
  };
  const auto add = [&](const char* name, const char* called, const std::function<void(MotionValues&, Random&)>& change) {
    all.push_back({"heavy-top", name, top(change), called});
  };
  add_named(all, "heavy-top", top([](MotionValues&, Random&) {}), {"monotone", "looping"});
  add("cusped", "cusped", [](MotionValues& v, Random&) { v["thetadot0"] = v["phidot0"] = 0; });
  add("steady precession", "steady precession", [](MotionValues& v, Random&) {
    v["thetadot0"] = 0;
    v["psidot0"] = (v["Mgh"] / v["phidot0"] + (v["I1"] - v["I3"]) * v["phidot0"] * portable_cos(v["theta0"])) / v["I3"];
  });
  const auto equal_momenta = [](MotionValues& v, Random&) { v["I3"] = v["I1"]; v["psidot0"] = v["phidot0"]; };
  add("a = b, through the top", "through the top", equal_momenta);
  add("a = b, short of the top", "monotone", equal_momenta);
  add("a = -b", "through the bottom", [](MotionValues& v, Random&) { v["I3"] = v["I1"]; v["psidot0"] = -v["phidot0"]; });
  add("a near b or -b", "", [](MotionValues& v, Random& r) {
    v["psidot0"] = v["phidot0"] * (r.either_sign(v["I1"]) + (v["I1"] - v["I3"]) * portable_cos(v["theta0"])) / v["I3"];
  });
  add("upright start", "through the top", [](MotionValues& v, Random&) { v["theta0"] = 0; });
  add("sleeping", "sleeping", [](MotionValues& v, Random&) { v["theta0"] = v["thetadot0"] = 0; });
  add("waking", "", [](MotionValues& v, Random& r) {
    v["theta0"] = r.log_uniform(1e-12, 1e-6);
    v["thetadot0"] = 0;
    v["psidot0"] = r.uniform(-0.5, 0.5) - v["phidot0"];
  });
  add("no spin", "", [](MotionValues& v, Random&) { v["phidot0"] = v["psidot0"] = 0; });
  add("hanging or weightless", "", [](MotionValues& v, Random& r) { v["Mgh"] *= static_cast<double>(r.integer(-1, 0)); });
}

void add_central_forces(Regimes& all) {
  const std::string system = "central-force";
  const auto orbit = [](Random& r, double n) {
    return MotionValues{{"n", n}, {"k", signed_size(r, 0.05, 2)}, {"r0", r.uniform(0.7, 1.4)}, {"rdot0", within(r, 1.2)},
                        {"ell", signed_size(r, 0.6, 1.6)}};
  };
  for (const int n : {6, 4, 2, 1, -1, -2, -3, -4, -6}) {
    for (const char* fate : {n < -1 ? "falling" : "bound", "escaping"}) {
      all.push_back({system, "n = " + std::to_string(n) + ", " + fate, [=](Random& r) { return orbit(r, n); }, fate});
    }
  }
  // At r = 1, the force balances if ell^2 = n k.
  add_named(all, system, [=](Random& r) {
    const double n = one_of(r, {6, 4, 2, 1, -1, -2, -3, -4, -6});
    const double size = short_number(r);
    return MotionValues{{"n", n}, {"k", n * size * size}, {"r0", 1}, {"rdot0", 0}, {"ell", n * size}};
  }, {"circular"});
  // For n = -4 and k = -2, with ell = 2 and r0 = 1, the circle's energy has rdot0 = 1.
  all.push_back({system, "nearing a circle", [](Random& r) {
    const double size = short_number(r);
    return MotionValues{{"n", -4}, {"k", -2 * size * size}, {"r0", 1}, {"rdot0", r.either_sign(size)},
                        {"ell", r.either_sign(2 * size)}};
  }, "nearing a circle"});
  all.push_back({system, "near the separatrix", [=](Random& r) {
    const double n = one_of(r, {-3, -4, -6});
    const double u = r.uniform(0.5, 1.5);
    double raised = 1;
    for (int i = 0; i < -n; ++i) raised *= u;
    const double speed = std::sqrt(1 - u * u + 2 * (1 - raised) / n) * nearly_one(r);
    return MotionValues{{"n", n}, {"k", 1 / n}, {"r0", 1 / u}, {"rdot0", r.either_sign(speed)}, {"ell", 1}};
  }});
  all.push_back({system, "zero energy", [=](Random& r) {
    const auto [n, rdot, ell] = std::array{one_of(r, {-1, -2, -3, -4, -6}), short_number(r) - 1, short_number(r)};
    return MotionValues{{"n", n}, {"k", -(rdot * rdot + ell * ell) / 2}, {"r0", 1}, {"rdot0", rdot}, {"ell", ell}};
  }});
}

void add_waves(Regimes& all) {
  const auto add = [&](const char* name, const char* called, double (*share)(Random&)) {
    all.push_back({"kdv", name, [share](Random& r) {
      const auto [low, span, part] = std::array{within(r, 3), r.log_uniform(0.5, 20), share(r)};
      return MotionValues{{"r1", low}, {"r2", low + part * span}, {"r3", low + span}};
    }, called});
  };
  add("cnoidal", "cnoidal", [](Random& r) { return r.uniform(0, 1); });
  add("soliton", "soliton", [](Random&) { return 0.0; });
  add("near the soliton", "cnoidal", [](Random& r) { return r.log_uniform(1e-16, 1e-12); });
  add("ripple", "cnoidal", [](Random& r) { return 1 - r.log_uniform(1e-14, 1e-3); });
}
// clang-format on

/// Each regime of a system that has an attitude, once more with it.
void add_attitudes(Regimes& all) {
  for (Regime regime : Regimes{all}) {
    if (!motion_system_named(regime.system).with_attitude) continue;
    regime.with_attitude = true;
    regime.since = std::max<std::uint64_t>(regime.since, 2);
    all.push_back(std::move(regime));
  }
}

}  // namespace

const MotionSystem& system_of(const Regime& regime) {
  const MotionSystem& system = motion_system_named(regime.system);
  return regime.with_attitude ? *system.with_attitude : system;
}

const std::vector<Regime>& motion_regimes() {
  static const Regimes regimes = [] {
    Regimes all;
    for (const auto add : {add_spirals, add_potentials, add_pendulums, add_free_tops,
                           add_heavy_tops, add_central_forces, add_waves, add_polynomials}) {
      add(all);
    }
    add_attitudes(all);
    return all;
  }();
  return regimes;
}

}  // namespace ellcheck
