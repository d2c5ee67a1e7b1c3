// An infinite series is judged by its terms far out as well as by its first ones, so that one which
// only starts like a convergent series gets no value.

#include "checks/formula/evaluation/series.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "checks/formula/evaluation/elementary.hpp"

namespace ellcheck::audit {
namespace {

constexpr long first_terms = 48;  ///< Added before the far ones are asked how the series behaves.
constexpr long terms_of_a_bit = 12;  ///< Of the precision: 1536 terms at 128 bits.
constexpr long farthest_term = 1L << 16;
constexpr long negligible_in_a_row = 8;

SeriesValue no_sum() { return {Approximation::without_value(Approximation::Kind::unknown)}; }

/// The terms with the indices from, from + step, ... They are counted from 0.
class Series {
 public:
  Series(const UnaryFunction& term, Approximation from, double step, Bits precision)
      : term_{term}, from_{std::move(from)}, step_{step}, precision_{precision} {}

  SeriesValue sum() {
    SeriesValue result = value();
    if (result.value.kind == Approximation::Kind::unknown && grows_exponentially())
      result.divergence = Divergence::certain;
    return result;
  }

 private:
  SeriesValue value() {
    long negligible = 0;
    while (count() < terms_of_a_bit * precision_) {
      if (!add_term()) return {worst_of({&terms_.back(), 1})};
      negligible = size_of(terms_.back().mid) <= tolerance() ? negligible + 1 : 0;
      if (negligible >= (norm_.is_zero() ? first_terms : negligible_in_a_row)) {
        return stays_negligible() ? SeriesValue{partial_sum(tolerance() * 16)} : no_sum();
      }
      if (count() != first_terms) continue;
      const std::optional<double> power = power_of_decay();
      if (!power) continue;
      const bool alternates = size_of(at(farthest_term).mid + at(farthest_term + 1).mid) * 64 <
                              size_of(at(farthest_term).mid);
      if (*power < (alternates ? 0.01 : 1.01)) {
        const bool is_clear = *power < (alternates ? 0.001 : 1.001);
        return {no_sum().value, false, is_clear ? Divergence::apparent : Divergence::unseen};
      }
      if (const auto value = accelerated(alternates)) return {*value};
    }
    const std::optional<Real> rest = bound_on_the_rest();
    return rest ? SeriesValue{partial_sum(*rest), true} : no_sum();
  }

  [[nodiscard]] long count() const { return static_cast<long>(terms_.size()); }
  [[nodiscard]] Real tolerance() const { return ldexp(norm_, 16 - precision_); }

  [[nodiscard]] Approximation at(long index) const {
    return term_(from_ + Approximation::exact(step_ * static_cast<double>(index), precision_));
  }

  /// Of neighbouring terms, since one of them may be near a zero. None if one has no value.
  [[nodiscard]] std::optional<Real> size_near(long index) const {
    Real size;
    for (const long neighbour : {index, index + 1, index + 2}) {
      const Approximation term = at(neighbour);
      if (!term.is_finite()) return std::nullopt;
      size = std::max(size, size_of(term.mid));
    }
    return size;
  }

  bool add_term() {
    terms_.push_back(at(count()));
    norm_ += size_of(terms_.back().mid);
    return terms_.back().is_finite();
  }

  [[nodiscard]] Approximation partial_sum(const Real& rest) const {
    Approximation total{Real::zero(precision_), rest + ldexp(norm_, 11 - precision_)};
    for (const Approximation& term : terms_) {
      total.mid += term.mid;
      total.error += term.error;
    }
    total.depth = terms_[0].depth;
    return without_noise(std::move(total));
  }

  /// Far terms that overflow or underflow on their way tell nothing.
  [[nodiscard]] bool stays_negligible() const {
    for (long index = 4 * count(); index <= farthest_term; index *= 8) {
      const Approximation term = at(index);
      if (!term.is_finite()) break;
      if (size_of(term.mid) > tolerance()) return false;
    }
    return true;
  }

  /// The s for which far terms have the size of index^-s, if there is one.
  [[nodiscard]] std::optional<double> power_of_decay() const {
    std::array<double, 3> logarithms{};
    for (std::size_t i = 0; i < logarithms.size(); ++i) {
      const Approximation term = at(farthest_term >> (2 * (2 - i)));
      if (!term.is_finite() || term.is_zero()) return std::nullopt;
      logarithms.at(i) = log(abs(term.mid)).to_double() / std::log(4.0);
    }
    const double nearer = logarithms[0] - logarithms[1];
    const double farther = logarithms[1] - logarithms[2];
    const bool grows = farther < -1;
    const bool steady = std::abs(farther - nearer) < 0.005 * (1 + std::abs(farther));
    return grows || steady ? std::optional{farther} : std::nullopt;
  }

  /// If terms have the size n^s r^n, the second differences of their logarithms at n, 4n, 16n, ...
  /// are free of s, have the sign of log r, and quadruple.
  [[nodiscard]] bool grows_exponentially() const {
    std::vector<double> rises;
    std::optional<Real> before;
    for (long index = 4; index <= farthest_term; index *= 4) {
      const std::optional<Real> size = size_near(index);
      if (!size || size->is_zero()) break;
      if (before) rises.push_back(log(*size / *before).to_double());
      before = size;
    }
    if (rises.size() < 3) return false;
    const double bend = rises.back() - rises.end()[-2];
    const double earlier_bend = rises.end()[-2] - rises.end()[-3];
    return (rises.back() > 20 && bend > rises.back() / 2) ||
           (bend > 0.01 && std::abs(bend - 4 * earlier_bend) < bend / 4);
  }

  /// Levin's u-transformation of the partial sums from `start` on (DLMF 3.9.13).
  [[nodiscard]] Approximation levin(long start, long order) const {
    const Bits wide = 2 * precision_;
    Complex partial{Real::zero(wide)};
    Complex numerator = partial;
    Complex denominator = partial;
    Real binomial{1, wide};
    Real errors;
    Real weighted_errors;
    for (long j = 0; j <= start + order; ++j) {
      partial += terms_[j].mid;
      errors += terms_[j].error + ldexp(size_of(terms_[j].mid), -precision_);
      if (j < start) continue;
      const Real place{static_cast<double>(j + 1), wide};
      const Complex weight =
          Complex{binomial * pow(place, Real{static_cast<double>(order - 2), 53})} / terms_[j].mid;
      numerator += weight * partial;
      denominator += weight;
      weighted_errors += size_of(weight) * errors;
      binomial =
          binomial * static_cast<double>(j - start - order) / static_cast<double>(j - start + 1);
    }
    Approximation value = Approximation::rounded({numerator / denominator, precision_});
    value.error += weighted_errors / size_of(denominator);
    return value;
  }

  /// The transformation cancels some 2 bits a term unless signs alternate, and the more the later
  /// it starts.
  std::optional<Approximation> accelerated(bool alternates) {
    const long start = alternates ? first_terms : 4;
    const long order = std::min<long>(precision_ / (alternates ? 4 : 6), 200);
    while (count() <= start + order) {
      if (!add_term()) return std::nullopt;
    }
    Approximation value = levin(start, order);
    const Approximation coarser = levin(start, order - 3);
    if (!value.is_finite() || !coarser.is_finite()) return std::nullopt;
    value.error += size_of(value.mid - coarser.mid);
    value.depth = terms_[0].depth;
    return value.error < ldexp(norm_, -20) ? std::optional{without_noise(value)} : std::nullopt;
  }

  /// Cauchy's condensation: stretches of doubling length, each bounded by its first terms.
  [[nodiscard]] std::optional<Real> bound_on_the_rest() const {
    Real bound;
    Real last;
    bool shrinks = false;
    for (long index = count(); index <= farthest_term; index *= 2) {
      const std::optional<Real> size = size_near(index);
      if (!size) return std::nullopt;
      const Real stretch = *size * static_cast<double>(index);
      shrinks = stretch * 2 <= last;
      bound += last = stretch;
    }
    return shrinks ? std::optional{bound + last} : std::nullopt;
  }

  const UnaryFunction& term_;
  Approximation from_;
  double step_;
  Bits precision_;
  std::vector<Approximation> terms_;
  Real norm_;  ///< The sum of their sizes.
};

/// A whole number without its error, or a real infinity; else without a value.
Approximation as_end(const Approximation& end) {
  if (end.kind > Approximation::Kind::infinite) return worst_of({&end, 1});
  const Approximation whole{round(end.mid.re), {}, end.kind};
  const bool fits = end.mid.is_real() && (!end.is_finite() || (end - whole).is_zero());
  return fits ? whole : Approximation::without_value(Approximation::Kind::undefined);
}

template <class Operation>
SeriesValue fold_terms(const UnaryFunction& term, const Approximation& from,
                       const Approximation& to, Approximation total, Operation operation) {
  const Approximation one = Approximation::exact(1, total.precision());
  for (Approximation index = from; index.mid.re <= to.mid.re && total.is_finite();
       index = index + one) {
    total = operation(total, term(index));
  }
  return {total};
}

}  // namespace

SeriesValue sum_of_terms(const UnaryFunction& term, const Approximation& from,
                         const Approximation& to, Bits precision) {
  const std::array ends{as_end(from), as_end(to)};
  const auto& [first, last] = ends;
  if (std::max(first.kind, last.kind) > Approximation::Kind::infinite) return {worst_of(ends)};
  const Approximation zero = Approximation::exact(0, precision);
  if (first.mid.re > last.mid.re) return {zero};
  if (first.is_finite() && last.is_finite())
    return fold_terms(term, first, last, zero, std::plus{});
  if (first.is_finite()) return Series{term, first, 1, precision}.sum();
  if (last.is_finite()) return Series{term, last, -1, precision}.sum();
  if (first.mid.re == last.mid.re) return no_sum();
  const SeriesValue up = Series{term, zero, 1, precision}.sum();
  const SeriesValue down = Series{term, Approximation::exact(-1, precision), -1, precision}.sum();
  return {up.value + down.value, up.is_slow || down.is_slow,
          std::max(up.divergence, down.divergence)};
}

SeriesValue product_of_terms(const UnaryFunction& factor, const Approximation& from,
                             const Approximation& to, Bits precision) {
  const Approximation first = as_end(from);
  const Approximation last = as_end(to);
  if (first.is_finite() && last.is_finite())
    return fold_terms(factor, first, last, Approximation::exact(1, precision), std::multiplies{});
  SeriesValue logarithm = sum_of_terms(
      [&](const Approximation& index) { return log_of(factor(index)); }, from, to, precision);
  logarithm.value = exp_of(logarithm.value);
  return logarithm;
}

}  // namespace ellcheck::audit
