#include "checks/functions/defects/quantities.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <numbers>
#include <optional>
#include <reference/exact.hpp>

#include "checks/judge/grading/phase.hpp"

namespace ellcheck::defects {
namespace {

using Kind = Quantity::Kind;

constexpr double beside = 0.01;
constexpr double greatest_ratio = 1e308;

/// 1 - m, without the cancellation that forming m first would bring.
double complement_of(double given, ParameterForm form) {
  if (form == ParameterForm::k) return (1 - given) * (1 + given);
  return form == ParameterForm::m1 ? given : 1 - given;
}

/// Delta over the sum of the sizes of its terms, which is from -1 to 1.
double relative_discriminant(double g2, double g3) {
  const reference::Real delta = reference::discriminant(g2, g3).re.rounded(53);
  const reference::Real terms = -reference::discriminant(-std::fabs(g2), g3).re.rounded(53);
  return delta.is_zero() ? 0 : (delta / terms).to_double();
}

/// |1 - factor sin^2 phi|, which vanishes where an integrand is singular.
double singular_distance(double factor, double phi) {
  const reference::Real sine = sin(reference::Real{phi, 128});
  return std::fabs((1.0 - sine * sine * factor).to_double());
}

/// Landen's steps halve the period, so they map the sixteenths of K onto multiples of pi/2, where a
/// tangent may take the wrong branch. The multiples of K are left to the distance from pi/2.
double distance_from_sixteenths(double phi, double parameter, ParameterForm form) {
  constexpr double resolved = 1e6;
  if (!(std::fabs(phi) < resolved) || !(approximate_m(parameter, form) < 1)) return NAN;
  const double whole = rounded_truth(function_with_id("K"), {{parameter}, {}, form}).real();
  const double part = rounded_truth(function_with_id("F"), {{phi, parameter}, {}, form}).real();
  const double sixteenths = 16 * part / whole;
  if (std::fmod(std::round(sixteenths), 16) == 0) return NAN;
  return std::fabs(sixteenths - std::round(sixteenths)) / 16;
}

}  // namespace

bool Quantity::can_bound(double value, bool from_above) const {
  if (!std::isfinite(value) || (from_above && value >= greatest_ratio)) return false;
  switch (kind) {
    case Kind::away_from_one:
      return std::fabs(1 - value) > beside;
    case Kind::complement:
      return std::fabs(value) <= beside;
    case Kind::distance:
      return from_above && value < 1;
    default:
      return true;
  }
}

template <class Make>
void Quantities::put(double value, Make make) {
  if (next_slot_ == current_slots_->size()) {
    Quantity quantity = make();
    const auto same = std::find_if(list_.begin(), list_.end(), [&](const Quantity& known) {
      return known.name == quantity.name && known.other == quantity.other;
    });
    current_slots_->push_back(static_cast<std::size_t>(same - list_.begin()));
    if (same == list_.end()) list_.push_back(std::move(quantity));
    values_.resize(list_.size(), NAN);
  }
  values_[(*current_slots_)[next_slot_++]] = value;
}

void Quantities::put_argument(const Function& function, const Point& point, std::size_t index) {
  const std::string_view name = function.arguments[index];
  const auto named = [name](const char* pattern, Kind kind = Kind::plain, double cost = 1) {
    return [=] {
      return Quantity{fmt::format(fmt::runtime(pattern), name), kind,
                      kind == Kind::complement ? std::string{name} : "", cost};
    };
  };
  const bool is_complex = point.is_complex(index);
  const std::complex<double> given = point.at(index);
  const bool is_parameter = name == "m";
  const double x = is_complex     ? NAN
                   : is_parameter ? approximate_m(given.real(), point.form)
                                  : given.real();
  const double size = is_complex ? std::abs(given) : std::fabs(x);
  if (is_parameter || name == "n" || name == "q" || (name == "x" && function.takes_parameter())) {
    const double complement =
        is_parameter && !is_complex ? complement_of(given.real(), point.form) : 1 - x;
    put(x, named("{}", Kind::away_from_one));
    put(complement, named("1 - {}", Kind::complement));
    put(size, named("|{}|", Kind::away_from_one, 1.1));
    put(std::fabs(complement), named("|1 - {}|", Kind::complement, 1.1));
  } else {
    const bool is_usually_positive = function.family == "carlson";
    put(size, named("|{}|", Kind::plain, is_usually_positive ? 1.1 : 1));
    put(x, named("{}", Kind::plain, is_usually_positive ? 1 : 1.2));
  }
  put(is_complex ? given.real() : NAN, named("Re {}", Kind::plain, 1.2));
  put(is_complex ? given.imag() : NAN, named("Im {}", Kind::plain, 1.2));
  put(is_complex ? std::fabs(given.imag()) : NAN, named("|Im {}|", Kind::plain, 1.1));
  put(is_complex ? 1 : 0, [name] {
    return Quantity{fmt::format("complex {}", name), Kind::flag, fmt::format("real {}", name)};
  });
}

void Quantities::put_phase(const Function& function, const Point& point) {
  const auto& names = function.arguments;
  const std::size_t index =
      may_oscillate(function) ? 0 : std::find(names.begin(), names.end(), "phi") - names.begin();
  if (index == names.size()) return;
  const std::string name{names[index]};
  const bool of_lattice = function.family == "weierstrass";
  const bool of_parameter = name == "u";
  double unit = std::numbers::pi / 2;
  const auto& given = point.arguments;
  if (std::any_of(given.begin(), given.end(), [](double x) { return !std::isfinite(x); }) ||
      point.is_complex()) {
    unit = NAN;
  } else if (of_lattice || of_parameter) {
    const auto [known, is_new] = units_.try_emplace({given[1], given[2], given[3], point.form});
    if (is_new)
      known->second = regions::Landmarks{function, point}.multiple(1, regions::Axis::real);
    unit = known->second;
  }
  const std::string unit_name = of_lattice ? "the real half-period" : of_parameter ? "K" : "pi/2";
  const double size = std::fabs(given.at(index));
  const double from_even = std::fabs(std::remainder(size, 2 * unit));
  const auto distance = [&](const char* which, double cost) {
    return [&, which, cost] {
      return Quantity{name, Kind::distance, fmt::format("{} multiple of {}", which, unit_name),
                      cost};
    };
  };
  // The unit is rounded, so at a large argument the distance is known only roughly.
  const auto at_least = [size](double gap) {
    return std::isnan(gap) ? gap : std::fmax(0, gap - size * DBL_EPSILON);
  };
  const double from_odd = at_least(unit - from_even);
  const double from_later_even = at_least(size < unit ? 2 * unit - size : from_even);
  put(from_odd, distance("an odd", 1.1));
  put(from_later_even, distance("a nonzero even", 1.1));
  put(std::fmin(from_odd, from_later_even), distance("a nonzero", 1.3));
  if (!of_parameter) return;
  put(size / unit, [] { return Quantity{.name = "|u|/K", .cost = 1.3}; });
  const double turn = std::fmod(given[0] / unit, 4);
  put(turn < 0 ? turn + 4 : turn, [] { return Quantity{.name = "u/K modulo 4", .cost = 1.5}; });
}

void Quantities::put_relations(const Function& function, const Point& point) {
  const auto& names = function.arguments;
  const auto argument = [&](std::string_view name) -> std::optional<double> {
    const auto found = std::find(names.begin(), names.end(), name);
    if (found == names.end()) return std::nullopt;
    const double given = point.arguments.at(found - names.begin());
    return name == "m" ? approximate_m(given, point.form) : given;
  };
  const auto named = [](const char* name, double cost) {
    return [=] { return Quantity{.name = name, .cost = cost}; };
  };
  if (const auto phi = argument("phi")) {
    const double parameter = point.arguments.at(names.size() - 1);
    put(point.is_complex() ? NAN : distance_from_sixteenths(*phi, parameter, point.form), [] {
      return Quantity{"F/K", Kind::distance, "a multiple of 1/16", 1.3};
    });
    if (const auto m = argument("m"))
      put(singular_distance(*m, *phi), named("|1 - m sin^2 phi|", 1.3));
    if (const auto n = argument("n"))
      put(singular_distance(*n, *phi), named("|1 - n sin^2 phi|", 1.3));
  }
  if (const auto g2 = argument("g2"), g3 = argument("g3"); g2 && g3) {
    const double delta = relative_discriminant(*g2, *g3);
    put(std::fabs(delta), named("|Delta|/(|g2|^3 + 27 g3^2)", 1));
    put(delta, named("Delta/(|g2|^3 + 27 g3^2)", 1.1));
  }
  if (function.family != "carlson") return;
  double greatest = 0;
  double least = INFINITY;
  double lowest = INFINITY;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const double size = std::fabs(point.arguments.at(i));
    greatest = std::fmax(greatest, size);
    if (size > 0) least = std::fmin(least, size);
    lowest = std::fmin(lowest, point.arguments.at(i));
  }
  put(greatest, named("the largest argument", 0.9));
  put(least, named("the smallest nonzero argument", 0.9));
  put(std::fmin(greatest / least, greatest_ratio),
      named("the ratio of largest to smallest argument", 1));
  put(lowest < 0 ? 1 : 0, [] {
    return Quantity{"a negative argument", Kind::flag, "no negative argument", 1.05};
  });
}

std::vector<double> Quantities::of(const Function& function, const Sample& sample) {
  current_slots_ = &slots_[&function];
  next_slot_ = 0;
  values_.assign(list_.size(), NAN);
  const Point& point = sample.point;
  const bool has_nan = std::any_of(point.arguments.begin(), point.arguments.end(),
                                   [](double x) { return std::isnan(x); });
  put(has_nan ? 1 : 0, [] {
    return Quantity{"a NaN argument", Kind::flag, "no NaN argument", 0.5};
  });
  for (std::size_t i = function.arguments.size(); i-- > 0;) put_argument(function, point, i);
  put_phase(function, point);
  put_relations(function, point);
  for (const ParameterForm form : parameter_forms) {
    if (!function.takes_parameter()) break;
    put(point.form == form ? 1 : 0, [form] {
      return Quantity{fmt::format("the parameter given as {}", name_of(form)), Kind::flag,
                      fmt::format("the parameter not given as {}", name_of(form)), 1.1};
    });
  }
  if (function.takes_parameter()) {
    const double given = point.arguments.at(function.arguments.size() - 1);
    put(point.form == ParameterForm::k && given < 0 ? 1 : 0, [] {
      return Quantity{"negative k", Kind::flag, "k at least 0"};
    });
  }
  put(std::isinf(sample.true_size) ? 1 : 0, [] {
    return Quantity{"an infinite true value", Kind::flag, "a finite true value", 0.5};
  });
  put(sample.true_size, [] {
    return Quantity{.name = "the size of the true value", .cost = 2, .is_of_input = false};
  });
  return values_;
}

}  // namespace ellcheck::defects
