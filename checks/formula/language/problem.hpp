#pragma once

#include <memory>
#include <string>
#include <vector>

#include "checks/catalogue/conventions/convention.hpp"
#include "checks/formula/language/reading.hpp"

namespace ellcheck {
class Equations;
}

namespace ellcheck::audit {

/// A formula with all that is said about it, as typed.
/// A name's meaning comes from the last of: `given`, the formula's own clauses, `at`.
struct Problem {
  struct Given {
    bool is_range = false;
    std::string text;  ///< "kappa = sqrt(e1 - e3)", or "m in 1..9".

    bool operator==(const Given&) const = default;
  };

  std::string formula;
  std::vector<Given> given;
  std::vector<std::string> at;     ///< "z = 0.4": fixes a variable, to replay one point.
  std::vector<std::string> cases;  ///< Empty for all.
  Conventions conventions;         ///< Empty for the usual ones.
  Reading reading;  ///< Only translate() heeds it. What evaluates a problem takes it as native.
  std::vector<std::string> defaults;  ///< The variables whose range in `given` is of our choosing.
  std::shared_ptr<const Equations> system;  ///< A user's own, whose motions it may call.
};

}  // namespace ellcheck::audit
