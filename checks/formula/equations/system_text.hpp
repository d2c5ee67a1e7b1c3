#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace ellcheck {

/// A system of differential equations, as it is written down (docs/systems.md).
struct SystemText {
  struct Line {
    std::string text;
    std::size_t number = 0;  ///< In its file, if it has one.
  };
  struct Named {
    std::string name;
    Line value;
  };

  std::string name;
  std::vector<Named> parameters;  ///< One whose value is empty must be given at each use.
  /// "x' = v", "x'' = -x - c*x'", or a definition such as "r = sqrt(x^2 + y^2)".
  std::vector<Line> equations;
  std::vector<Named> conserved;
  std::string file;
};

}  // namespace ellcheck
