#include "checks/functions/defects/simpler_points.hpp"

#include <algorithm>
#include <cmath>

#include "checks/judge/grading/phase.hpp"
#include "checks/judge/place/decimals.hpp"

namespace ellcheck::defects {
namespace {

/// The nines or zeros that a number beside 1 begins with. They do not count as its digits.
int digits_shared_with_one(double x) {
  int count = 0;
  for (double distance = std::fabs(std::fabs(x) - 1); distance > 0 && distance < 0.1;
       distance *= 10) {
    ++count;
  }
  return count < 2 ? 0 : count + (std::fabs(x) > 1 ? 1 : 0);
}

double shortened(double x, int digits) {
  const double shorter = to_digits(x, std::min(17, digits + digits_shared_with_one(x)));
  return std::isfinite(shorter) ? shorter : x;
}

Point shortened(Point point, int digits) {
  for (double& x : point.arguments) x = shortened(x, digits);
  if (point.imaginary) point.imaginary = shortened(*point.imaginary, digits);
  for (std::optional<double>& y : point.later_imaginary) {
    if (y) y = shortened(*y, digits);
  }
  return point;
}

/// Gives `simple` the place that `original` has in the period: exactly, in the first period, and
/// at the nearest half of a unit there.
void add_in_phase(const Function& function, const Point& original, Point simple,
                  std::vector<Point>& points) {
  const double units = original.arguments[0] /
                       regions::Landmarks{function, original}.multiple(1, regions::Axis::real);
  const double in_first_period = std::fmod(std::fabs(units), 4);
  const regions::Landmarks landmarks{function, simple};
  for (const double count : {std::round(2 * units) / 2, std::round(2 * in_first_period) / 2}) {
    simple.arguments[0] = landmarks.multiple(count, regions::Axis::real);
    points.push_back(simple);
  }
}

}  // namespace

std::vector<Point> simpler_points(const Function& function, const Point& point) {
  const std::size_t arguments = function.arguments.size();
  std::vector<Point> points;
  for (const int digits : {1, 2, 3, 6}) points.push_back(shortened(point, digits));
  for (std::size_t i = 0; i < arguments; ++i) {
    // One argument is made plain, or is the only one to keep its digits.
    for (const Point& others : {shortened(point, 1), point}) {
      points.push_back(others);
      points.back().arguments.at(i) =
          function.arguments[i] == "m" || function.arguments[i] == "n" ? 0.5 : 1;
    }
    points.push_back(shortened(point, 1));
    points.back().arguments.at(i) = point.arguments.at(i);
  }
  bool is_finite = true;
  for (const double x : point.arguments) is_finite = is_finite && std::isfinite(x);
  if (may_oscillate(function) && is_finite && !point.is_complex()) {
    Point simple = shortened(point, 1);
    add_in_phase(function, point, simple, points);
    if (function.takes_parameter()) {
      simple.arguments.at(arguments - 1) = 0.5;
      add_in_phase(function, point, simple, points);
    }
  }
  return points;
}

}  // namespace ellcheck::defects
