#pragma once

#include <cstddef>
#include <optional>
#include <reference/lattice.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "checks/candidates/plan.hpp"

namespace ellcheck::conventions {

/// What a program gave for one lattice.
struct Answer {
  Point point;                 ///< g2 and g3.
  std::vector<Reply> replies;  ///< One for each label that was asked for.
  /// One for each convention that is tried; empty where the source has no rule.
  std::vector<std::optional<reference::Labelling>> truths;
};

/// The answers for one family of lattices: a row of the tables.
struct AnswerRow {
  std::string name;
  std::string description;
  /// The lattices are moderate and have Delta != 0, so any sound program labels them as it means
  /// to.
  bool shows_convention = false;
  std::vector<Answer> answers;
  std::size_t unclaimed = 0;
};

/// Asks the program for its labels in each of the nine cases, and for each hard kind of lattice.
[[nodiscard]] std::vector<AnswerRow> ask_for_labels(const Candidate& program, const Plan& plan,
                                                    const Conventions& tried);

/// A way to understand a program's labels.
struct Reading {
  const Convention* convention = nullptr;
  std::size_t place = 0;  ///< Of the convention, among those that are tried.
  /// The two half-periods are halves of the basis that the source prints, in that order.
  bool own_basis = false;
  bool full_periods = false;  ///< A mistake: the half-periods and eta values are doubled.
};

/// The value that a label should have, and the size that its error is measured against.
struct Expected {
  reference::Value value;  ///< Undecided if the convention leaves it open.
  /// The largest finite one of the three of its kind. A root can be 0, and then has no useful ulp.
  reference::Real scale;
};

[[nodiscard]] Expected expected_label(const reference::Labelling& truth, const Function& label,
                                      const Reading& reading);

/// Whether the reply is a number, finite or not.
[[nodiscard]] bool has_value(const Reply& reply);

/// Whether a value has three right digits, which tells any two labellings of a moderate lattice
/// apart.
[[nodiscard]] bool is_close(const reference::Complex& value, const Expected& expected);

}  // namespace ellcheck::conventions
