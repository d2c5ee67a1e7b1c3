#include <cmath>
#include <complex>

#include <elliptic/conventions.hpp>
#include <elliptic/integrals.hpp>
#include <elliptic/jacobi.hpp>

#include "checks/run/figures/gallery.hpp"

namespace ellcheck::figures {
namespace {

using elliptic::Parameter;
using elliptic::Weierstrass;

constexpr double paper_g2 = 3;

elliptic::Labelling labelled(double g3) {
  return elliptic::labelling(Weierstrass{paper_g2, g3}, elliptic::Convention::brizard).value();
}

/// A gap in place of the stroke from one side of a pole to the other.
double gap_at_pole(double value) { return std::abs(value) < 25 ? value : NAN; }

Figure jacobi_figure() {
  constexpr Parameter m{0.81};
  const double quarter = elliptic::complete_k(m);
  return {.id = "sn-cn-dn",
          .title = "sn, cn and dn",
          .caption = "One period of sn and cn, and two of dn, for m = 0.81.",
          .x = {"u / K"},
          .series = {graph("sn", {0, 4}, [&](double x) { return elliptic::sn(x * quarter, m); }),
                     graph("cn", {0, 4}, [&](double x) { return elliptic::cn(x * quarter, m); }),
                     graph(
                         "dn", {0, 4}, [&](double x) { return elliptic::dn(x * quarter, m); },
                         SeriesStyle::dashed)}};
}

Figure sn_axes_figure() {
  constexpr Parameter m{1.0 / 16};
  const auto upward = [&](double x) { return gap_at_pole(elliptic::sn({0, x}, m).imag()); };
  return {.id = "sn-along-both-axes",
          .title = "sn along both axes",
          .caption =
              "For m = 1/16. The real period is 4K and the imaginary one 2iK′, with poles at odd "
              "multiples of iK′.",
          .x = {"x"},
          .y = {.min = -5, .max = 5},
          .series = {graph("sn(x)", {0, 12}, [&](double x) { return elliptic::sn(x, m); }),
                     graph("−i sn(ix)", {0, 12, 480}, upward, SeriesStyle::dashed)}};
}

Figure quarter_periods_figure() {
  const Interval ms{0.001, 0.999, 400};
  return {.id = "quarter-periods",
          .title = "The quarter periods K and K′",
          .caption =
              "K′(m) = K(1 − m). Each starts at π/2 and grows like a logarithm at the other end.",
          .x = {.label = "m", .min = 0, .max = 1},
          .y = {.min = 1},
          .series = {graph("K", ms, [](double m) { return elliptic::complete_k(Parameter{m}); }),
                     graph(
                         "K′", ms, [](double m) { return elliptic::complete_kprime(Parameter{m}); },
                         SeriesStyle::dashed)}};
}

Figure roots_figure() {
  const Interval epsilons{-2, 2, 400};
  Figure figure{.id = "roots",
                .title = "The roots against ε",
                .caption =
                    "Real parts of the roots of 4x³ − g2 x − g3 in the paper's order, for g2 = 3, "
                    "where ε = g3. "
                    "Beyond ε = ±1 two roots are complex conjugates.",
                .x = {"ε"}};
  for (const std::size_t i : {0, 1, 2}) {
    figure.series.push_back(graph(
        "Re e" + std::to_string(i + 1), epsilons,
        [&](double g3) { return labelled(g3).roots.at(i).real(); },
        i == 1 ? SeriesStyle::dashed : SeriesStyle::line));
  }
  figure.series.push_back(graph(
      "|Im e2|", epsilons, [](double g3) { return std::abs(labelled(g3).roots[1].imag()); },
      SeriesStyle::guide));
  return figure;
}

Figure wp_axes_figure() {
  const Weierstrass lattice{paper_g2, 0.5};
  const Interval xs{0, 6.5, 520};
  return {.id = "wp-along-both-axes",
          .title = "wp along both axes",
          .caption =
              "For g2 = 3 and g3 = 0.5. On the real axis wp stays above e1, and on the imaginary "
              "axis below e3.",
          .x = {"x"},
          .y = {.min = -8, .max = 8},
          .series = {graph("wp(x)", xs, [&](double x) { return gap_at_pole(lattice.wp(x)); }),
                     graph(
                         "wp(ix)", xs,
                         [&](double x) {
                           return gap_at_pole(lattice.wp({0, x}).real());
                         },
                         SeriesStyle::dashed)}};
}

Figure wp_shifts_figure() {
  const Weierstrass lattice{paper_g2, 0.5};
  const auto omega = labelled(0.5).half_periods;
  const auto shifted = [&](std::size_t i) {
    return [&, i](double x) { return lattice.wp(x * omega[0] + omega.at(i)).real(); };
  };
  return {.id = "wp-shifted",
          .title = "wp shifted by a half-period",
          .caption =
              "For g2 = 3 and g3 = 0.5. On these lines wp is real and bounded, and runs between e3 "
              "and e2.",
          .x = {"x / ω1"},
          .series = {graph("wp(x + ω2)", {0, 2}, shifted(1)),
                     graph("wp(x + ω3)", {0, 2}, shifted(2), SeriesStyle::dashed)}};
}

Figure half_periods_figure() {
  const Interval g3s{0, 3, 600};
  // For Delta < 0, the paper's Omega' spans twice the height of omega3.
  const auto imaginary = [](double g3) {
    return (g3 > 1 ? 2 : 1) * labelled(g3).half_periods[2].imag();
  };
  return {.id = "half-periods",
          .title = "The half-periods against g3",
          .caption =
              "For g2 = 3. The real half-period passes smoothly through Δ = 0 at g3 = 1, where the "
              "imaginary one is infinite.",
          .x = {"g3"},
          .y = {.min = 0, .max = 5},
          .series = {graph("ω, then Ω", g3s,
                           [](double g3) { return std::abs(labelled(g3).half_periods[0]); }),
                     graph(
                         "|ω′|, then |Ω′|", g3s, [&](double g3) { return std::abs(imaginary(g3)); },
                         SeriesStyle::dashed)}};
}

}  // namespace

std::vector<Figure> function_gallery() {
  return {jacobi_figure(),  sn_axes_figure(),   quarter_periods_figure(), roots_figure(),
          wp_axes_figure(), wp_shifts_figure(), half_periods_figure()};
}

}  // namespace ellcheck::figures
