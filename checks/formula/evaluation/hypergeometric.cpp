#include "checks/formula/evaluation/hypergeometric.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>
#include <vector>

namespace ellcheck::audit {
namespace {

constexpr double greatest_gamma_argument = 1e6;
constexpr double longest_product = 4096;
/// Of the parameters of 2F1, and of the bits by which z may approach 1 or infinity.
constexpr double greatest_parameter = 2000;
constexpr int most_taylor_steps = 2000;

bool is_whole(const Complex& x) { return x.is_real() && x.re == round(x.re); }

/// A solution of the hypergeometric equation at one point.
struct Jet {
  Complex z;
  Complex value;
  Complex slope;
};

/// Sums Taylor series, and records the greatest term, which bounds the rounding errors.
class Hypergeometric {
 public:
  Hypergeometric(std::span<const Complex> x, Bits precision)
      : a_{x[0], precision}, b_{x[1], precision}, c_{x[2], precision}, precision_{precision} {}

  [[nodiscard]] Real error() const { return ldexp(greatest_, 16 - precision_); }

  /// DLMF 15.2.1, for |z| <= 1/2 or where it ends.
  Jet near_zero(const Complex& z) {
    Complex term{Real{1, precision_}};
    Jet jet{z, term, Real::zero(precision_)};
    const double turning = 2 * (size_of(a_) + size_of(b_) + size_of(c_)).to_double();
    for (long count = 0; !term.is_zero() && term.is_finite(); ++count) {
      const auto n = static_cast<double>(count);
      if ((a_ + n).is_zero() || (b_ + n).is_zero()) break;
      const Complex derivative = term * (a_ + n) * (b_ + n) / (c_ + n);
      term = derivative * z / (n + 1);
      jet.value += term;
      jet.slope += derivative;
      if (is_negligible(derivative) && n > turning) break;
    }
    return jet;
  }

  /// One step, of at most half the distance to 0 and to 1. The coefficients follow from
  /// z (1 - z) w'' + (c - (a + b + 1) z) w' = a b w (DLMF 15.10.1).
  Jet step(const Jet& from, const Complex& to) {
    const Complex h = to - from.z;
    const Complex scale = h / (from.z * (1 - from.z));
    const Complex drift = c_ - (a_ + b_ + 1) * from.z;
    const Complex bend = 1 - 2 * from.z;
    Complex older = from.value;
    Complex newer = from.slope * h;
    Jet jet{to, older + newer, newer};
    for (long count = 0; newer.is_finite(); ++count) {
      const auto n = static_cast<double>(count);
      Complex next = scale *
                     ((a_ + n) * (b_ + n) * h * older / (n + 1) - (bend * n + drift) * newer) /
                     (n + 2);
      jet.value += next;
      jet.slope += next * (n + 2);
      if (is_negligible(next) && is_negligible(newer)) break;
      older = std::exchange(newer, std::move(next));
    }
    jet.slope /= h;
    return jet;
  }

 private:
  bool is_negligible(const Complex& term) {
    greatest_ = std::max(greatest_, size_of(term));
    return size_of(term) <= ldexp(greatest_, -precision_);
  }

  Complex a_;
  Complex b_;
  Complex c_;
  Bits precision_;
  Real greatest_{1, 53};
};

Approximation hyp2f1_at(std::span<const Complex> x) {
  auto unknown = Approximation::without_value(Approximation::Kind::unknown);
  if (size_of(x[0]) + size_of(x[1]) + size_of(x[2]) > greatest_parameter) return unknown;
  const Bits precision = x[3].precision();
  const Complex z{x[3], precision + 48};
  Hypergeometric function{x, precision + 48};
  const bool ends = (is_whole(x[0]) && x[0].re <= 0) || (is_whole(x[1]) && x[1].re <= 0);
  const bool direct = ends || abs(z) <= 0.5;
  // The path keeps clear of 1, and passes below it on the way to the cut.
  std::vector<Complex> corners{z};
  if (!direct && z.re > 1 && abs(z.im) < 0.5)
    corners.insert(corners.begin(),
                   Complex{std::complex{1.0, z.im > 0 ? 0.5 : -0.5}, z.precision()});
  Jet jet = function.near_zero(direct ? z : corners[0] / (abs(corners[0]) * 2));
  int steps = 0;
  for (const Complex& corner : corners) {
    while (jet.z != corner && jet.value.is_finite()) {
      if (++steps > most_taylor_steps) return unknown;
      const Complex rest = corner - jet.z;
      const Real reach = std::min(abs(jet.z), abs(1 - jet.z)) / 2;
      jet = function.step(jet,
                          abs(rest) <= reach ? corner : jet.z + rest * Complex{reach / abs(rest)});
    }
  }
  if (!jet.value.is_finite()) return Approximation::without_value(Approximation::Kind::pole);
  Approximation value = Approximation::rounded({jet.value, precision});
  value.error += function.error() * (steps + 1);
  return value;
}

}  // namespace

Approximation gamma_of(const Approximation& x) {
  return propagate({&x, 1}, [](std::span<const Complex> at) {
    if (!at[0].is_real() || abs(at[0].re) > greatest_gamma_argument)
      return Approximation::without_value(Approximation::Kind::unknown);
    Real value = Real::zero(at[0].precision());
    const bool is_exact = mpfr_gamma(value.get(), at[0].re.get(), MPFR_RNDN) == 0;
    if (!value.is_finite()) return Approximation::without_value(Approximation::Kind::pole);
    return is_exact ? Approximation{value} : Approximation::rounded(value);
  });
}

Approximation factorial_of(const Approximation& n) {
  return gamma_of(n + Approximation::exact(1, n.precision()));
}

Approximation double_factorial_of(const Approximation& n) {
  if (!n.is_finite() || !n.error.is_zero() || !is_whole(n.mid) ||
      abs(n.mid.re) > greatest_gamma_argument) {
    return Approximation::without_value(Approximation::Kind::unknown);
  }
  // (2j)!! = 2^j j!, and (2j - 1)!! = 2^j Gamma(j + 1/2) / Gamma(1/2).
  const double half = n.mid.re.to_double() / 2;
  const double j = std::ceil(half);
  const auto exact = [&n](double x) { return Approximation::exact(x, n.precision()); };
  const Approximation power{ldexp(Real{1.0, n.precision()}, static_cast<long>(j))};
  return power * gamma_of(exact(half + 1)) / gamma_of(exact(half + 1 - j));
}

Approximation pochhammer_of(std::span<const Approximation> x) {
  const Approximation& a = x[0];
  const Approximation& n = x[1];
  const bool counts = n.is_finite() && n.error.is_zero() && is_whole(n.mid) && n.mid.re >= 0;
  const bool has_gamma = a.mid.is_real() && !(is_whole(a.mid) && a.mid.re <= 0);
  if (!counts || n.mid.re > (has_gamma ? 32 : longest_product))
    return gamma_of(a + n) / gamma_of(a);
  Approximation product = Approximation::exact(1, a.precision()) + worst_of({&a, 1});
  for (int j = 0; n.mid.re > j; ++j)
    product = product * (a + Approximation::exact(j, a.precision()));
  return product;
}

Approximation binomial_of(std::span<const Approximation> x) {
  const Approximation first = x[0] - x[1] + Approximation::exact(1, x[0].precision());
  return pochhammer_of(std::array{first, x[1]}) / factorial_of(x[1]);
}

Approximation beta_of(std::span<const Approximation> x) {
  return gamma_of(x[0]) * gamma_of(x[1]) / gamma_of(x[0] + x[1]);
}

Approximation hyp2f1_of(std::span<const Approximation> x) {
  const Approximation excess = x[2] - x[0] - x[1];
  const bool at_one = (x[3] - Approximation::exact(1, x[3].precision())).is_zero();
  const bool ends =
      (is_whole(x[0].mid) && x[0].mid.re <= 0) || (is_whole(x[1].mid) && x[1].mid.re <= 0);
  if (!at_one || ends) return propagate(x, hyp2f1_at);
  // DLMF 15.4.20
  if (!(excess.mid.re > 0)) return Approximation::without_value(Approximation::Kind::pole);
  Approximation value =
      gamma_of(x[2]) * gamma_of(excess) / gamma_of(x[2] - x[0]) / gamma_of(x[2] - x[1]);
  value.depth = std::max(value.depth, x[3].depth);
  return value;
}

}  // namespace ellcheck::audit
