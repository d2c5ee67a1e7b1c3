// The regions in which every argument is complex, for the candidates that ask for them. Their
// points lie off the branch cuts, on which libraries differ by convention.

#include <algorithm>
#include <cmath>
#include <reference/complex.hpp>
#include <string>
#include <utility>

#include "checks/catalogue/regions/complex_values.hpp"

namespace ellcheck::regions {
namespace {

ComplexValues of_size(double low, double high) {
  return scaled(log_between(low, high), in_square(1));
}
ComplexValues on_the_right(double low, double high) {
  return scaled(log_between(low, high), with_parts(between(0, 1), between(-1, 1)));
}
ComplexValues hugging_real_axis(double reach) {
  return with_parts(between(-reach, reach), either_sign(log_between(1e-20, 1e-3)));
}

Region throughout(std::string name, std::string description, Fill setting, Fill arguments,
                  double weight = 1) {
  return {.name = std::move(name),
          .description = std::move(description),
          .setting = std::move(setting),
          .arguments = std::move(arguments),
          .weight = weight,
          .since = 2,
          .complex_throughout = true};
}

Region all_drawn(std::string name, std::string description, std::vector<ComplexValues> values,
                 double weight = 1) {
  return throughout(std::move(name), std::move(description), {},
                    complex_arguments(0, std::move(values)), weight);
}

/// The parameter, in whichever form the candidate takes it, after the `others`.
std::vector<Region> over_complex_parameters(const std::vector<ComplexValues>& others) {
  const auto region = [&](std::string name, const std::string& where, ComplexValues m) {
    return throughout(std::move(name), "a complex parameter " + where,
                      complex_arguments(others.size(), {std::move(m)}),
                      others.empty() ? Fill{} : complex_arguments(0, others), 0.5);
  };
  return {region("complex-m", "with parts in [-3, 3]", in_square(3)),
          region("complex-m-near-0-or-1", "1e-15 to 0.1 from 0 or 1",
                 complex_sum(either_of({constant(0), constant(1)}), of_size(1e-15, 0.1))),
          region("complex-m-large", "of size 10..1e4", of_size(10, 1e4)),
          region("complex-m-beside-cuts", "1e-20 to 1e-3 off the real axis", hugging_real_axis(4))};
}

std::vector<Region> over_complex_invariants(const ComplexValues& first) {
  // Delta = 0 for g2 = 3c^2 and g3 = c^3.
  const Fill nearly_degenerate = [](Draw& draw) {
    complex_arguments(1, {in_square(2)})(draw);
    const ComplexValues c = complex_argument(1);
    const ComplexValues miss = complex_sum(constant(1), of_size(1e-15, 1e-2));
    complex_arguments(1, {scaled(exactly(3), complex_product(c, c)),
                          complex_product(complex_product(c, c), complex_product(c, miss))})(draw);
  };
  const Fill point = complex_arguments(0, {first});
  return {throughout("complex-invariants", "g2 and g3 with parts in [-9, 9]",
                     complex_arguments(1, {in_square(9), in_square(9)}), point, 0.5),
          throughout("complex-invariants-spread", "complex g2 and g3 of size 1e-9..1000",
                     complex_arguments(1, {of_size(1e-9, 1e3), of_size(1e-9, 1e3)}), point, 0.25),
          throughout("complex-near-delta-0", "complex g2 and g3, 1e-15 to 0.01 from Delta = 0",
                     nearly_degenerate, point, 0.25)};
}

/// `whole_plane` is the weight of the region outside the right half-plane, where RJ is costly.
std::vector<Region> over_complex_arguments(std::size_t count, double whole_plane = 1) {
  return {all_drawn("right-half-plane", "complex arguments of size 0.01..100, with Re > 0",
                    std::vector(count, on_the_right(0.01, 100))),
          all_drawn("complex-spread", "complex arguments of size 1e-15..1e15, with Re > 0",
                    std::vector(count, on_the_right(1e-15, 1e15)), 0.5),
          all_drawn("whole-plane", "arguments with parts in [-3, 3]",
                    std::vector(count, in_square(3)), whole_plane)};
}

std::vector<Region> over_complex_nomes(const std::vector<ComplexValues>& others) {
  const ComplexValues near_the_circle = [](Draw& draw) {
    const std::complex<double> q = in_square(1)(draw);
    const double size = std::sqrt(q.real() * q.real() + q.imag() * q.imag());
    return q * ((1 - draw.random.log_uniform(1e-4, 0.1)) / size);
  };
  const auto region = [&](std::string name, std::string description, ComplexValues q) {
    return throughout(std::move(name), std::move(description),
                      complex_arguments(others.size(), {std::move(q)}),
                      others.empty() ? Fill{} : complex_arguments(0, others));
  };
  return {region("complex-q", "q with parts in [-0.6, 0.6]", in_square(0.6)),
          region("complex-q-near-circle", "complex q with 1 - |q| in 1e-4..0.1", near_the_circle)};
}

/// -log |q|. The zeros of the theta functions lie half of this apart along the imaginary axis.
double quasi_period(Draw& draw) {
  return -log(abs(reference::Complex{draw.point.at(1), 53})).to_double();
}

std::vector<Region> complex_theta_regions() {
  const auto real_nome = [](Values q) {
    return complex_arguments(1, {with_parts(std::move(q), exactly(0))});
  };
  const ComplexValues cells =
      with_parts(units(between(-4, 4)), product(quasi_period, between(-2, 2)));
  const Values few = either_sign(one_of({exactly(0), whole_numbers(6)}));
  const Values height_of_zero = product(quasi_period, product(exactly(0.5), few));
  std::vector<Region> list = over_complex_nomes({cells});
  list.push_back(throughout("real-q", "complex z, with q from 1e-30 to 1 - 1e-4",
                            real_nome(one_of({between(0.01, 0.9), log_between(1e-30, 0.01),
                                              one_minus(log_between(1e-4, 0.1))})),
                            complex_arguments(0, {cells})));
  list.push_back(throughout("zeros", "at and beside the complex zeros",
                            real_nome(between(0.01, 0.9)),
                            complex_point(one_of({nearest(few), beside(few)}), height_of_zero)));
  return list;
}

std::vector<Group> complex_groups() {
  const ComplexValues phi = with_parts(between(-5, 5), between(-2, 2));
  const std::string complete = "Complete integrals, complex";
  const std::string incomplete = "Incomplete integrals, complex";
  const std::string carlson = "Carlson's integrals, complex";
  // clang-format off
  return {
      {"", {"sn"}, true, 0, over_complex_parameters({in_square(5)})},
      {"", {"wp"}, true, 0, over_complex_invariants(in_square(3))},
      {"", {"wpinv"}, true, 0, over_complex_invariants(in_square(9))},
      {"Jacobi functions, complex u", {"jacobi_zeta", "jacobi_epsilon"}, true, 600, over_complex_parameters({in_square(5)})},
      {complete, {"K", "Kprime", "E", "nome", "D"}, true, 1000, over_complex_parameters({})},
      {complete, {"Pi"}, true, 100, over_complex_parameters({in_square(2)})},
      {incomplete, {"F", "E-incomplete", "D-incomplete", "jacobi_zeta-phi", "heuman_lambda"}, true, 600, over_complex_parameters({phi})},
      {incomplete, {"Pi-incomplete"}, true, 100, over_complex_parameters({in_square(2), phi})},
      {"Inverse Jacobi functions, complex",
       {"arcsn", "arccn", "arcdn", "arccd", "arcsd", "arcnd", "arcdc", "arcnc", "arcsc", "arcns", "arcds", "arccs"},
       true, 400, over_complex_parameters({in_square(2)})},
      {carlson, {"RF", "RD", "RG"}, true, 400, over_complex_arguments(3)},
      {carlson, {"RJ"}, true, 200, over_complex_arguments(4, 0.25)},
      {carlson, {"RC"}, true, 400, over_complex_arguments(2)},
      {"The arithmetic-geometric mean, complex", {"agm"}, true, 400, over_complex_arguments(2)},
      {"Bulirsch's integral, complex", {"cel"}, true, 100, over_complex_arguments(4, 0.25)},
      {"Theta functions, complex", {"theta1", "theta2", "theta3", "theta4", "theta3m1", "theta4m1"}, true, 600, complex_theta_regions()},
      {"Inverse nome, complex", {"inverse_nome"}, true, 400, over_complex_nomes({})},
  };
  // clang-format on
}

}  // namespace

void add_complex_regions(std::vector<Group>& all) {
  // A function has one complex group, so a row whose first function has one already extends it.
  for (Group& more : complex_groups()) {
    const auto known = std::find_if(all.begin(), all.end(), [&](const Group& group) {
      return group.complex && group.function_ids.front() == more.function_ids.front();
    });
    if (known == all.end()) {
      all.push_back(std::move(more));
    } else {
      known->regions.insert(known->regions.end(), more.regions.begin(), more.regions.end());
    }
  }
}

}  // namespace ellcheck::regions
