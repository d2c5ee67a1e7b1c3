#pragma once

#include <string>
#include <string_view>

#include "checks/support/errors.hpp"

namespace ellcheck::reports {

class GnuplotMissing : public RunError {
 public:
  GnuplotMissing() : RunError{"gnuplot is not on the PATH (Debian's package is gnuplot-nox)"} {}
};

/// What gnuplot prints for a script. Throws GnuplotMissing, or RunError with gnuplot's complaint.
[[nodiscard]] std::string run_gnuplot(std::string_view script);

}  // namespace ellcheck::reports
