#pragma once

#include <array>
#include <complex>
#include <cstddef>
#include <optional>
#include <span>
#include <string_view>

namespace elliptic {

namespace detail {
struct WeierstrassAccess;
}

/// The kind of a real lattice: the sign of g3, then the sign of Delta = g2^3 - 27 g3^2.
enum class LatticeCase {
  minus_minus,
  minus_zero,
  minus_plus,
  zero_plus,
  plus_plus,
  plus_zero,
  plus_minus,
  zero_minus,
  zero_zero,
};

inline constexpr std::array all_lattice_cases{
    LatticeCase::minus_minus, LatticeCase::minus_zero, LatticeCase::minus_plus,
    LatticeCase::zero_plus,   LatticeCase::plus_plus,  LatticeCase::plus_zero,
    LatticeCase::plus_minus,  LatticeCase::zero_minus, LatticeCase::zero_zero,
};

/// The two signs, as in "(+,-)".
[[nodiscard]] std::string_view name(LatticeCase lattice_case) noexcept;
[[nodiscard]] std::optional<LatticeCase> find_lattice_case(std::string_view name) noexcept;

/// The coefficients of wp'^2 = 4 wp^3 - g2 wp - g3.
struct Invariants {
  double g2;
  double g3;
};

/// The case, with the sign of Delta decided exactly. Empty unless both invariants are finite.
[[nodiscard]] std::optional<LatticeCase> lattice_case(Invariants invariants) noexcept;

/// g2^3 - 27 g3^2, rounded once. It may overflow or underflow; `lattice_case` keeps its sign.
[[nodiscard]] double discriminant(Invariants invariants) noexcept;

/// The invariants of the cubic with these roots, in any order. Empty unless the roots are finite,
/// sum to zero, and are all real or one real and a conjugate pair. The last two tests allow
/// `tolerance` times the largest root; the sum that is left over is taken equally from each root.
[[nodiscard]] std::optional<Invariants> invariants_from_roots(
    const std::array<std::complex<double>, 3>& roots, double tolerance = 1e-14) noexcept;

/// The invariants of the lattice with periods 2 omega1 and 2 omega3, which may be any basis.
/// One infinite half-period gives Delta = 0, and two give g2 = g3 = 0. Empty if the two are
/// parallel, zero or NaN, or if the lattice is not its own mirror image (its invariants are then
/// not real) to within `tolerance`, relative to the half-periods.
[[nodiscard]] std::optional<Invariants> invariants_from_half_periods(
    std::complex<double> omega1, std::complex<double> omega3, double tolerance = 1e-14) noexcept;

/// The Weierstrass functions of one lattice with real invariants (DLMF 23.2).
///
/// Domain  Any finite g2 and g3; otherwise every value is NaN. An argument with a part beyond
///         2^320 times the shorter half-period on an axis gives NaN; none below 1e19 does.
/// Error   At most 1 ulp for real values and 2 ulps in norm for complex ones (measured).
///
/// Nothing here throws. An object is safe to share between threads.
class Weierstrass {
 public:
  Weierstrass(double g2, double g3) noexcept;
  explicit Weierstrass(Invariants invariants) noexcept
      : Weierstrass(invariants.g2, invariants.g3) {}

  [[nodiscard]] Invariants invariants() const noexcept;

  [[nodiscard]] double wp(double z) const noexcept;
  [[nodiscard]] double wpprime(double z) const noexcept;
  [[nodiscard]] double zeta(double z) const noexcept;
  [[nodiscard]] double sigma(double z) const noexcept;

  [[nodiscard]] std::complex<double> wp(std::complex<double> z) const noexcept;
  [[nodiscard]] std::complex<double> wpprime(std::complex<double> z) const noexcept;
  [[nodiscard]] std::complex<double> zeta(std::complex<double> z) const noexcept;
  [[nodiscard]] std::complex<double> sigma(std::complex<double> z) const noexcept;

  /// The least z >= 0 with wp(z) = w. NaN if w is below the greatest real root.
  [[nodiscard]] double wpinv(double w) const noexcept;
  /// RF(w - e1, w - e2, w - e3) on the principal branch; on a cut, the limit from above.
  [[nodiscard]] std::complex<double> wpinv(std::complex<double> w) const noexcept;

  /// values[i] = wp(zs[i]), bit for bit, as far as the shorter span reaches. The spans may overlap.
  void wp(std::span<const double> zs, std::span<double> values) const noexcept;
  void wp(std::span<const std::complex<double>> zs,
          std::span<std::complex<double>> values) const noexcept;

 private:
  friend struct detail::WeierstrassAccess;
  alignas(16) std::array<std::byte, 16384> state_;
};

}  // namespace elliptic
