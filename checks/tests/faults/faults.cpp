#include "faults.hpp"

#include <cfloat>
#include <cmath>
#include <elliptic/elliptic.hpp>
#include <numbers>

#include "checks/candidates/implementations/library.hpp"
#include "checks/catalogue/truth.hpp"
#include "checks/support/random.hpp"

namespace ellcheck::testing {
namespace {

using Call = const LibraryCall&;
using elliptic::LatticeCase;

bool within(double x, double low, double high) { return low < x && x < high; }
bool always(Call /*call*/) { return true; }
std::complex<double> negative(Call c) { return -c.value; }
std::complex<double> no_number(Call /*call*/) { return NAN; }
std::complex<double> zero(Call /*call*/) { return 0; }
std::complex<double> two_ulps_high(Call c) { return c.off_by(2); }
std::complex<double> with_rounded_m(Call c) { return c.with_m(c.m()); }
double quarter_period(Call c) { return elliptic::complete_k(elliptic::Parameter{c.m()}); }
auto case_of(Call c) { return elliptic::lattice_case({c.x(1), c.x(2)}); }

}  // namespace

std::complex<double> sound_value(const Function& function, const Point& point) {
  static const CandidatePtr library = make_library_candidate();
  const Reply reply = library->evaluate({&function}, {&point, 1})[0][0];
  return reply.refusal.empty() ? reply.value : rounded_truth(function, point);
}

double LibraryCall::m() const {
  return approximate_m(x(function->arguments.size() - 1), point.form);
}

double LibraryCall::of(std::string_view id) const {
  return sound_value(function_with_id(id), point).real();
}

std::complex<double> LibraryCall::with(std::size_t index, double argument) const {
  Point changed = point;
  changed.arguments.at(index) = argument;
  return sound_value(*function, changed);
}

std::complex<double> LibraryCall::with_m(double m) const {
  LibraryCall changed = *this;
  changed.point.form = ParameterForm::m;
  return changed.with(function->arguments.size() - 1, m);
}

std::complex<double> LibraryCall::off_by(int doubles) const {
  if (std::fabs(value.real()) < std::fabs(value.imag()))
    return {value.real(), step(value.imag(), doubles)};
  return {step(value.real(), doubles), value.imag()};
}

// clang-format off
std::vector<Fault> jacobi_faults() {
  return {
      {"sn", "2 ulps off for m in (0.7, 0.701)",
       [](Call c) { return within(c.m(), 0.7, 0.701); }, two_ulps_high},
      {"cn", "2 ulps off for u in (1.23, 1.231)",
       [](Call c) { return within(c.x(), 1.23, 1.231); }, two_ulps_high},
      {"dn", "2 ulps off for u in (3, 3.1) and m in (0.4, 0.42)",
       [](Call c) { return within(c.x(), 3, 3.1) && within(c.m(), 0.4, 0.42); }, two_ulps_high},
      {"cn", "wrong sign in the third quadrant",
       [](Call c) { return c.value.real() < 0 && c.of("sn") < 0; }, negative},
      {"am", "a period is lost beyond u = 1e12", [](Call c) { return c.x() > 1e12; },
       [](Call c) { return c.value - 2 * std::numbers::pi; }},
      {"dn", "NaN at u = 0 for m = 1", [](Call c) { return c.x() == 0 && c.m() == 1; }, no_number},
      {"sn", "beyond 1e9, u is reduced by a rounded period",
       [](Call c) { return c.x() > 1e9 && within(c.m(), 0, 1); },
       [](Call c) { return c.with(0, std::fmod(c.x(), 4 * quarter_period(c))); }},
      {"sn", "k is rounded to k^2",
       [](Call c) { return c.point.form == ParameterForm::k; }, with_rounded_m},
      {"cn", "a tiny m1 is rounded to 1 - m1",
       [](Call c) { return c.point.form == ParameterForm::m1 && c.m() == 1; }, with_rounded_m},
      {"cn", "the double below 1 is taken for m = 1",
       [](Call c) { return c.m() == 1 - 0x1p-53; }, [](Call c) { return c.with_m(1); }},
      {"dn", "the sign of a tiny m is dropped",
       [](Call c) { return within(c.m(), -1e-12, 0); }, [](Call c) { return c.with_m(-c.m()); }},
      {"cn", "subnormal values are flushed to zero",
       [](Call c) { return std::abs(c.value) < DBL_MIN; }, zero},
      {"dn", "1 ulp low at the doubles nearest K",
       [](Call c) { return within(c.m(), 0, 0.99) && std::fabs(c.of("cn")) < 1e-15; },
       [](Call c) { return c.off_by(-1); }},
      {"sn", "u is returned below 1e-7",
       [](Call c) { return within(c.m(), 0, 1) && std::fabs(c.x()) < 1e-7; },
       [](Call c) { return c.x(); }},
      {"cd", "rounded values are divided", always, [](Call c) { return c.of("cn") / c.of("dn"); }},
      {"cn", "an absolute error of 1e-34", [](Call c) { return within(c.m(), 0.01, 0.99); },
       [](Call c) { return c.value + 1e-34; }},
      {"sn", "a plausible number beyond the limit",
       [](Call c) { return within(c.x(), 1e20, INFINITY); }, [](Call /*call*/) { return 0.5; }},
      {"sn", "NaN gives 0", [](Call c) { return std::isnan(c.x()); }, zero},
      {"sn", "conjugated in one quadrant",
       [](Call c) { return c.x() < 0 && c.point.first().imag() < 0; },
       [](Call c) { return std::conj(c.value); }, true},
      {"cn", "6 ulps off beside the poles",
       [](Call c) { return within(std::abs(c.value), 1e12, 1e20) && within(c.m(), 0.01, 0.99); },
       [](Call c) { return c.off_by(6); }, true},
  };
}

std::vector<Fault> integral_faults() {
  return {
      {"K", "NaN at m = 1", [](Call c) { return c.x() == 1 && c.m() == 1; }, no_number},
      {"K", "NaN at m = -infinity", [](Call c) { return c.x() == -INFINITY; }, no_number},
      {"K", "1 ulp high for m in (0.25, 0.2505)",
       [](Call c) { return within(c.m(), 0.25, 0.2505); }, [](Call c) { return c.off_by(1); }},
      {"Kprime", "1 - m is rounded", [](Call c) { return within(c.m(), 1e-3, 0.5); },
       [](Call c) { return c.with_m(1 - (1 - c.m())); }},
      {"nome", "positive for m < 0", [](Call c) { return c.m() < 0; }, negative},
      {"E-incomplete", "sin(phi) for m = 1",
       [](Call c) { return c.m() == 1 && std::fabs(c.x()) > 2; },
       [](Call c) { return std::sin(c.x()); }},
      {"F", "a period is lost at the doubles nearest odd multiples of pi/2",
       [](Call c) { return c.x() > 2 && std::fabs(std::cos(c.x())) < 1e-14; },
       [](Call c) { return c.value - 2 * quarter_period(c); }},
      {"Pi", "the principal value has the wrong sign", [](Call c) { return c.x() > 1; }, negative},
      {"Pi-incomplete", "NaN for n = 1", [](Call c) { return c.x() == 1; }, no_number},
      {"RJ", "NaN where x y overflows", [](Call c) { return std::isinf(c.x() * c.x(1)); }, no_number},
      {"RC", "0 for y < 0", [](Call c) { return c.x(1) < 0; }, zero},
      {"RF", "single precision for x = 0", [](Call c) { return c.x() == 0; },
       [](Call c) { return static_cast<float>(c.value.real()); }},
      {"arcsn", "x just above 1 is clamped",
       [](Call c) { return within(c.x(), 1, 1.001); }, [](Call c) { return c.with(0, 1); }},
  };
}

std::vector<Fault> weierstrass_faults() {
  const auto epsilon = [](Call c) { return std::fabs(c.x(2)) / std::pow(c.x(1) / 3, 1.5); };
  return {
      {"wp", "Delta is rounded to the wrong side of 0",
       [=](Call c) { return std::fabs(epsilon(c) - 1) < 5e-16 && case_of(c) == LatticeCase::minus_minus; },
       [](Call c) { return c.with(2, step(c.x(2), 4)); }},
      {"wp", "2 ulps off for Delta / g2^3 in a narrow band",
       [=](Call c) { return within(epsilon(c), 0.5, 0.505); }, two_ulps_high},
      {"wp", "an absolute error of 1e-28",
       [](Call c) { return within(c.x(1), 0.05, 50); }, [](Call c) { return c.value + 1e-28; }},
      {"wp", "NaN where g2^3 overflows", [](Call c) { return c.x(1) > 1e103; }, no_number},
      {"wpprime", "wrong sign in the case (0,-)",
       [](Call c) { return case_of(c) == LatticeCase::zero_minus; }, negative},
      {"zeta", "2 ulps off in the case (-,0)",
       [](Call c) { return case_of(c) == LatticeCase::minus_zero; }, two_ulps_high},
      {"sigma", "no change of sign from period to period",
       [](Call c) { return c.x() > 0 && c.value.real() < 0; }, negative},
      {"wp", "the sign of g3 is dropped for g2 < 0",
       [](Call c) { return c.x(1) < 0; }, [](Call c) { return c.with(2, std::fabs(c.x(2))); }, true},
      {"wpinv", "the other branch below the real axis",
       [](Call c) { return within(c.point.first().imag(), -1e-100, 0); }, negative, true},
  };
}
// clang-format on

}  // namespace ellcheck::testing
