#pragma once

#include <span>
#include <string>
#include <vector>

#include "checks/catalogue/labels.hpp"
#include "checks/lattices/conventions/program_answers.hpp"

namespace ellcheck::conventions {

/// Which convention a program follows.
struct Identification {
  /// For each convention, the reading of it that fits best.
  std::vector<Reading> readings;
  /// The place among them of the one that the program is held to: the one that it states, or else
  /// the one that fits the most lattices.
  std::size_t held_to = 0;
  /// What to tell the user, in sentences with distinct beginnings.
  std::vector<std::string> remarks;
};

[[nodiscard]] Identification identify_convention(std::span<const AnswerRow> rows,
                                                 const AskedLabels& asked,
                                                 const Conventions& tried);

/// "roots", "half-periods" or "eta values".
[[nodiscard]] std::string plural_of(LabelKind kind);

}  // namespace ellcheck::conventions
