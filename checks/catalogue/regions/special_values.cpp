// The values at which each argument is singular, or code is likely to branch.

#include "checks/catalogue/regions/special_values.hpp"

#include <cfloat>
#include <cmath>
#include <numbers>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/regions/complex_values.hpp"
#include "checks/catalogue/regions/lattices.hpp"
#include "checks/catalogue/regions/parameters.hpp"

namespace ellcheck::regions {
namespace {

using ValueKinds = std::vector<Values>;

/// With a unit of up to 100, such as K, this stays below the 1e15 at which a candidate may refuse.
constexpr double farthest = 1e13;

Values slight_share() { return log_between(0x1p-52, 0.1); }

/// The number itself, and a little less and a little more of it.
void add_around(ValueKinds& kinds, const Values& special) {
  kinds.insert(kinds.end(), {special, product(special, one_minus(slight_share())),
                             product(special, one_plus(slight_share()))});
}

/// From 0 to the last of the rising `specials`.
ValueKinds up_to(const std::vector<double>& specials) {
  ValueKinds kinds{exactly(0), log_between(DBL_TRUE_MIN, 1e-20), log_between(1e-20, 0.1)};
  double previous = 0;
  for (const double special : specials) {
    kinds.push_back(between(std::exchange(previous, special), special));
    add_around(kinds, exactly(special));
  }
  return kinds;
}

/// The same, and beyond.
ValueKinds from_zero(const std::vector<double>& specials, double reach = farthest) {
  ValueKinds kinds = up_to(specials);
  kinds.insert(kinds.end(), {log_between(specials.back(), 30), log_between(30, reach)});
  return kinds;
}

ValueKinds and_negative(ValueKinds kinds) {
  kinds.insert(kinds.end(), {negated(tiny_magnitudes()), negated(log_between(0.1, 30)),
                             negated(log_between(30, farthest))});
  return kinds;
}

/// With special values that other arguments set. They share one kind for the value and its sides.
ValueKinds and_near(ValueKinds kinds, const std::vector<Values>& specials) {
  for (const Values& special : specials) {
    ValueKinds around;
    add_around(around, special);
    kinds.push_back(one_of(around));
  }
  return kinds;
}

template <class Change>
auto each_of(const ValueKinds& kinds, Change change) {
  std::vector<decltype(change(kinds.front()))> changed;
  for (const Values& values : kinds) changed.push_back(change(values));
  return changed;
}

ValueKinds of_either_sign(const ValueKinds& kinds) { return each_of(kinds, either_sign); }

/// Around the first two multiples of the unit along an axis, which are the zeros and poles.
ValueKinds along_a_period(Axis axis) {
  return each_of(from_zero({1, 2}),
                 [axis](const Values& count) { return units(either_sign(count), axis); });
}

/// The branch points of the inverse Jacobi functions are 1, k, k', their reciprocals, and these
/// times i (DLMF 22.15(ii)).
std::vector<Values> branch_points() {
  std::vector<Values> points;
  for (const Values& square : {Values{current_m}, one_minus(current_m)}) {
    const Values root = [square](Draw& draw) { return std::sqrt(std::fabs(square(draw))); };
    points.insert(points.end(),
                  {root, [root](Draw& draw) { return 1 / std::fmax(root(draw), 1 / farthest); }});
  }
  return points;
}

ValueKinds above_the_root() {
  const Values root = [](Draw& draw) { return draw.landmarks().roots()[0].real(); };
  ValueKinds kinds = from_zero({1});
  add_around(kinds, root);
  return kinds;
}

ValueKinds kinds_of(const Function& function, std::size_t index) {
  const std::string_view name = function.arguments.at(index);
  const bool is_last = index + 1 == function.arguments.size();
  if (name == "m") return and_negative(from_zero({1}));
  if (name == "n") return and_near(and_negative(from_zero({1})), {current_m});
  if (name == "w") return above_the_root();
  if (name == "q") {
    ValueKinds kinds = up_to({1});
    kinds.insert(kinds.end(),
                 {negated(tiny_magnitudes()), between(-1, 0), negated(one_minus(slight_share()))});
    return kinds;
  }
  if (function.family == "inverse")
    return of_either_sign(and_near(from_zero({1}), branch_points()));
  if (function.family != "carlson" && function.family != "complete") {
    return along_a_period(Axis::real);
  }
  // Carlson's integrals, the mean and cel: they simplify where two arguments are equal.
  ValueKinds kinds = from_zero({1}, 1e300);
  kinds.push_back(negated(log_between(1e-20, 1e20)));
  if (is_last) return kinds;
  std::vector<Values> later;
  for (std::size_t i = index + 1; i < function.arguments.size(); ++i) later.push_back(argument(i));
  kinds.push_back(one_of(later));
  return and_near(kinds, {one_of(later)});
}

Kinds as_argument(const ValueKinds& kinds, std::size_t index) {
  return each_of(kinds, [index](const Values& values) -> Fill {
    return [=](Draw& draw) {
      // Adding 0 turns -0 into 0. At a jump, as of arcds for m > 1, -0 has two right answers.
      draw.point.arguments.at(index) = nearest_input(values(draw), draw.point.type) + 0.0;
    };
  });
}

Kinds lattice_kinds() {
  Kinds kinds;
  for (const LatticeFamily& family : lattices_by_case()) kinds.push_back(family.lattices);
  for (const LatticeFamily& family : hard_lattices()) kinds.push_back(family.lattices);
  return kinds;
}

/// Tau, and z as so many of each period.
std::vector<Kinds> period_coordinates(const Function& function) {
  const std::size_t last = function.arguments.size() - 1;
  const bool has_tau = function.arguments.back() == "tau";
  const ComplexValues unit = has_tau ? constant(1) : complex_argument(1);
  Kinds shapes;
  for (const Values& real : {exactly(0), either_sign(exactly(0.5)), between(-1, 1)}) {
    for (const Values& imaginary : {exactly(1), log_between(0.05, 1), log_between(1, 20)}) {
      shapes.emplace_back([=](Draw& draw) {
        if (!has_tau) draw.point.set(1, draw.random.log_uniform(0.1, 10));
        draw.point.set(last, complex_product(unit, with_parts(real, imaginary))(draw));
      });
    }
  }
  const double size = function.family == "modular" ? std::numbers::pi : has_tau ? 1 : 2;
  const auto steps = [size](const ComplexValues& start, const ComplexValues& period) {
    return each_of(up_to({0.5, 1}), [&](const Values& count) {
      const Values multiple = product(exactly(size), either_sign(count));
      return complex_arguments(0, {complex_sum(start, scaled(multiple, period))});
    });
  };
  return {shapes, steps(constant(0), unit), steps(complex_argument(0), complex_argument(last))};
}

}  // namespace

std::vector<Kinds> coordinates_of(const Function& function, bool complex) {
  // A special value on a branch cut has two right answers.
  if (complex && function.arguments.front() == "w") return {};
  if (function.always_complex) {
    return function.arguments.size() > 1 ? period_coordinates(function) : std::vector<Kinds>{};
  }
  std::vector<Kinds> coordinates;
  std::size_t left = function.arguments.size();
  if (function.takes_parameter()) {
    coordinates.push_back(each_of(kinds_of(function, --left), parameter));
  } else if (function.arguments.back() == "g3") {
    coordinates.push_back(lattice_kinds());
    left -= 2;
  }
  while (left-- > 0) coordinates.push_back(as_argument(kinds_of(function, left), left));
  if (complex) {
    coordinates.push_back(each_of(along_a_period(Axis::imaginary), [](const Values& part) -> Fill {
      return [part](Draw& draw) { draw.point.imaginary = part(draw); };
    }));
  }
  return coordinates;
}

}  // namespace ellcheck::regions
