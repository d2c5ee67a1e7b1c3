#include "checks/lattices/identify/identify.hpp"

#include <fmt/format.h>

#include <cmath>
#include <memory>
#include <nlohmann/json.hpp>

#include "checks/support/text.hpp"
#include "checks/tables/eval/typed_values.hpp"
#include "command.hpp"
#include "lattice_output.hpp"

namespace ellcheck::cli {
namespace {

struct IdentifyOptions {
  std::vector<std::string> words;
  std::string format = "text";
};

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
  std::vector<elliptic::Convention> conventions;
  for (const ConventionFit& fit : result.fits) {
    conventions.push_back(fit.convention);
    fmt::print("{} fits in {} {}{}{}\n", name(fit.convention),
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
    fmt::print("{},{},\"{}\",{},{}\n", name(fit.convention), words_for(fit).key,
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
    document["fits"].push_back({{"convention", name(fit.convention)},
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
  const Identification result = identify(Assignments{with_nearest_doubles(options.words)});
  const auto print = options.format == "json"  ? print_identification_json
                     : options.format == "csv" ? print_identification_csv
                                               : print_identification;
  print(result);
  return result.fits.empty() ? Exit::failed : Exit::passed;
}

const Registration identify_command{{
    .name = "identify",
    .summary = "Name the conventions that fit given roots or periods",
    .examples = {"ellcheck identify g2=7 g3=-6 e1=0.82+0.50i",
                 "ellcheck identify g2=12 g3=-1 w1=-0.98074i w3=1.01377"},
    .declare = [](Options& options) -> Action {
      auto given = std::make_shared<IdentifyOptions>();
      options.option("values", "NAME=VALUE...", given->words,
                     "Some of g2, g3, e1..e3 and w1..w3, with the digits that the source printed");
      options.choice("--format", {"text", "csv", "json"}, given->format, "Text unless given");
      return [given] { return run_identify(*given); };
    },
}};

}  // namespace
}  // namespace ellcheck::cli
