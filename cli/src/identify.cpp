#include "checks/lattices/identify/identify.hpp"

#include <fmt/format.h>

#include <cmath>
#include <memory>
#include <nlohmann/json.hpp>

#include "checks/lattices/learn/sources.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"
#include "checks/tables/eval/typed_values.hpp"
#include "command.hpp"
#include "lattice_output.hpp"
#include "learn.hpp"
#include "lesson_output.hpp"
#include "table_options.hpp"

namespace ellcheck::cli {
namespace {

struct ReadingWords {
  std::string_view key;
  std::string_view remark;
};

/// In the order of PeriodReading.
constexpr std::array<ReadingWords, 4> reading_words{{
    {"half-periods", ""},
    {"full-periods", ", but the values given as half-periods are full periods"},
    {"own-basis", ", but the values given as half-periods are the full periods that it prints"},
    {"other-name", ", if w2 and w3 change names"},
}};

const ReadingWords& words_for(const ConventionFit& fit) {
  return reading_words.at(static_cast<std::size_t>(fit.reading));
}

std::vector<std::string> case_names_of(const ConventionFit& fit) {
  std::vector<std::string> names;
  names.reserve(fit.cases.size());
  for (const elliptic::LatticeCase kind : fit.cases) names.emplace_back(name(kind));
  return names;
}

void print_identification(const Identification& result) {
  Conventions conventions;
  for (const ConventionFit& fit : result.fits) {
    conventions.push_back(fit.convention);
    fmt::print("{} fits in {} {}{}{}\n", fit.convention->name,
               fit.cases.size() == 1 ? "case" : "cases", join(case_names_of(fit), " "),
               words_for(fit).remark,
               fit.is_open_choice ? ", by a choice that its rule leaves open" : "");
  }
  if (!result.fits_a_lattice) {
    fmt::print("These values fit no lattice with real invariants.\n");
  } else if (result.fits.empty()) {
    fmt::print("These values fit a lattice, but no known convention labels it this way.\n");
  } else if (std::isfinite(result.fits[0].example.g2 + result.fits[0].example.g3)) {
    fmt::print("A lattice that fits: g2={:.12g} g3={:.12g}\n", result.fits[0].example.g2,
               result.fits[0].example.g3);
  }
  for (const std::string& note : result.notes) fmt::print("{}\n", note);
  for (const elliptic::Invariants& proposal : result.proposals) {
    fmt::print(
        "\n{} {}:\n{}",
        &proposal == result.proposals.data() ? "To tell them apart, ask the source for" : "And for",
        invariants_text(proposal), labels_side_by_side(TypedLattice{proposal}, conventions));
  }
}

void print_identification_csv(const Identification& result) {
  fmt::print("convention,periods,cases,g2,g3\n");
  for (const ConventionFit& fit : result.fits) {
    fmt::print("{},{},\"{}\",{},{}\n", fit.convention->name, words_for(fit).key,
               join(case_names_of(fit), " "), format_exactly(fit.example.g2),
               format_exactly(fit.example.g3));
  }
  for (const std::string& note : result.notes) fmt::print(stderr, "ellcheck: {}\n", note);
}

void print_identification_json(const Identification& result) {
  using Document = nlohmann::ordered_json;
  Document document{{"version", 1},
                    {"fits_a_lattice", result.fits_a_lattice},
                    {"fits", Document::array()},
                    {"notes", result.notes},
                    {"proposals", Document::array()}};
  for (const ConventionFit& fit : result.fits) {
    document["fits"].push_back({{"convention", fit.convention->name},
                                {"periods", words_for(fit).key},
                                {"cases", case_names_of(fit)},
                                {"open_choice", fit.is_open_choice},
                                {"g2", fit.example.g2},
                                {"g3", fit.example.g3}});
  }
  for (const elliptic::Invariants& proposal : result.proposals) {
    document["proposals"].push_back({{"g2", proposal.g2}, {"g3", proposal.g3}});
  }
  fmt::print("{}\n", document.dump());
}

Exit run_identify(const IdentifyOptions& options) {
  if (options.names_a_program() && !options.words.empty())
    throw InputError{"give a program, a table or values, but only one of them"};
  if (!options.names_a_table() && !table_options_text(options.table).empty())
    throw InputError{"--columns, --lines, --let and --skip-other-columns go with a table"};
  if (options.names_a_program() || options.names_a_table()) return learn_convention(options);
  const Assignments values{with_nearest_doubles(options.words)};
  const Conventions known = options.known_conventions();
  const Identification result = identify(values, known);
  if (!options.convention_file.empty()) return learn_convention(options);
  const auto print = options.format == "json"  ? print_identification_json
                     : options.format == "csv" ? print_identification_csv
                                               : print_identification;
  print(result);
  if (options.format == "text" && result.fits.empty() && result.fits_a_lattice &&
      values.has("g2") && values.has("g3") &&
      !learning::Sighting{values.real("g2"), values.real("g3")}.is_near_another_kind()) {
    learning::Learner learner;
    learning::learn_from_values(values, learner);
    if (const learning::Lesson lesson = learner.lesson(known); lesson.has_a_rule())
      fmt::print("\n{}", rule_as_text(lesson));
  }
  return result.fits.empty() ? Exit::failed : Exit::passed;
}

const Registration identify_command{{
    .name = "identify",
    .summary = "Find the convention of some roots or periods, of a table of them, or of a program",
    .examples = {"ellcheck identify g2=7 g3=-6 e1=0.82+0.50i",
                 "ellcheck identify g2=12 g3=-1 w1=-0.98074i w3=1.01377",
                 "ellcheck identify roots.csv --write-convention mine.toml",
                 "ellcheck identify --settings ellcheck.toml --write-convention mine.toml"},
    .declare = [](Options& options) -> Action {
      auto given = std::make_shared<IdentifyOptions>();
      options.option("values", "TABLE | NAME=VALUE...", given->words,
                     "Some of g2, g3, e1..e3 and w1..w3, with the digits that the source printed");
      options.option("--settings", "FILE", given->program.settings,
                     "Ask the program that this file describes");
      options.option("--impl", "NAME", given->program.impls,
                     "In place of the file's: exec:COMMAND");
      options.option("--seed", "N", given->program.seed, "Chooses the program's lattices");
      options.nonempty_option("--write-convention", "FILE", given->convention_file,
                              "Write the rule that the source follows");
      options.flag("--partial", given->partial, "Write it even if some labels follow no rule");
      options.option("--convention", "FILE", given->conventions,
                     "Try this one beside the known ones");
      declare_table_options(options, given->table);
      options.choice("--format", {"text", "csv", "json"}, given->format, "Text unless given");
      return [given] { return run_identify(*given); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
