#include "checks/trajectories/log/names.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

#include "checks/support/ascii.hpp"
#include "checks/trajectories/log/units.hpp"

namespace ellcheck::trajectory {
namespace {

using OtherName = std::pair<std::string_view, std::string_view>;

/// For the built-in systems. One counts only where the system has the second name and not the
/// first.
// clang-format off
constexpr auto other_names = std::to_array<OtherName>({
    {"thetadot", "omega"}, {"dtheta", "omega"}, {"dtheta", "thetadot"},
    {"dphi", "phidot"}, {"dpsi", "psidot"}, {"xdot", "v"}, {"xdot", "vx"}, {"ydot", "vy"},
    {"zdot", "vz"}, {"wx", "w1"}, {"wy", "w2"}, {"wz", "w3"}, {"omega1", "w1"}, {"omega2", "w2"},
    {"omega3", "w3"}, {"omegax", "w1"}, {"omegay", "w2"}, {"omegaz", "w3"}, {"q0", "qw"},
    {"q1", "qx"}, {"q2", "qy"}, {"q3", "qz"}});
// clang-format on

/// In lower case and without joints, and with xdot for x' and dx/dt.
std::string plain_name(std::string_view written) {
  std::string name;
  for (const char letter : written) {
    if (letter != '_' && letter != ' ' && letter != '.') name += ascii::lower(letter);
  }
  if (name.ends_with('\'')) return name.substr(0, name.size() - 1) + "dot";
  if (name.starts_with('d') && name.ends_with("/dt"))
    return name.substr(1, name.size() - 4) + "dot";
  return name;
}

/// Each spelling with its meaning. The system's own names come first.
std::vector<OtherName> spellings_of(const System& system) {
  std::vector<OtherName> spellings{{"t", "t"}};
  for (const Column& column : system.columns) spellings.emplace_back(column.name, column.name);
  if (system.is_wave) spellings.emplace_back("x", "x");
  spellings.insert(spellings.end(), system.aliases.begin(), system.aliases.end());
  for (const OtherName& other : other_names) {
    if (system.file.empty() && std::ranges::count(system.columns, other.second, &Column::name) > 0)
      spellings.push_back(other);
  }
  spellings.insert(spellings.end(), {{"time", "t"}, {"dt", "dt"}, {"h", "dt"}});
  return spellings;
}

}  // namespace

std::vector<std::string> known_headings(const System& system) {
  std::vector<std::string> names;
  for (const OtherName& spelling : spellings_of(system)) names.emplace_back(spelling.first);
  // For a header in which every name has a unit as its suffix.
  for (const std::string_view unit : unit_names()) {
    names.insert(names.end(), {fmt::format("t_{}", unit), fmt::format("time_{}", unit)});
  }
  return names;
}

std::string own_name(const System& system, std::string_view written) {
  const std::vector<OtherName> spellings = spellings_of(system);
  const auto exact = std::ranges::find(spellings, written, &OtherName::first);
  if (exact != spellings.end()) return std::string{exact->second};
  const std::string plain = plain_name(written);
  Names meanings;
  for (const auto& [spelling, meaning] : spellings) {
    // H is an energy more often than a step.
    if (spelling == "h" && meaning == "dt") continue;
    if (plain_name(spelling) == plain && (meanings.empty() || spelling == meaning))
      meanings.emplace(meaning);
  }
  return meanings.size() == 1 ? *meanings.begin() : "";
}

}  // namespace ellcheck::trajectory
