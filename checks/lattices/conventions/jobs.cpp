#include "checks/lattices/conventions/jobs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "checks/catalogue/regions/draw.hpp"
#include "checks/catalogue/regions/lattices.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/lattices/conventions/quantities.hpp"
#include "checks/support/errors.hpp"
#include "checks/support/text.hpp"

namespace ellcheck {
namespace conventions {
namespace {

struct Trial {
  elliptic::Invariants invariants;
  std::complex<double> z;
};

/// Lattices of one case: moderate ones, and in turn with them the hard kinds that reach the case.
std::vector<Trial> draw_trials(const regions::LatticeFamily& family, std::uint64_t seed,
                               std::size_t count) {
  constexpr int attempts_per_kind = 12;
  regions::Draw draw{function_with_id("wp"), Random{seed, "conventions " + family.name}};
  std::vector<Trial> trials;
  const auto try_kind = [&](const regions::LatticeFamily& kind) {
    kind.lattices(draw);
    const double g2 = draw.point.arguments[1];
    const double g3 = draw.point.arguments[2];
    if (!std::isfinite(g2) || !std::isfinite(g3)) return false;
    if (reference::Lattice{g2, g3}.case_name() != family.name) return false;
    // A power of two near the shortest half-period.
    const int scale =
        std::max(g2 == 0 ? -300 : std::ilogb(g2) / 4, g3 == 0 ? -300 : std::ilogb(g3) / 6);
    const auto part = [&] { return std::ldexp(draw.random.uniform(0.1, 1), -scale); };
    trials.push_back({{g2, g3}, {part(), part()}});
    return true;
  };
  const std::vector<regions::LatticeFamily> hard = regions::hard_lattices();
  for (std::size_t turn = 0; trials.size() < count; ++turn) {
    if (turn % 2 == 0) try_kind(family);
    for (int attempt = 0; attempt < attempts_per_kind; ++attempt) {
      if (try_kind(hard[turn % hard.size()])) break;
    }
  }
  return trials;
}

Cell blank_convention_cell(const Quantity& quantity, const regions::LatticeFamily& family,
                           std::string_view convention) {
  return {.key = {"conventions", std::string{quantity.id},
                  fmt::format("{}.{}", family.name, convention)},
          .candidate = std::string{own_name},
          .section = Section::conventions,
          .table = std::string{quantity.title},
          .row = family.name,
          .column = std::string{convention},
          .description = fmt::format("{}; {}, hard lattices included", quantity.description,
                                     family.description),
          .rule = {.tolerance = quantity.budget}};
}

Cell not_applicable(Cell cell, std::string why) {
  cell.rule.tolerance.reset();
  cell.verdict = Verdict::not_applicable;
  cell.note = std::move(why);
  return cell;
}

void check_convention(const regions::LatticeFamily& family, std::span<const Trial> trials,
                      elliptic::Convention convention, const Labeller& labeller, Results& results) {
  const std::string_view convention_name = name(convention);
  const ConventionPtr rules = convention_named(std::string{convention_name});
  const bool has_period = family.name != "(0,0)";
  std::vector<Tally> tallies;
  for (const Quantity& quantity : quantities()) {
    tallies.emplace_back(blank_convention_cell(quantity, family, convention_name));
  }

  reference::Evaluator evaluator;
  bool has_rule = false;
  bool extended = false;
  for (const auto& [invariants, z] : trials) {
    const elliptic::Weierstrass lattice{invariants};
    const auto labels = labeller(lattice, convention);
    const auto truth = rules->labelling({invariants.g2, invariants.g3}, truth_bits);
    if (!labels && !truth) continue;
    has_rule = true;
    extended = extended || (labels && labels->extension);
    const std::string input =
        fmt::format("g2={} g3={}", format_exactly(invariants.g2), format_exactly(invariants.g3));
    const std::string replay =
        fmt::format("ellcheck lattice {} --inputs double --convention {}", input, convention_name);
    const WorstPoint mismatch{.input = input,
                              .got = labels ? "a labelling" : "no labelling",
                              .expected = truth ? "a labelling" : "none: the source has no rule",
                              .replay = replay};
    for (std::size_t q = 0; q < tallies.size(); ++q) {
      tallies[q].move_to({{"g2", invariants.g2}, {"g3", invariants.g3}});
      if (!labels || !truth) {
        tallies[q].add(Observation::failed(), [&] { return WorstPoint{mismatch}; });
      } else if (has_period || !quantities()[q].needs_a_period) {
        quantities()[q].measure(
            {lattice, *labels, *truth, z, input, replay, evaluator, convention_name}, tallies[q]);
      }
    }
  }

  for (std::size_t q = 0; q < tallies.size(); ++q) {
    Cell cell = tallies[q].finish();
    if (extended) cell.note = "on some or all of these lattices, an extension of the source's rule";
    if (!has_rule) {
      cell = not_applicable(cell, "the source gives no rule for this case");
    } else if (!has_period && quantities()[q].needs_a_period) {
      cell = not_applicable(cell, "this lattice has no finite period");
    }
    if (convention > elliptic::Convention::sage) cell.revision = 2;
    results.cells.push_back(std::move(cell));
  }
}

}  // namespace
}  // namespace conventions

const std::vector<std::string>& identity_replays() {
  static const std::vector<std::string> ids{"wp-at-half-periods", "shifts", "jacobi-form"};
  return ids;
}

std::vector<WorstPoint> replay_identity(std::string_view identity, std::string_view convention,
                                        elliptic::Invariants invariants, std::complex<double> z) {
  const auto known = elliptic::find_convention(convention);
  if (!known) throw InputError{fmt::format("unknown convention '{}'", printable(convention, 40))};
  const conventions::Trial trial{invariants, z};
  Results results;
  conventions::check_convention(
      {std::string{reference::Lattice{invariants.g2, invariants.g3}.case_name()}}, {&trial, 1},
      *known, elliptic::labelling, results);
  const auto cell = std::find_if(results.cells.begin(), results.cells.end(),
                                 [&](const Cell& c) { return c.key.subject == identity; });
  if (cell->worst.empty()) throw InputError{"there is nothing to check: " + cell->note};
  return cell->worst;
}

Jobs convention_jobs(const Plan& plan) { return convention_jobs_for(plan, elliptic::labelling); }

Jobs convention_jobs_for(const Plan& plan, const Labeller& labeller) {
  if (!plan.has_own_library()) return {};
  Jobs jobs;
  for (const regions::LatticeFamily& family : regions::lattices_by_case()) {
    const std::size_t count = family.name == "(0,0)" ? 1 : plan.by_level(4, 40, 600);
    jobs.push_back({"conventions " + family.name, [=, seed = plan.seed](Results& results) {
                      const auto trials = conventions::draw_trials(family, seed, count);
                      for (const elliptic::Convention convention : elliptic::all_conventions()) {
                        conventions::check_convention(family, trials, convention, labeller,
                                                      results);
                      }
                    }});
  }
  return jobs;
}

}  // namespace ellcheck
