#include <cmath>
#include <memory>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <reports/plot.hpp>

#include "checks/support/errors.hpp"
#include "checks/support/files.hpp"
#include "checks/support/text.hpp"
#include "checks/systems/orbit/orbit.hpp"
#include "checks/tables/eval/typed_values.hpp"
#include "command.hpp"

namespace ellcheck::cli {
namespace {

struct OrbitOptions {
  std::vector<std::string> words;
  std::string system;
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

/// The command that prints the same motion from the library's closed form.
std::string flow_command(const PolynomialForm& form) {
  return "ellcheck orbit polynomial " + form.flow.text();
}

void print_orbit_facts(const Orbit& orbit, bool aligned) {
  const elliptic::MotionFacts& facts = orbit.motion.facts;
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
  if (const auto& form = orbit.polynomial) {
    rows.insert(rows.end(), {{"g2", format_exactly(form->g2)},
                             {"g3", format_exactly(form->g3)},
                             {"closed_form", text(form->column + " = " + form->formula)},
                             {"same_as", text(flow_command(*form))}});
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
  nlohmann::ordered_json json{{"system", orbit.system->name}, {"parameters", orbit.start.values}};
  if (orbit.has_facts()) {
    json.update({{"regime", facts.regime},
                 {"case", name(facts.lattice_case)},
                 {"period", orbit_numbers({&facts.period, 1}).front()},
                 {"turning_points", orbit_numbers(facts.turning_points)},
                 {"lifetime", orbit_numbers(facts.lifetime)},
                 {"angles_per_period", orbit_numbers(facts.angles_per_period)}});
  }
  if (const auto& form = orbit.polynomial) {
    json.update({{"g2", orbit_numbers({&form->g2, 1}).front()},
                 {"g3", orbit_numbers({&form->g3, 1}).front()},
                 {"closed_form", form->column + " = " + form->formula},
                 {"same_as", flow_command(*form)}});
  }
  if (!table.judgement.empty()) json["verdict"] = name_of(table.verdict);
  if (!table.rows.empty()) json["columns"] = table.columns;
  for (const auto& row : table.rows) json["rows"].push_back(orbit_numbers(row));
  fmt::print("{}\n", json.dump());
}

Exit run_orbit(const OrbitOptions& options) {
  using elliptic::MotionForm;
  std::vector<std::string> words = with_nearest_doubles(options.words);
  if (!options.system.empty()) words.insert(words.begin(), options.system);
  const Orbit orbit =
      read_orbit(words, options.form == "jacobi" ? MotionForm::jacobi : MotionForm::weierstrass,
                 options.attitude, !options.facts || options.check || !options.plot.empty());
  if (options.facts && !orbit.has_facts()) {
    throw InputError{
        "--facts needs a closed form, which a system from a file has only if it is x'' = a "
        "polynomial of degree 3 or less"};
  }
  require_safe_outputs({{words.front()}, {options.plot}});
  const OrbitTable table = orbit.instants.empty() ? OrbitTable{} : tabulate(orbit, options.check);
  if (!options.plot.empty()) replace_file(options.plot, reports::draw_svg(orbit_figure(orbit)));

  if (options.format == "json") {
    print_orbit_json(orbit, table);
  } else if (options.facts) {
    print_orbit_facts(orbit, options.format != "csv");
  } else if (options.format == "text") {
    TextRows rows{table.columns};
    for (const auto& row : table.rows) rows.push_back(spelt_out(row));
    print_orbit_rows(rows, true);
  } else {
    fmt::print("{}\n", join(table.columns, ","));
    for (const auto& row : table.rows) fmt::print("{}\n", join(spelt_out(row), ","));
  }
  std::fflush(stdout);
  if (const auto& form = orbit.polynomial; form && !options.facts && options.format != "json") {
    fmt::print(stderr, "ellcheck: {}, in the case {}: {} = {}\n", orbit.motion.facts.regime,
               name(orbit.motion.facts.lattice_case), form->column, form->formula);
  }
  if (!table.judgement.empty()) fmt::print(stderr, "ellcheck: {}\n", table.judgement);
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
  return help + fmt::format("\n  {:<19} NAME0 for each variable [its parameters]", "FILE.toml");
}

const Registration orbit_command{{
    .name = "orbit",
    .summary = "Print a mechanical motion from any start, or that of your own equations",
    .examples = {"ellcheck orbit pendulum theta0=3 omega0=0 t=0:20:11 --check",
                 "ellcheck orbit cubic x0=0 v0=2 --facts",
                 "ellcheck orbit --system spring.toml x0=1 v0=0 t=0:10:101",
                 "ellcheck orbit seiffert k=0.9 t=0:60:601 --plot spiral.svg"},
    .declare = [](Options& options) -> Action {
      auto given = std::make_shared<OrbitOptions>();
      options.option("words", "SYSTEM NAME=VALUE...", given->words, orbit_systems_help());
      options.nonempty_option("--system", "FILE", given->system,
                              "Your own equations of motion, in place of SYSTEM");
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
