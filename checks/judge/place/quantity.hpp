#pragma once

#include <functional>
#include <string>
#include <vector>

#include "checks/catalogue/function.hpp"

namespace ellcheck {

/// Something of an input by which a person would say where a fault lies.
struct InputQuantity {
  enum class Kind {
    plain,
    size,      ///< Never negative.
    distance,  ///< The same, from the nearest of some landmarks.
    nan_flag,  ///< 1 if an argument is NaN, and otherwise 0.
  };
  /// The inputs of which it says something that no other quantity does.
  enum class Use { any, real, complex, given_as_k, none };

  std::string formula;  ///< In the formula language: "abs(u)".
  std::string words;    ///< "|u|". For a distance, "u|an odd multiple of K".
  Kind kind = Kind::plain;
  std::size_t argument = 0;  ///< The one that `use` is about, and that `move` mainly changes.
  Use use = Use::any;
  /// NaN for a point that does not have it.
  std::function<double(const Point&)> of;
  /// Changes the point so that the quantity has about this value. Empty if there is no simple way.
  std::function<void(Point&, double)> move;
  bool is_compound = false;            ///< It is made of several arguments, or of a period.
  const Function* value_of = nullptr;  ///< It is the size of this function's true value.
};

/// Functions of one family with the same arguments share a list. The simplest come first.
[[nodiscard]] const std::vector<InputQuantity>& quantities_of(const Function& function);

/// The parameter m of a point, rounded, but exactly 0 or 1 only if it is so. And 1 - m.
[[nodiscard]] double parameter_of(const Function& function, const Point& point);
[[nodiscard]] double complement_of(const Function& function, const Point& point);

/// The quantities that are made of several arguments, or of a period.
void add_compound_quantities(const Function& function, std::vector<InputQuantity>& list);

}  // namespace ellcheck
