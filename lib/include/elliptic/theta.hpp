#pragma once

// Jacobi's theta functions (DLMF 20.2) of real z and a real nome q, with periods in z of pi and
// 2 pi. Where the value is not real, the result is NaN. docs/theta.md gives definitions and limits.

namespace elliptic {

/// For 0 <= q < 1.
[[nodiscard]] double theta1(double z, double q) noexcept;
[[nodiscard]] double theta2(double z, double q) noexcept;

/// For -1 < q < 1.
[[nodiscard]] double theta3(double z, double q) noexcept;
[[nodiscard]] double theta4(double z, double q) noexcept;

/// theta3 - 1 and theta4 - 1, which keep their digits for a small q.
[[nodiscard]] double theta3m1(double z, double q) noexcept;
[[nodiscard]] double theta4m1(double z, double q) noexcept;

/// The parameter m whose nome is q, for -1 <= q <= 1.
[[nodiscard]] double inverse_nome(double q) noexcept;

}  // namespace elliptic
