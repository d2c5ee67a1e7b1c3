#pragma once

#include <complex>
#include <functional>
#include <string>
#include <vector>

#include "checks/catalogue/function.hpp"

namespace ellcheck {

/// A usual way to get a function wrong, as a change to what goes in or to what comes out.
struct Mistake {
  std::string description;  ///< Completes "the values fit if ...".
  std::function<Point(Point)> change_input;
  std::function<std::complex<double>(std::complex<double>)> change_value;
  const Function* instead = nullptr;  ///< If set, the value is that of this function.
};

/// The mistakes that can happen to this function, the commonest first.
[[nodiscard]] std::vector<Mistake> usual_mistakes(const Function& function, ParameterForm form);

}  // namespace ellcheck
