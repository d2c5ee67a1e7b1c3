#pragma once

#include "checks/lattices/learn/record.hpp"

// From what the labels mean to a rule.
namespace ellcheck::learning {

/// What the values that a source calls half-periods are.
struct PeriodSense {
  bool are_full = false;
  bool are_a_basis = false;  ///< Two, which it does not tie to the roots.
};

/// Whether each half-period that was given is a full one. False if none was given.
[[nodiscard]] bool has_only_full_periods(std::span<const KindRecord> records);

/// The labels that the source gave, without those that follow from them. Throws InputError if they
/// contradict each other.
[[nodiscard]] LabelRule given_rule(const KindRecord& record, PeriodSense sense);

/// For Delta = 0: the limit of the neighbour's rule if the record agrees with it, and else an order
/// of the roots alone.
[[nodiscard]] std::optional<LabelRule> degenerate_rule(const KindRecord& record,
                                                       const KindRecord& neighbour,
                                                       const std::optional<LabelRule>& limit);

}  // namespace ellcheck::learning
