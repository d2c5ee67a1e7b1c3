#include <cmath>
#include <memory>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <reports/plot.hpp>

#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/orbit/orbit.hpp"
#include "checks/tables/eval/typed_values.hpp"
#include "command.hpp"

namespace ellcheck::cli {
namespace {

struct OrbitOptions {
  std::vector<std::string> words;
  std::string form = "jacobi";
  std::string format;
  std::string plot;
  bool check = false;
  bool facts = false;
  bool attitude = false;
};

using TextRows = std::vector<std::vector<std::string>>;

std::vector<std::string> spelt_out(std::span<const double> numbers) {
  std::vector<std::string> words;
  words.reserve(numbers.size());
  for (const double number : numbers) words.push_back(format_exactly(number));
  return words;
}

void print_orbit_rows(const TextRows& rows, bool aligned) {
  std::vector<std::size_t> widths(rows.front().size());
  for (const auto& row : rows) {
    for (std::size_t j = 0; aligned && j + 1 < row.size(); ++j) {
      widths[j] = std::max(widths[j], row[j].size());
    }
  }
  for (std::vector<std::string> row : rows) {
    for (std::size_t j = 0; j < row.size(); ++j)
      row[j].resize(std::max(row[j].size(), widths[j]), ' ');
    fmt::print("{}\n", join(row, aligned ? "  " : ","));
  }
}

void print_orbit_facts(const elliptic::MotionFacts& facts, bool aligned) {
  const auto text = [&](std::string_view words) {
    return aligned ? std::string{words} : fmt::format("\"{}\"", words);
  };
  TextRows rows{{"regime", text(facts.regime)},
                {"case", text(name(facts.lattice_case))},
                {"period", format_exactly(facts.period)},
                {"turning_points", join(spelt_out(facts.turning_points), " ")},
                {"lifetime", join(spelt_out(facts.lifetime), " ")}};
  if (!facts.angles_per_period.empty()) {
    rows.push_back({"angles_per_period", join(spelt_out(facts.angles_per_period), " ")});
  }
  if (!aligned) rows.insert(rows.begin(), {"fact", "value"});
  print_orbit_rows(rows, aligned);
}

/// JSON has no infinity and no NaN, so those are strings.
nlohmann::ordered_json orbit_numbers(std::span<const double> numbers) {
  auto array = nlohmann::ordered_json::array();
  for (const double number : numbers) {
    array.push_back(std::isfinite(number) ? nlohmann::ordered_json(number)
                                          : nlohmann::ordered_json(format_exactly(number)));
  }
  return array;
}

void print_orbit_json(const Orbit& orbit, const OrbitTable& table) {
  const elliptic::MotionFacts& facts = orbit.motion.facts;
  nlohmann::ordered_json json{{"system", orbit.start.system->name},
                              {"parameters", orbit.start.values},
                              {"regime", facts.regime},
                              {"case", name(facts.lattice_case)},
                              {"period", orbit_numbers({&facts.period, 1}).front()},
                              {"turning_points", orbit_numbers(facts.turning_points)},
                              {"lifetime", orbit_numbers(facts.lifetime)},
                              {"angles_per_period", orbit_numbers(facts.angles_per_period)}};
  if (!table.judgement.empty()) json["verdict"] = name_of(table.verdict);
  if (!table.rows.empty()) json["columns"] = table.columns;
  for (const auto& row : table.rows) json["rows"].push_back(orbit_numbers(row));
  fmt::print("{}\n", json.dump());
}

Exit run_orbit(const OrbitOptions& options) {
  using elliptic::MotionForm;
  const Orbit orbit =
      read_orbit(with_nearest_doubles(options.words),
                 options.form == "jacobi" ? MotionForm::jacobi : MotionForm::weierstrass,
                 options.attitude, !options.facts || options.check || !options.plot.empty());
  const OrbitTable table = orbit.instants.empty() ? OrbitTable{} : tabulate(orbit, options.check);
  if (!options.plot.empty()) replace_file(options.plot, reports::draw_svg(orbit_figure(orbit)));

  if (options.format == "json") {
    print_orbit_json(orbit, table);
  } else if (options.facts) {
    print_orbit_facts(orbit.motion.facts, options.format != "csv");
  } else if (options.format == "text") {
    TextRows rows{table.columns};
    for (const auto& row : table.rows) rows.push_back(spelt_out(row));
    print_orbit_rows(rows, true);
  } else {
    fmt::print("{}\n", join(table.columns, ","));
    for (const auto& row : table.rows) fmt::print("{}\n", join(spelt_out(row), ","));
  }
  std::fflush(stdout);
  if (options.check) fmt::print(stderr, "ellcheck: {}\n", table.judgement);
  return exit_for(table.verdict);
}

std::string orbit_systems_help() {
  std::string help = "A system, its parameters, and t as a list or as start:stop:count";
  for (const MotionSystem& system : motion_systems()) {
    help += fmt::format("\n  {:<19}", system.name);
    for (const auto& parameter : system.parameters) {
      help += parameter.required ? " " + parameter.name : " [" + parameter.name + "]";
    }
    if (system.is_wave()) help += " x";
  }
  return help;
}

const Registration orbit_command{{
    .name = "orbit",
    .summary = "Print a mechanical motion in closed form, from any start",
    .examples = {"ellcheck orbit pendulum theta0=3 omega0=0 t=0:20:11 --check",
                 "ellcheck orbit cubic x0=0 v0=2 --facts",
                 "ellcheck orbit seiffert k=0.9 t=0:60:601 --plot spiral.svg"},
    .declare = [](Options& options) -> Action {
      auto given = std::make_shared<OrbitOptions>();
      options.option("words", "SYSTEM NAME=VALUE...", given->words, orbit_systems_help());
      options.flag("--check", given->check, "Add the ODE solution and the difference");
      options.flag("--facts", given->facts, "Print regime, period and turning points, not rows");
      options.flag("--attitude", given->attitude, "Add the free top's quaternion, qw qx qy qz");
      options.option("--plot", "FILE", given->plot, "Draw the motion as SVG");
      options.choice("--form", {"jacobi", "weierstrass"}, given->form,
                     "The functions in which to evaluate it (jacobi)");
      options.choice("--format", {"text", "csv", "json"}, given->format,
                     "CSV for rows and text for facts, unless given");
      return [given] { return run_orbit(*given); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
