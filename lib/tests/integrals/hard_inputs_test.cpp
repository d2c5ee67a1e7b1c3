// Inputs that force each path of the integrals, judged by the reference.

#include <cmath>
#include <numeric>

#include "../support/call.hpp"
#include "checks/support/random.hpp"

namespace ellcheck::testing {
namespace {

void expect_all_within_budget(std::initializer_list<const char*> calls) {
  for (const char* call : calls) expect_within_budget(call);
}

/// Bisects one argument down to a change of sign, and tests the doubles around it.
void expect_right_around_zero(const std::string& text, std::size_t index, double high) {
  Call call = read_calls(text)[0];
  double& argument = call.point.arguments.at(index);
  const auto is_negative = [&](double x) {
    argument = x;
    return truth_at(*call.function, call.point).value.re < 0;
  };
  double low = argument;
  const bool starts_negative = is_negative(low);
  ASSERT_NE(is_negative(high), starts_negative) << text;
  while (std::nextafter(low, high) != high) {
    const double middle = std::midpoint(low, high);
    (is_negative(middle) == starts_negative ? low : high) = middle;
  }
  for (int octave = 0; octave < 50; ++octave) {
    for (const std::int64_t side : {-1, 1}) {
      argument = step(low, side * ((std::int64_t{1} << octave) - 1));
      EXPECT_TRUE(is_within_budget(call));
    }
  }
}

TEST(Tables, EverySegmentHoldsAtItsEndsAndCentre) {
  std::vector<Call> calls = read_calls("K E m1=1");
  calls.push_back(read_calls("RC x=1 y=1")[0]);
  for (Call& call : calls) {
    double& variable = call.point.arguments.at(call.function->arguments.size() - 1);
    for (int octave = -11; octave <= 10; ++octave) {
      for (int sixteenth = 16; sixteenth < 32; ++sixteenth) {
        for (const int steps : {-1, 0, 1}) {
          variable = step(std::ldexp(sixteenth / 17.0, octave), steps);
          EXPECT_TRUE(is_within_budget(call));
        }
      }
    }
  }
}

TEST(HardInputs, ParametersAreTakenExactlyInEachForm) {
  expect_all_within_budget({
      "K Kprime E nome k=0.9999999999999999",
      "K Kprime E nome k=1e-160",
      "K Kprime E nome k=5e-324",
      "K Kprime E nome m=5e-324",
      "K Kprime E nome m=-1e-310",
      "K Kprime E nome m1=5e-324",
      "K Kprime E nome m1=1e-300",
      "K E nome m=-1.7e308",
      "Kprime k=1.7e308",
      "F E phi=1.5707963267948966 m1=1e-300",
      "F E phi=1.5707963267948968 m1=1e-40",
      "F E phi=1e-160 m=-1e308",
      "Pi n=2 k=1e-155",
      "Pi n=0.9999999999999999 m1=5e-324",
      "Pi n=1.0000000000000002 m=-1e308",
  });
}

TEST(HardInputs, AmplitudesOfAnySizeAreReduced) {
  expect_all_within_budget({
      "F E phi=1e15 m=0.5",
      "F E phi=214112296674652 m1=1e-40",         // 2.6e-16 from an odd multiple of pi/2
      "F E phi=0x1.6ac5b262ca1ffp+849 m1=1e-40",  // the closest of all doubles to one
      "F E phi=1.7e308 m=0.01",
      "E phi=214112296674652 m=1",
      "Pi n=2 phi=214112296674652 m=0",
      "Pi n=2 phi=0x1.6ac5b262ca1ffp+849 m=0",
      "Pi n=1 phi=1.5707963267948966 m=1",
  });
}

TEST(HardInputs, TheBranchPointOfLargeParametersIsFoundExactly) {
  expect_all_within_budget({
      "F E phi=0.5235987755982988 m=4",
      "F E phi=0.5235987755982989 m=4",
      "F E phi=0x1p-60 k=0x1p60",  // 1 - m sin^2 is phi^2 / 3
      "F E phi=0x1p-1000 k=0x1p1000",
      "F E phi=0x1p-500 m1=-0x1p1000",  // not real: 1 - m sin^2 is -2 phi^2 / 3
      "F E phi=0x1.0000000000001p-1000 k=0x1p1000",
      "F E phi=1.5707963267948966 m1=-3.7493994566546436e-33",
      "F E phi=1.5707963267948966 m1=-3.749399456654645e-33",
      "arcsn x=0.5 m=4",
      "arcsn x=0x1p-1000 k=0x1p1000",
      "arcsn x=0.3333333333333333 k=3",
      "arcsn x=0.33333333333333337 k=3",
      "arccn x=0x1p-500 m1=-0x1p-1000",
      "arcdn x=0.5 m=0.75",
      "arcdn x=0x1p500 m1=0x1p1000",
      "arcdn x=-1 m1=-1e-300",
  });
}

TEST(HardInputs, TheThirdKindHoldsForAnyCharacteristic) {
  expect_all_within_budget({
      "Pi n=-1e300 phi=1 m=0.5",
      "Pi n=1e300 phi=1 m=0.5",
      "Pi n=-1e30 phi=0.5235987755982988 m=4",
      "Pi n=4 phi=0.5235987755982988 m=0.5",
      "Pi n=4 phi=0.5235987755982989 m=0.5",
      "Pi n=4 phi=0.5235987755982988 m=4",
      "Pi n=0x1p120 phi=0x1p-60 m=0.5",
      "Pi n=0x1p1000 phi=0x1p-500 m=0.5",
      "Pi n=3 phi=10 m=-1e200",
  });
}

TEST(HardInputs, CarlsonsArgumentsMaySpanTheDoubles) {
  expect_all_within_budget({
      "RF RD x=5e-324 y=1 z=1.7e308",
      "RF RD x=1.7e308 y=0 z=5e-324",
      "RF RD x=1e-320 y=2e-320 z=3e-320",
      "RF RD x=1e210 y=2e210 z=3e210",
      "RJ x=1 y=2 z=3 p=1e308",
      "RJ x=0 y=1e-300 z=3e-300 p=1e308",
      "RJ x=1 y=2 z=3 p=5e-324",
      "RJ x=0 y=9 z=1.5 p=-1e-30",
      "RJ x=1 y=2 z=3 p=-5e-324",
      "RC x=5e-324 y=-1.7e308",
      "RC x=1.7e308 y=5e-324",
      "RC x=1 y=1.0000000000000002",
  });
}

// At p = -sqrt(xy), the terms of the principal value cancel to about y/z.
TEST(HardInputs, PrincipalValuesMayCancelAcrossTheWholeRange) {
  expect_all_within_budget({
      "RJ x=1 y=4 z=1e15 p=-2",
      "RJ x=1 y=4 z=1e45 p=-2",
      "RJ x=1 y=4 z=1e60 p=-2",
      "RJ x=1 y=4 z=1e60 p=-2.0000000000000004",
      "RJ x=0 y=4 z=1e100 p=-1",
      "RJ x=1e-300 y=1e-300 z=1e200 p=-1e-300",
      "RJ x=5e-324 y=5e-324 z=1.7e308 p=-5e-324",
  });
}

TEST(HardInputs, TheRelativesHoldAtTheEndsOfTheirRanges) {
  expect_all_within_budget({
      "D m=1e-300",
      "D m1=1e-300",
      "D m=-1e300",
      "D jacobi_zeta heuman_lambda phi=1e-120 m=0.5",
      "D jacobi_zeta heuman_lambda phi=1.5707963267948968 m1=1e-300",
      "D jacobi_zeta heuman_lambda phi=1e300 k=1e-200",
      "heuman_lambda phi=9.42478644671931 m=-1.2",
      "jacobi_zeta jacobi_epsilon u=1e15 m=0.5",
      "jacobi_zeta jacobi_epsilon u=1.8540746773013719 m=0.5",
      "jacobi_zeta jacobi_epsilon u=1e-140 m=-1e300",
      "jacobi_zeta jacobi_epsilon u=400 m1=1e-300",
      "jacobi_epsilon u=7 m=1e300",
      "RG x=5e-324 y=1 z=1.7e308",
      "RG x=0 y=1e-300 z=1",
      "agm x=5e-324 y=1.7e308",
      "cel kc=1e-300 p=-1e300 a=1 b=1e-300",
      "cel kc=0.5 p=0.5 a=1 b=-0.5000000000000001",
      "theta1 theta2 theta3 theta4 z=1e300 q=0.9",
      "theta1 theta2 theta3 theta4 z=1e-310 q=0.99",
      "theta1 theta2 theta3 theta4 z=1.5707963267948966 q=0.9966",
      "theta2 theta3 z=1e-7 q=0.9999999999999999",
      "inverse_nome q=-0.986",
      "arcsc arccs arcns arcds arcnc arcdc x=-1e300 m=0.5",
      "arcsc arccs arcsd arccd x=-1e-300 m1=1e-300",
  });
}

TEST(HardInputs, PrincipalValuesKeepTheirZeros) {
  expect_right_around_zero("RJ x=2 y=3 z=4 p=-0.01", 3, -100);
  expect_right_around_zero("Pi n=2 phi=0.8 m=0.5", 1, 1.57);
  expect_right_around_zero("Pi n=2 phi=3.2 m=0.5", 1, 3.92);
}

}  // namespace
}  // namespace ellcheck::testing
