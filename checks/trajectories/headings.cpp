#include "checks/trajectories/headings.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "checks/input/table/heading.hpp"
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

/// What simulations print beside their state.
constexpr auto bookkeeping = std::to_array<std::string_view>({
    "", "t", "time", "i", "n", "index", "step", "iteration", "energy", "e", "h", "error"});
// clang-format on

const MotionSystem& widest(const MotionSystem& system) {
  return system.with_attitude ? *system.with_attitude : system;
}

bool among(std::span<const std::string> names, std::string_view name) {
  return std::find(names.begin(), names.end(), name) != names.end();
}

struct Spelt {
  std::string name;  ///< In lower case, without a unit or underscores.
  std::optional<bool> in_degrees;
};

/// "Theta_dot [deg/s]" is thetadot, in degrees.
Spelt spelt_plainly(std::string_view text) {
  Spelt spelt;
  if (const auto open = text.find_first_of("(["); open != text.npos && open > 0) {
    const std::string_view unit = text.substr(open);
    if (unit.find("rad") != unit.npos) spelt.in_degrees = false;
    if (unit.find("deg") != unit.npos || unit.find("°") != unit.npos) spelt.in_degrees = true;
    text = text.substr(0, open);
  }
  const Heading heading = read_heading(text);
  if (heading.unit != AngleUnit::unstated) spelt.in_degrees = heading.unit == AngleUnit::degrees;
  const bool plain = heading.qualifier.empty() && heading.part == Part::whole;
  for (const char letter : plain ? std::string_view{heading.name} : text) {
    if (letter == '_' || letter == ' ' || letter == '.') continue;
    spelt.name += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  return spelt;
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

using Sources = std::map<std::string, Headings::Source>;

/// Sorts the table's columns into those that have one of our names, and the rest.
Sources name_columns(const TableReader& reader, const MotionSystem& system, bool degrees) {
  const std::vector<std::string> names = own_names(system);
  Sources sources;
  for (std::size_t i = 0; i < reader.headings().size(); ++i) {
    const std::string& heading = reader.headings()[i];
    auto [name, in_degrees] = spelt_plainly(heading);
    for (const auto& [theirs, ours] : other_names) {
      if (name == theirs && !among(names, name) && among(names, ours)) name = ours;
    }
    if (heading == "h" || name == "dt") {
      name = "dt";
    } else if (!among(names, name)) {
      continue;
    }
    const bool turns = is_angle(name) || is_angular_rate(name) || name == "angle" ||
                       (name == "t" && system.variable == MotionSystem::Variable::polar_angle);
    if (!sources.emplace(name, Headings::Source{i, 0, turns && in_degrees.value_or(degrees)})
             .second) {
      throw reader.header_error(fmt::format("two columns stand for {}; --columns _={} skips one",
                                            name, shell_quote(printable(heading, 40))));
    }
  }
  return sources;
}

std::optional<Headings::Source> take_source(Sources& sources, const std::string& name) {
  const auto node = sources.extract(name);
  return node ? std::optional{node.mapped()} : std::nullopt;
}

void list_the_rest(const TableReader& reader, Headings& headings, bool state_is_whole) {
  std::vector<bool> used(reader.headings().size());
  for (const Headings::Source& source : headings.sources) used[source.in_table] = true;
  for (const auto& column :
       {std::optional{headings.time.in_table}, headings.place, headings.step}) {
    if (column) used[*column] = true;
  }
  for (std::size_t i = 0; i < used.size(); ++i) {
    if (used[i] || reader.headings()[i] == skipped_heading) continue;
    headings.ignored.push_back(reader.label(i));
    const std::string name = spelt_plainly(reader.headings()[i]).name;
    if (!state_is_whole && std::count(bookkeeping.begin(), bookkeeping.end(), name) == 0) {
      headings.doubtful.push_back(reader.label(i));
    }
  }
}

}  // namespace

std::vector<std::string> known_headings(const MotionSystem& system) {
  std::vector<std::string> names = own_names(system);
  for (const auto& [theirs, ours] : other_names) {
    if (among(names, ours)) names.emplace_back(theirs);
  }
  names.insert(names.end(), {"dt", "h"});
  return names;
}

Headings read_headings(const TableReader& reader, const MotionSystem& system, bool degrees) {
  Sources sources = name_columns(reader, system, degrees);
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
    if (source) state.push_back({source->in_table, i, source->in_degrees});
  }
  if (state.empty()) throw lacking("no column holds a part of the state");

  Headings headings{Layout{judged, in_table}, state};
  std::optional<Headings::Source> time;
  for (const std::string name : {"phi", "theta", "angle", "t"}) {
    if (time) break;
    time = take_source(sources, name);
    headings.time_wraps = name != "t";
  }
  if (!time) throw lacking("no column holds the " + system.time);
  headings.time = *time;
  if (const auto step = take_source(sources, "dt")) headings.step = step->in_table;
  if (const auto place = take_source(sources, "x")) headings.place = place->in_table;
  if (system.is_wave() && !headings.place) throw lacking("no column holds the place x");
  list_the_rest(reader, headings, state.size() == widest(system).state_columns.size());
  return headings;
}

}  // namespace ellcheck::trajectory
