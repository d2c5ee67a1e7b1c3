// Carlson's symmetric integrals and the AGM of doubles: special values, and scaling by homogeneity.

#include <algorithm>
#include <array>
#include <initializer_list>
#include <optional>

#include "arithmetic/agm.hpp"
#include "arithmetic/ladder.hpp"
#include "elliptic/integrals.hpp"
#include "integrals/carlson.hpp"
#include "quick/careful.hpp"

namespace elliptic {
namespace detail {
namespace {

/// The value where none is computed. `roots` stand under the square root of the integrand, and
/// `pole` in the factor beside it.
std::optional<double> special_value(std::initializer_list<double> roots, double pole) {
  if (std::isnan(pole)) return not_a_number;
  int zeros = 0;
  bool has_infinity = std::isinf(pole);
  for (const double root : roots) {
    if (!(root >= 0)) return not_a_number;
    zeros += root == 0 ? 1 : 0;
    has_infinity = has_infinity || root == infinity;
  }
  const bool diverges = zeros > 1 || pole == 0;
  if (has_infinity) return diverges ? not_a_number : 0;
  if (diverges) return pole < 0 ? -infinity : infinity;
  return std::nullopt;
}

/// Divides arguments by a power of 4 that brings the greatest close to 1.
class Scaling {
 public:
  Scaling(std::initializer_list<double> arguments) {
    for (const double argument : arguments) {
      if (argument == 0) continue;
      least_ = std::min(least_, exponent(argument));
      greatest_ = std::max(greatest_, exponent(argument));
    }
  }

  template <class T>
  [[nodiscard]] T operator()(const T& argument) const {
    return ldexp(argument, 2 * root_exponent());
  }

  /// The exponent that undoes the scaling for an integral of degree -1/2.
  [[nodiscard]] int root_exponent() const { return -greatest_ / 2; }

  /// Whether double-doubles have the range for RF and RC, and for RD and RJ.
  [[nodiscard]] bool suits_first_kind() const { return greatest_ - least_ < 880; }
  [[nodiscard]] bool suits_third_kind() const { return greatest_ - least_ < 218; }

 private:
  int least_ = std::numeric_limits<double>::max_exponent;
  int greatest_ = zero_exponent;
};

/// RJ for x <= y <= z, where z is beyond the others by more than the bits of T. The terms of the
/// general formula cancel by that ratio if p = -sqrt(xy). Here instead the pole is taken out as
///   1/sqrt(t + z) = 1/sqrt(z - p) - (t + p) / (sqrt(t + z) sqrt(z - p) (sqrt(t + z) + sqrt(z -
///   p))).
/// The first part integrates to an RC (as in DLMF 19.27.16), and the second to a logarithm, up to
/// a relative error of the order of that ratio.
template <class T>
Estimate<T> rj_with_distant_argument(const T& x, const T& y, const T& z, const T& p) {
  const T spread = square(sqrt(x) + sqrt(y));
  const T offset = (x * y - p * p) / (sqrt(x * y) - p);  // sqrt(xy) + p
  const T with_pole = offset == 0 ? T{} : ldexp(rc(square(offset), spread * p), 1);
  const T without_pole = (log(16 * z / spread) - 1) / ldexp(z, 1);
  return (Estimate<T>{offset < 0 ? -with_pole : with_pole} + -without_pole) * (1.5 / sqrt(z - p));
}

template <class T>
Estimate<T> symmetric_third_kind(const T& x, const T& y, const T& z, const T& p) {
  if constexpr (is_wide<T>) {
    if (p < 0 && exponent(z) - std::max(exponent(y), exponent(p)) > term_bits<T>) {
      return rj_with_distant_argument(x, y, z, p);
    }
  }
  return rj_estimate<T, term_bits<T>>(x, y, z, p);
}

/// RG for x <= z <= y, where no term is negative (DLMF 19.21.10).
template <class T>
T symmetric_second_kind(const T& x, const T& y, const T& z) {
  const auto [first, second] = rf_and_rd<T, term_bits<T>>(x, y, z);
  return ldexp(z * first + (z - x) * (y - z) * second / 3 + sqrt(x * y / z), -1);
}

std::array<double, 3> ascending(double x, double y, double z) {
  if (x > y) std::swap(x, y);
  if (y > z) std::swap(y, z);
  if (x > y) std::swap(x, y);
  return {x, y, z};
}

}  // namespace

double careful::carlson_rf(double x, double y, double z) noexcept {
  return run_portably([=] {
    if (const auto value = special_value({x, y, z}, 1)) return *value;
    const Scaling scaled{x, y, z};
    const auto formula = [&]<class T>(T) {
      return rf<T, term_bits<T>>(scaled(T{x}), scaled(T{y}), scaled(T{z}));
    };
    return correctly_rounded(scaled.suits_first_kind(), formula, scaled.root_exponent());
  });
}

double careful::carlson_rd(double x, double y, double z) noexcept {
  return run_portably([=] {
    if (const auto value = special_value({x, y, z}, z)) return *value;
    const Scaling scaled{x, y, z};
    const auto formula = [&]<class T>(T) {
      return rd<T, term_bits<T>>(scaled(T{x}), scaled(T{y}), scaled(T{z}));
    };
    return correctly_rounded(scaled.suits_third_kind(), formula, 3 * scaled.root_exponent());
  });
}

double careful::carlson_rg(double x, double y, double z) noexcept {
  return run_portably([=] {
    if (!(x >= 0 && y >= 0 && z >= 0)) return not_a_number;
    const std::array<double, 3> a = ascending(x, y, z);
    if (a[1] == 0 || a[2] == infinity) return std::sqrt(std::abs(a[2])) / 2;
    const Scaling scaled{x, y, z};
    const auto formula = [&]<class T>(T) {
      return symmetric_second_kind(scaled(T{a[0]}), scaled(T{a[2]}), scaled(T{a[1]}));
    };
    return correctly_rounded(scaled.suits_third_kind(), formula, -scaled.root_exponent());
  });
}

double careful::carlson_rj(double x, double y, double z, double p) noexcept {
  return run_portably([=] {
    if (const auto value = special_value({x, y, z}, p)) return *value;
    const std::array<double, 3> a = ascending(x, y, z);
    const Scaling scaled{x, y, z, p};
    const auto formula = [&]<class T>(T) {
      return symmetric_third_kind(scaled(T{a[0]}), scaled(T{a[1]}), scaled(T{a[2]}), scaled(T{p}));
    };
    return correctly_rounded(scaled.suits_third_kind(), formula, 3 * scaled.root_exponent());
  });
}

double careful::carlson_rc(double x, double y) noexcept {
  return run_portably([=] {
    if (const auto value = special_value({x}, y)) return *value;
    const Scaling scaled{x, y};
    const auto formula = [&]<class T>(T) { return rc(scaled(T{x}), scaled(T{y})); };
    return correctly_rounded(scaled.suits_first_kind(), formula, scaled.root_exponent());
  });
}

}  // namespace detail

double detail::careful::agm(double x, double y) noexcept {
  return run_portably([=] {
    if (std::isnan(x) || std::isnan(y)) return not_a_number;
    if (x == 0 || y == 0 || x == -y) return 0 * (x + y);  // NaN if the other is infinite.
    if ((x < 0) != (y < 0)) return not_a_number;
    if (std::isinf(x) || std::isinf(y)) return x + y;
    const Scaling scaled{x, y};
    const auto formula = [&]<class T>(T) {
      return run_for<T>([&] { return detail::agm(scaled(abs(T{x})), scaled(abs(T{y}))); });
    };
    return std::copysign(
        correctly_rounded(scaled.suits_first_kind(), formula, -2 * scaled.root_exponent()), x);
  });
}

}  // namespace elliptic
