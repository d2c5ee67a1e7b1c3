#pragma once

#include "elliptic/parameter.hpp"
#include "jacobi/letters.hpp"

// The functions that have a quick estimate, without it: for any input, in any floating-point mode.

namespace elliptic::detail::careful {

double complete_k(AnyParameter m) noexcept;
double complete_kprime(AnyParameter m) noexcept;
double complete_e(AnyParameter m) noexcept;
double complete_d(AnyParameter m) noexcept;
double complete_pi(double n, AnyParameter m) noexcept;

double incomplete_f(double phi, AnyParameter m) noexcept;
double incomplete_e(double phi, AnyParameter m) noexcept;
double incomplete_d(double phi, AnyParameter m) noexcept;
double incomplete_pi(double n, double phi, AnyParameter m) noexcept;

double carlson_rf(double x, double y, double z) noexcept;
double carlson_rd(double x, double y, double z) noexcept;
double carlson_rg(double x, double y, double z) noexcept;
double carlson_rj(double x, double y, double z, double p) noexcept;
double carlson_rc(double x, double y) noexcept;

double cel(double kc, double p, double a, double b) noexcept;
double agm(double x, double y) noexcept;
double nome(AnyParameter m) noexcept;
double jacobi_zeta_phi(double phi, AnyParameter m) noexcept;
double heuman_lambda(double phi, AnyParameter m) noexcept;

double am(double u, AnyParameter m) noexcept;
double jacobi_zeta(double u, AnyParameter m) noexcept;
double jacobi_epsilon(double u, AnyParameter m) noexcept;

/// `number` runs from 1 to 4.
double theta(int number, double z, double q) noexcept;

/// The inverse of Glaisher's pq.
double inverse(double x, AnyParameter m, Letter p, Letter q) noexcept;

}  // namespace elliptic::detail::careful
