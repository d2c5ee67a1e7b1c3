#pragma once

// The vocabulary in which regions are declared. Only +, -, *, / and sqrt touch doubles here, and
// the reference does the rest, so that every platform draws the same points. Sizes are stated
// for doubles, and scale to a narrower type (scaling.hpp).

#include <complex>
#include <vector>

#include "checks/catalogue/regions/draw.hpp"
#include "checks/catalogue/regions/region.hpp"

namespace ellcheck::regions {

[[nodiscard]] Values between(double low, double high);
/// Unlike chance, this leaves no gap much wider than the average. Use it once in a region.
[[nodiscard]] Values evenly(double low, double high);
[[nodiscard]] Values log_between(double low, double high);
[[nodiscard]] Values exactly(double value);
[[nodiscard]] Values one_of(std::vector<Values> choices);
[[nodiscard]] Values either_sign(Values values);
[[nodiscard]] Values negated(Values values);
[[nodiscard]] Values sum(Values first, Values second);
[[nodiscard]] Values product(Values first, Values second);
[[nodiscard]] Values one_minus(Values values);
[[nodiscard]] Values one_plus(Values values);
/// Up to `steps` doubles above or below.
[[nodiscard]] Values nudged(Values values, int steps);
/// An argument that is drawn already.
[[nodiscard]] Values argument(std::size_t index);

/// Integers from 1 to `most`, about uniform in their logarithm.
[[nodiscard]] Values whole_numbers(double most);
[[nodiscard]] Values odd_numbers(double most);

/// The doubles nearest to these multiples of the unit along an axis (see Landmarks).
[[nodiscard]] Values units(Values multiples, Axis axis = Axis::real);
/// The same, of either sign, and their next neighbours.
[[nodiscard]] Values nearest(Values multiples, Axis axis = Axis::real);
/// Those multiples, missed by 1e-14 to 0.1 units.
[[nodiscard]] Values beside(Values multiples, Axis axis = Axis::real);
/// The doubles up to 1e15 that come closest of all to a multiple of the unit.
[[nodiscard]] Values closest_approaches(Axis axis = Axis::real);
/// Doubles around a sign change of a function, as argument `index` goes from `low` to `high`.
[[nodiscard]] Values sign_change(std::string_view function_id, std::size_t index, Values low,
                                 Values high);

/// The parameter. For a candidate that takes another form, the values are converted and rounded
/// before anything else is drawn, so that it is judged at the exact input that it receives.
[[nodiscard]] Fill parameter(Values m);
/// The parameter, in the form that the region names.
[[nodiscard]] Fill as_given(Values values);
/// The leading arguments. They are drawn from the last to the first.
[[nodiscard]] Fill leading(std::vector<Values> values);
[[nodiscard]] Fill real_point(Values values);
[[nodiscard]] Fill complex_point(Values real, Values imaginary);
[[nodiscard]] Fill any_of(std::vector<Fill> choices);

/// Parameters of every kind: inside (0, 1), beside 0 and 1, above 1 and negative.
[[nodiscard]] Values any_parameter();
/// Parameters below 1 of every kind.
[[nodiscard]] Values any_parameter_below_one();
/// Moduli of either sign, up to `largest`, whose squares are not doubles.
[[nodiscard]] Values any_modulus(double largest);

/// NaN in each argument in turn, with `ordinary` in the others. The answer must be no number.
[[nodiscard]] Region not_a_number(Fill ordinary);

}  // namespace ellcheck::regions
