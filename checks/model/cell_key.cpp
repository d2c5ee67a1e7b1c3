#include "checks/model/cell_key.hpp"

#include <algorithm>

namespace ellcheck {

std::string CellKey::id() const {
  return family + (complex ? "-complex" : "") + (batch ? "-batch" : "") +
         (subject.empty() ? "" : "." + subject) + (region.empty() ? "" : "." + region);
}

CellKey CellKey::from_id(std::string_view id) {
  const auto next_part = [&id] {
    const std::string_view part = id.substr(0, id.find('.'));
    id.remove_prefix(std::min(part.size() + 1, id.size()));
    return part;
  };
  std::string_view family = next_part();
  const auto take_suffix = [&family](std::string_view suffix) {
    const bool has_it = family.ends_with(suffix);
    if (has_it) family.remove_suffix(suffix.size());
    return has_it;
  };
  const bool batch = take_suffix("-batch");
  const bool complex = take_suffix("-complex");
  const std::string_view subject = next_part();
  return {std::string{family}, std::string{subject}, std::string{id}, complex, batch};
}

}  // namespace ellcheck
