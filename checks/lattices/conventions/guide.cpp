#include "checks/lattices/conventions/guide.hpp"

#include <fmt/format.h>

#include "checks/support/text.hpp"

namespace ellcheck {
namespace convention_guide {
namespace {

constexpr reference::Bits worked_bits = 64;

StatedConvention stated(const Convention& convention) {
  StatedConvention said{convention.name, convention.source, convention.evidence};
  for (const auto& [kinds, is_rhombic, rule] : convention.rows()) {
    const RuleText text = rule ? rule_text(*rule, is_rhombic) : RuleText{};
    said.rules.push_back({kinds_text(kinds), text.roots, text.half_periods, text.basis});
  }
  return said;
}

std::string shape_of(const LatticeKind& kind) {
  const auto [g2, g3, delta] = kind.signs;
  if (delta == 0)
    return g3 == 0 ? "no period" : g3 > 0 ? "one real period" : "one imaginary period";
  if (g3 == 0) return delta > 0 ? "square" : "square, on its corner";
  return g2 == 0 ? "hexagonal" : delta > 0 ? "rectangular" : "rhombic";
}

WorkedLabel worked(const reference::Value& value, std::string symbol,
                   std::optional<std::size_t> root) {
  if (!root) return {NAN, NAN, "?"};
  const std::complex<double> z = value.value.to_double();
  return {z.real() + 0.0, z.imag() + 0.0, std::move(symbol), static_cast<std::uint32_t>(*root)};
}

WorkedLabels labels_by(const LabelRule& rule, const reference::Lattice& lattice, bool is_rhombic) {
  const reference::Labelling truth = lattice.labelling(rule, worked_bits);
  WorkedLabels labels;
  for (std::size_t i = 0; i < 3; ++i) {
    const std::optional<std::size_t>& root = rule.roots.at(i);
    const std::optional<Halves>& point = rule.half_periods.at(i);
    labels.roots.push_back(
        worked(truth.roots.at(i), std::string{root_text(root.value_or(0), is_rhombic)}, root));
    labels.half_periods.push_back(worked(truth.half_periods.at(i),
                                         halves_text(point.value_or(Halves{})),
                                         point ? root : std::nullopt));
  }
  return labels;
}

WorkedLattice worked_lattice(const LatticeKind& kind, const Conventions& conventions) {
  const double g2 = kind.g2;
  const double g3 = kind.g3;
  const reference::Lattice lattice{g2, g3};
  WorkedLattice example{kind.name(),
                        shape_of(kind),
                        g2,
                        g3,
                        g2 * g2 * g2 - 27 * g3 * g3,
                        lattice.real_half_period(worked_bits).value.re.to_double(),
                        lattice.imaginary_half_period(worked_bits).value.re.to_double(),
                        labels_by({{0, 1, 2}}, lattice, kind.is_rhombic()).roots};
  std::vector<std::optional<LabelRule>> distinct;
  for (const ConventionPtr& convention : conventions) {
    std::optional<LabelRule> rule = convention->rule(kind);
    if (rule) rule->basis.reset();
    const auto place =
        static_cast<std::size_t>(std::ranges::find(distinct, rule) - distinct.begin());
    if (place == distinct.size()) {
      distinct.push_back(rule);
      example.labels.push_back(rule ? labels_by(*rule, lattice, kind.is_rhombic())
                                    : WorkedLabels{});
      example.labels.back().replay =
          fmt::format("ellcheck lattice g2={} g3={} --convention {}", kind.g2, kind.g3,
                      shell_quote(convention->spelling()));
    }
    example.labels[place].conventions.push_back(convention->name);
  }
  return example;
}

}  // namespace
}  // namespace convention_guide

Jobs convention_guide_jobs(const Plan& plan) {
  const Conventions conventions = plan.conventions_to_show();
  if (conventions.empty()) return {};
  return {{"guide to conventions", [conventions](Results& results) {
             ConventionGuide& guide = results.guide.emplace();
             for (const ConventionPtr& convention : conventions)
               guide.conventions.push_back(convention_guide::stated(*convention));
             for (const LatticeKind& kind : lattice_kinds)
               guide.lattices.push_back(convention_guide::worked_lattice(kind, conventions));
           }}};
}

}  // namespace ellcheck
