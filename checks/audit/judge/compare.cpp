#include "checks/audit/judge/compare.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace ellcheck::audit {
namespace {

constexpr Bits least_precision = 128;
constexpr Bits greatest_precision = 4096;
/// Tells sn(100, 1) from 1, which no sum in the formula hints at.
constexpr Bits close_precision = 1024;
/// Sides are equal if they are within 2^10 errors, and those are below 2^-90 of them: 24 digits.
constexpr long slack_bits = 10;
constexpr long agreement_bits = 90;
/// The least term of a formula must show with this many bits.
constexpr Bits visible_bits = 64;

Bits next_precision(Bits precision) {
  const Bits raised = precision < 512 ? precision + 96 : 2 * precision;
  return precision < greatest_precision ? std::min(raised, greatest_precision) : raised;
}

/// The two sides at one precision.
struct Sides {
  Approximation left;
  Approximation right;
  Remarks remarks;
  Approximation gap = left - right;

  [[nodiscard]] bool are_finite() const { return left.is_finite() && right.is_finite(); }
  [[nodiscard]] Real size() const { return std::max(size_of(left.mid), size_of(right.mid)); }
  [[nodiscard]] bool are_apart() const { return size_of(gap.mid) > ldexp(gap.error, slack_bits); }
  [[nodiscard]] Approximation::Kind worst() const { return std::max(left.kind, right.kind); }
};

std::string side_text(const Approximation& side, int digits) {
  return side.kind == Approximation::Kind::pole ? "inf" : to_text(side.mid, digits);
}

Comparison difference(const Sides& sides) {
  long digits = 12;
  if (sides.are_finite() && !sides.gap.mid.is_zero()) {
    digits = std::max(digits,
                      (sides.size().exponent() - size_of(sides.gap.mid).exponent()) * 3 / 10 + 5);
  }
  const auto shown = static_cast<int>(digits);
  return {.kind = Comparison::Kind::differs,
          .left = side_text(sides.left, shown),
          .right = side_text(sides.right, shown),
          .at_pole = !sides.are_finite(),
          .are_equal = sides.are_finite() && !sides.are_apart()};
}

Comparison open_question(Comparison::Kind kind, std::string reason) {
  return {.kind = kind, .reason = std::move(reason)};
}

/// Whether infinities are the same, part by part. A pole is any infinity.
bool same_infinity(const Sides& sides) {
  if (sides.worst() == Approximation::Kind::pole) return true;
  const auto same = [&](const Real& a, const Real& b) {
    if (a.is_inf() || b.is_inf()) return a == b;
    return abs(a - b) <= ldexp(sides.left.error + sides.right.error, slack_bits);
  };
  return same(sides.left.mid.re, sides.right.mid.re) && same(sides.left.mid.im, sides.right.mid.im);
}

/// For sides that stay without a finite value as the precision rises.
Comparison compare_singular(const Sides& sides, const std::string& sign, const Model& model) {
  const bool names_infinity = model.names_infinity;
  using enum Comparison::Kind;
  const bool one_finite = sides.left.is_finite() || sides.right.is_finite();
  const bool comparable = sides.worst() <= Approximation::Kind::pole;
  const auto verdict = [&](bool holds) { return holds ? Comparison{agrees} : difference(sides); };
  const bool equation = sign == "=" || sign == "!=";
  if (comparable && equation && !one_finite && names_infinity)
    return verdict(same_infinity(sides) == (sign == "="));
  if (!sides.remarks.infinite_constant.empty() && !(comparable && names_infinity)) {
    return open_question(inapplicable,
                         fmt::format("{} is infinite", sides.remarks.infinite_constant));
  }
  if (sides.worst() == Approximation::Kind::unknown) {
    if (sides.remarks.lacks_convergence)
      return open_question(undecided,
                           "the convergence of a series or a limit could not be established");
    if (!model.is_costly) return open_question(undecided, "a side could not be evaluated");
    return {.reason = "an integral or a motion does not converge; look for a pole on its path",
            .diverges = true};
  }
  if (!comparable || !one_finite) return open_question(valueless, "a side has no finite value");
  if (equation) return verdict(sign == "!=");
  if (sides.worst() == Approximation::Kind::pole)
    return open_question(valueless, "a side has a pole");
  return verdict(sides.gap.mid.is_real() && (sides.gap.mid.re < 0) == (sign[0] == '<'));
}

/// Whether finite sides that are apart, or else equal, meet the sign.
bool meets(const Sides& sides, const std::string& sign) {
  if (sign == "=" || sign == "!=") return sides.are_apart() == (sign == "!=");
  if (!sides.left.mid.is_real() || !sides.right.mid.is_real()) return false;
  return sides.are_apart() ? (sides.gap.mid.re < 0) == (sign[0] == '<') : sign.size() == 2;
}

bool are_equal(const Sides& sides, const std::optional<Sides>& before) {
  const Real& error = sides.gap.error;
  if (!sides.size().is_zero() || error.is_zero())
    return error <= ldexp(sides.size(), -agreement_bits);
  // Two zeros have no scale. They count if what is left of them is small, and shrinks as noise
  // does.
  return before && before->are_finite() && ldexp(error, agreement_bits) < 1 &&
         ldexp(error, 20) < before->gap.error;
}

bool repeats(const Sides& sides, const std::optional<Sides>& before) {
  if (!before || !before->are_finite() || before->are_apart() != sides.are_apart()) return false;
  return !sides.are_apart() ||
         size_of(sides.gap.mid - before->gap.mid) * 16 < size_of(sides.gap.mid);
}

}  // namespace

Comparer::Comparer(const Model& model, Calculator& calculator)
    : model_{&model}, calculator_{&calculator}, history_(model.relations.size()) {}

Comparison Comparer::compare(const Site& site, Care care) {
  Comparison worst{Comparison::Kind::agrees};
  double margin = 1;
  for (const Relation& relation : model_->relations) {
    Comparison one;
    try {
      one = compare(relation, site, care);
    } catch (const OutOfWork&) {
      one = open_question(Comparison::Kind::undecided, "it needs more work than is allowed");
    }
    margin = std::min(margin, one.margin);
    if (one.kind > worst.kind) worst = std::move(one);
    if (worst.kind == Comparison::Kind::differs) break;
  }
  worst.margin = margin;
  return worst;
}

Comparison Comparer::compare(const Relation& relation, const Site& site, Care care) {
  const std::string& sign = relation.sign;
  const bool strict = sign == "<" || sign == ">" || sign == "!=";
  const bool thorough = care == Care::confirm && !model_->is_costly;
  PrecisionHistory& history =
      history_[static_cast<std::size_t>(&relation - model_->relations.data())];
  Bits& sufficient = history.sufficient;
  // Equal sides get a close look until one bears them out, and wherever they would break the sign.
  const bool looks_closely = strict ? thorough : !model_->is_costly && !history.was_close;
  std::optional<Sides> before;
  int singular_rounds = 0;
  for (Bits precision = std::clamp<Bits>(sufficient, least_precision, 320);
       precision <= greatest_precision; precision = next_precision(precision)) {
    Evaluation evaluation{*model_, *calculator_, site, precision};
    const Approximation left = evaluation.value(*relation.left);
    const Approximation right = evaluation.value(*relation.right);
    const Sides sides{left, right, evaluation.remarks()};
    const auto skip_to = [&](Bits wanted) {
      while (next_precision(precision) < wanted) precision = next_precision(precision);
    };
    // Past the greatest precision, a difference can still be seen without the least term.
    const Bits needed = std::max(sides.left.depth, sides.right.depth) + visible_bits;
    if (needed > precision && needed < greatest_precision / 2) {
      skip_to(needed);
      continue;
    }
    if (!sides.are_finite()) {
      const bool unknown = sides.worst() == Approximation::Kind::unknown;
      const int rounds = care == Care::first_difference ? 1 : !unknown ? 2 : thorough ? 5 : 1;
      if (++singular_rounds >= rounds) return compare_singular(sides, sign, *model_);
    } else if (sides.are_apart()) {
      const bool repeated = repeats(sides, before);
      if (!meets(sides, sign) && (care == Care::first_difference || repeated))
        return difference(sides);
      if (meets(sides, sign) && (repeated || size_of(sides.gap.mid) > ldexp(sides.gap.error, 40))) {
        return {.kind = Comparison::Kind::agrees,
                .margin = (size_of(sides.gap.mid) / (sides.size() + 1)).to_double()};
      }
    } else if (needed <= precision && are_equal(sides, before)) {
      sufficient = std::min(sufficient == 0 ? precision : sufficient,
                            sides.size().is_zero() ? least_precision : precision);
      if (looks_closely && precision < close_precision) {
        skip_to(close_precision);
      } else {
        history.was_close = true;
        return meets(sides, sign) ? Comparison{Comparison::Kind::agrees} : difference(sides);
      }
    } else if (sides.remarks.has_slow_series) {
      return open_question(Comparison::Kind::agrees_roughly, "a series converges too slowly");
    } else if (model_->is_costly && before && before->are_finite() &&
               ldexp(sides.gap.error, 8) > before->gap.error) {
      return open_question(
          Comparison::Kind::undecided,
          "more precision does not lower the error; split an integral at its kinks");
    }
    before = sides;
  }
  return open_question(Comparison::Kind::undecided,
                       fmt::format("{} bits do not settle it", greatest_precision));
}

}  // namespace ellcheck::audit
