#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checks/model/claim.hpp"

namespace ellcheck {

/// What a convention says in some cases, in the terms of docs/conventions.md.
struct StatedRule {
  std::string cases;         ///< "(+,-), g2 ≥ 0"
  std::string roots;         ///< "r, c+, c-"; empty where it has no rule.
  std::string half_periods;  ///< "W, (-3W-iH)/2, (W+iH)/2"
};

struct StatedConvention {
  std::string name;
  std::string evidence;
  std::vector<StatedRule> rules;
};

/// The numbers of one lattice in the conventions that label it alike, as text.
struct WorkedLabels {
  std::vector<std::string> conventions;
  std::vector<std::string> roots;  ///< Three, or none where those conventions have no rule.
  std::vector<std::string> half_periods;
  std::string tau;
  std::string m;
  std::string replay;
};

struct WorkedLattice {
  std::string lattice_case;  ///< "(+,-)"
  std::string g2;
  std::string g3;
  std::string real_half_period;       ///< W
  std::string imaginary_half_period;  ///< H
  std::vector<WorkedLabels> labels;
  std::vector<std::string> figures;  ///< The ids of its pictures.
};

/// A formula on the lattices of one case, when it is fed one convention's numbers.
struct MixUpCell {
  std::string lattice_case;
  std::string convention;
  FormulaVerdict verdict = FormulaVerdict::undecided;
  /// At the counterexample: the difference of the sides, over the size of the greater.
  std::optional<double> error;
  std::optional<Counterexample> counterexample;
  std::string translation;  ///< The formula in this convention's labels; empty if there is none.
  std::string note;         ///< What the verdict rests on, or why something is missing.
  std::string command;      ///< Prints the translation.
};

/// A formula that depends on labels.
struct MixUp {
  std::string id;
  std::string title;
  std::string remark;
  std::string formula;
  std::string mathml;
  std::string written_for;  ///< The convention in which it holds.
  std::vector<MixUpCell> cells;
};

/// What the report's chapter on conventions tells, apart from its figures and the accuracy.
struct ConventionGuide {
  std::vector<StatedConvention> conventions;
  std::vector<WorkedLattice> lattices;
  std::vector<MixUp> mix_ups;
};

}  // namespace ellcheck
