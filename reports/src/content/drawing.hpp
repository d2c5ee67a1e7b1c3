#pragma once

#include <string>
#include <vector>

#include "checks/model/figure.hpp"

namespace ellcheck::reports {

struct Drawing {
  const Figure* figure = nullptr;
  std::string name;  ///< Of its file. Its anchor is "figure-" and this.
  std::string svg;
  std::vector<std::string> panels;  ///< Its parts, which a page sets side by side as they fit.
};

}  // namespace ellcheck::reports
