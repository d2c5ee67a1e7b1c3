#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "checks/model/claim.hpp"

namespace ellcheck {

/// What a convention says in some cases, in the terms of docs/conventions.md.
struct StatedRule {
  std::string cases;  ///< "(+,-), g2 >= 0"
  std::string roots;  ///< "r, c+, c-". This and the next two are empty where it has no rule.
  std::string half_periods;
  std::string basis;
};

struct StatedConvention {
  std::string name;
  std::string source;
  std::string evidence;
  std::vector<StatedRule> rules;
};

/// A root or a half-period. Both parts are NaN if the convention leaves it open.
struct WorkedLabel {
  double re = 0;
  double im = 0;
  std::string symbol;  ///< "c+" or "(W-iH)/2"
  /// The place in WorkedLattice::roots of the root, or of wp there.
  std::optional<std::uint32_t> root;
};

/// One lattice in the conventions that label it alike.
struct WorkedLabels {
  std::vector<std::string> conventions;
  std::vector<WorkedLabel> roots;  ///< Three, or none where those conventions have no rule.
  std::vector<WorkedLabel> half_periods;
  std::string replay;
};

struct WorkedLattice {
  std::string lattice_case;  ///< "(+,-), g2 > 0"
  std::string shape;         ///< "rhombic"
  double g2 = 0;
  double g3 = 0;
  double delta = 0;
  double real_half_period = 0;       ///< W
  double imaginary_half_period = 0;  ///< H
  std::vector<WorkedLabel> roots;
  std::vector<WorkedLabels> labels;
};

/// A formula on the lattices of one case, when it is fed one convention's numbers.
struct MixUpCell {
  std::string lattice_case;
  std::string convention;
  FormulaVerdict verdict = FormulaVerdict::undecided;
  double error = 0;  ///< The difference of the sides, over the size of the greater.
  std::optional<Counterexample> counterexample;
  std::string translation;  ///< The formula in this convention's labels; empty if there is none.
  std::string note;         ///< Why something is missing.
  std::string command;      ///< Prints the translation.
};

/// A formula that depends on labels.
struct MixUp {
  std::string id;
  std::string title;
  std::string remark;
  FormulaResult formula;    ///< Its text and MathML.
  std::string written_for;  ///< The convention in which it holds.
  std::vector<MixUpCell> cells;
  std::uint32_t job = 0;  ///< As in Cell.
};

/// What the report's chapter on conventions tells, apart from the accuracy. Only a report has it.
struct ConventionGuide {
  std::vector<StatedConvention> conventions;
  std::vector<WorkedLattice> lattices;
};

}  // namespace ellcheck
