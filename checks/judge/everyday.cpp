#include "checks/judge/everyday.hpp"

#include <cmath>

namespace ellcheck {

bool is_everyday(const Point& point, double true_size) {
  for (std::size_t i = 0; i < point.arguments.size(); ++i) {
    const double size = point.is_complex(i) ? std::abs(point.at(i)) : std::fabs(point.arguments[i]);
    if (size != 0 && !(1e-6 <= size && size <= 1e6)) return false;
  }
  return std::isfinite(true_size);
}

}  // namespace ellcheck
