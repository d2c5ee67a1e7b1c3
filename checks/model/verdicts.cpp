#include <array>

#include "checks/model/cell.hpp"
#include "checks/model/claim.hpp"

namespace ellcheck {

std::string_view name_of(Verdict verdict) {
  constexpr std::array names{"pass", "fail", "undecided", "not-applicable"};
  return names.at(static_cast<std::size_t>(verdict));
}

std::string_view name_of(FormulaVerdict verdict) {
  constexpr std::array names{"holds", "fails", "conditional", "undecided", "not-applicable"};
  return names.at(static_cast<std::size_t>(verdict));
}

}  // namespace ellcheck
