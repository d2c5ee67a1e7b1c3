#include "checks/trajectories/headings.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <functional>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "checks/input/table/heading.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"

namespace ellcheck::trajectory {
namespace {

using OtherName = std::pair<std::string_view, std::string_view>;

/// In lower case and without underscores. One counts only where the system has the second name and
/// not the first.
// clang-format off
constexpr auto other_names = std::to_array<OtherName>({
    {"time", "t"}, {"thetadot", "omega"}, {"dtheta", "omega"}, {"dtheta", "thetadot"},
    {"dphi", "phidot"}, {"dpsi", "psidot"}, {"xdot", "v"}, {"xdot", "vx"}, {"ydot", "vy"},
    {"zdot", "vz"}, {"wx", "w1"}, {"wy", "w2"}, {"wz", "w3"}, {"omega1", "w1"}, {"omega2", "w2"},
    {"omega3", "w3"}, {"omegax", "w1"}, {"omegay", "w2"}, {"omegaz", "w3"}, {"q0", "qw"},
    {"q1", "qx"}, {"q2", "qy"}, {"q3", "qz"}});
// clang-format on

const MotionSystem& widest(const MotionSystem& system) {
  return system.with_attitude ? *system.with_attitude : system;
}

bool among(std::span<const std::string> names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

/// The names for the independent variables and the state. A polar angle may stand in place of t.
std::vector<std::string> own_names(const MotionSystem& system) {
  std::vector<std::string> names = widest(system).state_columns;
  names.emplace_back("t");
  if (system.is_wave()) names.emplace_back("x");
  if (system.variable == MotionSystem::Variable::polar_angle) {
    names.insert(names.end(), {"phi", "theta", "angle"});
  }
  return names;
}

struct Spelt {
  std::string name;
  std::string unit;  ///< Empty if it states none.
};

/// "Theta_dot [deg/s]" is "Theta_dot" in deg/s, and "t_ms" is "t" in ms, if these are names.
Spelt name_and_unit(std::string_view text, const std::function<bool(std::string_view)>& is_name) {
  const Heading heading = read_heading(text);
  Spelt spelt{heading.qualifier.empty() && heading.part == Part::whole ? heading.name : ""};
  std::vector<std::string> parts;
  for (std::size_t cut = 0; (cut = spelt.name.find_first_of("_ .", cut + 1)) != text.npos;) {
    if (!is_name(spelt.name.substr(0, cut)) || !read_unit(spelt.name.substr(cut + 1))) continue;
    parts.push_back(spelt.name.substr(cut + 1));
    spelt.name.resize(cut);
  }
  if (heading.unit != AngleUnit::unstated)
    parts.emplace_back(heading.unit == AngleUnit::degrees ? "deg" : "rad");
  // The brackets of x(t), u(x, t), y[0] and t [-] hold no unit.
  const std::string& rest = heading.unit_text;
  const bool is_call = among(heading.arguments, "t");
  const bool is_index =
      rest.size() <= 2 && std::ranges::all_of(rest, ascii::is_digit) && text.find('/') == text.npos;
  if (!rest.empty() && rest != "-" && !is_call && !is_index) parts.push_back(rest);
  spelt.unit = join(parts, "/");
  return spelt;
}

using Sources = std::map<std::string, Headings::Source>;

/// The table's columns that have one of our names.
Sources name_columns(const TableReader& reader, const MotionSystem& system, bool degrees,
                     std::vector<std::string>& converted) {
  const auto is_ours = [&](std::string_view name) { return !own_name(system, name).empty(); };
  Sources sources;
  for (std::size_t i = 0; i < reader.headings().size(); ++i) {
    const std::string label = reader.label(i);
    auto [written, unit_text] = name_and_unit(reader.headings()[i], is_ours);
    const std::string name = own_name(system, written);
    if (name.empty()) continue;
    // A column keeps its unit when --columns renames it.
    if (unit_text.empty()) unit_text = name_and_unit(label, [](auto) { return true; }).unit;
    const std::string_view base = base_unit(system, name);
    if (unit_text.empty() && degrees && base.starts_with("rad"))
      unit_text = "deg" + std::string{base.substr(3)};
    const auto unit = unit_text.empty() ? Unit{} : read_unit(unit_text);
    if (!unit_text.empty() && !(unit && unit->serves_for(read_unit(base).value_or(Unit{})))) {
      throw reader.header_error(
          fmt::format("column {}: '{}' is {}, and {} {}; correct the heading, or give the name and "
                      "unit in --columns",
                      label, printable(unit_text, 40),
                      unit ? "a unit of something else" : "no unit that ellcheck knows", name,
                      base.empty() ? "has none" : fmt::format("needs one like {}", base)));
    }
    if (unit->times != unit->over) converted.push_back(fmt::format("{} from {}", name, unit_text));
    if (!sources.emplace(name, Headings::Source{i, *unit}).second) {
      throw reader.header_error(fmt::format("two columns stand for {}; --columns _={} skips one",
                                            name, shell_quote(label)));
    }
  }
  return sources;
}

std::optional<Headings::Source> take_source(Sources& sources, const std::string& name) {
  const auto node = sources.extract(name);
  return node ? std::optional{node.mapped()} : std::nullopt;
}

}  // namespace

std::vector<std::string> known_headings(const MotionSystem& system) {
  std::vector<std::string> names = own_names(system);
  for (const auto& [theirs, ours] : other_names) {
    if (among(names, ours)) names.emplace_back(theirs);
  }
  names.insert(names.end(), {"dt", "h"});
  // For a header in which every name has a unit as its suffix.
  for (const std::string_view unit : unit_names()) {
    names.insert(names.end(), {fmt::format("t_{}", unit), fmt::format("time_{}", unit)});
  }
  return names;
}

std::string own_name(const MotionSystem& system, std::string_view written) {
  std::string name;
  for (const char letter : written) {
    if (letter == '_' || letter == ' ' || letter == '.') continue;
    name += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  const std::vector<std::string> names = own_names(system);
  if (among(names, name)) return name;
  for (const auto& [theirs, ours] : other_names) {
    if (name == theirs && among(names, ours)) return std::string{ours};
  }
  return written == "h" || name == "dt" ? "dt" : "";
}

Headings read_headings(const TableReader& reader, const MotionSystem& system, bool degrees) {
  std::vector<std::string> converted;
  Sources sources = name_columns(reader, system, degrees, converted);
  const auto lacking = [&](const std::string& what) {
    return reader.header_error(fmt::format(
        "{}; the columns of {} are {},{}, and --columns gives these names to others", what,
        system.name, system.is_wave() ? "t,x" : "t", join(widest(system).state_columns, ",")));
  };
  std::size_t quaternion_parts = 0;
  for (const char* name : {"qw", "qx", "qy", "qz"}) quaternion_parts += sources.count(name);
  if (quaternion_parts % 4 != 0) throw lacking("the attitude needs all of qw, qx, qy and qz");
  const MotionSystem& judged = quaternion_parts > 0 ? widest(system) : system;

  std::vector<bool> in_table(judged.state_columns.size());
  std::vector<Headings::Source> state;
  for (std::size_t i = 0; i < in_table.size(); ++i) {
    const auto source = take_source(sources, judged.state_columns[i]);
    in_table[i] = source.has_value();
    if (source) state.push_back({source->in_table, source->unit, i});
  }
  if (state.empty()) throw lacking("no column holds a part of the state");

  Headings headings{.layout = {judged, in_table}, .sources = state, .converted = converted};
  std::optional<Headings::Source> time;
  for (const std::string name : {"phi", "theta", "angle", "t"}) {
    if (time) break;
    time = take_source(sources, name);
    headings.time_wraps = name != "t";
  }
  if (!time) throw lacking("no column holds the " + system.time);
  headings.time = *time;
  headings.step = take_source(sources, "dt");
  headings.place = take_source(sources, "x");
  if (system.is_wave() && !headings.place) throw lacking("no column holds the place x");
  return headings;
}

}  // namespace ellcheck::trajectory
