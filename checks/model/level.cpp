#include "checks/model/level.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {

const std::vector<std::string>& level_names() {
  static const std::vector<std::string> names{"quick", "standard", "deep", "exhaustive"};
  return names;
}

Level level_named(std::string_view name) {
  const std::vector<std::string>& names = level_names();
  const auto found = std::find(names.begin(), names.end(), name);
  if (found == names.end()) {
    throw InputError{fmt::format("the level '{}' is not one of {}{}", printable(name),
                                 join(names, ", "), suggestion(name, names))};
  }
  return static_cast<Level>(found - names.begin());
}

}  // namespace ellcheck
