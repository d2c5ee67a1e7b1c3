#include "checks/audit/judge/compare.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace ellcheck::audit {
namespace {

constexpr Bits least_precision = 128;
constexpr Bits greatest_precision = 4096;
/// Tells sn(100, 1) from 1, which no sum in the formula hints at.
constexpr Bits close_precision = 1024;
constexpr Bits precision_step = 96;
/// The errors of equal sides are below 2^-90 of them. With the slack, that is 24 digits.
constexpr long agreement_bits = 90;
/// The least term of a formula must show with this many bits.
constexpr Bits visible_bits = 64;

Bits next_precision(Bits precision) {
  const Bits raised = precision < 512 ? precision + precision_step : 2 * precision;
  return precision < greatest_precision ? std::min(raised, greatest_precision) : raised;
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

/// theta3(0, exp(-1/1000)) exceeds sqrt(1000 pi) by 1e-4284, and no term of the formula shows it.
/// So a strict inequality between such constants cannot be refuted by their seeming equal.
bool may_hide_a_difference(const Model& model) {
  bool has_waves = model.is_costly;
  for_each_term(model, [&](const Term& term) {
    has_waves = has_waves || (term.builtin != nullptr && term.builtin->is_periodic);
  });
  return has_waves && model.variables.empty();
}

template <class T>
void keep_least(std::optional<T>& least, const std::optional<T>& other) {
  if (other && (!least || *other < *least)) least = other;
}

}  // namespace

Comparer::Comparer(const Model& model, Calculator& calculator, double spare_work)
    : model_{&model},
      calculator_{&calculator},
      spare_work_{spare_work / static_cast<double>(model.relations.size())},
      history_(model.relations.size()) {}

Comparison Comparer::compare(const Site& site, Care care) {
  Comparison worst{Comparison::Kind::agrees};
  Comparison all;
  for (const Relation& relation : model_->relations) {
    Comparison one;
    try {
      const Bits first = std::clamp<Bits>(history_of(relation).sufficient, least_precision, 320);
      one = settle(relation, site, care, first, std::nullopt);
    } catch (const OutOfWork&) {
      one = open_question(Comparison::Kind::undecided, "it needs more work than is allowed");
    }
    if (one.kind == Comparison::Kind::differs) return one;
    keep_least(all.margin, one.margin);
    keep_least(all.digits, one.digits);
    keep_least(all.remarks.clearance, one.remarks.clearance);
    if (one.margin && one.margin == all.margin) all.is_strict = one.is_strict;
    all.gaps.push_back(one.gaps.empty() ? Real{} : one.gaps[0]);
    if (one.kind > worst.kind) worst = std::move(one);
  }
  worst.margin = all.margin;
  worst.is_strict = all.is_strict;
  worst.digits = all.digits;
  worst.remarks.clearance = all.remarks.clearance;
  worst.gaps = std::move(all.gaps);
  return worst;
}

Comparer::PrecisionHistory& Comparer::history_of(const Relation& relation) {
  return history_[static_cast<std::size_t>(&relation - model_->relations.data())];
}

Comparer::Look Comparer::look(const Relation& relation, const Site& site, Bits precision) {
  const double start = calculator_->work();
  Evaluation evaluation{*model_, *calculator_, site, precision};
  const Approximation left = evaluation.value(*relation.left);
  const Approximation right = evaluation.value(*relation.right);
  return {{left, right, evaluation.remarks()}, precision, calculator_->work() - start};
}

Comparison Comparer::settle(const Relation& relation, const Site& site, Care care, Bits precision,
                            std::optional<Sides> before) {
  const std::string& sign = relation.sign;
  const Bits last_precision = std::max(precision, greatest_precision);
  int singular_rounds = 0;
  for (; precision <= last_precision; precision = next_precision(precision)) {
    const Look seen = look(relation, site, precision);
    const Sides& sides = seen.sides;
    // Past the greatest precision, a difference can still be seen without the least term.
    const Bits needed = std::max(sides.left.depth, sides.right.depth) + visible_bits;
    if (needed > precision && needed < greatest_precision / 2) {
      while (next_precision(precision) < needed) precision = next_precision(precision);
      continue;
    }
    if (!sides.are_finite()) {
      const bool unknown = sides.worst() == Approximation::Kind::unknown;
      const bool may_settle =
          !model_->is_costly && (care == Care::confirm || sides.remarks.lacks_convergence);
      const int rounds = unknown ? (may_settle ? 5 : 1) : care == Care::confirm ? 2 : 1;
      if (++singular_rounds >= rounds || precision == last_precision)
        return compare_singular(sides, sign, *model_);
    } else if (sides.are_apart()) {
      const bool is_clear = sides.meet(sign) ? size_of(sides.gap.mid) > ldexp(sides.gap.error, 40)
                                             : care == Care::first_difference;
      if (is_clear || repeats(sides, before)) return compare_finite(sides, sign);
    } else if (needed <= precision && are_equal(sides, before)) {
      Bits& sufficient = history_of(relation).sufficient;
      sufficient = std::min(sufficient == 0 ? precision : sufficient,
                            sides.size().is_zero() ? least_precision : precision);
      return compare_closely(relation, site, care, seen);
    } else {
      const bool is_stuck = model_->is_costly && before && before->are_finite() &&
                            ldexp(sides.gap.error, 8) > before->gap.error;
      // More precision brings more terms, which a constant can afford.
      if (sides.remarks.has_slow_series && (is_stuck || !model_->variables.empty())) {
        return {.kind = Comparison::Kind::agrees_roughly,
                .reason = "a series converges too slowly",
                .digits = sides.common_digits()};
      }
      if (is_stuck) {
        return open_question(
            Comparison::Kind::undecided,
            "more precision does not lower the error; split an integral at its kinks");
      }
    }
    before = sides;
  }
  return open_question(Comparison::Kind::undecided,
                       fmt::format("{} bits do not settle it", greatest_precision));
}

std::optional<Bits> Comparer::affordable_precision(const Look& last, double work) const {
  // A quadrature or a series needs more terms as well as longer ones.
  const double power = model_->is_costly || model_->is_asymptotic ? 2.6 : 1.6;
  const double factor = std::min(model_->is_costly ? 1.75 : 2.5,
                                 std::pow(std::max(work, 0.0) / (last.work + 1), 1 / power));
  const auto precision = static_cast<Bits>(static_cast<double>(last.precision) * factor) / 32 * 32;
  if (precision < last.precision + last.precision / 4) return std::nullopt;
  return std::min(precision, greatest_precision);
}

Comparison Comparer::compare_closely(const Relation& relation, const Site& site, Care care,
                                     Look last) {
  // Equal sides get a close look until one bears them out, and wherever they would break the sign.
  const bool strict = is_strict(relation.sign);
  bool& was_close = history_of(relation).was_close;
  if (strict ? care != Care::confirm : was_close) return compare_finite(last.sides, relation.sign);
  const bool is_constant = model_->variables.empty();
  const Bits goal =
      strict || is_constant || model_->is_asymptotic ? greatest_precision : close_precision;
  // These digits are looked at whatever they cost.
  const Bits assured = model_->is_costly ? 0 : strict || is_constant ? goal : close_precision;
  const double deadline = calculator_->deadline();
  const double end = std::min(deadline, calculator_->work() + spare_work_);
  Sides best = last.sides;
  while (last.precision < goal) {
    const bool is_assured = last.precision < std::min(assured, close_precision) ||
                            (last.precision < assured && !model_->is_asymptotic);
    const std::optional<Bits> precision =
        is_assured ? std::min(assured, last.precision < close_precision ? close_precision : goal)
                   : affordable_precision(last, end - calculator_->work());
    if (!precision) break;
    calculator_->set_deadline(is_assured ? deadline : end);
    std::optional<Look> closer;
    try {
      closer = look(relation, site, *precision);
    } catch (const OutOfWork&) {
      // The digits so far stand, and are stated.
    }
    calculator_->set_deadline(deadline);
    if (!closer) break;
    last = *std::move(closer);
    const Sides& sides = last.sides;
    if (sides.remarks.lacks_order || (sides.are_finite() && sides.are_apart()))
      return settle(relation, site, care, last.precision + precision_step, sides);
    if (!sides.are_finite() || sides.gap.error > ldexp(best.gap.error, -8)) break;
    best = sides;
  }
  was_close = true;
  const std::optional<int> digits = best.common_digits();
  if (strict && digits && may_hide_a_difference(*model_)) {
    return open_question(Comparison::Kind::undecided,
                         fmt::format("it is false unless the sides differ beyond the {} digits in "
                                     "which they agree",
                                     *digits));
  }
  return compare_finite(best, relation.sign);
}

}  // namespace ellcheck::audit
