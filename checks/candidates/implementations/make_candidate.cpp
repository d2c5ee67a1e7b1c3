#include "checks/candidates/implementations/make_candidate.hpp"

#include <fmt/format.h>

#include "checks/candidates/exec/exec_candidate.hpp"
#include "checks/candidates/implementations/boost_candidate.hpp"
#include "checks/candidates/implementations/library.hpp"
#include "checks/catalogue/known_types.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

CandidatePtr make_candidate(const std::string& impl, const NumberType& type) {
  if (impl == "lib" && type != NumberType{}) {
    throw InputError{
        fmt::format("ellcheck's library computes in double only; for the type {}, name another "
                    "candidate with --impl",
                    name_of(type))};
  }
  if (impl == "lib") return make_library_candidate();
  if (impl == "boost") return make_boost_candidate(type);
  if (impl.starts_with(exec_prefix))
    return make_exec_candidate({.command = impl.substr(exec_prefix.size()), .type = type});
  const std::vector<std::string> known{"lib", "boost"};
  throw InputError{fmt::format("the candidate '{}' is not lib, boost or exec:COMMAND{}",
                               printable(impl), suggestion(impl, known))};
}

}  // namespace ellcheck
