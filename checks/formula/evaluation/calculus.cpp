#include "checks/formula/evaluation/calculus.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <optional>

namespace ellcheck::audit {
namespace {

Approximation central_difference(const UnaryFunction& f, const Approximation& x, int order,
                                 const Approximation& step) {
  const Bits precision = step.precision();
  Approximation sum = Approximation::exact(0, precision);
  double binomial = 1;
  for (int k = 0; k <= order; ++k) {
    sum = sum + Approximation::exact(binomial, precision) *
                    f(x + Approximation::exact(order / 2.0 - k, precision) * step);
    binomial = -binomial * (order - k) / (k + 1);
  }
  for (int k = 0; k < order; ++k) sum = sum / step;
  return sum;
}

/// The tanh-sinh rule (Takahasi and Mori, 1974) takes steps in t from 2^-2 down to 2^-finest_level.
constexpr int finest_level = 7;

/// At t = index / 2^finest_level, for the interval from 0 to 1.
struct Abscissa {
  Approximation gap;  ///< To the nearer end.
  Approximation weight;
};

const Abscissa& abscissa(long index, Bits precision) {
  thread_local std::map<std::pair<long, Bits>, Abscissa> known;
  const auto [entry, fresh] = known.try_emplace({index, precision});
  if (fresh) {
    const Bits wide = precision + 16;
    const Real t = ldexp(Real{static_cast<double>(index), wide}, -finest_level);
    const Real gap = 1 / (1 + exp(Real::pi(wide) * sinh(t)));
    const Real weight = Real::pi(wide) * cosh(t) * gap * (1 - gap);
    entry->second = {Approximation::rounded(Real{gap, precision}),
                     Approximation::rounded(Real{weight, precision})};
  }
  return entry->second;
}

/// The terms of the rule, summed over ever finer levels. `from` is finite.
class TanhSinh {
 public:
  TanhSinh(const UnaryFunction& f, const Approximation& from, const Approximation& to,
           Bits precision)
      : f_{f}, from_{from}, to_{to}, precision_{precision}, goal_{precision / 2 + 40} {
    const auto direction = [&](const Real& part) {
      return Real{part.is_inf() ? part.sign() : 0.0, precision};
    };
    length_ =
        to.is_finite() ? to - from : Approximation{{direction(to.mid.re), direction(to.mid.im)}};
  }

  [[nodiscard]] Approximation splitting_point() const {
    return from_ + length_ * Approximation::exact(to_.is_finite() ? 0.5 : 4, precision_);
  }

  /// None if the interval may be split, and the rule converges too slowly.
  std::optional<Approximation> integral(bool may_split) {
    Approximation middle = term(0, false);
    if (!middle.is_finite()) return worst_of({&middle, 1});
    sum_ = middle;
    norm_ = size_of(middle.mid);
    Complex previous;
    Real previous_change{1, 53};
    for (int level = 2;; ++level) {
      if (!march(level, false) || !march(level, true))
        return Approximation::without_value(Approximation::Kind::unknown);
      Approximation estimate = sum_ * Approximation::exact(std::ldexp(1, -level), precision_);
      estimate.error += tails_[0].size + tails_[1].size;
      estimate.depth = std::max({middle.depth, from_.depth, to_.depth});
      const Real scale = ldexp(norm_, -level) + estimate.error;
      if (scale.is_zero() && level > 4) return estimate;
      const Real change =
          level == 2 || scale.is_zero() ? Real{1, 53} : size_of(estimate.mid - previous) / scale;
      // Each level doubles the digits, once that has been seen to happen.
      const Real power{1.7, 53};
      const bool doubling = change < 0x1p-32 && change < pow(previous_change, power);
      const Real error = (doubling ? pow(change, power) : change) * scale;
      const bool done = level > 3 && (error < ldexp(scale, -goal_) || error < estimate.error);
      if (!done && may_split && (level == finest_level || (level > 4 && change > 0x1p-24)))
        return std::nullopt;
      if (done || level == finest_level) {
        estimate.error += done ? error : (change + previous_change) * scale;
        const bool too_coarse = !norm_.is_zero() && estimate.error > ldexp(scale, -12);
        return too_coarse ? Approximation::without_value(Approximation::Kind::unknown)
                          : without_noise(std::move(estimate));
      }

      previous = estimate.mid;
      previous_change = change;
    }
  }

 private:
  /// The outermost term on one side, which bounds those that are left out.
  struct Tail {
    long index = 0;
    Real size;
  };

  Approximation term(long index, bool far_side) const {
    const Abscissa& node = abscissa(index, precision_);
    const auto at = [&](Approximation x) {
      if (index == 0) x.depth = 0;
      return f_(x) * length_ * node.weight;
    };
    if (to_.is_finite())
      return at(far_side ? to_ - length_ * node.gap : from_ + length_ * node.gap);
    // s = from + u/(1 - u)
    const Approximation other = Approximation::exact(1, precision_) - node.gap;
    const Approximation& rest = far_side ? node.gap : other;
    return at(from_ + length_ * (far_side ? other : node.gap) / rest) / (rest * rest);
  }

  /// Adds the new terms of a level on one side. False if the integrand has no value on the way.
  bool march(int level, bool far_side) {
    const long stride = 1L << (finest_level - level);
    Tail& tail = tails_.at(far_side ? 1 : 0);
    for (long index = stride; index < (9L << finest_level);
         index += level == 2 ? stride : 2 * stride) {
      const Approximation value = term(index, far_side);
      // Near an end, the precision or the range of exponents runs out before the terms do.
      if (!value.is_finite()) {
        const bool has_died_away =
            tail.index >= 1L << finest_level && tail.size < ldexp(norm_, -goal_);
        return index > tail.index && (has_died_away || index > 2L << finest_level);
      }
      const Real size = size_of(value.mid);
      // Not as approximations, whose sum would drop each term that is small beside the error so
      // far.
      sum_.mid += value.mid;
      norm_ += size;
      sum_.error += value.error + ldexp(norm_, -precision_);
      if (index > tail.index) tail = {index, size};
      const long closeness = -abscissa(index, precision_).gap.mid.re.exponent();
      if (closeness > goal_ && size <= ldexp(norm_, -goal_ - level)) {
        // A finer level stops before the outermost term, and leaves out those in between.
        sum_.error += size;
        break;
      }
    }
    return true;
  }

  const UnaryFunction& f_;
  Approximation from_;
  Approximation to_;
  Approximation length_;  ///< Or the direction, towards an infinite end.
  Bits precision_;
  Bits goal_;
  Approximation sum_;
  Real norm_;  ///< The sum of the terms' sizes.
  std::array<Tail, 2> tails_;
};

/// For an interval on which the rule is slow. While only one half is slow, that half has a narrow
/// peak, and is halved again. A pole stays in the last piece, which then has no value.
Approximation integrate_around_peak(const UnaryFunction& f, Approximation from, Approximation to,
                                    Bits precision) {
  constexpr int most_halvings = 16;
  Approximation sum = Approximation::exact(0, precision);
  for (int halving = 0; halving < most_halvings && to.is_finite() && sum.is_finite(); ++halving) {
    const Approximation middle = TanhSinh{f, from, to, precision}.splitting_point();
    const auto first = TanhSinh{f, from, middle, precision}.integral(true);
    const auto second = TanhSinh{f, middle, to, precision}.integral(true);
    if (first && second) return sum + *first + *second;
    if (first) {
      sum = sum + *first;
      from = middle;
    } else if (second) {
      sum = sum + *second;
      to = middle;
    } else {
      break;
    }
  }
  const auto rest = TanhSinh{f, from, to, precision}.integral(false);
  return sum + rest.value_or(Approximation::without_value(Approximation::Kind::unknown));
}

/// A peak or many waves inside the interval slow the rule down, and shorter pieces mend that.
Approximation integrate_in_pieces(const UnaryFunction& f, const Approximation& from,
                                  const Approximation& to, Bits precision, int splits_left) {
  TanhSinh rule{f, from, to, precision};
  if (auto whole = rule.integral(true)) return *std::move(whole);
  if (splits_left == 0) return integrate_around_peak(f, from, to, precision);
  const Approximation middle = rule.splitting_point();
  Approximation first = integrate_in_pieces(f, from, middle, precision, splits_left - 1);
  return first.is_finite() ? first + integrate_in_pieces(f, middle, to, precision, splits_left - 1)
                           : first;
}

}  // namespace

Approximation differentiate(const UnaryFunction& f, const Approximation& x, int order,
                            Bits precision) {
  const Approximation centre = f(x);
  if (!centre.is_finite() || !x.is_finite()) return worst_of(std::array{centre, x});
  const Real step = ldexp(Real{1, precision}, -precision / (order + 2) - 1);
  Approximation slope = central_difference(f, x, order, {step});
  const Approximation coarser = central_difference(f, x, order, {step * 2});
  if (!slope.is_finite() || !coarser.is_finite())
    return Approximation::without_value(Approximation::Kind::unknown);
  const Real change = size_of(coarser.mid - slope.mid);
  // Then the step reaches across a singularity, and the change is no measure of the error.
  if (change > ldexp(size_of(slope.mid) + 1, -10) + ldexp(slope.error + coarser.error, 4))
    return {.kind = Approximation::Kind::unknown, .depth = centre.depth};
  slope.error += change + coarser.error;
  // The step must be far below a tiny x, or the tiny term of one such as 1 - 1e-40.
  const Bits fineness = std::max(x.depth, x.is_zero() ? 0 : -size_of(x.mid).exponent());
  slope.depth = std::max(centre.depth, fineness > 32 ? (order + 2) * fineness : 0);
  return without_noise(std::move(slope));
}

Approximation integrate(const UnaryFunction& f, const Approximation& from, const Approximation& to,
                        Bits precision) {
  if (std::max(from.kind, to.kind) >= Approximation::Kind::pole)
    return worst_of(std::array{from, to});
  if (from.is_finite()) {
    // The ends may differ by their errors, under an integrand as singular as an inverse root.
    const Approximation length = to - from;
    if (length.is_zero()) return {length.mid, sqrt(length.error), length.kind, length.depth};
    return integrate_in_pieces(f, from, to, precision, 5);
  }
  if (to.is_finite()) return -integrate(f, to, from, precision);
  const auto finite_part = [&](const Real& part) {
    return part.is_inf() ? Real::zero(precision) : part;
  };
  const Approximation middle{{finite_part(from.mid.re), finite_part(from.mid.im)}, from.error};
  return integrate(f, from, middle, precision) + integrate(f, middle, to, precision);
}

}  // namespace ellcheck::audit
