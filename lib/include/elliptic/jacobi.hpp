#pragma once

#include <array>
#include <complex>
#include <cstddef>
#include <span>

#include "elliptic/parameter.hpp"

// The Jacobi elliptic functions (DLMF 22.2) of real or complex u, for every real m. Nothing here
// throws. docs/jacobi.md gives definitions, limits and special values.

namespace elliptic {

template <class T>
struct JacobiTriple {
  T sn;
  T cn;
  T dn;
};

/// All three functions, for the price of one.
[[nodiscard]] JacobiTriple<double> sncndn(double u, AnyParameter m) noexcept;
[[nodiscard]] JacobiTriple<std::complex<double>> sncndn(std::complex<double> u,
                                                        AnyParameter m) noexcept;

/// The amplitude: the continuous solution of am' = dn with am(0) = 0. It oscillates for m > 1.
[[nodiscard]] double am(double u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> am(std::complex<double> u, AnyParameter m) noexcept;

/// Jacobi's epsilon function E(am u), the integral of dn^2 from 0 to u.
[[nodiscard]] double jacobi_epsilon(double u, AnyParameter m) noexcept;

/// Jacobi's zeta function E(am u) - u E/K, for m <= 1. `jacobi_zeta_phi` takes the amplitude.
[[nodiscard]] double jacobi_zeta(double u, AnyParameter m) noexcept;

// Glaisher's notation: pq = pn / qn, where nn = 1. Each quotient is rounded once.
[[nodiscard]] double sn(double u, AnyParameter m) noexcept;
[[nodiscard]] double cn(double u, AnyParameter m) noexcept;
[[nodiscard]] double dn(double u, AnyParameter m) noexcept;
[[nodiscard]] double cd(double u, AnyParameter m) noexcept;
[[nodiscard]] double sd(double u, AnyParameter m) noexcept;
[[nodiscard]] double nd(double u, AnyParameter m) noexcept;
[[nodiscard]] double dc(double u, AnyParameter m) noexcept;
[[nodiscard]] double nc(double u, AnyParameter m) noexcept;
[[nodiscard]] double sc(double u, AnyParameter m) noexcept;
[[nodiscard]] double ns(double u, AnyParameter m) noexcept;
[[nodiscard]] double ds(double u, AnyParameter m) noexcept;
[[nodiscard]] double cs(double u, AnyParameter m) noexcept;

[[nodiscard]] std::complex<double> sn(std::complex<double> u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> cn(std::complex<double> u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> dn(std::complex<double> u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> cd(std::complex<double> u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> sd(std::complex<double> u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> nd(std::complex<double> u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> dc(std::complex<double> u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> nc(std::complex<double> u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> sc(std::complex<double> u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> ns(std::complex<double> u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> ds(std::complex<double> u, AnyParameter m) noexcept;
[[nodiscard]] std::complex<double> cs(std::complex<double> u, AnyParameter m) noexcept;

/// sn, cn and dn for one parameter, prepared so that each further u is cheap. The values are those
/// of `sncndn`, bit for bit. An object may be copied, and is safe to share between threads.
class Jacobi {
 public:
  explicit Jacobi(AnyParameter m) noexcept;

  [[nodiscard]] AnyParameter parameter() const noexcept;

  [[nodiscard]] JacobiTriple<double> operator()(double u) const noexcept;
  [[nodiscard]] JacobiTriple<std::complex<double>> operator()(
      std::complex<double> u) const noexcept;

  /// {sns[i], cns[i], dns[i]} = (*this)(us[i]), bit for bit. Each output is filled as far as both
  /// it and `us` reach, so an empty span skips a function. An output may overlap `us`.
  void operator()(std::span<const double> us, std::span<double> sns, std::span<double> cns,
                  std::span<double> dns) const noexcept;

 private:
  alignas(64) std::array<std::byte, 34816> state_;
};

}  // namespace elliptic
