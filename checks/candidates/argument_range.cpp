#include "checks/candidates/argument_range.hpp"

#include <algorithm>
#include <optional>

namespace ellcheck {
namespace {

constexpr std::string_view real_suffix = "_re";
constexpr std::string_view imaginary_suffix = "_im";

/// The numbers of a point that a range bounds.
struct BoundedParts {
  std::size_t index = 0;
  std::optional<double> real;  ///< Of a parameter, as m.
  std::optional<double> imaginary;
};

BoundedParts bounded_parts(const ArgumentRange& range, const Function& function,
                           const Point& point) {
  const auto& names = function.arguments;
  const auto place = std::find(names.begin(), names.end(), range.argument());
  if (place == names.end()) return {};
  BoundedParts parts{.index = static_cast<std::size_t>(place - names.begin())};
  const std::complex<double> value = point.at(parts.index);
  const bool parameter = *place == "m";
  if (range.is_imaginary()) {
    parts.imaginary = value.imag();
    return parts;
  }
  parts.real = parameter ? approximate_m(value.real(), point.form) : value.real();
  if (range.name == *place && !parameter && point.is_complex(parts.index)) {
    parts.imaginary = value.imag();
  }
  return parts;
}

}  // namespace

std::string_view ArgumentRange::argument() const {
  const bool one_part = name.ends_with(real_suffix) || is_imaginary();
  return std::string_view{name}.substr(0, name.size() - (one_part ? real_suffix.size() : 0));
}

bool ArgumentRange::is_imaginary() const { return name.ends_with(imaginary_suffix); }

bool ArgumentRange::holds(const Function& function, const Point& point) const {
  const BoundedParts parts = bounded_parts(*this, function, point);
  return holds(parts.real.value_or(low)) && holds(parts.imaginary.value_or(low));
}

Point ArgumentRange::confined(const Function& function, Point point,
                              const std::function<double(double)>& inside) const {
  const auto [index, real, imaginary] = bounded_parts(*this, function, point);
  if (real && !holds(*real)) {
    const double moved = inside(*real);
    point.arguments.at(index) = argument() == "m" ? parameter_in_form(moved, point.form) : moved;
  }
  if (imaginary && !holds(*imaginary) && point.is_complex(index)) {
    point.set(index, {point.arguments.at(index), inside(*imaginary)});
  }
  return point;
}

std::vector<std::string> range_names(const Functions& functions) {
  std::vector<std::string> names;
  for (const std::string_view suffix : {std::string_view{}, real_suffix, imaginary_suffix}) {
    for (const Function* function : functions) {
      for (const std::string_view argument : function->arguments) {
        const std::string name = std::string{argument}.append(suffix);
        if (std::count(names.begin(), names.end(), name) == 0) names.push_back(name);
      }
    }
  }
  return names;
}

}  // namespace ellcheck
