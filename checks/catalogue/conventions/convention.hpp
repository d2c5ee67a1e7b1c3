#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "checks/catalogue/conventions/rule.hpp"

namespace ellcheck {

/// One rule, and the lattices on which it applies.
struct RuleRow {
  Kinds kinds;
  bool is_rhombic = false;
  std::optional<LabelRule> rule;
};

/// How a source numbers the roots and chooses the half-periods (docs/conventions.md).
struct Convention {
  std::string name;
  std::filesystem::path file;  ///< Empty for one that ellcheck ships.
  std::string source;          ///< In one line.
  std::string evidence;
  std::array<std::optional<LabelRule>, lattice_kinds.size()> rules;
  Kinds limits;  ///< With Delta = 0, on which it is silent. They have the rule of their neighbour.
  Kinds extended;  ///< On which the source is silent, and the rule is ours.
  /// What the source may print instead, where it leaves a choice or the evidence conflicts.
  std::vector<RuleRow> open_choices;
  Kinds
      any_rotation;  ///< There it may also turn its periods, if that maps the lattice onto itself.
  std::size_t second_of_pair = 2;  ///< The source speaks of w1 and the half-period of this index.

  /// What names it on a command line.
  [[nodiscard]] std::string spelling() const { return file.empty() ? name : file.string(); }
  [[nodiscard]] const std::optional<LabelRule>& rule(const LatticeKind& kind) const {
    return rules.at(kind.index());
  }
  /// Empty where it has no rule.
  [[nodiscard]] std::optional<reference::Labelling> labelling(const reference::Lattice& lattice,
                                                              reference::Bits bits) const;
  /// Its table: each distinct rule once, without the limits.
  [[nodiscard]] std::vector<RuleRow> rows() const;
  /// Gives each kind with Delta = 0 that is not among `stated` the rule of its neighbour.
  void take_limits(Kinds stated);
};

using ConventionPtr = std::shared_ptr<const Convention>;
using Conventions = std::vector<ConventionPtr>;

/// Those of checks/conventions.
[[nodiscard]] const Conventions& shipped_conventions();
/// The first seven, which are tried where none is named. More would change released verdicts.
[[nodiscard]] Conventions usual_conventions();

/// By its name, or by the path of its file from `folder`. Throws InputError.
[[nodiscard]] ConventionPtr convention_named(const std::string& name_or_file,
                                             const std::filesystem::path& folder = {});

/// Each once. Throws InputError, also if two that differ have one name.
[[nodiscard]] Conventions conventions_named(std::span<const std::string> names_or_files,
                                            const std::filesystem::path& folder = {});
/// Does nothing if it is there already. Throws InputError if another one has its name.
void add_convention(Conventions& conventions, const ConventionPtr& convention);

[[nodiscard]] std::vector<std::string> spellings_of(const Conventions& conventions);

}  // namespace ellcheck
