#include "checks/trajectories/tolerances.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <cmath>

#include "checks/input/table/assignments.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/trajectories/log/names.hpp"

namespace ellcheck::trajectory {
namespace {

/// A vector goes by its name, or by the letter that its columns share.
std::string quantity_named(const System& system, std::string_view written) {
  if (std::string name = own_name(system, written); !name.empty()) return name;
  for (const Column& column : system.columns) {
    const bool is_letter = column.name.size() > 1 && written == column.name.substr(0, 1);
    if (!column.vector.empty() && (is_letter || ascii::same_letters(written, column.vector)))
      return column.vector;
  }
  return printable(written, 40);
}

}  // namespace

Tolerances::Tolerances(std::string_view text, const System& system) {
  for (std::size_t from = 0; !text.empty() && from <= text.size();) {
    const std::string_view item = text.substr(from, text.find(',', from) - from);
    from += item.size() + 1;
    const auto equals = item.find('=');
    const auto written = ascii::trim(item.substr(0, equals == item.npos ? 0 : equals));
    const std::string name = quantity_named(system, written);
    const double limit = finite_real("--tolerance", ascii::trim(item.substr(equals + 1)));
    if (limit <= 0) throw InputError{"--tolerance must be positive"};
    if (!limits_.emplace(name, limit).second) {
      throw InputError{"--tolerance gives two limits for " + (name.empty() ? "all columns" : name)};
    }
  }
}

std::optional<double> Tolerances::of(const Layout::Quantity& quantity) const {
  const auto found = limits_.find(limits_.contains(quantity.name) ? quantity.name : "");
  return found == limits_.end() ? std::nullopt : std::optional{found->second};
}

std::optional<double> Tolerances::of_all() const {
  return limits_.size() == 1 ? of({}) : std::nullopt;
}

Names Tolerances::names() const {
  Names names;
  for (const auto& entry : limits_) names.insert(entry.first);
  return names;
}

double Tolerances::least() const {
  double least = HUGE_VAL;
  for (const auto& entry : limits_) least = std::min(least, entry.second);
  return least;
}

void Tolerances::require_columns(const Layout& layout) const {
  std::vector<std::string> names;
  for (const Layout::Quantity& quantity : layout.quantities()) names.push_back(quantity.name);
  for (const auto& [name, limit] : limits_) {
    if (name.empty() || std::count(names.begin(), names.end(), name) > 0) continue;
    throw InputError{fmt::format("--tolerance names {}, but the table's errors are in {}", name,
                                 join(names, ", "))};
  }
}

}  // namespace ellcheck::trajectory
