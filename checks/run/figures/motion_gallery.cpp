#include <algorithm>
#include <cmath>
#include <numbers>

#include <fmt/format.h>
#include <elliptic/motions.hpp>

#include "checks/run/figures/gallery.hpp"

namespace ellcheck::figures {
namespace {

using elliptic::Motion;
using std::numbers::pi;

/// The curve of a motion's two state variables, over a period, its lifetime or `reach` each way.
template <class System>
Series orbit(std::string label, const System& system, double reach = 9,
             SeriesStyle style = SeriesStyle::line) {
  const Motion motion{system};
  const double span =
      std::min({reach, motion.facts().period / 2, 0.8 * motion.facts().lifetime[1]});
  const double past =
      std::min({reach, motion.facts().period / 2, -0.8 * motion.facts().lifetime[0]});
  return path(
      std::move(label), {-past, span, 160},
      [&](double t) {
        const auto [position, velocity] = motion(t);
        return std::vector{position, velocity};
      },
      style);
}

/// With the outline of the unit sphere.
Figure in_space(std::string id, std::string title, std::string caption) {
  Figure figure{.id = std::move(id),
                .title = std::move(title),
                .caption = std::move(caption),
                .x = {"x"},
                .y = {"y"},
                .z = {"z"},
                .equal_scales = true};
  for (const int sixth : {0, 1, 2, 3, 4, 5}) {
    const double angle = sixth * pi / 6;
    const auto meridian = [&](double a) {
      return std::vector{std::sin(a) * std::cos(angle), std::sin(a) * std::sin(angle), std::cos(a)};
    };
    const auto parallel = [&](double a) {
      return std::vector{std::sin(angle) * std::cos(a), std::sin(angle) * std::sin(a),
                         std::cos(angle)};
    };
    figure.series.push_back(path("", {0, 2 * pi, 48}, meridian, SeriesStyle::guide));
    if (sixth > 0) figure.series.push_back(path("", {0, 2 * pi, 48}, parallel, SeriesStyle::guide));
  }
  return figure;
}

Figure spiral_figure(double k, int laps) {
  const Motion spiral{elliptic::SeiffertSpiral{k}};
  Figure figure =
      in_space(fmt::format("seiffert-{}", k), fmt::format("Seiffert's spiral, k = {}", k),
               fmt::format("From the north pole over an arc length of {}K. The longitude grows by "
                           "k for each unit of length.",
                           4 * laps));
  figure.series.push_back(path("", {0, laps * spiral.facts().period, 400}, [&](double s) {
    const auto [x, y, z] = spiral(s);
    return std::vector{x, y, z};
  }));
  return figure;
}

Figure quartic_figure() {
  const auto at_energy = [](double e, double side = 1) {
    return elliptic::QuarticPotential{side * 2 * std::sqrt(1 + e), 0};
  };
  return {.id = "quartic-portrait",
          .title = "Phase portrait of the quartic potential",
          .caption =
              "x″ = x − x³/4. Orbits within one well follow dn, those around both follow cn, and "
              "the separatrix is a sech.",
          .x = {.label = "x", .min = -4, .max = 4},
          .y = {"x′"},
          .series = {orbit("in one well", at_energy(0.4)), orbit("", at_energy(0.4, -1)),
                     orbit("", at_energy(0.75)), orbit("", at_energy(0.75, -1)),
                     orbit("separatrix", at_energy(1), 7, SeriesStyle::dashed),
                     orbit("", at_energy(1, -1), 7, SeriesStyle::dashed),
                     orbit("around both", at_energy(1.25)), orbit("", at_energy(1.7))}};
}

Figure pendulum_figure() {
  const auto pushed = [](double omega0) { return elliptic::Pendulum{.omega0 = omega0}; };
  return {.id = "pendulum-portrait",
          .title = "Phase portrait of the pendulum",
          .caption = "θ″ = −sin θ. The separatrix, m = 1, parts swinging from rotation.",
          .x = {.label = "θ", .min = -pi, .max = pi},
          .y = {"θ′"},
          .series = {orbit("swinging", pushed(0.6)), orbit("", pushed(1.2)), orbit("", pushed(1.7)),
                     orbit("separatrix", pushed(2), 7, SeriesStyle::dashed),
                     orbit("", pushed(-2), 7, SeriesStyle::dashed), orbit("rotating", pushed(2.2)),
                     orbit("", pushed(-2.2)), orbit("", pushed(2.7)), orbit("", pushed(-2.7))}};
}

Figure cubic_figure() {
  using Start = elliptic::CubicPotential;
  return {.id = "cubic-portrait",
          .title = "Phase portrait of the cubic potential",
          .caption =
              "x″ = x² − 1. Bounded orbits follow wp on a shifted line. The others follow it on "
              "the real axis, and escape in a finite time.",
          .x = {.label = "x", .min = -3, .max = 4},
          .y = {.label = "x′", .min = -4, .max = 4},
          .series = {orbit("bounded", Start{-1.4, 0}), orbit("", Start{-1.8, 0}),
                     orbit("separatrix", Start{-2, 0}, 7, SeriesStyle::dashed),
                     orbit("", Start{2.5, 1.5 * std::sqrt(3.0)}, 5, SeriesStyle::dashed),
                     orbit("", Start{2.5, -1.5 * std::sqrt(3.0)}, 5, SeriesStyle::dashed),
                     orbit("escaping", Start{-2.15, 0}), orbit("", Start{-2.5, 0}),
                     orbit("", Start{1.5, 0}), orbit("", Start{2.3, 0})}};
}

Figure free_top_figure() {
  Figure figure =
      in_space("free-top", "The free top",
               "The angular velocity of a body with moments 3, 2 and 1, at one energy. It "
               "circles the axis of the "
               "greatest or of the least moment, and never the middle one.");
  figure.x.label = "ω1";
  figure.y.label = "ω2";
  figure.z.label = "ω3";
  for (Series& outline : figure.series) {  // the sphere becomes the ellipsoid of this energy
    for (double& x : outline.x) x /= std::sqrt(3.0);
    for (double& y : outline.y) y /= std::sqrt(2.0);
  }
  const auto add = [&](const char* label, double share_of_first) {
    const Motion top{elliptic::FreeTop{3, 2, 1, std::sqrt(share_of_first / 3), 0,
                                       std::sqrt(1 - share_of_first)}};
    figure.series.push_back(path(label, {0, top.facts().period, 120}, [&](double t) {
      const auto [w1, w2, w3] = top(t);
      return std::vector{w1, w2, w3};
    }));
  };
  for (const double share : {0.08, 0.25, 0.45, 0.55, 0.75, 0.93}) {
    add(share == 0.08 ? "about axis 3" : share == 0.55 ? "about axis 1" : "", share);
  }
  return figure;
}

Figure spherical_pendulum_figure() {
  const Motion bob{elliptic::SphericalPendulum{.theta0 = 1.75, .phidot0 = 0.45}};
  Figure figure = in_space("spherical-pendulum", "The spherical pendulum",
                           "The bob's path between two circles of latitude. Each swing advances "
                           "its azimuth by more than π.");
  figure.series.push_back(path("", {0, 12 * bob.facts().period, 720}, [&](double t) {
    const auto at = bob(t);
    return std::vector{at.x, at.y, at.z};
  }));
  return figure;
}

Figure heavy_top_figure(const std::string& kind, double phidot0, const char* remark) {
  const Motion top{
      elliptic::HeavyTop{.I1 = 1, .I3 = 0.5, .theta0 = 0.7, .phidot0 = phidot0, .psidot0 = 6}};
  Figure figure{.id = "heavy-top-" + kind,
                .title = "The heavy top: precession in " + kind,
                .caption = fmt::format("The tip of the axis, seen from above. {}", remark),
                .x = {.label = "x", .min = -1, .max = 1},
                .y = {.label = "y", .min = -1, .max = 1},
                .equal_scales = true};
  const auto from_above = [](double theta, double phi) {
    return std::vector{std::sin(theta) * std::cos(phi), std::sin(theta) * std::sin(phi)};
  };
  for (const double theta : top.facts().turning_points) {
    figure.series.push_back(path(
        "", {0, 2 * pi, 72}, [&](double phi) { return from_above(theta, phi); },
        SeriesStyle::guide));
  }
  const double one_turn = 2 * pi * top.facts().period / top.facts().angles_per_period.at(0);
  figure.series.push_back(path("", {0, one_turn, 480}, [&](double t) {
    const auto at = top(t);
    return from_above(at.theta, at.phi);
  }));
  return figure;
}

Figure cnoidal_figure() {
  const auto wave = [](const char* label, double r1, SeriesStyle style) {
    const Motion motion{elliptic::KdvWave{.r1 = r1, .r2 = 0, .r3 = 3}};
    return graph(
        label, {-14, 14, 400}, [&](double x) { return motion(x).u; }, style);
  };
  return {.id = "cnoidal-wave",
          .title = "The cnoidal wave",
          .caption =
              "Travelling waves of the Korteweg–de Vries equation. As m nears 1, the crests move "
              "apart and one soliton remains.",
          .x = {"x − ct"},
          .y = {"u"},
          .series = {wave("m = 0.6", -2, SeriesStyle::line),
                     wave("m = 0.99", -1.0 / 33, SeriesStyle::line),
                     wave("m = 1", 0, SeriesStyle::dashed)}};
}

}  // namespace

std::vector<Figure> motion_gallery() {
  std::vector<Figure> gallery;
  const auto add = [&](const char* system, Figure figure) {
    figure.about = {{"motions", system}};
    gallery.push_back(std::move(figure));
  };
  add("seiffert", spiral_figure(0.15, 2));
  add("seiffert", spiral_figure(0.95, 1));
  add("quartic", quartic_figure());
  add("pendulum", pendulum_figure());
  add("cubic", cubic_figure());
  add("free-top", free_top_figure());
  add("spherical-pendulum", spherical_pendulum_figure());
  add("heavy-top",
      heavy_top_figure("waves", 0.22, "Pushed forward at the start, it never stops advancing."));
  add("heavy-top",
      heavy_top_figure("cusps", 0,
                       "Released without a push, it comes to rest at the top of each nod."));
  add("heavy-top",
      heavy_top_figure("loops", -0.35,
                       "Pushed backward at the start, it retreats at the top of each nod."));
  add("kdv", cnoidal_figure());
  return gallery;
}

}  // namespace ellcheck::figures
