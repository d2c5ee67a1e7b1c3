#include "checks/input/table/repeats.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "checks/input/table/heading.hpp"
#include "checks/input/table/table_options.hpp"

namespace ellcheck {

std::vector<std::vector<std::size_t>> repeats_in(std::span<const std::string> headings) {
  std::vector<std::vector<std::size_t>> whole{std::vector<std::size_t>(headings.size())};
  std::iota(whole[0].begin(), whole[0].end(), 0);
  std::map<std::string_view, std::vector<std::size_t>> places;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    if (!headings[i].empty() && headings[i] != skipped_heading) places[headings[i]].push_back(i);
  }
  std::erase_if(places, [](const auto& entry) { return entry.second.size() == 1; });
  // Results alone repeat where several programs are compared.
  const auto is_argument = [](const auto& entry) {
    return names_argument(read_heading(entry.first).name);
  };
  if (places.size() < 2 || std::none_of(places.begin(), places.end(), is_argument)) return whole;
  std::vector<std::vector<std::size_t>> rows(places.begin()->second.size());
  for (std::size_t i = 0; i < headings.size(); ++i) {
    const auto found = places.find(headings[i]);
    if (found != places.end() && found->second.size() != rows.size()) return whole;
    if (found != places.end() && found->second.front() != i) continue;
    for (std::size_t row = 0; row < rows.size(); ++row) {
      rows[row].push_back(found == places.end() ? i : found->second[row]);
    }
  }
  return rows;
}

}  // namespace ellcheck
