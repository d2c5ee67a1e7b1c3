#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "checks/formula/evaluation/evaluation.hpp"

namespace ellcheck::audit {

/// What a formula does at one site.
struct Comparison {
  /// Of several relations, the one that comes last here speaks for the formula.
  enum class Kind {
    agrees,
    agrees_roughly,  ///< As far as a slowly converging series shows.
    inapplicable,    ///< It uses a half-period that is infinite there, say.
    valueless,       ///< A side is 0/0, or both have poles.
    undecided,
    differs,
  };

  Kind kind = Kind::undecided;
  std::string left;  ///< Unless it agrees.
  std::string right;
  std::string reason;        ///< Why it neither agrees nor differs.
  bool at_pole = false;      ///< It differs since just one side is infinite.
  bool are_equal = false;    ///< It differs since the sides of a strict inequality seem equal.
  bool diverges = false;     ///< It is undecided since an integral or a motion does not converge.
  bool is_singular = false;  ///< It is undecided, and the side that was evaluated is singular.
  Remarks remarks;
  std::optional<int> digits;   ///< In which the sides agree. None if they are exactly equal.
  std::optional<Real> margin;  ///< By how much its tightest inequality is met, beside the sides.
  bool is_strict = false;      ///< That inequality.
  /// Left less right for each relation; 0 unless it is a != whose difference is real.
  std::vector<Real> gaps;
};

/// The two sides of a relation at one precision.
struct Sides {
  Approximation left;
  Approximation right;
  Remarks remarks;
  Approximation gap = left - right;

  [[nodiscard]] bool are_finite() const { return left.is_finite() && right.is_finite(); }
  [[nodiscard]] Real size() const { return std::max(size_of(left.mid), size_of(right.mid)); }
  [[nodiscard]] bool are_apart() const;
  [[nodiscard]] Approximation::Kind worst() const { return std::max(left.kind, right.kind); }
  /// How many leading digits are shown to be the same; for two zeros, how many decimal places.
  [[nodiscard]] std::optional<int> common_digits() const;
  /// For finite sides that are apart, or else equal.
  [[nodiscard]] bool meet(const std::string& sign) const;
};

[[nodiscard]] inline bool is_strict(const std::string& sign) {
  return sign == "<" || sign == ">" || sign == "!=";
}

/// For finite sides that the precision has settled.
[[nodiscard]] Comparison compare_finite(const Sides& sides, const std::string& sign);
/// For sides that stay without a finite value as the precision rises.
[[nodiscard]] Comparison compare_singular(const Sides& sides, const std::string& sign,
                                          const Model& model);
[[nodiscard]] inline Comparison open_question(Comparison::Kind kind, std::string reason) {
  return {.kind = kind, .reason = std::move(reason)};
}

}  // namespace ellcheck::audit
