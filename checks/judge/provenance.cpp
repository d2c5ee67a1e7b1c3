#include "checks/judge/provenance.hpp"

#include <reference/value.hpp>

#include "checks/catalogue/function.hpp"
#include "checks/model/level.hpp"

namespace ellcheck {

Provenance provenance_of_command(const std::string& command) {
#ifdef __clang__
  const std::string compiler = "Clang " __clang_version__;
#else
  const std::string compiler = "GCC " __VERSION__;
#endif
  return {.version = ELLCHECK_VERSION,
          .compiler = compiler.substr(0, compiler.find_last_not_of(' ') + 1),
          .reference = reference::versions(),
          .seed = default_seed,
          .command = command,
          .revision = checks_revision};
}

}  // namespace ellcheck
