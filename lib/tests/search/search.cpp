// Finds inputs whose values lie close to halfway between two doubles.
//
//     lib_search > lib/tests/contract/hard_to_round.txt
//     lib_search "F E phi=0.7 m=0.3"    (from other starting points)
//
// From each starting point, the first argument runs through 2^28 consecutive doubles. Over so short
// a range the function is a cubic, so four values from the reference give all the rest by finite
// differences. These are kept in ulps, modulo 1, as 128-bit fractions.

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <vector>

#include "../support/call.hpp"

namespace ellcheck::testing {
namespace {

__extension__ using Fraction = unsigned __int128;

constexpr std::uint64_t search_length = 1 << 28;
constexpr std::size_t finds_kept = 3;

/// None has a first argument or a value beside a power of two, where the ulp changes, or
/// lies so near a pole that a cubic will not do.
constexpr std::array starting_points{
    "sn cn dn am cd sd nd dc nc sc ns ds cs jacobi_epsilon jacobi_zeta u=5.3 m=0.7",
    "sn cn dn am jacobi_epsilon u=2.7 k=1.9",
    "sn dn u=11.3 m1=1e-9",
    "arcsn arccn arcdn arccd arcsd arcsc arccs x=0.61 m=0.7",
    "arcnd arcdc arcnc arcns arcds x=1.37 m=0.7",
    "K Kprime E D nome m=0.61",
    "K E m1=3e-5",
    "Pi n=0.37 m=0.7",
    "Pi n=2.7 k=0.9",
    "F E D jacobi_zeta heuman_lambda phi=1.13 m=0.7",
    "F E D phi=7.3 k=0.9",
    "Pi n=-0.61 phi=5.3 m=0.7",
    "Pi n=2.7 phi=1.13 m=0.7",
    "RF RD RG x=0.37 y=2 z=7",
    "RJ x=0.37 y=2 z=7 p=3",
    "RJ x=0.37 y=2 z=7 p=-3",
    "RC agm x=0.37 y=5",
    "RC x=2.7 y=-5",
    "cel kc=0.37 p=3 a=2 b=-1",
    "theta1 theta2 theta3 theta4 theta3m1 theta4m1 z=0.61 q=0.3",
    "theta1 theta2 theta3 theta4 z=0.61 q=0.8",
    "inverse_nome q=0.07",
    "wp wpprime zeta sigma z=0.83 g2=3 g3=-0.5",
    "wp z=6.3 g2=1 g3=2",
    "wpinv w=2.7 g2=3 g3=-0.5",
    "wpinv w=2.7 g2=1 g3=2",
};

Call moved(Call call, std::uint64_t steps) {
  double& x = call.point.arguments[0];
  x = std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) + steps);
  return call;
}

Fraction fraction_of(reference::Real x) {
  Fraction fraction = 0;
  for (int part = 0; part < 4; ++part) {
    x = ldexp(x - floor(x), 32);
    fraction = fraction << 32 | static_cast<std::uint32_t>(floor(x).to_double());
  }
  return fraction;
}

/// The steps from the start at which the value comes closest to a tie.
std::vector<std::uint64_t> closest_steps(const Call& start) {
  std::array<reference::Real, 4> differences;
  for (std::size_t i = 0; i < differences.size(); ++i) {
    differences.at(i) = truth_at(*start.function, moved(start, i).point, 256).value.re;
  }
  const long in_ulps = 53 - differences[0].exponent();
  for (std::size_t order = 1; order < differences.size(); ++order) {
    for (std::size_t i = differences.size() - 1; i >= order; --i)
      differences.at(i) -= differences.at(i - 1);
  }
  // Half an ulp more puts the ties at zero.
  Fraction value = fraction_of(ldexp(differences[0], in_ulps) + 0.5);
  Fraction first = fraction_of(ldexp(differences[1], in_ulps));
  Fraction second = fraction_of(ldexp(differences[2], in_ulps));
  const Fraction third = fraction_of(ldexp(differences[3], in_ulps));

  constexpr std::uint64_t reach = std::uint64_t{1} << 40;  // 2^-24 ulp
  std::vector<std::pair<std::uint64_t, std::uint64_t>> finds;
  for (std::uint64_t step = 0; step < search_length; ++step) {
    const auto offset = static_cast<std::uint64_t>(value >> 64);
    if (offset + reach < 2 * reach) [[unlikely]]
      finds.emplace_back(std::min(offset, -offset), step);
    value += first;
    first += second;
    second += third;
  }
  std::sort(finds.begin(), finds.end());
  std::vector<std::uint64_t> steps;
  for (std::size_t i = 0; i < std::min(finds_kept, finds.size()); ++i)
    steps.push_back(finds[i].second);
  return steps;
}

}  // namespace
}  // namespace ellcheck::testing

int main(int argc, char** argv) {
  std::vector<const char*> texts(argv + 1, argv + argc);
  using namespace ellcheck::testing;
  if (texts.empty()) texts.assign(starting_points.begin(), starting_points.end());
  std::puts("# Inputs whose values lie within 2^-24 ulp of a tie. Written by lib/tests/search.");
  try {
    for (const char* text : texts) {
      for (const Call& start : read_calls(text)) {
        for (const std::uint64_t step : closest_steps(start))
          std::puts(moved(start, step).text().c_str());
      }
    }
  } catch (const std::exception& error) {
    std::fprintf(stderr, "lib_search: %s\n", error.what());
    return 1;
  }
}
