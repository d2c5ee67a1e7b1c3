#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "checks/formula/evaluation/calculator.hpp"
#include "checks/formula/language/problem.hpp"

// Translates a formula between conventions (docs/conventions.md). Nothing is given out unless each
// of its sides has the value of the original's at sample points.
namespace ellcheck::audit {

/// What is to change. Each of the first three is what the result has.
struct Change {
  std::optional<bool> to_modulus;
  std::optional<bool> to_period_1;  ///< Of the theta functions; else pi.
  std::optional<bool> to_squared_nome;
  ConventionPtr from;  ///< Both or neither.
  ConventionPtr to;
};

/// Each pair is two conventions of roots and periods, or k and m, or theta-period-pi and
/// theta-period-1, or nome and squared-nome. Throws InputError.
[[nodiscard]] Change change_between(std::span<const std::string> from,
                                    std::span<const std::string> to);

/// The formula for some lattices.
struct Version {
  enum class Gap {
    none,
    unclaimed,  ///< The original has no meaning there.
    failed,
  };

  Kinds kinds;
  Problem problem;  ///< With a gap, the labels are still the old ones.
  Gap gap = Gap::none;
  std::string reason;  ///< For the gap.
};

struct TranslationForm {
  bool has_clauses_inline = false;
  bool is_one_text = false;  ///< Where the sign of g2 matters, the formula is to test it.
  Kinds kinds = ~Kinds{};    ///< All that are wanted.
};

struct Translated {
  std::vector<Version> versions;  ///< For the kinds that the formula reaches.
  bool has_labels = false;
  std::vector<std::string> free_names;  ///< Undefined, and so taken to mean the same in both.
};

/// Throws InputError if the formula cannot be read.
[[nodiscard]] Translated translated(const Problem& problem, const Change& change,
                                    const TranslationForm& form, Calculator& calculator);

}  // namespace ellcheck::audit
