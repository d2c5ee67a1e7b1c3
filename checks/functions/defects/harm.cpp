#include "checks/functions/defects/harm.hpp"

#include <algorithm>
#include <cmath>

#include "checks/catalogue/known_types.hpp"

namespace ellcheck::defects {
namespace {

/// About |log10 x|. It is linear within each power of 2, and so the same on every platform.
double decades_from_one(double x) {
  constexpr double beyond_all_numbers = 330;
  constexpr double log10_of_2 = 0.30103;
  if (!std::isfinite(x)) return beyond_all_numbers;
  if (x == 0) return 1;
  int exponent = 0;
  const double fraction = std::frexp(std::fabs(x), &exponent);
  return std::fabs(exponent + 2 * fraction - 2) * log10_of_2;
}

/// On the scale of digits lost.
double severity_of(const Sample& sample) {
  switch (sample.symptom()) {
    case Symptom::inaccurate:
      return digits_lost(sample);
    case Symptom::malfunction:
      return 20;  // it stops the whole program
    case Symptom::no_value:
      return 3;
    case Symptom::missed_infinity:
      return std::isfinite(std::abs(sample.reply.value)) ? 0.75 : 0.25;
    case Symptom::spurious_value:
      break;
  }
  return 2;
}

}  // namespace

double digits_lost(const Sample& sample) {
  return std::fmin(digits_of(sample.point.type) - 1,
                   decades_from_one(stable_ulps * sample.instability));
}

bool has_lost_all_digits(const Sample& sample) {
  return sample.lost || digits_lost(sample) > digits_of(sample.point.type) - 2.5;
}

double remoteness(const Function& function, const Point& point) {
  constexpr double unusual = 2;  // what a parameter outside [0, 1] or a principal value adds
  double farthest = 0;
  double extra = point.is_complex() ? 1 : 0;
  for (std::size_t i = 0; i < function.arguments.size(); ++i) {
    const std::string_view name = function.arguments[i];
    double x = point.is_complex(i) ? std::abs(point.at(i)) : point.arguments.at(i);
    farthest = std::max(farthest, decades_from_one(x));
    if (name == "m") x = approximate_m(x, point.form);
    if (name == "m" || name == "n") farthest = std::max(farthest, decades_from_one(1 - x));
    if ((name == "m" || name == "n") && x == 1) extra += 1;
    const bool has_a_usual_sign = name == "m" || function.family == "carlson";
    if ((has_a_usual_sign && x < 0) || ((name == "m" || name == "n") && x > 1)) extra += unusual;
  }
  return std::fmax(0, farthest - 1) + extra;
}

double harm_of(const Function& function, const Sample& sample) {
  // A value at the very ends of the exponent range is remote, however plain its input looks.
  const double decades = sample.true_size == 0 ? 0 : decades_from_one(sample.true_size);
  const bool is_extreme = std::isfinite(sample.true_size) && decades > 290;
  return severity_of(sample) /
         std::sqrt(1 + (is_extreme ? decades : remoteness(function, sample.point)));
}

}  // namespace ellcheck::defects
