#include "checks/catalogue/regions/values.hpp"

#include <cmath>
#include <numbers>
#include <numeric>

#include "checks/catalogue/known_types.hpp"
#include "checks/catalogue/regions/scaling.hpp"
#include "checks/catalogue/truth.hpp"

namespace ellcheck::regions {
namespace {

template <class Choice>
const Choice& pick(Draw& draw, const std::vector<Choice>& choices) {
  return choices[draw.random.integer(0, static_cast<std::int64_t>(choices.size()) - 1)];
}

/// Draws the two in a fixed order, which the arguments of a call would not have.
template <class Operation>
Values combined(Values first, Values second, Operation operation) {
  return [first = std::move(first), second = std::move(second), operation](Draw& draw) {
    const double left = first(draw);
    return operation(left, second(draw));
  };
}

double bisect(const Function& function, Point point, std::size_t index, double low, double high) {
  const auto is_negative = [&](double x) {
    point.arguments.at(index) = x;
    return std::signbit(rounded_truth(function, point).real());
  };
  const bool starts_negative = is_negative(low);
  for (double middle = std::midpoint(low, high); middle != low && middle != high;
       middle = std::midpoint(low, high)) {
    (is_negative(middle) == starts_negative ? low : high) = middle;
  }
  return low;
}

}  // namespace

Values between(double low, double high) {
  return [=](Draw& draw) {
    return draw.random.uniform(scaled_size(low, draw.point.type),
                               scaled_size(high, draw.point.type));
  };
}

Values evenly(double low, double high) {
  return [=](Draw& draw) {
    // Steps of the golden ratio around a circle leave gaps that differ by a factor of 2.62 at most.
    const double turns =
        draw.phase ? *draw.phase + (std::numbers::phi - 1) : draw.random.uniform(0, 1);
    draw.phase = turns - std::floor(turns);
    return low + (high - low) * std::fabs(*draw.phase + draw.random.uniform(-0x1p-30, 0));
  };
}

Values log_between(double low, double high) {
  return [=](Draw& draw) {
    return draw.random.log_uniform(scaled_size(low, draw.point.type),
                                   scaled_size(high, draw.point.type));
  };
}

Values exactly(double value) {
  return [=](Draw& /*draw*/) { return value; };
}

Values one_of(std::vector<Values> choices) {
  return [choices = std::move(choices)](Draw& draw) { return pick(draw, choices)(draw); };
}

Values either_sign(Values values) {
  return [values = std::move(values)](Draw& draw) { return draw.random.either_sign(values(draw)); };
}

Values sum(Values first, Values second) {
  return combined(std::move(first), std::move(second), std::plus{});
}

Values product(Values first, Values second) {
  return combined(std::move(first), std::move(second), std::multiplies{});
}

Values negated(Values values) { return product(exactly(-1), std::move(values)); }
Values one_minus(Values values) { return one_plus(negated(std::move(values))); }
Values one_plus(Values values) { return sum(exactly(1), std::move(values)); }

Values nudged(Values values, int steps) {
  return [values = std::move(values), steps](Draw& draw) {
    const double value = values(draw);
    return step_in(draw.point.type, value, draw.random.integer(-steps, steps));
  };
}

Values argument(std::size_t index) {
  return [=](Draw& draw) { return draw.point.arguments.at(index); };
}

Values whole_numbers(double most) {
  return [counts = log_between(1, most + 0.5)](Draw& draw) { return std::floor(counts(draw)); };
}

Values odd_numbers(double most) {
  return sum(product(exactly(2), whole_numbers((most + 1) / 2)), exactly(-1));
}

Values units(Values multiples, Axis axis) {
  return [multiples = std::move(multiples), axis](Draw& draw) {
    const double multiple = multiples(draw);
    return draw.landmarks().multiple(multiple, axis);
  };
}

Values nearest(Values multiples, Axis axis) {
  const Values closest = units(either_sign(std::move(multiples)), axis);
  return one_of({closest, nudged(closest, 2)});
}

Values beside(Values multiples, Axis axis) {
  return units(sum(either_sign(std::move(multiples)), either_sign(log_between(1e-14, 0.1))), axis);
}

Values closest_approaches(Axis axis) {
  return either_sign([axis](Draw& draw) {
    const double bound = log_between(1e3, 1e15)(draw);
    return draw.landmarks().closest_approach(bound, axis);
  });
}

Values sign_change(std::string_view function_id, std::size_t index, Values low, Values high) {
  const Values crossing = [=, low = std::move(low), high = std::move(high)](Draw& draw) {
    if (!draw.anchor) {
      const double from = draw.point.arguments.at(index) = low(draw);  // `high` may build on it
      draw.anchor = bisect(function_with_id(function_id), draw.point, index, from, high(draw));
    }
    return draw.anchor->real();
  };
  return one_of(
      {nudged(crossing, 3), product(crossing, one_plus(either_sign(log_between(1e-15, 1e-2))))});
}

Fill parameter(Values m) {
  return [m = std::move(m)](Draw& draw) {
    draw.last_argument() = parameter_in_form(m(draw), draw.point.form);
  };
}

Fill as_given(Values values) {
  return [values = std::move(values)](Draw& draw) { draw.last_argument() = values(draw); };
}

Fill leading(std::vector<Values> values) {
  return [values = std::move(values)](Draw& draw) {
    for (std::size_t i = values.size(); i-- > 0;) {
      draw.point.arguments.at(i) = nearest_input(values[i](draw), draw.point.type);
    }
  };
}

Fill real_point(Values values) { return leading({std::move(values)}); }

Fill complex_point(Values real, Values imaginary) {
  return [real = std::move(real), imaginary = std::move(imaginary)](Draw& draw) {
    draw.point.arguments[0] = real(draw);
    draw.point.imaginary = imaginary(draw);
  };
}

Fill any_of(std::vector<Fill> choices) {
  return [choices = std::move(choices)](Draw& draw) { pick(draw, choices)(draw); };
}

Values any_parameter_below_one() {
  return one_of({between(0, 1), between(0, 1), log_between(1e-20, 0.1),
                 one_minus(log_between(0x1p-52, 0.1)), negated(log_between(1e-3, 100))});
}

Values any_parameter() {
  const Values below = any_parameter_below_one();
  return one_of({below, below, below, one_plus(log_between(0x1p-52, 0.1)), log_between(1.1, 100)});
}

Values any_modulus(double largest) {
  std::vector<Values> kinds{between(0, 1), between(0, 1), one_minus(log_between(0x1p-53, 0.1)),
                            log_between(1e-200, 0.1)};
  if (largest > 1) {
    kinds.insert(kinds.end(), {one_plus(log_between(0x1p-52, 9)), log_between(1, largest)});
  }
  return either_sign(one_of(kinds));
}

Region not_a_number(Fill ordinary) {
  const Fill spoil = [ordinary = std::move(ordinary)](Draw& draw) {
    ordinary(draw);
    const auto last = static_cast<std::int64_t>(draw.function.arguments.size()) - 1;
    draw.point.arguments.at(draw.random.integer(0, last)) = NAN;
  };
  return {.name = "nan", .description = "one argument is NaN", .arguments = spoil, .weight = 0};
}

}  // namespace ellcheck::regions
