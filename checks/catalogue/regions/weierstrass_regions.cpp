#include <cfloat>
#include <cmath>

#include "checks/catalogue/regions/complex_values.hpp"
#include "checks/catalogue/regions/lattices.hpp"
#include "checks/catalogue/truth.hpp"

namespace ellcheck::regions {
namespace {

/// Every family of lattices with the same arguments, and then the `others`.
std::vector<Region> over_lattices(const Fill& arguments, const std::string& where,
                                  const std::vector<Region>& others) {
  std::vector<Region> list;
  for (const LatticeFamily& family : lattices_by_case()) {
    list.push_back({.name = family.name,
                    .description = family.description + "; " + where,
                    .setting = family.lattices,
                    .arguments = arguments,
                    .diagnostic = family.name == "(+,+)",
                    .section = Section::cases});
  }
  for (const LatticeFamily& family : hard_lattices()) {
    list.push_back(
        {family.name, family.description + "; " + where, family.lattices, arguments, 0.5});
  }
  list.insert(list.end(), others.begin(), others.end());
  return list;
}

/// A point, or one that misses it by a few doubles or by a small share of its size.
Fill around(ComplexValues centre) {
  return [centre = std::move(centre)](Draw& draw) {
    const std::complex<double> z = centre(draw);
    const Values miss = product(exactly(std::fabs(z.real()) + std::fabs(z.imag())),
                                either_sign(log_between(1e-16, 1e-2)));
    any_of({complex_point(nudged(exactly(z.real()), 1), nudged(exactly(z.imag()), 1)),
            complex_point(sum(exactly(z.real()), miss), sum(exactly(z.imag()), miss))})(draw);
  };
}

std::complex<double> at(std::string_view function_id, Point point, std::complex<double> z) {
  point.arguments[0] = z.real();
  point.imaginary = z.imag();
  return rounded_truth(function_with_id(function_id), point);
}

std::complex<double> zero_of_wp(Draw& draw) {
  if (!draw.anchor) draw.anchor = at("wpinv", draw.point, 0);
  return draw.random.either_sign(1) * *draw.anchor;
}

/// Newton's method with zeta' = -wp. Where it does not converge, it still ends on a valid point.
std::complex<double> zero_of_zeta(Draw& draw) {
  if (draw.anchor) return *draw.anchor;
  const double stride = draw.landmarks().multiple(0.25, Axis::real);
  complex_point(units(between(-3, 3)), units(between(-3, 3), Axis::imaginary))(draw);
  std::complex<double> z = draw.point.first();
  for (int iteration = 0; iteration < 16; ++iteration) {
    const std::complex<double> f = at("zeta", draw.point, z);
    const std::complex<double> p = at("wp", draw.point, z);
    // Spelt out, since the rounding of complex division differs between compilers.
    const double size = p.real() * p.real() + p.imag() * p.imag();
    const auto limited = [&](double move) { return std::fmax(-stride, std::fmin(stride, move)); };
    z += std::complex{limited((f.real() * p.real() + f.imag() * p.imag()) / size),
                      limited((f.imag() * p.real() - f.real() * p.imag()) / size)};
  }
  return *(draw.anchor = z);
}

std::complex<double> some_root(Draw& draw) {
  return draw.landmarks().roots().at(draw.random.integer(0, 2));
}

double greatest_real_root(Draw& draw) { return draw.landmarks().roots()[0].real(); }

/// The size of the roots, or 1 if they vanish.
double root_scale(Draw& draw) {
  const std::complex<double> root = draw.landmarks().roots()[2];
  const double size = std::fabs(root.real()) + std::fabs(root.imag());
  return size > 0 ? size : 1;
}

std::vector<double> round_g2() { return {0, 1, 3, 4, 12, -1, -4}; }
std::vector<double> round_g3() { return {0, 1, -1, 0.5, -2, 8}; }

std::vector<Region> real_z_regions() {
  const Fill any = any_lattice();
  const Values count = one_of({whole_numbers(8), whole_numbers(1e13)});
  const Values period_start =
      units(sum(product(exactly(2), sum(whole_numbers(40), exactly(-1))), exactly(1e-6)));
  const auto later = [](double multiple) { return sum(argument(0), units(exactly(multiple))); };
  return over_lattices(
      real_point(units(between(-6, 6))), "three periods each way",
      {
          {"small-z", "|z| from the least double to 0.1, where wp overflows", any,
           real_point(
               either_sign(one_of({log_between(1e-20, 0.1), log_between(DBL_TRUE_MIN, 1e-20)})))},
          {"z-to-1e6", "|z| in 5..1e6, where sigma leaves the doubles", any,
           real_point(either_sign(one_of({log_between(5, 100), log_between(100, 1e6)})))},
          {"z-to-1e15", "|z| in 1e6..1e15", any, real_point(either_sign(log_between(1e6, 1e15))),
           0.5},
          {"poles", "the doubles nearest the real poles", any,
           real_point(nearest(product(exactly(2), count)))},
          {"half-periods", "the doubles nearest the real half-periods, where wp' vanishes", any,
           real_point(nearest(one_of({odd_numbers(9), odd_numbers(1e13)})))},
          {"closest-approach",
           "the doubles closest of all to a pole or half-period, from continued fractions", any,
           real_point(closest_approaches()), 0.25},
          {"beside-poles", "1e-14 to 0.1 half-periods from a pole or half-period", any,
           real_point(beside(whole_numbers(8)))},
          {"zeros-of-wp", "around the real zeros of wp, in the case (-,-)",
           lattices_by_case().front().lattices,
           real_point(either_sign(sign_change("wp", 0, period_start, later(1)))), 0.2},
          {"zeros-of-zeta", "around the real zeros of zeta", any,
           real_point(either_sign(sign_change("zeta", 0, period_start, later(2 - 2e-6)))), 0.2},
          {.name = "round-numbers",
           .description = "every combination of some round and extreme numbers",
           .grid = {{0, -0.0, DBL_TRUE_MIN, 0.1, 0.25, 0.5, 1, -1, 2, 3, 10, 100, 1e15},
                    round_g2(),
                    round_g3()}},
          {.name = "beyond-limits",
           .description = "|z| above 1e15: the right value or NaN",
           .setting = any,
           .arguments = real_point(
               either_sign(one_of({log_between(1e15, 1e21), log_between(1e15, DBL_MAX)}))),
           .weight = 0.1,
           .may_refuse = true},
          {.name = "countless-periods",
           .description = "|z| <= 10 with g2 above 1e60: the right value or NaN",
           .setting = leading({exactly(0), either_sign(log_between(1e60, DBL_MAX)),
                               either_sign(log_between(1, DBL_MAX))}),
           .arguments = real_point(between(-10, 10)),
           .weight = 0.05,
           .may_refuse = true},
          not_a_number(leading({between(0.1, 1), between(1, 9), between(-1, 1)})),
      });
}

std::vector<Region> complex_z_regions() {
  constexpr Axis up = Axis::imaginary;
  const Fill any = any_lattice();
  const Values across = units(between(-4, 4));
  const Values along = units(between(-4, 4), up);
  const Values small = either_sign(one_of({log_between(1e-20, 0.1), log_between(1e-300, 1e-20)}));
  const Values large = either_sign(one_of({log_between(5, 100), log_between(100, 1e15)}));
  // Halves, since for Delta < 0 the complex half-periods are (W + iH)/2 and the like.
  const Values few = one_of(
      {exactly(0), whole_numbers(4), product(exactly(0.5), whole_numbers(8)), whole_numbers(1e9)});
  return over_lattices(
      complex_point(across, along), "two periods each way",
      {
          {"near-axes", "one or both parts of z below 0.1, or zero", any,
           any_of({complex_point(across, small), complex_point(small, along),
                   complex_point(small, small), complex_point(across, exactly(0)),
                   complex_point(exactly(0), along)})},
          {"z-to-1e15", "parts of z up to 1e15", any,
           any_of({complex_point(large, large), complex_point(large, along),
                   complex_point(across, large)}),
           0.5},
          {"poles-and-half-periods", "the doubles nearest poles and half-periods", any,
           any_of({complex_point(nearest(few), nearest(few, up)),
                   complex_point(nearest(few), nearest(few, up)),
                   complex_point(closest_approaches(), closest_approaches(up))})},
          {"beside-poles", "1e-14 to 0.1 half-periods from a pole or half-period", any,
           complex_point(beside(few), beside(few, up))},
          {"zeros-of-wp", "around the zeros of wp", any, around(zero_of_wp), 0.5},
          {"zeros-of-zeta", "around the zeros of zeta", any, around(zero_of_zeta), 0.25},
          {.name = "round-numbers",
           .description = "every combination of some round numbers",
           .grid = {{0, 0.5, -1, 10}, round_g2(), round_g3(), {0, 1, -2}}},
      });
}

std::vector<Region> real_w_regions() {
  const auto above_root = [](Values excess) {
    return real_point(sum(greatest_real_root, product(root_scale, std::move(excess))));
  };
  return over_lattices(
      above_root(log_between(1e-3, 1e3)), "w above the greatest real root",
      {
          {"beside-root", "w within a few doubles, or 1e-3, of the greatest real root",
           any_lattice(),
           any_of(
               {real_point(nudged(greatest_real_root, 4)), above_root(log_between(1e-16, 1e-3))})},
          {"huge-w", "w from 1e3 to the greatest double", any_lattice(),
           real_point(log_between(1e3, DBL_MAX))},
          {.name = "round-numbers",
           .description = "every combination of some round numbers",
           .grid = {{0, 0.5, 1, 2, 10, -1}, round_g2(), round_g3()}},
      });
}

std::vector<Region> complex_w_regions() {
  const Values part = product(root_scale, either_sign(log_between(1e-2, 1e2)));
  const Values huge = either_sign(log_between(1e3, 1e307));
  return over_lattices(
      complex_point(part, part), "|w| from 0.01 to 100 times the roots",
      {
          {"beside-root", "w around each root", any_lattice(), around(some_root)},
          {"real-axis", "w on the real axis, which holds a cut, or just off it", any_lattice(),
           complex_point(part, one_of({exactly(0), either_sign(log_between(1e-300, 1e-3))}))},
          {"huge-w", "parts of w from 1e3 to 1e307", any_lattice(), complex_point(huge, huge)},
      });
}

}  // namespace

std::vector<Group> weierstrass_groups() {
  const std::vector<std::string_view> ids{"wp", "wpprime", "zeta", "sigma"};
  return {{"Weierstrass functions, real z", ids, false, 3200, real_z_regions()},
          {"Weierstrass functions, complex z", ids, true, 2000, complex_z_regions()},
          {"Inverse of wp, real w", {"wpinv"}, false, 480, real_w_regions()},
          {"Inverse of wp, complex w", {"wpinv"}, true, 480, complex_w_regions()}};
}

}  // namespace ellcheck::regions
