#include "checks/trajectories/log/headings.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "checks/input/table/heading.hpp"
#include "checks/support/ascii.hpp"
#include "checks/support/text.hpp"
#include "checks/trajectories/log/names.hpp"

namespace ellcheck::trajectory {
namespace {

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
  const bool is_call = std::ranges::count(heading.arguments, "t") > 0;
  const bool is_index =
      rest.size() <= 2 && std::ranges::all_of(rest, ascii::is_digit) && text.find('/') == text.npos;
  if (!rest.empty() && rest != "-" && !is_call && !is_index) parts.push_back(rest);
  spelt.unit = join(parts, "/");
  return spelt;
}

/// The table's columns that have one of our names, until each is taken for what it is.
class NamedColumns {
 public:
  NamedColumns(const TableReader& reader, const System& system, bool degrees)
      : reader_{&reader}, system_{&system}, degrees_{degrees} {
    for (std::size_t i = 0; i < reader.headings().size(); ++i) add(i);
  }

  void describe_in(Setup& setup) const {
    for (const auto& [name, column] : columns_) {
      setup.columns.insert(name);
      const auto unit = read_unit(column.spelt.unit);
      if (name == "t") setup.states_time = unit ? unit->time == 1 : column.spelt.name.size() > 1;
    }
  }

  /// `base` is the unit in which we hold it, if that is known.
  std::optional<Headings::Source> take(const std::string& name,
                                       const std::optional<std::string>& base) {
    auto node = columns_.extract(name);
    if (!node) return std::nullopt;
    auto& [place, spelt] = node.mapped();
    if (spelt.unit.empty() && degrees_ && base.value_or("").starts_with("rad"))
      spelt.unit = "deg" + base.value_or("").substr(3);
    if (spelt.unit.empty()) return Headings::Source{place};
    const auto unit = read_unit(spelt.unit);
    if (!system_->file.empty()) require_own_unit(name, node.mapped(), unit);
    if (!unit || (base && !unit->serves_for(read_unit(*base).value_or(Unit{})))) {
      throw reader_->header_error(fmt::format(
          "column {}: '{}' is {}{}; correct the heading, or give the name and unit in --columns",
          reader_->label(place), printable(spelt.unit, 40),
          unit ? "a unit of something else" : "no unit that ellcheck knows",
          !base           ? ""
          : base->empty() ? ", and " + name + " has none"
                          : ", and " + name + " needs one like " + *base));
    }
    if (unit->times != unit->over) converted_.push_back(name + " from " + spelt.unit);
    return Headings::Source{place, *unit};
  }

  [[nodiscard]] std::vector<std::size_t> left() const {
    std::vector<std::size_t> places;
    places.reserve(columns_.size());
    for (const auto& entry : columns_) places.push_back(entry.second.place);
    return places;
  }
  [[nodiscard]] const std::vector<std::string>& converted() const { return converted_; }

 private:
  struct Named {
    std::size_t place = 0;
    Spelt spelt;
  };

  void add(std::size_t place) {
    const auto is_ours = [&](std::string_view name) { return !own_name(*system_, name).empty(); };
    const std::string& heading = reader_->headings()[place];
    const std::string label = reader_->label(place);
    Spelt spelt = is_ours(heading) ? Spelt{heading} : name_and_unit(heading, is_ours);
    const std::string name = own_name(*system_, spelt.name);
    if (name.empty()) return;
    // A column keeps its unit when --columns renames it, unless the system knows of no units.
    if (spelt.unit.empty() && system_->file.empty() && label != heading)
      spelt.unit = name_and_unit(label, [](auto) { return true; }).unit;
    if (!columns_.emplace(name, Named{place, spelt}).second) {
      throw reader_->header_error(fmt::format("two columns stand for {}; --columns _={} skips one",
                                              name, shell_quote(label)));
    }
  }

  /// A user's equations may be in the table's units or in ours, and only the user knows which.
  void require_own_unit(const std::string& name, const Named& column,
                        const std::optional<Unit>& unit) const {
    const std::string label = reader_->label(column.place);
    if ((unit && unit->times == unit->over) || label != reader_->headings()[column.place]) return;
    const std::string converting =
        shell_quote(fmt::format("{} in {}={}", name, column.spelt.unit, label));
    throw reader_->header_error(fmt::format(
        "column {} has a unit, and a system from a file has none; --columns {} takes its numbers "
        "as they stand{}",
        label, shell_quote(name + "=" + label),
        unit ? ", and --columns " + converting + " converts them to s, m and rad" : ""));
  }

  const TableReader* reader_;
  const System* system_;
  bool degrees_;
  std::map<std::string, Named> columns_;
  std::vector<std::string> converted_;
};

}  // namespace

Headings read_headings(const TableReader& reader, const System& system, const LogOptions& options) {
  NamedColumns named{reader, system, options.degrees};
  Setup setup = options.setup;
  named.describe_in(setup);
  const auto lacking = [&](const std::string& what) {
    std::string names = system.is_wave ? "t,x" : "t";
    for (const Column& column : system.columns) names += "," + column.name;
    return reader.header_error(
        fmt::format("{}; the columns of {} are {}, and --columns gives these names to others", what,
                    system.name, names));
  };
  const auto parts = std::ranges::count_if(system.columns, [&](const Column& column) {
    return column.vector == "attitude" && setup.columns.contains(column.name);
  });
  if (parts % 4 != 0) throw lacking("the attitude needs all of qw, qx, qy and qz");

  Headings headings{.layout = {system.model_for(setup), setup.columns, options.whole}};
  const Model& model = headings.layout.model();
  for (const std::size_t i : headings.layout.columns()) {
    const auto source = named.take(model.columns[i].name, model.columns[i].unit);
    if (source) headings.sources.push_back({source->in_table, source->unit, i});
  }
  if (headings.sources.empty()) throw lacking("no column holds a part of the state");

  const bool by_angle = model.variable == MotionSystem::Variable::polar_angle;
  const std::string time_unit = by_angle ? "rad" : "s";
  headings.time_wraps = by_angle && setup.columns.contains("phi");
  const auto time = named.take(headings.time_wraps ? "phi" : "t", time_unit);
  if (!time) throw lacking("no column holds the " + model.time);
  headings.time = *time;
  headings.step = named.take("dt", time_unit);
  if (system.is_wave) headings.place = named.take("x", "m");
  if (system.is_wave && !headings.place) throw lacking("no column holds the place x");
  headings.others = named.left();
  headings.converted = named.converted();
  return headings;
}

}  // namespace ellcheck::trajectory
